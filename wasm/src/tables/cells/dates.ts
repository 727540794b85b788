// One date or period, in any spelling: "18/03/2025", "3 Mar 25 09:15", "Jan-98", "2025-W03", "Q1 2025", "Week 7".

import { isWeekday, monthNamed, WEEKDAY } from "./date-words.ts";
import { timeUnitOf, type TimeUnit } from "./time.ts";

export { monthNamed, WEEKDAY };

export type DateOrder = "dmy" | "mdy" | "ymd";
export const DATE_ORDERS: DateOrder[] = ["dmy", "mdy", "ymd"];

export interface Stamp {
  /** Absent for a bare count of periods. */
  unit?: TimeUnit;
  /** Periods since the start of 1970 if it is dated, and otherwise the number as written. */
  index: number;
  dated: boolean;
  /** A day such as "6 Jan", which is put in some year. */
  yearless?: boolean;
  /** A numbered week, as it is written. */
  week?: { year: number; number: number };
  /** Week 53 of a year that has 52. Its index is that of the next year's first week. */
  overflow?: boolean;
}

const DAY = 86_400_000;
const SOME_YEAR = 2001;
const EXCEL_1970 = 25_569;
const TIME_OF_DAY =
  /(?:[T\s,]|\bat\b|(?<=\d{4}):)+\d{1,2}[:h]\d\d.*$|(?<=\d{4})\s+\d{1,2}(\.\d\d){1,2}$|\s+\d{1,2}[\d.]*\s*[ap]m$|(?<=^(19|20)\d{6})T?\d{6}Z?$/i;
/** As in "Mar 04 10:00:00 UTC 2025". */
const TIME_BEFORE_YEAR = /(?<=^\D+\d\d?) \d\d:\d\d\S*( \S+)?(?= \d{4}$)/;
/** A range stands for one of its days: what is left of "3-9 Mar", "Mar 31 - Apr 6" or "3/3/25 to 9/3/25" without these. */
const RANGES = [
  /^\d\d?( \p{L}{3,})? ?[-–] ?(?=\d\d? \p{L}{3})/u,
  /(?<=^\p{L}{3,} \d\d?) ?[-–] ?(\p{L}{3,} )?\d\d?(?=$|, \d{4}$)/u,
  /(?<=\d\W\d\d?\W\d+) (to|[-–]) \d+\W\d\d?\W\d+$/,
];
/** The days that follow a week's number, as in "Week 2 (13 Jan)". */
const DAYS_OF_WEEK = /(?<=^w\p{L}* ?\d\d?) ?\((?!\d{4}\)?$).*$/iu;
/** "w/c", or a weekday in any language before a date in numbers, or shortened before a whole date. */
const LEAD = /^w\/?[ce]\b|^\p{L}+\.?,? (?=\d\d?[./]\d\d?[./]\d)|^\p{L}{2,3}\.,? (?=\d\d?\.? \p{L}{3,}\.? \d{4})/iu;
const ISO_DATE = /^\d{4}-\d\d-\d\d($|[ T]\d\d:)/;
const IDLE =
  /^(st|nd|rd|th|er|o|of|de|del|the|r|roku|г|года|р|року|fy|no|ending|commencing|starting|beginning|年|月|日|년|월|일)$/;
/** A time zone after a date. A bare "-05" follows only an ISO date, since "18-03-2025-05" is anyone's guess. */
const ZONE =
  /(?<=^\d{4}-\d\d-\d\d)(Z|-\d\d(\d\d)?)$|(?<=\d\W\d\d?\W\d+|\d{6}) ?(\+\d\d(:?\d\d)?|-\d\d:\d\d)$|(?<=^\d{8}T\d{6})-\d{4}$| (UTC|GMT|[CEW]ES?T|[BI]ST|[CEMP][DS]T)([+-][\d:]+)?$/;
/** A day by its ISO week, as in "2025-W03-2" or "2025W032". */
const WEEK_DATE = /^(\d{4})-?W(\d\d)-?(\d)$/i;

export const dayOf = (year: number, month: number, day: number): number => Date.UTC(year, month - 1, day) / DAY;
export const dateOf = (day: number): Date => new Date(day * DAY);

/** Weeks start on Monday, and 1 January 1970 was a Thursday. */
export const weekOf = (day: number): number => Math.floor((day + 3) / 7);

const isYear = (digits = "") => /^(19|20|21)\d\d$/.test(digits);

function yearOf(digits = ""): number {
  if (digits.length !== 2) return isYear(digits) ? Number(digits) : NaN;
  return Number(digits) + (Number(digits) < 70 ? 2000 : 1900);
}

function day(year: number, month: number, date: number, dated = true): Stamp | undefined {
  const index = dayOf(year, month, date);
  return month >= 1 && month <= 12 && dateOf(index).getUTCDate() === date
    ? { unit: "day", index, dated, yearless: !dated }
    : undefined;
}

/** Some calendars start week 1 on the first Monday of the year, and call the days before it week 0. */
const weekFromZero = (year: number, number: number) => weekOf(dayOf(year, 1, number === 0 ? 1 : 7 * number));

/** An ISO week. Week 1 holds 4 January. */
function week(year: number, number: number): Stamp | undefined {
  if (Number.isNaN(year) || number > 53) return undefined;
  const index = number === 0 ? weekFromZero(year, 0) : weekOf(dayOf(year, 1, 4)) + number - 1;
  const overflow = index === weekOf(dayOf(year + 1, 1, 4));
  return { unit: "week", index, dated: true, week: { year, number }, ...(overflow && { overflow }) };
}

/** A numbered month, quarter or week. */
function within(year: number, unit: TimeUnit, number: number): Stamp | undefined {
  if (unit === "week") return week(year, number);
  const perYear = unit === "quarter" ? 4 : 12;
  if (Number.isNaN(year) || number < 1 || number > perYear) return undefined;
  return { unit, index: (year - 1970) * perYear + number - 1, dated: true };
}

function weekDate(year: number, number: number, weekday: number): Stamp | undefined {
  const found = weekday >= 1 && weekday <= 7 ? week(year, number) : undefined;
  return found && { unit: "day", index: 7 * found.index - 4 + weekday, dated: true, overflow: found.overflow };
}

function oneNumber(digits: string, unit: TimeUnit | undefined): Stamp | undefined {
  const [number, year] = [Number(digits), digits.slice(0, 4)];
  if (digits.length === 8 && isYear(year)) return day(Number(year), Number(digits.slice(4, 6)), number % 100);
  const period =
    digits.length === 6 && isYear(year) && within(Number(year), unit === "week" ? unit : "month", number % 100);
  if (period) return period;
  if (isYear(digits) && unit === "year") return { unit, index: number - 1970, dated: true };
  // A date that lost its format shows as days since 1900, and a Unix time as seconds or milliseconds.
  if (number > 30_000 && number < 70_000) return { unit: "day", index: number - EXCEL_1970, dated: true };
  if (digits.length === 10 || digits.length === 13)
    return { unit: "day", index: Math.floor((digits.length === 10 ? 1000 * number : number) / DAY), dated: true };
  return digits.length < 8 ? { unit, index: number, dated: false } : undefined;
}

function twoNumbers(a: string, b: string, order: DateOrder, unit: TimeUnit | undefined, spelled: boolean) {
  const part = unit === "week" || unit === "quarter" ? unit : "month";
  if (isYear(a)) return within(Number(a), part, Number(b));
  if (isYear(b) || spelled || order === "ymd")
    return within(yearOf(b), part, Number(a)) ?? within(yearOf(a), part, Number(b));
  return order === "dmy" ? day(SOME_YEAR, Number(b), Number(a), false) : day(SOME_YEAR, Number(a), Number(b), false);
}

function threeNumbers(a: string, b: string, c: string, order: DateOrder): Stamp | undefined {
  if (isYear(a) || (order === "ymd" && !isYear(c))) return day(yearOf(a), Number(b), Number(c));
  if (order === "ymd") return undefined;
  return order === "dmy" ? day(yearOf(c), Number(b), Number(a)) : day(yearOf(c), Number(a), Number(b));
}

function withMonthName(month: number, [a, b]: string[], order: DateOrder): Stamp | undefined {
  if (a === undefined) return { unit: "month", index: month, dated: false };
  if (b !== undefined) return isYear(a) ? day(Number(a), month, Number(b)) : day(yearOf(b), month, Number(a));
  // "Mar-25" is a month or a day.
  return isYear(a) || order === "ymd" ? within(yearOf(a), "month", month) : day(SOME_YEAR, month, Number(a), false);
}

/** The date without its time of day, which leaves a log of many lines with few different dates. */
export function withoutTime(text: string): string {
  if (ISO_DATE.test(text)) return text.slice(0, 10);
  return text.length > 80
    ? text
    : text
        .replace(TIME_BEFORE_YEAR, "")
        .replace(ZONE, "")
        .replace(TIME_OF_DAY, "")
        .replace(/^(\d{5})[.,]\d+$/, "$1");
}

/** `order` settles what the text leaves open. `unit` is what the column's header says a bare number counts. */
export function readStamp(text: string, order: DateOrder, unit?: TimeUnit): Stamp | undefined {
  const numbers: string[] = [];
  let month: number | undefined;
  let spelled = false;
  const whole = withoutTime(text.normalize("NFKC")).replace(LEAD, "").replace(DAYS_OF_WEEK, "");
  const [, year, number, weekday] = WEEK_DATE.exec(whole) ?? [];
  if (weekday) return weekDate(yearOf(year), Number(number), Number(weekday));
  const inDate = /(?<!\d)(19|20)\d\d(?!\d)|^\d\d?\.? \p{L}{3}/u.test(whole);
  const plain = RANGES.reduce((rest, range) => rest.replace(range, ""), whole);
  for (const token of plain.toLowerCase().match(/\p{L}+|\d+/gu) ?? []) {
    const said = /^[ckw]w$/.test(token) ? "week" : timeUnitOf(token, true);
    if (/^\d/.test(token)) numbers.push(token);
    else if (said || /^(p|t|period)$/.test(token)) [unit, spelled] = [said ?? unit, true];
    else if (IDLE.test(token) || WEEKDAY.test(token)) continue;
    else if (month === undefined && monthNamed(token, inDate)) month = monthNamed(token, inDate);
    else if (!(inDate && isWeekday(token))) return undefined;
  }
  const [a, b, c, extra] = numbers;
  if (month) return c === undefined ? withMonthName(month, numbers, plain === whole ? order : "dmy") : undefined;
  if (a === undefined || extra !== undefined) return undefined;
  if (b === undefined) return oneNumber(a, unit ?? (isYear(a) ? "year" : undefined));
  return c === undefined ? twoNumbers(a, b, order, unit, spelled) : threeNumbers(a, b, c, order);
}

/** A column's texts, some of which show how the others are meant. */
export function readStamps(texts: string[], order: DateOrder, unit?: TimeUnit): (Stamp | undefined)[] {
  // 202503 is a month, unless the column also has such as 202537.
  const countsWeeks =
    !unit &&
    texts.some((text) => /^(19|20)\d\d(1[7-9]|[2-4]\d|5[0-3])$/.test(text)) &&
    texts.every((text) => !/^\d{6}$/.test(text) || Number(text) % 100 <= 53);
  const stamps = texts.map((text) => readStamp(text, order, countsWeeks ? "week" : unit));
  if (!stamps.some((stamp) => stamp?.week?.number === 0)) return stamps;
  // Week 0 and the last week of the year before are two parts of one week, and share its index.
  return stamps.map((stamp) =>
    stamp?.week ? { ...stamp, index: weekFromZero(stamp.week.year, stamp.week.number), overflow: false } : stamp,
  );
}
