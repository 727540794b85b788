// What each model's result shows, for the page, the terminal, sweeps and exports alike.

import { OUTPUTS } from "./generated/outputs.ts";
import { numberAt, valueAt } from "./paths.ts";
import type { ColumnPlanned, LimitUse, ModelName, Planned } from "./types/index.ts";

export { OUTPUTS };

type AnyPlanned = Planned | ColumnPlanned;

export interface Output {
  key: string;
  label: string;
  /** A `list` holds an amount for each period. */
  kind: "amount" | "money" | "share" | "text" | "list";
}

export interface ModelOutputs {
  total: "profit" | "cost";
  totalPath: string;
  /** Rules that bind as limits do: the path of each one's shadow price. */
  rules: Record<string, string>;
  /** The result's list that makes the plan's table, and what one of its rows is called. */
  rows: string;
  rowLabel: string;
  /** The decisions of each item, and those of the plan as a whole. */
  decisions: Output[];
  overall: Output[];
  columns: Output[];
  /** Groups of figures that set the plan against other ways of ordering. */
  comparisons: { key: string; label: string; members: Output[] }[];
}

export const totalOf = (result: AnyPlanned): number => numberAt(result, OUTPUTS[result.model].totalPath) ?? NaN;

export const satisfactionOf = (result: AnyPlanned): number | undefined => numberAt(result, "satisfaction");

export const rowsOf = (result: Planned): object[] => valueAt(result, OUTPUTS[result.model].rows) as object[];

export const limitsOf = (result: AnyPlanned): [string, LimitUse][] =>
  Object.entries((valueAt(result, "limits") ?? {}) as Record<string, LimitUse>);

export const itemName = (item: { name?: string } | undefined, index: number): string =>
  typeof item?.name === "string" && item.name ? item.name : `Item ${index + 1}`;

export const rowName = (result: Planned, index: number): string =>
  "items" in result ? itemName(result.items[index], index) : `${OUTPUTS[result.model].rowLabel} ${index + 1}`;

/** Each decision's path in the result, with its label: for the first `mostItems` items, and for those in `also`. */
export function decisionsOf(
  model: ModelName,
  given: { name?: string }[] | undefined,
  mostItems: number,
  also: number[] = [],
): Output[] {
  const items = given ?? [];
  const { overall, columns } = OUTPUTS[model];
  // The first column that counts stands in for a list.
  const decisions = OUTPUTS[model].decisions.flatMap((decision) =>
    decision.kind === "list" ? (columns.find(({ kind }) => kind === "amount") ?? []) : decision,
  );
  const indexes = new Set([...items.slice(0, mostItems).keys(), ...also.filter((index) => index in items)]);
  const ofItems = [...indexes].flatMap((index) =>
    decisions.map(({ key, label, kind }) => ({
      key: `items.${index}.${key}`,
      label: `${itemName(items[index], index)}: ${label.toLowerCase()}`,
      kind,
    })),
  );
  return [...overall, ...ofItems];
}

/** Periods count from 0 here, and from 1 in their names. */
export function periodName(scenario: unknown, period: number): string {
  const name = valueAt(scenario, `periodNames.${period}`);
  return typeof name === "string" && name ? name : `Period ${period + 1}`;
}

/** "averageStock" as "average stock". */
export const inWords = (key: string): string => key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
