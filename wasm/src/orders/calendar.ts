// The way between dates and the periods of a sales history.

import { addDays, daysBetween, type IsoDate } from "./dates.ts";

export type SalesUnit = "day" | "week" | "month" | "quarter" | "year";

/** Period 0 begins on `start`. */
export interface Calendar {
  start: IsoDate;
  unit: SalesUnit;
}

const MONTHS_IN = { month: 1, quarter: 3, year: 12 };

export const DAYS_IN: Record<SalesUnit, number> = { day: 1, week: 7, month: 365 / 12, quarter: 365 / 4, year: 365 };

const monthNumber = (date: IsoDate) => 12 * Number(date.slice(0, 4)) + Number(date.slice(5, 7)) - 1;

export function firstDayOf({ start, unit }: Calendar, period: number): IsoDate {
  if (unit === "day" || unit === "week") return addDays(start, period * DAYS_IN[unit]);
  return new Date(Date.UTC(2000, monthNumber(start) + period * MONTHS_IN[unit] - 24_000)).toISOString().slice(0, 10);
}

export const lastDayOf = (calendar: Calendar, period: number): IsoDate => addDays(firstDayOf(calendar, period + 1), -1);

export function periodAt({ start, unit }: Calendar, date: IsoDate): number {
  if (unit === "day" || unit === "week") return Math.floor(daysBetween(start, date) / DAYS_IN[unit]);
  return Math.floor((monthNumber(date) - monthNumber(start)) / MONTHS_IN[unit]);
}
