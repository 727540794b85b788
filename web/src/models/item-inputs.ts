import { withDefaults } from "../../../wasm/src/tables/index.ts";
import type { Scenario } from "../../../wasm/src/types/index.ts";
import { modelNamed } from "../work/document.ts";

/** An item's inputs, with the scenario's defaults filled in. */
export const inputsAt = <Item>(
  scenario: Pick<Scenario, "model"> & { items: Item[]; defaults?: unknown },
  index: number,
) => withDefaults(modelNamed(scenario.model), scenario.items[index], scenario.defaults) as Item | undefined;
