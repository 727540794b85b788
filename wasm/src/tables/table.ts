// Finds the table in a sheet: its header, and the rows that hold data. Whatever is passed over is noted.

import { message, quote } from "../messages.ts";
import type { Message } from "../types/index.ts";
import { looksNumeric, markOf, readNumber, type DecimalMark, type NumberStyle } from "./numbers.ts";
import { columnLetters, isBlank, textOf, type Cell, type Sheet } from "./sheet.ts";

const HEADER_SEARCH = 50;
const MOST_MESSAGES = 200;
const TOTAL =
  /^(grand |sub-? ?)?(totals?|sum|summe|gesamt|totaal|totale|итого|合計|合计|总计)(?![\p{L}\d])[\s:()\w]{0,12}$/iu;

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: Cell[];
}

/** In lower case, with only letters and digits, and without a unit in brackets. */
export const simplify = (header: string): string =>
  header
    .slice(0, 200)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(?<=\S)\s*[([].*[)\]]/s, "")
    .replace(/[^\p{L}\d]/gu, "");

const filledIn = (cells: Cell[]) => cells.filter((cell) => !isBlank(cell));

export class Table {
  readonly headers: string[];
  readonly messages: Message[] = [];
  rows: Row[];
  private units: string[] = [];
  private styles = new Map<number, NumberStyle>();

  /** The header is the early row that `scoreOf` rates highest. */
  constructor(
    private readonly sheet: Sheet,
    scoreOf: (cells: Cell[]) => number,
  ) {
    const all = sheet.rows
      .map((cells, index) => ({ number: index + 1, cells }))
      .filter(({ cells }) => !cells.every(isBlank));
    const scores = all.slice(0, HEADER_SEARCH).map(({ cells }) => scoreOf(cells));
    const start = scores.indexOf(Math.max(...scores));
    this.headers = (all[start]?.cells ?? []).map(textOf);
    for (const row of all.slice(0, Math.max(start, 0))) this.skip(row, "a title");
    this.rows = all.slice(start + 1).filter((row) => {
      const repeated = row.cells.every((cell, column) => textOf(cell) === (this.headers[column] ?? ""));
      if (repeated && row.cells.length >= this.headers.length) return this.skip(row, "the header again");
      if (/^\|?[-=_:\s|+]+$/.test(row.cells.join("")) && row.cells.join("").length > 2 * row.cells.length)
        return this.skip(row, "a rule");
      return true;
    });
  }

  report(level: Message["level"], code: string, text: string, path = ""): void {
    const firstError = level === "error" && this.messages.every((said) => said.level !== "error");
    if (this.messages.length < MOST_MESSAGES || firstError) this.messages.push(message(level, code, text, path));
    else if (this.messages.length === MOST_MESSAGES)
      this.messages.push(message("info", "more-messages", "Further messages are left out."));
  }

  place(row: Row, column: number): string {
    return `Row ${row.number}, column ${columnLetters(column)}${this.headers[column] ? ` (${quote(this.headers[column])})` : ""}`;
  }

  /** Drops a row of units, totals and closing notes, and reports rows that have more cells than the header. */
  trim(numeric: number[]): void {
    const hasNumbers = (row: Row) => numeric.some((column) => looksNumeric(row.cells[column]));
    const [first] = this.rows;
    const units = first ? numeric.map((column) => textOf(first.cells[column])).filter(Boolean) : [];
    const isUnit = (text: string) => !/^(#|n\/?a$|tb[acd]$|\?|\W*\d)/i.test(text);
    const label = first?.cells.filter(
      (cell, column) =>
        !numeric.includes(column) && !/^([([].*[)\]]|units?|text|-|date|string|y.*d|d.*y|)$/i.test(textOf(cell)),
    );
    if (
      first &&
      this.rows.length > 1 &&
      !hasNumbers(first) &&
      units.length > 0 &&
      units.every(isUnit) &&
      label?.length === 0
    ) {
      this.units = first.cells.map(textOf);
      this.rows = this.rows.filter((row) => row !== first || this.skip(row, "a row of units"));
    }
    const isNote = (row: Row) => !hasNumbers(row) && filledIn(row.cells).length === 1 && !isBlank(row.cells[0]);
    const end = this.rows.findLastIndex((row) => !isNote(row));
    this.rows = this.rows.filter((row, index) => {
      const comment = textOf(row.cells[0]).startsWith("#") && !hasNumbers(row);
      return comment || (index > end && end >= 0) ? this.skip(row, "a note", "warning") : true;
    });
    this.rows = this.rows.filter((row, index) => !this.isTotal(row, index, numeric) || this.skip(row, "a total"));
    for (const row of this.sheet.delimiter ? this.rows : []) {
      if (row.cells.slice(this.headers.length).every(isBlank)) continue;
      this.report(
        "error",
        "extra-cells",
        `Row ${row.number} has more cells than the header. Put quotes around a cell that holds ${quote(this.sheet.delimiter ?? "")}.`,
      );
    }
  }

  /** Decides how each numeric column is written. `parts` splits a cell that holds several numbers. */
  settleNumbers(
    columns: number[],
    stated: DecimalMark | undefined,
    parts: (cell: Cell | undefined, column: number) => (Cell | undefined)[] = (cell) => [cell],
  ): void {
    const cellsOf = (column: number) => this.rows.flatMap(({ cells }) => parts(cells[column], column));
    const marks = columns.map((column) => markOf(cellsOf(column)));
    const shared = marks.includes(".") === marks.includes(",") ? undefined : marks.find(Boolean);
    columns.forEach((column, index) => {
      const style: NumberStyle = {
        stated,
        inferred: marks[index] ?? shared,
        pointByDefault: this.sheet.delimiter === ",",
      };
      if (/%|percent/i.test(`${this.headers[column]} ${this.units[column]}`)) {
        // A workbook stores 22% as 0.22, whatever its header says.
        const percent =
          this.sheet.delimiter !== undefined || cellsOf(column).some((cell) => typeof cell !== "number" || cell > 1);
        this.styles.set(column, { ...style, percent });
        if (percent)
          this.report("info", "percent", `The column ${quote(this.headers[column] ?? "")} is read as percentages.`);
      } else {
        this.styles.set(column, style);
      }
    });
  }

  /** `undefined`, with an error, unless the cell is surely a number. */
  number(row: Row, column: number, cell = row.cells[column], path = ""): number | undefined {
    const value = readNumber(cell, this.styles.get(column));
    if (typeof value === "number") return value;
    const subject = `${this.place(row, column)}: ${quote(textOf(cell))}`;
    if (value === "not-a-number") this.report("error", value, `${subject} is not a number.`, path);
    else if (!this.messages.some(({ code }) => code === "decimal-mark")) {
      this.report(
        "error",
        "decimal-mark",
        `${subject} could have a decimal mark or a thousands separator. Say which mark is the decimal one (--decimal point, or --decimal comma).`,
        path,
      );
    }
    return undefined;
  }

  noteUnused(columns: number[]): void {
    const filled = columns.filter(
      (column) => this.headers[column] || this.rows.some(({ cells }) => !isBlank(cells[column])),
    );
    const names = filled.map((column) => (this.headers[column] ? quote(this.headers[column]) : columnLetters(column)));
    if (names.length)
      this.report(
        "warning",
        "unused-columns",
        `Not used: ${names.length === 1 ? "the column" : "the columns"} ${names.join(", ")}.`,
      );
  }

  private skip(row: Row, reason: string, level: Message["level"] = "info"): false {
    this.report(
      level,
      "row-skipped",
      `Row ${row.number} (${quote(filledIn(row.cells).join(" "))}) is taken for ${reason}, and passed over.`,
    );
    return false;
  }

  /** An item may be called "Total", so the label alone is not enough: the row must also have gaps, or hold a sum. */
  private isTotal(row: Row, index: number, numeric: number[]): boolean {
    const labels = row.cells
      .filter((cell) => typeof cell === "string" && !looksNumeric(cell))
      .map(textOf)
      .filter(Boolean);
    const labelled = labels.some((label) => TOTAL.test(label));
    const above = this.rows[index - 1];
    const unlabelled =
      index > 1 && index === this.rows.length - 1 && isBlank(row.cells[0]) && !isBlank(above?.cells[0]);
    if (!above || !(labelled || unlabelled)) return false;
    const valueOf = (cell: Cell | undefined, inferred: DecimalMark) => Number(readNumber(cell, { inferred })) || 0;
    const isSum = (column: number, mark: DecimalMark) => {
      const sum = this.rows.slice(0, index).reduce((total, { cells }) => total + valueOf(cells[column], mark), 0);
      return sum !== 0 && Math.abs(sum - valueOf(row.cells[column], mark)) <= 1e-3 * Math.abs(sum);
    };
    const hasGaps = numeric.some((column) => isBlank(row.cells[column]) && !isBlank(above.cells[column]));
    return (labelled && hasGaps) || numeric.some((column) => isSum(column, ".") || isSum(column, ","));
  }
}
