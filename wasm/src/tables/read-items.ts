// A table of items into a scenario.

import { formsOf, hasKinds, isNumeric } from "../fields.ts";
import { errorsIn, quote } from "../messages.ts";
import { isObject } from "../paths.ts";
import type { Field, Message, ModelDescription } from "../types/index.ts";
import { columnAt, columnsOf, headerMatcher, rowField, type Column } from "./columns.ts";
import { elementOf, splitList } from "./lists.ts";
import type { DecimalMark } from "./numbers.ts";
import { isBlank, textOf, unguardFormula, type Sheet } from "./sheet.ts";
import { simplify, Table, type Row } from "./table.ts";

const MOST_ITEMS = 200_000;

export interface ItemOptions {
  decimal?: DecimalMark;
  /** The user's own matching: a path, or "" for none, by header or by column index. */
  matches?: Record<string, string>;
}

export interface ItemsRead {
  headers: string[];
  /** The path that each header was matched with. */
  paths: (string | undefined)[];
  /** The first rows, as they are in the file. */
  sample: string[][];
  /** One object for each row; empty when there is an error. */
  records: Record<string, unknown>[];
  /** Each record's row in the file. */
  rowNumbers: number[];
  messages: Message[];
}

type Members = Record<string, unknown>;

/** How many of a sheet's headers a model knows. */
export function matchCount(sheet: Sheet, model: ModelDescription): number {
  const match = headerMatcher(columnsOf(rowField(model)));
  return Math.max(0, ...sheet.rows.slice(0, 50).map((cells) => match(cells.map(textOf)).filter(Boolean).length));
}

function readCell(table: Table, row: Row, index: number, { field }: Column, path: string): unknown {
  const text = textOf(row.cells[index]);
  const fault = (rule: string) =>
    table.report("error", "wrong-type", `${table.place(row, index)}: ${quote(text)} ${rule}.`, path);
  if (isNumeric(field)) return table.number(row, index, undefined, path);
  if (field.type === "choice") {
    const choice = field.choices?.find(({ value, label }) =>
      [value, label].some((name) => simplify(name) === simplify(text)),
    );
    return choice ? choice.value : fault(`must be one of ${field.choices?.map(({ value }) => value).join(", ")}`);
  }
  if (field.type !== "list") return text;
  if (typeof row.cells[index] === "number" && !field.element?.fields) return [row.cells[index]];
  const elements = splitList(text, field);
  if (elements.some(({ length }) => length !== (field.element?.fields?.length ?? 1)))
    return fault('must be like "300: 11.64 | 900: 11.16"');
  return elements.map((parts) =>
    elementOf(
      parts.map((part) => table.number(row, index, part, path)),
      field,
    ),
  );
}

/** False when a number and its law, such as `unitCost` and `unitCost.scale`, are both filled in. */
function put(record: Members, keys: string[], value: unknown): boolean {
  let node = record;
  for (const key of keys.slice(0, -1)) {
    const child = (node[key] ??= {});
    if (!isObject(child)) return false;
    node = child;
  }
  const last = keys.at(-1) ?? "";
  if (last in node) return false;
  node[last] = value;
  return true;
}

/** Turns numbered price breaks into a list, and names a kind that the columns given leave no doubt about. */
function complete(record: Members, group: Field, assumed: Set<string>): void {
  for (const member of group.fields ?? []) {
    const value = record[member.key];
    if (!isObject(value)) continue;
    if (member.type === "list") record[member.key] = Object.values(value);
    if (!hasKinds(member) || "kind" in value) continue;
    const fits = ({ fields }: Field) =>
      fields?.every(({ key, required }) => !required || key in value) &&
      Object.keys(value).every((key) => fields.some((field) => field.key === key));
    const kinds = formsOf(member).filter(fits);
    // A mean and a standard deviation are taken as normal, by custom. Any other doubt is for the engine to report.
    const kind = kinds.length === 1 || kinds[0]?.key === "normal" ? kinds[0] : undefined;
    if (kind) record[member.key] = { kind: kind.key, ...value };
    if (kind && kinds.length > 1)
      assumed.add(`Where no kind of ${member.label.toLowerCase()} is given, it is taken as ${kind.key}.`);
  }
}

function matchColumns(table: Table, all: Column[], matches: Record<string, string>): (Column | undefined)[] {
  const chosen = new Map<number, string>();
  for (const [name, path] of Object.entries(matches)) {
    const named = table.headers.findIndex((header) => simplify(header) === simplify(name));
    const index = /^\d+$/.test(name) ? Number(name) : named;
    if (index < 0) table.report("error", "unknown-column", `There is no column ${quote(name)}.`);
    else if (path && !columnAt(all, path))
      table.report(
        "error",
        "unknown-field",
        `${quote(path)} is not a field. Known: ${all.map((c) => c.path).join(", ")}.`,
      );
    chosen.set(index, path);
  }
  const taken = new Set(chosen.values());
  const found = headerMatcher(all.filter(({ path }) => !taken.has(path)))(
    table.headers.map((header, index) => (chosen.has(index) ? "" : header)),
  );
  return table.headers.map((header, index) => {
    const twin = table.headers.findIndex((other) => other.toLowerCase() === header.toLowerCase());
    if (
      twin < index &&
      found[twin] &&
      !chosen.has(index) &&
      table.rows.some(({ cells }) => textOf(cells[twin]) !== textOf(cells[index]))
    ) {
      table.report(
        "error",
        "repeated-column",
        `Two different columns are both called ${quote(header)}. Rename or remove one.`,
      );
    }
    return columnAt(all, chosen.get(index) ?? found[index] ?? "");
  });
}

function checkShape(table: Table, model: ModelDescription, columns: (Column | undefined)[]): void {
  const group = rowField(model);
  const missing = (group.fields ?? []).filter(
    ({ key, required }) => required && !columns.some((column) => column?.path.split(".")[0] === key),
  );
  for (const { key, label } of missing) {
    table.report(
      "error",
      "missing-column",
      `No column matches ${label.toLowerCase()} (${key}). Rename one, or match it yourself (--column "Header=${key}").`,
    );
  }
  const count = table.rows.length;
  if (count === 0) table.report("error", "too-few", "The table has a header, but no rows under it.", "items");
  if (count > MOST_ITEMS)
    table.report("error", "too-large", `There are ${count} items, but the most allowed is 200,000.`, "items");
  if (count > 1 && group.key !== "item")
    table.report("error", "too-large", `The ${model.name} model plans one item, but the table has ${count} rows.`);
}

export function readItems(sheet: Sheet, model: ModelDescription, options: ItemOptions = {}): ItemsRead {
  const group = rowField(model);
  const all = columnsOf(group);
  const match = headerMatcher(all);
  const table = new Table(
    sheet,
    (cells) =>
      match(cells.map(textOf)).filter(Boolean).length +
      0.01 * Math.min(50, cells.filter((cell) => !isBlank(cell)).length),
  );
  const columns = matchColumns(table, all, options.matches ?? {});
  const where = (test: (column: Column | undefined) => unknown) =>
    columns.flatMap((column, index) => (test(column) ? [index] : []));
  if (table.rows.length <= 2 * MOST_ITEMS) table.trim(where((column) => column && isNumeric(column.field)));
  table.noteUnused(where((column) => !column));
  checkShape(table, model, columns);

  const records: Members[] = [];
  if (errorsIn(table.messages).length === 0) {
    table.settleNumbers(
      where((column) => column && (isNumeric(column.field) || column.field.type === "list")),
      options.decimal,
      (cell, index) => {
        const field = columns[index]?.field;
        return field?.type === "list" ? splitList(textOf(cell), field).flat() : [cell];
      },
    );
    const assumed = new Set<string>();
    const used = columns.flatMap((column, index) => (column ? [{ column, index, keys: column.path.split(".") }] : []));
    for (const row of table.rows) {
      const record: Members = {};
      for (const { column, index, keys } of used.filter((one) => !isBlank(row.cells[one.index]))) {
        const path = group.key === "item" ? `items.${records.length}.${column.path}` : column.path;
        const value = readCell(table, row, index, column, path);
        if (put(record, keys, typeof value === "string" && sheet.delimiter ? unguardFormula(value) : value)) continue;
        table.report(
          "error",
          "conflict",
          `${table.place(row, index)}: ${keys[0]} is given twice, in different forms.`,
          path,
        );
      }
      complete(record, group, assumed);
      records.push(record);
    }
    for (const text of assumed) table.report("info", "kind-assumed", text);
  }
  return {
    headers: table.headers,
    paths: columns.map((column) => column?.path),
    sample: table.rows.slice(0, 4).map(({ cells }) => table.headers.map((_, index) => textOf(cells[index]))),
    records: errorsIn(table.messages).length ? [] : records,
    rowNumbers: table.rows.map(({ number }) => number),
    messages: table.messages,
  };
}

/** The scenario that the rows make, on top of the settings in `base`. */
export function scenarioFrom(model: ModelDescription, { records }: ItemsRead, base: object = {}): object {
  return {
    version: 1,
    model: model.name,
    ...base,
    ...(rowField(model).key === "item" ? { items: records } : records[0]),
  };
}

/** Adds the file's row to the engine's messages about items. */
export const withRows = (messages: Message[], { rowNumbers }: ItemsRead): Message[] =>
  messages.map((said) => {
    const row = rowNumbers[Number(/^items\.(\d+)/.exec(said.path)?.[1])];
    return row && said.level === "error" ? { ...said, text: `Row ${row}. ${said.text}` } : said;
  });
