// All that a user can say about how files are read. It is plain data, so it can be kept for next week's files.

import type { DateOrder } from "./cells/dates.ts";
import type { DecimalMark } from "./cells/numbers.ts";
import type { TimeUnit } from "./cells/time.ts";

/** About one file. A column goes by its header, or else by its index; one that the file lacks is ignored. */
export interface TableChoices {
  sheet?: string;
  decimal?: DecimalMark;
  dates?: DateOrder;
  /** What a column is: a field's path or a part of a sales history, "label", or "" to leave it out. */
  columns?: Record<string, string>;
  /** The time unit of a column. */
  periods?: Record<string, TimeUnit>;
  /** Whether a column's plain numbers are hundredths. */
  shares?: Record<string, "percent" | "fraction">;
  /** How many units a column's figures are for: a number, such as "100" for prices per 100, or "pack". */
  measures?: Record<string, string>;
  /** By a mark in a log, such as "Receipt" or "CS": "sale", "return" or "skip", or how many units it stands for. */
  lines?: Record<string, string>;
}

export interface Choices {
  /** For the list of items. */
  list?: TableChoices;
  /** For the sales history. */
  sales?: TableChoices;
  /** What sales are summed by. */
  period?: TimeUnit;
  missingAsZero?: boolean;
  /** Values of the scenario by path, as people type them: `{"defaults.holdingRate": "25%/year"}`. */
  settings?: Record<string, string>;
  /** Where a question has a suggested answer, take that. For a user who is shown each question. */
  takeSuggestions?: boolean;
}

/** A copy with the answer to a question. */
export function withChoice<Held extends object>(choices: Held, [key, ...rest]: string[], value: unknown): Held {
  if (key === undefined) return choices;
  const inner = (choices as Record<string, object | undefined>)[key] ?? {};
  return { ...choices, [key]: rest.length ? withChoice(inner, rest, value) : value };
}
