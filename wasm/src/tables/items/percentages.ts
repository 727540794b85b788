import type { Columns } from "../../types/index.ts";
import { tidy } from "../cells/numbers.ts";
import { counted } from "../notes.ts";
import type { Table } from "../table/table.ts";
import type { Amounts } from "./amounts.ts";
import { alternativeOf, isShare, type Input } from "./inputs.ts";

/** A cost in percent is a share of the unit cost, and a markup in percent comes on top of it. Says which it was. */
export function placePercentages(
  table: Table,
  { column, input, cells }: Amounts,
  columns: Columns,
  inputs: Input[],
): string {
  const values = columns[input.path] as Float64Array;
  const rows = [...cells.keys()].filter((index) => cells[index]?.percent);
  const rate = alternativeOf(inputs, input);
  if (rate && isShare(rate)) {
    const rates = (columns[rate.path] ??= new Float64Array(values.length).fill(NaN)) as Float64Array;
    for (const index of rows.filter((one) => Number.isNaN(rates[one])))
      [rates[index], values[index]] = [values[index] ?? NaN, NaN];
    return `in percent, so taken as the ${rate.field.label.toLowerCase()}`;
  }
  if (input.field.unit === "×") {
    for (const index of rows) values[index] = tidy(1 + (values[index] ?? NaN));
    return "in percent on top of the unit cost";
  }
  const { unitCost } = columns;
  if (
    input.path === "holdingCost" &&
    unitCost instanceof Float64Array &&
    rows.every((index) => Number(unitCost[index]) >= 0)
  ) {
    for (const index of rows) values[index] = tidy((values[index] ?? NaN) * (unitCost[index] ?? NaN));
    return "in percent of the unit cost";
  }
  if (input.field.unit && !isShare(input)) {
    const place = table.place(table.rows[rows[0] ?? 0] ?? 0, column);
    table.notes.add(
      "error",
      "wrong-type",
      `${place} is a percentage, but the ${input.field.label.toLowerCase()} must be an amount.`,
    );
  }
  return "in percent";
}

/** A worksheet may show the holding cost beside the rate that it comes from. Where they agree, the rate is enough. */
export function dropDerivedCosts(table: Table, { holdingCost, holdingRate, unitCost }: Columns): void {
  if (!(holdingCost instanceof Float64Array && holdingRate instanceof Float64Array && unitCost instanceof Float64Array))
    return;
  let dropped = 0;
  holdingCost.forEach((cost, at) => {
    if (!(Math.abs(cost - Number(holdingRate[at]) * Number(unitCost[at])) <= 0.02 * cost)) return;
    holdingCost[at] = NaN;
    dropped++;
  });
  const text = `For ${counted(dropped, "item")}, the holding cost is the holding rate times the unit cost, to within 2%, so only the rate is kept.`;
  if (dropped > 0) table.notes.add("info", "percent", text);
}
