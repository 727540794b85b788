// What each column of a list is: the name, a field, a period's sales, or a label.

import { isNumeric } from "../../fields.ts";
import { quote } from "../../messages.ts";
import { splitGoods } from "../cells/goods.ts";
import { isListCell } from "../cells/lists.ts";
import { readNumber, tidy } from "../cells/numbers.ts";
import { isNothing, isQuantity } from "../cells/quantity.ts";
import { readHeader, simplify } from "../cells/words.ts";
import { textOf, type Cell } from "../files/sheet.ts";
import { acrossIn, periodsAcross, type PeriodHeader } from "../sales/across.ts";
import { dateColumnsIn, type DateColumns } from "../sales/date-columns.ts";
import { Roles } from "../sales/roles.ts";
import type { HeaderScore } from "../table/header.ts";
import type { Table } from "../table/table.ts";
import { mainWords, namingOf } from "../table/vocabulary.ts";
import { noteRivals, noteTwoMeanings } from "./doubts.ts";
import { namesGoodsUnit } from "./goods-units.ts";
import { inputAt, isDemand, isForecast, numberIn, type Input } from "./inputs.ts";
import { Matcher, WAYS, type Match } from "./match.ts";
import { targetsOf, unitKindOf, type UnitColumn } from "./unit-columns.ts";

export interface Layout {
  name?: number;
  /** By column. */
  matches: (Match | undefined)[];
  /** The item's own sales, if they are to be its demand. */
  periods: PeriodHeader[];
  labels: number[];
  unitColumns: UnitColumn[];
  /** Where each row is one period of a forecast: the columns that name the periods, if any. */
  down?: DateColumns;
}

export function listHeaderScore(inputs: Input[]): HeaderScore {
  const matcher = new Matcher(inputs);
  return (texts) =>
    matcher.match(texts).filter(Boolean).length +
    Number(texts.some(namingOf)) +
    Math.min(3, periodsAcross(texts).filter(({ stamp }) => stamp.unit).length / 2) +
    0.01 * Math.min(50, texts.filter(Boolean).length);
}

export const choiceIn = ({ field }: Input, cell: Cell | undefined): string | undefined =>
  field.choices?.find(({ value, label }) => [value, label].some((name) => simplify(name) === simplify(textOf(cell))))
    ?.value;

/** A "Size" of S, M and L is no space per unit. A field's own path is believed, and its bad cells are reported. */
function suits(table: Table, matcher: Matcher, { input, distance }: Match, column: number): boolean {
  const cells = table.sample(column).filter((cell) => !isNothing(cell));
  if (cells.length === 0 || input.field.required) return true;
  if (input.field.type === "choice") return cells.some((cell) => choiceIn(input, cell) ?? !isQuantity(cell));
  // A "Pack size" of 500 g describes the goods, unless they are sold by weight.
  const isWeighed = (other: number) =>
    matcher.candidates(table.headers[other] ?? "").some((one) => isDemand(one.input)) && namesGoodsUnit(table, other);
  const isWeight = (cell: Cell) => !isQuantity(cell) && isQuantity(splitGoods(cell).rest);
  if (input.path === "packSize" && cells.every(isWeight)) return table.columns.some(isWeighed);
  return distance < WAYS.label || !isNumeric(input.field) || cells.some((cell) => isQuantity(numberIn(cell, input)));
}

function nameColumn(table: Table, free: number[], firstField: number): number | undefined {
  const exact = free.find((column) => simplify(table.headers[column] ?? "") === "name");
  // "No." is a code, unless it only counts the rows.
  const isCode = (column: number) =>
    mainWords(table.headers[column] ?? "").join() === "number" &&
    table.sample(column).some((cell) => !/^\d{1,3}\.?$/.test(textOf(cell)));
  const rankOf = (column: number) =>
    namingOf(isCode(column) ? "Code" : (table.headers[column] ?? ""))?.rank ?? Infinity;
  const filled = free.filter((column) => table.sample(column, 1).length > 0);
  const [best] = filled.filter((column) => rankOf(column) < Infinity).sort((a, b) => rankOf(a) - rankOf(b));
  const isUnique = (column: number) => new Set(table.sample(column).map(textOf)).size === table.sample(column).length;
  return (
    exact ?? best ?? filled.find((column) => column < firstField && !table.holdsNumbers(column) && isUnique(column))
  );
}

function chosenMatches(table: Table, inputs: Input[]): Map<number, Input | "label" | ""> {
  const chosen = new Map<number, Input | "label" | "">();
  for (const column of table.columns) {
    const said =
      table.chosen(table.choices.columns, column) ??
      (table.headers[column]?.startsWith("labels.") ? "label" : undefined);
    if (said === undefined || said === "quantity") continue;
    const role =
      said === "" ? said : /^label(s\.|$)/.test(said) ? "label" : inputAt(inputs, said === "item" ? "name" : said);
    if (role !== undefined) chosen.set(column, role);
    else
      table.notes.add(
        "error",
        "unknown-field",
        `${quote(said)} is not a field. Known: ${inputs.map(({ path }) => path).join(", ")}.`,
      );
  }
  return chosen;
}

/** A plain "Sales" beside the periods may be their sum, and so no rate of demand. */
function isTotalOf(table: Table, column: number | undefined, periods: PeriodHeader[]): boolean {
  if (column === undefined || periods.length === 0 || readHeader(table.headers[column] ?? "").span) return false;
  const valueAt = (row: number, at: number) => Number(readNumber(table.cell(row, at))) || 0;
  const rows = table.rows.slice(0, 20).filter((row) => valueAt(row, column) > 0);
  const sumOf = (row: number) => tidy(periods.reduce((sum, period) => sum + valueAt(row, period.column), 0));
  return rows.length > 0 && rows.every((row) => valueAt(row, column) === sumOf(row));
}

/** With `joined`, demand comes from another file. */
export function layoutOf(table: Table, inputs: Input[], joined: boolean): Layout {
  const chosen = chosenMatches(table, inputs);
  const own = [...chosen.values()].filter((role) => typeof role !== "string");
  let periods = acrossIn(table);
  const isPeriod = new Set(periods.map(({ column }) => column));
  const ofUnits = table.columns.flatMap((column) => {
    const kind = chosen.has(column) ? undefined : unitKindOf(table, column);
    return kind ? [{ column, kind }] : [];
  });
  const isTaken = (column: number) =>
    chosen.has(column) || isPeriod.has(column) || ofUnits.some((one) => one.column === column);
  const matchWith = (offered: Input[]) => {
    const matcher = new Matcher(offered.filter(({ path }) => !own.some((input) => input.path === path)));
    const headers = table.headers.map((header, column) => (isTaken(column) ? "" : header));
    const matches = matcher.match(headers, (match, column) => suits(table, matcher, match, column));
    for (const [column, input] of chosen)
      if (
        typeof input !== "string" &&
        input.path !== "name" &&
        offered.includes(inputAt(offered, input.path.replace(/\.\d+\.\w+$/, "")) as Input)
      )
        matches[column] = { input, distance: WAYS.label };
    return { matcher, matches };
  };
  let { matcher, matches } = matchWith(inputs);
  const demands = table.columns.filter((column) => matches[column] && isDemand(matches[column].input));
  // A mean alone is no distribution, so the history says more.
  const isWhole = (match?: Match) => match && /^demand(\.values)?$/.test(match.input.path);
  // Nor is one number a forecast: it is the periods' total, or else one of them.
  const isOneOfForecast = demands.some(
    (column) => matches[column] && isForecast(matches[column].input) && !table.sample(column).some(isListCell),
  );
  const givesDemand =
    demands.length > 1 || (matches.some(isWhole) && !isOneOfForecast && !isTotalOf(table, demands[0], periods));
  const titles = demands.map((column) => table.title(column)).join(" and ");
  if (joined || (periods.length > 0 && !givesDemand)) {
    ({ matcher, matches } = matchWith(inputs.filter((input) => !isDemand(input))));
    if (titles)
      table.notes.add("info", "demand-replaced", `Demand comes from the sales, so ${titles} is only kept as a label.`);
  } else if (periods.length > 0) {
    const text = `Demand comes from ${titles}, and the columns of periods are not used. To use them, leave it out.`;
    table.notes.add("warning", "periods-unused", text, { option: `--column "${table.headers[demands[0] ?? 0]}="` });
  }
  if (joined || givesDemand) periods = [];

  const dates = isOneOfForecast && !joined && periods.length === 0 ? dateColumnsIn(table, new Roles(table)) : undefined;
  for (const column of dates?.columns ?? []) isPeriod.add(column);
  const unitColumns = ofUnits
    .map((one) => ({ ...one, targets: targetsOf(table, one, matches, matcher) }))
    .filter(({ targets }) => targets.length > 0);
  const free = table.columns.filter(
    (column) =>
      !matches[column] &&
      !isPeriod.has(column) &&
      !chosen.has(column) &&
      !unitColumns.some((one) => one.column === column),
  );
  const firstField = table.columns.findIndex((column) => matches[column] !== undefined || isPeriod.has(column));
  const named = [...chosen].find(([, input]) => typeof input !== "string" && input.path === "name")?.[0];
  const name = named ?? nameColumn(table, free, firstField < 0 ? Infinity : firstField);
  const isLabel = (column: number) => chosen.get(column) === "label" || (free.includes(column) && column !== name);
  const labels = table.columns.filter((column) => isLabel(column) && table.sample(column, 1).length > 0);
  const layout = { name, matches, periods, labels, unitColumns, down: dates };
  noteRivals(table, matcher, layout, chosen);
  noteTwoMeanings(table, layout, chosen);
  return layout;
}
