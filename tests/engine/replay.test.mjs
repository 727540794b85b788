// The replay with a plan that is renewed, against a buyer who calls `estimate` and `solve` at each review.

import assert from "node:assert/strict";
import { test } from "node:test";
import { codesOf, engine, near } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";

const upTo = (count, term) => Array.from({ length: count }, (_, at) => term(at));
const [LENGTH, PERIODS, LEAD] = [60, 10, 2];
const CUT = LENGTH - PERIODS;

/** Monthly sales with a season, so that each item has an outlook. */
function seasonalSales(seed) {
  const random = seeded(seed);
  const values = upTo(8, () => {
    const rate = random.spread(3, 60);
    return upTo(LENGTH, (month) =>
      Math.round(rate * (month % 12 > 4 && month % 12 < 8 ? 3 : 1) * random.between(0.6, 1.4)),
    );
  });
  return { values, cycles: [12] };
}

const scenarioFor = ({ values }, more) => ({
  version: 1,
  model: "reorder",
  defaults: { leadTime: LEAD, reviewPeriod: 1, minFillRate: 0.9, unitCost: 2 },
  items: values.map((_, at) => ({ packSize: at % 2 ? 6 : 1 })),
  ...more,
});

/** `planAt` gives the levels or the orders at a time, from the positions. Returns what is met and held by period. */
function buy({ values }, lost, { levels, ordersAt }) {
  const net = Array.from(levels);
  const placed = [];
  const [met, stock] = [[], []];
  for (let time = CUT - LEAD; time < LENGTH; time++) {
    const open = placed.slice(-LEAD);
    const arriving = open.length === LEAD ? open[0] : [];
    placed.push(
      ordersAt(
        time,
        net.map((onHand, item) => open.reduce((sum, orders) => sum + orders[item], onHand)),
      ),
    );
    const period = values.map((sold, item) => {
      const opening = net[item] + (arriving[item] ?? 0);
      net[item] = lost ? Math.max(opening - sold[time], 0) : opening - sold[time];
      return [Math.max(opening, 0), Math.max(net[item], 0)];
    });
    if (time < CUT) continue;
    met.push(period.reduce((sum, [opening, closing]) => sum + opening - closing, 0));
    stock.push(period.reduce((sum, [opening, closing]) => sum + (opening + closing) / 2, 0));
  }
  return { met, stock };
}

function buyerOf(scenario, sales, every) {
  const planAt = (time, onHand) => {
    const age = time < CUT ? 0 : (time - CUT) % every;
    const known = { ...sales, values: sales.values.map((sold) => sold.slice(0, Math.max(time, CUT) - age)) };
    const planned = engine.estimate(scenario, known).data.scenario;
    const outlook = planned.items.outlook.map((factors) => factors?.slice(Math.min(age, factors.length - 1)) ?? null);
    return engine.solveColumns({ ...planned, items: { ...planned.items, outlook, onHand } }).items;
  };
  return { levels: planAt(CUT, 0).orderUpTo, ordersAt: (time, positions) => planAt(time, positions).orderNow };
}

test("the replay orders what a buyer would, who estimates and solves afresh", () => {
  const sales = seasonalSales(1);
  for (const [unmetDemand, every] of [
    ["waits", 1],
    ["lost", 1],
    ["lost", 4],
    ["waits", undefined],
  ]) {
    const scenario = scenarioFor(sales, { unmetDemand });
    const { data } = engine.replay(scenario, sales, PERIODS, { every });
    const { met, stock } = buy(sales, unmetDemand === "lost", buyerOf(scenario, sales, every ?? PERIODS));
    assert.deepEqual([data.byPeriod.plan.met, data.byPeriod.plan.stock], [met, stock], `${unmetDemand} ${every}`);
    near(data.plan.fillRate, met.reduce((sum, units) => sum + units) / data.sold);
    near(data.plan.stockValue, (2 * stock.reduce((sum, units) => sum + units)) / PERIODS);
  }
});

test("the spreadsheet rule is renewed from the last twelve months", () => {
  const sales = seasonalSales(2);
  const levelsAt = (time) =>
    sales.values.map((sold) => {
      const window = sold.slice(Math.max(time, CUT) - 12, Math.max(time, CUT));
      const mean = window.reduce((sum, units) => sum + units) / 12;
      const variance = window.reduce((sum, units) => sum + (units - mean) ** 2, 0) / 11;
      return Math.ceil(3 * mean + 1.2815515655 * Math.sqrt(3 * variance));
    });
  const inPacks = (units, item) => (item % 2 ? 6 * Math.ceil(units / 6) : units);
  const ordersAt = (time, positions) =>
    levelsAt(time).map((level, item) => inPacks(Math.max(0, level - positions[item]), item));
  const { met, stock } = buy(sales, true, { levels: levelsAt(CUT), ordersAt });
  const { data } = engine.replay(scenarioFor(sales, { unmetDemand: "lost" }), sales, PERIODS, { every: 1 });
  assert.deepEqual([data.byPeriod.spreadsheet.met, data.byPeriod.spreadsheet.stock], [met, stock]);
});

test("neither later sales nor today's facts change an earlier period", () => {
  const sales = seasonalSales(3);
  sales.values[0].fill(0, CUT - 3, CUT + 1);
  const later = {
    ...sales,
    values: sales.values.map((sold) => sold.map((units, at) => (at < CUT + 6 ? units : 9 * units))),
  };
  const scenario = scenarioFor(sales);
  const today = {
    ...scenario,
    defaults: { ...scenario.defaults, onHand: 0, stopped: true, fixedOrder: 1 },
    limits: { spend: 100 },
  };
  const corrections = [
    { item: 1, kind: "dead" },
    { item: 2, kind: "scale", from: CUT, to: LENGTH + 5, factor: 4 },
    { item: 3, kind: "promotion", from: CUT + 7, to: CUT + 8 },
  ];
  const first = engine.replay(scenario, sales, PERIODS, { every: 1 }).data;
  const second = engine.replay(today, later, PERIODS, { every: 1, corrections }).data;
  for (const key of ["plan", "spreadsheet", "plainFit"]) {
    assert.deepEqual(second.byPeriod[key].stock.slice(0, 6), first.byPeriod[key].stock.slice(0, 6), key);
  }
  assert.deepEqual(second.earlier.result.items.orderUpTo, first.items["plan.level"]);
});

test("progress is told period by period, and a callback cannot upset the engine", () => {
  const sales = seasonalSales(4);
  const replay = (progress) => engine.replay(scenarioFor(sales), sales, 4, { every: 2 }, progress);
  const [shares, nested] = [[], []];
  const followed = replay((share) => shares.push(share) && nested.push(...codesOf(engine.solve({}))));
  assert.deepEqual([shares, [...new Set(nested)]], [[0.25, 0.5, 0.75, 1], ["busy"]]);
  assert.equal(replay(() => assert.fail("stop")).status, "invalid");
  assert.deepEqual(replay(), followed);
});

test("bad options are refused by name", () => {
  const sales = seasonalSales(5);
  const pathFor = (options) => engine.replay(scenarioFor(sales), sales, 4, options).messages[0].path;
  assert.deepEqual([{ every: 0 }, { every: 1.5 }, { every: "2" }, { evry: 1 }, 3].map(pathFor), [
    ...Array(3).fill("options.every"),
    "options.evry",
    "options",
  ]);
});

const MONTHLY = { leadTime: 1, reviewPeriod: 1, minFillRate: 0.95, holdingCost: 1 };
const monthly = (values, defaults = MONTHLY) => ({
  version: 1,
  model: "reorder",
  defaults,
  items: values.map(() => ({})),
});

test("a replay worked by hand", () => {
  // Always 10 gives the rule a level of 20. Stock opens at 20 less the month before: 10, 6, 15 and 0, against 14, 5, 30 and 2.
  const values = [[...upTo(12, () => 10), 14, 5, 30, 2]];
  const { data, messages } = engine.replay(monthly(values, { ...MONTHLY, unitCost: 3 }), { values }, 4);
  assert.equal(data.items["spreadsheet.level"][0], 20);
  near(data.spreadsheet.fillRate, (10 + 5 + 15 + 0) / 51);
  near(data.spreadsheet.averageStock, (5 + 3.5 + 7.5 + 0) / 4);
  near(data.spreadsheet.stockValue, 12);

  // The plan keeps a spread, so its level is higher. Its stock opens at that level less the month before, too.
  const level = data.items["plan.level"][0];
  const met = upTo(4, (month) => Math.min(values[0][12 + month], Math.max(0, level - values[0][11 + month])));
  const fillRate = met.reduce((sum, units) => sum + units) / 51;
  near(data.plan.fillRate, fillRate);
  assert.match(messages[0].text, new RegExp(`aim was missed.* ${Number((100 * fillRate).toFixed(2))}% .* 95%`));

  // With half a month's lead time the level is 15. Deliveries come mid-month, and the halves sell 7, 7, 2.5 and 2.5.
  const half = [values[0].slice(0, 14)];
  const { spreadsheet } = engine.replay(monthly(half, { ...MONTHLY, leadTime: 0.5 }), { values: half }, 2).data;
  near(spreadsheet.fillRate, (7 + 7 + 1 + 2.5) / 19);
});

test("bad sales, and periods that leave none to estimate from, are refused", () => {
  const scenario = monthly([0, 1]);
  for (const sales of [
    undefined,
    {},
    { values: [[1], [1, 2]] },
    { values: [[1, 2]] },
    {
      values: [
        [1, -2],
        [1, "x"],
      ],
    },
  ]) {
    const { status, messages } = engine.replay(scenario, sales, 1);
    assert.deepEqual([status, messages[0].level], ["invalid", "error"]);
  }
  const values = upTo(2, () => [1, 2]);
  for (const periods of [0, 1.5, 2, NaN])
    assert.equal(engine.replay(scenario, { values }, periods).messages[0].path, "periods");
});

test("one-off bulk sales among the replayed periods are remarked on", () => {
  const random = seeded(6);
  const values = [upTo(104, () => random.whole(8, 12))];
  assert.ok(!codesOf(engine.replay(monthly(values), { values }, 20)).includes("bulk-sales-replayed"));
  values[0][95] = 1810;
  const { messages } = engine.replay(monthly(values), { values }, 20);
  assert.match(messages.find(({ code }) => code === "bulk-sales-replayed").text, /(89|90)\.\d%/);
});
