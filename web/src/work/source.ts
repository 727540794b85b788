// The sales that a scenario's items came with.

import { isObject, type Sales } from "../../../wasm/src/index.ts";

export interface KeptSales extends Sales {
  /** The item that each history belongs to. */
  names: string[];
  /** What a period is called. */
  unit?: string;
}

export interface Source {
  sales?: KeptSales;
}

const isList = <Member>(value: unknown, fits: (member: unknown) => member is Member): value is Member[] =>
  Array.isArray(value) && value.every(fits);
const isText = (value: unknown) => typeof value === "string";

/** The engine checks the figures. Earlier releases also kept how the files were read, which is passed over. */
export function asSource(value: unknown): Source | undefined {
  const sales = isObject(value) ? value.sales : undefined;
  const sound =
    isObject(sales) && isList(sales.names, isText) && isList(sales.values, Array.isArray) && isText(sales.unit ?? "");
  return sound ? { sales: sales as unknown as KeptSales } : undefined;
}

/** Items may have been added, removed or renamed since. */
export function salesFor({ names, values, period, cycles }: KeptSales, items: { name?: string }[]): Sales {
  let places: Map<string, number> | undefined;
  const moved = (name = "") => (places ??= new Map(names.map((one, at) => [one, at]))).get(name) ?? -1;
  const none = Array.from(values[0] ?? [], () => null);
  return {
    values: items.map(({ name }, at) => values[names[at] === (name ?? "") ? at : moved(name)] ?? none),
    period,
    cycles,
  };
}
