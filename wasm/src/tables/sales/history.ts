// Records summed by period, with returns netted, on one time axis.

import { quote } from "../../messages.ts";
import { tidy } from "../cells/numbers.ts";
import { isLonger, type TimeUnit } from "../cells/time.ts";
import { counted, listed, type Notes } from "../notes.ts";
import { firstDayOf, periodOf, timeText } from "./calendar.ts";
import type { ItemRecords, Records } from "./records.ts";

const MOST_PERIODS = 1_000_000;

export interface Series extends ItemRecords {
  /** Net sales by period, for the periods that have a record. NaN is a gap. */
  byPeriod: Map<number, number>;
  /** The period of its first sale. */
  start: number;
}

export interface History extends Omit<Records, "items" | "uses"> {
  first: number;
  last: number;
  /** What a period with no record is: a gap, a sale of none, or that from the item's first sale on. */
  absent: "gap" | "zero" | "zero-once-sold";
  series: Series[];
}

export interface HistoryOptions {
  period?: TimeUnit;
  absent: History["absent"];
}

/** A value for each period that counts for the item, up to the history's end. `null` is a gap. */
export function valuesOf({ first, last, absent, closed }: History, { byPeriod, start }: Series): (number | null)[] {
  const values: (number | null)[] = [];
  for (let time = absent === "zero-once-sold" ? Math.max(first, start) : first; time <= last; time++) {
    const sold = byPeriod.get(time) ?? (absent === "gap" || closed.has(time) ? NaN : 0);
    values.push(Number.isNaN(sold) ? null : sold);
  }
  return values;
}

function extentOf({ items }: Records): [number, number] {
  let [first, last] = [Infinity, -Infinity];
  for (const { times } of items) {
    for (const time of times) {
      if (time < first) first = time;
      if (time > last) last = time;
    }
  }
  return [first, last];
}

/** The periods that the records cover whole, and where each time falls. */
function regrouped(records: Records, period: TimeUnit, notes: Notes) {
  const { unit, dated } = records;
  if (!unit || !dated || isLonger(unit, period) || unit === "week") {
    const text = `The sales are recorded by ${unit ?? "period"}${dated ? "" : ", with no dates"}, so they cannot be summed by ${period}.`;
    notes.add("error", "period", text, { option: `--period ${unit}` });
    return undefined;
  }
  const [from, to] = extentOf(records);
  const [start, end] = [firstDayOf(from, unit), firstDayOf(to + 1, unit)];
  const [first, last] = [periodOf(start - 1, period) + 1, periodOf(end, period) - 1];
  const partial = [...new Set([periodOf(start, period), periodOf(end - 1, period)])].filter(
    (time) => time < first || time > last,
  );
  if (first > last) {
    const text = `The sales run from ${timeText(from, records)} to ${timeText(to, records)}, which covers no whole ${period}. Choose a shorter period.`;
    notes.add("error", "too-few", text, { option: "--period" });
    return undefined;
  }
  for (const time of partial)
    notes.add(
      "info",
      "partial-period",
      `The ${period} of ${timeText(time, { unit: period, dated })} is only partly covered, and is left out.`,
    );
  const known = new Map<number, number>();
  const place = (time: number) =>
    known.get(time) ?? known.set(time, periodOf(firstDayOf(time, unit), period)).get(time) ?? time;
  return { first, last, place };
}

function summed(own: ItemRecords, place: (time: number) => number, closed?: Set<number>): Series {
  const byPeriod = new Map<number, number>();
  const unknown: number[] = [];
  let start = Infinity;
  own.sold.forEach((sold, at) => {
    const time = own.times[at] ?? 0;
    const period = place(time);
    if (sold >= 0 && period < start) start = period;
    if (!Number.isNaN(sold)) byPeriod.set(period, (byPeriod.get(period) ?? 0) + sold);
    else if (!closed?.has(time)) unknown.push(period);
  });
  // A week with a day unrecorded is unknown, but a day with one blank line still has its other lines.
  for (const period of unknown) if (closed || !byPeriod.has(period)) byPeriod.set(period, NaN);
  return { ...own, byPeriod, start };
}

function netReturns(history: History, notes: Notes): void {
  let returns = 0;
  const negative: string[] = [];
  for (const { name, sold, byPeriod } of history.series) {
    for (const amount of sold) if (amount < 0) returns++;
    for (const [time, net] of byPeriod) {
      if (net < -1e-9 && time >= history.first && time <= history.last)
        negative.push(`${quote(name)} in ${timeText(time, history)}`);
      if (net < 0 || net % 1 > 0) byPeriod.set(time, net < 1e-9 ? 0 : tidy(net));
    }
  }
  if (returns)
    notes.add(
      "info",
      "returns",
      `${counted(returns, "return")} ${returns === 1 ? "is" : "are"} netted against the sales of the same period.`,
    );
  if (negative.length) {
    const text = `Returns exceed sales in ${counted(negative.length, "period")}. A period that nets below zero counts as zero: ${listed(negative, 5)}.`;
    notes.add("warning", "negative-sales", text);
  }
}

/** Nothing, with an error, if the records cannot be summed by that period. */
export function historyOf(records: Records, { period, absent }: HistoryOptions, notes: Notes): History | undefined {
  const { items, layout, dated } = records;
  // Periods that are only counted are whatever the user says.
  const regroups = period !== undefined && records.unit !== undefined && period !== records.unit;
  const [from, to] = extentOf(records);
  const axis = regroups ? regrouped(records, period, notes) : { first: from, last: to, place: (time: number) => time };
  if (!axis) return undefined;
  const { first, last, place } = axis;
  if (last - first >= MOST_PERIODS) {
    notes.add(
      "error",
      "too-large",
      `The sales span over 1,000,000 periods, from ${timeText(from, records)} to ${timeText(to, records)}.`,
    );
    return undefined;
  }
  const series = items.map((own) => summed(own, place, regroups ? records.closed : undefined));
  const history = {
    layout,
    dated,
    unit: period ?? records.unit,
    closed: regroups ? new Set<number>() : records.closed,
    first,
    last,
    absent,
    series,
  };
  netReturns(history, notes);
  return history;
}
