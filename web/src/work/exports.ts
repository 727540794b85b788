import { quote } from "../../../wasm/src/index.ts";
import { resultTables, type Format, type ResultTable, type Sheet } from "../../../wasm/src/tables/index.ts";
import { jobLane } from "../engine/lanes.ts";
import type { Session } from "../engine/session.ts";
import { download, fileName } from "../ui/download.ts";
import { notify } from "../ui/notices.ts";
import { itemsOf, model, scenario, work } from "./document.ts";
import { fileOf, type Work } from "./work.ts";

const named = (ending: string) => fileName(scenario.value.name, ending);

export function saveScenario(shared?: Work): void {
  const indent = itemsOf(scenario.value).length > 1000 ? undefined : 2;
  download(
    named(".json"),
    `${JSON.stringify(fileOf(shared ?? work.value, Boolean(shared)), null, indent)}\n`,
    "application/json",
  );
}

/** An export that fails says so, since nothing else would show that no file is coming. */
async function exportAs(name: string, write: (session: Session) => Promise<BlobPart>): Promise<void> {
  const written = await jobLane.run(name, (session) =>
    write(session).then(
      (bytes) => ({ bytes }),
      (error: unknown) => ({ fault: error instanceof Error ? error.message : String(error) }),
    ),
  );
  if (written && "bytes" in written) download(name, written.bytes);
  else if (written) notify("error", `${quote(name)} could not be exported. ${written.fault}`);
}

/** Of several sheets, a text file holds only the first. */
export function exportSheet(
  sheet: Sheet | [Sheet, ...Sheet[]],
  format: Format,
  name = named(`-${[sheet].flat()[0]?.name.toLowerCase()}.${format}`),
): Promise<void> {
  return exportAs(name, async (session) => (await session.files).writeSheets([sheet].flat(), format));
}

/** One table; or without one, a workbook of them all. */
export function exportResult(format: Format, table?: ResultTable): Promise<void> {
  const [held, description] = [scenario.value, model.value];
  return exportAs(named(`-${table ?? "plan"}.${format}`), async (session) =>
    (await session.holding(held)).writeResult(table ? [table] : resultTables(description.name), description, format),
  );
}
