// Made-up files, as planners word and lay out their own spreadsheets.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertItem, assertSales, planFrom, salesIn } from "../support/tables.mjs";

const PLAIN = { demand: 1200, orderCost: 50, holdingCost: 2 };
const LIST = "SKU,Annual demand,Order cost,Holding cost";
const REORDER = { model: "reorder", settings: { "defaults.holdingCost": "1", "defaults.orderCost": "9" } };

test("planners' own words for the fields are understood", () => {
  for (const header of [
    "Material,Annual issues,PO cost,Stockholding cost",
    "Cat. No.,Annualised demand,Cost to place an order,Cost to hold one unit for a year",
    "SKU,Annual demand (litres),Shipping cost per order,Holding cost per litre per year",
  ])
    assertItem(`${header}\nA,1200,50,2`, { name: "A", ...PLAIN });
  for (const header of ["Package size", "Master pack", "Outer", "Sold in multiples of"])
    assertItem(`${LIST},${header},Min buy\nA,1200,50,2,48,96`, { packSize: 48, minQuantity: 96 });
  assertItem(`${LIST},Master pack,Inner pack\nA,1200,50,2,48,6`, { packSize: 6 });
  for (const header of [
    "σ demand,SL %,Review every,Current Quantity Mill Lane,Current quantity on order",
    "Demand deviation,Desired service level,Reviewed every,QOH,On PO",
  ]) {
    const item = { minCycleService: 0.95, reviewPeriod: 7, onHand: 50, onOrder: 30 };
    const { items } = assertItem(`SKU,Daily demand,${header}\nA,20,5,95%,1 week,50,30`, item, REORDER);
    assert.equal(items[0].demand.sd, 5);
  }
});

test("a header with two meanings is said to have them, until the user chooses", () => {
  const list = `${LIST},Min qty,Max qty\nA,1200,50,2,20,60`;
  assert.match(assertItem(list, { minQuantity: 20, maxQuantity: 60 }).said, /warning: .*stock levels.*Max qty=label/);
  const columns = { "Min qty": "label", "Max qty": "label" };
  assert.doesNotMatch(assertItem(list, { maxQuantity: undefined }, { list: { columns } }).said, /warning/);
  assert.doesNotMatch(planFrom(`${LIST},Min order qty,Max order qty\nA,1200,50,2,20,60`).said, /warning/);
  assert.match(planFrom("SKU,Demand,PO cost,Holding cost\nA,1200,50,2").said, /warning: .*PO cost=unitCost/);
});

test("figures may name what the goods are counted in, if they agree on it", () => {
  const lots = { ...PLAIN, minQuantity: 40, packSize: 10 };
  assertItem(`${LIST},MOQ,Case pack\nA,1200 kg,50,$2/kg/year,40 kilos,10 kg`, lots);
  assertItem(`${LIST},MOQ,Case pack\nA,1200 bottles,50,2,40 pcs,10`, lots);
  assert.match(planFrom(`${LIST}\nA,12 tonnes,50,2 per kg`).said, /error: Row 2, .* is in tonnes, .* in kg/);
  assert.match(planFrom(`${LIST}\nA,1200,50 kg,2`).said, /error: .*"50 kg" is not a number/);
  assertItem(`${LIST},Pack size\nA,1200,50,2,500 g`, { packSize: undefined });
  assert.match(planFrom(`${LIST},Pack size\nA,1200,50,2,6\nB,9,9,9,500 g`).said, /error: Row 3, .* is in g/);
  assertSales("Item,Date,Qty\nA,2025-03-03,10 kg\nA,2025-03-04,4 kg", { A: [10, 4] });
  assert.match(salesIn("Item,Date,Qty\nA,2025-03-03,10 kg\nA,2025-03-04,400 g").said, /error: Row 3/);
});

test("in a comma-separated file, 1,200 is thousands with a warning", () => {
  const list = `${LIST}\nA,"1,200",50,2`;
  assert.match(assertItem(list, PLAIN).said, /warning: .*"1,200".*--decimal comma/);
  assertItem(list, { demand: 1.2 }, { list: { decimal: "," } });
  assertItem(`${LIST}\nA,"1,200",50,"2,5"`, { demand: 1.2, holdingCost: 2.5 });
});

test("a column that the sheet worked out from the others is not read a second time", () => {
  const list = (cost) => `${LIST},Unit cost,Holding rate\nA,1200,50,${cost},10,20%`;
  assertItem(list(2), { holdingCost: undefined, holdingRate: 0.2 });
  assertItem(list(3), { holdingCost: 3, holdingRate: 0.2 });
  const months = (sales) => `SKU,Order cost,Holding cost,Jan,Feb,Mar,Sales\nA,50,2,200,400,300,${sales}`;
  assertItem(months(900), { demand: 300 });
  assertItem(months(350), { demand: 350 });
});

test("every period across is read, whatever its header and the corner say", () => {
  for (const header of [
    "SKU,w/c 6 Jan,w/c 13 Jan,w/c 20 Jan",
    "SKU,Week of Jan 6,Week of Jan 13,Week of Jan 20",
    "SKU,Week 1 (6 Jan),Week 2 (13 Jan),Week 3 (20 Jan)",
    "SKU,Sat,Sun,Mon",
    "SKU,Jan Act,Feb Act,Mar Act",
    "SKU,X2025.01,X2025.02,X2025.03",
    "Month,Jan,Feb,Mar",
    "Week,1,2,3",
  ])
    assertSales(`${header}\nA,10,20,30\nB,1,2,3`, { A: [10, 20, 30], B: [1, 2, 3] });
  assertSales("SKU,Jan,Feb,Mar,Q1,Year\nA,10,20,30,60,60", { A: [10, 20, 30] });
  assertSales("Week,M8,M10\n1,10,20\n2,1,2", { M8: [10, 1], M10: [20, 2] });
});

test("a log's code names the item though its words vary, and stock that came in is no sale", () => {
  for (const header of ["Code,Name", "Code,Description", "ID,Name"])
    assertSales(`${header},Date,Qty\nA,Whisk,2025-03-03,10\nA,Whisk XL,2025-03-04,4`, { A: [10, 4] });
  assertSales("Item,Date,Qty in,Qty out\nA,2025-03-03,100,10\nA,2025-03-04,0,4", { A: [10, 4] });
});

test("a compact pivot table is read without its subtotals", () => {
  for (const rows of [
    "A,14\n2025-03-03,10\n2025-03-04,4\nB,4\n2025-03-03,1\n2025-03-04,3",
    "Jan,11\nA,10\nB,1\nFeb,7\nA,4\nB,3",
  ])
    assertSales(`Row Labels,Sum of Qty\n${rows}\nGrand Total,18`, { A: [10, 4], B: [1, 3] }, /subtotals/);
  assertSales("Row Labels,Jan,Feb\nA,10,4\nB,1,3\nGrand Total,11,7", { A: [10, 4], B: [1, 3] });
});

test("a forecast may have a row for each field", () => {
  const table = "Period,1,2,3\nDemand,10,20,60\nSetup cost,50,70,50\nHolding cost,1,1,1";
  assertItem(table, { demand: [10, 20, 60], orderCost: [50, 70, 50], holdingCost: 1 }, { model: "periods" });
});

test("a delivery's cost may stand above the header, or in a column of one value", () => {
  const header = "SKU,Demand,Individual order cost,Holding cost";
  const costOf = (list, settings) => planFrom(list, { model: "joint", settings }).scenario?.jointOrderCost;
  const above = `Major setup cost,100\n${header}\nA,9,10,2`;
  assert.equal(assertItem(above, { orderCost: 10 }, { model: "joint" }).scenario.jointOrderCost, 100);
  const column = (second) => `${header},Delivery cost\nA,9,10,2,100\nB,9,10,2,${second}`;
  assert.deepEqual(
    [100, "", 80].map((second) => costOf(column(second))),
    [100, 100, undefined],
  );
  assert.equal(costOf(column(100), { jointOrderCost: "70" }), 70);
});

test("a log is joined by code where code and description agree alike", () => {
  const log = "Date,PLU,Item,Qty\n2025-03-03,101,Cola,4\n2025-03-04,101,Cola,6";
  const settings = { "defaults.orderCost": "9", "defaults.holdingCost": "1/day" };
  const { items } = planFrom("Code,Description\n101,Cola\n102,Cola", { log, settings });
  assert.deepEqual(
    items.map(({ demand }) => demand),
    [5, 0],
  );
});

test("a backlog beside the stock is said to be left out", () => {
  const { said } = planFrom("SKU,Demand,On hand,Backlog,Service level\nA,20,50,10,95%", REORDER);
  assert.match(said, /warning: "Backlog" is only kept as a label/);
});
