// Files whose figures are not what they seem: prices per 100, cases, receipts among sales, grouped reports.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { finish } from "../../wasm/src/cli/output.ts";
import { planSheet, summarySheet } from "../../wasm/src/tables/index.ts";
import { engine, lotwise, near, scratchFolder } from "../support/engine.mjs";
import { assertHolds, planFrom, salesIn, workbook } from "../support/tables.mjs";

const settings = { "defaults.orderCost": "50", "defaults.holdingRate": "20%/year" };

function assertItem(file, expected, choices) {
  const read = planFrom(file, { settings, ...choices });
  assertHolds(read.items?.at(-1), expected, `${file}\n${read.said}`);
  return read;
}

function assertSales(file, expected, choices) {
  const read = salesIn(file, choices);
  assert.deepEqual(read.sales, expected, `${JSON.stringify(read.sales)}\n${read.said}`);
  return read;
}

const folder = scratchFolder();
function run(command, text, ...options) {
  writeFileSync(join(folder, "file.csv"), text);
  return lotwise([command, join(folder, "file.csv"), ...options]);
}

test("a price for many units becomes the price of one", () => {
  for (const [headers, cells] of [
    ["Unit cost (per 100)", "1000"],
    ["Unit cost ($/1000)", "10000"],
    ['"Cost per 1,000"', "10000"],
    ["cost_per_thousand", "10000"],
    ["Cost/dozen", "120"],
    ["Cost per case of 6", "60"],
    ["Cost per case,Units per case", "120,12"],
    ["Case cost,Case pack", "120,12"],
    ["Case cost,Unit cost,Case pack", "999,10,12"],
    ["Unit cost,Case pack", "$120/case,12"],
    ["Unit cost", "1000 per 100"],
    ["Unit cost,Price per", "1000,100"],
    ["Cost,Price unit,Pack size", "120,CS,12"],
    ["Cost per", "10"],
  ])
    assertItem(`SKU,Annual demand,${headers}\nA,1200,${cells}`, { unitCost: 10, demand: 1200 });
  assertItem("SKU,Annual demand,Cost,Holding cost (per 100/yr)\nA,1200,10,200", { holdingCost: 2 });
  for (const breaks of ["Break 1 qty,Break 1 price\nA,9,1000,500,900", "Price breaks\nA,9,1000,500: 900"]) {
    const { items } = planFrom(`SKU,Annual demand,Cost per 100,${breaks}`, { settings });
    assert.deepEqual(items[0].priceBreaks, [{ from: 500, unitCost: 9 }]);
  }
});

test("a quantity in cases or thousands becomes single units", () => {
  for (const moq of ["MOQ (cases)\nA,1200,10,12,30", "MOQ cases\nA,1200,10,12,30", "MOQ\nA,1200,10,12,30 cases"]) {
    const { scenario } = assertItem(`SKU,Annual demand,Unit cost,Case pack,${moq}`, { minQuantity: 360, packSize: 12 });
    assert.equal(engine.solve(scenario).items[0].quantity, 360);
  }
  for (const header of ["Annual demand (000s)", "Annual demand ('000)", "Annual demand in thousands", "Demand (k/yr)"])
    assertItem(`SKU,${header},Unit cost\nA,1.2,10`, { demand: 1200 });
  assertItem("SKU,Cases per year,Unit cost,Case pack\nA,100,10,12 per case", { demand: 1200, packSize: 12 });
  assertItem("SKU,Annual demand,Unit cost,Order cost (K)\nA,1200,10,50", { orderCost: 50 });
  assertItem("SKU,Annual demand (base case),Unit cost,Case pack\nA,1200,10,12", { demand: 1200 });
  assertItem("SKU,Sales per 100 days,Unit cost\nA,200,10", { demand: 2 });
  assertItem("SKU,Annual demand,Unit cost,Order cost ($000)\nA,1200,10,0.05", { orderCost: 50 });
  const { scenario } = planFrom(
    "SKU,Annual demand,Order cost,Unit cost,Holding rate\n,000s,$,$ per 100,%\nA,1.2,50,1000,20",
  );
  near(engine.solve(scenario).items[0].quantity, Math.sqrt((2 * 1200 * 50) / 2));
  const shown = workbook([
    {
      rows: [
        ["SKU", "Annual demand", "Unit cost"],
        ["A", [12000, '0,"k"'], 10],
      ],
    },
  ]);
  assertItem(shown, { demand: 12000 });
});

test("a case of unknown size is asked about", () => {
  const file = "SKU,Annual demand,Cost per case\nA,1200,120";
  const { said, questions } = planFrom(file, { settings });
  assert.match(said, /error: .*--unit "Cost per case=12"/);
  assert.deepEqual(questions[0].choice, ["tables", "file", "measures", "Cost per case"]);
  const options = ["--model=eoq", "--set=defaults.orderCost=50", "--set=defaults.holdingRate=20%", "--json"];
  near(JSON.parse(run("solve", file, ...options, "--unit", "Cost per case=12").stdout).items[0].quantity, 60000 ** 0.5);
  assertItem(file, { unitCost: 10 }, { settings: { ...settings, "defaults.packSize": "12" } });
  assertItem("SKU,Annual demand (cases),Cost per case\nA,100,120", { demand: 100, unitCost: 120 });
  const plain = planFrom("SKU,Annual demand (cases),Cost,Case pack\nA,100,120,12", { settings });
  assert.match(plain.said, /warning: "Cost" is read as for one unit/);
});

test("a column of time units applies row by row", () => {
  const file =
    "SKU,Demand,Period,Cost,Lead time,LT unit,Review period\nA,100,month,10,2,weeks,daily\nB,1200,year,10,14,days,daily";
  const { items, scenario } = planFrom(file, { settings });
  for (const item of items) assertHolds(item, { demand: 100, leadTime: (14 * 12) / 365 });
  assert.deepEqual([scenario.units.time, items[0].labels], ["month", { "Review period": "daily" }]);
  assertItem("SKU,Qtrly demand,Cost\nA,300,10", { demand: 300 }, { settings });
  assert.equal(planFrom("SKU,Qtrly demand,Cost\nA,300,10", { settings }).scenario.units.time, "quarter");
});

test("several currencies get a warning, and one under two names does not", () => {
  const read = (rest) => planFrom(`SKU,Annual demand,${rest}`, { settings });
  for (const rest of [
    "Cost\nA,1,$10\nB,1,€10",
    "Cost,Currency\nA,1,10,USD\nB,1,9,JPY",
    "Cost (£),Order cost\nA,1,10,5 EUR",
  ])
    assert.match(read(rest).said, /warning: The amounts are in several currencies/);
  const { said, scenario } = read("Cost,Currency\nA,1,$10,USD");
  assert.doesNotMatch(said, /warning/);
  assert.equal(scenario.units.currency, "$");
});

test("values above the header are defaults, unless a column or the user gives them", () => {
  const list = "\n\nSKU,Annual demand,Unit cost\nA,1200,10";
  for (const above of ["Order cost,50\nHolding rate,20%", "Stock list\nOrder cost: $50\nHolding cost (% p.a.),20"])
    assert.deepEqual(planFrom(above + list).scenario?.defaults, { orderCost: 50, holdingRate: 0.2 });
  const { scenario, said } = planFrom(`Order cost,9\nUnit cost,3\nLead time,73,days${list}`, { settings });
  assert.deepEqual(scenario.defaults, { orderCost: 50, holdingRate: 0.2, leadTime: 0.2 });
  assert.match(said, /Row 3, above the header, gives the lead time/);
});

test("a blank demand names the option that fills it", () => {
  assert.match(planFrom("SKU,Annual demand,Cost\nA,5,1\nB,-,1", { settings }).said, /--set defaults\.demand=/);
});

const log = (header, ...lines) =>
  [`Date,SKU,Qty,${header}`, ...lines.map((line) => line.replace(/^\d/, "2025-0$&-01,A"))].join("\n");

test("only sales count as sales", () => {
  for (const [header, sale, other] of [
    ["Type", "Sale", "Receipt"],
    ["Transaction type", "Sales Receipt", "Purchase return"],
    ["Order status", "Shipped", "Cancelled"],
    ["Financial Status", "paid", "refunded"],
    ["Activity", "Issue", "Transfer out"],
    ["Voided", "N", "Y"],
  ]) {
    const file = log(header, `1,10,${sale}`, `2,20,${sale}`, `2,500,${other}`, `3,30,${sale}`);
    assert.match(assertSales(file, { A: [10, 20, 30] }).said, /warning: Row 4 .* left out \(--lines/);
  }
  assertSales(log("Type", "1,10,Receipt", "2,25,Receipt", "2,5,Refund"), { A: [10, 20] });
  assert.doesNotMatch(assertSales(log("Type", "1,10,Retail", "2,20,Trade"), { A: [10, 20] }).said, /warning/);
  assertSales(log("Type", "1,10,Inventory", "2,20,Transfer paper", "3,5,Service"), { A: [10, 20, 5] });
  const unknown = log("Type", "1,10,Sale", "2,20,Sale", "2,5,ZX");
  assert.match(assertSales(unknown, { A: [10, 25] }).said, /--lines "ZX=skip"/);
  assertSales(unknown, { A: [10, 20] }, { sales: { lines: { zx: "skip" } } });
});

test("in a log of movements, what goes out is the sales", () => {
  const lines = ["1,-100,Issue", "2,-130,Issue", "2,10,Return", "3,-80,Issue", "3,500,Receipt"];
  assertSales(log("Type", ...lines), { A: [100, 120, 80] });
  const bare = log("Note", "1,-100,", "2,-120,", "2,500,", "3,-80,");
  assert.match(assertSales(bare, { A: [100, 120, 80] }).said, /Row 4 .* positive/);
  assertSales(bare, { A: [0, 380, 0] }, { sales: { lines: { negative: "return" } } });
});

test("cases among single units are converted, or asked about", () => {
  assertSales(log("UOM", "1,24,EA", "2,2,CS12", "3,2,dozen"), { A: [24, 24, 24] });
  const file = log("Unit", "1,24,EA", "2,3,CS", "3,24,each");
  assert.match(assertSales(file, undefined).said, /error: .*--lines "CS=12"/);
  assert.match(run("fit", file, "--lines", "CS=8").stdout, /A +1 +constant +always 24/);
  assertSales("Month,SKU,Qty (000s)\n2025-01,A,1.5\n2025-02,A,2", { A: [1500, 2000] });
});

test("a report's headings name the items, and not its customers", () => {
  const group = (name, size) =>
    `${name},,,,\n,Invoice,01/15/2025,X,${size}\n,Invoice,02/15/2025,Y,${2 * size}\nTotal ${name},,,,${3 * size}\n`;
  const body = `${group("Bolt", 10)}${group("Nut", 100)}TOTAL,,,,330`;
  assertSales(`Sales by item\n\n,Type,Date,Name,Qty\n${body}`, { Bolt: [10, 20], Nut: [100, 200] });
  assertSales(`,Type,Date,SKU,Qty\n${body}`, { X: [110, null], Y: [null, 220] });
});

test("a pivot's rows belong to the item above, and its forecasts are no sales", () => {
  const pivot =
    "SKU,Store,Jan,Feb,Mar\nA,North,10,20,30\nA,South,20,20,20\nB,North,1,2,3\n,South,10,10,10\nB Total,,11,12,13";
  assertSales(pivot, { A: [30, 40, 50], B: [11, 12, 13] });
  assertSales("SKU,Description,Jan,Feb\nA,Bolt,1,2\n,Nut,5,7", { A: [1, 2], "Row 3": [5, 7] });
  const both = "SKU,Measure,Jan,Feb,Mar\nA,Actual,90,100,110\n,Forecast,7,8,9";
  assertSales(both, { A: [90, 100, 110] });
  const costs = { "defaults.orderCost": "50", "defaults.holdingCost": "1" };
  assert.deepEqual(
    planFrom(both, { settings: costs }).items.map(({ demand }) => demand),
    [100],
  );
  assert.deepEqual(planFrom(both, { settings: costs, model: "periods" }).items[0].demand, [7, 8, 9]);
  assertSales("SKU,Type,Jan,Feb\nA,Purchase,1,2\nB,Sale,3,4", { A: [1, 2], B: [3, 4] });
});

test("a header of two rows gives every month", () => {
  const rows = [
    ["SKU", "Jan 2025", null, "Feb 2025", null, "Mar 2025", null],
    [null, "Qty", "Value", "Qty", "Value", "Qty", "Value"],
    ["A", 90, 900, 100, 1000, 110, 1100],
  ];
  for (const merges of [[], ["A1:A2", "B1:C1", "D1:E1", "F1:G1"]])
    assertSales(workbook([{ rows, merges }]), { A: [90, 100, 110] });
  assertSales(",Value,,,Units,,\nSKU,Jan,Feb,Mar,Jan,Feb,Mar\nA,10,20,30,1,2,3", { A: [1, 2, 3] });
  assertItem("SKU,Cost,Jan,,Feb,\n,,Value,Qty,Value,Qty\nA,10,900,90,1100,110", { demand: 100, unitCost: 10 });
});

test("dates that are all firsts are months, and 1-01 may be a year and its month", () => {
  for (const dates of [
    ["01/01", "01/02", "01/03"],
    ["01/01", "02/01", "03/01"],
  ]) {
    const file = `Date,SKU,Qty\n${dates.map((date) => `${date}/2025,A,5`).join("\n")}`;
    assert.equal(salesIn(file).history.unit, "month");
    assert.match(salesIn(file).said, /--dates/);
    assert.equal(salesIn(file, { period: "day" }).sales.A.length, 3);
  }
  const counts = Array.from({ length: 36 }, (_, at) => at + 1);
  const lines = counts.map((sold, at) => `${Math.ceil(sold / 12)}-${String((at % 12) + 1).padStart(2, "0")},${sold}`);
  assertSales(`Month,Soap\n${lines.join("\n")}`, { Soap: counts });
});

test("a plan says its time unit, and no two of its columns share a header", () => {
  const file = "SKU,Annual demand,Order cost,Holding cost,On order\nA,1200,50,2,100";
  const { scenario } = planFrom(file);
  const result = engine.solve(scenario);
  assert.deepEqual(summarySheet(result, scenario).rows.at(-1), ["Time unit", "year"]);
  const [headers] = planSheet(result, scenario).rows;
  assert.deepEqual(
    headers.filter((header) => header.startsWith("On order")),
    ["On order", "On order (label)"],
  );
  assert.match(run("solve", file, "--model", "eoq").stdout, /Cost per year; Cycle in years\./);
});

test("the command exits with 1 when it is unknown whether there is a plan", () => {
  assert.equal(finish({ status: "unknown", messages: [] }, {}), 1);
});

test("a wait for delivery is a lead time only where its header counts days or weeks", () => {
  const leadTimeUnder = (header) =>
    planFrom(`Weekly demand,Order cost,Holding cost per week,${header}\n10,5,1,14`).items[0].leadTime;
  for (const header of ["Days to deliver", "Delivery (days)", "Transit days", "Days to arrive"])
    assert.equal(leadTimeUnder(header), 2, header);
  for (const header of ["Delivery", "Delivery day", "Weekly shipping", "Days of supply"])
    assert.equal(leadTimeUnder(header), undefined, header);
});
