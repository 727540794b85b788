// New files replace facts, and never a decision. Only what was meant for one list, or has an end date, comes to its end.

import { openFile, readScenario, type Choices, type Table, type TableFile } from "../tables/index.ts";
import type { ModelDescription } from "../types/index.ts";
import {
  hasStock,
  LIST_SETTINGS,
  newId,
  NO_DECISIONS,
  type Book,
  type ItemDecision,
  type PlacedOrder,
  type SampleWeek,
} from "./book.ts";
import { addDays, daysBetween, later, type IsoDate } from "./dates.ts";
import { withItemDecision } from "./decisions.ts";
import { joined } from "./facts.ts";

export interface Delivered {
  /** All the tables, with the new ones in place of those that they renew. */
  tables: Table[];
  /** The ids of the new ones. */
  fresh: string[];
  choices: Choices;
  sample?: SampleWeek;
}

/** Reads tables that need no preview, such as the sample's. */
export function deliveredIn(files: { name: string; text: string }[], book: Book, model: ModelDescription): Delivered {
  const sources = files.map(({ name, text }) => ({
    file: openFile(new TextEncoder().encode(text), name) as TableFile,
  }));
  const choices = { ...book.choices, settings: LIST_SETTINGS, takeSuggestions: true };
  const { typed, tables } = readScenario(sources, model, choices, { tables: book.tables });
  return { tables: typed, fresh: tables.map(({ id }) => id), choices };
}

/** A file of open orders sets aside any "On order" column. */
function tablesOfOpenOrders(tables: Table[]): Table[] {
  const files = tables.filter(({ orders }) => orders);
  return files.length > 0 ? files : tables.filter(({ items }) => items && "onOrder" in items.columns);
}

const openOrdersText = (tables: Table[]) =>
  JSON.stringify(tablesOfOpenOrders(tables).map(({ orders, items }) => orders ?? items?.columns.onOrder));

/** The last day of the sales, if they have dates. */
function endOfSales(book: Book, model: ModelDescription): IsoDate | undefined {
  const { sales, today } = joined(book, model);
  return sales?.start === undefined ? undefined : today;
}

/** Sales that reach further set the date. Other files have no date, so the list's moves on as far as the clock has. */
function dateAfter(before: Book, after: Book, model: ModelDescription, clock: IsoDate): IsoDate {
  const end = endOfSales(after, model);
  if (before.tables.length === 0) return end && end < clock ? end : clock;
  if (end && end > (endOfSales(before, model) ?? "")) return later(before.today, end);
  return addDays(before.today, Math.max(0, daysBetween(before.renewedOn, clock)));
}

/** `stockDate` is that of a new stock list, if one came. */
function statusAfter({ status, lines, date }: PlacedOrder, stockDate: IsoDate | undefined, newerOrders: boolean) {
  const arrived = stockDate !== undefined && date < stockDate && lines.every(({ due }) => due <= stockDate);
  if (status === "received" && stockDate) return "closed";
  if ((status === "open" || status === "awaited") && newerOrders) return "replaced";
  return status === "open" && arrived ? "closed" : status;
}

export function renewed(book: Book, delivered: Delivered, model: ModelDescription, clock: IsoDate): Book {
  const { tables, fresh, choices } = delivered;
  // Sales alone start from no stock. Once there is a stock list, an item that it lacks has no figure.
  const settings = { ...choices.settings };
  if (tables.some(hasStock)) delete settings["defaults.onHand"];
  const lasting = { ...choices, settings, tables: undefined, today: undefined };
  const filed = { ...book, tables, choices: lasting, tablesId: newId() };
  const today = choices.today ?? dateAfter(book, filed, model, clock);
  const isFresh = ({ id }: Table) => fresh.includes(id);
  const [newStock, newOrders] = [tables.filter(hasStock).some(isFresh), tablesOfOpenOrders(tables).some(isFresh)];
  const movedOn = today > book.today;
  // The same open orders on the same day are the old export again, which cannot know of an order placed since.
  const newerOrders = newOrders && (movedOn || openOrdersText(tables) !== openOrdersText(book.tables));
  const next: Book = {
    ...filed,
    today,
    renewedOn: clock,
    sample: delivered.sample,
    stockDate: newStock ? today : book.stockDate,
    ordersDate: newOrders || book.tables.length === 0 ? today : book.ordersDate,
    list: movedOn ? NO_DECISIONS : book.list,
    orders: book.orders.map((order) => ({
      ...order,
      status: statusAfter(order, newStock ? today : undefined, newerOrders),
    })),
  };
  const withoutEnded = (now: Book, { code, forecast, onHand }: ItemDecision) =>
    withItemDecision(now, code, {
      forecast: forecast && forecast.until > today ? forecast : undefined,
      onHand: newStock ? undefined : onHand,
    });
  return book.items.filter(({ forecast, onHand }) => forecast ?? onHand !== undefined).reduce(withoutEnded, next);
}
