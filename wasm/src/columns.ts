// Items as columns, keyed by each field's path, and the way between them and rows.

import { isObject } from "./paths.ts";
import type { Column, Columns } from "./types/index.ts";

type Row = Record<string, unknown>;

export const LABEL_PREFIX = "labels.";

export const isTypedArray = (value: unknown): value is Float64Array =>
  ArrayBuffer.isView(value) && !(value instanceof DataView);

/** Whether a column has a value for each item, and not one for all. */
export const isPerItem = (column: unknown): column is ArrayLike<unknown> =>
  Array.isArray(column) || isTypedArray(column);

export const isBlank = (cell: unknown): boolean => cell === null || cell === undefined || Number.isNaN(cell);

/** `undefined` where the item lacks the field. */
export function cellAt(column: Column | undefined, row: number): unknown {
  const cell = isPerItem(column) ? column[row] : column;
  return isBlank(cell) ? undefined : cell;
}

export function countOf(columns: Columns): number {
  const all = Object.values(columns);
  return all.find(isPerItem)?.length ?? Math.min(all.length, 1);
}

/** The buffers that a worker's message may take over, in place of copying them. */
export const buffersOf = (columns: Columns): ArrayBuffer[] => [
  ...new Set(Object.values(columns).flatMap((column) => (isTypedArray(column) ? [column.buffer as ArrayBuffer] : []))),
];

interface Branch {
  path: string;
  cells?: Float64Array | unknown[];
  members: Map<string, Branch>;
}

/** A column of nothing but numbers is a Float64Array, with NaN for a gap. Any other has `null` for one. */
export function columnsOf(rows: readonly unknown[]): Columns {
  const filled: Branch[] = [];
  const putCell = (branch: Branch, row: number, value: unknown) => {
    if (!branch.cells) filled.push(branch);
    branch.cells ??= new Float64Array(rows.length).fill(NaN);
    if (typeof value !== "number" && !Array.isArray(branch.cells))
      branch.cells = Array.from(branch.cells, (cell) => (Number.isNaN(cell) ? null : cell));
    branch.cells[row] = value;
  };
  const putMembers = (parent: Branch, row: number, object: Row): boolean => {
    let found = false;
    for (const key in object) {
      const value = object[key];
      if (value === undefined) continue;
      found = true;
      let branch = parent.members.get(key);
      if (!branch)
        parent.members.set(key, (branch = { path: parent.path ? `${parent.path}.${key}` : key, members: new Map() }));
      const nested = parent.path !== "labels" && isObject(value) && !isTypedArray(value);
      if (!(nested && putMembers(branch, row, value))) putCell(branch, row, value);
    }
    return found;
  };
  const root: Branch = { path: "", members: new Map() };
  rows.forEach((item, row) => isObject(item) && putMembers(root, row, item));
  // Items that take everything from the defaults must still be counted.
  if (filled.length === 0) return { name: rows.map(() => null) };
  return Object.fromEntries(filled.map(({ path, cells }) => [path, cells ?? null]));
}

/** A label's name may have dots of its own. */
const keysOf = (path: string): string[] =>
  path.startsWith(LABEL_PREFIX) ? ["labels", path.slice(LABEL_PREFIX.length)] : path.split(".");

function setMember<Value>(row: Row, key: string, value: Value): Value {
  if (key === "__proto__")
    Object.defineProperty(row, key, { value, enumerable: true, writable: true, configurable: true });
  else row[key] = value;
  return value;
}

/** The items from `from` up to `to`. A gap is left out of its row; in a result's rows, `gap` makes it `null`. */
export function rowsOf(columns: Columns, from = 0, to = Infinity, gap?: null): Row[] {
  const rows = Array.from({ length: Math.max(0, Math.min(to, countOf(columns)) - from) }, (): Row => ({}));
  for (const [path, column] of Object.entries(columns)) {
    const parents = keysOf(path);
    const key = parents.pop() ?? "";
    const blank = isTypedArray(column) ? gap : undefined;
    rows.forEach((row, index) => {
      const cell = cellAt(column, from + index) ?? blank;
      if (cell === undefined) return;
      for (const parent of parents) {
        const held = Object.hasOwn(row, parent) ? row[parent] : undefined;
        row = isObject(held) ? held : setMember(row, parent, {});
      }
      setMember(row, key, isObject(cell) && !isTypedArray(cell) ? { ...cell } : cell);
    });
  }
  return rows;
}
