// An item's sales and forecast, summed into bars that can be drawn.

import type { Estimate } from "../types/index.ts";
import type { Span } from "./book.ts";
import { DAYS_IN, firstDayOf, lastDayOf, type SalesUnit } from "./calendar.ts";
import type { HeldSales } from "./facts.ts";

/** `units` is NaN where nothing is known. */
export type Bar = Span & { units: number };

export interface ItemHistory {
  /** What one bar covers. */
  unit: SalesUnit;
  sold: Bar[];
  /** `spread` is the standard deviation of the bar's demand. */
  forecast: (Bar & { spread: number })[];
  /** What the forecast left out or filled in. */
  adjustments: (Span & Omit<Estimate["adjustments"][number], "from" | "to" | "item">)[];
}

const MOST_BARS = 110;

/** Days are shown by the week. */
const periodsInBar = ({ unit }: HeldSales) => (unit === "day" ? 7 : 1);

function total(values: ArrayLike<number>, from: number, count: number): number {
  let [sum, known] = [0, false];
  for (let at = from; at < from + count; at++) {
    const value = values[at] ?? NaN;
    if (Number.isNaN(value)) continue;
    sum += value;
    known = true;
  }
  return known ? sum : NaN;
}

export function historyOf(sales: HeldSales, estimate: Estimate, item: number): ItemHistory {
  const [values = [], mean = []] = [sales.values[item], estimate.forecast.mean[item]];
  const step = periodsInBar(sales);
  const span = (from: number, to: number) => ({ from: firstDayOf(sales, from), to: lastDayOf(sales, to) });
  const count = Math.min(MOST_BARS, Math.floor(values.length / step));
  const sold = Array.from({ length: count }, (_, bar) => {
    const from = values.length - (count - bar) * step;
    return { ...span(from, from + step - 1), units: total(values, from, step) };
  });
  // Periods are independent, and their variance is in proportion to their mean.
  const average = total(mean, 0, mean.length) / mean.length;
  const forecast = Array.from({ length: Math.floor(mean.length / step) }, (_, bar) => {
    const [from, units] = [values.length + bar * step, total(mean, bar * step, step)];
    const spread = average > 0 ? Number(estimate.forecast.sd[item]) * Math.sqrt(units / average) : 0;
    return { ...span(from, from + step - 1), units, spread };
  });
  const adjustments = estimate.adjustments
    .filter((one) => one.item === item)
    .map(({ from, to, action, reason, recorded, used }) => ({ ...span(from, to), action, reason, recorded, used }));
  return { unit: step > 1 ? "week" : sales.unit, sold, forecast, adjustments };
}

/** The forecast for the next seven days. */
export const comingWeek = (sales: HeldSales, { forecast }: Estimate, item: number): number =>
  total(forecast.mean[item] ?? [], 0, periodsInBar(sales)) * (sales.unit === "day" ? 1 : 7 / DAYS_IN[sales.unit]) || 0;

/** The same few bars for every item, one item after another. */
export interface Sparks {
  sold: number;
  ahead: number;
  values: Float32Array;
}

export function sparksOf(sales: HeldSales, estimate: Estimate): Sparks {
  const step = periodsInBar(sales);
  const bars = (values: ArrayLike<number> = [], most: number) => Math.min(most, Math.floor(values.length / step));
  const [sold, ahead] = [bars(sales.values[0], 30), bars(estimate.forecast.mean[0], 9)];
  const values = new Float32Array(sales.values.length * (sold + ahead));
  let next = 0;
  sales.values.forEach((own, item) => {
    for (let bar = sold; bar > 0; bar--) values[next++] = total(own, own.length - bar * step, step);
    for (let bar = 0; bar < ahead; bar++) values[next++] = total(estimate.forecast.mean[item] ?? [], bar * step, step);
  });
  return { sold, ahead, values };
}
