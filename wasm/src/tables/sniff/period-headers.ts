// Headers that are periods: a row for each item, with its sales across.

import { axisFor } from "../apply/times.ts";
import { gapsBetween } from "../cells/calendar.ts";
import { DATE_ORDERS, WEEKDAY, readStamp, type Stamp } from "../cells/dates.ts";
import { timeUnitOf, type TimeUnit } from "../cells/time.ts";
import { canonical, headerWords } from "../cells/words.ts";
import { named } from "../notes.ts";
import type { Draft } from "./draft.ts";
import { meansQuantity, salesRoleOf } from "./sales-columns.ts";
import { sniffTimes } from "./timeline.ts";

export interface PeriodHeader {
  column: number;
  /** The header without words such as "sales". */
  text: string;
  stamp: Stamp;
  /** Those words, which tell "Jan units" from "Jan forecast". */
  family: string;
}

function periodIn(header: string, column: number): PeriodHeader | undefined {
  if (header.length > 60) return undefined;
  const family: string[] = [];
  const text = header
    // R puts an X before a header that starts with a digit.
    .replace(/^X(?=(19|20)\d\d\D\d)/, "")
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .replace(/\p{L}+/gu, (word) => {
      const words = headerWords(word);
      const idle =
        /^sum$/i.test(word) ||
        (meansQuantity(words) && canonical(words)[0] !== "number" && word.toLowerCase() !== "total");
      if (idle) family.push(word.toLowerCase());
      return idle ? "" : word;
    })
    .replace(/^[^\p{L}\d]+|[^\p{L}\d]+$/gu, "");
  // "12 months" is a span of time, and "Month 12" a period.
  const [, unit] = /^\d{1,3}\W*(\p{L}+)$/u.exec(text) ?? [];
  if ((unit && timeUnitOf(unit, true)) || /[%\p{Sc}]/u.test(header)) return undefined;
  const readings = DATE_ORDERS.flatMap((order) => readStamp(text, order) ?? []);
  const stamp = readings.find(({ dated }) => dated) ?? readings[0];
  return stamp && { column, text, stamp, family: family.join(" ") };
}

const WEEK = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

/** "Mon" to "Sun" are numbered days, unless a column says which week each row is. */
function weekdaysIn(headers: string[]): PeriodHeader[] {
  const days = headers.flatMap((header, column) => (WEEKDAY.test(header.toLowerCase()) ? column : []));
  if (days.length < 3 || headers.some((header) => salesRoleOf(header) === "date")) return [];
  let index = -1;
  return days.map((column) => {
    const weekday = WEEK.indexOf(headers[column]?.slice(0, 3).toLowerCase() ?? "");
    do index++;
    while (index % 7 !== weekday);
    return { column, text: `Day ${index + 1}`, stamp: { unit: "day", index: index + 1, dated: false }, family: "" };
  });
}

/** The largest set of like headers that are periods. Bare numbers must count up, or they are item codes. */
export function periodsAcross(headers: string[]): PeriodHeader[] {
  const sets = new Map<string, PeriodHeader[]>();
  for (const period of headers.map(periodIn)) {
    if (!period) continue;
    // "Mar-25" may be a day or a month, which only the whole set can tell.
    const isShort =
      (/^(\p{L}{3,}\W*\d\d?|\d\d?\W*\p{L}{3,}|\d\d?\W\d\d?)$/u.test(period.text) ||
        readStamp(period.text, "dmy")?.yearless) &&
      period.stamp.unit !== "week";
    const key = `${period.family}|${isShort ? "short" : period.stamp.unit}`;
    sets
      .set(key, sets.get(key) ?? [])
      .get(key)
      ?.push(period);
  }
  const isRun = (set: PeriodHeader[]) => {
    if (!set.every(({ text }) => /^\d{1,5}$/.test(text))) return set.length >= 2;
    const steps = gapsBetween(set.map(({ text }) => Number(text)));
    const regular = steps.filter(
      (step) => Math.abs(step) === 1 || (set[0]?.stamp.unit === "day" && [7, 28, 29, 30, 31].includes(step)),
    );
    return (
      set.length >= (set[0]?.stamp.dated ? 2 : 3) &&
      regular.length >= 0.8 * steps.length &&
      (set[0]?.stamp.dated || Number(set[0]?.text) <= 53)
    );
  };
  const worth = (set: PeriodHeader[]) =>
    set.length * (set[0]?.family.includes("forecast") ? 0.01 : /unit|q/.test(set[0]?.family ?? "") ? 1.01 : 1);
  return [...sets.values()].filter(isRun).sort((a, b) => worth(b) - worth(a))[0] ?? weekdaysIn(headers);
}

/** The table's period columns, less those that the user took for something else. */
export function acrossIn(table: Draft): PeriodHeader[] {
  const isFree = (column: number) => ["quantity", undefined].includes(table.chosen("columns", column));
  return periodsAcross(table.headers).filter(({ column }) => isFree(column));
}

/** Takes the columns as periods. With a column of years, a row holds one `year` of them. */
export function usePeriods(
  table: Draft,
  periods: PeriodHeader[],
  period: TimeUnit | undefined,
  year?: number,
): TimeUnit | undefined {
  // A year above the first of its months stands for them all.
  const yearOver = (column: number) =>
    table.above.slice(0, column + 1).findLast((text) => /^(FY ?)?(19|20)\d\d$/.test(text));
  const hasYears = periods.every(
    ({ column, stamp }) => !stamp.dated && !stamp.yearless && stamp.unit && yearOver(column),
  );
  const texts = periods.map(({ column, text }) => (hasYears ? `${yearOver(column)} ${text}` : text));
  const reading = sniffTimes(table, texts, { period });
  const axis = axisFor(texts, reading);
  // "M-3, M-2, M-1" count the periods back from today.
  const countsBack =
    texts.every((text) => /^\p{L}+ ?-\d+$/u.test(text)) && gapsBetween(axis.times).every((gap) => gap < 0);
  if (countsBack && !axis.dated) reading.reversed = true;
  const repeated = texts.filter((text, at) => texts.indexOf(text) < at);
  if (repeated.length > 0) {
    const apart = new Set(axis.times).size === texts.length;
    const outcome = apart
      ? "Each column is a period of its own, in the file's order"
      : "Columns of one period are added up";
    table.notes.add(
      "warning",
      "repeated-column",
      `These headers are repeated: ${named([...new Set(repeated)])}. ${outcome}.`,
    );
  }
  periods.forEach(({ column }, at) => table.use(column, "quantity", { period: texts[at] }));
  table.recipe.dates = { columns: year === undefined ? [] : [year], reading };
  return axis.unit;
}
