// Sales as a file records them, before they are summed by period.

import { splitGoods } from "../cells/goods.ts";
import { readNumber } from "../cells/numbers.ts";
import { isNothing, readQuantity } from "../cells/quantity.ts";
import { textOf } from "../files/sheet.ts";
import type { Table, Uses } from "../table/table.ts";
import type { Axis } from "./calendar.ts";

export interface ItemRecords {
  name: string;
  /** From the other columns that name the item, such as its description. */
  labels: Record<string, string>;
  times: number[];
  /** Negative for a return, and NaN for a gap in the records. */
  sold: number[];
  prices?: number[];
}

export interface Records extends Pick<Axis, "unit" | "dated"> {
  /** Lines of item, date and quantity; a column for each item; or a row for each, with the periods across. */
  layout: "lines" | "columns" | "across";
  items: ItemRecords[];
  /** The times at which the shop was closed. */
  closed: Set<number>;
  uses: Uses;
}

/** NaN for a gap; and with an error, for what is no number. */
export function amountAt(table: Table, row: number, column: number): number {
  const cell = table.cell(row, column);
  const plain = readNumber(cell, table.styleOf(column));
  if (typeof plain === "number" && !textOf(cell).includes("%")) return plain;
  // "4 kg" is 4, if the first figure is in kg too: grams cannot be added to it.
  const { rest, unit } = splitGoods(cell);
  const agrees = unit && unit === splitGoods(table.sample(column, 1)[0]).unit;
  const read = readQuantity(agrees ? rest : cell, table.styleOf(column));
  if (typeof read !== "string" && !read.percent) return read.value;
  if (!isNothing(cell) && !/^closed$/i.test(textOf(cell)))
    table.refuseNumber(typeof read === "string" ? read : "not-a-number", row, column, cell);
  return NaN;
}

export const isClosed = (table: Table, row: number, column: number): boolean =>
  /^(1|true|yes|y|x|closed)$/i.test(table.text(row, column));

/** Whether each row is marked closed. */
export function closedRows(table: Table, column: number | undefined): boolean[] {
  const closed = table.rows.map((row) => column !== undefined && isClosed(table, row, column));
  const count = closed.filter(Boolean).length;
  if (count) table.notes.add("info", "closed-days", `${count} rows are marked closed, and count as gaps.`);
  return closed;
}
