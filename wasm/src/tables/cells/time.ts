// Units of time, and converting between them.

import { tidy } from "./numbers.ts";

const DAYS = { hour: 1 / 24, day: 1, week: 7, month: 365 / 12, quarter: 365 / 4, year: 365 };

export type TimeUnit = keyof typeof DAYS;
export const TIME_UNITS = Object.keys(DAYS) as TimeUnit[];

/** "Last 90 days" is 90 days. A working day is 7/5 of a day, since five of them make a week. */
export interface Span {
  unit: TimeUnit;
  count: number;
}

export const WORKING_DAY = 7 / 5;

export const one = (unit: TimeUnit): Span => ({ unit, count: 1 });

const WORDS: Record<TimeUnit, string> = {
  hour: "hour hours hourly hr hrs",
  day: "day days daily dy tag tage tagen jour jours dia día dias días dagen",
  week: "week weeks weekly wk wks wkly woche wochen semaine semaines semana semanas weken",
  month: "month months monthly mo mos mth mths mthly monat monate monaten mois mes meses",
  quarter: "quarter quarters quarterly qtr qtrs qtrly qrtly qtly qrtr quartal trimestre",
  year: "year years yearly yr yrs annual annually annum annualised annualized pa jahr année año",
};
const BY_WORD = new Map(TIME_UNITS.flatMap((unit) => WORDS[unit].split(" ").map((word) => [word, unit] as const)));
const BY_LETTER = new Map(TIME_UNITS.map((unit) => [unit.charAt(0), unit]));

/** A single letter, as in "14d", is a unit only where the caller expects one. */
export const timeUnitOf = (word: string, letters = false): TimeUnit | undefined =>
  BY_WORD.get(word.toLowerCase()) ?? (letters ? BY_LETTER.get(word.toLowerCase()) : undefined);

/** `power` is how the value scales with time: 1 for a duration, -1 for a rate, and -1/2 for a rate's spread. */
export function converted(value: number, power: number, from: Span, to: TimeUnit): number {
  if (power === 0 || (from.unit === to && from.count === 1)) return value;
  return tidy(value * ((from.count * DAYS[from.unit]) / DAYS[to]) ** power);
}

export const isLonger = (unit: TimeUnit, than: TimeUnit): boolean => DAYS[unit] > DAYS[than];

/** "in days" for a duration, and "per week" or "per 90 days" for a rate. */
export function spanText({ unit, count }: Span, power: number): string {
  const name = count === WORKING_DAY ? "working day" : unit;
  if (count !== 1 && count !== WORKING_DAY) return `per ${count} ${unit}s`;
  return power > 0 ? `in ${name}s` : `per ${name}`;
}
