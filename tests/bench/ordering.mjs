// Today's order under a spending cap, and a year's replay with the plan renewed each week.

import assert from "node:assert/strict";
import { engine } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";
import { leastTime } from "./measure.mjs";

const WEEKS = 156;

/** A wholesaler's list, from slow parts to fast goods, a third of them seasonal. Time is in weeks. */
export function wholesaler(count) {
  const random = seeded(count);
  const column = (cell) => Float64Array.from({ length: count }, (_, item) => cell(item));
  const [rate, leadTime] = [column(() => random.spread(0.3, 100)), column(() => random.whole(1, 4))];
  const values = Array.from(rate, (usual) => {
    const [swing, peak] = [random.chance(1 / 3) ? 0.7 : 0, random.pick([10, 25, 50])];
    return Float64Array.from({ length: WEEKS }, (_, week) => {
      const mean = usual * (1 + swing * Math.cos((2 * Math.PI * (week - peak)) / 52));
      return Math.max(0, Math.round(mean + Math.sqrt(mean + (0.2 * mean) ** 2) * random.normal()));
    });
  });
  const items = {
    leadTime,
    unitCost: column(() => Math.round(100 * random.spread(0.5, 50)) / 100),
    packSize: column(() => random.pick([1, 1, 6, 12])),
    onHand: column((item) => Math.round(rate[item] * (leadTime[item] + 1) * random.between(0, 1.6))),
  };
  const defaults = { reviewPeriod: 1, minFillRate: 0.95, onOrder: 0 };
  return { scenario: { version: 1, model: "reorder", defaults, items }, sales: { values, cycles: [52] } };
}

export function ordering(report) {
  const long = wholesaler(10_000);
  const estimated = engine.estimate(long.scenario, long.sales).data.scenario;
  for (const unmetDemand of ["waits", "lost"]) {
    const free = { ...estimated, unmetDemand };
    const capped = { ...free, limits: { spend: Math.round(0.6 * engine.solveColumns(free).today.spend) } };
    const { gap } = engine.solveColumns(capped).today.proof;
    const time = leastTime(() => engine.solveColumns(capped), 3);
    report(
      `reorder, a spending cap on 10,000 items, unmet demand ${unmetDemand}`,
      `${Math.round(time)} ms, gap ${gap.toExponential(0)}`,
      "300 ms, gap 1e-6",
      time <= 300 && gap <= 1e-6,
    );
  }

  const { scenario, sales } = wholesaler(2000);
  const replay = () => engine.replay({ ...scenario, unmetDemand: "lost" }, sales, 52, { every: 1 });
  const time = leastTime(() => assert.ok(replay().data), 1);
  report("a year's weekly replay of 2,000 items", `${(time / 1000).toFixed(1)} s`, "5 s", time <= 5000);
}
