// Sales in any layout, summed by item and period.

import { quote } from "../../messages.ts";
import { firstDayOf } from "../cells/calendar.ts";
import { splitGoods } from "../cells/goods.ts";
import { asName } from "../cells/names.ts";
import { readNumber } from "../cells/numbers.ts";
import { isNothing, readQuantity } from "../cells/quantity.ts";
import { converted, one, type TimeUnit } from "../cells/time.ts";
import { readHeader } from "../cells/words.ts";
import { indexesTo } from "../collections.ts";
import { isBlank, isShown, textOf } from "../files/sheet.ts";
import { counted, named } from "../notes.ts";
import { NO, YES } from "../schema/cell-words.ts";
import type { Recipe } from "../schema/recipe.ts";
import type { SalesRecords, Series } from "../schema/table.ts";
import type { Frame } from "./frame.ts";
import { axisFor, timesOf } from "./times.ts";

/** A column's counts: NaN for a gap, and `false` for what is no number. */
export function countsIn(table: Frame, column: number | undefined): (row: number) => number | false {
  const style = table.uses[column ?? -1]?.style;
  return table.each(column, (cell) => {
    const plain = readNumber(cell, style);
    if (typeof plain === "number" && !textOf(cell).includes("%")) return plain;
    // "4 kg" is 4, if the first figure is in kg too: grams cannot be added to it.
    const { rest, unit } = splitGoods(cell);
    const agrees = unit && unit === splitGoods(table.sample(column ?? -1, 1)[0]).unit;
    const read = readQuantity(agrees ? rest : cell, style);
    if (typeof read !== "string" && !read.percent) return read.value;
    return (isNothing(cell) || /^closed$/i.test(textOf(cell))) && NaN;
  });
}

/** The same, with an error for what is no number. */
export function amountsIn(table: Frame, column: number | undefined): (row: number) => number {
  const countAt = countsIn(table, column);
  return (row) => {
    const count = countAt(row);
    if (count === false) table.refuse("not-a-number", row, column ?? 0, "is not a number");
    return count === false ? NaN : count;
  };
}

/** How many units one of a line's quantity is. A workbook's format may show thousands, but its value is whole. */
export function sizesIn(table: Frame, { sizes }: Recipe, quantity: number | undefined): (row: number) => number {
  const known = new Map(sizes);
  const sizeAt = table.each(table.having("unit")[0], (cell) => known.get(textOf(cell).toUpperCase()) ?? 1);
  if (sizes?.every(([, size]) => size === 1)) return () => 1;
  const isScaled = table.each(quantity, (cell) => isShown(cell) && cell.scale !== undefined);
  return (row) => (isScaled(row) ? 1 : sizeAt(row));
}

export const aliasesAt = (table: Frame, row: number): Record<string, string> =>
  Object.fromEntries(table.having("alias").map((column) => [table.headers[column] ?? "", table.text(row, column)]));

/** One item's records as they come. Those of one period, and one price, become one. */
export class Tally {
  private readonly times: number[] = [];
  private readonly sold: number[] = [];
  private readonly outOfStock: number[] = [];
  private readonly prices: number[] = [];
  private isInOrder = true;

  constructor(
    private readonly name: string,
    private readonly labels: Record<string, string> = {},
  ) {}

  add(time: number, sold: number, outOfStock?: number, price?: number): void {
    const { times } = this;
    let at = times.length - 1;
    if (at >= 0 && times[at] === time && (price === undefined || this.prices[at] === price)) {
      // A period with one blank line still has its other lines.
      if (!Number.isNaN(sold)) this.sold[at] = (this.sold[at] || 0) + sold;
    } else {
      this.isInOrder &&= at < 0 || time >= Number(times[at]);
      at = times.push(time) - 1;
      this.sold.push(sold);
      if (price !== undefined) this.prices[at] = price;
    }
    if (outOfStock !== undefined) this.outOfStock[at] = Math.max(this.outOfStock[at] ?? 0, outOfStock);
  }

  finish(): Series {
    const { name, labels, times, sold, outOfStock, prices } = this;
    if (!this.isInOrder) {
      const sorted = new Tally(name, labels);
      for (const at of indexesTo(times.length).sort((a, b) => Number(times[a]) - Number(times[b])))
        sorted.add(times[at] || 0, sold[at] ?? NaN, outOfStock[at], prices[at]);
      sorted.isInOrder = true;
      return sorted.finish();
    }
    return {
      name,
      labels,
      times: new Int32Array(times),
      sold: new Float64Array(sold),
      ...(outOfStock.some(Boolean) && { outOfStock: Float64Array.from(times, (_, at) => outOfStock[at] ?? 0) }),
      ...(prices.length > 0 && { prices: new Float64Array(prices) }),
    };
  }
}

function closedRows(table: Frame): (row: number) => boolean {
  const [column] = table.having("closed");
  const isClosed = table.each(column, (cell) => YES.test(textOf(cell)) || /^closed$/i.test(textOf(cell)));
  const count = column === undefined ? 0 : table.rows.filter(isClosed).length;
  if (count) table.notes.add("info", "closed-days", `${count} rows are marked closed, and count as gaps.`);
  return isClosed;
}

/** The share of a line's period without stock. A count of days says that, and so does a percentage or a yes or no. */
function stockOutsIn(
  table: Frame,
  unit: TimeUnit | undefined,
  dated: boolean,
): (row: number, time: number) => number | undefined {
  const [column] = table.having("out-of-stock", "in-stock");
  if (column === undefined) return () => undefined;
  const { role, style, share } = table.uses[column] ?? {};
  const daysIn = (time: number) =>
    !unit ? NaN : dated ? firstDayOf(time + 1, unit) - firstDayOf(time, unit) : converted(1, 1, one(unit), "day");
  return (row, time) => {
    const text = table.text(row, column);
    const count = NO.test(text) ? 0 : YES.test(text) ? 1 : readNumber(table.cell(row, column), style);
    if (typeof count === "string")
      return isNothing(text) ? 0 : void table.refuse("not-a-number", row, column, "is not a number");
    const whole = text.includes("%") || !/\d/.test(text) ? 1 : share === "percent" ? 100 : share ? 1 : daysIn(time);
    const part = Math.min(1, Math.max(0, count / whole));
    if (Number.isNaN(part) && count > 0)
      table.refuse(
        "not-a-number",
        row,
        column,
        `counts days, but the length of a period is not known. Name it in the date's header, such as "Week"`,
      );
    return (role === "in-stock" ? 1 - part : part) || 0;
  };
}

function noteReturns(table: Frame, count: number): void {
  const text = `${counted(count, "return")} ${count === 1 ? "is" : "are"} netted against the sales of the same period.`;
  if (count) table.notes.add("info", "returns", text);
}

/** A log, and each item's newest row in it. Lines at different `prices` stay apart. */
export function readLines(table: Frame, recipe: Recipe, prices: boolean): [SalesRecords, number[]] {
  const [[item], quantities, [price], [returns]] = [
    table.having("item"),
    table.having("quantity"),
    prices ? table.having("price") : [],
    table.having("returns"),
  ];
  const { times, unit, dated } = timesOf(table, recipe.dates, false);
  const [nameAt, isClosed, isReturn] = [table.names(item), closedRows(table), new Uint8Array(table.grid.height)];
  for (const row of table.marked("return").keys()) isReturn[row] = 1;
  const [priceAt, returnsAt] = [amountsIn(table, price), amountsIn(table, returns)];
  const [soldAt, ...others] = quantities.map((column) => amountsIn(table, column));
  const sizeAt = sizesIn(table, recipe, quantities[0]);
  const outAt = stockOutsIn(table, unit ?? recipe.demandUnit, dated);
  const tallies = new Map<string, { tally: Tally; time: number; row: number }>();
  const closed = new Set<number>();
  let returnCount = 0;
  table.rows.forEach((row, at) => {
    const name = item === undefined ? "Sales" : nameAt(row);
    let newest = tallies.get(name);
    if (!newest) tallies.set(name, (newest = { tally: new Tally(name, aliasesAt(table, row)), time: -Infinity, row }));
    // Without dates, each of an item's lines is its next period.
    const time = recipe.dates ? (times[at] ?? NaN) : Math.max(0, newest.time) + 1;
    if (time >= newest.time) {
      newest.time = time;
      newest.row = row;
    }
    let sold = isClosed(row) ? NaN : (soldAt?.(row) ?? NaN);
    if (isClosed(row)) closed.add(time);
    else if (recipe.blankIsZero) sold ||= 0;
    for (const other of others) sold = (sold || 0) + (other(row) || 0);
    sold = isReturn[row] ? -Math.abs(sold) : Math.abs(sold);
    const back = returns === undefined ? 0 : Math.abs(returnsAt(row));
    if (sold < 0 || back) returnCount++;
    if (back) sold = (sold || 0) - back;
    newest.tally.add(
      time,
      sizeAt(row) * sold,
      outAt(row, time),
      price === undefined ? price : priceAt(row) / sizeAt(row),
    );
  });
  noteReturns(table, returnCount);
  const series = [...tallies.values()].map(({ tally }) => tally.finish());
  const newest = [...tallies.values()].map(({ row }) => row);
  return [{ layout: recipe.dates ? "lines" : "columns", unit, dated, series, closed: [...closed] }, newest];
}

/** A row for each date, and a column for each item. */
export function readColumns(table: Frame, recipe: Recipe): SalesRecords {
  const columns = table.having("quantity");
  const { times, unit, dated } = timesOf(table, recipe.dates, true);
  const isClosed = closedRows(table);
  const headers = columns.map((column) => asName(table.headers[column] || table.title(column)));
  const repeated = [...new Set(headers.filter((header, at) => headers.indexOf(header) < at))];
  const text = `These headers are repeated: ${named(repeated)}. Each column is kept as an item of its own.`;
  if (repeated.length) table.notes.warn("repeated-column", text);
  let returnCount = 0;
  const series = columns.map((column, at) => {
    const copy = repeated.length ? headers.slice(0, at + 1).filter((header) => header === headers[at]).length : 1;
    const [tally, soldAt] = [new Tally(`${headers[at]}${copy > 1 ? ` (${copy})` : ""}`), amountsIn(table, column)];
    table.rows.forEach((row, index) => {
      const sold = isClosed(row) ? NaN : soldAt(row);
      if (sold < 0) returnCount++;
      tally.add(times[index] ?? NaN, sold);
    });
    return tally.finish();
  });
  noteReturns(table, returnCount);
  const closed = times.filter((_, at) => isClosed(table.rows[at] ?? 0));
  return { layout: "columns", unit: unit ?? readHeader(headers[0] ?? "").span?.unit, dated, series, closed };
}

/** A row for each item, with the periods across. With a column of years, a row holds one year of an item's periods. */
export function readAcross(table: Frame, recipe: Recipe, rows = table.rows): SalesRecords {
  const { columns: [year] = [], reading = { order: "listed" } } = recipe.dates ?? {};
  const columns = table.having("quantity");
  const texts = columns.map((column) => table.uses[column]?.period ?? "");
  const axis = axisFor(texts, reading);
  columns.forEach((column, at) => {
    const text = `The header ${quote(table.headers[column] ?? "")} is not a period like the others.`;
    if (Number.isNaN(axis.times[at])) table.notes.refuse("not-a-date", text);
  });
  const inYear = { order: "ymd", counts: axis.unit, written: { unit: axis.unit, dated: true } } as const;
  const timesAt = table.each(year, (cell) =>
    year === undefined
      ? axis.times
      : axisFor(
          texts.map((text) => `${textOf(cell)} ${text}`),
          inYear,
        ).times,
  );
  const [nameAt, returned] = [table.names(table.having("item", "name")[0]), table.marked("return")];
  const readers = columns.map((column) => [column, amountsIn(table, column)] as const);
  const tallies = new Map<string, Tally>();
  let returnCount = 0;
  for (const row of rows) {
    const name = nameAt(row) || (year === undefined ? `Row ${row + 1}` : "Sales");
    const key = recipe.repeats?.as === "apart" ? String(row) : name;
    const [tally, times] = [tallies.get(key) ?? new Tally(name, aliasesAt(table, row)), timesAt(row)];
    tallies.set(key, tally);
    if (year !== undefined && times.some(Number.isNaN)) table.refuse("not-a-date", row, year, "is not a year");
    readers.forEach(([column, soldAt], at) => {
      const written = recipe.blankIsZero && isBlank(table.cell(row, column)) ? 0 : soldAt(row);
      const sold = returned.has(row) ? -Math.abs(written) : written;
      if (sold < 0) returnCount++;
      tally.add(times[at] ?? NaN, sold);
    });
  }
  noteReturns(table, returnCount);
  const dated = axis.dated || year !== undefined;
  const periodNames = dated ? undefined : axis.times.map((time, at): [number, string] => [time, texts[at] ?? ""]);
  const series = [...tallies.values()].map((tally) => tally.finish());
  return { layout: "across", unit: axis.unit, dated, series, closed: [], periodNames };
}
