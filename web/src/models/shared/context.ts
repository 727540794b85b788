import { cellAt, itemName, numberAt, rowsOf, valueAt, type Columns } from "../../../../wasm/src/index.ts";
import { itemsOf } from "../../work/document.ts";
import { filledItem, itemOf, localPath } from "../../work/inputs.ts";
import type { Solved } from "../../work/solution.ts";
import { unitsOf } from "../../work/units.ts";
import type { Context, ModelView } from "../view.ts";

/** Up to this many items are named one by one, and their curves follow a drag. */
export const FEW_ITEMS = 8;

export const columnsIn = (result: object) => (valueAt(result, "items") ?? {}) as Columns;

/** A number in a result whose items are columns, by its path as in rows. */
export function figureAt(result: object, path: string): number | undefined {
  if (Number.isNaN(itemOf(path))) return numberAt(result, path);
  const cell = cellAt(columnsIn(result)[localPath(path)], itemOf(path));
  return typeof cell === "number" ? cell : undefined;
}

export function contextOf(
  model: ModelView,
  { scenario, result, curves }: Solved,
  chosen: number,
  second: number,
): Context {
  const items = itemsOf(scenario);
  const item = chosen < items.length ? chosen : 0;
  return {
    model,
    scenario,
    result,
    curves,
    units: unitsOf(scenario),
    count: items.length,
    item,
    other: second < items.length && second !== item ? second : (item + 1) % Math.max(items.length, 1),
    name: (index = item) => itemName(items[index], index),
    row: (index = item) => rowsOf(columnsIn(result), index, index + 1, null)[0] as never,
    inputs: (index = item) => filledItem(scenario, index) as never,
  };
}

/** The title of an item's picture. A lone item with no name needs none. */
export const titled = (
  { count, scenario, name }: Pick<Context, "count" | "scenario" | "name">,
  what: string,
): string =>
  count === 1 && !itemsOf(scenario)[0]?.name ? what.charAt(0).toUpperCase() + what.slice(1) : `${name()}: ${what}`;
