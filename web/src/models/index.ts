import { itemName } from "../../../wasm/src/outputs.ts";
import type { ModelName } from "../../../wasm/src/types/index.ts";
import { itemsOf } from "../work/document.ts";
import type { Solved } from "../work/solution.ts";
import { unitsOf } from "../ui/format.ts";
import { eoq } from "./eoq/index.ts";
import { horizon } from "./horizon/index.ts";
import { newsvendor } from "./newsvendor/index.ts";
import { pricing } from "./pricing/index.ts";
import { production } from "./production/index.ts";
import type { Context, ModelView } from "./view.ts";

const VIEWS: { [M in ModelName]: ModelView<M> } = { newsvendor, eoq, pricing, production, horizon };

/** A view is only ever given a context of its own model. */
export const viewOf = (model: ModelName) => VIEWS[model] as unknown as ModelView;

export function contextOf({ scenario, result, curves }: Solved, chosen: number, second: number): Context {
  const items = itemsOf(scenario);
  const item = chosen < items.length ? chosen : 0;
  const other = second < items.length && second !== item ? second : (item + 1) % Math.max(items.length, 1);
  return {
    scenario,
    result,
    curves,
    units: unitsOf(scenario),
    item,
    other,
    name: (index) => itemName(items[index], index),
  };
}
