// The vocabulary of a model's fields, beyond the names that each field brings itself.

import type { Field } from "../../types/index.ts";
import type { Input } from "./inputs.ts";

/** By path: further names, as exports write them. */
export const MORE_NAMES: Record<string, string> = {
  onHand: `unrestricted, unrestricted use, physical|closing|ending|total stock, stock end|balance, balance|bin quantity,
    stock|quantity in hand, total|physical on hand, physical quantity, warehouse|store|shop stock, actual|closing quantity`,
  onOrder:
    "inbound, on purchase|purch order, on the way, purchase|supplier orders, stock incoming, ordered in total, inbound shipped",
  unitCost: "valuation rate, buying|supply price, last direct cost",
  committed: `committed|reserved|allocated|promised|outgoing|allocation|alloc, on sales|customer order, on so, due out,
    open sales orders, customer|sales orders, unfulfilled, physical reserved`,
  unavailable: `unavailable|damaged|blocked|quarantine|quarantined|expired|defective|unsellable|unfulfillable|restricted,
    on hold, not available, quality inspection|insp|control|hold, qc|qa hold, inspection`,
  available:
    "available|free|sellable|fulfillable|atp, available for sale, available to promise|sell, available physical, free to use",
  dueIn: "due in, arrives|arriving in, eta, due, until delivery|arrival|due",
  packSize: "conversion factor, uom|purchase conversion, uom conversion factor, units per purchase|buying unit|uom",
  receipts: "scheduled receipts|receipt, open orders, on order, firm orders",
  demand: "gross requirements|requirement",
};

/** By what the field is: words that a header may add without changing what it means. */
export const IDLE_WORDS = {
  any: "unit item product part sku mean estimated est expected current supplier vendor stock variant default our net one desired afn a d h s",
  demand: "demand quantity volume rate last past previous next actual customer count",
  money: "standard last latest landed fixed list purchase ex excl vat",
  orderCost: "order admin administrative administration processing individual specific",
  share: "as cost price value rate target",
  other: "standard quantity size delivery replenishment reorder order purchase procurement planned required",
};

/** But these do change it: a supplier's stock is not ours, and a least stock is no least lot. */
export const TELLING_WORDS: Record<string, string> = {
  onHand: "supplier vendor mean expected",
  available: "supplier vendor mean expected delivery",
  minQuantity: "stock",
  maxQuantity: "stock",
};

/** Alone, these may name a field. Among other words they do not even hint at it. */
export const VAGUE_WORDS = "size area volume rate mean standard retail free due";

/** "Days to deliver" is a lead time, though "Delivery" with no time unit could be anything. */
export const WAITING_WORDS = "deliver delivery arrive arrival transit ship shipping restock replenish";

/** Fields that only their own path names, as in a table that was exported. "Open orders" in a stock list is a count. */
export const ONLY_BY_PATH = ["stopped", "openOrders", "outlook", "fixedOrder", "soldLastYear"];

/** A textbook's symbols, where they are the whole header. */
export const SYMBOLS: Record<string, string> = {
  D: "demand",
  K: "order cost",
  S: "order cost",
  h: "holding cost",
  H: "holding cost",
  c: "unit cost",
  C: "unit cost",
  L: "lead time",
};

const figure = (key: string, label: string, more: Partial<Field> = { unit: "units" }): Input => ({
  path: key,
  field: { key, label, type: "number", help: "", required: false, ...more },
});

/** What a stock list may give beside the stock on hand. The join turns these into the model's own fields. */
export const STOCK_INPUTS: Input[] = [
  figure("committed", "Promised to customers"),
  figure("unavailable", "Not for sale"),
  figure("available", "Free stock"),
  figure("dueIn", "Time until the order arrives", { unit: "{time}", dimension: "duration" }),
];

/** The figures that add up over an item's bins, batches and shops. */
export const OF_STOCK = ["onHand", "onOrder", "committed", "unavailable", "available"];
export const OF_FLOW = ["demand", "demand.mean", "demand.sd"];

/** Beside "stock", these say when or how it was counted, and not where it is. */
export const NO_PLACES =
  "new old previous last opening begin beginning start end closing counted adjusted system book total";
