// The scenario, in days, from the facts and the buyer's decisions. Each step rests only on those before it, so that
// a typed order needs neither a new forecast nor a new standing rule.

import { cellAt, LABEL_PREFIX } from "../columns.ts";
import type { Columns, Correction, Estimate } from "../types/index.ts";
import { VALUE_KEYS, type Book, type ValueKey } from "./book.ts";
import { periodAt } from "./calendar.ts";
import { daysBetween, type IsoDate } from "./dates.ts";
import { numbersOf, textsOf, type Delivery, type Facts } from "./facts.ts";
import { linesToCome, placedFromList, valueOfOrder } from "./placed.ts";

export interface ListScenario {
  version: 1;
  model: "reorder";
  items: Columns;
  [field: string]: unknown;
}

// Only a shortage cost or a limit on the stock makes the plan depend on this: 25% a year.
export const HOLDING_RATE = 0.25 / 365;

/** What the buyer set for items and groups, with NaN where they set nothing. An item's own value wins. */
export function overruled({ groups, items }: Book, facts: Facts, key: ValueKey): Float64Array {
  const column = new Float64Array(facts.codes.length).fill(NaN);
  for (const { label, value, values } of groups) {
    const set = values[key];
    if (set !== undefined)
      textsOf(facts, LABEL_PREFIX + label).forEach((own, at) => own === value && (column[at] = set));
  }
  for (const { code, values } of items) {
    const [at, set] = [facts.places.get(code), values?.[key]];
    if (at !== undefined && set !== undefined) column[at] = set;
  }
  return column;
}

/** The buyer's value for an item or its group comes first, then the file's, then the buyer's for all items. */
function valuesInUse(book: Book, facts: Facts, key: ValueKey): Float64Array {
  const filed = numbersOf(facts, key);
  const hasOwnTarget = (at: number) => key === "minFillRate" && cellAt(facts.items.minCycleService, at) !== undefined;
  return overruled(book, facts, key).map(
    (set, at) =>
      [set, Number(filed[at])].find((value) => !Number.isNaN(value)) ??
      (hasOwnTarget(at) ? NaN : (book.settings.values[key] ?? NaN)),
  );
}

/** The items and their rules, before any forecast. The replay starts from this too. */
export function standingScenario(book: Book, facts: Facts): ListScenario {
  const values = Object.fromEntries(VALUE_KEYS.map((key) => [key, valuesInUse(book, facts, key)]));
  const needsHolding = "shortageCost" in facts.items || "backorderCost" in facts.items;
  return {
    version: 1,
    model: "reorder",
    name: book.name,
    units: { time: "day", currency: book.settings.currency ?? facts.currency },
    unmetDemand: book.settings.unmetDemand ?? "lost",
    ...(needsHolding && { defaults: { holdingRate: HOLDING_RATE } }),
    items: { ...facts.items, ...values },
  };
}

/** The buyer's corrections to the forecast, with dates turned into periods of the sales. */
export function correctionsOf({ items, today }: Book, { places, sales }: Facts): Correction[] {
  if (!sales) return [];
  const ahead = sales.values[0]?.length ?? 0;
  return items.flatMap(({ code, periods = [], stillSells, sellsLike, forecast }) => {
    const [item, like] = [places.get(code), places.get(sellsLike ?? "")];
    if (item === undefined) return [];
    const corrections: Correction[] = periods
      .map(({ kind, from, to }) => ({
        item,
        kind,
        from: Math.max(0, periodAt(sales, from)),
        to: Math.min(ahead - 1, periodAt(sales, to)),
      }))
      .filter(({ from, to }) => from <= to);
    if (stillSells) corrections.push({ item, kind: "selling" });
    if (sellsLike !== undefined && like !== undefined) corrections.push({ item, kind: "borrow", like });
    if (forecast && forecast.until > today) {
      const to = Math.max(ahead, periodAt(sales, forecast.until));
      corrections.push({ item, kind: "scale", from: ahead, to, factor: forecast.factor });
    }
    return corrections;
  });
}

const isForecast = ([path]: [string, unknown]) => /^(demand\.|outlook|soldLastYear|wholeUnits)/.test(path);
const forecastPart = (holder: object) => Object.fromEntries(Object.entries(holder).filter(isForecast));

/** Takes only the forecast from an estimate, which may have been made under other targets. */
export const withForecast = (scenario: ListScenario, { scenario: estimated }: Estimate): ListScenario => ({
  ...scenario,
  ...forecastPart(estimated),
  items: { ...scenario.items, ...forecastPart(estimated.items) },
});

/** For each item, what is on its way: the files' open orders, and the orders placed here. */
export function deliveriesOf({ orders, stockDate }: Book, facts: Facts): Delivery[][] {
  const deliveries = [...facts.deliveries];
  for (const order of orders) {
    for (const { code, units, due } of linesToCome(order, stockDate)) {
      const at = facts.places.get(code);
      if (at !== undefined) deliveries[at] = [...(deliveries[at] ?? []), { units, due, reference: order.number }];
    }
  }
  return deliveries;
}

/** Goods that came after the stock list was made are on hand, although that list lacks them. A count overrules both. */
function stockOnHand({ items, orders }: Book, facts: Facts): Float64Array {
  const onHand = numbersOf(facts, "onHand").slice();
  for (const { code, units } of orders.flatMap(({ status, lines }) => (status === "received" ? lines : []))) {
    const at = facts.places.get(code);
    if (at !== undefined) onHand[at] = Number(onHand[at]) + units;
  }
  for (const { code, onHand: counted } of items) {
    const at = facts.places.get(code);
    if (at !== undefined && counted !== undefined) onHand[at] = counted;
  }
  return onHand;
}

/** A supplier whose order was placed or put off gets nothing more today, but for what the buyer types after that. */
function fixedOrders(book: Book, facts: Facts): Float64Array {
  const settled = new Set([...book.list.waiting, ...placedFromList(book).map(({ supplier }) => supplier)]);
  const fixed = Float64Array.from(facts.suppliers, (supplier) => (settled.has(supplier) ? 0 : NaN));
  for (const { code, units } of book.list.typed) {
    const at = facts.places.get(code);
    if (at !== undefined) fixed[at] = units;
  }
  return fixed;
}

/** What is left of the spending cap, after the orders that were placed from this list. */
function leftToSpend(book: Book): number | undefined {
  const spent = placedFromList(book).reduce((sum, order) => sum + valueOfOrder(order), 0);
  return book.settings.spend === undefined ? undefined : Math.max(0, book.settings.spend - spent);
}

export function withTodaysFacts(scenario: ListScenario, book: Book, facts: Facts): ListScenario {
  const dueIn = (due: IsoDate) => daysBetween(book.today, due);
  const openOrders = deliveriesOf(book, facts).map((coming) =>
    coming.length > 0 ? coming.map(({ units, due }) => ({ quantity: units, dueIn: dueIn(due) })) : null,
  );
  const stops = new Map(book.items.map(({ code, stopped }) => [code, stopped]));
  const stopped = facts.codes.map((code, at) => stops.get(code) ?? cellAt(facts.items.stopped, at) === true);
  const spend = leftToSpend(book);
  return {
    ...scenario,
    ...(spend !== undefined && { limits: { spend } }),
    items: {
      ...scenario.items,
      onHand: stockOnHand(book, facts),
      openOrders,
      stopped,
      fixedOrder: fixedOrders(book, facts),
    },
  };
}

/** The same scenario with only these items, in this order. */
export function withOnly(scenario: ListScenario, chosen: number[]): ListScenario {
  const columns = Object.entries(scenario.items).map(([path, column]) => {
    const cells = chosen.map((at) => cellAt(column, at) ?? null);
    return [path, cells.map((cell) => (cell instanceof Float64Array ? [...cell] : cell))] as const;
  });
  return { ...scenario, limits: undefined, items: Object.fromEntries(columns) };
}
