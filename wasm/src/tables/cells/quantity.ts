// A number with its unit, as people write it: "2 weeks", "25% a year", "$3.60", "24 pcs", "2/52".

import { isShown, textOf, type Cell } from "../files/sheet.ts";
import { measureIn, type Measure } from "./measure.ts";
import { readNumber, type NumberFault, type NumberStyle } from "./numbers.ts";
import { converted, one, type Span } from "./time.ts";
import { unitsIn, wordsOf } from "./words.ts";

export interface Quantity {
  /** A percentage is already a fraction. */
  value: number;
  percent: boolean;
  span?: Span;
  /** The value is as written, in this measure. */
  measure?: Measure;
}

export interface QuantityStyle extends NumberStyle {
  /** Reads "2/52" as a division. In a file, that is more often a date or a kind of pack. */
  fractions?: boolean;
  /** Reads "30 cases" and "$4 per 100", for a caller that will convert them. */
  measures?: boolean;
}

const BARE_WORDS = /^(per|a|an|each|ea|every|units?|pcs?|pieces?|items?|order|of|the|cost|price|value|x)$/;
const NUMBER_AND_UNIT = /^(?:(?:case|pack|box|carton) of |x ?)?(.*?\d[\s%\p{Sc}]*)((?:[/\p{L}]\D*)?)$/iu;

/** The cell's number and what its unit says, if all that follows the number is a unit. */
export function splitUnit(cell: Cell | undefined): Omit<Quantity, "value"> & { number: Cell | undefined } {
  const text = typeof cell === "number" ? "" : textOf(cell);
  const { measure, rest } =
    /^\W*(\p{Lu}{3} ?)?\d.*\p{L}/u.test(text) && text.length < 80 ? measureIn(text) : { rest: text };
  if (!measure || !/\d/.test(rest)) return splitPlain(cell, text);
  const plain = isShown(cell) ? splitPlain(cell, rest) : splitPlain(rest.replace(/-$/, ""), rest);
  // A workbook's format may show thousands, but the value is whole.
  return isShown(cell) && measure.times ? plain : { ...plain, measure };
}

function splitPlain(cell: Cell | undefined, text: string): ReturnType<typeof splitUnit> {
  const percent = /[%％]/.test(text);
  const [, number, unit = ""] = (text.length < 80 && /\p{L}/u.test(text) && NUMBER_AND_UNIT.exec(text)) || [];
  if (number === undefined) return { number: cell, percent };
  const { rest, span, percent: word } = unitsIn(wordsOf(unit), true);
  // "2M" is as likely two million as two months.
  if (!rest.every((part) => BARE_WORDS.test(part)) || /^m$/i.test(unit)) return { number: cell, percent };
  return { number: isShown(cell) ? cell : word ? `${number}%` : number, percent: percent || word !== undefined, span };
}

/** A duration in two units, such as "1 wk 3 days", in the second of them. */
function twoDurations(cell: Cell | undefined): Quantity | undefined {
  const parts =
    typeof cell === "string" ? /^(\d+ ?\p{L}+)\.?(?:,| and| \+)? ?(\d+ ?\p{L}+)\.?$/u.exec(cell.trim()) : null;
  const [long, short] = (parts?.slice(1) ?? []).map((part) => splitUnit(part));
  if (!long?.span || !short?.span || long.span.unit === short.span.unit) return undefined;
  const { unit } = short.span;
  const value = converted(Number(long.number), 1, long.span, unit) + Number(short.number);
  return { value, percent: false, span: one(unit) };
}

export function readQuantity(cell: Cell | undefined, style: QuantityStyle = {}): Quantity | NumberFault {
  const sum = twoDurations(cell);
  if (sum) return sum;
  const { number, percent, span, measure } = splitUnit(cell);
  if (measure && !style.measures) return "not-a-number";
  const parts = style.fractions && typeof number === "string" ? number.split("/") : [number];
  const [value = "not-a-number", divisor = 1] = parts.length > 2 ? [] : parts.map((part) => readNumber(part, style));
  if (typeof value === "string") return value;
  if (typeof divisor === "string") return divisor;
  return divisor === 0 ? "not-a-number" : { value: value / divisor, percent, span, ...(measure && { measure }) };
}

export const isQuantity = (cell: Cell | undefined): boolean =>
  readQuantity(cell, { measures: true }) !== "not-a-number";

/** What people write for "no value". */
export const isNothing = (cell: Cell | undefined): boolean =>
  !isShown(cell) && /^(|[-–—]+|n\/?a|n\.a\.|nan|null|none|\\N)$/i.test(textOf(cell));
