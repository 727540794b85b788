// A forecast as textbooks print it: the periods across, and a row each for demand and the costs.

import { textOf, isBlank } from "../files/sheet.ts";
import { periodsAcross } from "../sales/across.ts";
import { guessRole } from "../sales/roles.ts";
import type { Source } from "../table/table.ts";
import { isForecast, type Input } from "./inputs.ts";
import { Matcher } from "./match.ts";

/** Such a table with its periods down the rows. Any other stays as it is. */
export function turned(source: Source, inputs: Input[]): Source {
  if (!inputs.some(isForecast) || source.sheet.rows.length > 50) return source;
  const rows = source.sheet.rows.filter((cells) => !cells.every(isBlank));
  const start = rows.findIndex((cells) => periodsAcross(Array.from(cells, textOf)).length > 0);
  const [header = [], ...body] = start < 0 ? [] : rows.slice(start);
  const matches = new Matcher(inputs).match(body.map(([first]) => textOf(first)));
  if (!matches.some((match) => match && isForecast(match.input)) || !matches.every(Boolean)) return source;
  const corner = guessRole(textOf(header[0]))?.role === "date" ? textOf(header[0]) : "Period";
  const down = Array.from(header, (period, column) => [
    column ? period : corner,
    ...body.map((row) => row[column] ?? null),
  ]);
  const text = "Each row is a field, so the table is turned: in other messages, a row is one of the file's columns.";
  source.notes.add("info", "periods-down", text);
  return { ...source, sheet: { ...source.sheet, rows: [...rows.slice(0, start), ...down], hiddenRows: [] } };
}
