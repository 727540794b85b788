// Order lists have a database of their own, from which nothing is ever removed to make room.
// Each has two records: its tables, which are written only when files come, and all the rest.

import { createStore, delMany, get, getMany, keys, promisifyRequest } from "idb-keyval";
import type { Book } from "../../../../wasm/src/orders/index.ts";
import { eventually, isFull } from "../storage.ts";

export interface Stored {
  book: Omit<Book, "tables">;
  /** Counts the writes, so that a tab never writes over a change that it has not seen. */
  revision: number;
  savedAt: number;
  /** When it was last saved as a file, and whether it has changed since. */
  copy?: { at: number; current: boolean };
}

const store = createStore("lotwise-orders", "books");
const TABLES = " tables";

export const readStored = (id: string): Promise<Stored | undefined> => eventually(() => get(id, store), undefined);

/** Both records are read in one transaction, so they belong together. */
export async function readWhole(id: string): Promise<{ stored: Stored; book: Book } | undefined> {
  const records = await eventually(() => getMany<unknown>([id, id + TABLES], store), []);
  const [stored, tables] = records as [Stored?, Book["tables"]?];
  return stored && tables && { stored, book: { ...stored.book, tables } };
}

/** The newest first. */
export async function storedBooks(): Promise<Stored[]> {
  const ids = (await eventually(() => keys<string>(store), [])).filter((key) => !key.endsWith(TABLES));
  const all = await eventually(() => getMany<Stored>(ids, store), []);
  return all.filter((one) => one !== undefined).sort((one, other) => other.savedAt - one.savedAt);
}

export const removeStored = (id: string): Promise<void> =>
  eventually(() => delMany([id, id + TABLES], store), undefined);

/** "behind" means that another tab has written since the revision before this one, and nothing was written. */
export async function writeStored(
  next: Stored,
  tables: Book["tables"],
): Promise<"done" | "behind" | "full" | "blocked"> {
  const { id, tablesId } = next.book;
  try {
    return await store("readwrite", async (books) => {
      const finished = promisifyRequest(books.transaction);
      const reading = books.get(id) as IDBRequest<Stored | undefined>;
      let behind = false;
      reading.onsuccess = () => {
        const last = reading.result;
        behind = last !== undefined && last.revision >= next.revision;
        if (behind) return;
        if (last?.book.tablesId !== tablesId) books.put(tables, id + TABLES);
        books.put(next, id);
      };
      await finished;
      return behind ? "behind" : "done";
    });
  } catch (error) {
    return isFull(error) ? "full" : "blocked";
  }
}
