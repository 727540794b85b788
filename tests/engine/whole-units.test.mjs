import assert from "node:assert/strict";
import { test } from "node:test";
import { benchScenario, squeezed } from "../bench/scenarios.mjs";
import { engine, near } from "../support/engine.mjs";

const sum = (items, of) => items.reduce((total, item, index) => total + of(item, index), 0);

test("many whole lots reach the closed form when one limit binds at a price of zero", () => {
  // With one holding rate, an investment limit shrinks every lot by the same share, which also just fills the space.
  const share = 0.6;
  const { items, ...settings } = benchScenario(engine, "eoq, whole units", 10_000);
  const lot = (item) => share * Math.sqrt((2 * item.demand * item.orderCost) / (item.holdingRate * item.unitCost));
  const limits = {
    space: sum(items, (item) => item.space * lot(item)),
    investment: sum(items, (item) => item.unitCost * lot(item)),
  };
  const cost = (item) =>
    item.demand * (item.unitCost + item.orderCost / lot(item)) + (item.holdingRate * item.unitCost * lot(item)) / 2;
  const result = engine.solve({ ...settings, items, limits });
  assert.equal(result.status, "optimal");
  near(result.cost, sum(items, cost), 1e-6);
});

test("many whole lots with price breaks fit, though a smaller lot can tie up more money", () => {
  for (const [count, share] of [
    [2000, 0.6],
    [10_000, 0.9],
  ]) {
    const whole = { ...benchScenario(engine, "eoq, price breaks", count), wholeUnits: true };
    const scenario = squeezed(engine, whole, { space: share, investment: share });
    const { status, items: plan } = engine.solve(scenario);
    assert.equal(status, "optimal");
    assert.ok(plan.every(({ quantity }) => Number.isInteger(quantity)));
    const use = (perUnit) => sum(scenario.items, (item, i) => perUnit(item, plan[i].quantity) * plan[i].quantity);
    const unitCost = (item, quantity) => (item.priceBreaks.findLast(({ from }) => from <= quantity) ?? item).unitCost;
    assert.ok(use((item) => item.space) <= scenario.limits.space * (1 + 1e-9));
    assert.ok(use(unitCost) <= scenario.limits.investment * (1 + 1e-9));
  }
});
