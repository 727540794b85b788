import { RESULT_TABLES, type Format, type ResultTable, type Sheet } from "../../../wasm/src/tables/index.ts";
import { jobLane } from "../engine/lanes.ts";
import { download, fileName } from "../ui/download.ts";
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

/** Of several sheets, a text file holds only the first. */
export async function exportSheet(
  sheet: Sheet | [Sheet, ...Sheet[]],
  format: Format,
  name = named(`-${[sheet].flat()[0]?.name.toLowerCase()}.${format}`),
): Promise<void> {
  const bytes = await jobLane.run(name, async (session) => (await session.files).writeSheets([sheet].flat(), format));
  if (bytes) download(name, bytes);
}

/** One table; or without one, a workbook of them all. */
export async function exportResult(format: Format, table?: ResultTable): Promise<void> {
  const [held, description, name] = [scenario.value, model.value, named(`-${table ?? "plan"}.${format}`)];
  const bytes = await jobLane.run(name, async (session) =>
    (await session.holding(held)).writeResult(table ? [table] : RESULT_TABLES, description, format),
  );
  if (bytes) download(name, bytes);
}
