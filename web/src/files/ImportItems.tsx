import { useState } from "preact/hooks";
import { columnsOf, rowField } from "../../../wasm/src/tables/columns.ts";
import { scenarioFrom } from "../../../wasm/src/tables/read-items.ts";
import { columnLetters } from "../../../wasm/src/tables/sheet.ts";
import type { ModelDescription, Scenario } from "../../../wasm/src/types/index.ts";
import { useTask } from "../engine/use-task.ts";
import { openScenario, scenario } from "../work/document.ts";
import { Busy, Check, Select } from "../ui/controls.tsx";
import { closeDialog } from "../ui/Dialog.tsx";
import { counted } from "../ui/format.ts";
import { Rows } from "../ui/Table.tsx";
import { ReaderMessages, type TableSource } from "./table-source.tsx";

export function ImportItems({ table, model }: { table: TableSource; model: ModelDescription }) {
  const { source, sheet, decimal } = table;
  const [matches, setMatches] = useState<Record<string, string>>({});
  const [keep, setKeep] = useState(false);
  const task = useTask(
    async (session) => (await session.service).readItems(source, sheet, model, { decimal, matches }),
    [source, decimal, matches],
  );
  const read = task.value;
  if (!read) return <Busy task={task} what="Reading" />;

  const fields = columnsOf(rowField(model)).map(({ path, field }) => [path, field.label] as const);
  const match = (column: number, path: string) => {
    const others = Object.entries(matches).filter(([, taken]) => !path || taken !== path);
    setMatches({ ...Object.fromEntries(others), [column]: path });
  };
  const rows = read.headers.map((header, column) => {
    const path = read.paths[column] ?? "";
    const name = header || `Column ${columnLetters(column)}`;
    const own = path && !fields.some(([known]) => known === path) ? [[path, path] as const] : [];
    return [
      name,
      <Select
        label={`Field for ${name}`}
        hideLabel
        value={path}
        choices={[["", "Not used"], ...own, ...fields]}
        onChange={(next) => match(column, next)}
      />,
      read.sample
        .map((cells) => cells[column])
        .join(" · ")
        .slice(0, 60),
    ];
  });
  const canKeep = scenario.value.model === model.name && "items" in scenario.value;
  const accept = () => {
    const base = keep && canKeep ? scenario.value : { name: source.file.name.replace(/\.\w+$/, "") };
    openScenario(scenarioFrom(model, read, base) as Scenario);
    closeDialog();
  };
  return (
    <>
      <Rows label="How the columns are matched" class="worded" rows={[["Column", "Field", "First values"], ...rows]} />
      <ReaderMessages messages={read.messages} table={table} />
      <Busy task={task} what="Reading" />
      <div class="row closing">
        <button class="primary" disabled={task.busy || read.records.length === 0} onClick={accept}>
          Import {counted(read.rowNumbers.length, "item")}
        </button>
        {canKeep && <Check label="Keep the current limits and settings" checked={keep} onChange={setKeep} />}
      </div>
    </>
  );
}
