// The buyer's document: their files' tables, their own decisions, and the orders that they placed.
// It is plain data, and is never changed in place. The scenario and the order list are derived from it.

import type { Choices, Table } from "../tables/index.ts";
import type { IsoDate } from "./dates.ts";

export const BOOK_FORMAT = "lotwise-orders";
export const BOOK_VERSION = 1;

/** The item fields that the buyer can set, with their names. Durations are in days. */
export const VALUE_NAMES = {
  minFillRate: "target",
  leadTime: "lead time",
  reviewPeriod: "review period",
  packSize: "pack size",
  minQuantity: "least quantity",
  unitCost: "unit cost",
} as const;

export type ValueKey = keyof typeof VALUE_NAMES;
export type Values = Partial<Record<ValueKey, number>>;
export const VALUE_KEYS = Object.keys(VALUE_NAMES) as ValueKey[];

/** Stand-ins, so that the reader asks for none of these. The list takes them from its own settings. */
export const LIST_SETTINGS: Record<string, string> = {
  "defaults.minFillRate": "0.95",
  "defaults.reviewPeriod": "1",
  "defaults.holdingRate": "0.25",
};

export interface Settings {
  /** For every item whose files give no value of their own. */
  values: Values;
  /** Absent until the buyer has been asked. */
  unmetDemand?: "waits" | "lost";
  /** The most to spend on one list, the orders already placed from it included. */
  spend?: number;
  /** The most that the average stock may be worth. */
  stockValue?: number;
  currency?: string;
  /** The label that names the supplier, if it is not the one that its header suggests. */
  supplierLabel?: string;
}

/** Decisions for the items whose label has this value. They overrule the files. */
export interface GroupDecision {
  label: string;
  value: string;
  values: Values;
  /** A supplier's least order value. */
  leastOrder?: number;
}

export interface Span {
  from: IsoDate;
  to: IsoDate;
}

/** Decisions for one item. They overrule its groups and the files, and outlast any renewal. */
export interface ItemDecision {
  code: string;
  values?: Values;
  stopped?: boolean;
  /** The stock that the buyer counted. It holds until the next stock list, which is a newer count. */
  onHand?: number;
  /** Scales the forecast and its spread, up to and including the date `until`. */
  forecast?: { factor: number; until: IsoDate };
  /** The code of the item whose sales stand in for this one's. */
  sellsLike?: string;
  /** Overrules the forecast's finding that the item is dead. */
  stillSells?: boolean;
  /** Past sales to take as recorded, or to leave out. */
  periods?: (Span & { kind: "keep" | "promotion" })[];
  /** The item was added by hand. This is used only while no file has its code. */
  added?: { description: string; supplier: string };
}

/** Decisions for today's list alone. They end when new files move the date on. */
export interface TodaysDecisions {
  typed: { code: string; units: number }[];
  /** Suppliers whose order is put off until the next list. */
  waiting: string[];
  /** The numbers of the orders that were placed from this list. */
  placed: string[];
}

export interface OrderLine {
  code: string;
  description: string;
  supplierCode: string;
  units: number;
  packSize?: number;
  unitCost: number;
  due: IsoDate;
  /** The buyer typed this quantity, so it comes back if the order is taken back. */
  typed?: boolean;
}

export interface PlacedOrder {
  number: string;
  supplier: string;
  date: IsoDate;
  lines: OrderLine[];
  /**
   * "open" counts as on order until a stock list is as new as its due date. "awaited" counts until the buyer says
   * otherwise. "received" counts as on hand until the next stock list, which makes it "closed". "replaced" is now
   * counted by a newer file of open orders.
   */
  status: "open" | "awaited" | "received" | "closed" | "replaced";
}

export interface Book {
  id: string;
  name: string;
  /** The date that the list is for. Stock and sales are known to the end of this day. */
  today: IsoDate;
  /** The clock's date when `today` was last set, so that a stock list with no dates can move it on. */
  renewedOn: IsoDate;
  /** What `today` was when the stock figures last came, and when the open orders did. */
  stockDate: IsoDate;
  ordersDate: IsoDate;
  /** Each holds the recipe by which it was read. */
  tables: Table[];
  /** The answers that were given about all the files together. */
  choices: Choices;
  /** Changes whenever the tables do, so that they are copied, joined and stored only then. */
  tablesId: string;
  settings: Settings;
  groups: GroupDecision[];
  items: ItemDecision[];
  list: TodaysDecisions;
  orders: PlacedOrder[];
  /** How many orders were ever placed. A number is never used twice. */
  ordersPlaced: number;
  /** What the last files changed, until the buyer dismisses it. */
  news: News[];
  /** For the made-up shop: which week's files it has. */
  sample?: SampleWeek;
}

export type SampleWeek = "thisWeek" | "nextWeek";

export interface News {
  level: "info" | "warning";
  text: string;
}

export const hasStock = ({ items }: Table): boolean => ["onHand", "available"].some((path) => items?.columns[path]);

export const newId = (): string => `${Date.now()}-${Math.random().toString(36).slice(2)}`;

export const NO_DECISIONS: TodaysDecisions = { typed: [], waiting: [], placed: [] };

export const emptyBook = (name: string, today: IsoDate): Book => ({
  id: newId(),
  name,
  today,
  renewedOn: today,
  stockDate: today,
  ordersDate: today,
  tables: [],
  choices: {},
  tablesId: newId(),
  settings: { values: { minFillRate: 0.95, reviewPeriod: 7 } },
  groups: [],
  items: [],
  list: NO_DECISIONS,
  orders: [],
  ordersPlaced: 0,
  news: [],
});
