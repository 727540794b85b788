// Fields of a list that are worked out from its other columns.

import type { Columns } from "../../types/index.ts";
import { splitGoods } from "../cells/goods.ts";
import { unitOfMeasure } from "../cells/measure.ts";
import { tidy } from "../cells/numbers.ts";
import { counted, listed } from "../notes.ts";
import { quote } from "../../messages.ts";
import { alternativeOf, isShare, type Input } from "../schema/inputs.ts";
import type { Frame } from "./frame.ts";

/** A cost in percent is a share of the unit cost, and a markup in percent comes on top of it. Says which it was. */
export function placePercentages(
  table: Frame,
  column: number,
  input: Input,
  places: number[],
  columns: Columns,
  inputs: Input[],
): string {
  const values = columns[input.path] as Float64Array;
  const rate = alternativeOf(inputs, input);
  if (rate && isShare(rate)) {
    const rates = (columns[rate.path] ??= new Float64Array(values.length).fill(NaN)) as Float64Array;
    for (const at of places.filter((one) => Number.isNaN(rates[one])))
      [rates[at], values[at]] = [values[at] ?? NaN, NaN];
    return `in percent, so taken as the ${rate.field.label.toLowerCase()}`;
  }
  if (input.field.unit === "×") {
    for (const at of places) values[at] = tidy(1 + (values[at] ?? NaN));
    return "in percent on top of the unit cost";
  }
  const { unitCost } = columns;
  if (
    input.path === "holdingCost" &&
    unitCost instanceof Float64Array &&
    places.every((at) => Number(unitCost[at]) >= 0)
  ) {
    for (const at of places) values[at] = tidy((values[at] ?? NaN) * (unitCost[at] ?? NaN));
    return "in percent of the unit cost";
  }
  const place = table.place(table.rows[places[0] ?? 0] ?? 0, column);
  if (input.field.unit && !isShare(input))
    table.notes.refuse(
      "wrong-type",
      `${place} is a percentage, but the ${input.field.label.toLowerCase()} must be an amount.`,
    );
  return "in percent";
}

/** A worksheet may show the holding cost beside the rate that it comes from. Where they agree, the rate is enough. */
export function dropDerivedCosts(table: Frame, { holdingCost, holdingRate, unitCost }: Columns): void {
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

/** Turns numbered columns, such as `priceBreaks.1.from`, into one column of lists. */
export function gatherLists(columns: Columns, count: number): void {
  const parts = Object.keys(columns).flatMap((path) => {
    const [, list, position, key] = /^(?!labels\.)(\w+)\.(\d+)\.(\w+)$/.exec(path) ?? [];
    return list && key ? [{ path, list, position: Number(position), key, values: columns[path] as Float64Array }] : [];
  });
  for (const list of new Set(parts.map((part) => part.list))) {
    const written = (columns[list] ?? []) as (unknown[] | null)[];
    columns[list] = Array.from({ length: count }, (_, index) => {
      const elements: Record<number, Record<string, number>> = {};
      for (const { position, key, values } of parts.filter((part) => part.list === list))
        if (!Number.isNaN(values[index])) (elements[position] ??= {})[key] = values[index] ?? NaN;
      const all = [...(written[index] ?? []), ...Object.values(elements)];
      return all.length ? all : null;
    });
  }
  for (const { path } of parts) delete columns[path];
}

/** How many a unit holds: "Dozens", "BOX12", "Case (12)" or "12 units". A weight or a volume says nothing. */
function sizeOf(text: string): number {
  const { size = /^gross$/i.test(text) ? 144 : undefined } = unitOfMeasure(text) ?? {};
  const [, count] = splitGoods(text).unit ? [] : (/^\D*(\d+)\D*$/.exec(text) ?? []);
  return typeof size === "number" ? size : Number(count);
}

/** A buying unit, such as dozens, is the pack size of an item that has none. It is counted in the item's own unit. */
export function packsFromBuyingUnits(table: Frame, columns: Columns): void {
  const [[column], [own = -1]] = [table.having("buying-unit"), table.having("unit")];
  if (column === undefined) return;
  const packs = (columns.packSize ?? new Float64Array(table.rows.length).fill(NaN)) as Float64Array;
  const nameAt = table.names(table.having("name", "item")[0]);
  const [sized, unsized]: [string[], string[]] = [[], []];
  table.rows.forEach((row, at) => {
    const [bought, kept] = [table.text(row, column), table.text(row, own)];
    const size = sizeOf(bought) / (sizeOf(kept) || 1);
    if (!bought || bought.toLowerCase() === kept.toLowerCase() || size <= 1 || Number(packs[at]) > 0) return;
    (size ? sized : unsized).push(`${quote(nameAt(row))} (${quote(bought)})`);
    packs[at] = size;
  });
  if (sized.length) columns.packSize = packs;
  if (sized.length)
    table.notes.warn(
      "buying-unit",
      `The buying unit under ${table.title(column)} is taken as the pack size of ${listed(sized)}.`,
    );
  if (unsized.length)
    table.notes.warn(
      "buying-unit",
      `The buying unit of ${listed(unsized)} does not say how many it holds, so orders are in single units. Give a column "Pack size".`,
    );
}
