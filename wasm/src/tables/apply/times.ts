// From the texts of dates and periods to places on a time axis.

import { axisOf, firstDayOf, type Axis } from "../cells/calendar.ts";
import { dateOf, dayOf, readStamp, readStamps, withoutTime, type Stamp } from "../cells/dates.ts";
import { isNothing } from "../cells/quantity.ts";
import { textOf, type Cell } from "../files/sheet.ts";
import { NO_DATE } from "../schema/cell-words.ts";
import type { Recipe, TimeReading } from "../schema/recipe.ts";
import type { Frame } from "./frame.ts";

const knownDays = new WeakMap<Cell[], string[]>();

/** A column's cells without their time of day. Lines of one day share one text. */
export function dayTexts(table: Frame, column: number): (row: number) => string {
  const { values, codes } = table.grid.columns[column] ?? { values: [], codes: [] as number[] };
  let texts = knownDays.get(values);
  if (!texts) {
    const shared = new Map<string, string>();
    texts = values.map((cell) => {
      const text = withoutTime(textOf(cell));
      return shared.get(text) ?? (shared.set(text, text), text);
    });
    knownDays.set(values, texts);
  }
  return (row) => texts[codes[row] ?? 0] ?? "";
}

/** The text of a row's date, which may be in parts such as a year and a month; or "" if it has none. */
export function dateTexts(table: Frame, columns: number[]): (row: number) => string {
  const last = dayTexts(table, columns.at(-1) ?? -1);
  const leading = columns.slice(0, -1);
  if (leading.length === 0) return last;
  return (row) =>
    last(row) && [...leading.map((column) => table.text(row, column)), last(row)].join(" ").replace(/^\d\d /, "20$&");
}

export function stampsOf(texts: string[], { order, counts }: TimeReading): (Stamp | undefined)[] {
  if (order === "listed" || order === "numbered") return [];
  if (order !== "years") return readStamps(texts, order, counts);
  return texts.map((text) => {
    const [, year, month] = /^(\d\d?)[-/.](0[1-9]|1[0-2])$/.exec(text) ?? [];
    return month ? { unit: "month", index: 12 * (Number(year) - 1) + Number(month), dated: false } : undefined;
  });
}

/** A time for each text, or NaN where it is no date like the others. */
export function axisFor(texts: string[], reading: TimeReading): Axis {
  const { order, counts, written, step, reversed } = reading;
  if (!written) {
    const sorted =
      order === "numbered" ? [...new Set(texts)].sort(new Intl.Collator("en", { numeric: true }).compare) : [];
    const places = new Map(sorted.map((text, at) => [text, at]));
    return { unit: counts, dated: false, times: texts.map((text, at) => (places.get(text) ?? at) + 1) };
  }
  const stamps = stampsOf(texts, reading);
  const fits = (stamp?: Stamp): stamp is Stamp => stamp?.unit === written.unit && stamp?.dated === written.dated;
  const axis = axisOf(stamps.filter(fits), step);
  if (reversed) axis.times.reverse();
  let next = 0;
  return { ...axis, times: stamps.map((stamp) => (fits(stamp) ? (axis.times[next++] ?? NaN) : NaN)) };
}

/** The texts that `timesOf` reads. With `rowEach`, a name that comes again, such as "Monday", is a later period. */
export function textsToRead(table: Frame, columns: number[], rowEach: boolean): string[] {
  const textAt = dateTexts(table, columns);
  if (rowEach) return table.rows.map(textAt);
  const distinct = new Set<string>();
  let last: string | undefined;
  for (const row of table.rows) if (textAt(row) !== last) distinct.add((last = textAt(row)));
  return [...distinct];
}

/** A time for each row. A date that cannot be read is an error. */
export function timesOf(table: Frame, dates: Recipe["dates"], rowEach: boolean): Axis {
  if (!dates?.columns.length) return { dated: false, times: table.rows.map((_, at) => at + 1) };
  const [textAt, texts] = [dateTexts(table, dates.columns), textsToRead(table, dates.columns, rowEach)];
  const axis = axisFor(texts, dates.reading);
  const timeOf = new Map(texts.map((text, at) => [text, axis.times[at] ?? NaN]));
  const times = rowEach ? axis.times : table.rows.map((row) => timeOf.get(textAt(row)) ?? NaN);
  (axis.times.some(Number.isNaN) ? table.rows : []).forEach((row, at) => {
    if (Number.isNaN(times[at]))
      table.refuse("not-a-date", row, dates.columns.at(-1) ?? 0, "is not a date like the others", "", textAt(row));
  });
  return { ...axis, times };
}

/** A column of single dates, as days since 1970. A week or a month stands for its last day, and NaN for no date. */
export function daysIn(table: Frame, column: number | undefined): (row: number) => number {
  const { order = "ymd", near = 0 } = table.uses[column ?? -1]?.days ?? {};
  return table.each(column, (cell) => {
    const text = withoutTime(textOf(cell));
    const stamp = isNothing(cell) || NO_DATE.test(text) ? undefined : readStamp(text, order);
    if (stamp?.dated && stamp.unit) return firstDayOf(stamp.index + 1, stamp.unit) - 1;
    if (!stamp?.yearless) return NaN;
    const [date, year] = [dateOf(stamp.index), dateOf(near).getUTCFullYear()];
    const days = [year - 1, year, year + 1].map((one) => dayOf(one, date.getUTCMonth() + 1, date.getUTCDate()));
    return days.sort((a, b) => Math.abs(a - near) - Math.abs(b - near))[0] ?? NaN;
  });
}
