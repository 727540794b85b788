// What is on order, by when it is due.

import { cellAt } from "../../columns.ts";
import { periodOf } from "../cells/calendar.ts";
import { converted, one } from "../cells/time.ts";
import { counted, named, type Notes } from "../notes.ts";
import { inputAt, type Input } from "../schema/inputs.ts";
import type { OpenOrder } from "../schema/table.ts";
import type { Clock } from "./clock.ts";
import type { History } from "./history.ts";
import { matchItems, numberIn, placesIn, setCells, type Items } from "./items.ts";

/** As the model takes it: `dueIn` is in the scenario's time unit, from today. */
interface Incoming {
  quantity: number;
  dueIn: number;
}

interface Context {
  inputs: Input[];
  clock: Clock;
  today: number;
  notes: Notes;
}

const fromToday = (day: number, { clock, today }: Context) =>
  clock.unit ? converted(day - today, 1, one("day"), clock.unit) : NaN;

/** A list may say when what it has on order is due. That goes into the column `incoming`. */
export function datedOrders(items: Items, context: Context): void {
  const dueIn = (at: number) =>
    "dueIn" in items.columns ? numberIn(items, "dueIn", at) : fromToday(numberIn(items, "due", at), context);
  const isDated = ("dueIn" in items.columns || "due" in items.columns) && inputAt(context.inputs, "openOrders");
  const places = isDated
    ? placesIn(items).filter((at) => numberIn(items, "onOrder", at) > 0 && !Number.isNaN(dueIn(at)))
    : [];
  setCells(items, "incoming", places, (at) => [{ quantity: numberIn(items, "onOrder", at), dueIn: dueIn(at) }]);
  setCells(items, "onOrder", places, () => 0);
  delete items.columns.dueIn;
  delete items.columns.due;
}

/** For a plan by period: what is due in each. An order that is overdue or has no date comes in the first. */
export function joinReceipts(
  items: Items,
  orders: OpenOrder[],
  { unit = "day", first, last }: History,
  notes: Notes,
): void {
  const { owners } = matchItems(items, orders);
  const receipts = new Map<number, number[]>();
  const unused = orders.filter(({ quantity, due }, line) => {
    const [[at] = [], period] = [owners[line], due === undefined ? 0 : Math.max(0, periodOf(due, unit) - first)];
    if (at === undefined || period > last - first) return true;
    const own = receipts.get(at) ?? Array<number>(last - first + 1).fill(0);
    receipts.set(at, own.with(period, Number(own[period]) + quantity));
    return false;
  });
  delete items.columns.receipts;
  setCells(items, "receipts", [...receipts.keys()], (at) => receipts.get(at));
  const names = named([...new Set(unused.map(({ name }) => name))], 50);
  if (unused.length)
    notes.warn(
      "only-in-orders",
      `Open orders that are for no item of the list, or are due after its last period, are left out: ${names}.`,
    );
}

/** A table of open orders takes the place of a list's own column, so that nothing is counted twice. */
export function joinOrders(
  items: Items,
  orders: OpenOrder[] | undefined,
  usualLeadTime: number,
  context: Context,
): void {
  const [{ columns }, { notes, inputs }] = [items, context];
  const { incoming } = columns;
  delete columns.incoming;
  if (!orders)
    return setCells(
      items,
      "openOrders",
      placesIn(items).filter((at) => cellAt(incoming, at)),
      (at) => cellAt(incoming, at),
    );
  if (!inputAt(inputs, "onOrder"))
    return notes.warn(
      "orders-unused",
      "The open orders are not used. They go with the reorder model, or with a forecast that has its dates across.",
    );
  if (columns.onOrder)
    notes.add(
      "info",
      "orders-replaced",
      "What is on order comes from the open orders, and not from the list's own column.",
    );
  delete columns.onOrder;
  delete columns.openOrders;
  const { owners } = matchItems(items, orders);
  const [dated, undated] = [new Map<number, Incoming[]>(), new Map<number, number>()];
  orders.forEach(({ quantity, due, placed = NaN }, line) => {
    const [at] = owners[line] ?? [];
    if (at === undefined) return;
    // An order with no due date comes one lead time after it was placed.
    const dueIn =
      due === undefined
        ? fromToday(placed, context) + (numberIn(items, "leadTime", at) || usualLeadTime || NaN)
        : fromToday(due, context);
    if (Number.isNaN(dueIn) || !inputAt(inputs, "openOrders")) undated.set(at, (undated.get(at) ?? 0) + quantity);
    else dated.set(at, [...(dated.get(at) ?? []), { quantity, dueIn }]);
  });
  setCells(items, "onOrder", [...undated.keys()], (at) => undated.get(at));
  setCells(items, "openOrders", [...dated.keys()], (at) => dated.get(at));
  if (undated.size)
    notes.warn(
      "orders-undated",
      `Open orders of ${counted(undated.size, "item")} have no due date that can be used, and count as on order.`,
    );
  const unlisted = [...new Set(orders.flatMap(({ name }, line) => (owners[line]?.length ? [] : name)))];
  if (unlisted.length)
    notes.warn(
      "only-in-orders",
      `In the open orders but not in the list, and so left out (${counted(unlisted.length, "item")}): ${named(unlisted, 50)}.`,
    );
}
