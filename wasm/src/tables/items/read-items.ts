// A list of items into columns, by field path.

import { isNumeric } from "../../fields.ts";
import type { Columns, ModelDescription } from "../../types/index.ts";
import { isListCell, splitList } from "../cells/lists.ts";
import { measureIn } from "../cells/measure.ts";
import { tidy } from "../cells/numbers.ts";
import { isQuantity, splitUnit } from "../cells/quantity.ts";
import type { TimeUnit } from "../cells/time.ts";
import { columnLetters, isBlank, textOf } from "../files/sheet.ts";
import { named } from "../notes.ts";
import { itemRows } from "../sales/groups.ts";
import { asName, noteCaseTwins } from "../table/names.ts";
import { Table, type Source, type TableRead, type Uses } from "../table/table.ts";
import { trim } from "../table/trim.ts";
import { inTimeUnit, readAmounts, spanIn, type Amounts } from "./amounts.ts";
import { gatherLists, readCell } from "./cells.ts";
import type { Clock } from "./clock.ts";
import { currencyOf } from "./currencies.ts";
import { checkGoodsUnits } from "./goods-units.ts";
import { hasItems, inputsOf, isDemand, isForecast, numberIn, rowField, sharedInputs, type Input } from "./inputs.ts";
import { layoutOf, listHeaderScore, type Layout } from "./layout.ts";
import { toSingleUnits } from "./measures.ts";
import { dropDerivedCosts, placePercentages } from "./percentages.ts";
import { foldPeriods, readPeriodsDown, type PeriodsDown } from "./periods-down.ts";
import { readPreamble, readSharedColumns } from "./preamble.ts";
import { turned } from "./turned.ts";
import { applyUnitColumn } from "./unit-columns.ts";

const MOST_ITEMS = 200_000;

/** Reads in two steps, since the scenario's time unit depends on what the demand column says. */
export class ItemsReader {
  readonly table: Table;
  readonly layout: Layout;
  readonly columns: Columns = {};
  /** Set where each row is a period, and not an item. */
  readonly down?: PeriodsDown;
  /** The user's settings, over those that stand above the header. */
  readonly settings: Record<string, string>;
  readonly currency?: string;
  private readonly inputs: Input[];
  private readonly amounts: Amounts[] = [];
  private readonly readings: Uses = new Map();

  constructor(
    source: Source,
    private readonly model: ModelDescription,
    joined: boolean,
    settings: Record<string, string> = {},
  ) {
    this.inputs = inputsOf(rowField(model));
    this.table = new Table(turned(source, this.inputs), listHeaderScore(this.inputs));
    this.layout = layoutOf(this.table, this.inputs, joined);
    const { table, layout } = this;
    const fields = this.fields();
    this.settings = this.settingsWith(settings);
    const numeric = [
      ...fields.filter(([, { field }]) => isNumeric(field)).map(([column]) => column),
      ...layout.periods.map(({ column }) => column),
    ];
    if (table.rows.length <= 2 * MOST_ITEMS) this.trim(numeric);
    const grouped =
      layout.periods.length > 0 && itemRows(table, layout.name, layout.labels, this.inputs.some(isForecast));
    this.checkCount();
    if (source.notes.failed) return;
    if (layout.down) this.down = readPeriodsDown(table, layout.down, layout.name);
    const lists = new Map(fields.filter(([, { field, byPeriod }]) => byPeriod ?? field.type === "list"));
    table.settleNumbers([...numeric, ...lists.keys()], (cell, column) => {
      const list = lists.get(column)?.field;
      if (list && (list.type === "list" || isListCell(cell))) return splitList(textOf(cell), list).flat();
      const input = layout.matches[column]?.input;
      return [input ? numberIn(cell, input) : cell];
    });
    this.readTexts(grouped ? grouped.names : undefined);
    for (const [column, input] of fields) {
      if (isNumeric(input.field))
        this.amounts.push(readAmounts(table, column, input, (index) => this.pathOf(index, input)));
      else
        this.columns[input.path] = table.rows.map((row, index) =>
          readCell(table, row, column, input, this.pathOf(index, input)),
        );
    }
    for (const unitColumn of layout.unitColumns) applyUnitColumn(table, unitColumn, this.amounts);
    checkGoodsUnits(table, this.amounts);
    this.currency = currencyOf(table, this.amounts, this.settings);
  }

  /** Each item's first row. */
  get rows(): number[] {
    const { table, down } = this;
    return down?.items.map(([first = 0]) => table.rows[first] ?? 0) ?? table.rows;
  }

  /** The period that the demand column names, or else the demand that is set for all items. */
  get demandUnit(): TimeUnit | undefined {
    if (this.down) return this.down.unit;
    const demands = this.amounts
      .filter(({ input }) => isDemand(input))
      .sort((a, b) => Number(a.input.path === "demand.sd") - Number(b.input.path === "demand.sd"));
    const units = demands.map((one) => this.table.chosen(this.table.choices.periods, one.column) ?? spanIn(one)?.unit);
    const shared = this.settings["defaults.demand"] ?? this.settings["defaults.demand.mean"];
    return demands.length > 0 ? units.find(Boolean) : splitUnit(shared).span?.unit;
  }

  readNumbers(clock: Clock): void {
    const scaled = toSingleUnits(this.table, this.amounts, Number(this.settings["defaults.packSize"]) || undefined);
    this.scaleLists([...scaled].find(([{ input }]) => input.path === "unitCost")?.[1][0]);
    const converted = this.amounts.map((amounts) => ({ amounts, read: inTimeUnit(this.table, amounts, clock) }));
    for (const { amounts, read } of converted) this.columns[amounts.input.path] = read[0];
    for (const { amounts, read } of converted) {
      const percent = amounts.cells.some((cell) => cell?.percent)
        ? placePercentages(this.table, amounts, this.columns, this.inputs)
        : "";
      this.readings.set(amounts.column, [
        amounts.input.path,
        [amounts.input.field.label, percent, scaled.get(amounts)?.[1], read[1]].filter(Boolean).join(", "),
      ]);
    }
    for (const { amounts, read } of converted.filter(({ amounts }) => amounts.lists.size > 0))
      this.columns[amounts.input.path] = Array.from(read[0], (value, index) => amounts.lists.get(index) ?? value);
    dropDerivedCosts(this.table, this.columns);
    gatherLists(this.columns, this.table.rows.length);
    if (this.down && !this.table.notes.failed) foldPeriods(this.table, this.columns, this.down, this.inputs);
  }

  describe(): TableRead {
    const { table, layout, readings } = this;
    const roles = new Map(
      this.fields().map(([column, { path, field }]) => [column, [path, field.label] as [string, string]]),
    );
    for (const { column } of layout.periods) roles.set(column, ["quantity", "A period's sales"]);
    for (const column of layout.down?.columns ?? []) roles.set(column, ["date", "The period"]);
    for (const { column, targets } of layout.unitColumns)
      roles.set(column, ["", `The unit of ${targets.map((target) => table.title(target)).join(" and ")}`]);
    if (layout.name !== undefined) roles.set(layout.name, ["name", "The item's name"]);
    for (const column of hasItems(this.model) ? layout.labels : []) roles.set(column, ["label", "Label"]);
    return table.describe(new Map([...roles, ...readings]));
  }

  /** What the table gives for all items, under what the user `said`. */
  private settingsWith(said: Record<string, string>): Record<string, string> {
    const { table, layout, model } = this;
    const shared = sharedInputs(model);
    const pathOf = (key: string) =>
      hasItems(model) && !shared.some(({ path }) => path === key) ? `defaults.${key}` : key;
    const settings = { ...said };
    const open = shared.filter(({ path }) => !(path in said));
    for (const [column, { path, field }, text] of readSharedColumns(table, layout.labels, open)) {
      settings[path] = text;
      layout.labels = layout.labels.filter((other) => other !== column);
      this.readings.set(column, ["", `${field.label}, for all items`]);
    }
    const isGiven = (key: string) => pathOf(key) in settings || this.fields().some(([, { path }]) => path === key);
    const above = Object.entries(readPreamble(table, [...shared, ...this.inputs], isGiven));
    return { ...Object.fromEntries(above.map(([key, text]) => [pathOf(key), text])), ...settings };
  }

  private fields(): [number, Input][] {
    const { matches, down } = this.layout;
    const inCell = (input: Input) => (down && input.field.element ? { ...input, field: input.field.element } : input);
    return matches.flatMap((match, column) => (match ? [[column, inCell(match.input)] as [number, Input]] : []));
  }

  /** A cell of price breaks is quoted as the unit cost is, and a list of demands as its header says. */
  private scaleLists(costFactors: number[] = []): void {
    (this.columns.priceBreaks as ({ unitCost: number }[] | null)[] | undefined)?.forEach((breaks, index) => {
      for (const one of breaks ?? []) one.unitCost = tidy(one.unitCost * (costFactors[index] ?? 1));
    });
    for (const [column, { path, field }] of this.fields().filter(([, input]) => isDemand(input))) {
      const { measure } = measureIn(`${this.table.headers[column]} ${this.table.units[column] ?? ""}`);
      if (!measure || field.type !== "list") continue;
      const factor = measure.times ?? (typeof measure.size === "number" ? measure.size : 1);
      for (const list of (this.columns[path] ?? []) as (number[] | null)[])
        list?.forEach((value, at) => (list[at] = tidy(value * factor)));
      const outcome = factor === 1 ? "but its figures are read as they stand" : `so it is multiplied by ${factor}`;
      this.table.notes.add(
        "warning",
        "bulk-unit",
        `${this.table.title(column)} mentions "${measure.text}", ${outcome}.`,
      );
    }
  }

  private pathOf(index: number, { path }: Input): string {
    return hasItems(this.model) ? `items.${index}.${path}` : path;
  }

  private trim(numeric: number[]): void {
    const { table, layout } = this;
    trim(table, { numeric, keys: [layout.name ?? [], layout.down?.columns.slice(-1) ?? []].flat() });
    const isLone = (row: number) => {
      const filled = table.columns.filter((column) => !isBlank(table.cell(row, column)));
      return filled.length === 1 && !numeric.includes(filled[0] ?? 0);
    };
    const headings =
      numeric.length > 0
        ? table.rows.filter((row) => !numeric.some((column) => isQuantity(table.cell(row, column))) && isLone(row))
        : [];
    if (headings.length < table.rows.length) table.drop(headings, "a heading", "warning");
    const own = [layout.name ?? [], numeric, this.fields().map(([column]) => column)].flat();
    const empty = table.rows.filter((row) => own.every((column) => isBlank(table.cell(row, column))));
    if (layout.name !== undefined && !layout.down && empty.length < table.rows.length)
      table.drop(empty, "a row with no item and no figures", "warning");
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

  private readTexts(filledDown?: string[]): void {
    const { table, layout, columns } = this;
    const { name } = layout;
    if (name !== undefined) {
      const names = filledDown ?? table.rows.map((row) => asName(table.text(row, name)));
      columns.name = names.map((text) => text || null);
      const seen = new Set<string>();
      const repeated = new Set(names.filter((text) => text && seen.size === seen.add(text).size));
      if (repeated.size && !this.down)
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
}
