import assert from "node:assert/strict";
import { test } from "node:test";
import { sum } from "../refute/draw.mjs";
import { codesOf, engine, near } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";

const scenarioWith = (jointOrderCost, ...items) => ({ version: 1, model: "joint", jointOrderCost, items });
const multiplesOf = ({ items }) => items.map(({ multiple }) => multiple);

function drawFamily(random, count) {
  const items = Array.from({ length: count }, () => ({
    demand: random.spread(20, 5000),
    orderCost: random.chance(0.1) ? 0 : random.spread(2, 50),
    holdingCost: random.spread(0.5, 5),
  }));
  return scenarioWith(random.spread(0.5, 200), ...items);
}

/** Lowers the base period through every point at which some item's multiple steps up. */
function leastByWalking({ jointOrderCost, items }) {
  const multiples = items.map(() => 1);
  const stepAt = ({ orderCost, holdingCost, demand }, m) =>
    Math.sqrt((2 * orderCost) / (holdingCost * demand * m * (m + 1)));
  const floor = sum(items, ({ orderCost, holdingCost, demand }) => Math.sqrt(2 * orderCost * holdingCost * demand));
  for (let least = Infinity; ;) {
    const ordering = jointOrderCost + sum(items, (item, index) => item.orderCost / multiples[index]);
    const holding = sum(items, (item, index) => item.holdingCost * item.demand * multiples[index]);
    least = Math.min(least, Math.sqrt(2 * ordering * holding));
    const steps = items.map((item, index) => stepAt(item, multiples[index]));
    const next = Math.max(...steps);
    if (floor + jointOrderCost / next >= least) return least;
    multiples[steps.indexOf(next)]++;
  }
}

test("no combination of multiples costs less", () => {
  for (let seed = 0; seed < 60; seed++) {
    const scenario = drawFamily(seeded(seed), 3);
    const extend = (index, ordering, holding) => {
      if (index === 3) return Math.sqrt(2 * ordering * holding);
      const { orderCost, holdingCost, demand } = scenario.items[index];
      let least = Infinity;
      for (let m = 1; m <= 90; m++)
        least = Math.min(least, extend(index + 1, ordering + orderCost / m, holding + holdingCost * demand * m));
      return least;
    };
    near(engine.solve(scenario).cost, extend(0, scenario.jointOrderCost, 0), 1e-11, `seed ${seed}`);
  }
});

test("larger families agree with a walk through every change of multiple", () => {
  for (let seed = 0; seed < 200; seed++) {
    const scenario = drawFamily(seeded(seed), seed % 50 ? 2 + (seed % 25) : 300);
    const { cost, proof } = engine.solve(scenario);
    near(cost, leastByWalking(scenario), 1e-11, `seed ${seed}`);
    assert.ok(proof.gap < 1e-11);
  }
});

const FAST = { demand: 1000, orderCost: 10, holdingCost: 2 };
const SLOW = { demand: 50, orderCost: 40, holdingCost: 1 };

test("the plan, its parts and its savings follow the closed forms", () => {
  const result = engine.solve(scenarioWith(30, FAST, SLOW));
  const [ordering, holding] = [30 + 10 + 40 / 6, 2000 + 50 * 6];
  const [cost, period] = [Math.sqrt(2 * ordering * holding), Math.sqrt((2 * ordering) / holding)];
  assert.deepEqual(multiplesOf(result), [1, 6]);
  near(result.cost, cost);
  near(result.basePeriod, period);
  near(result.items[1].quantity, 50 * 6 * period);
  near(result.breakdown.delivery, 30 / period);
  near(result.saving.alone, Math.sqrt(2 * 40 * 2000) + Math.sqrt(2 * 70 * 50) - cost);
  near(result.saving.together, Math.sqrt(2 * 80 * 2050) - cost);
});

test("a plan is valued as given, and a multiple left out is the cheapest", () => {
  const scenario = scenarioWith(30, FAST, SLOW);
  const own = engine.evaluate(scenario, { basePeriod: 0.5, items: [{ multiple: 2 }, {}] });
  assert.deepEqual(multiplesOf(own), [2, 3]);
  near(own.cost, (30 + 10 / 2 + 40 / 3) / 0.5 + (0.5 * (2000 * 2 + 50 * 3)) / 2);
  const broken = engine.evaluate(scenario, { basePeriod: 0, items: [{ multiple: 1.5 }, { multiple: 0 }] });
  assert.equal(broken.messages.length, 3);
});

test("the calendar brings each item on every m-th delivery", () => {
  const scenario = scenarioWith(30, FAST, SLOW);
  const plan = { basePeriod: 0.25, items: [{ multiple: 1 }, { multiple: 5 }] };
  const { delivery, item, quantity, times } = engine.curve(scenario, plan, "calendar", {}).data;
  const slow = delivery.flatMap((at, line) => (item[line] === 1 ? [`${quantity[line]} at ${times[at]}`] : []));
  assert.deepEqual(slow, ["62.5 at 0", "62.5 at 1.25", "62.5 at 2.5"]);
});

test("items without demand or costs of their own", () => {
  const idle = engine.solve(scenarioWith(30, FAST, { ...SLOW, demand: 0 }, { demand: 5, holdingCost: 0 }));
  assert.deepEqual([multiplesOf(idle), idle.items[1].quantity, idle.items[1].cost], [[1, null, 1], 0, 0]);
  near(idle.cost, Math.sqrt(2 * 40 * 2000));
  const free = engine.solve(
    scenarioWith(30, { demand: 100, holdingRate: 0.2, unitCost: 5 }, { ...SLOW, orderCost: 0 }),
  );
  near(free.cost, Math.sqrt(2 * 30 * 150));
  assert.equal(free.saving.together, 0);
});

test("values that leave no best plan are refused at their field", () => {
  const faultsOf = (...given) => engine.solve(scenarioWith(...given)).messages.map(({ path }) => path);
  assert.deepEqual(faultsOf(0, FAST), ["jointOrderCost"]);
  assert.deepEqual(faultsOf(30, FAST, { ...SLOW, holdingCost: 0 }), ["items.1.holdingCost"]);
  assert.deepEqual(faultsOf(30, { demand: 5, holdingCost: 0 }), ["items.0.holdingCost"]);
  assert.deepEqual(faultsOf(30, { demand: 5, holdingRate: 0.2 }), ["items.0.unitCost"]);
  assert.deepEqual(faultsOf(30, { ...FAST, demand: 0 }), ["items.0.demand"]);
});

test("a delivery that costs almost nothing is still proved, with a warning of empty ones", () => {
  for (const jointOrderCost of [1e-4, 1e-9, 1e-30]) {
    const result = engine.solve(scenarioWith(jointOrderCost, FAST, SLOW, { ...FAST, demand: 437 }));
    assert.deepEqual([result.status, codesOf(result)], ["optimal", ["implausible-plan"]]);
  }
});

test("the units of money and time leave the plan the same", () => {
  for (let seed = 0; seed < 50; seed++) {
    const scenario = drawFamily(seeded(seed), 6);
    const result = engine.solve(scenario);
    for (const [money, time] of [
      [1e8, 1],
      [1e-8, 1],
      [1, 1e8],
      [1, 1e-8],
    ]) {
      const items = scenario.items.map(({ demand, orderCost, holdingCost }) => ({
        demand: demand * time,
        orderCost: orderCost * money,
        holdingCost: holdingCost * money * time,
      }));
      const changed = engine.solve(scenarioWith(scenario.jointOrderCost * money, ...items));
      assert.deepEqual(multiplesOf(changed), multiplesOf(result));
      near(changed.basePeriod * time, result.basePeriod);
    }
  }
});
