// Which columns give a row's date: one whole date, or its parts, such as a year and a month.

import { daysIn, dayTexts, textsToRead } from "../apply/times.ts";
import { clockDay } from "../cells/calendar.ts";
import { DATE_ORDERS, dateOf, readStamp, type Stamp } from "../cells/dates.ts";
import { isNothing } from "../cells/quantity.ts";
import { isLonger, timeUnitOf, type TimeUnit } from "../cells/time.ts";
import { wordsOf } from "../cells/words.ts";
import { medianOf } from "../collections.ts";
import { textOf } from "../files/sheet.ts";
import { named } from "../notes.ts";
import { NO_DATE } from "../schema/cell-words.ts";
import type { Draft } from "./draft.ts";
import { sniffOrder, sniffTimes } from "./timeline.ts";

export interface DateColumns {
  /** The longest unit first. */
  columns: number[];
  /** What the last of them counts. */
  unit?: TimeUnit;
  /** False for parts that make no date, such as a week and a weekday. */
  calendar: boolean;
}

/** What a date column's bare numbers count. "Year and week" counts weeks. */
export function unitOfDates(header: string): TimeUnit | undefined {
  const units = wordsOf(header).flatMap((word) => (word === "kw" ? "week" : (timeUnitOf(word) ?? [])));
  return units.find((unit) => unit !== "year") ?? units[0];
}

/** A typical stamp of the column, if most of its cells are stamps. */
export function typicalStamp(table: Draft, column: number): Stamp | undefined {
  const unit = unitOfDates(table.headers[column] ?? "");
  const stamps = table.sample(column, 20).map((cell) => {
    const readings = DATE_ORDERS.flatMap((order) => readStamp(textOf(cell), order, unit) ?? []);
    return readings.find(({ dated }) => dated) ?? readings[0];
  });
  const read = stamps.filter((stamp) => stamp !== undefined);
  return 2 * read.length > stamps.length ? read[read.length >> 1] : undefined;
}

/** Of the `candidates`, which come best first. */
export function dateColumnsIn(table: Draft, candidates: number[]): DateColumns {
  const all = candidates.filter((column) => table.sample(column, 1).length > 0);
  const chosen = all.filter((column) => table.chosen("columns", column) === "date");
  const found = (chosen.length ? chosen : all).map((column) => ({
    column,
    unit: unitOfDates(table.headers[column] ?? ""),
    stamp: typicalStamp(table, column),
  }));
  const taking = (parts: ((typeof found)[number] | undefined)[], calendar = true): DateColumns => ({
    columns: parts.flatMap((part) => part?.column ?? []),
    unit: parts.findLast(Boolean)?.unit,
    calendar,
  });
  const [whole] = found
    .filter(({ stamp }) => stamp?.dated && stamp.unit !== "year")
    .sort(
      (a, b) =>
        Number(isLonger(a.stamp?.unit ?? "day", b.stamp?.unit ?? "day")) -
        Number(isLonger(b.stamp?.unit ?? "day", a.stamp?.unit ?? "day")),
    );
  if (whole) return taking([whole]);
  const part = (unit: TimeUnit) => found.find((one) => one.stamp && (one.stamp.unit ?? one.unit) === unit);
  const [year, month, day] = [part("year"), part("month"), part("day")];
  if (year && month && day) return taking([year, month, day]);
  const others = found.filter(({ stamp, column }) => stamp || !/time/i.test(table.headers[column] ?? ""));
  const finest = part("week") ?? month ?? part("quarter");
  if (year && finest && !others.some(({ unit }) => unit === "day")) return taking([year, finest]);
  if (day?.stamp?.yearless) return taking([day]);
  return others.length > 1
    ? {
        ...taking(
          others.toSorted((a, b) => Number(b === year) - Number(a === year)),
          false,
        ),
        unit: undefined,
      }
    : taking(others);
}

/** A year or a month may be named only where it changes. */
export function fillLeadingParts(table: Draft, { columns }: DateColumns): void {
  for (const column of columns.slice(0, -1))
    table.perform({ action: "fill", column, rows: table.rows.filter((row) => !table.text(row, column)) });
}

/** The texts that stand for no date, as 1970-01-01 does, and the one or two that lie years from all the others. */
function strayDates(texts: string[]): string[] {
  const yearOf = (text: string) => {
    const stamp = DATE_ORDERS.map((order) => readStamp(text, order)).find((one) => one?.dated && one.unit === "day");
    return stamp ? dateOf(stamp.index).getUTCFullYear() : NaN;
  };
  const years = texts.map(yearOf);
  const real = years.filter((year, at) => year && !NO_DATE.test(texts[at] ?? "")).sort();
  const middle = medianOf(real);
  if (middle === undefined) return [];
  const [all, now] = [new Set(real), dateOf(clockDay()).getUTCFullYear()];
  let [first, last] = [middle, middle];
  while ([1, 2, 3].some((gap) => all.has(first - gap))) first--;
  while ([1, 2, 3].some((gap) => all.has(last + gap) && (gap === 1 || last + gap <= now))) last++;
  const isFar = (year = NaN) => !(year >= first - 1 && year <= last + 1);
  const far = real.filter(isFar).length;
  const isFew = far <= Math.max(1, 0.01 * real.length) && real.length - far >= 3 * (last - first + 1);
  return texts.filter((text, at) => isFar(years[at]) && (NO_DATE.test(text) || (isFew && years[at])));
}

/** Such a date would stretch the axis by years, or make every item look dead. */
export function dropPlaceholders(table: Draft, { columns }: DateColumns): void {
  const [column, other] = columns;
  if (column === undefined || other !== undefined) return;
  const odd = new Set(strayDates(textsToRead(table, columns, false).filter(Boolean)));
  if (odd.size === 0) return;
  const textAt = dayTexts(table, column);
  const rows = table.rows.filter((row) => odd.has(textAt(row)));
  table.notes.warn(
    "placeholder-date",
    `${table.rowsText(rows)} dated ${named([...odd])}, which is far from all the other dates, and left out.`,
  );
  table.perform({ action: "skip", reason: "a line with no date", rows });
}

/** Takes the columns as the rows' dates. With `rowEach`, each row is a period of its own. */
export function useDates(
  table: Draft,
  { columns, unit, calendar }: DateColumns,
  rowEach: boolean,
  period?: TimeUnit,
): void {
  if (columns.length === 0) return;
  for (const column of columns) table.use(column, "date", { label: undefined });
  const texts = textsToRead(table, columns, rowEach);
  // Numbers, such as a year and its thirteen periods, have an order of their own.
  const order = texts.every((text) => /^[\d ]+$/.test(text)) ? "numbered" : "listed";
  table.recipe.dates = { columns, reading: calendar ? sniffTimes(table, texts, { unit, period }) : { order } };
  const titles = columns.map((column) => table.title(column)).join(" and ");
  const taken = order === "numbered" ? "the order of their numbers" : "the file's order";
  if (!calendar) table.notes.add("info", "not-dates", `${titles} make no date, so the periods are taken in ${taken}.`);
}

/** Takes the columns as single dates, such as due dates. All of a table's dates are written in one order. */
export function useDays(table: Draft, columns: number[], near: number): void {
  const textsOf = (column: number) =>
    textsToRead(table, [column], false).filter((text) => /\d/.test(text) && !NO_DATE.test(text));
  const order = sniffOrder(table, columns.flatMap(textsOf));
  for (const column of columns) {
    // "Mar 27" is a month where it is an expiry, and otherwise a day.
    const isShort = textsOf(column).some((text) => DATE_ORDERS.some((one) => readStamp(text, one)?.yearless));
    const own = !isShort ? order : table.uses[column]?.role === "expiry" ? "ymd" : order === "ymd" ? "dmy" : order;
    table.amend(column, { days: { order: own, near } });
    const dayAt = daysIn(table, column);
    const odd = [...table.distinct(column)].filter(([cell, row]) => Number.isNaN(dayAt(row)) && !isNothing(cell));
    const text = `Under ${table.title(column)}, these are taken for no date: ${named(odd.map(([cell]) => textOf(cell)))}.`;
    if (odd.length) table.notes.warn("no-value", text);
  }
}
