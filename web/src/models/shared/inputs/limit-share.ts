// A limit typed as "75%" is that share of what the plan takes without it.

import { withValue } from "../../../../../wasm/src/index.ts";
import { readQuantity } from "../../../../../wasm/src/tables/index.ts";
import { liveLane } from "../../../engine/lanes.ts";
import { rounded } from "../../../ui/format.ts";
import { edit, opening, scenario } from "../../../work/document.ts";
import { inputAt } from "../../../work/inputs.ts";

// What was last typed in each limit, since an earlier percent may still be solving.
const lastTyped = new Map<string, string>();

/** False if the path is no limit, or the text no percent. */
export function typeShareOfUse(path: string, text: string): boolean {
  const name = /^limits\.(\w+)(\.capacity)?$/.exec(path)?.[1];
  if (!name) return false;
  lastTyped.set(path, text);
  const typed = readQuantity(text, { pointByDefault: true });
  if (typeof typed === "string" || !typed.percent) return false;
  const [asked, from] = [scenario.value, opening.value];
  const unlimited = withValue(asked, `limits.${name}`, undefined);
  void liveLane
    .run(path, async (session) => (await session.holding(unlimited)).useOf(name))
    .then((used) => {
      const changed = opening.value !== from || inputAt(scenario.value, path) !== inputAt(asked, path);
      if (used === undefined || changed || lastTyped.get(path) !== text) return;
      const amount = typed.value * used;
      // With nothing to take a share of, the text stays, for the engine to refuse.
      edit(path, used === 0 ? text : amount < 1000 ? rounded(amount, 4) : Math.round(amount));
    });
  return true;
}
