// Made-up stock lists, worded as ERP systems, web shops and tills word theirs: which stock is free, and what a row is.

import assert from "node:assert/strict";
import { test } from "node:test";
import { engine } from "../support/engine.mjs";
import { assertHolds, assertSales, BUYER, planFrom, salesIn } from "../support/tables.mjs";

const FIGURES = "Weekly demand,Lead time (weeks),Unit cost";
const read = (list, choices) => planFrom(list, { ...BUYER, ...choices });
const withColumns = (headers, cells, choices) => read(`SKU,${FIGURES},${headers}\nA,20,1,3,${cells}`, choices);
const stocksIn = ({ items }) => Object.fromEntries(items.map(({ name, onHand }) => [name, onHand]));

function assertEach(cases, expected, says = /./) {
  for (const [headers, cells] of cases) {
    const { items, said } = withColumns(headers, cells);
    assertHolds(items?.[0], expected, `${headers}\n${said}`);
    assert.match(said, says, headers);
  }
}

test("stock that is promised or not for sale is not free, and is taken off only once", () => {
  for (const [headers, cells] of [
    ["Qty On Hand,Qty Allocated,Qty On Order", "60,45,5"],
    ["Quantity On Hand,Free To Use Quantity,Incoming", "60,15,5"],
    ["Inventory,Qty. on Purch. Order,Qty. on Sales Order", "60,5,45"],
    ["In Stock,Committed,Ordered,Available", "60,45,5,20"],
    ["Actual Qty,Reserved Qty,Ordered Qty", "60,45,5"],
    ["Free stock,Allocated stock,Inbound", "15,45,5"],
    ["On hand,Damaged,Quality control,Incoming", "20,2,3,5"],
    ["On hand,Unavailable,Damaged,Incoming", "20,5,3,5"],
    ["Unrestricted,In Quality Insp.,Blocked,Stock in transit", "15,7,4,5"],
    ["afn-fulfillable-quantity,afn-reserved-quantity,afn-unsellable-quantity,afn-inbound-shipped-quantity", "15,9,2,5"],
    ["Stock London,Stock Leeds", "12,8"],
    ["Qty.", "20"],
  ]) {
    const { scenario, said } = withColumns(headers, cells);
    assert.equal(engine.solve(scenario).items[0].stockPosition, 20, `${headers}\n${said}`);
  }
});

test("held and expired stock is none, and the warning names the item and quotes the cell", () => {
  const held = [
    "Stock status,Quarantined",
    "Stock type,Blocked",
    "Condition,Damaged",
    "Location,QUARANTINE",
    "QC status,Failed",
  ];
  const cases = (pairs) =>
    pairs.map((pair) => pair.split(",")).map(([header, cell]) => [`On hand,${header}`, `5,${cell}`]);
  assertEach(cases(held), { onHand: 0, stopped: undefined }, /warning: .*"A" \(5 units, "\w[\w ]+: \w+"\)/);
  assertEach(cases(["Best before,30/04/2021", "Exp. date,04/2021", "Expiry,44316"]), { onHand: 0 }, /"A" .*2021-04-30/);
  assertEach(cases(["Use by,2 Mar 2026", "Expires on,1900-01-01", "Status,Active"]), { onHand: 5 });
});

test("an item that is no longer bought stays listed, with no order", () => {
  const marks = [
    "Item Status,Obsolete",
    "Lifecycle,EOL",
    "Active,FALSE",
    "Discontinued?,Y",
    "Blocked,Yes",
    "Stock item,No",
    "Is Stock Item,0",
    "Item Type,Non-inventory Part",
    "Discontinued date,2024-01-01",
    "Stage,Discontinued",
  ];
  for (const [header, cell] of marks.map((pair) => pair.split(","))) {
    const { scenario, said } = withColumns(`On hand,${header}`, `0,${cell}`);
    assert.equal(engine.solve(scenario).items[0].orderNow, 0, header);
    assert.match(said, new RegExp(`warning: .*"A" .*${cell}`));
  }
  assertEach(
    [
      ["On hand,Bin,Product type", "5,B1,Disc"],
      ["On hand,Discontinued date", "5,2027-01-01"],
    ],
    { stopped: undefined },
  );
});

test("a count or a status that is not known is a question, and its answer is taken", () => {
  const { questions, said } = withColumns("On hand,Held", "19,4");
  assert.match(said, /warning: "Held" is only kept as a label.*--column "Held=committed"/);
  assert.deepEqual([questions[0].basis, questions[0].choice], ["doubtful", ["tables", "file", "columns", "Held"]]);
  const answered = withColumns("On hand,Held", "19,4", { tables: { file: { columns: { Held: "committed" } } } });
  assert.equal(answered.items[0].committed, 4);
  const list = `SKU,${FIGURES},On hand,Status\nA,20,1,3,5,Active\nB,20,1,3,5,Z9`;
  assert.match(read(list).said, /warning: Row 3 .*"Z9".*--lines "Z9=stopped"/);
  assert.equal(read(list, { list: { lines: { Z9: "stopped" } } }).items[1].stopped, true);
  assert.doesNotMatch(
    withColumns("On hand,Std dev,Reorder level,Barcode,Weight (kg)", "5,1,9,501234,2").said,
    /warning/,
  );
});

test("a buying unit is the pack size, and a weight is no importance", () => {
  const units = [
    ["Purchase UoM", "Dozens"],
    ["Order unit", "DZ"],
    ["Buy UOM", "Case (12)"],
    ["Purch. Unit of Measure", "BOX12"],
  ];
  assertEach(units, { packSize: 12 }, /warning: .*pack size of "A"/);
  assertEach([["Purchase UOM,UOM conversion factor", "Case,12"]], { packSize: 12 });
  assertEach(
    [
      ["Purchase UoM,UoM", "Dozens,Dozens"],
      ["Purchase UoM", "25 kg"],
    ],
    { packSize: undefined },
  );
  assertEach(
    [
      ["Weight", "80"],
      ["weight", "80"],
      ["weight_grams", "80"],
    ],
    { weight: undefined },
  );
});

test("what a list has on order counts by its due date", () => {
  const dates = [
    ["On order,ETA", "10,2026-03-16"],
    ["Incoming,Arrives in (days)", "10,14"],
    ["On order,Due", "10,2 weeks"],
  ];
  assertEach(dates, { onOrder: 0, openOrders: [{ quantity: 10, dueIn: 2 }] });
  assertEach([["Due in", "10"]], { onOrder: 10 });
});

test("rows of one code are one item", () => {
  const batches =
    "A,20,1,3,1,Released,2030-01-01,10\nA,20,1,3,2,Quarantine,2030-01-01,7\nA,20,1,3,3,Released,2020-01-01,5\nA,20,1,3,4,Released,2030-01-01,10";
  assertHolds(read(`SKU,${FIGURES},Lot No.,Status,Expiry,On hand\n${batches}`).items[0], {
    onHand: 20,
    demand: { kind: "poisson", mean: 20 },
  });
  const shops = read(`SKU,Store,${FIGURES},Std dev,On hand\nA,North,20,1,3,3,10\nA,South,5,1,3,4,10`);
  assertHolds(shops.items[0], {
    onHand: 20,
    demand: { kind: "normal", mean: 25, sd: 5 },
    labels: { Store: "North, South" },
  });
  for (const [header, first, second] of [
    ["Preferred vendor", "No", "Yes"],
    ["Supplier priority", 2, 1],
    ["Primary", "", "x"],
  ]) {
    const { items } = read(`SKU,Vendor,${header},${FIGURES},On hand\nA,N,${first},20,1,3,10\nA,S,${second},20,2,4,10`);
    assert.deepEqual(
      items.map(({ leadTime, onHand }) => [leadTime, onHand]),
      [[2, 10]],
      header,
    );
  }
  const both = "A,N,1,20,1,3,10\nA,S,1,20,2,4,10\nA,N,2,20,1,3,5\nA,S,2,20,2,4,5";
  assert.deepEqual(stocksIn(read(`SKU,Supplier,Bin,${FIGURES},On hand\n${both}`)), { A: 15 });
  assert.deepEqual(stocksIn(read(`SKU,Bin,${FIGURES},On hand\nA,1,20,1,3,10\n"""",2,20,1,3,5`)), { A: 15 });
  assert.deepEqual(stocksIn(read(`SKU,Count date,${FIGURES},On hand\nA,2026-02-27,20,1,3,4\nA,2026-01-31,20,1,3,9`)), {
    A: 4,
  });
  assert.deepEqual(stocksIn(read(`Name,SKU,Bin,${FIGURES},On hand\nHat,S,1,9,1,3,4\nHat,M,2,9,1,3,9`)), { S: 4, M: 9 });
});

test("where the file does not show why a code repeats, its rows share its sales", () => {
  const [list, log] = ["SKU,Unit cost,On hand\nA,4,5\nA,4,6", "Week,SKU,Qty\n2026-W07,A,8\n2026-W08,A,12"];
  const { sales, said } = read(list, { log });
  assert.deepEqual(
    sales.values.map((sold) => [...sold]),
    [
      [4, 6],
      [4, 6],
    ],
  );
  assert.match(said, /warning: .*several rows.*--repeats sum/);
  assert.deepEqual(stocksIn(read(list, { log, list: { repeats: "sum" } })), { A: 11 });
});

test("parents of variants and group totals are left out, but an item that happens to be a sum is not", () => {
  const namesIn = (header, rows) =>
    read(`${header},${FIGURES},On hand\n${rows}`)
      .items.map(({ name }) => name)
      .join(" ");
  assert.equal(namesIn("SKU,Variant Of", "T,,30,1,2,30\nT-S,T,10,1,2,10\nT-M,T,20,1,2,20"), "T-S T-M");
  assert.equal(namesIn("SKU,Parent", "Bike,,30,1,2,7\nWheel,Bike,60,1,2,10"), "Bike Wheel");
  assert.equal(
    namesIn("Category,Product", "Light,,30,,,15\n,Lamp,20,1,5,10\n,Wick,10,1,2,5\nSoil,,9,,,5\n,Peat,9,1,4,5"),
    "Lamp Wick Peat",
  );
  assert.equal(
    namesIn("Product", "All (2),30,2,7,15\nLight (2),30,2,7,15\nLamp,20,1,5,10\nWick,10,1,2,5\nAA (4),1,1,1,1"),
    "Lamp Wick AA (4)",
  );
  assert.equal(namesIn("Product", "Lamp,20,1,5,10\nWick,10,1,2,5\nLight (2),30,2,7,15"), "Lamp Wick");
  assert.equal(namesIn("Product", "Torch,30,1,7,15\nLamp,20,1,5,10\nWick,10,1,2,5"), "Torch Lamp Wick");
});

test("one odd cell with a plain meaning is a warning, and other text is an error", () => {
  assertEach([["On hand", "out of stock"]], { onHand: 0, stopped: undefined });
  assertEach([["On hand", "not stocked"]], { onHand: 0, stopped: true }, /"A" .*not stocked/);
  assert.match(
    withColumns("On hand", "ask Sam").said + withColumns("On hand", "5\nB,1,1,1,ask").said,
    /error: Row 3.*"ask" is not a number/,
  );
  const settings = { "defaults.orderCost": "5", "defaults.holdingRate": "25%" };
  const { scenario, said } = planFrom("SKU,Annual demand,Unit cost\nA,1000,0\nB,1000,4", { settings });
  assert.deepEqual(
    engine.solve(scenario).items.map(({ quantity }) => Math.round(quantity)),
    [100, 100],
  );
  assert.match(said, /warning: The unit cost is 0 for "A"/);
});

test("a blank lead time or stock figure is named, and never taken as 0", () => {
  const { items, said } = read(`SKU,Supplier,${FIGURES},On hand\nA,N,9,2,1,5\nB,N,9,,1,5\nC,S,9,7,1,\nD,S,9,7,1,1`);
  assert.deepEqual([items[1].leadTime, items[2].onHand], [2, undefined]);
  assert.match(said, /warning: The lead time is blank for "B"[^]*warning: No stock on hand is given for "C"/);
});

test("a textbook's symbols, a duration in two units and two units beside a bare demand", () => {
  assertHolds(planFrom("Item,D,K,h\nA,1200,50,2").items[0], { demand: 1200, orderCost: 50, holdingCost: 2 });
  assertHolds(read("SKU,Daily demand,Cost,Lead time\nA,2,3,1 wk 3 days").items[0], { leadTime: 10 });
  assert.match(read("SKU,Demand,Cost,Lead time (days)\nA,2,3,9").said, /^error: Demand names no period.*units\.time/);
});

const log = (header, ...lines) =>
  [`Date,Item,${header}`, ...lines.map((line, at) => `2025-03-${13 + at},A,${line}`)].join("\n");

test("in and out columns and movement codes give what was demanded", () => {
  for (const header of [
    "Receipts,Issues",
    "In,Out",
    "Inwards,Outwards",
    "Qty Received,Qty Issued",
    "Stock In,Stock Out",
  ])
    assertSales(log(header, ",8", "200,", "0,5"), { A: [8, 0, 5] });
  for (const header of ["MvT", "Movement Type", "BwA", "Vorgang"])
    assertSales(log(`${header},Quantity`, "261,8", "101,200", "601,5", "311,50", "201,1"), {
      A: [8, null, 5, null, 1],
    });
  assertSales(log("Trans code,Qty", "ISS,8", "RCT,200", "ISS,5"), { A: [8, null, 5] });
  assertSales("Date,Material,MvT,Qty\n2025-03-13,A,601,-8\n2025-03-13,A,602,2\n2025-03-14,A,261,-5", { A: [6, 5] });
  assertSales(log("Online sales,Store sales", "1,8", "2,12"), { A: [9, 14] }, /warning: .*a part of the sales/);
  assertSales(log("Picked qty,Packed qty", "1,8", "2,12"), { A: [1, 2] }, /warning: "Packed qty" could be/);
});

test("time out of stock does not count as time with no demand", () => {
  for (const [header, full, half] of [
    ["OOS days", 0, 15],
    ["Days without stock", 0, 15],
    ["Days in stock", 31, 15],
    ["Availability %", 100, 50],
  ])
    assertSales(`Month,SKU,Sales,${header}\n2025-03,A,31,${full}\n2025-04,A,15,${half}`, { A: [31, 30] });
  assertSales(log("Qty,Out of stock", "8,No", "0,Yes", "5,No"), { A: [8, null, 5] });
  assertSales(log("Qty,In stock", "8,1", "0,0", "5,1"), { A: [8, null, 5] });
});

test("a date that stands for none, or lies years from the rest, is left out with a warning", () => {
  for (const date of ["1970-01-01 00:00:00", "01/01/1900", "1899-12-30", "9999-12-31", "0000-00-00", "2052-03-14"])
    assertSales(`${log("Qty", 1, 2, 3)}\n${date},A,9`, { A: [1, 2, 3] }, /warning: Row 5 .* left out/);
  assert.equal(salesIn("Date,A\n1970-01-01,1\n1970-01-02,2").sales.A.length, 2);
});

test("codes that a spreadsheet rounded are told apart by another column", () => {
  const lines = "2025-03-13,5.01235E+12,Oat bar,9\n2025-03-13,5.01235E+12,Nut bar,2\n2025-03-14,501234,Oat bar,4";
  assertSales(
    `Date,Barcode,Description,Qty\n${lines}`,
    { 501234: [9, 4], "Nut bar": [2, null] },
    /warning: A spreadsheet has rounded/,
  );
});
