// The reorder model: long lists under a limit that binds, and a short one while a slider moves.

import assert from "node:assert/strict";
import { columnsOf } from "../../wasm/src/columns.ts";
import { engine } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";
import { leastTime } from "./measure.mjs";

const costs = (random) => ({
  leadTime: random.whole(1, 6),
  orderCost: random.between(20, 100),
  unitCost: random.spread(2, 60),
  space: random.between(0.2, 4),
});

function steadyItem(random) {
  const mean = random.spread(20, 500);
  return {
    demand: { kind: "normal", mean, sd: mean * random.between(0.15, 0.5) },
    ...costs(random),
    holdingRate: 0.005,
    minFillRate: random.pick([0.95, 0.98, 0.99]),
  };
}

function slowItem(random) {
  const mean = random.spread(0.1, 4);
  return {
    demand: { kind: "negative-binomial", mean, sd: Math.sqrt(mean * random.between(1.1, 4)) },
    ...costs(random),
    holdingRate: 0.05,
    shortageCost: random.between(20, 120),
  };
}

const KINDS = {
  "normal demand": steadyItem,
  "slow movers": slowItem,
  "slow movers, reviewed": (random) => ({ ...slowItem(random), reviewPeriod: 1 }),
};

/** Its items are columns, and its limit is 70% of what the plan would take without one. */
export function reorderScenario(kind, count, limit) {
  const random = seeded(count);
  const scenario = {
    version: 1,
    model: "reorder",
    items: columnsOf(Array.from({ length: count }, () => KINDS[kind](random))),
  };
  const free = engine.solveColumns({ ...scenario, limits: { [limit]: 1e18 } });
  return { ...scenario, limits: { [limit]: 0.7 * free.limits[limit].used } };
}

const ROWS = [
  ["normal demand", 100_000, "space", 2000, 1e-6],
  ["slow movers", 10_000, "stockValue", 2000, 1e-5],
  ["slow movers, reviewed", 10_000, "space", 2000, 1e-5],
  ["normal demand", 10, "space", 16, 1e-6],
  ["slow movers", 10, "stockValue", 16, 1e-6],
];

export function reorder(report) {
  for (const [kind, count, limit, target, mostGap] of ROWS) {
    const scenario = reorderScenario(kind, count, limit);
    const { limits, proof } = engine.solveColumns(scenario);
    assert.ok(limits[limit].slack < 0.02 * limits[limit].capacity, `the limit of ${kind} does not bind`);
    const time = leastTime(() => engine.solveColumns(scenario), count > 1000 ? 3 : 30);
    report(
      `reorder, ${kind}, ${count.toLocaleString("en-US")} items`,
      `${Number(time.toPrecision(3)).toLocaleString("en-US")} ms, gap ${proof.gap.toExponential(0)}`,
      `${target < 1000 ? `${target} ms` : `${target / 1000} s`}, gap ${mostGap.toExponential(0)}`,
      time <= target && proof.gap <= mostGap,
    );
  }
}
