// Finds the table in a sheet: its header, and the rows under it. Whatever is passed over is noted.

import { quote } from "../../messages.ts";
import { measureIn } from "../cells/measure.ts";
import type { NumberFault, NumberStyle } from "../cells/numbers.ts";
import { isQuantity } from "../cells/quantity.ts";
import { simplify } from "../cells/words.ts";
import type { TableChoices } from "../choices.ts";
import { columnLetters, isBlank, textOf, type Cell, type Sheet } from "../files/sheet.ts";
import { listed, type Note, type Notes } from "../notes.ts";
import { askDecimal, numberStyles, type Parts } from "./decimals.ts";
import { headerOf, type HeaderScore } from "./header.ts";
import { plainText } from "./names.ts";

const SAMPLED = 200;
const MOST_ROWS_NAMED = 40;

/** Which of the two files a table is, and so which choices are its own. */
export type Side = "list" | "sales";

export interface Source {
  file: string;
  sheet: Sheet;
  side: Side;
  choices: TableChoices;
  notes: Notes;
}

/** What became of a column, for the preview. */
export interface ColumnRead {
  /** Its key in the choices. */
  key: string;
  header: string;
  /** A field's path, a part of a sales history, "label", or "" if it is not used. */
  role: string;
  /** In plain words, with any conversion. */
  reading: string;
  sample: string[];
}

export interface TableRead {
  side: Side;
  file: string;
  columns: ColumnRead[];
  /** The keys in the choices that name one of these columns. */
  keysFound: string[];
}

export type Uses = Map<number, [role: string, reading: string]>;

export class Table {
  readonly sheet: Sheet;
  readonly side: Side;
  readonly choices: TableChoices;
  readonly notes: Notes;
  readonly headers: string[];
  /** The row just over the header, which may hold the years of a row of months. */
  readonly above: string[];
  /** The rows above the header, which `passOverTitles` accounts for. */
  readonly titles: number[] = [];
  /** By column, from a row of units under the header. */
  units: string[] = [];
  /** Indexes into the sheet's rows. */
  rows: number[] = [];
  private readonly file: string;
  private readonly styles = new Map<number, NumberStyle>();
  private readonly chosenColumns = new Map<string, number>();

  constructor(source: Source, scoreOf: HeaderScore) {
    ({ file: this.file, sheet: this.sheet, side: this.side, choices: this.choices, notes: this.notes } = source);
    const { rows, hiddenRows = [] } = this.sheet;
    const { start, own, joined, above, headers } = headerOf(this.sheet, scoreOf, this.side === "list");
    [this.above, this.headers] = [above, headers];
    if (joined) this.notes.add("info", "two-row-header", `Rows ${start} and ${start + 1} are read as one header.`);

    const [repeats, rules]: [number[], number[]] = [[], []];
    const lead = own.findIndex(Boolean);
    const repeatsHeader = (row: number) =>
      this.text(row, lead) === own[lead] && own.every((header, column) => this.text(row, column) === header);
    const isRule = (cells: Cell[]) =>
      /^[-=_|+]{2}/.test(textOf(cells[lead])) && /^[-=_:\s|+]{3,}$/.test(cells.map(textOf).join(""));
    rows.forEach((cells, row) => {
      if (row === start || (joined && row === start - 1) || cells.every(isBlank)) return;
      (row < start ? this.titles : repeatsHeader(row) ? repeats : isRule(cells) ? rules : this.rows).push(row);
    });
    this.passOver(repeats, "the header repeated", "warning");
    this.passOver(rules, "a rule");
    const hidden = hiddenRows.filter((row) => row > start && rows[row]?.length);
    if (hidden.length)
      this.notes.add(
        "warning",
        "hidden-rows",
        `${this.rowsText(hidden)} hidden in the workbook, but read with the rest.`,
      );
  }

  get columns(): number[] {
    return [...this.headers.keys()];
  }

  cell(row: number, column: number): Cell | undefined {
    return this.sheet.rows[row]?.[column];
  }

  text(row: number, column: number): string {
    return this.plain(this.cell(row, column));
  }

  /** The first cells that are filled in. */
  sample(column: number, count = SAMPLED): Cell[] {
    const cells: Cell[] = [];
    for (let at = 0; at < this.rows.length && cells.length < count; at++) {
      const cell = this.cell(this.rows[at] ?? 0, column) ?? null;
      if (!isBlank(cell)) cells.push(cell);
    }
    return cells;
  }

  holdsNumbers(column: number): boolean {
    return this.sample(column).some(isQuantity);
  }

  /** Warns if a column that is read as a count of units is mostly written as `money` is. */
  doubtMoney(column: number, money: RegExp): void {
    const texts = this.sample(column).map(textOf);
    if (2 * texts.filter((text) => money.test(text)).length <= texts.length) return;
    const text = `${this.title(column)} looks like money, but is read as a number of units. If another column counts the units, say which.`;
    this.notes.add("warning", "money-as-units", text, { option: "--column" });
  }

  title(column: number): string {
    return this.headers[column] ? quote(this.headers[column]) : `column ${columnLetters(column)}`;
  }

  place(row: number, column: number): string {
    return `Row ${row + 1}, column ${columnLetters(column)}${this.headers[column] ? ` (${this.title(column)})` : ""}`;
  }

  keyOf(column: number): string {
    const header = this.headers[column] ?? "";
    return header && this.headers.indexOf(header) === column ? header : String(column);
  }

  /** What the user said of a column, in one of the choices that go by column. */
  chosen<Value>(byKey: Record<string, Value> | undefined, column: number): Value | undefined {
    return Object.entries(byKey ?? {}).findLast(([key]) => this.columnCalled(key) === column)?.[1];
  }

  columnCalled(key: string): number {
    const find = () => {
      const exact = this.headers.indexOf(key);
      if (exact >= 0 || /^\d+$/.test(key)) return exact >= 0 ? exact : Number(key);
      return this.headers.findIndex((header) => simplify(header) === simplify(key));
    };
    return this.chosenColumns.get(key) ?? this.chosenColumns.set(key, find()).get(key) ?? -1;
  }

  /** `uses` has what became of the columns that are used. */
  describe(uses: Uses): TableRead {
    const filled = this.columns.filter(
      (column) => uses.has(column) || this.headers[column] || this.sample(column, 1).length > 0,
    );
    const columns = filled.map((column) => {
      const [role, reading] = uses.get(column) ?? ["", "Not used"];
      const header = this.headers[column] || `Column ${columnLetters(column)}`;
      const sample = this.rows.slice(0, 4).map((row) => this.text(row, column).slice(0, 60));
      return { key: this.keyOf(column), header, role, reading, sample };
    });
    const keys = Object.keys({
      ...this.choices.columns,
      ...this.choices.periods,
      ...this.choices.shares,
      ...this.choices.measures,
    });
    return {
      side: this.side,
      file: this.file,
      columns,
      keysFound: keys.filter((key) => this.columnCalled(key) in this.headers),
    };
  }

  /** Says which rows above the header are not `used`. One that speaks of thousands may bear on every figure. */
  passOverTitles(used: number[] = []): void {
    const rows = this.titles.filter((row) => !used.includes(row));
    const scales = rows.filter((row) =>
      this.sheet.rows[row]?.some(
        (cell) => /\D{4}/.test(textOf(cell)) && Number(measureIn(textOf(cell)).measure?.times) > 1,
      ),
    );
    this.passOver(rows, "a title");
    if (scales.length)
      this.notes.add(
        "warning",
        "bulk-unit",
        `${this.rowsText(scales)} about thousands or millions, but only a column's own header or unit scales its figures.`,
      );
  }

  /** Takes rows out of the table, and says so. */
  drop(rows: number[], reason: string, level: Note["level"] = "info"): void {
    if (rows.length === 0) return;
    const dropped = new Set(rows);
    this.rows = this.rows.filter((row) => !dropped.has(row));
    this.passOver(rows, reason, level);
  }

  /** Decides how each numeric column is written. */
  settleNumbers(columns: number[], parts?: Parts): void {
    for (const [column, style] of numberStyles(this, columns, parts)) this.styles.set(column, style);
  }

  styleOf(column: number): NumberStyle {
    return this.styles.get(column) ?? {};
  }

  refuseNumber(fault: NumberFault, row: number, column: number, cell: Cell | undefined, path = ""): void {
    const subject = `${this.place(row, column)}: ${quote(textOf(cell))}`;
    if (fault === "in-doubt") askDecimal(this, subject);
    else this.notes.add("error", fault, `${subject} is not a number.`, { path });
  }

  /** "Row 4 is", or "Rows 4, 9 are". */
  rowsText(rows: number[]): string {
    const [first = 0] = rows;
    if (rows.length > 1)
      return `Rows ${listed(
        rows.map((row) => row + 1),
        MOST_ROWS_NAMED,
      )} are`;
    return `Row ${first + 1} (${quote((this.sheet.rows[first] ?? []).map(textOf).filter(Boolean).join(" "))}) is`;
  }

  private plain(cell: Cell | undefined): string {
    return plainText(cell, this.sheet.delimiter !== undefined);
  }

  private passOver(rows: number[], reason: string, level: Note["level"] = "info"): void {
    if (rows.length)
      this.notes.add(level, "row-skipped", `${this.rowsText(rows)} taken for ${reason}, and passed over.`);
  }
}
