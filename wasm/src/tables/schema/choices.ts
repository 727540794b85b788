// All that a user can say about how files are read. It is plain data, so it can be kept for next week's files.

import type { DateOrder } from "../cells/dates.ts";
import type { DecimalMark } from "../cells/numbers.ts";
import type { TimeUnit } from "../cells/time.ts";

export const TABLE_KINDS = { items: "Item list", stock: "Stock list", sales: "Sales", orders: "Open orders" };
export type TableKind = keyof typeof TABLE_KINDS;

/** Item lists and stock lists are read alike. */
export type Side = "list" | "sales" | "orders";

export const sideOf = (kind: TableKind): Side => (kind === "items" || kind === "stock" ? "list" : kind);

/** What several rows of one code are: parts of its stock, alternatives of which the first counts, or separate items. */
export type Repeats = "sum" | "first" | "apart";

/** About one table. A column goes by its header, or else by its index; one that the table lacks is ignored. */
export interface TableChoices {
  kind?: TableKind | "unused";
  sheet?: string;
  decimal?: DecimalMark;
  dates?: DateOrder;
  /** The period that each date stands for. */
  step?: TimeUnit;
  /** What a column is: a field's path, one of the roles of `rolesFor`, "label", or "" to leave it out. */
  columns?: Record<string, string>;
  /** The time unit of a column. */
  periods?: Record<string, TimeUnit>;
  /** Whether a column's plain numbers are hundredths. */
  shares?: Record<string, "percent" | "fraction">;
  /** How many units a column's figures are for: a number, such as "100" for prices per 100, or "pack". */
  measures?: Record<string, string>;
  /** By a mark such as "Receipt", "Obsolete" or "CS": what its rows are, or how many units it stands for. */
  lines?: Record<string, string>;
  repeats?: Repeats;
}

export interface Choices extends Partial<Record<Side, TableChoices>> {
  /** For one table, by its id. These win over `list`, `sales` and `orders`, which are for every table of that side. */
  tables?: Record<string, TableChoices>;
  /** What sales are summed by. */
  period?: TimeUnit;
  missingAsZero?: boolean;
  /** An ISO date. By default it is the last day of the sales, and without dated sales the clock's. */
  today?: string;
  /** Whether files that cover the same dates, or the same stock, are added up, or the later one counts. */
  overlap?: { sales?: "add" | "replace"; stock?: "add" | "replace" };
  /** Whether spellings that differ only in case, spaces or joiner are one. */
  merge?: { codes?: "merge" | "apart"; suppliers?: "merge" | "apart" };
  /** Values of the scenario by path, as people type them: `{"defaults.holdingRate": "25%/year"}`. */
  settings?: Record<string, string>;
  /** Where a question has a suggested answer, take that. For a user who is shown each question. */
  takeSuggestions?: boolean;
}

/** A copy with the answer to a question. */
export function withChoice<Held extends object>(choices: Held, [key, ...rest]: string[], value: unknown): Held {
  if (key === undefined) return choices;
  const inner = (Object.hasOwn(choices, key) && (choices as Record<string, object | undefined>)[key]) || {};
  return { ...choices, [key]: rest.length ? withChoice(inner, rest, value) : value };
}

/** Several sets of choices as one. The later ones win. */
export function mergeChoices<Held extends object>(...all: (Held | undefined)[]): Held {
  const merged = new Map<string, unknown>();
  for (const [key, value] of all.flatMap((choices) => Object.entries<unknown>({ ...choices }))) {
    const before = merged.get(key);
    if (value === undefined) continue;
    merged.set(key, typeof value === "object" && typeof before === "object" ? { ...before, ...value } : value);
  }
  return Object.fromEntries(merged) as Held;
}
