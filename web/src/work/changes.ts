// The difference between two plain values. An edit shares all that it did not change, so most of it is skipped by identity.

import { isObject } from "../../../wasm/src/index.ts";

export type Change =
  | { is: unknown }
  | { members: Record<string, Change> }
  | { elements: [index: number, change: Change][] }
  | { at: number; remove: number; insert: unknown[] };

function listChange(before: unknown[], after: unknown[]): Change | undefined {
  if (before.length === after.length) {
    const elements: [number, Change][] = [];
    after.forEach((element, index) => {
      const change = changeBetween(before[index], element);
      if (change) elements.push([index, change]);
    });
    return elements.length > 0 ? { elements } : undefined;
  }
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && isSame(before[head], after[head])) head++;
  while (head + tail < shorter && isSame(before.at(-1 - tail), after.at(-1 - tail))) tail++;
  return { at: head, remove: before.length - head - tail, insert: after.slice(head, after.length - tail) };
}

/** Nothing if the two are equal. The change survives JSON, which writes a removed member's as `{}`. */
export function changeBetween(before: unknown, after: unknown): Change | undefined {
  if (Object.is(before, after)) return undefined;
  if (Array.isArray(before) && Array.isArray(after)) return listChange(before, after);
  if (!isObject(before) || !isObject(after)) return { is: after };
  const members = Object.keys({ ...before, ...after }).flatMap((key) => {
    const change = changeBetween(own(before, key), own(after, key));
    return change ? [[key, change] as const] : [];
  });
  return members.length > 0 ? { members: Object.fromEntries(members) } : undefined;
}

const own = (holder: Record<string, unknown>, key: string) => (Object.hasOwn(holder, key) ? holder[key] : undefined);

/** Stops at the first difference. */
export function isSame(one: unknown, other: unknown): boolean {
  if (Object.is(one, other)) return true;
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((element, index) => isSame(element, other[index]));
  if (!isObject(one) || !isObject(other)) return false;
  return Object.keys({ ...one, ...other }).every((key) => isSame(own(one, key), own(other, key)));
}

export function changed(before: unknown, change: Change | undefined): unknown {
  if (!change) return before;
  if ("members" in change) {
    const members = new Map(Object.entries(before as object));
    for (const [key, inner] of Object.entries(change.members)) members.set(key, changed(members.get(key), inner));
    return Object.fromEntries([...members].filter(([, value]) => value !== undefined));
  }
  if ("elements" in change) {
    const list = [...(before as unknown[])];
    for (const [index, inner] of change.elements) list[index] = changed(list[index], inner);
    return list;
  }
  if (!("insert" in change)) return change.is;
  const list = before as unknown[];
  return [...list.slice(0, change.at), ...change.insert, ...list.slice(change.at + change.remove)];
}
