// The models whose items share no limit: `periods` and `joint`.

import { engine } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";
import { leastTime } from "./measure.mjs";

function forecasts(count, periods, largestOrderCost) {
  const random = seeded(1);
  const each = (low, high) => Array.from({ length: periods }, () => random.between(low, high));
  const items = Array.from({ length: count }, () => ({
    demand: each(0, 200).map(Math.round),
    orderCost: random.between(0.2, 1) * largestOrderCost,
    holdingCost: random.between(0.2, 2),
    unitCost: each(5, 6),
    backorderCost: random.between(2, 5),
    onHand: random.whole(0, 300),
  }));
  return { version: 1, model: "periods", items };
}

function family(count, jointOrderCost) {
  const random = seeded(1);
  const items = Array.from({ length: count }, () => ({
    demand: random.spread(20, 10_000),
    orderCost: random.spread(2, 60),
    holdingCost: random.spread(0.2, 6),
  }));
  return { version: 1, model: "joint", jointOrderCost, items };
}

/** `report(work, measured, target, met)` takes a row of the table. */
export function periodsAndJoint(report) {
  const ms = (value) => `${Number(value.toPrecision(3)).toLocaleString("en-US")} ms`;
  for (const [work, scenario, target] of [
    ["periods, 10,000 items of 52 periods", forecasts(10_000, 52, 500), 1000],
    ["periods, one item of 10,000 periods", forecasts(1, 10_000, 500), 1000],
    ["periods, the same when one order covers them all", forecasts(1, 10_000, 1e11), 1000],
    ["joint, 1,000 items", family(1000, 200), 100],
    ["joint, the same with a delivery that costs 0.01", family(1000, 0.01), 100],
  ]) {
    const { status } = engine.solve(scenario);
    const time = leastTime(() => engine.solve(scenario));
    report(work, `${ms(time)}, ${status}`, `${ms(target)}, optimal`, time <= target && status === "optimal");
  }
}
