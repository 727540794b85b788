import type { Result } from "../../../wasm/src/types/index.ts";
import { compareWithPrinted, type Published } from "../../catalogue/published.ts";
import { precise } from "../ui/format.ts";
import { resultLabel } from "../ui/labels.ts";
import { Rows } from "../ui/Table.tsx";

export function Verdict({ entry, result }: { entry: Published; result: Result }) {
  const { agrees } = compareWithPrinted(entry, result);
  return <span class={`badge ${agrees ? "proved" : "warning"}`}>{agrees ? "Agrees" : "Differs"}</span>;
}

export function PrintedFigures({ entry, result }: { entry: Published; result: Result }) {
  const rows = compareWithPrinted(entry, result).figures.map(({ path, printed, ours, agrees }) => [
    resultLabel(entry.scenario, path),
    precise(printed),
    agrees ? precise(ours) : <strong title="Differs by over 0.25%">≠ {precise(ours)}</strong>,
  ]);
  return (
    <Rows label={`Printed and recomputed: ${entry.title}`} rows={[["Figure", "Printed", "Recomputed"], ...rows]} />
  );
}
