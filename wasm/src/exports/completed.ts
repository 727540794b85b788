// An item as the engine sees it. A table has no defaults or groups, so each exported row must hold its own values.

import { valueAt } from "../paths.ts";
import { withDefaults } from "../tables/schema/inputs.ts";
import type { ModelDescription } from "../types/index.ts";

/** Its own field wins, then the last of its groups that gives the field, then the scenario's defaults. */
export function completedItem(model: ModelDescription, scenario: unknown, item: unknown): unknown {
  const [defaults, groups] = [valueAt(scenario, "defaults"), valueAt(scenario, "groups")];
  if (!Array.isArray(groups)) return withDefaults(model, item, defaults);
  const labels = new Map([defaults, item].flatMap((from) => Object.entries(valueAt(from, "labels") ?? {})));
  const own = groups.filter((group) => labels.get(valueAt(group, "label") as string) === valueAt(group, "value"));
  const layers = [defaults, ...own.map((group) => valueAt(group, "defaults"))];
  return layers.reduceRight((filled, layer) => withDefaults(model, filled, layer), item);
}
