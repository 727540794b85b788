// A list of items into columns, by field path.

import { isNumeric } from "../../fields.ts";
import { quote } from "../../messages.ts";
import type { Columns, ModelDescription } from "../../types/index.ts";
import { elementOf, splitList } from "../cells/lists.ts";
import { readNumber, tidy } from "../cells/numbers.ts";
import { isQuantity } from "../cells/quantity.ts";
import type { TimeUnit } from "../cells/time.ts";
import { columnLetters, isBlank, textOf } from "../files/sheet.ts";
import { named } from "../notes.ts";
import { asName, noteCaseTwins } from "../table/names.ts";
import { Table, type Source, type TableRead, type Uses } from "../table/table.ts";
import { trim } from "../table/trim.ts";
import { inTimeUnit, readAmounts, spanIn, type Amounts } from "./amounts.ts";
import type { Clock } from "./clock.ts";
import { alternativeOf, hasItems, inputsOf, isDemand, isMoney, isShare, rowField, type Input } from "./inputs.ts";
import { choiceIn, layoutOf, listHeaderScore, type Layout } from "./layout.ts";

const MOST_ITEMS = 200_000;

/** Reads in two steps, since the scenario's time unit depends on what the demand column says. */
export class ItemsReader {
  readonly table: Table;
  readonly layout: Layout;
  readonly columns: Columns = {};
  private readonly inputs: Input[];
  private readonly amounts: Amounts[] = [];
  private readonly readings: Uses = new Map();

  constructor(
    source: Source,
    private readonly model: ModelDescription,
    joined: boolean,
  ) {
    this.inputs = inputsOf(rowField(model));
    this.table = new Table(source, listHeaderScore(this.inputs));
    this.layout = layoutOf(this.table, this.inputs, joined);
    const { table, layout } = this;
    const fields = this.fields();
    const numeric = [
      ...fields.filter(([, { field }]) => isNumeric(field)).map(([column]) => column),
      ...layout.periods.map(({ column }) => column),
    ];
    if (table.rows.length <= 2 * MOST_ITEMS) this.trim(numeric);
    this.checkCount();
    if (source.notes.failed) return;
    const lists = new Map(fields.filter(([, { field }]) => field.type === "list"));
    table.settleNumbers([...numeric, ...lists.keys()], (cell, column) => {
      const list = lists.get(column)?.field;
      return list ? splitList(textOf(cell), list).flat() : [cell];
    });
    this.readTexts();
    for (const [column, input] of fields) {
      if (isNumeric(input.field))
        this.amounts.push(readAmounts(table, column, input, (index) => this.pathOf(index, input)));
      else this.columns[input.path] = table.rows.map((row, index) => this.readOther(row, column, input, index));
    }
  }

  /** The period that the demand column names. */
  get demandUnit(): TimeUnit | undefined {
    const demands = this.amounts
      .filter(({ input }) => isDemand(input))
      .sort((a, b) => Number(a.input.path === "demand.sd") - Number(b.input.path === "demand.sd"));
    return demands
      .map((one) => this.table.chosen(this.table.choices.periods, one.column) ?? spanIn(one)?.unit)
      .find(Boolean);
  }

  /** The currency, if the columns of money agree on one. */
  get currency(): string | undefined {
    const signs = this.amounts
      .filter(({ input }) => isMoney(input))
      .map(
        ({ column, units }) => units.currency ?? /\p{Sc}/u.exec(this.table.sample(column, 1).map(textOf).join())?.[0],
      );
    const [sign, other] = new Set(signs.filter((one) => one && /^(\p{Sc}|[A-Z]{3})$/u.test(one)));
    return other ? undefined : sign;
  }

  readNumbers(clock: Clock): void {
    const converted = this.amounts.map((amounts) => ({ amounts, read: inTimeUnit(this.table, amounts, clock) }));
    for (const { amounts, read } of converted) this.columns[amounts.input.path] = read[0];
    for (const { amounts, read } of converted) {
      const percent = amounts.cells.some((cell) => cell?.percent) ? this.placePercentages(amounts, read[0]) : "";
      this.readings.set(amounts.column, [
        amounts.input.path,
        [amounts.input.field.label, percent, read[1]].filter(Boolean).join(", "),
      ]);
    }
    this.gatherLists();
  }

  describe(): TableRead {
    const { table, layout, readings } = this;
    const roles = new Map(
      this.fields().map(([column, { path, field }]) => [column, [path, field.label] as [string, string]]),
    );
    for (const { column } of layout.periods) roles.set(column, ["quantity", "A period's sales"]);
    if (layout.name !== undefined) roles.set(layout.name, ["name", "The item's name"]);
    for (const column of hasItems(this.model) ? layout.labels : [])
      roles.set(column, ["label", "Kept beside the plan"]);
    return table.describe(new Map([...roles, ...readings]));
  }

  private fields(): [number, Input][] {
    return this.layout.matches.flatMap((match, column) => (match ? [[column, match.input] as [number, Input]] : []));
  }

  private pathOf(index: number, { path }: Input): string {
    return hasItems(this.model) ? `items.${index}.${path}` : path;
  }

  private trim(numeric: number[]): void {
    const { table, layout } = this;
    trim(table, { numeric, keys: layout.name === undefined ? [] : [layout.name] });
    const isLone = (row: number) => {
      const filled = table.columns.filter((column) => !isBlank(table.cell(row, column)));
      return filled.length === 1 && !numeric.includes(filled[0] ?? 0);
    };
    const headings =
      numeric.length > 0
        ? table.rows.filter((row) => !numeric.some((column) => isQuantity(table.cell(row, column))) && isLone(row))
        : [];
    if (headings.length < table.rows.length) table.drop(headings, "a heading", "warning");
  }

  private checkCount(): void {
    const { notes, rows } = this.table;
    const refuse = (code: string, text: string) =>
      notes.add("error", code, text, { path: hasItems(this.model) ? "items" : "" });
    if (rows.length === 0) refuse("too-few", "The table has a header, but no rows under it.");
    else if (rows.length > MOST_ITEMS)
      refuse("too-large", `There are ${rows.length} items, but the most allowed is 200,000.`);
    else if (rows.length > 1 && !hasItems(this.model))
      refuse("too-large", `The ${this.model.name} model plans one item, but the table has ${rows.length} rows.`);
  }

  private readTexts(): void {
    const { table, layout, columns } = this;
    const { name } = layout;
    if (name !== undefined) {
      const names = table.rows.map((row) => asName(table.text(row, name)));
      columns.name = names.map((text) => text || null);
      const seen = new Set<string>();
      const repeated = new Set(names.filter((text) => text && seen.size === seen.add(text).size));
      if (repeated.size)
        table.notes.add(
          "warning",
          "repeated-item",
          `These names are on several rows, and each row is planned as an item of its own: ${named([...repeated])}.`,
        );
      noteCaseTwins(seen, table.notes);
    }
    for (const column of hasItems(this.model) ? layout.labels : []) {
      const header =
        table.headers[column]?.replace(/^labels\./, "").replace(/\s+/g, " ") || `Column ${columnLetters(column)}`;
      const path = `labels.${header}${`labels.${header}` in columns ? ` (${columnLetters(column)})` : ""}`;
      columns[path] = table.rows.map((row) => table.text(row, column) || null);
    }
  }

  /** A choice, a list or a text. */
  private readOther(row: number, column: number, input: Input, index: number): unknown {
    const { table } = this;
    const [cell, text, { field }, path] = [
      table.cell(row, column),
      table.text(row, column),
      input,
      this.pathOf(index, input),
    ];
    const fault = (rule: string) =>
      table.notes.add("error", "wrong-type", `${table.place(row, column)}: ${quote(text)} ${rule}.`, { path });
    if (text === "") return null;
    if (field.type === "choice")
      return choiceIn(input, cell) ?? fault(`must be one of ${field.choices?.map(({ value }) => value).join(", ")}`);
    if (field.type !== "list") return text;
    if (typeof cell === "number" && !field.element?.fields) return [cell];
    const elements = splitList(text, field);
    if (elements.some(({ length }) => length !== (field.element?.fields?.length ?? 1)))
      return fault('must be like "300: 11.64 | 900: 11.16"');
    const numberIn = (part: string) => {
      const value = readNumber(part, table.styleOf(column));
      return typeof value === "number" ? value : table.refuseNumber(value, row, column, part, path);
    };
    return elements.map((parts) => elementOf(parts.map(numberIn), field));
  }

  /** A cost in percent is a share of the unit cost, and a markup in percent comes on top of it. Says which it was. */
  private placePercentages({ column, input, cells }: Amounts, values: Float64Array): string {
    const { table, columns } = this;
    const rows = [...cells.keys()].filter((index) => cells[index]?.percent);
    const rate = alternativeOf(this.inputs, input);
    if (rate && isShare(rate)) {
      const rates = (columns[rate.path] ??= new Float64Array(values.length).fill(NaN)) as Float64Array;
      for (const index of rows.filter((one) => Number.isNaN(rates[one])))
        [rates[index], values[index]] = [values[index] ?? NaN, NaN];
      return `in percent, so taken as the ${rate.field.label.toLowerCase()}`;
    }
    if (input.field.unit === "×") {
      for (const index of rows) values[index] = tidy(1 + (values[index] ?? NaN));
      return "in percent on top of the unit cost";
    }
    const { unitCost } = columns;
    if (
      input.path === "holdingCost" &&
      unitCost instanceof Float64Array &&
      rows.every((index) => Number(unitCost[index]) >= 0)
    ) {
      for (const index of rows) values[index] = tidy((values[index] ?? NaN) * (unitCost[index] ?? NaN));
      return "in percent of the unit cost";
    }
    if (input.field.unit && !isShare(input)) {
      const place = table.place(table.rows[rows[0] ?? 0] ?? 0, column);
      table.notes.add(
        "error",
        "wrong-type",
        `${place} is a percentage, but the ${input.field.label.toLowerCase()} must be an amount.`,
      );
    }
    return "in percent";
  }

  /** Turns numbered columns, such as `priceBreaks.1.from`, into one column of lists. */
  private gatherLists(): void {
    const { columns, table } = this;
    const parts = Object.keys(columns).flatMap((path) => {
      const [, list, position, key] = /^(?!labels\.)(\w+)\.(\d+)\.(\w+)$/.exec(path) ?? [];
      return list && key
        ? [{ path, list, position: Number(position), key, values: columns[path] as Float64Array }]
        : [];
    });
    for (const list of new Set(parts.map((part) => part.list))) {
      const written = (columns[list] ?? []) as (unknown[] | null)[];
      columns[list] = table.rows.map((_, index) => {
        const elements: Record<number, Record<string, number>> = {};
        for (const { position, key, values } of parts.filter((part) => part.list === list))
          if (!Number.isNaN(values[index])) (elements[position] ??= {})[key] = values[index] ?? NaN;
        const all = [...(written[index] ?? []), ...Object.values(elements)];
        return all.length ? all : null;
      });
    }
    for (const { path } of parts) delete columns[path];
  }
}
