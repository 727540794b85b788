// A sheet while it is sniffed, and the recipe that grows from it.

import { Frame } from "../apply/frame.ts";
import { reshaped } from "../apply/reshape.ts";
import { measureIn } from "../cells/measure.ts";
import { isNothing, isQuantity } from "../cells/quantity.ts";
import { simplify } from "../cells/words.ts";
import { indexesTo } from "../collections.ts";
import { isUncalculated } from "../files/formulas.ts";
import { rowAt, type Grid } from "../files/grid.ts";
import { isBlank, textOf, type Cell } from "../files/sheet.ts";
import type { Choice, Doubt, Note, Notes } from "../notes.ts";
import type { Side, TableChoices } from "../schema/choices.ts";
import type { ColumnRecipe, Decision, Recipe } from "../schema/recipe.ts";
import { headerOf, type HeaderScore } from "./header.ts";

/** One sheet to read, with what the user said of it. */
export interface Subject {
  id: string;
  grid: Grid;
  choices: TableChoices;
  notes: Notes;
}

type ByColumn = "columns" | "periods" | "shares" | "measures";

export class Draft extends Frame {
  readonly id: string;
  readonly choices: TableChoices;
  /** The row just over the header, which may hold the years of a row of months. */
  readonly above: string[];
  /** The rows above the header, which `passOverTitles` accounts for. */
  readonly titles: number[];
  /** By column, from a row of units under the header. */
  units: string[] = [];
  /** All of the recipe but its kind, its columns, its rows and its decisions. */
  readonly recipe: Omit<Recipe, "kind" | "columns" | "decisions">;
  private readonly recorded: Decision[] = [];
  private readonly columnsByKey = new Map<string, number>();

  constructor(
    { id, grid: sheet, choices, notes }: Subject,
    readonly side: Side,
    scoreOf: HeaderScore,
    reshape?: Recipe["reshape"],
  ) {
    const grid = reshaped(sheet, reshape);
    const { start, own, joined, above, headers } = headerOf(grid, scoreOf, side === "list");
    super(
      grid,
      start,
      headers.map((header) => ({ header, role: "", basis: "sure" })),
      notes,
    );
    [this.id, this.choices, this.above] = [id, choices, above];
    this.recipe = { layout: "list", ...(reshape && { reshape }) };
    this.titles = indexesTo(joined ? start - 1 : start).filter((row) => !rowAt(grid, row).every(isBlank));
    if (joined) notes.add("info", "two-row-header", `Rows ${start} and ${start + 1} are read as one header.`);

    const lead = own.findIndex(Boolean);
    const startsAlike = this.each(lead, (cell) => textOf(cell) === own[lead]);
    const isHeader = (row: number) =>
      startsAlike(row) && own.every((header, column) => this.text(row, column) === header);
    const startsRule = this.each(lead, (cell) => /^[-=_|+]{2}/.test(textOf(cell)));
    const isRule = (row: number) => startsRule(row) && /^[-=_:\s|+]{3,}$/.test(rowAt(grid, row).map(textOf).join(""));
    this.drop(this.rows.filter(isHeader), "the header repeated", "warning");
    this.drop(this.rows.filter(isRule), "a rule");
    const hidden = (grid.hiddenRows ?? []).filter((row) => row > start && rowAt(grid, row).length > 0);
    if (hidden.length)
      notes.warn("hidden-rows", `${this.rowsText(hidden)} hidden in the workbook, but read with the rest.`);
  }

  /** The column's different cells, each with the first row that has it. */
  distinct(column: number): Map<Cell, number> {
    const { values, codes } = this.grid.columns[column] ?? { values: [], codes: [] as number[] };
    const [seen, cells] = [new Uint8Array(values.length), new Map<Cell, number>()];
    for (const row of this.rows) {
      const code = codes[row] ?? 0;
      if (code && !seen[code] && !cells.has(values[code] ?? null)) cells.set(values[code] ?? null, row);
      seen[code] = 1;
    }
    return cells;
  }

  isFilled(column: number): boolean {
    return this.sample(column, 1).length > 0;
  }

  holdsNumbers(column: number): boolean {
    return this.sample(column).some((cell) => isQuantity(cell) || isUncalculated(cell));
  }

  holdsWords(column: number): boolean {
    const cells = this.sample(column, 20).filter((cell) => !isNothing(cell));
    return cells.length > 0 && !cells.some(isQuantity);
  }

  keyOf(column: number): string {
    const header = this.headers[column] ?? "";
    return header && this.headers.indexOf(header) === column ? header : String(column);
  }

  columnCalled(key: string): number {
    const find = () => {
      const exact = this.headers.indexOf(key);
      if (exact >= 0 || /^\d+$/.test(key)) return exact >= 0 ? exact : Number(key);
      return this.headers.findIndex((header) => simplify(header) === simplify(key));
    };
    return this.columnsByKey.get(key) ?? this.columnsByKey.set(key, find()).get(key) ?? -1;
  }

  /** What the user said of a column. */
  chosen<Kind extends ByColumn>(kind: Kind, column: number): NonNullable<TableChoices[Kind]>[string] | undefined {
    const said = Object.entries(this.choices[kind] ?? {}).findLast(([key]) => this.columnCalled(key) === column);
    return said?.[1] as NonNullable<TableChoices[Kind]>[string] | undefined;
  }

  /** What the user said of the rows with that mark, if it is one of the `answers`. */
  said<Answer extends string>(mark: string, answers?: Record<Answer, string>): Answer | undefined {
    const said = Object.entries(this.choices.lines ?? {}).findLast(([key]) => key.toLowerCase() === mark.toLowerCase());
    return said && (!answers || Object.hasOwn(answers, said[1])) ? (said[1] as Answer) : undefined;
  }

  amend(column: number, more: Partial<ColumnRecipe>): void {
    Object.assign(this.uses[column] ?? {}, more);
  }

  use(column: number | undefined, role: string, more: Partial<ColumnRecipe> = {}): void {
    if (column !== undefined) this.amend(column, { role, ...more });
  }

  /** Makes a choice about this table. `choice` is a path within the table's own choices. */
  decide<Value extends string>(choice: Choice<Value>, doubt?: Doubt): Value | undefined {
    return this.notes.decide({ ...choice, table: this.id, choice: ["tables", this.id, ...choice.choice] }, doubt);
  }

  /** Asks what a column is, unless the user has said. It is read as the first of the `answers`. */
  doubtColumn(column: number, answers: [role: string, label: string][], doubt?: Doubt): void {
    if (this.chosen("columns", column) !== undefined) return;
    const [text, choice] = [`What is ${this.title(column)}?`, ["columns", this.keyOf(column)]];
    this.decide({ text, choice, answers, stated: undefined, guess: answers[0]?.[0] }, doubt);
    this.amend(column, { basis: "doubtful" });
  }

  /** Keeps a sure choice for next week's file, which may not show it. */
  record(choice: string[], value: string): void {
    this.recorded.push({ choice, value, basis: "sure" });
  }

  /** Takes rows out of the table, and says so. */
  drop(rows: number[], reason: string, level: Note["level"] = "info"): void {
    if (rows.length)
      this.notes.add(level, "row-skipped", `${this.rowsText(rows)} taken for ${reason}, and passed over.`);
    this.perform({ action: "skip", reason, rows });
  }

  /** Says which rows above the header are not `used`. One that speaks of thousands may bear on every figure. */
  passOverTitles(used: number[] = []): void {
    const rows = this.titles.filter((row) => !used.includes(row));
    const isScale = (cell: Cell) => /\D{4}/.test(textOf(cell)) && Number(measureIn(textOf(cell)).measure?.times) > 1;
    const scales = rows.filter((row) => rowAt(this.grid, row).some(isScale));
    if (rows.length)
      this.notes.add("info", "row-skipped", `${this.rowsText(rows)} taken for a title, and passed over.`);
    const text = "about thousands or millions, but only a column's own header or unit scales its figures.";
    if (scales.length) this.notes.warn("bulk-unit", `${this.rowsText(scales)} ${text}`);
  }

  /** Warns if a column that is read as a count of units is mostly written as `money` is. */
  doubtMoney(column: number, money: RegExp): void {
    const texts = this.sample(column).map(textOf);
    if (2 * texts.filter((text) => money.test(text)).length <= texts.length) return;
    const text = `${this.title(column)} looks like money, but is read as a number of units. If another column counts the units, say which.`;
    const role = this.uses[column]?.role ?? "";
    this.doubtColumn(
      column,
      [
        [role, "A number of units"],
        ["", "Not used"],
      ],
      { code: "money-as-units", text, option: `--column "Header=${role}"` },
    );
  }

  finish(kind: Recipe["kind"]): Recipe {
    const decisions = [...this.recorded];
    for (const { table, choice, taken, basis } of this.notes.questions)
      if (table === this.id && taken !== undefined) decisions.push({ choice: choice.slice(2), value: taken, basis });
    for (const column of this.columns) {
      const value = this.chosen("columns", column);
      if (value === undefined) continue;
      this.amend(column, { basis: "stated" });
      decisions.push({ choice: ["columns", this.keyOf(column)], value, basis: "stated" });
    }
    return { kind, ...this.recipe, columns: this.uses, decisions, rows: { header: this.header, steps: this.steps } };
  }
}
