// The numbers of the working and of the items' competition, against hand calculations and the optimality conditions.

import assert from "node:assert/strict";
import { test } from "node:test";
import { engine, scenarioOf } from "../support/engine.mjs";

const near = (actual, expected, within = 1e-6) =>
  assert.ok(Math.abs(actual - expected) <= within * Math.max(1, Math.abs(expected)), `${actual} is not ${expected}`);
const drawn = (scenario, name, item = 0) => engine.curve(scenario, engine.solve(scenario), name, { item }).data;

test("eoq: each price tier has its candidate", () => {
  const item = { demand: 1200, orderCost: 50, unitCost: 10, holdingRate: 0.2, leadTime: 2 / 52 };
  const scenario = { version: 1, model: "eoq", items: [{ ...item, priceBreaks: [{ from: 500, unitCost: 9.5 }] }] };
  const {
    candidates: [list, cheap],
    leadDemand,
  } = drawn(scenario, "working");
  near(list.ideal, Math.sqrt(60_000));
  near(list.cost, 12_000 + Math.sqrt(240_000));
  near(cheap.ideal, Math.sqrt(120_000 / 1.9));
  near(cheap.cost, 11_400 + 120 + 475);
  near(leadDemand, 2400 / 52);
  assert.deepEqual([list.chosen, cheap.chosen, cheap.quantity], [false, true, 500]);
});

test("eoq: a limit has a price even with whole units, and the item's curve is KD/Q² - h/2", () => {
  const items = [{ demand: 100, orderCost: 100, holdingCost: 0.02, space: 1 }];
  const scenario = { version: 1, model: "eoq", items, limits: { space: 800 }, wholeUnits: true };
  const [
    {
      price,
      items: [{ use, worth, planned }],
    },
  ] = drawn(scenario, "competition").limits;
  near(price, 10_000 / 800 ** 2 - 0.01);
  use.forEach((lot, at) => near(worth[at], 10_000 / lot ** 2 - 0.01));
  assert.ok(use.length > 10 && planned === 800);
  near(drawn(scenario, "working").candidates[0].charged, 0.02 + 2 * price);
});

test("newsvendor: the critical ratio gives the order", () => {
  const items = [{ unitCost: 20, price: 50, salvage: 5, demand: { kind: "normal", mean: 300, sd: 60 } }];
  const { tooFew, tooMany, ratio, z, ideal } = drawn({ version: 1, model: "newsvendor", items }, "working");
  assert.deepEqual([tooFew, tooMany], [30, 15]);
  near(ratio, 2 / 3);
  near(z, 0.4307273);
  near(ideal, 325.843638);
});

test("pricing: one more sale brings what it costs", () => {
  for (const id of ["kaur-3.3.2", "kaur-3.3.4", "kaur-3.5.2", "kaur-4.4.1"]) {
    const { marginalRevenue, marginalCost } = drawn(scenarioOf(id), "working");
    near(marginalRevenue, marginalCost, 1e-5);
  }
});

test("production: a longer run earns the shadow price on its space", () => {
  const scenario = scenarioOf("mahapatra-table3-total");
  near(drawn(scenario, "working").spaceWorth, engine.solve(scenario).limits.space.shadowPrice, 1e-5);
});

test("every item's curve meets its planned use at the shadow price", () => {
  for (const id of ["taha-storage", "kaur-4.3.1", "mahapatra-table3-total"]) {
    const [{ price, items }] = drawn(scenarioOf(id), "competition").limits;
    near(price, engine.solve(scenarioOf(id)).limits.space.shadowPrice);
    for (const { use, worth, planned } of items) near(use[worth.indexOf(price)], planned, 1e-5);
  }
});

test("a fuzzy limit that is stretched but not used up has no price", () => {
  const scenario = scenarioOf("kar-fuzzy");
  const { space, budget } = engine.solve(scenario).limits;
  const { spacePrice, budgetPrice } = drawn(scenario, "working");
  assert.ok(space.used > space.capacity && space.slack > 0);
  assert.equal(spacePrice, 0);
  near(budgetPrice, budget.shadowPrice);
});
