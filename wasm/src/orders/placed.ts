// Placing an order, and following it until it is in the stock list.

import type { Book, OrderLine, PlacedOrder } from "./book.ts";
import { addDays, type IsoDate } from "./dates.ts";
import { withTypedOrders } from "./decisions.ts";
import type { Line } from "./line.ts";

/** An order bears the day on which it is sent, however old the files are. Only the sample stays in its own time. */
const orderDate = ({ today, sample }: Book, clock: IsoDate): IsoDate => (sample ? today : clock);

export const valueOfOrder = ({ lines }: Pick<PlacedOrder, "lines">): number =>
  lines.reduce((sum, { units, unitCost }) => sum + units * unitCost, 0);

export const lastDue = ({ lines, date }: PlacedOrder): IsoDate =>
  lines.reduce((last, { due }) => (due > last ? due : last), date);

/** The order that placing this supplier's lines would give. */
export function draftOrder(book: Book, supplier: string, list: Line[], clock: IsoDate): PlacedOrder {
  const date = orderDate(book, clock);
  const lines = list
    .filter((line) => line.supplier === supplier && line.order > 0)
    .map(({ code, description, supplierCode, order, values, typed }): OrderLine => {
      const { packSize, unitCost = 0, leadTime = 0 } = values;
      const due = addDays(date, Math.ceil(leadTime));
      return { code, description, supplierCode, units: order, packSize, unitCost, due, typed };
    });
  const number = `PO-${date.slice(2).replaceAll("-", "")}-${book.ordersPlaced + 1}`;
  return { number, supplier, date, lines, status: "open" };
}

export function withOrderPlaced(book: Book, order: PlacedOrder): Book {
  const untyped = withTypedOrders(
    book,
    order.lines.map(({ code }) => ({ code, units: undefined })),
  );
  return {
    ...untyped,
    list: { ...untyped.list, placed: [...book.list.placed, order.number] },
    orders: [...book.orders, order],
    ordersPlaced: book.ordersPlaced + 1,
  };
}

export const placedFromList = ({ orders, list }: Book): PlacedOrder[] =>
  orders.filter(({ number }) => list.placed.includes(number));

/** Removes the order. If it came from today's list, the quantities that were typed in it come back. */
export function withOrderTakenBack(book: Book, number: string): Book {
  const typed = placedFromList(book)
    .find((order) => order.number === number)
    ?.lines.filter((line) => line.typed);
  const retyped = withTypedOrders(book, typed ?? []);
  return {
    ...retyped,
    list: { ...retyped.list, placed: book.list.placed.filter((other) => other !== number) },
    orders: book.orders.filter((order) => order.number !== number),
  };
}

export const withOrderStatus = (book: Book, number: string, status: PlacedOrder["status"]): Book => ({
  ...book,
  orders: book.orders.map((order) => (order.number === number ? { ...order, status } : order)),
});

/** The lines that are still to come, given the date of the stock list. */
export function linesToCome({ status, lines, date }: PlacedOrder, stockDate: IsoDate): OrderLine[] {
  if (status === "awaited") return lines;
  // A stock list cannot hold an order that was placed after it, even one that is due on the same day.
  return status === "open" ? lines.filter(({ due }) => due > stockDate || date >= stockDate) : [];
}
