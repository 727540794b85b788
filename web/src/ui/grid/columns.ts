// A grid's columns, and the order of its rows.

import type { ComponentChildren } from "preact";

export interface GridColumn {
  key: string;
  label: string;
  /** Under which of the two headings it stands, in a grid that has them. */
  side?: "yours" | "plan";
  /** Words are set to the left and searched. Figures are set to the right. */
  words?: boolean;
  /** In rems. */
  width?: number;
  /** What it is sorted by. */
  value: (row: number) => unknown;
  show: (row: number) => ComponentChildren;
  /** Writes the sum of a group's values, in a column that has one. */
  sum?: (total: number) => string;
  /** The cell as text to type over, in a column that can be edited. */
  text?: (row: number) => string;
  /** It takes plain numbers only, so a phone can show its number keys. */
  numeric?: boolean;
  /** Why the cell's value is refused. */
  fault?: (row: number) => string | undefined;
}

export interface Sorting {
  key: string;
  descending: boolean;
}

export interface Group {
  name: string;
  rows: number[];
}

/** A row's index, or the heading of the rows that follow. */
export type Line = number | Group;

const newCollator = () => new Intl.Collator(undefined, { numeric: true });

/** The rows that hold the search as it is written; failing that, those that hold each of its words. */
export function matching(count: number, columns: GridColumn[], search: string): number[] {
  const wanted = search.toLowerCase().split(/\s+/).filter(Boolean);
  const searched = columns.filter(({ words }) => words);
  const rows = Array.from({ length: count }, (_, row) => row);
  if (wanted.length === 0) return rows;
  const texts = rows.map((row) =>
    searched
      .map(({ value }) => value(row))
      .join(" ")
      .toLowerCase(),
  );
  const holding = (parts: string[]) => rows.filter((row) => parts.every((part) => texts[row]?.includes(part)));
  const exact = holding([wanted.join(" ")]);
  return exact.length > 0 ? exact : holding(wanted);
}

/** Blanks go last either way. */
export function sorted(rows: number[], column: GridColumn | undefined, descending = false): number[] {
  if (!column) return rows;
  const sign = descending ? -1 : 1;
  const values = rows.map(column.value);
  const places = [...rows.keys()];
  if (column.words) {
    const collator = newCollator();
    const texts = values.map((value) => (typeof value === "string" ? value : ""));
    places.sort(
      (a, b) => Number(!texts[a]) - Number(!texts[b]) || sign * collator.compare(texts[a] ?? "", texts[b] ?? ""),
    );
  } else {
    const numbers = Float64Array.from(values, (value) =>
      Number.isFinite(value) ? sign * Number(value) : Number.MAX_VALUE,
    );
    places.sort((a, b) => (numbers[a] as number) - (numbers[b] as number));
  }
  return places.map((place) => rows[place] as number);
}

export function grouped(rows: number[], column: GridColumn | undefined): Line[] {
  if (!column) return rows;
  const groups = new Map<string, Group>();
  for (const row of rows) {
    const value = column.value(row);
    const name = typeof value === "string" && value ? value : `No ${column.label.toLowerCase()}`;
    if (!groups.get(name)?.rows.push(row)) groups.set(name, { name, rows: [row] });
  }
  const lines: Line[] = [];
  const collator = newCollator();
  for (const group of [...groups.values()].sort((a, b) => collator.compare(a.name, b.name))) {
    lines.push(group);
    for (const row of group.rows) lines.push(row);
  }
  return lines;
}

export const sumOf = ({ sum, value }: GridColumn, rows: number[]): string | undefined =>
  sum?.(rows.reduce((total, row) => total + (Number(value(row)) || 0), 0));

export const widthOf = ({ width, words }: GridColumn): number => width ?? (words ? 11 : 6);
export const totalWidth = (columns: GridColumn[]): number => columns.reduce((sum, column) => sum + widthOf(column), 0);

export const classOf = ({ side, words }: GridColumn): string => `${side ?? ""}${words ? " words" : ""}`;
