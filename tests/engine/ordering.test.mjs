// What a buyer sees beside today's order: the lot rules' effect, the stock ahead, topping up, and a target that fits.

import assert from "node:assert/strict";
import { test } from "node:test";
import { codesOf, engine, near } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";
import { demandOver, lossOf } from "../support/shortage.mjs";

const scenarioOf = (items, more) => ({
  version: 1,
  model: "reorder",
  defaults: { reviewPeriod: 1, minFillRate: 0.95, unitCost: 1 },
  items,
  ...more,
});
const certain = (mean) => ({ demand: { kind: "normal", mean, sd: 0 }, leadTime: 2, minFillRate: 1 });

/** The rule run period by period, on demand drawn by halves of a period, with a lead time of 1. */
function runWithLots({ demand, packSize = 0, minQuantity = 0, maxQuantity = Infinity }, level, periods) {
  const random = seeded(1);
  let sum = 0;
  const table = demandOver(demand, 0.5).map(([value, chance]) => [value, (sum += chance)]);
  const draws = Array.from({ length: 4000 }, (_, at) => table.find(([, under]) => under > (at + 0.5) / 4000)[0]);
  let [net, due, sold, met, stock] = [level, 0, 0, 0, 0];
  for (let period = 0; period < periods; period++) {
    net += due;
    const wanted = net < level ? Math.max(level - net, minQuantity) : 0;
    due = Math.min(packSize ? Math.ceil(wanted / packSize) * packSize : wanted, maxQuantity);
    const [first, second] = [random.pick(draws), random.pick(draws)];
    sold += first + second;
    met += Math.max(net, 0) - Math.max(net - first - second, 0);
    stock += (Math.max(net, 0) + 4 * Math.max(net - first, 0) + Math.max(net - first - second, 0)) / 6;
    net -= first + second;
  }
  return [met / sold, stock / periods];
}

test("the figures with lot rules agree with a simulation of those rules", () => {
  const demands = [
    { kind: "poisson", mean: 6 },
    { kind: "negative-binomial", mean: 10, sd: 6 },
    { kind: "gamma", mean: 10, sd: 3 },
  ];
  const rules = [
    { packSize: 12 },
    { packSize: 500 },
    { minQuantity: 9 },
    { minQuantity: 100 },
    { minQuantity: 24, packSize: 6 },
    { maxQuantity: 13 },
    { minQuantity: 16, maxQuantity: 16 },
  ];
  for (const item of demands.flatMap((demand) => rules.map((rule) => ({ demand, leadTime: 1, ...rule })))) {
    const [planned] = engine.solve(scenarioOf([item])).items;
    const [fillRate, stock] = runWithLots(item, planned.orderUpTo, 200_000);
    const rough = "maxQuantity" in item;
    const what = `${JSON.stringify(item)}: ${planned.fillRateWithLots} against ${fillRate}`;
    assert.ok(Math.abs(planned.fillRateWithLots - fillRate) < (rough ? 0.02 : 0.002), what);
    near(planned.averageStockWithLots, stock, rough ? 0.03 : 0.01, what);
  }
});

test("with packs alone, the position is uniform over one pack above the level", () => {
  const demand = { kind: "poisson", mean: 4 };
  const [{ orderUpTo, fillRateWithLots }] = engine.solve(scenarioOf([{ demand, leadTime: 2, packSize: 5 }])).items;
  const unmetAt = (level) => (lossOf(demandOver(demand, 3), level) - lossOf(demandOver(demand, 2), level)) / 4;
  near(1 - fillRateWithLots, [0, 1, 2, 3, 4].reduce((sum, above) => sum + unmetAt(orderUpTo + above), 0) / 5, 1e-6);
});

test("a target or a limit that only the lot rules break gets a warning", () => {
  const demand = { kind: "poisson", mean: 20 };
  const said = (item, more) =>
    engine.solve(scenarioOf([{ demand, ...item }], more)).messages.map(({ code, path }) => `${code} ${path}`);
  assert.deepEqual(said({ maxQuantity: 60, packSize: 6 }, { limits: { stockValue: 30 } }), []);
  assert.deepEqual(said({ maxQuantity: 21 }), ["lots-miss-target items.0.maxQuantity"]);
  assert.deepEqual(said({ packSize: 500 }, { limits: { stockValue: 30 } }), [
    "lots-exceed-limit limits.stockValue",
    "lots-exceed-limit items.0.packSize",
  ]);
  const starved = engine.solve(scenarioOf([{ demand, maxQuantity: 15, holdingCost: 1 }], { minOverallFillRate: 0.9 }));
  assert.deepEqual([starved.overallFillRateWithLots, starved.stockValueWithLots], [0, 0]);
  assert.deepEqual(codesOf(starved), ["lots-miss-target", "lots-miss-target"]);
});

test("the stock ahead falls with the outlook and steps up at each delivery", () => {
  const item = { ...certain(10), outlook: [1, 2, 4], onHand: 4, openOrders: [{ quantity: 6, dueIn: 1 }] };
  const pointsAt = (unmetDemand, time) => {
    const scenario = scenarioOf([item], { unmetDemand });
    const { data } = engine.curve(scenario, engine.solve(scenario), "ahead", { item: 0 });
    assert.deepEqual([data.deliveries.time, data.deliveries.today, data.low], [[1, 2], [0, 1], data.stock]);
    const at = data.time.flatMap((one, index) => (one === time ? [index] : []));
    return at.flatMap((index) => [data.stock[index], data.withoutOrder[index]].map((one) => Math.round(one) + 0));
  };
  assert.deepEqual(pointsAt("waits", 1), [-6, -6, 0, 0]);
  assert.deepEqual(pointsAt("waits", 2), [-20, -20, 40, -20]);
  assert.deepEqual(pointsAt("lost", 1), [0, 0, 6, 6]);
  assert.deepEqual(pointsAt("lost", 2), [0, 0, 40, 0]);
});

test("an order is topped up with the packs that are needed soonest", () => {
  const items = [
    { ...certain(10), onHand: 20, packSize: 10, holdingCost: 0.1 },
    { ...certain(10), onHand: 45, packSize: 20, holdingCost: 0.2 },
    { ...certain(10), onHand: 200, packSize: 1 },
    { ...certain(10), onHand: 30, stopped: true },
    { ...certain(10), onHand: 30, outlook: [1, 1, 1, 0] },
  ];
  const topUp = (leastValue, list = items) =>
    engine.curve(scenarioOf(list), engine.solve(scenarioOf(list)), "topUp", { leastValue }).data;
  // The order is one pack of the first. Its next two would be bought in 1 and 2 periods, and the second item's in 2.
  const { item, extra, value, reached, holdingCost, soonerBy, waiting } = topUp(45);
  assert.deepEqual([item, extra, value, reached], [[0, 1], [20, 20], 50, true]);
  near(holdingCost, 0.1 * 10 * (1 + 2) + 0.2 * 20 * 2);
  near(soonerBy, (10 + 20 + 40) / 40);
  assert.deepEqual(waiting, { units: 10, value: 10 });
  assert.deepEqual(topUp(10).item, []);
  const stuck = topUp(100, [{ ...items[0], maxQuantity: 35 }, ...items.slice(3)]);
  assert.deepEqual([stuck.extra, stuck.reached], [[20], false]);
});

test("a stock limit that cannot be met names the common fill rate that fits it", () => {
  // Certain demand met to a share β keeps β²·D/2 in stock, so 40 a period in all fits 10 up to β = 0.7071.
  const items = [certain(10), certain(30)];
  const result = engine.solve(scenarioOf(items, { limits: { stockValue: 10 } }));
  assert.deepEqual([result.status, result.fillRateThatFits], ["infeasible", 0.707]);
  assert.match(result.messages.at(-1).text, /70\.7%/);
  assert.equal(engine.solve(scenarioOf(items, { limits: { stockValue: 0 } })).fillRateThatFits, undefined);
});
