// The reorder model against sums and integrals written out here, against its own simulation, and at its edges.

import assert from "node:assert/strict";
import { test } from "node:test";
import { codesOf, engine, near } from "../support/engine.mjs";

const COSTS = { orderCost: 40, holdingCost: 0.1, unitCost: 5, space: 1 };
const scenarioWith = (items, more = {}) => ({ version: 1, model: "reorder", defaults: COSTS, items, ...more });
const valued = (item, decision) => engine.evaluate(scenarioWith([item]), { items: [decision] }).items[0];
const sum = (list) => list.reduce((total, term) => total + term, 0);
const mean = (list) => sum(list) / list.length;
const upTo = (count, term) => Array.from({ length: count }, (_, at) => term(at));

/** Demand over a span as pairs of a value and its chance: counts exactly, and densities on a fine grid. */
function chancesOver({ demand, leadTimeSd = 0 }, time) {
  const [centre, variance] = [
    demand.mean * time,
    (demand.sd ?? Math.sqrt(demand.mean)) ** 2 * time + (demand.mean * leadTimeSd) ** 2,
  ];
  const [sd, lump] = [Math.sqrt(variance), Math.max(variance / centre - 1, 0)];
  let logs;
  if (demand.kind === "normal")
    logs = upTo(4000, (at) => [centre + (sd * (at - 1999.5)) / 250, -(((at - 1999.5) / 250) ** 2) / 2]);
  else if (demand.kind === "gamma") {
    const values = upTo(8000, (at) => ((at + 0.5) * (centre + 14 * sd)) / 8000);
    logs = values.map((x) => [x, (centre ** 2 / variance - 1) * Math.log(x) - (x * centre) / variance]);
  } else {
    let log = 0;
    logs = upTo(2500, (x) => [x, (log += x && Math.log((centre + lump * (x - 1)) / (1 + lump) / x))]);
  }
  const most = Math.max(...logs.map(([, log]) => log));
  const total = sum(logs.map(([, log]) => Math.exp(log - most)));
  return logs.map(([x, log]) => [x, Math.exp(log - most) / total]);
}

const lossOf = (chances, level) => sum(chances.map(([x, chance]) => chance * Math.max(x - level, 0)));
const simpson = (count, of) =>
  sum(upTo(count + 1, (at) => (at % count ? 2 + 2 * (at % 2) : 1) * of(at / count))) / (3 * count);

const DEMANDS = [
  { kind: "normal", mean: 30, sd: 12 },
  { kind: "gamma", mean: 30, sd: 22 },
  { kind: "poisson", mean: 3 },
  { kind: "poisson", mean: 300 },
  { kind: "negative-binomial", mean: 3, sd: 4 },
  { kind: "negative-binomial", mean: 3, sd: 1.5 },
  { kind: "negative-binomial", mean: 200, sd: 45 },
];

for (const demand of DEMANDS) {
  test(`${demand.kind} with a mean of ${demand.mean}: both kinds of review follow their definitions`, () => {
    const counted = !["normal", "gamma"].includes(demand.kind);
    for (const leadTimeSd of [0, 0.45]) {
      const item = { demand, leadTime: 2, leadTimeSd, shortageCost: 1 };
      const [point, lot, level] = [2.1, 1.5, 3.7].map((times) => Math.round(times * demand.mean));
      const lead = chancesOver(item, 2);
      const watched = valued(item, { reorderPoint: point, quantity: lot });
      const backlog = counted
        ? mean(upTo(lot, (at) => lossOf(lead, point + 1 + at)))
        : simpson(40, (share) => lossOf(lead, point + share * lot));
      near(1 - watched.fillRate, (lossOf(lead, point) - lossOf(lead, point + lot)) / lot, 2e-5, "unmet");
      near(watched.averageBacklog, backlog, 2e-5, "backlog");
      near(watched.averageStock, point + (lot + Number(counted)) / 2 - 2 * demand.mean + backlog, 2e-5, "stock");
      near(watched.peakStock, point + lot - 2 * demand.mean + lossOf(lead, point + lot), 2e-5, "peak");

      const reviewed = valued({ ...item, reviewPeriod: 1.5 }, { orderUpTo: level });
      const lossAt = (share) => lossOf(chancesOver(item, 2 + 1.5 * share), level);
      near(1 - reviewed.fillRate, (lossAt(1) - lossAt(0)) / (1.5 * demand.mean), 2e-5, "unmet in review");
      near(reviewed.averageBacklog, simpson(200, lossAt), 2e-5, "backlog in review");
      near(reviewed.averageStock, level - 2.75 * demand.mean + reviewed.averageBacklog, 1e-9, "stock in review");
    }
  });
}

test("a long simulation reaches the formulas' fill rate, stock and backlog, and repeats with its seed", () => {
  const items = [
    { demand: { kind: "poisson", mean: 4 } },
    { demand: { kind: "normal", mean: 80, sd: 12 } },
    ...DEMANDS.slice(0, 5).map((demand) => ({ demand, reviewPeriod: 2 })),
  ];
  const scenario = scenarioWith(items.map((item) => ({ ...item, leadTime: 2.3, minFillRate: 0.9 })));
  const result = engine.solve(scenario);
  for (const [item, row] of result.items.entries()) {
    const { reached } = engine.simulate(scenario, result, { item, seasons: 12_000, seed: 3 }).data;
    assert.ok(Math.abs(reached.fillRate - row.fillRate) < 0.01, `${item}: ${reached.fillRate} for ${row.fillRate}`);
    near(reached.averageStock, row.averageStock, 0.025, `stock of ${item}`);
    near(reached.averageBacklog, row.averageBacklog, 0.15, `backlog of ${item}`);
  }
  const run = (seed) => engine.simulate(scenario, result, { seasons: 20, seed }).data.path.stock;
  assert.deepEqual(run(1), run(1));
  assert.notDeepEqual(run(1), run(2));
});

test("where sales come in lumps it warns, and the simulation bears the warning out", () => {
  const scenario = scenarioWith([
    { demand: { kind: "negative-binomial", mean: 2, sd: 5 }, leadTime: 1, minFillRate: 0.95 },
  ]);
  const result = engine.solve(scenario);
  assert.deepEqual(codesOf(result), ["lumpy-demand"]);
  assert.ok(engine.simulate(scenario, result, { seasons: 5000 }).data.reached.fillRate < 0.92);
});

test("certain demand gives the economic lot, with and without backorders", () => {
  const item = { demand: { kind: "normal", mean: 50, sd: 0 }, leadTime: 3 };
  const [plain, waiting] = engine.solve(
    scenarioWith([
      { ...item, minFillRate: 1 },
      { ...item, backorderCost: 0.3 },
    ]),
  ).items;
  near(plain.quantity, 200);
  near(plain.reorderPoint, 150);
  near(waiting.quantity, 200 * Math.sqrt(4 / 3));
  near(waiting.reorderPoint, 150 - waiting.quantity / 4);
});

test("the working has the textbook's answer from the normal table, and the plan costs no more", () => {
  const item = { demand: { kind: "normal", mean: 50, sd: 20 }, leadTime: 4 };
  // G(1) = 0.083315, so a lot of 200 and an sd of 40 give z = 1 at this fill rate.
  const scenario = scenarioWith([
    { ...item, minCycleService: 0.95 },
    { ...item, minFillRate: 1 - 0.0833155 / 5 },
  ]);
  const result = engine.solve(scenario);
  for (const [index, z] of [1.644854, 1].entries()) {
    const { textbook, extraCost } = engine.curve(scenario, result, "working", { item: index }).data;
    near(textbook.level, 200 + 40 * z, 1e-6);
    near(textbook.quantity, 200);
    near(
      extraCost,
      valued(scenario.items[index], { reorderPoint: textbook.level, quantity: 200 }).cost - result.items[index].cost,
    );
    assert.ok(extraCost > 0);
  }
});

const MIXED = DEMANDS.slice(0, 2).flatMap((demand) => [
  { demand, leadTime: 2, unitCost: 9 },
  { demand, leadTime: 1, reviewPeriod: 2 },
]);

test("each point of the managers' curve is the best plan for its fill rate", () => {
  const scenario = scenarioWith(MIXED.map((item) => ({ ...item, minFillRate: 0.95 })));
  const result = engine.solve(scenario);
  const { fillRate, stockValue, plan } = engine.curve(scenario, result, "frontier", {}).data;
  near(plan.stockValue, result.stockValue);
  assert.ok(fillRate[0] < 0.85 && fillRate.at(-1) > 0.99);
  for (const at of [3, 12, fillRate.length - 2])
    near(engine.solve(scenarioWith(MIXED, { minOverallFillRate: fillRate[at] })).stockValue, stockValue[at], 1e-5);
});

test("shadow prices are the rates at which cost moves, for both limits and the overall target", () => {
  const free = engine.solve(scenarioWith(MIXED, { minOverallFillRate: 0.95 }));
  const [space, stockValue] = [0.8 * sum(free.items.map(({ peakStock }) => peakStock)), 0.72 * free.stockValue];
  const solved = (limits, minOverallFillRate = 0.95) =>
    engine.solve(scenarioWith(MIXED, { limits: { space, stockValue, ...limits }, minOverallFillRate }));
  const { cost, limits, overallTarget } = solved({});
  near(limits.space.shadowPrice, (cost - solved({ space: space + 1e-3 }).cost) / 1e-3, 2e-3);
  near(limits.stockValue.shadowPrice, (cost - solved({ stockValue: stockValue + 1e-2 }).cost) / 1e-2, 2e-3);
  near(overallTarget.shadowPrice, (solved({}, 0.950001).cost - cost) / 1e-6, 2e-3);
});

test("an item with no demand is never ordered, and a plan that misses a target is valued with a warning", () => {
  const items = [
    { demand: { kind: "poisson", mean: 0 }, onHand: 0 },
    { demand: DEMANDS[2], leadTime: 2 },
  ];
  const scenario = scenarioWith(items.map((item) => ({ ...item, minFillRate: 0.95 })));
  const [idle, other] = engine.solve(scenario).items;
  assert.deepEqual([idle.cost, idle.fillRate, idle.orderNow, other.orderNow], [0, 1, 0, null]);
  assert.deepEqual(codesOf(engine.evaluate(scenario, { items: [{}, { reorderPoint: 0, quantity: 5 }] })), [
    "target-missed",
  ]);
});

test("input that leaves no best plan is refused at its field", () => {
  const item = { demand: DEMANDS[0], leadTime: 1, orderCost: 5, holdingCost: 1, minFillRate: 0.9 };
  for (const [change, path] of [
    [{ minFillRate: undefined }, "minFillRate"],
    [{ minFillRate: 1 }, "minFillRate"],
    [{ minCycleService: 1 }, "minCycleService"],
    [{ orderCost: 0 }, "orderCost"],
    [{ orderCost: undefined }, "orderCost"],
    [{ leadTime: 0, leadTimeSd: 1 }, "leadTimeSd"],
    [{ holdingCost: undefined, holdingRate: 0.2 }, "unitCost"],
  ]) {
    const { status, messages } = engine.solve({ version: 1, model: "reorder", items: [{ ...item, ...change }] });
    assert.deepEqual([status, messages.map((said) => said.path)], ["invalid", [`items.0.${path}`]]);
  }
});
