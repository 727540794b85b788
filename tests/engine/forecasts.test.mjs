// Table files and sweeps for `periods` and `joint`.

import assert from "node:assert/strict";
import { test } from "node:test";
import { planSheet, summarySheet, survey, sweepSheet } from "../../wasm/src/tables/index.ts";
import { engine, lotwise, near, scenarioOf } from "../support/engine.mjs";
import { open, planFrom } from "../support/tables.mjs";

const forecastIn = (file, choices) => planFrom(file, { model: "periods", ...choices });
const COSTS = { "defaults.orderCost": "50", "defaults.holdingCost": "1" };
const ACROSS = `SKU,Supplier,Order cost,Unit cost,Holding rate (% a year),On hand,Jan 2099,Feb 2099,Mar 2099,Apr 2099,Forecast
A-1,North,90,50,24,10,10,40,,20,70
B-2,South,15,100,12,0,0,5,30,5,40
`;

test("a forecast with the periods across is read as it is, and its plan goes back under the same months", () => {
  const { scenario, items, said } = forecastIn(ACROSS);
  assert.deepEqual(
    items.map(({ demand }) => demand),
    [
      [10, 40, 0, 20],
      [0, 5, 30, 5],
    ],
    said,
  );
  assert.equal(scenario.units.time, "month");
  near(items[0].holdingRate, 0.02);
  assert.deepEqual(
    planSheet(engine.solve(scenario), scenario).rows.map((row) => [row[0], row[1], ...row.slice(5, 10)]),
    [
      ["Name", "Cost", "2099-01", "2099-02", "2099-03", "2099-04", "Supplier"],
      ["A-1", 90 + 60 * 50 + 2 * 20, 0, 60, 0, 0, "North"],
      ["B-2", 2 * 15 + 40 * 100 + 5, 0, 5, 35, 0, "South"],
    ],
  );
});

test("periods without dates keep their headers, in order of time", () => {
  const { scenario, items, said } = forecastIn("Item,Wk 3,Wk 2,Wk 1\nTea,3,2,1", { settings: COSTS });
  assert.deepEqual(
    [scenario.periodNames, items[0].demand],
    [
      ["Wk 1", "Wk 2", "Wk 3"],
      [1, 2, 3],
    ],
    said,
  );
});

test("an item that starts late in a log keeps its place in the periods", () => {
  const log = "Date,SKU,Qty\n2099-01-01,A,1\n2099-02-01,A,2\n2099-03-01,A,3\n2099-03-01,B,7";
  const { items, said } = forecastIn(log, { settings: COSTS });
  assert.deepEqual(
    items.map(({ demand }) => demand),
    [
      [1, 2, 3],
      [0, 0, 7],
    ],
    said,
  );
});

test("a row for each period gives costs that differ by period", () => {
  const { items, said } = forecastIn(
    "Period,Demand,Setup cost,Holding cost\n1,69,85,1\n2,1 029,102,1\n3,36,102,1\nTotal,1134,,",
  );
  assert.deepEqual(items, [{ demand: [69, 1029, 36], orderCost: [85, 102, 102], holdingCost: 1 }], said);
  const two = "Item,Month,Demand,Order cost,On hand\nTea,Jan,5,9,2\nRice,Jan,7,4,\nTea,Feb,6,9,\nRice,Feb,8,3,";
  assert.deepEqual(forecastIn(two, { settings: COSTS }).items, [
    { name: "Tea", demand: [5, 6], orderCost: 9, onHand: 2 },
    { name: "Rice", demand: [7, 8], orderCost: [4, 3] },
  ]);
  const faultIn = (rows) => forecastIn(`Week,Demand,Order cost\n${rows}`, { settings: COSTS }).said;
  assert.match(faultIn("1,5,9\n2,5,9\n4,5,9"), /^error: The table has no row for week 3/);
  assert.match(faultIn("1,5,9\n2,5,\n3,5,8"), /^error: Row 3 has no order cost/);
});

test("a cell of a cost is one number or one for each period, in the scenario's time unit", () => {
  const file = "Item;Order cost;Holding cost per year;Jan;Feb;Mar\nA;100 120 110;12 | 24 | 6;1;2;3\nB;1 200;36;1;2;3";
  const { items, said } = forecastIn(file);
  const costs = items.map(({ orderCost, holdingCost }) => [orderCost, holdingCost]);
  assert.deepEqual(
    costs,
    [
      [
        [100, 120, 110],
        [1, 2, 0.5],
      ],
      [1200, 3],
    ],
    said,
  );
});

const FAMILY = "SKU,Annual demand,Order cost,Holding cost\nFast,1000,10,2\nSlow,50,40,1\n";

test("a list for a shared delivery asks for its cost, and reports the base period and the savings", () => {
  assert.match(
    planFrom(FAMILY, { model: "joint" }).said,
    /^error: The delivery cost is not given.*--set jointOrderCost=/,
  );
  const result = engine.solve(planFrom(FAMILY, { model: "joint", settings: { jointOrderCost: "30" } }).scenario);
  const figures = Object.fromEntries(summarySheet(result).rows);
  near(figures["Base period"], Math.sqrt((2 * (40 + 40 / 6)) / 2300));
  near(
    figures["Saving: Against all on every delivery"],
    Math.sqrt(2 * 80 * 2050) - Math.sqrt(2 * (40 + 40 / 6) * 2300),
  );
});

test("a forecast suggests periods, and neither past sales nor a plain list does", () => {
  const likeliest = (file) => survey([open(file)], engine.describe());
  assert.equal(likeliest(ACROSS).models[0], "periods");
  assert.equal(likeliest("SKU,Jan 2099,Feb 2099,Mar 2099\nA,1,2,3").list, 0);
  for (const file of [
    ACROSS.replaceAll("2099", "2019").replace("Forecast", "Total"),
    FAMILY,
    "SKU,Demand,On hand\nA,5,2",
  ])
    assert.doesNotMatch(likeliest(file).models[0], /periods|joint/, file);
});

test("the command lists each order by its period", () => {
  const { stdout, status } = lotwise(["solve", "-", "--model", "periods"], { input: ACROSS });
  assert.equal(status, 0);
  assert.match(stdout, /B-2 +2099-03 +35\n?$/);
  assert.match(stdout, /Extra cost: Lot for lot +60\n/);
});

test("a sweep counts the orders, and follows the base period", () => {
  const scenario = { version: 1, model: "periods", items: [{ demand: [10, 10], orderCost: [5, 5], holdingCost: 1 }] };
  const swept = engine.sweep(scenario, { path: "items.0.orderCost", values: [4, 30] }).data;
  assert.deepEqual(
    sweepSheet(scenario, swept).rows.map((row) => row.slice(2, 4)),
    [
      ["Cost", "Item 1: number of orders"],
      [8, 2],
      [40, 1],
    ],
  );
  assert.equal(engine.sweep(scenario, { path: "items.0.demand.1", values: [2] }).data.points[0].total, 7);
  const [{ decisions }] = engine.sweep(scenarioOf("joint-1-0"), { path: "jointOrderCost", values: [33] }).data.points;
  near(decisions.basePeriod, 0.04662233093, 1e-8);
  assert.equal(decisions["items.2.multiple"], 15);
});

test("a requirements plan is read from its rows, whether a column or a block names the item", () => {
  const rows = (start) =>
    `${start}Gross requirements,40,30,50\n${start}Scheduled receipts,0,25,0\n${start}Net requirements,9,9,9`;
  for (const file of [
    `Item,Measure,W1,W2,W3\n${rows("Frame,")}`,
    `Frame,1,2,3\n${rows("")}\n\nFork,1,2,3\n${rows("")}`,
    `Item: Frame\nWeek,1,2,3\n${rows("")}\nItem: Fork\nWeek,1,2,3\n${rows("")}`,
  ]) {
    const { items, said } = forecastIn(file, { settings: COSTS });
    assert.deepEqual(items?.[0], { name: "Frame", demand: [40, 30, 50], receipts: [0, 25, 0] }, said);
  }
});

test("open orders are a dated forecast's receipts", () => {
  const orders = "PO,Item,Qty,Due date\n1,A,7,2099-02-14\n2,A,2,2098-12-01\n3,A,9,2099-06-01";
  const { items, said } = forecastIn("Item,Jan 2099,Feb 2099,Mar 2099\nA,5,5,5", { settings: COSTS, orders });
  assert.deepEqual(items[0].receipts, [2, 7, 0]);
  assert.match(said, /warning: .*due after its last period/);
});
