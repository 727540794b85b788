// The engine chooses the number of cycles by cost, and meets the goals only within that number. So where the user has
// typed goals, another number may meet them better.

import { proxy } from "comlink";
import { valueAt, type Scenario } from "../../../../wasm/src/index.ts";
import { useTask } from "../../engine/use-task.ts";
import { counted, share } from "../../ui/format.ts";
import { edit, view } from "../../work/document.ts";
import type { Context } from "../view.ts";
import { COSTS, isCountFixedByHorizon } from "./charts.ts";

// The costs rise steadily on both sides of the cheapest count, so only the counts near it are tried.
const REACH = 12;
const MOST_CYCLES = 1000;

export const hasTypedGoals = (scenario: Scenario): boolean =>
  COSTS.some((cost) => ["best", "worst"].some((end) => valueAt(scenario, `goals.${cost}.${end}`) !== undefined));

export function BetterCount({ context: { scenario, result } }: { context: Context<"horizon"> }) {
  const { cycles, status, satisfaction = 1 } = result;
  // Where the goals are out of reach, the engine's own message names a count.
  const inDoubt =
    status === "optimal" && satisfaction < 1 && hasTypedGoals(scenario) && !isCountFixedByHorizon(scenario);
  const counts = Array.from({ length: 2 * REACH + 1 }, (_, at) => cycles - REACH + at).filter(
    (count) => count >= 1 && count <= MOST_CYCLES,
  );
  const { value } = useTask(
    inDoubt
      ? async (session) => {
          const { data } = await (
            await session.holding(scenario)
          ).sweep(
            { path: "cycles", values: counts },
            proxy(() => undefined),
          );
          const better = data?.points.filter((point) => Number(point.satisfaction) > satisfaction + 5e-4) ?? [];
          return { scenario, best: better.toSorted((a, b) => Number(b.satisfaction) - Number(a.satisfaction))[0] };
        }
      : undefined,
    [scenario],
  );
  const best = value?.scenario === scenario ? value.best : undefined;
  if (!best) return null;
  const count = counted(best.value, "cycle");
  return (
    <p class="detail caveat">
      <span>
        A plan with {count} reaches {share(best.satisfaction)} of these goals.{" "}
        {!view.value.slidersOnly && (
          <button class="link" onClick={() => edit("cycles", best.value)}>
            Use {count}
          </button>
        )}
      </span>
    </p>
  );
}
