// The table within a sheet: its headers, the rows that are still in it, and what has been done to them.

import { quote } from "../../messages.ts";
import { asName, plainText } from "../cells/names.ts";
import { cellAt, rowAt, type Grid } from "../files/grid.ts";
import { columnLetters, isBlank, textOf, type Cell } from "../files/sheet.ts";
import { listed, type Notes } from "../notes.ts";
import type { ColumnRecipe, RowStep } from "../schema/recipe.ts";

const SAMPLED = 200;
const MOST_ROWS_NAMED = 40;

const lastRows = new WeakMap<Grid, { header: number; rows: number[] }>();

/** The rows under the header that are not empty. Sniffing and applying share one list. */
function filledRows(grid: Grid, header: number): number[] {
  const last = lastRows.get(grid);
  if (last?.header === header) return last.rows;
  const isFilled = new Uint8Array(grid.height);
  for (const { values, codes } of grid.columns)
    for (let row = header + 1; row < grid.height; row++)
      if (!isFilled[row] && codes[row] && !isBlank(values[codes[row] ?? 0])) isFilled[row] = 1;
  const rows: number[] = [];
  for (let row = header + 1; row < grid.height; row++) if (isFilled[row]) rows.push(row);
  lastRows.set(grid, { header, rows });
  return rows;
}

export class Frame {
  readonly grid: Grid;
  readonly headers: string[];
  /** Indexes into the grid's rows. The list is replaced, and never changed in place. */
  rows: number[];
  readonly steps: RowStep[] = [];
  /** By column: how its figures were converted, in plain words. */
  readonly readings = new Map<number, string>();

  constructor(
    grid: Grid,
    readonly header: number,
    readonly uses: ColumnRecipe[],
    readonly notes: Notes,
  ) {
    this.grid = { ...grid, columns: [...grid.columns] };
    this.headers = uses.map((use) => use.header);
    this.rows = filledRows(grid, header);
  }

  get columns(): number[] {
    return [...this.headers.keys()];
  }

  having(...roles: string[]): number[] {
    return this.columns.filter((column) => roles.includes(this.uses[column]?.role ?? ""));
  }

  cell(row: number, column: number): Cell {
    return cellAt(this.grid, row, column);
  }

  text(row: number, column: number): string {
    return plainText(this.cell(row, column), this.grid.delimiter !== undefined);
  }

  /** A function of the row, which reads each different cell of the column only once. */
  each<Value>(column: number | undefined, read: (cell: Cell) => Value): (row: number) => Value {
    const { values, codes } = this.grid.columns[column ?? -1] ?? {};
    if (!values || !codes) {
      const blank = read(null);
      return () => blank;
    }
    const known = new Array<Value>(values.length);
    return (row) => {
      const code = codes[row] ?? 0;
      return (known[code] ??= read(values[code] ?? null));
    };
  }

  names(column: number | undefined): (row: number) => string {
    return this.each(column, (cell) => asName(plainText(cell, this.grid.delimiter !== undefined)));
  }

  /** The first cells that are filled in. */
  sample(column: number, count = SAMPLED): Cell[] {
    const cells: Cell[] = [];
    for (let at = 0; at < this.rows.length && cells.length < count; at++) {
      const cell = this.cell(this.rows[at] ?? 0, column);
      if (!isBlank(cell)) cells.push(cell);
    }
    return cells;
  }

  perform(step: RowStep): void {
    if (step.rows.length === 0) return;
    this.steps.push(step);
    if (step.action === "mark") return;
    const isMeant = new Uint8Array(this.grid.height);
    for (const row of step.rows) isMeant[row] = 1;
    if (step.action === "skip") {
      this.rows = this.rows.filter((row) => !isMeant[row]);
      return;
    }
    const old = this.grid.columns[step.column] ?? { values: [null], codes: new Uint32Array(this.grid.height) };
    const { values, codes } = {
      values: step.action === "name" ? [...old.values] : old.values,
      codes: old.codes.slice(),
    };
    if (step.action === "fill") {
      this.rows.forEach((row, at) => isMeant[row] && (codes[row] = codes[this.rows[at - 1] ?? -1] ?? 0));
    } else if (step.action === "share") {
      const keyAt = this.names(step.by);
      const known = new Map(step.rows.filter((row) => codes[row]).map((row) => [keyAt(row), codes[row]]));
      for (const row of step.rows) codes[row] ||= known.get(keyAt(row)) ?? 0;
    } else {
      const [names, textAt] = [new Map(step.names), this.names(step.from)];
      for (const row of step.rows) codes[row] = values.push(names.get(textAt(row)) ?? textAt(row)) - 1;
    }
    this.grid.columns[step.column] = { values, codes };
  }

  /** The rows that are marked so, each with the column that says it. */
  marked(as: string): Map<number, number | undefined> {
    const steps = this.steps.flatMap((step) => (step.action === "mark" && step.as === as ? step : []));
    return new Map(steps.flatMap(({ rows, column }) => rows.map((row) => [row, column] as const)));
  }

  title(column: number): string {
    return this.headers[column] ? quote(this.headers[column]) : `column ${columnLetters(column)}`;
  }

  place(row: number, column: number): string {
    return `Row ${row + 1}, column ${columnLetters(column)}${this.headers[column] ? ` (${this.title(column)})` : ""}`;
  }

  /** "Row 4 is", or "Rows 4, 9 are". */
  rowsText(rows: number[]): string {
    const [first = 0] = rows;
    const numbers = rows.map((row) => row + 1);
    if (rows.length > 1) return `Rows ${listed(numbers, MOST_ROWS_NAMED)} are`;
    return `Row ${first + 1} (${quote(rowAt(this.grid, first).map(textOf).filter(Boolean).join(" "))}) is`;
  }

  /** An error about one cell, or about a part of it. */
  refuse(code: string, row: number, column: number, fault: string, path = "", text = this.text(row, column)): void {
    this.notes.add("error", code, `${this.place(row, column)}: ${quote(text)} ${fault}.`, { path });
  }
}
