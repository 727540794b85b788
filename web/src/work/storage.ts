// The browser's storage may be full, blocked or hold anything. None of that may stop the page.

import { createStore, del, get, keys, set } from "idb-keyval";

function attempt<Value>(action: () => Value, otherwise: Value): Value {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

export const parsed = (text: string | null): unknown => attempt<unknown>(() => JSON.parse(text ?? "null"), null);

function textStore(area: () => Storage) {
  return {
    keys: () => attempt(() => Object.keys(area()), []),
    read: (key: string) => attempt(() => area().getItem(key), null),
    write: (key: string, text: string) => attempt(() => (area().setItem(key, text), true), false),
    remove: (key: string) => attempt(() => area().removeItem(key), undefined),
  };
}

/** About 5 MB. A write is done when it returns, so it can be made as the page closes. */
export const local = textStore(() => localStorage);
/** The same, but one for each tab. */
export const session = textStore(() => sessionStorage);

const store = createStore("lotwise", "bases");

export async function eventually<Value>(action: () => Promise<Value>, otherwise: Value): Promise<Value> {
  try {
    return await action();
  } catch {
    return otherwise;
  }
}

/** Firefox reports full storage with no error at all, or as an invalid state. */
export const isFull = (error: unknown): boolean =>
  error === null || ["QuotaExceededError", "InvalidStateError"].includes((error as Error | undefined)?.name ?? "");

/** IndexedDB: roomy, but a write may not finish if the page closes. It is opened only when first used. */
export const large = {
  keys: () => eventually(() => keys<string>(store), []),
  read: (key: string) => eventually(() => get<unknown>(key, store), undefined),
  remove: (key: string) => eventually(() => del(key, store), undefined),
  async write(key: string, value: unknown): Promise<"done" | "full" | "blocked"> {
    try {
      await set(key, value, store);
      return "done";
    } catch (error) {
      return isFull(error) ? "full" : "blocked";
    }
  },
};
