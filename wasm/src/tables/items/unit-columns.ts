// Columns that give the unit of another, row by row: "LT unit", "Period", "Price per".

import { unitOfMeasure } from "../cells/measure.ts";
import { isNothing } from "../cells/quantity.ts";
import type { Span } from "../cells/time.ts";
import { readHeader, unitsIn, wordsOf } from "../cells/words.ts";
import { textOf } from "../files/sheet.ts";
import type { Table } from "../table/table.ts";
import type { Amounts } from "./amounts.ts";
import { isDemand, isPerUnit, powerOf } from "./inputs.ts";
import { WAYS, type Match, type Matcher } from "./match.ts";

const PRICE_BASIS = /^((price|pricing|cost)[ _]?(per|unit|basis|base|uom)|per)$/i;
const OF_UNIT = /^(units?|uom|um|of|measure|period|per|basis|frequency|bucket|in)$/;

export interface UnitColumn {
  column: number;
  kind: "time" | "price";
  /** The columns that it speaks of. */
  targets: number[];
}

function spanOf(text: string): Span | undefined {
  const { span, rest } = unitsIn(wordsOf(text), true);
  return rest.every((word) => /^(per|an?|units?|pcs|s)$/.test(word)) ? span : undefined;
}

/** What a column would be the unit of, going by its header and its cells. */
export function unitKindOf(table: Table, column: number): UnitColumn["kind"] | undefined {
  const header = table.headers[column] ?? "";
  const isBasis = PRICE_BASIS.test(header);
  if (!isBasis && !wordsOf(header).some((word) => OF_UNIT.test(word))) return undefined;
  const texts = table.sample(column).flatMap((cell) => (isNothing(cell) ? [] : textOf(cell)));
  const mostly = (reads: (text: string) => unknown) => texts.filter(reads).length > texts.length / 2;
  if (mostly(spanOf)) return "time";
  if (!isBasis) return undefined;
  // Alone, "Cost per" is the cost.
  const hasPrice = table.headers.some(
    (other, at) => at !== column && /cost|price/i.test(other) && !/order|set.?up|hold|carry/i.test(other),
  );
  const isRound = (text: string) => unitOfMeasure(text) && (!/^\d+$/.test(text) || /^(10*|12)$/.test(text));
  return hasPrice && mostly(isRound) ? "price" : undefined;
}

/** The field that its header names; or else the one just before it; or else demand. */
export function targetsOf(
  table: Table,
  { column, kind }: Omit<UnitColumn, "targets">,
  matches: (Match | undefined)[],
  matcher: Matcher,
): number[] {
  const where = (fits: (match: Match, at: number) => boolean) =>
    table.columns.filter((at) => matches[at] && fits(matches[at], at));
  const header = table.headers[column] ?? "";
  if (kind === "price") {
    const paths = /^cost/i.test(header) ? /unitCost$/ : /(unitCost|^price)$/;
    return where(({ input }) => isPerUnit(input) && paths.test(input.path));
  }
  const open = where(({ input }, at) => powerOf(input) !== 0 && !readHeader(table.headers[at] ?? "").span);
  const subject = wordsOf(header).filter((word) => !OF_UNIT.test(word));
  const bare = subject.every((word) => word === "time");
  const named = matcher.candidates(subject.join(" ")).find(({ distance }) => distance < WAYS.resembles)?.input;
  const input = bare ? (open.includes(column - 1) ? matches[column - 1]?.input : undefined) : named;
  if (!bare && !input) return [];
  const ofDemand = !input || isDemand(input);
  return where(
    (match, at) => open.includes(at) && (ofDemand ? isDemand(match.input) : match.input.path === input.path),
  );
}

/** Gives each cell the unit that stands beside it, unless it names its own. */
export function applyUnitColumn(table: Table, { column, kind, targets }: UnitColumn, all: Amounts[]): void {
  const own = all.filter((amounts) => targets.includes(amounts.column));
  const known = new Map<string, Pick<NonNullable<Amounts["cells"][number]>, "span" | "measure">>();
  table.rows.forEach((row, index) => {
    const text = table.text(row, column);
    if (isNothing(text)) return;
    const unit = known.get(text) ?? (kind === "time" ? { span: spanOf(text) } : { measure: unitOfMeasure(text) });
    known.set(text, unit);
    if (kind === "time" && !unit.span)
      table.notes.add("error", "wrong-type", `${table.place(row, column)} must be a unit of time, such as days.`);
    for (const cell of own.flatMap(({ cells }) => cells[index] ?? [])) {
      if (kind === "time") cell.span ??= unit.span;
      else cell.measure ??= unit.measure ?? { text, size: "unknown" };
    }
  });
}
