// The buyer's decisions. Each function returns a new book, and `undefined` takes a decision back.

import type { Book, GroupDecision, ItemDecision, Settings, Span } from "./book.ts";

const isEmpty = (value: unknown) =>
  value === undefined || value === false || (typeof value === "object" && Object.keys(value ?? {}).length === 0);

const withoutBlanks = <Given extends object>(given: Given): Given =>
  Object.fromEntries(Object.entries(given).filter(([, value]) => !isEmpty(value))) as Given;

export function withSettings(book: Book, changes: Partial<Settings>): Book {
  const values = withoutBlanks({ ...book.settings.values, ...changes.values });
  return { ...book, settings: { ...withoutBlanks({ ...book.settings, ...changes }), values } };
}

export const decisionFor = ({ items }: Book, code: string): ItemDecision =>
  items.find((item) => item.code === code) ?? { code };

export function withItemDecision(book: Book, code: string, changes: Partial<ItemDecision>): Book {
  const before = decisionFor(book, code);
  const after = withoutBlanks({
    ...before,
    ...changes,
    values: withoutBlanks({ ...before.values, ...changes.values }),
  });
  const others = book.items.filter((item) => item !== before);
  return { ...book, items: Object.keys(after).length > 1 ? [...others, after] : others };
}

/** Marks a span of past sales, in place of any marks that it overlaps. */
export function withPeriod(book: Book, code: string, span: Span, kind: "keep" | "promotion" | undefined): Book {
  const apart = (decisionFor(book, code).periods ?? []).filter(({ from, to }) => to < span.from || from > span.to);
  return withItemDecision(book, code, { periods: kind ? [...apart, { from: span.from, to: span.to, kind }] : apart });
}

export const groupFor = ({ groups }: Book, label: string, value: string): GroupDecision =>
  groups.find((group) => group.label === label && group.value === value) ?? { label, value, values: {} };

/** Where an item is in two groups that set one value, the group that was changed last wins. */
export function withGroupDecision(book: Book, label: string, value: string, changes: Partial<GroupDecision>): Book {
  const before = groupFor(book, label, value);
  const after = { ...before, ...changes, values: withoutBlanks({ ...before.values, ...changes.values }) };
  const others = book.groups.filter((group) => group !== before);
  return { ...book, groups: isEmpty(after.values) && !after.leastOrder ? others : [...others, after] };
}

export function withTypedOrders(book: Book, orders: { code: string; units: number | undefined }[]): Book {
  const changed = new Map(orders.map(({ code, units }) => [code, units]));
  const kept = book.list.typed.filter(({ code }) => !changed.has(code));
  const typed = [...changed].flatMap(([code, units]) => (units === undefined ? [] : { code, units }));
  return { ...book, list: { ...book.list, typed: [...kept, ...typed] } };
}

export function withWaiting(book: Book, supplier: string, waits: boolean): Book {
  const others = book.list.waiting.filter((other) => other !== supplier);
  return { ...book, list: { ...book.list, waiting: waits ? [...others, supplier] : others } };
}
