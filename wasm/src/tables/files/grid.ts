// A sheet as it was read. A log repeats its items, dates and quantities, so a column holds each different cell once.

import { InputError } from "../../messages.ts";
import type { Cell } from "./sheet.ts";

/** The cell of a row is `values[codes[row]]`, and `values[0]` is the blank. */
export interface GridColumn {
  /**
   * Once a column of a text file has had over 65,536 different cells, later ones may be listed more than once, and
   * time stamps lose their time of day. No plan depends on it, and it would take most of a long log's memory.
   */
  values: Cell[];
  codes: Uint32Array;
}

export interface Grid {
  name: string;
  /** Row 1 of the file is row 0, blank rows included, so that messages can name the row. */
  height: number;
  columns: GridColumn[];
  /** Absent for a workbook or a web page. */
  delimiter?: string;
  hiddenRows?: number[];
  /** For a text file: how many cells each of the first 200 rows has, empty ones included. */
  widths?: number[];
}

export type GridFacts = Partial<Omit<Grid, "height" | "columns">>;

const MOST_ROWS = 5_000_000;
const MOST_CELLS = 50_000_000;

export function cellAt({ columns }: Grid, row: number, column: number): Cell {
  const found = columns[column];
  return found?.values[found.codes[row] ?? 0] ?? null;
}

/** Without the blanks at its end. */
export function rowAt(grid: Grid, row: number): Cell[] {
  const width = grid.columns.findLastIndex(({ codes }) => codes[row]) + 1;
  return Array.from({ length: width }, (_, column) => cellAt(grid, row, column));
}

export const rowsIn = (grid: Grid): Cell[][] => Array.from({ length: grid.height }, (_, row) => rowAt(grid, row));

export function checkGridSize(height: number, width: number): void {
  if (height > MOST_ROWS) throw new InputError("too-large", "The file has over 5,000,000 rows.");
  if (height * width > MOST_CELLS) throw new InputError("too-large", "A sheet has over 50,000,000 cells.");
}

class ColumnBuilder {
  readonly values: Cell[] = [null];
  codes = new Uint32Array(0);
  private readonly index = new Map<Cell, number>();

  set(row: number, cell: Cell): void {
    if (row >= this.codes.length) this.resize(2 * row + 1);
    const known = this.index.get(cell);
    if (known === undefined) this.index.set(cell, this.values.length);
    this.codes[row] = known ?? this.values.push(cell) - 1;
  }

  resize(length: number): void {
    const before = this.codes;
    this.codes = new Uint32Array(length);
    this.codes.set(before.subarray(0, length));
  }
}

/** Takes cells in any order. */
export class GridBuilder {
  height = 0;
  private readonly columns: ColumnBuilder[] = [];

  set(row: number, column: number, cell: Cell): void {
    if (cell === null || cell === "") return;
    if (row >= this.height || column >= this.columns.length) this.reach(row, column);
    this.columns[column]?.set(row, cell);
  }

  get(row: number, column: number): Cell {
    const found = this.columns[column];
    return found?.values[found.codes[row] ?? 0] ?? null;
  }

  isFilled(row: number): boolean {
    return this.columns.some(({ codes }) => codes[row]);
  }

  finish(facts: GridFacts = {}): Grid {
    for (const column of this.columns) column.resize(this.height);
    const columns = this.columns.map(({ values, codes }) => ({ values, codes }));
    return { name: "", ...facts, height: this.height, columns };
  }

  private reach(row: number, column: number): void {
    this.height = Math.max(this.height, row + 1);
    checkGridSize(this.height, Math.max(this.columns.length, column + 1));
    while (this.columns.length <= column) this.columns.push(new ColumnBuilder());
  }
}

export function gridOf(rows: Cell[][], facts?: GridFacts): Grid {
  const builder = new GridBuilder();
  rows.forEach((cells, row) => cells.forEach((cell, column) => builder.set(row, column, cell)));
  return builder.finish(facts);
}
