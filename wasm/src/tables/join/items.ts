// The items while they are joined: columns by path, which are replaced and never changed in place.

import { cellAt } from "../../columns.ts";
import { quote } from "../../messages.ts";
import type { Columns } from "../../types/index.ts";
import { asName } from "../cells/names.ts";
import { groupedBy, indexesTo } from "../collections.ts";
import { listed } from "../notes.ts";

export interface Items {
  rowNumbers: number[];
  columns: Columns;
  /** The labels that name the item too, such as its barcode. */
  aliases: string[];
}

export const placesIn = ({ rowNumbers }: Pick<Items, "rowNumbers">): number[] => indexesTo(rowNumbers.length);

/** Numbers become a Float64Array with NaN for a blank. Anything else has `null` for one. */
export function columnOf(cells: unknown[]): Columns[string] {
  const isNumbers =
    cells.some((cell) => typeof cell === "number") && cells.every((cell) => typeof (cell ?? 0) === "number");
  return isNumbers ? Float64Array.from(cells, (cell) => (cell ?? NaN) as number) : cells.map((cell) => cell ?? null);
}

/** NaN for a blank. */
export function numberIn({ columns }: Pick<Items, "columns">, path: string, at: number): number {
  const cell = cellAt(columns[path], at);
  return typeof cell === "number" ? cell : NaN;
}

export const nameIn = ({ columns, rowNumbers }: Pick<Items, "columns" | "rowNumbers">, at: number): string =>
  (cellAt(columns.name, at) as string | undefined) ?? `Row ${rowNumbers[at]}`;

/** For a message: each item, with what is said of it. */
export const itemsNamed = (items: Items, places: number[], said?: (at: number) => string | number): string =>
  listed(
    places.map((at) => quote(nameIn(items, at)) + (said ? ` (${said(at)})` : "")),
    20,
  );

/** Changes some cells of a column. */
export function setCells(items: Items, path: string, places: number[], valueAt: (at: number) => unknown): void {
  if (places.length === 0) return;
  const cells = placesIn(items).map((at) => cellAt(items.columns[path], at));
  for (const at of places) cells[at] = valueAt(at);
  items.columns[path] = columnOf(cells);
}

/** The rows `places` of the second, after all of the first. */
export function appended<Rows extends Pick<Items, "columns" | "rowNumbers">>(
  first: Rows,
  second: Rows,
  places: number[],
): Rows {
  const cellsOf = (path: string) => [
    ...placesIn(first).map((at) => cellAt(first.columns[path], at)),
    ...places.map((at) => cellAt(second.columns[path], at)),
  ];
  const columns = Object.keys({ ...first.columns, ...second.columns }).map(
    (path) => [path, columnOf(cellsOf(path))] as const,
  );
  return {
    ...first,
    columns: Object.fromEntries(columns),
    rowNumbers: [...first.rowNumbers, ...places.map((at) => second.rowNumbers[at] ?? 0)],
  };
}

export interface Named {
  name: string;
  labels: Record<string, string>;
}

const unpadded = (code: string) => code.replace(/^0+(?=\d+$)/, "");

/**
 * For each of the `others`, the items that it is about. Two tables may know an item by different columns, so the pair
 * of columns that agrees most is used. On a tie the list's own code wins, since descriptions may repeat.
 */
export function matchItems(items: Items, others: Named[]): { owners: number[][]; by?: string; padded: number[] } {
  const theirs = [
    others.map(({ name }) => name),
    // Some exports write an item as "[code] description".
    others.map(({ name }) => /^\[(.+?)\] /.exec(name)?.[1] ?? name),
    ...Object.keys(others[0]?.labels ?? {}).map((label) => others.map(({ labels }) => asName(labels[label] ?? ""))),
  ];
  const pairs = [undefined, ...items.aliases].flatMap((by) => {
    const keys = placesIn(items).map((at) =>
      by ? asName((cellAt(items.columns[`labels.${by}`], at) as string | undefined) ?? "") : nameIn(items, at),
    );
    const known = new Set(keys.map(unpadded));
    return theirs.map((other) => ({
      by,
      keys,
      other,
      shared: new Set(other.filter((key) => key && known.has(unpadded(key)))).size,
    }));
  });
  const { by, keys, other } = pairs.reduce((best, pair) => (pair.shared > best.shared ? pair : best));
  const [exact, used] = [groupedBy(placesIn(items), (at) => keys[at]), new Set(other)];
  const spare = groupedBy(
    placesIn(items).filter((at) => !used.has(keys[at] ?? "")),
    (at) => unpadded(keys[at] ?? ""),
  );
  const owners = other.map((key) => (key ? (exact.get(key) ?? spare.get(unpadded(key)) ?? []) : []));
  return { owners, by, padded: owners.flatMap((places, at) => (exact.has(other[at]) ? [] : places)) };
}
