// What a sheet becomes. It holds only JSON values and typed arrays, so it can be stored and joined without its file.

import type { Columns } from "../../types/index.ts";
import type { TimeUnit } from "../cells/time.ts";
import type { Recipe } from "./recipe.ts";

/** The rows of a list. A code may still have several, since what is free of them depends on today's date. */
export interface ItemRows {
  /** As a spreadsheet numbers them. */
  rowNumbers: number[];
  /** By a field's path, by `labels.NAME`, or by one of the vocabulary's roles. Dates are days since 1970. */
  columns: Columns;
  /** By path: the time unit that a column is in. `mixed` is set if its cells named several. */
  timeUnits: Record<string, { unit: TimeUnit; title: string; mixed?: boolean }>;
  /** For a forecast with a row for each period. */
  periodNames?: string[];
}

/** One item's net sales, in order of time. */
export interface Series {
  name: string;
  /** From the other columns that name the item, such as its description. */
  labels: Record<string, string>;
  /** Periods since the start of 1970 if the sales are dated. Each comes once, unless prices are kept. */
  times: Int32Array;
  /** Negative where returns exceed sales, and NaN for a gap in the records. */
  sold: Float64Array;
  /** The share of each of those periods in which nothing could be sold. */
  outOfStock?: Float64Array;
  /** Only for a fit against price. */
  prices?: Float64Array;
}

export interface SalesRecords {
  /** In a log, a period with no line sold nothing. In a grid, it is a gap. */
  layout: "lines" | "columns" | "across";
  /** Absent where periods are only counted. */
  unit?: TimeUnit;
  /** Whether a time is a place in the calendar. */
  dated: boolean;
  series: Series[];
  /** The times at which the shop was closed, or that no file covers. */
  closed: number[];
  /** What the file calls periods that have no date. */
  periodNames?: [number, string][];
}

/** What is still to come of one line of a purchase order. */
export interface OpenOrder {
  name: string;
  labels: Record<string, string>;
  quantity: number;
  /** Days since 1970. */
  due?: number;
  placed?: number;
  /** The order's number. */
  reference?: string;
}

/** One sheet may give both items and sales, as a list with its months across does. */
export interface Table {
  /** The file's name, and in a workbook the sheet's. */
  id: string;
  recipe: Recipe;
  items?: ItemRows;
  sales?: SalesRecords;
  orders?: OpenOrder[];
}
