// Sales on one time axis, with a figure for every period.

import { quote } from "../../messages.ts";
import { firstDayOf, gapsBetween, periodOf, sortedDistinct, timeText } from "../cells/calendar.ts";
import { tidy } from "../cells/numbers.ts";
import { isLonger, type TimeUnit } from "../cells/time.ts";
import { groupedBy, sumOf } from "../collections.ts";
import { counted, listed, type Notes } from "../notes.ts";
import type { SalesRecords, Series } from "../schema/table.ts";

const MOST_PERIODS = 1_000_000;
/** A period that was out of stock for longer says too little about demand. */
const MOST_OUT = 0.8;

export interface History extends SalesRecords {
  first: number;
  last: number;
  /** What a period with no record is: a gap, a sale of none, or that from the item's first sale on. */
  absent: "gap" | "zero" | "zero-once-sold";
}

export function extentOf({ series }: SalesRecords): [first: number, last: number] {
  let [first, last] = [Infinity, -Infinity];
  for (const { times } of series)
    [first, last] = [Math.min(first, times[0] ?? first), Math.max(last, times.at(-1) ?? last)];
  return [first, last];
}

/** What the item sold in each period of the history. NaN is a gap, and a period that nets below zero counts as zero. */
export function soldBy({ first, last, absent, closed }: History, series?: Series): Float64Array {
  const values = new Float64Array(last - first + 1).fill(absent === "gap" ? NaN : 0);
  for (const time of closed) values[time - first] = NaN;
  series?.times.forEach((time, at) => {
    const before = series.times[at - 1] === time ? values[time - first] || 0 : 0;
    values[time - first] = before + (series.sold[at] ?? NaN);
  });
  for (const time of series?.times ?? []) {
    const net = values[time - first] ?? NaN;
    if (net < 0 || net % 1 > 0) values[time - first] = net < 1e-9 ? 0 : tidy(net);
  }
  return values;
}

export function outOfStockBy({ first, last }: History, series?: Series): Float64Array | null {
  const shares = series?.outOfStock ? new Float64Array(last - first + 1) : null;
  if (shares) series?.times.forEach((time, at) => (shares[time - first] = series.outOfStock?.[at] ?? 0));
  return shares;
}

/** The demand of each period that counts for the item. Sales with stock for part of a period are scaled to the whole. */
export function valuesOf(history: History, series?: Series): (number | null)[] {
  const out = outOfStockBy(history, series);
  const start = series?.times.find((_, at) => Number(series.sold[at]) >= 0) ?? (series ? Infinity : history.first);
  const values = Array.from(soldBy(history, series), (sold, at) => {
    const share = out?.[at] ?? 0;
    return Number.isNaN(sold) || share > MOST_OUT ? null : share ? tidy(sold / (1 - share)) : sold;
  });
  return history.absent === "zero-once-sold" ? values.slice(Math.max(0, start - history.first)) : values;
}

export const canRegroup = ({ unit, dated }: SalesRecords, period: TimeUnit): boolean =>
  dated && unit !== undefined && unit !== "week" && isLonger(period, unit);

/** The first and last of the longer periods that the records cover whole. */
function wholePeriods(records: SalesRecords, period: TimeUnit): [number, number] {
  const [[from, to], { unit = "day" }] = [extentOf(records), records];
  return [periodOf(firstDayOf(from, unit) - 1, period) + 1, periodOf(firstDayOf(to + 1, unit), period) - 1];
}

/** The records summed by a longer period. One that is only partly covered is left out. */
export function regrouped(records: SalesRecords, period: TimeUnit): SalesRecords {
  const [[first, last], { unit = "day" }, closed] = [wholePeriods(records, period), records, new Set(records.closed)];
  const known = new Map<number, number>();
  const place = (time: number) =>
    known.get(time) ?? known.set(time, periodOf(firstDayOf(time, unit), period)).get(time) ?? 0;
  const lengthOf = (time: number) =>
    periodOf(firstDayOf(time + 1, period), unit) - periodOf(firstDayOf(time, period), unit);
  const series = records.series.map((own): Series => {
    const [times, sold, out, prices]: [number[], number[], number[], number[]] = [[], [], [], []];
    own.times.forEach((time, at) => {
      const [to, amount, price] = [place(time), own.sold[at] ?? NaN, own.prices?.[at] ?? 0];
      if (to < first || to > last || (Number.isNaN(amount) && closed.has(time))) return;
      if (times.at(-1) !== to || prices.at(-1) !== price)
        [times, sold, out, prices].forEach((list, index) => list.push([to, 0, 0, price][index] ?? 0));
      // A week with a day unrecorded is unknown.
      sold[sold.length - 1] = Number(sold.at(-1)) + amount;
      if (own.outOfStock) out[out.length - 1] = Number(out.at(-1)) + Number(own.outOfStock[at]) / lengthOf(to);
    });
    const [outOfStock, priced] = [own.outOfStock && new Float64Array(out), own.prices && new Float64Array(prices)];
    return { ...own, times: new Int32Array(times), sold: new Float64Array(sold), outOfStock, prices: priced };
  });
  const shut = [...groupedBy(closed, place)].flatMap(([time, days]) => (days.length === lengthOf(time) ? time : []));
  return { ...records, unit: period, series, closed: shut };
}

/** A week or a month that is still running today, and has sold clearly less than the one before, is not whole yet. */
export function dropRunningPeriod(history: History, today: number, notes: Notes): void {
  const { unit, dated, first, last, series } = history;
  if (!dated || !unit || last === first || periodOf(today, unit) !== last || periodOf(today + 1, unit) !== last) return;
  const totalIn = (time: number) => sumOf(series.map(({ times, sold }) => sold[times.lastIndexOf(time)] ?? 0));
  if (totalIn(last) >= 0.8 * totalIn(last - 1)) return;
  notes.warn("partial-period", `The ${unit} of ${timeText(last, history)} is not over yet, and is left out.`);
  history.last--;
}

/** Says what the axis is, and what became of the periods that have no record. */
function noteAxis(history: History, notes: Notes): void {
  const { first, last, unit = "period", series, absent, layout } = history;
  const span = history.dated ? `, from ${timeText(first, history)} to ${timeText(last, history)}` : "";
  const zeros = {
    gap: "",
    zero: ` A ${unit} with no line counts as zero.`,
    "zero-once-sold": ` From an item's first sale on, a ${unit} with no line counts as zero.`,
  };
  const read = `The sales of ${counted(series.length, "item")} are summed by ${unit}: ${counted(last - first + 1, unit)}${span}.`;
  notes.add("info", "sales-read", read + zeros[absent]);

  const [times, closed, negative] = [new Set<number>(), new Set(history.closed), [] as string[]];
  let [recorded, blank, net] = [0, 0, 0];
  for (const own of series)
    own.times.forEach((time, at) => {
      net = (own.times[at - 1] === time ? net : 0) + Number(own.sold[at]);
      if (own.times[at + 1] === time) return;
      times.add(time);
      recorded++;
      if (Number.isNaN(net) && !closed.has(time)) blank++;
      if (net < -1e-9) negative.push(negative.length < 5 ? `${quote(own.name)} in ${timeText(time, history)}` : "");
    });
  const exceeded = `Returns exceed sales in ${counted(negative.length, "period")}. A period that nets below zero counts as zero: ${listed(negative, 5)}.`;
  if (negative.length) notes.warn("negative-sales", exceeded);
  const sorted = sortedDistinct([...times, ...closed]);
  const leap = gapsBetween(sorted).findIndex((gap) => gap > 60 && gap > (last - first) / 2 && sorted.length > 10);
  const [before, after] = sorted.slice(leap, leap + 2).map((time) => timeText(time, history));
  if (leap >= 0)
    notes.warn("long-gap", `Nothing is recorded between ${before} and ${after}. Check that neither date is mistyped.`);
  const all = series.length * (last - first + 1);
  const missing = layout === "across" ? blank : all - recorded;
  if (absent !== "gap" || missing <= 0) return;
  const many = missing >= 0.1 * all || (layout === "lines" && recorded < series.length * times.size);
  const text = `${counted(missing, "time")}, an item has no ${layout === "across" ? "figure" : "row"} for a ${unit}. These count as gaps; if none was sold, count them as zero.`;
  notes.add(many ? "warning" : "info", "missing-dates", text, { option: "--missing-as-zero" });
}

/** Nothing, with an error, if the records cannot be summed by that period. Periods that are only counted are whatever the user says. */
export function historyOf(
  records: SalesRecords,
  period: TimeUnit | undefined,
  absent: History["absent"],
  notes: Notes,
): History | undefined {
  const { unit, dated } = records;
  const [from, to] = extentOf(records);
  const run = `from ${from <= to ? timeText(from, records) : ""} to ${from <= to ? timeText(to, records) : ""}`;
  if (!(from <= to)) return void notes.refuse("too-few", "The history has a header, but no rows under it.");
  if (to - from >= MOST_PERIODS)
    return void notes.refuse("too-large", `The sales span over 1,000,000 periods, ${run}.`);
  let history: History = { ...records, unit: period ?? unit, first: from, last: to, absent };
  if (period && unit && period !== unit) {
    const cannot = `The sales are recorded by ${unit}${dated ? "" : ", with no dates"}, so they cannot be summed by ${period}.`;
    if (!canRegroup(records, period)) return void notes.refuse("period", cannot, `--period ${unit}`);
    const [first, last] = wholePeriods(records, period);
    if (first > last)
      return void notes.refuse(
        "too-few",
        `The sales run ${run}, which covers no whole ${period}. Choose a shorter period.`,
        `--period ${unit}`,
      );
    history = { ...regrouped(records, period), first, last, absent };
    for (const time of [from, to].map((end) => periodOf(firstDayOf(end, unit), period)))
      if (time < first || time > last)
        notes.add(
          "info",
          "partial-period",
          `The ${period} of ${timeText(time, history)} is only partly covered, and is left out.`,
        );
  }
  noteAxis(history, notes);
  return history;
}
