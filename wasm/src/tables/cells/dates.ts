// One date or period, in any spelling: "18/03/2025", "3 Mar 25 09:15", "Jan-98", "2025-W03", "Q1 2025", "Week 7".

import { timeUnitOf, type TimeUnit } from "./time.ts";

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
}

const DAY = 86_400_000;
const SOME_YEAR = 2001;
const EXCEL_1970 = 25_569;
const LANGUAGES = ["en", "de", "fr", "es", "it", "nl", "pt", "sv", "da", "pl", "tr"];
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
/** "w/c", or a weekday in any language before a date in numbers. */
const LEAD = /^w\/?[ce]\b|^\p{L}+\.?,? (?=\d\d?[./]\d\d?[./]\d)/iu;
const ISO_DATE = /^\d{4}-\d\d-\d\d($|[ T]\d\d:)/;
const IDLE = /^(st|nd|rd|th|of|de|the|fy|no|ending|commencing|starting|beginning|年|月|日|년|월|일)$/;
export const WEEKDAY = /^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?$/;

let monthsByPrefix: Map<string, number> | undefined;

/** From 1. Any start of a name will do, from three letters on, unless two months share it. */
export function monthNamed(word: string): number | undefined {
  if (!monthsByPrefix) {
    monthsByPrefix = new Map([
      ["mrz", 3],
      ["mrt", 3],
    ]);
    for (const language of LANGUAGES) {
      const names = new Intl.DateTimeFormat(language, { month: "long", timeZone: "UTC" });
      for (let month = 1; month <= 12; month++) {
        const name = names.format(Date.UTC(SOME_YEAR, month - 1)).toLowerCase();
        for (let length = 3; length <= name.length; length++) {
          const prefix = name.slice(0, length);
          monthsByPrefix.set(prefix, (monthsByPrefix.get(prefix) ?? month) === month ? month : 0);
        }
      }
    }
  }
  return monthsByPrefix.get(word) || undefined;
}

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

/** A numbered month, quarter or ISO week. */
function within(year: number, unit: TimeUnit, number: number): Stamp | undefined {
  const perYear = { month: 12, quarter: 4, week: 53 }[unit as string] ?? 0;
  if (Number.isNaN(year) || number < 1 || number > perYear) return undefined;
  const start = unit === "week" ? weekOf(dayOf(year, 1, 4)) : (year - 1970) * perYear;
  return { unit, index: start + number - 1, dated: true };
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
        .replace(TIME_OF_DAY, "")
        .replace(/^(\d{5})[.,]\d+$/, "$1");
}

/** `order` settles what the text leaves open. `unit` is what the column's header says a bare number counts. */
export function readStamp(text: string, order: DateOrder, unit?: TimeUnit): Stamp | undefined {
  const numbers: string[] = [];
  let month: number | undefined;
  let spelled = false;
  const whole = withoutTime(text.normalize("NFKC")).replace(LEAD, "").replace(DAYS_OF_WEEK, "");
  const plain = RANGES.reduce((rest, range) => rest.replace(range, ""), whole);
  for (const token of plain.toLowerCase().match(/\p{L}+|\d+/gu) ?? []) {
    const said = /^[ckw]w$/.test(token) ? "week" : timeUnitOf(token, true);
    if (/^\d/.test(token)) numbers.push(token);
    else if (said || /^(p|t|period)$/.test(token)) [unit, spelled] = [said ?? unit, true];
    else if (IDLE.test(token) || WEEKDAY.test(token)) continue;
    else if (month === undefined && monthNamed(token)) month = monthNamed(token);
    else return undefined;
  }
  const [a, b, c, extra] = numbers;
  if (month) return c === undefined ? withMonthName(month, numbers, plain === whole ? order : "dmy") : undefined;
  if (a === undefined || extra !== undefined) return undefined;
  if (b === undefined) return oneNumber(a, unit ?? (isYear(a) ? "year" : undefined));
  return c === undefined ? twoNumbers(a, b, order, unit, spelled) : threeNumbers(a, b, c, order);
}
