// Which columns give a row's date: one whole date, or its parts, such as a year and a month.

import { quote } from "../../messages.ts";
import { withoutTime } from "../cells/dates.ts";
import { isLonger, type TimeUnit } from "../cells/time.ts";
import type { Table } from "../table/table.ts";
import type { Axis } from "./calendar.ts";
import { typicalStamp, unitOfDates, type Roles } from "./roles.ts";
import { readTimeline } from "./timeline.ts";

export interface DateColumns {
  /** The longest unit first. */
  columns: number[];
  /** What the last of them counts. */
  unit?: TimeUnit;
  /** False for parts that make no date, such as a week and a weekday. */
  calendar: boolean;
}

export function dateColumnsIn(table: Table, roles: Roles): DateColumns {
  const all = roles.all("date").filter((column) => table.sample(column, 1).length > 0);
  const chosen = all.filter((column) => roles.rankOf(column) < 0);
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

/** The text of each row's date, or "" if it has none. A year or a month may be named only where it changes. */
export function dateTexts(table: Table, { columns, calendar }: DateColumns): string[] {
  const last = columns.at(-1) ?? -1;
  const leading = columns.slice(0, -1);
  const held = leading.map(() => "");
  let previous = "";
  return table.rows.map((row) => {
    const own = withoutTime(table.text(row, last));
    // Lines of one day share one text.
    if (leading.length === 0) return own === previous ? previous : (previous = own);
    leading.forEach((column, at) => (held[at] = table.text(row, column) || (held[at] ?? "")));
    const text = own && `${held.join(" ")} ${own}`;
    return calendar ? text.replace(/^\d\d /, "20$&") : text;
  });
}

export interface TimesOptions {
  period?: TimeUnit;
  /** Each row is a period, so a name that comes again, such as "Monday", is a later one. */
  rowEach: boolean;
}

/** A time for each row. A date that cannot be read is an error. */
export function readTimes(table: Table, dates: DateColumns, texts: string[], { period, rowEach }: TimesOptions): Axis {
  if (dates.columns.length === 0) return { dated: false, times: texts.map((_, at) => at + 1) };
  const distinct = rowEach ? texts : [...new Set(texts)];
  let axis: Axis;
  if (dates.calendar) axis = readTimeline(table, distinct, { unit: dates.unit, period });
  else {
    // Numbers, such as a year and its thirteen periods, have an order of their own.
    const numbered = distinct.every((text) => /^[\d ]+$/.test(text));
    const sorted = numbered ? [...new Set(distinct)].sort(new Intl.Collator("en", { numeric: true }).compare) : [];
    const places = new Map(sorted.map((text, at) => [text, at]));
    const titles = dates.columns.map((column) => table.title(column)).join(" and ");
    table.notes.add(
      "info",
      "not-dates",
      `${titles} make no date, so the periods are taken in ${numbered ? "the order of their numbers" : "the file's order"}.`,
    );
    axis = { dated: false, times: distinct.map((text, at) => (places.get(text) ?? at) + 1) };
  }
  const timeOf = new Map(distinct.map((text, at) => [text, axis.times[at] ?? NaN]));
  const times = rowEach ? axis.times : texts.map((text) => timeOf.get(text) ?? NaN);
  times.forEach((time, at) => {
    if (!Number.isNaN(time)) return;
    const place = table.place(table.rows[at] ?? 0, dates.columns.at(-1) ?? 0);
    table.notes.add("error", "not-a-date", `${place}: ${quote(texts[at] ?? "")} is not a date like the others.`);
  });
  return { ...axis, times };
}
