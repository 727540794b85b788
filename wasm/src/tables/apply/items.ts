// The rows of a list, as columns by field path.

import { cellAt } from "../../columns.ts";
import { isNumeric } from "../../fields.ts";
import { quote } from "../../messages.ts";
import type { Columns, ModelDescription } from "../../types/index.ts";
import { timeText } from "../cells/calendar.ts";
import { simplify } from "../cells/words.ts";
import { groupedBy, indexesTo } from "../collections.ts";
import { textOf, type Cell } from "../files/sheet.ts";
import { counted } from "../notes.ts";
import { NO, YES } from "../schema/cell-words.ts";
import { alternativeOf, hasItems, inputAt, type Input } from "../schema/inputs.ts";
import type { Recipe } from "../schema/recipe.ts";
import { listInputs } from "../schema/roles.ts";
import type { ItemRows } from "../schema/table.ts";
import { readAmounts, type Amounts, type AmountsContext } from "./amounts.ts";
import { dropDerivedCosts, gatherLists, packsFromBuyingUnits, placePercentages } from "./derived.ts";
import type { Frame } from "./frame.ts";
import { dateTexts, daysIn, timesOf } from "./times.ts";

export const choiceIn = ({ field }: Input, cell: Cell | undefined): string | undefined =>
  field.choices?.find(({ value, label }) => [value, label].some((name) => simplify(name) === simplify(textOf(cell))))
    ?.value;

/** The field that each column gives. Where each row is a period, a cell holds one element of a list. */
export function fieldsIn(table: Frame, inputs: Input[], layout: Recipe["layout"]): Map<number, Input> {
  return new Map(
    table.uses.flatMap(({ role }, column): [number, Input][] => {
      const input = role === "name" ? undefined : inputAt(inputs, role);
      if (!input) return [];
      return [[column, layout === "down" && input.field.element ? { ...input, field: input.field.element } : input]];
    }),
  );
}

export const holdsFigures = ({ field }: Input): boolean => isNumeric(field) || field.type === "list";

/** A choice, a yes or no, or a text. */
function readText(table: Frame, row: number, column: number, input: Input, path: string): unknown {
  const [text, { type, choices = [] }] = [table.text(row, column), input.field];
  if (text === "" || (type !== "choice" && type !== "boolean")) return text || null;
  const value = type === "choice" ? choiceIn(input, text) : YES.test(text) || (NO.test(text) ? false : undefined);
  const allowed = type === "choice" ? choices.map((choice) => choice.value).join(", ") : "yes, no";
  return value ?? table.refuse("wrong-type", row, column, `must be one of ${allowed}`, path);
}

function readFigures(table: Frame, recipe: Recipe, model: ModelDescription, { columns, timeUnits }: ItemRows): void {
  const inputs = listInputs(model);
  const fields = fieldsIn(table, inputs, recipe.layout);
  const context: AmountsContext = {
    inputAt: (column) => fields.get(column),
    packAt: (index) => (cellAt(columns.packSize, index) as number | undefined) ?? recipe.usualPack,
    pathOf: (index, { path }) => (hasItems(model) ? `items.${index}.${path}` : path),
    timeUnit: recipe.timeUnit,
  };
  // The columns keep the file's order, though the pack size is read first, since other figures may be in packs.
  for (const { path } of fields.values()) columns[path] = null;
  const read: [number, Input, Amounts][] = [];
  for (const [column, input] of [...fields].sort(
    ([, a], [, b]) => Number(b.path === "packSize") - Number(a.path === "packSize"),
  )) {
    const { path } = input;
    if (!holdsFigures(input)) {
      columns[path] = table.rows.map((row, at) => readText(table, row, column, input, context.pathOf(at, input)));
      continue;
    }
    const amounts = readAmounts(table, column, input, context);
    // Several columns of one field, such as the stock of two shops, add up.
    (columns[path] as Float64Array | null)?.forEach((value, at) => {
      if (!Number.isNaN(value)) amounts.values[at] = value + (amounts.values[at] || 0);
    });
    columns[path] = amounts.values;
    read.push([column, input, amounts]);
  }
  for (const [column, input, { unit, mixed, percentages }] of read) {
    if (unit) timeUnits[input.path] = { unit, title: table.title(column), ...(mixed && !recipe.timeUnit && { mixed }) };
    if (percentages.length === 0) continue;
    const [words, rate] = [
      placePercentages(table, column, input, percentages, columns, inputs),
      alternativeOf(inputs, input),
    ];
    table.readings.set(column, [words, table.readings.get(column)].filter(Boolean).join(", "));
    if (unit && rate && rate.path in columns) timeUnits[rate.path] ??= { unit, title: table.title(column) };
  }
  for (const [, { path, field }, { values, lists }] of read)
    if (lists.size > 0 || field.type === "list")
      columns[path] = Array.from(values, (value, at) => lists.get(at) ?? (Number.isNaN(value) ? null : value));
  dropDerivedCosts(table, columns);
  gatherLists(columns, table.rows.length);
  if (inputAt(inputs, "packSize")) packsFromBuyingUnits(table, columns);
}

/** What the join needs to tell which stock is free, and which items are still bought. */
function readStates(table: Frame, columns: Columns): void {
  for (const role of ["expiry", "due"])
    for (const column of table.having(role).filter((one) => table.uses[one]?.days))
      columns[role] = Float64Array.from(table.rows, daysIn(table, column));
  for (const state of ["held", "discontinued"]) {
    const marked = table.marked(state);
    const cellOf = (row: number, column = -1) => `${table.headers[column]}: ${table.text(row, column)}`;
    if (marked.size > 0)
      columns[state] = table.rows.map((row) => (marked.has(row) ? cellOf(row, marked.get(row)) : null));
  }
}

/** Where each row is a period: a row for each item. What may differ by period and does becomes a list. */
function foldPeriods(table: Frame, recipe: Recipe, inputs: Input[], { columns, timeUnits }: ItemRows): ItemRows {
  const byName = groupedBy(indexesTo(table.rows.length), (at) => (cellAt(columns.name, at) ?? "") as string);
  const items = [...byName.values()];
  let periodNames: string[] | undefined;
  if (recipe.dates) {
    const axis = timesOf(table, recipe.dates, items.length === 1);
    const timeOf = (at = 0) => axis.times[at] ?? NaN;
    const first = axis.times.reduce((least, time) => Math.min(least, time));
    for (const [name, places] of table.notes.failed ? [] : byName) {
      const wrong = places
        .sort((a, b) => timeOf(a) - timeOf(b))
        .findIndex((at, period) => timeOf(at) !== first + period);
      const time = Math.min(timeOf(places[wrong]), first + wrong);
      const fault = `${name ? quote(name) : "The table"} has ${time < first + wrong ? "two rows" : "no row"}`;
      if (wrong >= 0)
        table.notes.refuse("missing-dates", `${fault} for ${timeText(time, axis)}. Give each period one row.`);
    }
    const longest = items.reduce((most, places) => (places.length > most.length ? places : most));
    const text = `Each row is one period: ${counted(items.length, "item")} over ${counted(longest.length, axis.unit ?? "period")}.`;
    table.notes.add("info", "periods-down", text);
    const textAt = dateTexts(table, recipe.dates.columns);
    periodNames = longest.map((at) => textAt(table.rows[at] ?? 0));
  }
  for (const [path, column] of table.notes.failed ? [] : Object.entries(columns)) {
    const input = inputAt(inputs, path);
    columns[path] = items.map((places) => {
      const cells = places.map((at) => cellAt(column, at));
      if (input?.field.type === "list") return cells.map((cell) => cell ?? 0);
      const given = cells.filter((cell) => cell !== undefined);
      if (!input?.byPeriod || new Set(given).size < 2) return given[0] ?? null;
      const blank = table.rows[places[cells.indexOf(undefined)] ?? -1];
      if (blank !== undefined)
        table.notes.refuse(
          "missing",
          `Row ${blank + 1} has no ${input.field.label.toLowerCase()}, which differs by period.`,
        );
      return cells;
    });
  }
  return { columns, timeUnits, periodNames, rowNumbers: items.map(([first = 0]) => (table.rows[first] ?? 0) + 1) };
}

export function readItems(table: Frame, recipe: Recipe, model: ModelDescription): ItemRows {
  const items: ItemRows = { rowNumbers: table.rows.map((row) => row + 1), columns: {}, timeUnits: {} };
  const [name] = table.having("name", "item");
  const nameAt = table.names(name);
  if (name !== undefined) items.columns.name = table.rows.map((row) => nameAt(row) || null);
  table.uses.forEach(({ label }, column) => {
    if (label) items.columns[`labels.${label}`] = table.rows.map((row) => table.text(row, column) || null);
  });
  readFigures(table, recipe, model, items);
  readStates(table, items.columns);
  return recipe.layout === "down" ? foldPeriods(table, recipe, listInputs(model), items) : items;
}
