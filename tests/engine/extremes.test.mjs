import assert from "node:assert/strict";
import { test } from "node:test";
import { decisionsOf, totalOf } from "../../wasm/src/outputs.ts";
import { valueAt } from "../../wasm/src/paths.ts";
import { cases, codesOf, engine, near, scenarioOf } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";
import { ITEM_MODELS, randomScenario, randomSeason } from "../support/scenarios.mjs";

// Each input's powers of money and of time. A number stands for the whole field, whatever its form.
const DIMENSIONS = {
  newsvendor: [[/(unitCost|costSlope|price|salvage|holdingCost|shortageCost|\.k|budget.*|goal.*)$/, 1, 0]],
  eoq: [
    [/\.(orderCost|unitCost|investment)$/, 1, 0],
    [/(holdingCost|backorderCost)$/, 1, -1],
    [/(demand|holdingRate|productionRate)$/, 0, -1],
    [/leadTime$/, 0, 1],
  ],
  pricing: [
    [/demand\.scale$/, (parent) => parent.elasticity, -1],
    [/unitCost\.scale$/, 1, (parent) => -parent.exponent],
    [/(orderCost|unitCost|investment)$/, 1, 0],
    [/(holdingCost|level.*)$/, 1, -1],
    [/(demand\.a|boost\.scale)$/, 0, -1],
    [/demand\.b$/, -1, -1],
    [/demand\.c$/, -2, -1],
    [/boost\.decay$/, -1, 1],
  ],
  production: [
    [/unitCost\.scale$/, 1, (parent) => -parent.exponent],
    [/(unitCost|setupCost)(\.base|\.scale)?$/, 1, 0],
    [/(holdingCost|shortageCost|goal.*)$/, 1, -1],
    [/(productionRate|demand)(\.base|\.scale)?$/, 0, -1],
    [/decay\.scale$/, 0, (parent) => -parent.shape],
  ],
  horizon: [
    [/(rderCost|unitCost|lostSaleCost|best|worst)$/, 1, 0],
    [/(holdingCost|shortageCost)$/, 1, -1],
    [/expediteCost$/, 1, 1],
    [/^(leadTime|horizon)/, 0, 1],
    ...["c", "b", "a"].map((key, power) => [new RegExp(`demand\\.${key}$`), 0, -1 - power]),
  ],
  reorder: [
    [/\b(orderCost|unitCost|shortageCost|stockValue|spend)$/, 1, 0],
    [/(holdingCost|backorderCost)$/, 1, -1],
    [/(demand\.mean|holdingRate)$/, 0, -1],
    [/demand\.sd$/, 0, -0.5],
    [/(leadTime|leadTimeSd|reviewPeriod|dueIn|outlookStep)$/, 0, 1],
  ],
  periods: [[/Cost(\.\d+)?$/, 1, 0]],
  joint: [
    [/(rderCost|unitCost)$/, 1, 0],
    [/holdingCost$/, 1, -1],
    [/(demand|holdingRate)$/, 0, -1],
  ],
};

function inUnits(scenario, money, time) {
  const convert = (value, path, parent) => {
    if (typeof value === "object") {
      const entries = Object.entries(value).map(([key, member]) => [
        key,
        convert(member, path ? `${path}.${key}` : key, value),
      ]);
      return Array.isArray(value) ? entries.map(([, member]) => member) : Object.fromEntries(entries);
    }
    const [, ...powers] =
      (typeof value === "number" && DIMENSIONS[scenario.model].find(([pattern]) => pattern.test(path))) || [];
    const [ofMoney, ofTime] = powers.map((power) => (typeof power === "function" ? power(parent) : power));
    return powers.length ? value * money ** ofMoney * time ** ofTime : value;
  };
  // An outlook's step is one time unit unless it is given.
  return convert(scenario.model === "reorder" ? { outlookStep: 1, ...scenario } : scenario, "");
}

function checkUnits(scenario, what) {
  const base = engine.solve(scenario);
  for (const [money, time] of [
    [1e8, 1],
    [1e-8, 1],
    [1, 1e8],
    [1, 1e-8],
  ]) {
    const scaled = engine.solve(inUnits(scenario, money, time));
    assert.equal(scaled.status, base.status, what);
    if (!base.model) continue;
    for (const { key } of decisionsOf(base.model, base.items, 10)) {
      const unit = /price$/.test(key) ? money : /runEnd|stockSpan|orderDelay|basePeriod/.test(key) ? time : 1;
      const expected = valueAt(base, key) ?? 0;
      const found = (valueAt(scaled, key) ?? 0) / unit;
      assert.ok(
        Math.abs(found - expected) <= 2e-6 * Math.abs(expected) + 1e-9,
        `${what} ×${money} ×${time}: ${key} is ${found}, not ${expected}`,
      );
    }
  }
}

test("changing the unit of money or time by 1e8 leaves every reference plan the same", () => {
  // A plan with no proof has stopped at the edge of the arithmetic, which does not move with the units.
  const planned = cases.filter(({ expect }) => expect.status !== "invalid" && expect.proof !== null);
  for (const { id, scenario } of planned) checkUnits(scenario, id);
});

test("gamma shapes from 0.01 to 1e6 meet the critical fractile", () => {
  const order = (shape) =>
    engine.solve({
      version: 1,
      model: "newsvendor",
      items: [{ unitCost: 4, price: 10, demand: { kind: "price-gamma", shape, k: 10 } }],
    });
  for (const shape of [0.01, 0.1, 1, 30, 1e3, 1e6])
    near(order(shape).items[0].sellOutChance, 0.4, 1e-8, `shape ${shape}`);
  // For a tiny shape a, P(X < x) is x^a / Γ(1 + a); for a huge one, X is nearly normal.
  near(order(0.01).items[0].quantity, (0.6 * 0.9943258511915) ** 100, 1e-6);
  near(order(1e6).items[0].quantity, 1e6 + 0.2533471 * 1e3, 1e-6);
});

test("extreme gamma shapes solve with a cost slope and limits", () => {
  for (const shape of [0.01, 0.2, 1e3, 1e6]) {
    const scenario = scenarioOf("kar-crisp");
    for (const { demand } of scenario.items) Object.assign(demand, { k: (demand.k * demand.shape) / shape, shape });
    assert.equal(engine.solve(scenario).status, "optimal", `shape ${shape}`);
  }
});

test("hundreds of identical items are proved", () => {
  for (const id of [
    "newsvendor-kar-whole-units",
    "eoq-all-units-limited",
    "pricing-tight-space-drops-item",
    "production-tight-space",
  ]) {
    const scenario = scenarioOf(id);
    scenario.items = Array(300).fill(scenario.items.at(-1));
    scenario.limits = { space: scenario.limits.space * 37.3 };
    assert.equal(engine.solve(scenario).status, "optimal", id);
  }
});

test("identical items that tie in the pay-off table get the same goals", () => {
  const item = {
    demand: 168,
    productionRate: 483,
    unitCost: 36,
    markup: 1.13,
    setupCost: 93,
    holdingCost: 3,
    space: 1,
  };
  for (let space = 40; space < 200; space += 3) {
    const items = Array(4).fill({ ...item, decay: { scale: 0.28, shape: 1 } });
    const result = engine.solve({ version: 1, model: "production", method: "max-min", items, limits: { space } });
    const [first, ...others] = result.items.map(({ goal }) => goal.worst);
    for (const worst of others) assert.ok(Math.abs(worst - first) < 1e-4, `${worst} and ${first} in ${space}`);
  }
});

test("a limit of zero gives the empty plan", () => {
  const empty = {
    "newsvendor-mixed-no-limits": -(30 + 2 * 20 + 0.5 * 40),
    "pricing-all-limits": 0,
    "production-tight-space": 0,
  };
  for (const [id, profit] of Object.entries(empty)) {
    const result = engine.solve({ ...scenarioOf(id), limits: { space: 0 } });
    assert.equal(result.status, "optimal", id);
    assert.equal(result.limits.space.used, 0);
    near(result.profit, profit);
  }
});

test("a goal whose best equals its worst is met or out of reach", () => {
  for (const method of ["max-min", "weighted"]) {
    const scenario = { ...scenarioOf("production-classic-run"), method };
    assert.equal(engine.solve(scenario).satisfaction, 1);
    scenario.items[0].goal = { worst: 1600, best: 1600 };
    assert.equal(engine.solve(scenario).satisfaction, 1);
    scenario.items[0].goal = { worst: 1700, best: 1700 };
    assert.ok(codesOf(engine.solve(scenario)).includes("goal-out-of-reach"));
  }
});

for (const model of ITEM_MODELS) {
  test(`${model}: random scenarios are proved, fit their limits and meet the optimality conditions`, () => {
    for (let seed = 0; seed < 150; seed++) {
      const random = seeded(seed);
      const scenario = randomScenario(engine, random, model, random.whole(1, 6));
      const result = engine.solve(scenario);
      if (/too-tight|out-of-reach/.test(codesOf(result)[0])) continue;
      assert.equal(result.status, "optimal", `seed ${seed}`);
      for (const limit of Object.values(result.limits)) assert.ok(limit.used <= limit.capacity * (1 + 1e-9));
      assert.ok(
        Object.values(result.residuals ?? {}).every((residual) => residual < 1e-6),
        `seed ${seed}`,
      );
      const reversed = engine.solve({ ...scenario, items: scenario.items.toReversed() });
      const size = result.items.reduce((sum, item) => sum + Math.abs(item.profit ?? item.cost), 0);
      assert.ok(Math.abs(totalOf(reversed) - totalOf(result)) <= 1e-6 * size, `seed ${seed}`);
    }
  });
}

test("horizon: random seasons are proved, and a free schedule is valid and never costs more", () => {
  for (let seed = 0; seed < 80; seed++) {
    const season = randomSeason(seeded(seed));
    const equal = engine.solve(season);
    if (!equal.model) continue;
    assert.equal(equal.status, "optimal", `seed ${seed}`);
    assert.ok(equal.pareto.strong, `seed ${seed}`);
    const free = { ...season, schedule: "free" };
    const result = engine.solve(free);
    assert.ok(result.cost.centre <= equal.cost.centre * (1 + 1e-12), `seed ${seed}`);
    assert.ok(!codesOf(engine.evaluate(free, result)).includes("limit-exceeded"), `seed ${seed}`);
  }
});
