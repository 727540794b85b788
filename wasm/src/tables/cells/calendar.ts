// The time axis of a history: its step, and where each date lies on it.

import { dateOf, dayOf, weekOf, type Stamp } from "./dates.ts";
import type { TimeUnit } from "./time.ts";

const MONTHS_IN = { month: 1, quarter: 3, year: 12 } as Partial<Record<TimeUnit, number>>;

/** The dated period that holds a day. */
export function periodOf(day: number, unit: TimeUnit): number {
  const months = MONTHS_IN[unit];
  if (!months) return unit === "week" ? weekOf(day) : day;
  const date = dateOf(day);
  return Math.floor((12 * (date.getUTCFullYear() - 1970) + date.getUTCMonth()) / months);
}

export function firstDayOf(period: number, unit: TimeUnit): number {
  const months = MONTHS_IN[unit];
  return months ? dayOf(1970, period * months + 1, 1) : unit === "week" ? 7 * period - 3 : period;
}

export const sortedDistinct = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

export const gapsBetween = (sorted: number[]): number[] =>
  sorted.slice(1).map((value, at) => value - (sorted[at] ?? 0));

/** Dates that are all whole weeks or months apart stand for those. A holiday may shift the odd one. */
export function stepOf(days: number[]): TimeUnit {
  const gaps = gapsBetween(days);
  if (gaps.length === 0) return "day";
  const months = gapsBetween(days.map((day) => periodOf(day, "month")));
  const dates = days.map((day) => dateOf(day).getUTCDate());
  const aligned =
    dates.every((date) => date === dates[0]) || dates.every((date) => date <= 4) || dates.every((date) => date >= 26);
  if (aligned && !months.includes(0) && !(gaps.length > 1 && gaps.every((gap) => gap === 28))) {
    // A slow mover's few months may lie whole quarters apart by chance.
    const apart = (count: number, least: number) => months.length >= least && months.every((gap) => gap % count === 0);
    return apart(12, 2) ? "year" : apart(3, 4) ? "quarter" : "month";
  }
  const weekly = gaps.filter((gap) => gap % 7 === 0).length >= 0.8 * gaps.length;
  return weekly && !gapsBetween(days.map(weekOf)).includes(0) ? "week" : "day";
}

export interface Axis {
  /** Absent where periods are only counted. */
  unit?: TimeUnit;
  /** Whether a time is a place in the calendar, so that it can be put in a week or a month. */
  dated: boolean;
  /** A time for each stamp. */
  times: number[];
}

/** Months or weeks with no year run on past the year's end, if that is how the file has them: Nov, Dec, Jan. */
function unwrapped(numbers: number[], { unit, yearless }: Stamp): number[] {
  const cycle = yearless ? 365 : { month: 12, quarter: 4, week: numbers.includes(53) ? 53 : 52 }[unit as string];
  if (!cycle || (!yearless && numbers.some((number) => number > cycle))) return numbers;
  const steps = gapsBetween(numbers).map((step) => (step + cycle) % cycle);
  if (steps.some((step) => step > cycle / 4)) return numbers;
  let time = numbers[0] ?? 0;
  return [time, ...steps.map((step) => (time += step))];
}

/** The stamps' places among periods of their own kind. */
export function indexesOf(stamps: Stamp[]): number[] {
  const written = stamps.map(({ index }) => index);
  return !stamps[0] || stamps[0].dated ? written : unwrapped(written, stamps[0]);
}

/** For stamps of one kind. Days stand for periods of `step`, if that is given. */
export function axisOf(stamps: Stamp[], step?: TimeUnit): Axis {
  const [{ unit, dated = false } = {}] = stamps;
  const indexes = indexesOf(stamps);
  if (unit !== "day" || !step) return { unit, dated, times: indexes };
  const start = dated ? 0 : periodOf(sortedDistinct(indexes)[0] ?? 0, step) - 1;
  return { unit: step, dated, times: indexes.map((day) => periodOf(day, step) - start) };
}

export const isoDate = (day: number): string => dateOf(day).toISOString().slice(0, 10);

/** Today where the user is, in days since 1970. */
export function clockDay(): number {
  const now = new Date();
  return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

/** "2025-03-03" for a day or for the week that starts then, and "2025-03" for a month. */
export function timeText(time: number, { unit, dated }: Pick<Axis, "unit" | "dated">): string {
  if (!dated || !unit) return `${unit ?? "period"} ${time}`;
  return dateOf(firstDayOf(time, unit))
    .toISOString()
    .slice(0, unit === "year" ? 4 : MONTHS_IN[unit] ? 7 : 10);
}
