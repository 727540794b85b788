// The totals that a business's owner would recognise, and what is implausible about them.

import { cellAt } from "../../columns.ts";
import { numberAt } from "../../paths.ts";
import type { Columns } from "../../types/index.ts";
import { firstDayOf, isoDate } from "../cells/calendar.ts";
import { converted, one, type TimeUnit } from "../cells/time.ts";
import { indexesTo, medianOf, sumOf } from "../collections.ts";
import { named, type Notes } from "../notes.ts";
import type { SalesRecords, Series } from "../schema/table.ts";

/** A shorter list is an exercise, and its totals are no business's. */
const FEWEST_JUDGED = 10;

export interface Totals {
  stockValue?: number;
  /** A year's sales, at cost. */
  salesAtCost?: number;
  weeksOfCover?: number;
  onOrderValue?: number;
  /** The shortest and the longest lead time. */
  leadDays?: [number, number];
  /** The first and the last day of the sales. */
  from?: string;
  to?: string;
  /** The share of the units sold that found an item in the list, and the codes that found none. */
  matchedShare?: number;
  unmatched: string[];
}

export interface Sold {
  history: SalesRecords & { first: number; last: number };
  /** By item, a figure for each period. */
  values: Float64Array[];
  unlisted: Series[];
}

/** From the last twelve months, or from as many as there are. */
function yearlySales({ history: { unit }, values }: Sold): number[] {
  const periods = unit ? Math.round(converted(1, 1, one("year"), unit)) : NaN;
  return values.map((sold) => {
    const recent = sold.subarray(-periods);
    return (periods * sumOf(recent)) / (recent.reduce((count, value) => count + Number(value >= 0), 0) || 1);
  });
}

function remarksOn(
  totals: Totals,
  values: number[],
  leads: number[],
  nameAt: (at: number) => string,
): (string | false)[] {
  const { weeksOfCover: weeks = NaN, matchedShare = 1, salesAtCost = 0 } = totals;
  const largest = values.reduce((best, value, at) => (value > (values[best] || 0) ? at : best), 0);
  const check = "Check that the stock and the sales count the same units, and that the sales are not in money.";
  return [
    weeks > 104 && `The stock would last ${Math.round(weeks / 52)} years at the rate of these sales. ${check}`,
    weeks < 0.5 && `The stock would last less than four days at the rate of these sales. ${check}`,
    matchedShare < 0.8 &&
      `Only ${Math.round(100 * matchedShare)}% of the units sold belong to an item of the list. Check that both use the same codes.`,
    Number(medianOf(leads)) > 180 &&
      `The usual lead time is ${Math.round(Number(medianOf(leads)))} days. Check its unit.`,
    Number(values[largest]) > 0.8 * salesAtCost &&
      `${named([nameAt(largest)])} alone makes ${Math.round((100 * Number(values[largest])) / salesAtCost)}% of the sales at cost. Check its cost and its sales.`,
  ];
}

export function totalsOf(
  columns: Columns,
  count: number,
  defaults: unknown,
  unit: TimeUnit | undefined,
  sold: Sold | undefined,
  notes: Notes,
): Totals {
  const valuesOf = (path: string) => {
    const usual = numberAt(defaults, path);
    return indexesTo(count).map((at) => Number(cellAt(columns[path], at) ?? usual));
  };
  const costs = valuesOf("unitCost");
  const atCost = (units: number[]) => units.map((value, at) => Math.max(0, value) * Number(costs[at]));
  const totalOf = (values: number[]) => (values.some((value) => value >= 0) ? sumOf(values) : undefined);
  const inUnit = (value: number, power: number, to: TimeUnit) => (unit ? converted(value, power, one(unit), to) : NaN);
  const sales = atCost(
    sold
      ? yearlySales(sold)
      : valuesOf(columns.demand ? "demand" : "demand.mean").map((rate) => inUnit(rate, -1, "year")),
  );
  const ordered = valuesOf("onOrder").map((units, at) => {
    const open = cellAt(columns.openOrders, at) as { quantity: number }[] | undefined;
    return Array.isArray(open) ? sumOf([units, ...open.map(({ quantity }) => quantity)]) : units;
  });
  const leads = valuesOf("leadTime")
    .map((time) => inUnit(time, 1, "day"))
    .filter((days) => days >= 0)
    .sort((a, b) => a - b);
  const [stockValue, salesAtCost] = [totalOf(atCost(valuesOf("onHand"))), totalOf(sales)];
  const totals: Totals = {
    stockValue,
    salesAtCost,
    weeksOfCover: stockValue !== undefined && salesAtCost ? (stockValue / salesAtCost) * (365 / 7) : undefined,
    onOrderValue: totalOf(atCost(ordered)),
    leadDays: leads.length ? [leads[0] ?? 0, leads.at(-1) ?? 0] : undefined,
    unmatched: sold?.unlisted.map(({ name }) => name) ?? [],
  };
  if (sold) {
    const { history, values, unlisted } = sold;
    const [found, lost] = [sumOf(values.map(sumOf)), Math.max(0, sumOf(unlisted.map((own) => sumOf(own.sold))))];
    totals.matchedShare = lost > 0 ? found / (found + lost) : 1;
    if (history.dated && history.unit)
      [totals.from, totals.to] = [
        isoDate(firstDayOf(history.first, history.unit)),
        isoDate(firstDayOf(history.last + 1, history.unit) - 1),
      ];
  }
  const nameAt = (at: number) => (cellAt(columns.name, at) as string | undefined) ?? `Item ${at + 1}`;
  for (const text of count < FEWEST_JUDGED ? [] : remarksOn(totals, sales, leads, nameAt))
    if (text) notes.warn("implausible", text);
  return totals;
}
