// The order list on screen, with its history.

import { batch, signal } from "@preact/signals";
import type { Book } from "../../../../wasm/src/orders/index.ts";

const MOST_UNDOS = 100;

/** While there is none, the page shows the scenario instead. */
export const book = signal<Book | undefined>(undefined);
export const earlierBooks = signal<Book[]>([]);
export const laterBooks = signal<Book[]>([]);

/** Shows a book with nothing to undo, or leaves the order list. */
export function showBook(next: Book | undefined): void {
  batch(() => {
    book.value = next;
    earlierBooks.value = [];
    laterBooks.value = [];
  });
}

/** One step for Undo. */
export function change(edit: (now: Book) => Book): void {
  const now = book.peek();
  if (!now) return;
  batch(() => {
    earlierBooks.value = [...earlierBooks.peek().slice(-MOST_UNDOS), now];
    laterBooks.value = [];
    book.value = edit(now);
  });
}

function travel(from: typeof earlierBooks, to: typeof earlierBooks): void {
  const [now, next] = [book.peek(), from.peek().at(-1)];
  if (!now || !next) return;
  batch(() => {
    to.value = [...to.peek(), now];
    from.value = from.peek().slice(0, -1);
    // An order that is undone may have been sent already, so its number stays used.
    book.value = { ...next, ordersPlaced: Math.max(next.ordersPlaced, now.ordersPlaced) };
  });
}

export const undoChange = (): void => travel(earlierBooks, laterBooks);
export const redoChange = (): void => travel(laterBooks, earlierBooks);
