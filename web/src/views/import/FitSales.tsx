// A sales history on its own: how it was read, and which kind of fit to make.

import type { ComponentChildren } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { FitKind } from "../../../../wasm/src/index.ts";
import type { Choices as ReadingChoices } from "../../../../wasm/src/tables/index.ts";
import type { FileSource } from "../../engine/file-service.ts";
import { useTask } from "../../engine/use-task.ts";
import { Busy, Check, Select, type Choices } from "../../ui/controls.tsx";
import { serviceHolding } from "./files.ts";
import { FitItems } from "./FitItems.tsx";
import { Layout } from "./Layout.tsx";
import type { Choose } from "./use-choices.ts";

interface Props {
  heading: ComponentChildren;
  source: FileSource;
  choices: ReadingChoices;
  choose: Choose;
  onCount: (items: number | undefined) => void;
}

export function FitSales({ heading, source, choices, choose, onCount }: Props) {
  const [chosenKind, setKind] = useState<FitKind>();
  const from = useMemo(() => ({ source, choices }), [source.id, choices]);
  const task = useTask(
    async (session) => ({ from, ...(await (await serviceHolding(session, [source])).readHistory(from)) }),
    [from],
  );
  const read = task.value;
  useEffect(() => onCount(read?.names.length), [read]);
  if (!read) return <Busy task={task} what="Reading" />;
  const kinds: Choices<FitKind> = [
    ...(read.priced ? [["price", "Demand against price"] as const] : []),
    ["history", "The spread of demand"],
    ["trend", "The trend over a season"],
  ];
  const kind = kinds.find(([known]) => known === chosenKind)?.[0] ?? (read.priced ? "price" : "history");
  const { missingAsZero = false } = choices;
  return (
    <Layout heading={heading} reading={read} choices={choices} isBehind={read.from !== from} choose={choose}>
      <div class="stack fits">
        {read.names.length > 0 && <Select label="Fit" value={kind} choices={kinds} onChange={setKind} />}
        {(missingAsZero || read.notes.some(({ code }) => code === "missing-dates")) && (
          <Check
            label="A period with no row for an item sold none"
            checked={missingAsZero}
            onChange={(on) => choose(["missingAsZero"], on)}
          />
        )}
        <Busy task={task} what="Reading" />
        {read.names.length > 0 && (
          <FitItems key={`${kind} ${read.names.length} ${read.names[0]}`} from={from} names={read.names} kind={kind} />
        )}
      </div>
    </Layout>
  );
}
