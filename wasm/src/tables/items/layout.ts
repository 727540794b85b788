// What each column of a list is: the name, a field, a period's sales, or a label.

import { isNumeric } from "../../fields.ts";
import { quote } from "../../messages.ts";
import { isListCell } from "../cells/lists.ts";
import { isNothing, isQuantity } from "../cells/quantity.ts";
import { simplify } from "../cells/words.ts";
import { textOf, type Cell } from "../files/sheet.ts";
import { acrossIn, periodsAcross, type PeriodHeader } from "../sales/across.ts";
import { dateColumnsIn, type DateColumns } from "../sales/date-columns.ts";
import { Roles } from "../sales/roles.ts";
import type { HeaderScore, Table } from "../table/table.ts";
import { mainWords, namingOf } from "../table/vocabulary.ts";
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
function suits(table: Table, { input, distance }: Match, column: number): boolean {
  const cells = table.sample(column).filter((cell) => !isNothing(cell));
  if (cells.length === 0 || input.field.required) return true;
  if (input.field.type === "choice") return cells.some((cell) => choiceIn(input, cell) ?? !isQuantity(cell));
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

/** Two columns under one header leave no way to tell which is meant. Other near misses are worth a word. */
function noteRivals(table: Table, matcher: Matcher, { matches, labels }: Layout, chosen: Map<number, unknown>): void {
  const columnOf = (path: string) => matches.findIndex((match) => match?.input.path === path);
  // A price stands for the cost only for want of a better column.
  const isRival = ({ distance }: Match, taken: number, header: string) =>
    distance < WAYS.resembles - 1 || (matches[taken]?.distance === WAYS.resembles - 1 && /cost/i.test(header));
  for (const column of labels.filter((one) => !chosen.has(one))) {
    const header = table.headers[column] ?? "";
    const [near] = matcher.candidates(header);
    if (!near || !(near.distance < WAYS.synonym || table.holdsNumbers(column))) continue;
    const { path, field } = near.input;
    const taken = columnOf(path);
    const option = `--column "${header}=${path}"`;
    if (taken >= 0 && table.headers[taken]?.toLowerCase() === header.toLowerCase() && !chosen.has(taken)) {
      if (table.rows.some((row) => table.text(row, taken) !== table.text(row, column)))
        table.notes.add(
          "error",
          "repeated-column",
          `Two different columns are both called ${quote(header)}. Rename or remove one.`,
        );
    } else if (taken < 0 || (isRival(near, taken, header) && !chosen.has(taken))) {
      const rival =
        taken < 0
          ? table.holdsNumbers(column)
            ? ""
            : ", since it holds no numbers"
          : `, since ${table.title(taken)} is read as that`;
      table.notes.add(
        "warning",
        "column-resembles",
        `${quote(header)} could be the ${field.label.toLowerCase()}, but is only kept as a label${rival}.`,
        { option },
      );
    }
  }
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
    const matches = matcher.match(headers, (match, column) => suits(table, match, column));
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
  const givesDemand = demands.length > 1 || (matches.some(isWhole) && !isOneOfForecast);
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
  return layout;
}
