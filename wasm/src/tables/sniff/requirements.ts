// Forecasts as textbooks print them: a row for each field, and perhaps a block of such rows for each item.

import { headsBlock } from "../apply/reshape.ts";
import { groupedBy, indexesTo } from "../collections.ts";
import { rowAt, type Grid } from "../files/grid.ts";
import { textOf } from "../files/sheet.ts";
import { isForecast, type Input } from "../schema/inputs.ts";
import type { Recipe } from "../schema/recipe.ts";
import type { Draft } from "./draft.ts";
import { Matcher, namingOf } from "./matcher.ts";
import { periodsAcross } from "./period-headers.ts";
import { salesRoleOf } from "./sales-columns.ts";

const MOST_SEARCHED = 50;
/** The rows of a requirements plan that it works out itself. */
const WORKED_OUT = /project|planned|net req|ending|closing|balance/i;

export function reshapeOfForecast(grid: Grid, inputs: Input[]): Recipe["reshape"] {
  if (!inputs.some(isForecast)) return undefined;
  const rows = indexesTo(Math.min(grid.height, MOST_SEARCHED)).map((row) => rowAt(grid, row));
  const start = rows.findIndex((cells) => periodsAcross(cells.map(textOf)).length > 0);
  const [header = [], ...body] = start < 0 ? [] : rows.slice(start).filter(({ length }) => length > 1);
  const end = body.findIndex((cells) => headsBlock(cells, header));
  const labels = body.slice(0, end < 0 ? undefined : end).map(([first]) => textOf(first));
  const matches = new Matcher(inputs).match(labels.map((label) => (WORKED_OUT.test(label) ? "" : label)));
  if (!matches.some((match) => match?.input && isForecast(match.input))) return undefined;
  if (!labels.every((label, at) => matches[at] ?? WORKED_OUT.test(label))) return undefined;
  const corner = textOf(header[0]);
  const isDate = salesRoleOf(corner) === "date";
  const isItem = corner !== "" && !isDate && !namingOf(corner) && labels.some((label) => /requirement/i.test(label));
  if (end >= 0 || isItem) return { form: "blocks", start };
  return grid.height > MOST_SEARCHED ? undefined : { form: "turned", start, corner: isDate ? corner : "Period" };
}

/** Marks each of the `rows` as the field that a column names it, such as "Scheduled receipts". Says whether one does. */
export function sniffFieldRows(table: Draft, rows: number[], inputs: Input[]): boolean {
  const column = table
    .having("label", "type", "status")
    .find((one) => rows.some((row) => /requirement|receipt|(on|open|firm) order/i.test(table.text(row, one))));
  if (column === undefined) return false;
  const byLabel = [...groupedBy(rows, table.names(column))];
  const matches = new Matcher(inputs).match(byLabel.map(([label]) => (WORKED_OUT.test(label) ? "" : label)));
  if (!matches.some((match) => match?.input && isForecast(match.input))) return false;
  table.use(column, "mark", { label: undefined });
  const others = byLabel.flatMap(([, own], at) => {
    const input = matches[at]?.input;
    if (!input || !(input.byPeriod ?? input.field.type === "list")) return own;
    if (!isForecast(input)) table.perform({ action: "mark", as: `field:${input.path}`, rows: own, column });
    return [];
  });
  // The opening stock stands in the row of the projected stock, which is otherwise left out.
  const opening = table.having("onHand").filter((one) => others.some((row) => table.text(row, one)));
  for (const one of opening) table.perform({ action: "share", column: one, rows, by: table.having("name")[0] ?? 0 });
  table.drop(
    others.sort((a, b) => a - b),
    "a figure that the plan works out itself",
  );
  return true;
}
