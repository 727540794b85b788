// Keeps the order list in step with the book.

import { computed, effect, signal } from "@preact/signals";
import type { Book, OrderList } from "../../../../wasm/src/orders/index.ts";
import { Lane } from "../../engine/lanes.ts";
import { unitsOf } from "../units.ts";
import { book } from "./book.ts";

/** Its worker remembers the forecast, so its tasks are left to finish and are never cancelled. */
export const listLane = new Lane("job-worker");

const latest = signal<{ book: Book; list?: OrderList; fault?: string } | undefined>(undefined);

const forThisBook = computed(() => (latest.value?.book.id === book.value?.id ? latest.value : undefined));

/** A typed order stands as it is, so it is shown before the planner has answered. */
function withTyped(last: OrderList, typed: Book["list"]["typed"]): OrderList {
  const orders = new Map(typed.map(({ code, units }) => [code, units]));
  const lines = last.lines.map((line) => {
    const order = orders.get(line.code);
    return order === undefined ? line : { ...line, order, value: order * (line.values.unitCost ?? 0), typed: true };
  });
  return { ...last, lines };
}

/** The newest list for the book on screen. It stays while the next is on its way, and if the next is refused. */
export const list = computed(() => {
  const { list: last, book: answered } = forThisBook.value ?? {};
  const typed = book.value?.list.typed ?? [];
  return last && typed !== answered?.list.typed ? withTyped(last, typed) : last;
});
export const fault = computed(() => forThisBook.value?.fault);
/** The book that `list` or `fault` answers. */
export const listedBook = computed(() => forThisBook.value?.book);
export const isCurrent = computed(() => listedBook.value === book.value && !fault.value);

const currency = computed(() => list.value?.currency);
export const units = computed(() => unitsOf({ units: { time: "day", currency: currency.value } }));

let catchingUp: Promise<void> | undefined;

async function catchUp(): Promise<void> {
  for (let asked = book.peek(); asked && asked !== latest.peek()?.book; asked = book.peek()) {
    const wanted = asked;
    const reply = await listLane.run("list", (session) => session.ask("list", wanted));
    const kept = latest.peek()?.book.id === wanted.id ? latest.peek()?.list : undefined;
    latest.value = { book: wanted, list: reply?.answer ?? kept, fault: reply ? reply.fault : "The solver stopped." };
  }
}

/** The list for the book as it now is, or nothing if it is refused. */
export async function currentList(): Promise<OrderList | undefined> {
  await (catchingUp ??= catchUp().finally(() => (catchingUp = undefined)));
  if (book.peek() && listedBook.peek() !== book.peek()) return currentList();
  return isCurrent.peek() ? list.peek() : undefined;
}

export function startListing(): void {
  effect(() => void (book.value && currentList()));
}
