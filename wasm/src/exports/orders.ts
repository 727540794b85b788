// What to order today, by supplier or any other label.

import { columnsOf, LABEL_PREFIX } from "../columns.ts";
import { itemName } from "../outputs.ts";
import { numberAt, valueAt } from "../paths.ts";
import type { ColumnPlanned } from "../types/index.ts";
import type { Cell, Sheet } from "../tables/files/sheet.ts";

const FIGURES = [
  "orderNow",
  "orderPacks",
  "orderValue",
  "stockPosition",
  "suggestedOrder",
  "overdueQuantity",
  "lateQuantity",
] as const;

type Figures = Pick<ColumnPlanned<"reorder">["items"], (typeof FIGURES)[number] | "aboveYearSales">;

/** The columns that an order list is made from. */
export type Orders = Figures & {
  /** Whether each item runs out before an order placed today arrives. */
  runsOut: boolean[];
  name?: (string | null)[];
  [label: `labels.${string}`]: (string | null)[];
};

/** `inputs` are the scenario's items, each with the values of its groups and the defaults. */
export function ordersOf(items: { name?: string; labels?: object }[], inputs: unknown[]): Orders {
  const column = (key: (typeof FIGURES)[number]) => Float64Array.from(items, (item) => numberAt(item, key) ?? NaN);
  const texts = columnsOf(items.map(({ name, labels }) => ({ name, labels })));
  return {
    ...texts,
    ...Object.fromEntries(FIGURES.map((key) => [key, column(key)])),
    aboveYearSales: items.map((item) => valueAt(item, "aboveYearSales") === true),
    runsOut: items.map((item, at) => runsOutBeforeDelivery(item, inputs[at])),
  } as Orders;
}

/** `runsOutIn` takes an order with no date as here already, so an empty shelf is looked at too. */
function runsOutBeforeDelivery(result: unknown, input: unknown): boolean {
  const free = (numberAt(input, "onHand") ?? NaN) - (numberAt(input, "committed") ?? 0);
  if (free <= 0 && Number(numberAt(result, "leadTimeDemand")) > 0) return true;
  return (numberAt(result, "runsOutIn") ?? Infinity) < (1 - 1e-9) * (numberAt(input, "leadTime") ?? 0);
}

export interface OrderGroup {
  /** The label's text; empty for the items that lack it. */
  name: string;
  /** Indexes of the items to order. */
  items: number[];
  value: number;
}

const SUPPLIER = /supplier|vendor|lieferant|fournisseur|proveedor|fornitore|leverancier|manufacturer/i;

export const labelsIn = (orders: object): string[] =>
  Object.keys(orders).flatMap((path) => (path.startsWith(LABEL_PREFIX) ? [path.slice(LABEL_PREFIX.length)] : []));

/** The label that names the supplier, and not its code for the item. */
export const supplierLabel = (orders: object): string | undefined =>
  labelsIn(orders)
    .filter((label) => SUPPLIER.test(label) && !/sku|part|item|art|ref/i.test(label))
    .sort((a, b) => a.length - b.length)[0];

const labelAt = (orders: Orders, label: string, at: number) => orders[`labels.${label}`]?.[at] ?? "";

/** In order of name. Without a label, there is one group. */
export function orderGroups(orders: Orders, label: string | undefined): OrderGroup[] {
  const groups = new Map<string, OrderGroup>();
  orders.orderNow.forEach((units, at) => {
    if (!(units > 0)) return;
    const name = label === undefined ? "" : labelAt(orders, label, at);
    const group = groups.get(name) ?? { name, items: [], value: 0 };
    group.items.push(at);
    group.value += orders.orderValue[at] ?? 0;
    groups.set(name, group);
  });
  const { compare } = new Intl.Collator("en", { numeric: true });
  return [...groups.values()].sort((a, b) => Number(!a.name) - Number(!b.name) || compare(a.name, b.name));
}

export const tidied = (value: number | undefined, digits = 12): Cell =>
  value === undefined || Number.isNaN(value) ? null : Number(value.toPrecision(digits));

/** The column that marks stock that will not last until an order placed today arrives. */
export const RUN_OUT = { header: "Before delivery", flag: "runs out" };

/** The one thing that a buyer should know before sending this line, if there is any. */
function noteAt(orders: Orders, at: number): string {
  const [overdue = 0, late = 0] = [orders.overdueQuantity[at], orders.lateQuantity[at]];
  const shown = (units: number) => Number(units.toPrecision(6));
  const suggested = orders.suggestedOrder[at] ?? NaN;
  if (orders.aboveYearSales[at]) return "more than a year's sales";
  if (overdue > 0) return `${shown(overdue)} overdue, counted`;
  if (late > 0) return `${shown(late)} due later, not counted`;
  return suggested >= 0 && suggested !== orders.orderNow[at] ? `${shown(suggested)} suggested` : "";
}

/** A line for each item to order, a group at a time. */
export function orderListSheet(orders: Orders, label: string | undefined, groups = orderGroups(orders, label)): Sheet {
  const { name, orderNow, orderPacks, orderValue, stockPosition, runsOut } = orders;
  const others = labelsIn(orders).filter((other) => other !== label);
  const packed = orderPacks.some((packs) => packs >= 0);
  const late = runsOut.includes(true);
  const noted = groups.some(({ items }) => items.some((at) => noteAt(orders, at)));
  const lead = label === undefined ? [] : [label];
  const header = [
    ...lead,
    "Item",
    ...others,
    "Position",
    ...(late ? [RUN_OUT.header] : []),
    ...(packed ? ["Packs", "Pack size"] : []),
    "Order",
    "Unit cost",
    "Value",
    ...(noted ? ["Note"] : []),
  ];
  const line = (at: number): Cell[] => {
    const [units = 0, packs = NaN, value = 0] = [orderNow[at], orderPacks[at], orderValue[at]];
    return [
      ...lead.map((own) => labelAt(orders, own, at)),
      itemName({ name: name?.[at] ?? undefined }, at),
      ...others.map((other) => labelAt(orders, other, at)),
      tidied(stockPosition[at]),
      ...(late ? [runsOut[at] ? RUN_OUT.flag : ""] : []),
      ...(packed ? [tidied(packs), tidied(units / packs, 6)] : []),
      tidied(units),
      tidied(value / units),
      tidied(value),
      ...(noted ? [noteAt(orders, at)] : []),
    ];
  };
  return { name: "Orders", rows: [header, ...groups.flatMap(({ items }) => items.map(line))] };
}

export function orderTotalsSheet(orders: Orders, label: string | undefined): Sheet {
  const groups = orderGroups(orders, label);
  const total = (of: (group: OrderGroup) => number) => tidied(groups.reduce((sum, group) => sum + of(group), 0));
  const lines =
    label === undefined ? [] : groups.map(({ name, items, value }) => [name || "(none)", items.length, tidied(value)]);
  return {
    name: "Order totals",
    rows: [
      [label ?? "Orders", "Lines", "Value"],
      ...lines,
      ["Total", total(({ items }) => items.length), total(({ value }) => value)],
    ],
  };
}
