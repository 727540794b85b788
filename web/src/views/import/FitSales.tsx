// A sales history on its own: how it was read, and which kind of fit to make.

import { useMemo, useState } from "preact/hooks";
import type { FitKind } from "../../../../wasm/src/index.ts";
import type { FileSource } from "../../engine/file-service.ts";
import { useTask } from "../../engine/use-task.ts";
import { Busy, Check, Select, type Choices } from "../../ui/controls.tsx";
import { FitItems } from "./FitItems.tsx";
import { HowRead, Problems, Questions } from "./Preview.tsx";
import { useChoices } from "./use-choices.ts";

export function FitSales({ source }: { source: FileSource }) {
  const [choices, choose] = useChoices();
  const [chosenKind, setKind] = useState<FitKind>();
  const from = useMemo(() => ({ source, choices }), [source, choices]);
  const task = useTask(async (session) => (await session.files).readHistory(from), [from]);
  const read = task.value;
  if (!read) return <Busy task={task} what="Reading" />;
  const kinds: Choices<FitKind> = [
    ...(read.priced ? [["price", "Demand against price"] as const] : []),
    ["history", "The spread of demand"],
    ["trend", "The trend over a season"],
  ];
  const kind = kinds.find(([known]) => known === chosenKind)?.[0] ?? (read.priced ? "price" : "history");
  const { missingAsZero = false } = choices;
  return (
    <>
      {read.names.length > 0 && <Select label="Fit" value={kind} choices={kinds} onChange={setKind} />}
      <Questions reading={read} choose={choose} />
      <Problems reading={read} />
      {(missingAsZero || read.notes.some(({ code }) => code === "missing-dates")) && (
        <Check
          label="A period with no row for an item sold none"
          checked={missingAsZero}
          onChange={(on) => choose(["missingAsZero"], on)}
        />
      )}
      <HowRead reading={read} choose={choose} />
      <Busy task={task} what="Reading" />
      {read.names.length > 0 && (
        <FitItems key={`${kind} ${read.names.length} ${read.names[0]}`} from={from} names={read.names} kind={kind} />
      )}
    </>
  );
}
