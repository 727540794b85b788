// A log whose lines count different things: single units on one, and cases on the next.

import { quote } from "../../messages.ts";
import { measureIn, sizeAnswers, unitOfMeasure } from "../cells/measure.ts";
import { textOf } from "../files/sheet.ts";
import type { Draft } from "./draft.ts";

/** `mixedIn` is an item that is also sold in another unit, so that this one's size must be known. */
function sizeOf(table: Draft, unit: string, mixedIn?: string): number {
  const { size } = unitOfMeasure(unit) ?? {};
  const stated = Number(table.said(unit)) ? table.said(unit) : undefined;
  if (!unit || (!stated && (size === 1 || (size === undefined && mixedIn === undefined)))) return 1;
  const known = typeof size === "number" ? size : undefined;
  const guess = (known ?? (mixedIn === undefined ? 1 : undefined))?.toString();
  const text = known
    ? `A quantity in ${quote(unit)} is multiplied by ${known}, to count single units.`
    : mixedIn === undefined
      ? `Quantities in ${quote(unit)} are read as they stand. That is right only if the costs and the stock count the same thing.`
      : `${quote(mixedIn)} is sold in ${quote(unit)} and in another unit. Say how many units one ${quote(unit)} is.`;
  const question = {
    text: `How many units is one ${quote(unit)}?`,
    choice: ["lines", unit],
    answers: sizeAnswers(stated ?? guess),
  };
  const doubt = { code: "bulk-unit", text, option: `--lines "${unit}=${known ? 1 : 12}"` };
  return Number(table.decide({ ...question, stated, guess }, doubt) ?? 1);
}

/** How many units each unit of measure is. The quantity's header speaks for a line that names none. */
export function sniffSizes(table: Draft, item: number | undefined, quantity: number): void {
  const [column] = table.having("unit");
  const usual = measureIn(`${table.headers[quantity]} ${table.units[quantity] ?? ""}`).measure?.text ?? "";
  const [nameAt, unitAt] = [table.names(item), table.each(column, (cell) => textOf(cell).toUpperCase())];
  const [firsts, mixed, units] = [new Map<string, string>(), new Map<string, string>(), new Set<string>()];
  for (const row of column === undefined ? table.rows.slice(0, 1) : table.rows) {
    const [name, unit] = [nameAt(row), unitAt(row) || usual];
    const first = firsts.get(name);
    units.add(unitAt(row));
    if (!unit || first === unit) continue;
    if (first === undefined) firsts.set(name, unit);
    else mixed.set(unit, name).set(first, name);
  }
  table.recipe.sizes = [...units].map((unit) => [unit, sizeOf(table, unit || usual, mixed.get(unit || usual))]);
}
