// Lists, stock, sales in parts and open orders, joined; and next week's files, read by this week's recipes.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { joinTables, survey } from "../../wasm/src/tables/index.ts";
import { engine, lotwise, modelNamed, near, scratchFolder } from "../support/engine.mjs";
import { assertHolds, BUYER, open, planFrom, workbook } from "../support/tables.mjs";

const MASTER = "SKU,Supplier,Unit cost,Lead time (days)\nA,North,4,7\nB,South,10,14";
const STOCK = "SKU,Bin,On hand\nA,1,15\nA,2,5\nB,1,4\nTotal,,24";
const weeks = (...lines) => ["Date,SKU,Qty", ...lines.map((line) => `2026-02-${line}`)].join("\n");
const LOG = weeks("02,A,5", "09,A,7", "09,B,1", "16,A,6", "23,A,2", "23,B,3");
const ORDERS = "PO No,SKU,Qty ordered,Qty received,Due date\n1,A,40,15,2026-03-09\n2,B,3,3,2026-01-05";

const read = (lists, choices) => planFrom(lists, { ...BUYER, ...choices });
const soldIn = ({ sales }) => sales.values.map((sold) => Array.from(sold, (value) => (value === null ? NaN : value)));
const rowsOf = (text) => text.split("\n").map((line) => line.split(","));

test("files in any order, and the sheets of one workbook, give the same plan", () => {
  const named = read([MASTER, STOCK], { log: LOG, orders: ORDERS });
  assertHolds(named.items[0], { onHand: 20, leadTime: 1, openOrders: [{ quantity: 25, dueIn: 1 }] }, named.said);
  const sheets = Object.entries({ Open: ORDERS, Items: MASTER, Sold: LOG, Bins: STOCK });
  for (const files of [
    [LOG, ORDERS, STOCK, MASTER],
    workbook(sheets.map(([name, text]) => ({ name, rows: rowsOf(text) }))),
  ]) {
    const sniffed = read(files);
    assert.deepEqual([sniffed.items, soldIn(sniffed)], [named.items, soldIn(named)], sniffed.said);
  }
  assert.equal(survey([ORDERS, MASTER, LOG].map(open), engine.describe()).models[0], "reorder");
  assertHolds(survey([open(LOG)], engine.describe()), { use: "plan", sales: 0 });
});

test("every row and column is accounted for, and the totals are the owner's", () => {
  const { tables, totals, today, supplier } = read([MASTER, STOCK], {
    log: `${LOG}\n2026-02-23,Z,6`,
    orders: ORDERS,
    today: undefined,
  });
  assert.deepEqual(
    tables.map(({ kind, summary }) => `${kind}: ${summary}`),
    [
      "items: 2 rows: 2 items",
      "stock: 4 rows: 3 make 2 items, 1 left out (a total)",
      "sales: 7 lines: 7 sales",
      "orders: 2 lines: 1 open order, 1 left out (a line with nothing left to come)",
    ],
  );
  assert.deepEqual(
    tables[1].columns.map(({ role }) => role),
    ["name", "place", "onHand"],
  );
  assert.deepEqual([today, supplier], ["2026-03-01", "Supplier"]);
  // A sells 5 a week at 4, and B 1 a week at 10.
  assertHolds(totals, {
    stockValue: 120,
    salesAtCost: 52 * 30,
    onOrderValue: 100,
    leadDays: [7, 14],
    from: "2026-02-02",
    to: "2026-03-01",
    matchedShare: 24 / 30,
    unmatched: ["Z"],
  });
  near(totals.weeksOfCover, 4, 0.01);
});

test("sales in money, beside stock in units, are said to be implausible", () => {
  const codes = [..."ABCDEFGHIJ"];
  const list = `SKU,Unit cost,On hand\n${codes.map((code) => `${code},2,10`).join("\n")}`;
  const saidFor = (sold) =>
    read(list, { log: weeks(...codes.flatMap((code) => [`16,${code},${sold}`, `23,${code},${sold}`])) }).said;
  assert.match(saidFor(500), /warning: The stock would last less than four days/);
  assert.doesNotMatch(saidFor(5), /would last/);
});

test("open orders count what is still to come, in any system's words", () => {
  for (const orders of [
    "Purchasing Document,Item,Material,Order Quantity,Still to be delivered (qty),Delivery date,Document Date\n45001,10,A,40,25,16.03.2026,20.02.2026",
    "Document No.,Type,No.,Description,Quantity,Outstanding Quantity,Expected Receipt Date\nP1,Item,A,Bolt,40,25,3/16/2026",
    "Order Reference,Order Lines/Product,Order Lines/Quantity,Expected Arrival,Status\nP1,[B] Nut,1,2026-03-16,Purchase Order\n,[A] Bolt,25,,\nP2,[A] Bolt,9,2026-03-09,Cancelled",
    "PO #,Item,Ordered,Received,ETA\nPO-211,A,30,5,16 Mar",
    "SKU,Quantity,Due in (days)\nA,25,14",
    "PO,SKU,Qty,Order date,Status\n1,A,25,2026-03-09,Partially received\n2,A,5,2026-01-01,Closed",
  ]) {
    const { items, said } = read(
      "SKU,Weekly demand,Cost,Lead time (days),On hand,On order\nA,9,4,7,1,99\nB,9,4,7,1,0",
      { orders },
    );
    assertHolds(items?.[0], { onOrder: undefined, openOrders: [{ quantity: 25, dueIn: 2 }] }, `${orders}\n${said}`);
  }
  assert.match(read(MASTER, { log: LOG, orders: "The report has failed" }).said, /^error: .*names the item/);
  assert.match(
    read(MASTER, { log: LOG, orders: ORDERS.replace("40", "") }).said,
    /warning: .*Row 2 .*without a quantity/,
  );
  assert.match(read(MASTER, { log: ORDERS }).said, /^error: .*purchase orders, which are no sales.*--orders/);
});

test("sales in parts are put together, and no period counts twice", () => {
  const parts = (...others) => read(MASTER, { log: [LOG, ...others], today: "2026-03-30" });
  assert.deepEqual(soldIn(parts("Date,SKU,Qty\n2026-02-23,A,4\n2026-03-02,B,2")), [
    [5, 7, 6, 4, 0],
    [0, 1, 0, 0, 2],
  ]);
  assert.deepEqual(soldIn(parts(LOG))[0], [5, 7, 6, 2]);
  const shops = parts(weeks("02,A,1", "09,A,1", "23,B,1"));
  assert.deepEqual(soldIn(shops)[0], [6, 8, 6, 2]);
  assert.match(shops.said, /warning: .*added up.*--overlap sales=replace/);
  const apart = parts("Date,SKU,Qty\n2026-03-16,A,4\n2026-03-23,A,1");
  assert.deepEqual(soldIn(apart)[0], [5, 7, 6, 2, NaN, NaN, 4, 1]);
  assert.match(parts("Month,SKU,Qty\n2026-03,A,4").said, /^error: Some sales are by week and others by month/);
});

test("the stock of two warehouses adds up, and a fresh count takes the place of a list's own", () => {
  const stocksIn = (...lists) => read(lists, { log: LOG }).items.map(({ onHand }) => onHand);
  assert.deepEqual(stocksIn(MASTER, "SKU,On hand\nA,5\nB,1", "SKU,On hand\nA,6"), [11, 1]);
  assert.deepEqual(stocksIn("SKU,Cost,On hand\nA,4,99\nB,4,99", "SKU,Available\nA,6\nB,2"), [6, 2]);
});

test("spellings of a code or a supplier are merged only when the user says so", () => {
  const list = "SKU,Supplier,Cost,On hand\nAB-1,North Ltd,4,5\nab 1,north ltd,4,6\nC-11,South,4,1\nC-1-1,South,4,1";
  const log = weeks("16,AB-1,2", "16,ab_1,3", "23,C-11,1");
  assert.match(read(list, { log }).said, /"AB-1" and "ab 1" and "ab_1" \(--merge codes\)[^]*--merge suppliers/);
  const merged = read(list, { log, merge: { codes: "merge" } });
  assert.deepEqual(
    [merged.items.map(({ onHand }) => onHand), soldIn(merged)[0]],
    [
      [11, 1, 1],
      [5, 0],
    ],
  );
});

test("a log that repeats costs and stock gives those of each item's newest line", () => {
  const { items } = read(
    "sku,week,units_sold,unit_cost,lead_time_days,inventory_end\nA,2026-W08,4,5,14,30\nA,2026-W07,6,4,7,34",
  );
  assertHolds(items[0], { unitCost: 5, leadTime: 2, onHand: 30 });
});

test("stored tables join again without their files, and any one file can be renewed alone", () => {
  const first = read([MASTER, STOCK], { log: LOG, orders: ORDERS });
  const tables = structuredClone(first.typed);
  assert.deepEqual(joinTables(tables, modelNamed("reorder"), BUYER).totals, first.totals);
  // One date cannot show that it stands for a week, and no item comes twice.
  const next = read(["Date,SKU,Qty\n2026-03-02,A,6\n2026-03-02,B,2"], { earlier: { tables } });
  assert.deepEqual(
    [soldIn(next), next.misfits, next.items[0].onHand],
    [
      [
        [5, 7, 6, 2, 6],
        [0, 1, 0, 3, 2],
      ],
      [],
      20,
    ],
  );
  const counted = read(["SKU,Bin,On hand\nA,1,9\nA,2,3\nB,1,4"], { earlier: { tables: next.typed } });
  assert.deepEqual([counted.items[0].onHand, counted.typed.length, soldIn(counted)], [12, 4, soldIn(next)]);
  assert.equal(read([ORDERS.split("\n")[0]], { earlier: { tables } }).items[0].openOrders, undefined);
});

test("a recipe keeps its answers, and a file that is not like it says why", () => {
  const list = (lead) => `SKU,Cost,Lead time (days),On hand,Held\nA,4,${lead},20,3\nB,4,7,9,0`;
  const first = read(list(7), { log: LOG, list: { columns: { Held: "committed" } } });
  const earlier = { recipes: JSON.parse(JSON.stringify(first.typed.map(({ recipe }) => recipe))) };
  const again = (lead, log) => read(list(lead), { log, earlier });
  assert.deepEqual([again(7, LOG).items[0].committed, again(7, LOG).misfits], [3, []]);
  assert.match(again(7, LOG.replace("Qty", "Revenue")).misfits[0], /"Qty" is gone/);
  assert.match(
    again(
      7,
      LOG.replace(/\d+$/gm, (sold) => 12 * sold),
    ).misfits[0],
    /has gone from 5 to 60/,
  );
  assert.match(again("", LOG).misfits[0], /More lead times are blank/);
});

test("the command saves a recipe, plans from it alone, and refuses a file that does not fit", () => {
  const cwd = scratchFolder();
  const files = { master: MASTER, stock: STOCK, log: LOG, open: ORDERS, money: LOG.replace("Qty", "Revenue") };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const run = (log, ...rest) =>
    lotwise(["solve", "master", "stock", "--sales", log, "--orders", "open", "--json", ...rest], { cwd });
  const settings = ["--model=reorder", "--set=defaults.minFillRate=95%", "--set=defaults.reviewPeriod=1 week"];
  const { items } = JSON.parse(run("log", ...settings, "--save-recipe", "shop.json").stdout);
  assert.equal(items[0].stockPosition, 45);
  assert.deepEqual(JSON.parse(run("log", "--recipe", "shop.json").stdout).items, items);
  const refused = run("money", "--recipe", "shop.json");
  assert.deepEqual([refused.status, /is gone.*without --recipe/.test(refused.stdout)], [2, true]);
});

test("a month that is still running is no month of low sales", () => {
  const log = "Month,SKU,Qty\n2026-01,A,30\n2026-02,A,28\n2026-03,A,2";
  assert.deepEqual(soldIn(read(MASTER, { log }))[0], [30, 28]);
  assert.deepEqual(soldIn(read(MASTER, { log, today: "2026-03-31" }))[0], [30, 28, 2]);
});

test("a stock list alone suggests an order list, and a requirements plan its own model", () => {
  const likeliest = (file) => survey([open(file)], engine.describe());
  assert.equal(likeliest(STOCK).models[0], "reorder");
  const { use, models } = likeliest("Frame,11,12,13\nGross requirement,40,30,50\nScheduled receipts,0,9,0");
  assert.deepEqual([use, models[0]], ["plan", "periods"]);
});
