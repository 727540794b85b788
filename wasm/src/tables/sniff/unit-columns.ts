// Columns that give the unit of another, row by row: "LT unit", "Period", "Price per".

import { spanIn } from "../apply/amounts.ts";
import { unitOfMeasure } from "../cells/measure.ts";
import { isNothing } from "../cells/quantity.ts";
import { readHeader, wordsOf } from "../cells/words.ts";
import { textOf } from "../files/sheet.ts";
import { isDemand, isPerUnit, powerOf, type Input } from "../schema/inputs.ts";
import type { Draft } from "./draft.ts";
import { WAYS, type Matcher } from "./matcher.ts";

const PRICE_BASIS = /^((price|pricing|cost)[ _]?(per|unit|basis|base|uom)|per)$/i;
const OF_UNIT = /^(units?|uom|um|of|measure|period|per|basis|frequency|bucket|in)$/;

export type UnitRole = "time-unit" | "price-unit";

/** What a column would be the unit of, going by its header and its cells. */
export function unitRoleOf(table: Draft, column: number): UnitRole | undefined {
  const header = table.headers[column] ?? "";
  const isBasis = PRICE_BASIS.test(header);
  if (!isBasis && !wordsOf(header).some((word) => OF_UNIT.test(word))) return undefined;
  const texts = table.sample(column).flatMap((cell) => (isNothing(cell) ? [] : textOf(cell)));
  const mostly = (reads: (text: string) => unknown) => texts.filter(reads).length > texts.length / 2;
  if (mostly(spanIn)) return "time-unit";
  if (!isBasis) return undefined;
  // Alone, "Cost per" is the cost.
  const hasPrice = table.headers.some(
    (other, at) => at !== column && /cost|price/i.test(other) && !/order|set.?up|hold|carry/i.test(other),
  );
  const isRound = (text: string) => unitOfMeasure(text) && (!/^\d+$/.test(text) || /^(10*|12)$/.test(text));
  return hasPrice && mostly(isRound) ? "price-unit" : undefined;
}

/** The field that its header names; or else the one just before it; or else demand. */
export function targetsOf(
  table: Draft,
  column: number,
  role: UnitRole,
  fields: (Input | undefined)[],
  matcher: Matcher,
): number[] {
  const where = (fits: (input: Input, at: number) => boolean) =>
    table.columns.filter((at) => fields[at] && fits(fields[at], at));
  const header = table.headers[column] ?? "";
  if (role === "price-unit") {
    const paths = /^cost/i.test(header) ? /unitCost$/ : /(unitCost|^price)$/;
    return where((input) => isPerUnit(input) && paths.test(input.path));
  }
  const open = where((input, at) => powerOf(input) !== 0 && !readHeader(table.headers[at] ?? "").span);
  const subject = wordsOf(header).filter((word) => !OF_UNIT.test(word));
  const bare = subject.every((word) => word === "time");
  const named = matcher.candidates(subject.join(" ")).find(({ input, distance }) => input && distance < WAYS.resembles);
  const meant = bare ? (open.includes(column - 1) ? fields[column - 1] : undefined) : named?.input;
  if (!bare && !meant) return [];
  return where(
    (input, at) => open.includes(at) && (!meant || isDemand(meant) ? isDemand(input) : input.path === meant.path),
  );
}

export function checkTimeUnits(table: Draft): void {
  for (const column of table.having("time-unit"))
    for (const [cell, row] of table.distinct(column))
      if (!isNothing(cell) && !spanIn(textOf(cell)))
        table.refuse("wrong-type", row, column, "must be a unit of time, such as days");
}
