// Placing orders, and the forms in which one goes to its supplier.

import { signal } from "@preact/signals";
import {
  clockDate,
  draftOrder,
  listSheet,
  orderSheet,
  orderText,
  withOrderPlaced,
  type Book,
  type Line,
  type PlacedOrder,
} from "../../../../wasm/src/orders/index.ts";
import { Dialog, dialog } from "../../ui/Dialog.tsx";
import { fileName } from "../../ui/download.ts";
import { notify } from "../../ui/notices.ts";
import { withRedraw } from "../../ui/redraw.ts";
import { exportSheet } from "../../work/exports.ts";
import { book, change } from "../../work/orders/book.ts";
import { currentList, units } from "../../work/orders/list.ts";

/** The orders that the next print is for. Without any, it is for the whole list. */
export const toPrint = signal<PlacedOrder[] | undefined>(undefined);

export function printOrders(orders: PlacedOrder[]): void {
  withRedraw(() => (toPrint.value = orders));
  addEventListener("afterprint", () => (toPrint.value = undefined), { once: true });
  print();
}

export const suppliersToOrder = (lines: Line[]): string[] =>
  [...new Set(lines.filter(({ order }) => order > 0).map(({ supplier }) => supplier))].sort();

/** Places one supplier's order, or every supplier's, as one step for Undo. */
export async function place(supplier?: string): Promise<PlacedOrder[]> {
  const { lines = [] } = (await currentList()) ?? {};
  const suppliers = suppliersToOrder(lines).filter((one) => supplier === undefined || one === supplier);
  if (suppliers.length === 0) return [];
  const placeOne = (now: Book, one: string) => withOrderPlaced(now, draftOrder(now, one, lines, clockDate()));
  change((now) => suppliers.reduce(placeOne, now));
  return book.peek()?.orders.slice(-suppliers.length) ?? [];
}

/** Where the browser refuses the clipboard, the text is shown to be copied by hand. */
async function copyText(order: PlacedOrder): Promise<void> {
  const text = orderText(order, book.peek()?.name ?? "", units.peek().cents);
  try {
    await navigator.clipboard.writeText(text);
    notify("info", `${order.number} is copied. Paste it into your mail.`);
  } catch {
    dialog.value = (
      <Dialog title={`Copy ${order.number} into your mail`}>
        <textarea class="order-text" readOnly aria-label="The order as text" value={text} />
      </Dialog>
    );
  }
}

const saveAs = (format: "xlsx" | "csv") => (order: PlacedOrder) =>
  exportSheet(orderSheet(order), format, fileName(`${order.number} ${order.supplier}`, `.${format}`));

/** Every item with its order, for the buyer's own use. */
export async function exportList(format: "xlsx" | "csv"): Promise<void> {
  const [list, now] = [await currentList(), book.peek()];
  if (list && now) await exportSheet(listSheet(list.lines), format, fileName(now.name, `-list-${now.today}.${format}`));
}

const WAYS: [string, (order: PlacedOrder) => unknown][] = [
  ["Print the purchase order", (order) => printOrders([order])],
  ["Download as xlsx", saveAs("xlsx")],
  ["Download as CSV", saveAs("csv")],
  ["Copy as text for a mail", copyText],
];

/** `order` gives the order, and places it first if need be. */
export function SendButtons({ order }: { order: () => PlacedOrder | Promise<PlacedOrder | undefined> }) {
  return (
    <>
      {WAYS.map(([label, send]) => (
        <button onClick={() => void Promise.resolve(order()).then((one) => one && send(one))}>{label}</button>
      ))}
    </>
  );
}
