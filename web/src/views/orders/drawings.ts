// The pictures of the order list. Across each, the axis counts days from the list's date.

import {
  addDays,
  dateRange,
  daysBetween,
  lastDayOf,
  monthAndYear,
  shortDate,
  type IsoDate,
  type ItemDetail,
  type ItemHistory,
  type Line,
  type ListReplay,
  type Span,
} from "../../../../wasm/src/orders/index.ts";
import { BLUE, GREY, INK, ORANGE } from "../../ui/colours.ts";
import { area, box, dot, level, line, tableOf, upright, type Drawing } from "../../ui/figure/drawing.ts";
import { amount, precise, rough, share } from "../../ui/format.ts";
import type { Units } from "../../work/units.ts";

const RED = "var(--red)";

export const overlaps = (one: Span, other: Span): boolean => one.from <= other.to && other.from <= one.to;

/** `marked` are the spans that the buyer has corrected. `onPick` gets the bar that was clicked. */
export function salesDrawing(
  history: ItemHistory,
  today: IsoDate,
  marked: Span[],
  onPick: (bar: Span) => void,
): Drawing {
  const { sold, forecast, adjustments, unit } = history;
  const edges = ({ from, to }: Span): [number, number] => [daysBetween(today, from) - 1, daysBetween(today, to)];
  const middles = forecast.map((bar) => (edges(bar)[0] + edges(bar)[1]) / 2);
  const changed = (bar: Span) => adjustments.find((one) => overlaps(one, bar));
  // A sale that was left out is cut off at the top, so that it does not flatten the rest.
  const usual = [
    ...sold.filter((bar) => !changed(bar)).map(({ units }) => units || 0),
    ...forecast.map(({ units, spread }) => units + spread),
  ];
  const top = 1.15 * Math.max(1, ...usual);
  const bars = sold.map((bar) => {
    const [[from, to], adjustment] = [edges(bar), changed(bar)];
    const colour = adjustment ? ORANGE : marked.some((span) => overlaps(span, bar)) ? BLUE : GREY;
    const tip = `${dateRange(bar.from, bar.to)}: ${amount(bar.units)}`;
    return [
      adjustment?.action === "filled-in" &&
        box([from, to], [0, top], ORANGE, { opacity: 0.18, tip: `${tip}, filled in` }),
      bar.units > 0 &&
        box([from, to], [0, Math.min(bar.units, top)], colour, { opacity: colour === GREY ? 0.5 : 0.95, tip }),
    ];
  });
  const band = (sign: number) => forecast.map(({ units, spread }) => Math.max(0, units + sign * spread));
  const all = [...sold, ...forecast];
  return {
    title: `Sales a ${unit}, and the forecast`,
    caption: `Bars are sales. The line is the forecast, with one standard deviation to each side. Orange marks what was left out or filled in.`,
    x: {
      domain: [all[0] ? edges(all[0])[0] : -1, edges(all.at(-1) ?? { from: today, to: today })[1]],
      format: (day) => monthAndYear(addDays(today, day)),
    },
    y: { domain: [0, top] },
    marks: [
      bars,
      area(middles, band(1), BLUE, { base: { x: middles, y: band(-1) }, opacity: 0.15 }),
      line(middles, band(0)),
      upright(0, undefined, { colour: INK, solid: true }),
    ],
    table: [
      ["From", "Sold", "Forecast"],
      ...sold.map(({ from, units }) => [from, units, null]),
      ...forecast.map(({ from, units }) => [from, null, units]),
    ],
    onPick(day) {
      const distance = (bar: Span) => Math.abs((edges(bar)[0] + edges(bar)[1]) / 2 - day);
      const nearest = sold.toSorted((one, other) => distance(one) - distance(other));
      // Bars are thin, so a click near a marked one means that one.
      const bar = nearest.slice(0, 3).find(changed) ?? nearest[0];
      if (bar && day <= 0) onPick(bar);
    },
  };
}

export function stockDrawing({ ahead, deliveries }: ItemDetail, item: Line, today: IsoDate): Drawing | undefined {
  if (!ahead || ahead.time.length === 0) return undefined;
  const { time, stock, low, high, withoutOrder } = ahead;
  const end = time.at(-1) ?? 1;
  const date = (day: number) => shortDate(addDays(today, day));
  const arrivals = ahead.deliveries.time.map((day, at) => {
    const own = ahead.deliveries.today[at];
    const quantity = ahead.deliveries.quantity[at];
    const known = deliveries.find(({ due }) => Math.max(0, daysBetween(today, due)) === day);
    const label = `${own ? "this order" : (known?.reference ?? "on order")}: ${precise(quantity)}`;
    return dot(day, stock[time.lastIndexOf(day)] ?? 0, own ? BLUE : GREY, { label, look: "small" });
  });
  const runsOut = item.lasts < end && item.lasts >= 1;
  const avoided = item.order > 0 && item.lasts >= (item.values.leadTime ?? 0);
  return {
    title: "Stock ahead",
    caption:
      "Stock at the forecast, with each delivery. The band holds nine outcomes in ten. The dashed line is without today's order.",
    x: { domain: [0, end], whole: true, format: date },
    y: { zero: true },
    marks: [
      area(time, high, BLUE, { base: { x: time, y: low }, opacity: 0.1 }),
      item.order > 0 && line(time, withoutOrder, RED, { dashed: true, weight: "thin" }),
      line(time, stock),
      arrivals,
      runsOut &&
        dot(item.lasts, 0, RED, { label: `${avoided ? "else out" : "out"} on ${date(item.lasts)}`, look: "small" }),
    ],
    table: tableOf({ Date: time.map(date), Stock: stock, "Without today's order": withoutOrder }),
  };
}

export function replayDrawings(replay: ListReplay, today: IsoDate, units: Units): Drawing[] {
  const { reviews, aim } = replay;
  const dates = reviews.lastPeriod.map((period) => lastDayOf(replay.calendar, period));
  const days = dates.map((date) => daysBetween(today, date));
  const x = {
    domain: [days[0] ?? -1, days.at(-1) ?? 0] as [number, number],
    format: (day: number) => monthAndYear(addDays(today, day)),
  };
  const both = (figure: "fillRate" | "stockValue") => ({
    x,
    marks: [
      line(days, reviews.spreadsheet[figure], ORANGE, { label: "spreadsheet rule", weight: "thin" }),
      line(days, reviews.plan[figure], BLUE, { label: "this method" }),
      figure === "fillRate" && level(aim, `aim ${share(aim)}`),
    ],
    table: tableOf({
      Date: dates,
      "This method": reviews.plan[figure],
      "Spreadsheet rule": reviews.spreadsheet[figure],
    }),
  });
  const met = (who: "plan" | "spreadsheet") => share(replay[who].fillRate);
  const held = (who: "plan" | "spreadsheet") =>
    replay[who].stockValue
      ? units.money(Math.round(replay[who].stockValue))
      : `${rough(replay[who].averageStock)} units`;
  return [
    {
      ...both("fillRate"),
      title: "Demand met from stock",
      caption: `In all, this method met ${met("plan")} and the spreadsheet rule ${met("spreadsheet")}.`,
      y: { format: share },
    },
    {
      ...both("stockValue"),
      title: "Stock held, at cost",
      caption: `On average, this method held ${held("plan")} and the spreadsheet rule ${held("spreadsheet")}.`,
      y: { zero: true, format: units.moneyTick },
    },
  ];
}
