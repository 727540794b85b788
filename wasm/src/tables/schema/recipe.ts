// A recipe says what a sheet's table is, and what each column and kind of row means. It is plain data.

import { isObject } from "../../paths.ts";
import type { DateOrder } from "../cells/dates.ts";
import type { Measure } from "../cells/measure.ts";
import type { NumberStyle } from "../cells/numbers.ts";
import type { Span, TimeUnit } from "../cells/time.ts";
import type { Basis } from "../notes.ts";
import { TABLE_KINDS, withChoice, type Repeats, type TableChoices, type TableKind } from "./choices.ts";

export interface ColumnRecipe {
  header: string;
  /** A field's path, one of the roles in the vocabulary, "label", or "" for a column that is set aside. */
  role: string;
  basis: Basis;
  /** The label under which its text comes out beside the plan. */
  label?: string;
  style?: NumberStyle;
  /** Whether its plain numbers are hundredths, or fractions that stand for percentages. */
  share?: "percent" | "fraction";
  /** The time unit and the measure of a cell that names none. */
  span?: Span;
  measure?: Measure;
  /** A measure that holds whatever the cells name. */
  fixedMeasure?: Measure;
  /** For a column of units: the columns that it speaks of. */
  targets?: number[];
  /** For a column of single dates, such as due dates: their order, and a day that those with no year are nearest to. */
  days?: { order: DateOrder; near: number };
  /** For a column of periods: its header without words such as "sales". */
  period?: string;
}

/** How the texts that name periods become places on a time axis. */
export interface TimeReading {
  /** "years" is for "1-01" to "3-12". Texts that are no dates are taken as "listed", or sorted as "numbered". */
  order: DateOrder | "years" | "listed" | "numbered";
  /** What a bare number counts. */
  counts?: TimeUnit;
  /** What kind of date the texts are. Any other is an error. */
  written?: { unit?: TimeUnit; dated: boolean };
  /** The period that each date stands for. */
  step?: TimeUnit;
  /** The periods count back from today. */
  reversed?: boolean;
}

/** What is done to the rows of this one sheet, in order, before they are read. */
export type RowStep =
  | { action: "skip"; reason: string; rows: number[] }
  /** Rows that are returns, stock that is not free, items that are not bought, or a field's figures by period. */
  | { action: "mark"; as: string; rows: number[]; column?: number }
  /** The rows take the cell above them. */
  | { action: "fill"; column: number; rows: number[] }
  /** Those of the rows that are blank take the cell of another row with the same text in the column `by`. */
  | { action: "share"; column: number; rows: number[]; by: number }
  /** The rows take the name that goes with their text in another column, or else that text. */
  | { action: "name"; column: number; rows: number[]; from: number; names: [string, string][] };

export interface Decision {
  /** Where an answer goes in the table's choices. */
  choice: string[];
  value: string;
  basis: Basis;
}

export interface Recipe {
  kind: TableKind;
  /**
   * What a row is. In a "list" it is an item, and "across" an item with a column for each period. In "down" it is a
   * period of a forecast, in "lines" a sale or an order, and in "columns" a date with a column for each item.
   */
  layout: "list" | "across" | "down" | "lines" | "columns";
  /** How the sheet is rearranged before anything else, from the row `start` on. */
  reshape?: { form: "turned" | "pivot" | "blocks"; start: number; corner?: string };
  columns: ColumnRecipe[];
  /** The columns that give a row's date, the longest unit first, and how its dates or its headers are read. */
  dates?: { columns: number[]; reading: TimeReading };
  /** The time unit that rates and durations are brought to. */
  timeUnit?: TimeUnit;
  /** The period that the table's demand names. */
  demandUnit?: TimeUnit;
  /** Whether an empty cell of sales is a sale of none. */
  blankIsZero?: boolean;
  /** How many units a line's unit of measure stands for. "" is for a line that names none. */
  sizes?: [string, number][];
  /** The pack size of an item that has none of its own. */
  usualPack?: number;
  /** What rows of one code are, and the fields that add up over them. */
  repeats?: { as: Repeats; summed: string[] };
  /** Values for all items that the sheet gives, as a user would type them. */
  settings?: Record<string, string>;
  currencies?: string[];
  /** Every choice that was made. Next week's file starts from these. */
  decisions: Decision[];
  /** A few figures of the table that was read, which next week's should be like. */
  totals?: Record<string, number>;
  /** Only for the sheet that was sniffed, and left out of a recipe that is kept. */
  rows?: { header: number; steps: RowStep[] };
}

/** Whether stored data has the parts of a recipe that a later reading uses. */
export function isRecipe(value: unknown): value is Recipe {
  const isText = (text: unknown) => typeof text === "string";
  const all = (list: unknown, test: (member: Record<string, unknown>) => boolean) =>
    Array.isArray(list) && list.every((member) => isObject(member) && test(member));
  return (
    isObject(value) &&
    Object.hasOwn(TABLE_KINDS, String(value.kind)) &&
    isObject(value.totals ?? {}) &&
    all(value.columns, ({ header, role }) => isText(header) && isText(role)) &&
    all(value.decisions, ({ choice, value: answer }) => Array.isArray(choice) && choice.every(isText) && isText(answer))
  );
}

/** The choices that a recipe has settled. */
export const choicesIn = ({ decisions }: Recipe): TableChoices =>
  decisions.reduce<TableChoices>((choices, { choice, value }) => withChoice(choices, choice, value), {});

/** The columns that the plan rests on. Periods move on from week to week, and labels come and go. */
export const keyColumns = ({ columns, layout }: Recipe): Recipe["columns"] =>
  columns.filter(
    ({ role, header }) =>
      header && !/^(|label|alias|type|unit)$/.test(role) && (role !== "quantity" || layout === "lines"),
  );
