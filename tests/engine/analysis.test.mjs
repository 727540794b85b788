import assert from "node:assert/strict";
import { test } from "node:test";
import { library } from "../../web/src/models/horizon/library.ts";
import { codesOf, engine, near, scenarioOf } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";

const single = { version: 1, model: "eoq", items: [{ demand: 100, orderCost: 100, holdingCost: 0.02, space: 1 }] };

test("a sweep follows the closed form, and finds where the limit starts to bind", () => {
  const { points, thresholds } = engine.sweep(single, { path: "limits.space", from: 300, to: 1500, steps: 5 }).data;
  for (const { value, total, decisions } of points) {
    const lot = Math.min(value, 1000);
    near(decisions["items.0.quantity"], lot);
    near(total, 1e4 / lot + 0.01 * lot);
  }
  assert.deepEqual(
    thresholds.map(({ limit, binds }) => [limit, binds]),
    [["space", "below"]],
  );
  near(thresholds[0].value, 1000, 1e-6);
});

test("a sweep keeps its bad points, and refuses a bad path or scenario", () => {
  const { points } = engine.sweep(single, { path: "items.0.orderCost", values: [0, 100] }).data;
  assert.deepEqual(
    points.map(({ status }) => status),
    ["invalid", "optimal"],
  );
  assert.match(points[0].message, /above 0/);
  for (const path of ["items.4.demand", "items.0.name", "nothing"])
    assert.equal(engine.sweep(single, { path, values: [1] }).status, "invalid");
  assert.equal(engine.sweep({ ...single, extra: 1 }, { path: "limits.space", values: [1] }).status, "invalid");
});

test("a sweep of a tolerance matches the reference cases", () => {
  const { points } = engine.sweep(scenarioOf("kar-fuzzy-reachable-goal"), {
    path: "goal.tolerance",
    values: [15, 100],
  }).data;
  near(points[0].satisfaction, 0.4985710152, 1e-6);
  near(points[1].satisfaction, 0.8183395006, 1e-6);
});

test("the ranking follows the square-root law", () => {
  const { inputs } = engine.rank(single, { change: 0.21 }).data;
  near(inputs[0].up, 20 * 1.1);
  assert.deepEqual(inputs.at(-1), { path: "items.0.space", value: 1, down: 20, up: 20 });
});

test("a simulation is seeded, and its chance of a loss is the closed form's", () => {
  const item = { unitCost: 6, price: 10, demand: { kind: "uniform", min: 0, max: 100 } };
  const run = (seed) =>
    engine.simulate(
      { version: 1, model: "newsvendor", items: [item] },
      { items: [{ quantity: 50 }] },
      { seasons: 100_000, seed },
    ).data;
  assert.deepEqual(run(1), run(1));
  assert.notEqual(run(1).mean, run(2).mean);
  // The order costs 300, so it loses money when fewer than 30 sell.
  near(run(1).lossChance, 0.3, 0.02);
  near(run(1).expected, 10 * 37.5 - 300);
});

test("price fits recover a known curve, and warn of a best price outside the data", () => {
  const random = seeded(1);
  const prices = Array.from({ length: 2000 }, () => random.between(20, 70));
  const fitTo = (curve, unitCost) => engine.fit({ kind: "price", prices, quantities: prices.map(curve), unitCost });
  const quadratic = fitTo((p) => 170 - p - 0.005 * p * p + random.normal(), 40);
  for (const [key, value] of Object.entries({ a: 170, b: 1, c: 0.005 }))
    near(quadratic.data.fits[0].demand[key], value, 0.05);
  assert.ok(codesOf(quadratic).includes("price-outside-data"));

  const power = fitTo((p) => 5e5 * p ** -2.5 * (1 + 0.05 * random.normal()), 18).data.fits[0];
  near(power.demand.elasticity, 2.5, 0.01);
  near(power.bestPrice, 30, 0.01);

  const gammaOfShape3 = () => -Math.log(random.between(0, 1) * random.between(0, 1) * random.between(0, 1));
  const gamma = fitTo((p) => (gammaOfShape3() * 120) / p).data.fits.find(({ demand }) => demand.kind === "price-gamma");
  near(gamma.demand.shape, 3, 0.1);
  near(gamma.demand.k, 120, 0.1);
});

test("a trend fit recovers the rate from its integrals, across a gap", () => {
  const total = (t) => (0.25 * t ** 3) / 3 + t ** 2 / 2 + 100 * t;
  const sales = Array.from({ length: 8 }, (_, at) => (at === 3 ? null : total(2 * at + 2) - total(2 * at)));
  const { demand } = engine.fit({ kind: "trend", sales, period: 2 }).data.fits[0];
  for (const [key, value] of Object.entries({ a: 0.25, b: 1, c: 100 })) near(demand[key], value, 1e-7);
});

test("a constant history, even of zeros, is offered as it is", () => {
  for (const value of [0, 7]) {
    const { data } = engine.fit({ kind: "history", values: [value, null, value] });
    assert.deepEqual([data.history, data.fits, data.gaps], [{ kind: "history", values: [value], weights: [2] }, [], 1]);
  }
});

test("the season's stock line ends at zero when a closing order fills the backlog", () => {
  const scenario = { ...library.example, end: "backlog" };
  const plan = engine.solve(scenario);
  const { time, stock } = engine.curve(scenario, plan, "stock", {}).data.middle;
  assert.equal(stock.at(-1), 0);
  near(time.at(-1), plan.schedule.at(-1).arrival, 1e-9);
  near(stock.at(-2), -plan.schedule.at(-1).size, 1e-9);
});
