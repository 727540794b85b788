// Where the items came from: how their files were read, so that next week's read the same, and their sales.

import { isObject, type Sales } from "../../../wasm/src/index.ts";
import type { Choices } from "../../../wasm/src/tables/index.ts";

export interface KeptSales extends Sales {
  /** The item that each history belongs to. */
  names: string[];
  /** What a period is called. */
  unit?: string;
}

export interface Source {
  choices: Choices;
  /** The columns that were matched and the questions that were settled. Files that agree need no preview. */
  outline: string[];
  sales?: KeptSales;
}

const isList = <Member>(value: unknown, fits: (member: unknown) => member is Member): value is Member[] =>
  Array.isArray(value) && value.every(fits);
const isText = (value: unknown) => typeof value === "string";

/** Only the outline is checked. The readers and the engine check the rest. */
export function asSource(value: unknown): Source | undefined {
  if (!isObject(value) || !isObject(value.choices) || !isList(value.outline, isText)) return undefined;
  const { choices, outline, sales } = value;
  const sound =
    isObject(sales) && isList(sales.names, isText) && isList(sales.values, Array.isArray) && isText(sales.unit ?? "");
  return { choices, outline, ...(sound && { sales: sales as unknown as KeptSales }) };
}

/** Items may have been added, removed or renamed since. */
export function salesFor({ names, values, period, cycles }: KeptSales, items: { name?: string }[]): Sales {
  let places: Map<string, number> | undefined;
  const moved = (name = "") => (places ??= new Map(names.map((one, at) => [one, at]))).get(name) ?? -1;
  const none = (values[0] ?? []).map(() => null);
  return {
    values: items.map(({ name }, at) => values[names[at] === (name ?? "") ? at : moved(name)] ?? none),
    period,
    cycles,
  };
}
