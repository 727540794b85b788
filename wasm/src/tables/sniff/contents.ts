// Whether a column's cells are what its header suggests.

import { isNumeric } from "../../fields.ts";
import { choiceIn } from "../apply/items.ts";
import { splitGoods } from "../cells/goods.ts";
import { isNothing, isQuantity, splitUnit } from "../cells/quantity.ts";
import { plainly, readHeader } from "../cells/words.ts";
import { isUncalculated } from "../files/formulas.ts";
import { textOf, type Cell } from "../files/sheet.ts";
import { NO, NONE_LEFT, NOT_STOCKED, YES } from "../schema/cell-words.ts";
import { isDemand, numberIn } from "../schema/inputs.ts";
import type { Term } from "../schema/vocabulary.ts";
import { typicalStamp } from "./date-columns.ts";
import type { Draft } from "./draft.ts";
import { namesGoodsUnit } from "./goods-units.ts";
import { WAYS, type Match, type Matcher } from "./matcher.ts";

export function suitsTerm(table: Draft, column: number, term: Term | undefined): boolean {
  const [header = "", texts] = [table.headers[column], term?.holds ? table.sample(column).map(textOf) : []];
  if (term?.holds === "numbers") return table.holdsNumbers(column);
  if (term?.holds === "words") return texts.some((text) => /\p{L}/u.test(text));
  if (term?.holds === "flags")
    return (
      texts.length > 0 && texts.every((text) => YES.test(text) || NO.test(text) || text === "-1" || isNothing(text))
    );
  if (term?.holds !== "dates" || /date|eta/i.test(header)) return true;
  const stamp = typicalStamp(table, column);
  // A count may look like a date that lost its format, so the header must say that it is one.
  return Boolean(stamp?.dated || stamp?.yearless) && (term.role === "expiry" || !table.holdsNumbers(column));
}

/** A "Size" of S, M and L is no space per unit. A field's own path is believed, and its bad cells are reported. */
export function suits(table: Draft, matcher: Matcher, { input, term, distance }: Match, column: number): boolean {
  if (!input) return suitsTerm(table, column, term);
  // An export has a "weight" in its own words only beside other such headers.
  if (input.path === "weight" && distance === WAYS.path)
    return table.headers.some((header) => /^[a-z]+([A-Z]|\.)[a-z]/.test(header));
  const cells = table.sample(column).filter((cell) => !isNothing(cell));
  // "Due in" is a count, unless it names a unit of time. "In stock?" is a yes or no.
  const header = table.headers[column] ?? "";
  if (input.path === "dueIn" && !readHeader(header).span && !cells.some((cell) => splitUnit(cell).span)) return false;
  if (header.endsWith("?") && isNumeric(input.field)) return false;
  if (cells.length === 0 || input.field.required) return true;
  if (input.field.type === "choice") return cells.some((cell) => choiceIn(input, cell) ?? !isQuantity(cell));
  // A "Pack size" of 500 g describes the goods, unless they are sold by weight.
  const isWeighed = (other: number) =>
    matcher.candidates(table.headers[other] ?? "").some((one) => one.input && isDemand(one.input)) &&
    namesGoodsUnit(table, other);
  const isWeight = (cell: Cell) => !isQuantity(cell) && isQuantity(splitGoods(cell).rest);
  if (input.path === "packSize" && cells.every(isWeight)) return table.columns.some(isWeighed);
  const isFigure = (cell: Cell) =>
    isUncalculated(cell) ||
    isQuantity(numberIn(cell, input)) ||
    [NOT_STOCKED, NONE_LEFT].some((words) => words.test(plainly(textOf(cell))));
  const isBelieved = distance < WAYS.label && input.field.help !== "";
  return isBelieved || !isNumeric(input.field) || cells.some(isFigure);
}
