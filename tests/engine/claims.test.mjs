// Kinds of scenario that tempt `pricing` and `production` into a false `optimal` or `infeasible`.

import assert from "node:assert/strict";
import { test } from "node:test";
import { codesOf, engine, near, scenarioOf } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";

const pricing = (items, rest) => ({ version: 1, model: "pricing", items, ...rest });
const production = (items, rest) => ({ version: 1, model: "production", items, ...rest });
const implausible = ({ messages }) =>
  messages.filter(({ code }) => code === "implausible-plan").map(({ path }) => path);

/** The greatest stock of a run, by midpoint steps. */
function steppedPeak({ productionRate, demand, decay: { scale, shape } }, runEnd) {
  const step = runEnd / 100_000;
  const slope = (time, stock) => productionRate - demand - scale * shape * time ** (shape - 1) * stock;
  let peak = 0;
  for (let time = 0, stock = 0; time < runEnd - step / 2; time += step) {
    stock += step * slope(time + step / 2, stock + (step / 2) * slope(time, stock));
    peak = Math.max(peak, stock);
  }
  return peak;
}

test("production: space is the greatest stock, before and after decay turns it down", () => {
  const scenario = scenarioOf("endless-run-has-a-peak");
  for (const runEnd of [1, 3.5, 4, 20]) {
    const { limits } = engine.evaluate(scenario, { items: [{ runEnd }] });
    near(limits.space.used, 2 * steppedPeak(scenario.items[0], runEnd), 1e-6, `a run of ${runEnd}`);
  }
});

test("production: a short run is found when lost sales make the first stock earn least", () => {
  const item = {
    demand: { base: 3020, scale: 0.0472, exponent: 1 },
    productionRate: 21500,
    unitCost: 31.6,
    markup: 1.74,
    setupCost: 5.48,
    holdingCost: 0.961,
    space: 1.66,
    shortageCost: 93.1,
    backlogFraction: 0.0277,
  };
  const scenario = production([item], { shortages: true, limits: { space: 29.5 } });
  // The run that just fills the space, from q = (K − d₀)(1 − e^(−d₁t))/d₁.
  const runEnd = -Math.log1p((-0.0472 * 29.5) / 1.66 / (21500 - 3020)) / 0.0472;
  const result = engine.solve(scenario);
  assert.equal(result.status, "optimal");
  near(result.profit, engine.evaluate(scenario, { items: [{ runEnd }] }).profit, 1e-8);
});

test("production: thousands of items that jump to an endless run get a proved plan", () => {
  const random = seeded(3);
  const items = Array.from({ length: 3000 }, () => {
    const demand = random.spread(5, 5000);
    const unitCost = random.spread(2, 50);
    return {
      demand,
      productionRate: demand * random.spread(1.1, 6),
      unitCost,
      markup: random.between(1.1, 3),
      setupCost: random.spread(20, 1000),
      holdingCost: unitCost * random.spread(0.03, 1),
      space: random.spread(0.05, 5),
      decay: { scale: random.spread(0.01, 1), shape: random.spread(0.5, 3) },
    };
  });
  const free = engine.solve(production(items, { limits: { space: 1e15 } }));
  const space = free.limits.space.used / 3;
  const result = engine.solve(production(items, { limits: { space } }));
  assert.equal(result.status, "optimal");
  assert.ok(codesOf(result).includes("never-stops"));
  assert.ok(result.limits.space.used <= space * (1 + 1e-9) && result.profit > free.profit / 3);
});

test("pricing: under a tiny limit, the profit is that of the closed form", () => {
  const scenario = scenarioOf("a-tiny-limit-leaves-a-plan");
  for (const space of [1e-9, 1e-25, 1e-60]) {
    const lot = space / 14;
    const cost = 1.67 + 1200 / lot;
    const result = engine.solve({ ...scenario, limits: { space } });
    assert.equal(result.status, "optimal");
    near(result.profit, 10 * cost * 3270 * (11 * cost) ** -1.1 - 0.025 * lot, 1e-6, `space ${space}`);
    assert.deepEqual(implausible(result), ["limits.space"]);
  }
});

test("pricing: exponent times elasticity just under 1 has the closed form's profit, on either side of break-even", () => {
  for (const [scale, elasticity, costScale, exponent, orderCost, investment] of [
    [65800, 1.08, 149, 0.922, 78.4, 0.255],
    [1.18e8, 1.74, 114, 0.57, 256, 1.27],
  ]) {
    const item = {
      demand: { kind: "power", scale, elasticity },
      unitCost: { scale: costScale, exponent },
      orderCost,
      holdingCost: 1e-9,
    };
    // With the lot at investment / C, profit is a R^α − b R^β, less a holding cost too small to count.
    const [a, alpha] = [scale ** (1 / elasticity), 1 - 1 / elasticity];
    const [b, beta] = [costScale * (1 + orderCost / investment), 1 - exponent];
    const demand = ((a * alpha) / (b * beta)) ** (1 / (beta - alpha));
    const holding = (1e-9 * investment * demand ** exponent) / costScale / 2;
    const result = engine.solve(pricing([item], { limits: { investment } }));
    assert.equal(result.status, "optimal");
    near(result.profit, a * demand ** alpha - b * demand ** beta - holding, 1e-6);
  }
});

test("pricing: a floor on revenue with a tiny limit is met at the least demand that reaches it", () => {
  const item = { demand: { kind: "quadratic", a: 100, b: 1 }, unitCost: 16, orderCost: 400, holdingCost: 1 };
  const priceBreak = { level: 900, case: "above" };
  const result = engine.solve(pricing([item], { limits: { averageStock: 1e-46 }, priceBreak }));
  assert.equal(result.status, "optimal");
  // Ten units at a price of 90, in lots of 2e-46.
  near(result.profit, (-400 * 10) / 2e-46, 1e-6);
});

test("pricing: the case `best` is never worse than stocking nothing", () => {
  const item = {
    demand: { kind: "power", scale: 52842.9, elasticity: 1.07 },
    unitCost: { scale: 29, exponent: 0.039 },
    orderCost: 3.62,
    holdingCost: 4.9,
    discount: 0.1,
  };
  const result = engine.solve(pricing([item], { limits: { investment: 4.5e-42 }, priceBreak: { level: 25200 } }));
  assert.ok(result.profit >= 0, `${result.status} ${result.profit}`);
});

const twoSlowSellers = pricing(
  [
    { demand: { a: 25.6, b: 0, c: 0.553 }, unitCost: 2.66, orderCost: 12.4, holdingCost: 0.474, space: 0.0639 },
    { demand: { a: 57.5, b: 0.104, c: 0.000578 }, unitCost: 88.5, orderCost: 300, holdingCost: 5.69, space: 0.107 },
  ].map((item) => ({ ...item, demand: { kind: "quadratic", ...item.demand } })),
  {
    limits: { space: 0.187 },
    priceBreak: { level: { min: 2310, max: 17500 }, case: "below", boost: { scale: 1230, decay: 0.000178 } },
  },
);

test("pricing: on both sides of the break, the chosen level is proved, and no fixed one beats it", () => {
  for (const scenario of [scenarioOf("lowest-level-is-not-best"), twoSlowSellers]) {
    const result = engine.solve(scenario);
    assert.equal(result.status, "optimal");
    const { min, max } = scenario.priceBreak.level;
    for (let step = 0; step <= 40; step++) {
      const level = min + ((max - min) * step) / 40;
      const fixed = engine.solve({ ...scenario, priceBreak: { ...scenario.priceBreak, level } });
      assert.ok(fixed.profit <= result.profit + 1e-9 * Math.abs(result.profit), `level ${level}`);
    }
  }
});

test("pricing: an implausible plan names the input that causes it, and an ordinary one has no such warning", () => {
  assert.deepEqual(implausible(engine.solve(scenarioOf("runaway-price"))), ["items.0.unitCost.exponent"]);
  assert.deepEqual(implausible(engine.solve(scenarioOf("lowest-level-is-not-best"))), ["priceBreak.case"]);
  assert.deepEqual(implausible(engine.solve(twoSlowSellers)), []);
});

test("production: a run too short to move the profit's last digits is not taken for a peak", () => {
  const scenario = {
    version: 1,
    model: "production",
    shortages: true,
    items: [
      {
        demand: { base: 426, scale: 2, exponent: 0.5 },
        productionRate: 468.6,
        unitCost: 8.5,
        markup: 1.174227,
        setupCost: 4,
        holdingCost: 0.3,
        space: 1.3,
        shortageCost: 4.72,
        backlogFraction: 1,
        weight: 1.17,
      },
      {
        demand: 200,
        productionRate: 3600,
        unitCost: 55.3,
        markup: 2,
        setupCost: 20,
        holdingCost: 8.1,
        space: 0.079,
        shortageCost: 2,
        backlogFraction: 1,
        weight: 3.9,
      },
      {
        demand: 60,
        productionRate: 116.69999999999999,
        unitCost: 0.737,
        markup: 1.35,
        setupCost: 0.13,
        holdingCost: 0.11,
        space: 16.6,
        shortageCost: 2,
        backlogFraction: 0,
        weight: 4.24,
        decay: { scale: 0.08, shape: 1.46112 },
      },
    ],
    limits: { space: 2.23 },
    method: "weighted",
  };
  const rival = engine.evaluate(scenario, { items: [{ runEnd: 0.034 }, { runEnd: 0.00146 }, { made: false }] });
  assert.ok(rival.limits.space.slack > 0 && rival.satisfaction > 0.79);
  const { status, satisfaction } = engine.solve(scenario);
  assert.ok(status === "optimal" && satisfaction >= rival.satisfaction);
});
