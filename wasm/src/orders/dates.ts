// Dates are stored as ISO text, such as "2026-03-02", which sorts in order of time.

export type IsoDate = string;

const DAY_IN_MS = 86_400_000;
const MONTHS = "January February March April May June July August September October November December".split(" ");

/** Days since 1 January 1970. */
export const dayNumber = (date: IsoDate): number => Date.parse(date) / DAY_IN_MS;
export const dateOfDay = (day: number): IsoDate => new Date(Math.floor(day) * DAY_IN_MS).toISOString().slice(0, 10);

export const addDays = (date: IsoDate, days: number): IsoDate => dateOfDay(dayNumber(date) + days);
export const daysBetween = (from: IsoDate, to: IsoDate): number => dayNumber(to) - dayNumber(from);
export const later = (one: IsoDate, other: IsoDate): IsoDate => (one > other ? one : other);

export const isDate = (value: unknown): value is IsoDate =>
  typeof value === "string" && /^\d{4}-\d\d-\d\d$/.test(value) && Number.isFinite(dayNumber(value));

/** The date on the user's own calendar, which may differ from that in UTC. */
export function clockDate(): IsoDate {
  const now = new Date();
  return dateOfDay((now.getTime() - now.getTimezoneOffset() * 60_000) / DAY_IN_MS);
}

const monthOf = (date: IsoDate) => MONTHS[Number(date.slice(5, 7)) - 1] ?? "";
const dayOf = (date: IsoDate) => Number(date.slice(8));

/** "2 Mar" */
export const shortDate = (date: IsoDate): string => `${dayOf(date)} ${monthOf(date).slice(0, 3)}`;
/** "2 March 2026" */
export const longDate = (date: IsoDate): string => `${dayOf(date)} ${monthOf(date)} ${date.slice(0, 4)}`;
/** "Mar 2026" */
export const monthAndYear = (date: IsoDate): string => `${monthOf(date).slice(0, 3)} ${date.slice(0, 4)}`;

/** "8 Sep to 21 Sep 2025", or one date for one day. */
export function dateRange(from: IsoDate, to: IsoDate): string {
  const end = `${shortDate(to)} ${to.slice(0, 4)}`;
  return from === to
    ? end
    : `${shortDate(from)}${from.slice(0, 4) === to.slice(0, 4) ? "" : ` ${from.slice(0, 4)}`} to ${end}`;
}
