import { itemName } from "../../../wasm/src/outputs.ts";
import { valueAt } from "../../../wasm/src/paths.ts";

export interface Sorting {
  path: string;
  descending: boolean;
}

/** The indexes of the items that match a search, in the order asked for. The scenario's own order does not change. */
export function orderOf(items: { name?: string }[], search: string, sorting: Sorting | undefined): number[] {
  const wanted = search.trim().toLowerCase();
  const indexes = [...items.keys()].filter(
    (index) => !wanted || itemName(items[index], index).toLowerCase().includes(wanted),
  );
  if (!sorting) return indexes;
  const values = items.map((item) => valueAt(item, sorting.path));
  const sign = sorting.descending ? -1 : 1;
  if (values.some((value) => typeof value === "number")) {
    const numbers = Float64Array.from(values, (value) => (typeof value === "number" ? sign * value : Number.MAX_VALUE));
    return indexes.sort((a, b) => (numbers[a] as number) - (numbers[b] as number));
  }
  const texts = values.map((value) => (typeof value === "string" ? value : ""));
  const collator = new Intl.Collator(undefined, { numeric: true });
  return indexes.sort((a, b) => sign * collator.compare(texts[a] as string, texts[b] as string));
}
