// A log whose lines count different things: single units on one, and cases on the next.

import { quote } from "../../messages.ts";
import { measureIn, sizeAnswers, unitOfMeasure } from "../cells/measure.ts";
import { simplify } from "../cells/words.ts";
import type { Table } from "../table/table.ts";
import { saidOf } from "./marks.ts";

const HEADER = /^(sales|selling|order|qty|quantity)?(uom|um|units?|unitofmeasure(ment)?(code)?|einheit)$/;

export const unitColumnIn = (table: Table, free: number[]): number | undefined =>
  free.find(
    (column) =>
      HEADER.test(simplify(table.headers[column] ?? "")) &&
      table.chosen(table.choices.columns, column) === undefined &&
      table.sample(column, 20).some((cell) => typeof cell === "string" && /\p{L}/u.test(cell)),
  );

/** `mixedIn` is an item that is also sold in another unit, so that this one's size must be known. */
function sizeOf(table: Table, unit: string, mixedIn?: string): number {
  const { size } = unitOfMeasure(unit) ?? {};
  const said = Number(saidOf(table, unit)) || undefined;
  if (!said && (size === 1 || (size === undefined && mixedIn === undefined))) return 1;
  const known = typeof size === "number" ? size : undefined;
  const taken = said ?? known ?? (mixedIn === undefined ? 1 : undefined);
  const text = known
    ? `A quantity in ${quote(unit)} is multiplied by ${known}, to count single units.`
    : mixedIn === undefined
      ? `Quantities in ${quote(unit)} are read as they stand. That is right only if the costs are for the same thing.`
      : `${quote(mixedIn)} is sold in ${quote(unit)} and in another unit. Say how many units one ${quote(unit)} is.`;
  table.notes.ask(
    {
      text: `How many units is one ${quote(unit)}?`,
      choice: [table.side, "lines", unit],
      answers: sizeAnswers(taken?.toString()),
      taken: taken?.toString(),
    },
    said ? undefined : { code: "bulk-unit", text, option: `--lines "${unit}=${known ? 1 : 12}"` },
  );
  return taken ?? 1;
}

/** How many units one of a line's quantity is, by the line's place. The quantity's header speaks for a line with none. */
export function lineSizes(table: Table, names: string[], quantity: number, column?: number): (at: number) => number {
  const usual = measureIn(`${table.headers[quantity]} ${table.units[quantity] ?? ""}`).measure?.text ?? "";
  if (column === undefined) {
    const size = usual ? sizeOf(table, usual) : 1;
    return () => size;
  }
  const units = table.rows.map((row) => (table.text(row, column) || usual).toUpperCase());
  const firsts = new Map<string, string>();
  const mixed = new Map<string, string>();
  units.forEach((unit, at) => {
    const name = names[at] ?? "";
    const first = firsts.get(name);
    if (!unit || first === unit) return;
    if (first === undefined) firsts.set(name, unit);
    else mixed.set(unit, name).set(first, name);
  });
  const sizes = new Map([...new Set(units)].map((unit) => [unit, unit ? sizeOf(table, unit, mixed.get(unit)) : 1]));
  return (at) => sizes.get(units[at] ?? "") ?? 1;
}
