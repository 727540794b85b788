// A list's column of numbers, in single units and in one time unit.

import { quote } from "../../messages.ts";
import { elementOf, isListCell, splitList } from "../cells/lists.ts";
import { unitOfMeasure, type Measure } from "../cells/measure.ts";
import { hundredth, readNumber, tidy } from "../cells/numbers.ts";
import { isNothing, readQuantity, type Quantity } from "../cells/quantity.ts";
import { converted, one, spanText, type Span, type TimeUnit } from "../cells/time.ts";
import { plainly, unitsIn, wordsOf } from "../cells/words.ts";
import type { Field } from "../../types/index.ts";
import { isBlank, isShown, textOf } from "../files/sheet.ts";
import { NO_CHARGE, NONE_LEFT, NOT_STOCKED } from "../schema/cell-words.ts";
import { OF_STOCK } from "../schema/field-words.ts";
import { isCount, isMoney, isPerUnit, isShare, numberIn, powerOf, type Input } from "../schema/inputs.ts";
import type { Frame } from "./frame.ts";

/** A cell as it is written. "none" stands for no value, and "fault" for text that is no number. */
export type Written = Quantity | "blank" | "none" | "list" | "fault";

export function spanIn(text: string): Span | undefined {
  const { span, rest } = unitsIn(wordsOf(text), true);
  return rest.every((word) => /^(per|an?|units?|pcs|s)$/.test(word)) ? span : undefined;
}

/** Each figure with the unit that it names itself, or else that a column beside it names. */
export function writtenIn(table: Frame, column: number, input: Input): (row: number) => Written {
  const { style, share } = table.uses[column] ?? {};
  // Where none is an option, a zero that the field does not allow says so: a pack of 0 is no pack.
  const zeroIsNone = !input.field.required && input.field.exclusiveMinimum === 0 && !isMoney(input) && !isShare(input);
  const ownAt = table.each(column, (cell): Written => {
    if (isBlank(cell)) return "blank";
    if (input.field.type === "list" || (input.byPeriod && !share && isListCell(cell))) return "list";
    const read = readQuantity(numberIn(cell, input), { ...style, measures: true });
    if (typeof read !== "string") return zeroIsNone && read.value === 0 ? "none" : read;
    const words = plainly(textOf(cell));
    if (OF_STOCK.includes(input.path) && (NOT_STOCKED.test(words) || NONE_LEFT.test(words)))
      return { value: 0, percent: false };
    if (input.path === "unitCost" && NO_CHARGE.test(words)) return { value: 0, percent: false };
    return isNothing(cell) || NOT_STOCKED.test(words) ? "none" : "fault";
  });
  const unitOf = (role: string) => table.having(role).find((other) => table.uses[other]?.targets?.includes(column));
  const [times, prices] = [unitOf("time-unit"), unitOf("price-unit")];
  if (times === undefined && prices === undefined) return ownAt;
  const spanAt = table.each(times, (cell) => spanIn(textOf(cell)));
  const measureAt = table.each(prices, (cell): Measure | undefined =>
    isNothing(cell) ? undefined : (unitOfMeasure(textOf(cell)) ?? { text: textOf(cell), size: "unknown" }),
  );
  return (row) => {
    const own = ownAt(row);
    return typeof own === "string"
      ? own
      : { ...own, span: own.span ?? spanAt(row), measure: own.measure ?? measureAt(row) };
  };
}

/** A figure's measure. A break's price is quoted as the price that it replaces is, and a spread as its mean is. */
export function measuresIn(table: Frame, column: number, inputAt: (column: number) => Input | undefined) {
  const direct = (at: number | undefined) => {
    const [use, input] = [table.uses[at ?? -1], inputAt(at ?? -1)];
    const writtenAt = input && writtenIn(table, at ?? -1, input);
    return (row: number): Measure | undefined => {
      const [written, cell] = [writtenAt?.(row), table.cell(row, at ?? -1)];
      const measure = use?.fixedMeasure ?? (typeof written === "object" ? written.measure : undefined) ?? use?.measure;
      // A workbook's format may show thousands, but its value is whole.
      return measure?.times && isShown(cell) && cell.scale ? undefined : measure;
    };
  };
  const role = table.uses[column]?.role ?? "";
  const like = /^priceBreaks($|.*unitCost)/.test(role)
    ? ["unitCost"]
    : role === "demand.sd"
      ? ["demand", "demand.mean"]
      : [];
  const [ownAt, inheritedAt] = [direct(column), direct(table.having(...like)[0])];
  return (row: number) => ownAt(row) ?? inheritedAt(row);
}

const isPrice = (input: Input) => isPerUnit(input) || input.path === "priceBreaks";

/** What a figure is multiplied by, and that in words. Nothing if the measure does not say how many units it is. */
export function factorOf({ times = 1, size = 1 }: Measure, input: Input, pack?: number): [number, string] | undefined {
  // "12 per case" is the pack itself.
  if (input.path === "packSize" && typeof size !== "number") return [1, ""];
  const isOfGoods = isPrice(input) || isCount(input) || input.path === "demand.values";
  const count = size === "pack" ? pack : size;
  if (typeof count !== "number" || !(count > 0) || !(isOfGoods || (isMoney(input) && size === 1))) return undefined;
  const lot = size === "pack" ? "the pack size" : count.toLocaleString("en-US");
  const words = [
    times !== 1 && `multiplied by ${times.toLocaleString("en-US")}`,
    size !== 1 && `${isPrice(input) ? "divided" : "multiplied"} by ${lot}`,
  ];
  return [isPrice(input) ? times / count : times * count, words.filter(Boolean).join(" and ")];
}

/** "in days, converted to years" */
export function conversionText(input: Input, spans: Span[], unit: TimeUnit | undefined): string {
  const power = powerOf(input);
  const texts = [...new Set(spans.map((span) => spanText(span, power)))];
  if (power === 0 || texts.length === 0) return "";
  const target = unit && spanText(one(unit), power);
  const changed = target && texts.some((text) => text !== target);
  return texts.join(" or ") + (changed ? `, converted to ${target.replace(/^in /, "")}` : "");
}

/** A cell that holds several numbers. Of a price break, only the price is converted. */
function readList(
  table: Frame,
  row: number,
  column: number,
  list: Field,
  convert: (value: number) => number,
  path: string,
) {
  const [cell, members] = [table.cell(row, column), list.element?.fields];
  if (typeof cell === "number" && !members) return [convert(cell)];
  const elements = splitList(table.text(row, column), list);
  if (elements.some(({ length }) => length !== (members?.length ?? 1)))
    return table.refuse("wrong-type", row, column, 'must be like "300: 11.64 | 900: 11.16"', path);
  const numberOf = (part: string, at: number) => {
    const value = readNumber(part, table.uses[column]?.style);
    if (typeof value === "string") return table.refuse("not-a-number", row, column, "is not a number", path, part);
    return !members || members[at]?.key === "unitCost" ? convert(value) : value;
  };
  return elements.map((parts) => elementOf(parts.map(numberOf), list));
}

export interface Amounts {
  /** By row, with NaN for a blank and for a list. */
  values: Float64Array;
  /** By place among the rows: the cells that hold several numbers, and those that are percentages. */
  lists: Map<number, unknown>;
  percentages: number[];
  unit?: TimeUnit;
  /** Whether its cells named several time units. */
  mixed: boolean;
}

export interface AmountsContext {
  inputAt: (column: number) => Input | undefined;
  /** An item's pack size, by its place among the rows. */
  packAt: (index: number) => number | undefined;
  pathOf: (index: number, input: Input) => string;
  /** Without it, the column is brought to the first time unit that it names. */
  timeUnit?: TimeUnit;
}

export function readAmounts(table: Frame, column: number, input: Input, context: AmountsContext): Amounts {
  const { share, span: usual } = table.uses[column] ?? {};
  const [writtenAt, measureAt] = [writtenIn(table, column, input), measuresIn(table, column, context.inputAt)];
  const [lists, spans, scalings] = [new Map<number, unknown>(), new Set<Span>(), new Set<string>()];
  const [percentages, unfilled]: [number[], number[]] = [[], []];
  let unit = context.timeUnit;
  const values = Float64Array.from(table.rows, (row, index) => {
    const written = writtenAt(row);
    if (written === "none") unfilled.push(row);
    if (written === "blank" || written === "none") return NaN;
    const figure = typeof written === "object" ? written : undefined;
    if (written === "fault" || (figure?.span && powerOf(input) === 0))
      table.refuse("not-a-number", row, column, "is not a number", context.pathOf(index, input));
    const isPercent = figure && (figure.percent || share !== undefined);
    const [measure, span] = [isPercent ? undefined : measureAt(row), figure?.span ?? usual];
    const [factor, words] = (measure && factorOf(measure, input, context.packAt(index))) ?? [1, ""];
    if (words) scalings.add(words);
    if (span && powerOf(input) !== 0) unit ??= span.unit;
    if (span) spans.add(span);
    const convert = (value: number) => {
      const single = factor === 1 ? value : tidy(value * factor);
      return span && unit ? converted(single, powerOf(input), span, unit) : single;
    };
    if (written === "list")
      lists.set(
        index,
        readList(table, row, column, input.byPeriod ?? input.field, convert, context.pathOf(index, input)),
      );
    if (isPercent) percentages.push(index);
    return figure ? convert(share === "percent" && !figure.percent ? hundredth(figure.value) : figure.value) : NaN;
  });
  const [first] = unfilled;
  if (first !== undefined) {
    const others = unfilled.length > 1 ? `, as are ${unfilled.length - 1} more such cells in the column` : "";
    const text = `${table.place(first, column)}: ${quote(table.text(first, column))} is taken for no value${others}.`;
    table.notes.warn("no-value", text);
  }
  const words = [[...scalings].slice(0, 4).join(" or "), conversionText(input, [...spans], context.timeUnit)];
  table.readings.set(column, words.filter(Boolean).join(", "));
  const mixed = new Set([...spans].map((span) => span.unit)).size > 1;
  return { values, lists, percentages, unit: spans.size > 0 && powerOf(input) !== 0 ? unit : undefined, mixed };
}
