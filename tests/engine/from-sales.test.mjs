// From sales to demand, the replay, and the order list.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { codesOf, engine, lotwise, near, scratchFolder } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";

const upTo = (count, term) => Array.from({ length: count }, (_, at) => term(at));
const MONTHLY = { leadTime: 1, reviewPeriod: 1, minFillRate: 0.95, holdingCost: 1 };
const scenarioFor = (values, defaults = MONTHLY) => ({
  version: 1,
  model: "reorder",
  defaults,
  items: values.map((_, at) => ({ name: `P${at}` })),
});
const estimated = (values, more) => engine.estimate(scenarioFor(values), { values, ...more });

function poisson(random, mean) {
  let count = 0;
  for (let time = -Math.log(random.between(0, 1)); time < mean; time -= Math.log(random.between(0, 1))) count++;
  return count;
}

/** Slow items in lumps. Each month, an item's rate is drawn afresh with the chance `change`. */
function slowSales(seed, change) {
  const random = seeded(seed);
  return upTo(400, () => {
    let rate = random.spread(0.02, 2);
    return upTo(48, () => {
      if (random.chance(change)) rate = random.spread(0.02, 2);
      return poisson(random, -rate * Math.log(random.between(0, 1)));
    });
  });
}

test("the estimate meets its aim on unseen sales, and forgets faster where the history changes", () => {
  const [steady, shifting] = [0, 0.04].map((change) => {
    const values = slowSales(1, change);
    return engine.replay(scenarioFor(values), { values }, 12).data;
  });
  for (const { plan, spreadsheet } of [steady, shifting]) {
    assert.ok(plan.fillRate > 0.935 && plan.fillRate < 0.98, `${plan.fillRate}`);
    assert.ok(plan.fillRate > spreadsheet.fillRate + 0.03);
  }
  assert.ok(shifting.plan.fillRate > shifting.plainFit.fillRate + 0.01);
  const halfLife = ({ earlier }) => earlier.estimate.settings.halfLife;
  assert.ok(halfLife(steady) > 2 * halfLife(shifting));
});

test("the replay does not see the sales that it is judged on", () => {
  const values = slowSales(2, 0.04).slice(0, 60);
  const other = values.map((sold, item) => sold.map((amount, time) => (time < 36 ? amount : amount * item + 0.5)));
  const [first, second] = [values, other].map((own) => engine.replay(scenarioFor(own), { values: own }, 12).data);
  assert.deepEqual(second.earlier, first.earlier);
  for (const key of ["plan", "spreadsheet", "plainFit"])
    assert.deepEqual(second.items[`${key}.level`], first.items[`${key}.level`]);
  assert.ok(second.missed);
});

test("a replay worked by hand", () => {
  // Always 10 gives a level of 20. Stock opens at 20 less the month before: 10, 6, 15 and 0, against 14, 5, 30 and 2.
  const values = [[...upTo(12, () => 10), 14, 5, 30, 2]];
  const { data, messages } = engine.replay(scenarioFor(values, { ...MONTHLY, unitCost: 3 }), { values }, 4);
  assert.equal(data.items["spreadsheet.level"][0], 20);
  near(data.spreadsheet.fillRate, (10 + 5 + 15 + 0) / 51);
  near(data.spreadsheet.averageStock, (5 + 3.5 + 7.5 + 0) / 4);
  near(data.spreadsheet.stockValue, 12);
  assert.match(messages[0].text, /aim was missed.* 58\.82% .* 95%/);

  // With half a month's lead time the level is 15. Deliveries come mid-month, and the halves sell 7, 7, 2.5 and 2.5.
  const half = [values[0].slice(0, 14)];
  const { spreadsheet } = engine.replay(scenarioFor(half, { ...MONTHLY, leadTime: 0.5 }), { values: half }, 2).data;
  near(spreadsheet.fillRate, (7 + 7 + 1 + 2.5) / 19);
});

test("each item gets a kind that suits it, and one that has not sold gets a plan", () => {
  const random = seeded(3);
  const values = [
    upTo(40, () => (random.chance(0.3) ? random.whole(1, 6) : 0)),
    upTo(40, () => Math.round(900 + 40 * random.normal())),
    upTo(40, () => 30 * random.spread(0.1, 4)),
    upTo(40, () => 0),
    upTo(40, () => null),
  ];
  const { scenario } = estimated(values).data;
  assert.deepEqual(scenario.items["demand.kind"].slice(0, 3), ["negative-binomial", "normal", "gamma"]);
  near(scenario.items["demand.mean"][1], 900, 0.03);
  near(scenario.items["demand.sd"][1], 40, 0.4);
  assert.ok(engine.solveColumns(scenario).items.orderUpTo.every((level) => level > 0));
});

test("a period of another length scales the mean, and the spread by its root", () => {
  const values = slowSales(4, 0).slice(0, 20);
  const plain = estimated(values).data.scenario.items;
  const weekly = engine.estimate(scenarioFor(values, { ...MONTHLY, leadTime: 4, reviewPeriod: 4 }), {
    values,
    period: 4,
  });
  near(weekly.data.scenario.items["demand.mean"][5], plain["demand.mean"][5] / 4, 1e-3);
  near(weekly.data.scenario.items["demand.sd"][5], plain["demand.sd"][5] / 2, 1e-3);
});

test("trends and seasons are named, and steady noise is not", () => {
  const random = seeded(5);
  const shapes = [
    (time) => 10 + time,
    (time) => 60 - time,
    (time) => (time % 12 > 9 ? 60 : 20),
    ...upTo(200, () => () => 8),
  ];
  const answer = estimated(
    shapes.map((shape) => upTo(48, (time) => poisson(random, shape(time)))),
    { cycles: [12] },
  );
  assert.deepEqual(answer.data.pattern, ["rising", "falling", "seasonal", ...upTo(200, () => "steady")]);
  assert.deepEqual(codesOf(answer), ["sales-rising", "sales-falling", "sales-seasonal"]);
});

test("a few sudden items do not make the steady ones follow noise, and the replay names them", () => {
  const random = seeded(6);
  const shapes = [(day) => (day < 330 ? 0 : day - 320), (day) => (day < 280 ? 0 : 8), ...upTo(10, () => () => 2)];
  const values = shapes.map((shape) => upTo(364, (day) => poisson(random, shape(day))));
  const scenario = scenarioFor(values, { ...MONTHLY, leadTime: 7, reviewPeriod: 7 });
  // A half-life of 14 days averages about 40 days: a standard error of 0.22 on a rate of 2.
  for (const mean of engine.estimate(scenario, { values }).data.scenario.items["demand.mean"].slice(2))
    assert.ok(Math.abs(mean - 2) < 0.6, `${mean}`);
  assert.deepEqual(engine.replay(scenario, { values }, 91).data.items.pattern.slice(0, 3), [
    "rising",
    "rising",
    "steady",
  ]);
});

test("a history under four times the lead time and review period gets a warning", () => {
  const codesFor = (months) => codesOf(estimated([upTo(months, () => 5)]));
  assert.deepEqual([codesFor(7), codesFor(8)], [["sales-short"], []]);
});

test("where orders overlap, a list that says nothing of what is on order gets a warning", () => {
  const codesFor = (changes) => {
    const item = { ...MONTHLY, demand: { kind: "poisson", mean: 10 }, leadTime: 2, onHand: 5, ...changes };
    return codesOf(engine.solve({ version: 1, model: "reorder", items: [item] }));
  };
  const watched = { reviewPeriod: undefined, orderCost: 1 };
  for (const changes of [{}, { ...watched, maxQuantity: 19 }])
    assert.deepEqual(codesFor(changes), ["nothing-on-order"]);
  for (const changes of [{ onOrder: 0 }, { leadTime: 1 }, { onHand: undefined }, { ...watched, minQuantity: 20 }])
    assert.deepEqual(codesFor(changes), []);
});

test("bad sales are refused with a reason", () => {
  const scenario = scenarioFor([0, 1]);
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
  ])
    for (const answer of [engine.estimate(scenario, sales), engine.replay(scenario, sales, 1)])
      assert.deepEqual([answer.status, answer.messages[0].level], ["invalid", "error"]);
  for (const periods of [0, 1.5, 2, NaN])
    assert.equal(
      engine.replay(
        scenario,
        {
          values: [
            [1, 2],
            [3, 4],
          ],
        },
        periods,
      ).messages[0].path,
      "periods",
    );
});

const cwd = scratchFolder();
const SETTINGS = Object.entries(MONTHLY).flatMap(([key, value]) => ["--set", `defaults.${key}=${value}`]);
const solve = (name, text, ...options) => {
  writeFileSync(join(cwd, name), text);
  return lotwise(["solve", name, "--model", "reorder", ...options], { cwd });
};

test("the command plans and replays a table with an item on each row", () => {
  const table = "Part,Jan-24,Feb-24,Mar-24,Apr-24,May-24,Jun-24\nBelt,10,10,10,10,14,5\nSeal,0,0,0,0,0,1\n";
  const today = JSON.parse(solve("parts.csv", table, ...SETTINGS, "--json").stdout);
  assert.deepEqual([today.status, today.items.map(({ name }) => name)], ["optimal", ["Belt", "Seal"]]);
  const { replay, items } = JSON.parse(solve("parts.csv", table, ...SETTINGS, "--replay", "2", "--json").stdout);
  assert.deepEqual([replay.sold, replay.items[0].plan.level], [20, items[0].orderUpTo]);
  near(replay.items[0].spreadsheet.fillRate, 15 / 19);
  assert.match(solve("parts.csv", table, ...SETTINGS, "--replay", "6").stderr, /from 1 to 5/);
  assert.match(solve("parts.csv", table).stderr, /--set defaults\.minFillRate=95%/);
});

test("the order list is in packs, by supplier or any label, and says what it lacks", () => {
  const header = "SKU,Vendor,Aisle,Demand,Demand sd,Unit cost,Pack size,On hand";
  const list = `${header}\nA,West,2,10,0,1.5,6,10\nB,=East,1,10,0,2,,4\nC,West,1,10,0,2,6,50\nD,West,1,10,0,2,6,\n`;
  const options = [...SETTINGS, "--set", "defaults.minFillRate=1", "--table", "orders", "--out", "orders.csv"];
  const written = () => readFileSync(join(cwd, "orders.csv"), "utf8").trim().split("\r\n").slice(1);
  const { stdout, stderr } = solve("list.csv", list, ...options);
  // Ten are sold in the lead time, which 4 in stock do not cover and 10 just do.
  assert.deepEqual(written(), ["'=East,B,1,4,runs out,,,16,2,32", "West,A,2,10,,2,6,12,1.5,18"]);
  assert.match(stdout, /Total +2 +50/);
  assert.match(stderr, /1 of the items/);
  solve("list.csv", list, ...options, "--group-by", "Aisle");
  assert.match(written()[0], /^1,B,/);
  assert.equal(solve("bare.csv", "SKU,Demand,Demand sd\nA,10,0\n", ...options).status, 2);
});
