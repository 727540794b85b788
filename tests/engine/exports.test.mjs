// Made-up files, laid out as textbooks, shops and ERP systems lay theirs out.

import assert from "node:assert/strict";
import { test } from "node:test";
import { readScenario, survey } from "../../wasm/src/tables/index.ts";
import { engine, modelNamed } from "../support/engine.mjs";
import { assertItem, assertSales, open, planFrom, salesIn, workbook } from "../support/tables.mjs";

const PLAIN = { demand: 1200, orderCost: 50, holdingCost: 2 };
const COSTS = { "defaults.orderCost": "20", "defaults.holdingRate": "25%/year" };
const REORDER = { model: "reorder", settings: { ...COSTS, "defaults.minFillRate": "95%" } };

const suggestedFor = (...files) => survey(files.map(open), engine.describe()).models[0];

test("a textbook's symbols are no units of time", () => {
  for (const header of [
    "Item,Annual demand (D),Ordering cost (S),Holding cost (H),Lead time (d)",
    "Item,Demand per year (D),Order cost,Holding cost per unit (H),lead_time_d",
    "Item,Annual demand,Order cost,Holding cost (H $/unit/year),Replenishment time (days)",
    "Item,Annual demand D,Ordering cost S,Holding cost H,Lead time (L) in days",
    "Item,Annual demand,Order cost,Holding cost,Lead time\n,D,S,H,d",
  ])
    assertItem(`${header}\nA,1200,50,2,73`, { ...PLAIN, leadTime: 0.2 });
  assertItem("Item,Demand (Q),Order cost (K),Holding cost (h)\nA,1200,50,2", PLAIN);
  assertItem("Item,Demand/d,Order cost,Holding cost ($/y)\nA,10,50,73", { demand: 10, holdingCost: 0.2 });
});

test("German, French and Spanish headers are read, with their units", () => {
  for (const header of [
    "Artikelnummer;Jahresbedarf;Bestellkosten;Einstandspreis;Lagerkostensatz;Lieferzeit (Tage);Mindestbestellmenge",
    "Réf.;Demande annuelle;Coût de commande (€);Prix d'achat;Taux de possession;Délai (jours);Quantité minimum",
    "Código;Demanda anual;Costo de pedido;Costo unitario;Tasa de mantenimiento;Tiempo de entrega (días);Pedido mínimo",
  ]) {
    const item = { demand: 1200, orderCost: 50, unitCost: 4.5, holdingRate: 0.2, leadTime: 0.2, minQuantity: 100 };
    assertItem(`${header}\nA;1.200;50;4,50;20%;73;100`, { name: "A", ...item });
  }
  for (const header of [
    "Art.-Nr.;Bedarf pro Monat;Kosten pro Bestellung;Lagerkosten pro Stück und Jahr",
    "Code article;Consommation mensuelle;Coût de passation;Coût de stockage par an",
    "Producto;Ventas mensuales;Coste por pedido;Coste de almacenamiento anual",
  ])
    assertItem(`${header}\nA;100;50;2,4`, { name: "A", demand: 100, orderCost: 50, holdingCost: 0.2 });
  for (const header of [
    "Date de vente;Réf.;Qté vendue;Prix unitaire;Montant",
    "Fecha;Código;Unidades vendidas;Precio de venta;Importe",
  ])
    assertSales(`${header}\n13/03/2025;A;5;1,20;6,00\n14/03/2025;A;7;1,20;8,40`, { A: [5, 7] });
  assertSales("Datum;Umsatz\n13.03.2025;5\n14.03.2025;7", { Umsatz: [5, 7] });
});

test("trade shorthand and spelled spans are understood", () => {
  assertItem("Description,P/N,EAU,Cost/PO,Holding cost,SPQ\nBolt,A,1200,50,2,48", {
    name: "A",
    ...PLAIN,
    packSize: 48,
  });
  assertItem("SKU,Demand,Order_Cost,Unit cost (cents),Holding_Cost_Pct,Pack\nA,9,50,400,18,6 x 750ml", {
    unitCost: 4,
    holdingRate: 0.18,
    packSize: 6,
  });
  for (const header of ["Demand (half-year)", "Demand (six months)", "Semi-annual demand"])
    assertItem(`SKU,${header},Cost\nA,12,4`, { demand: 2 }, { settings: COSTS });
  assertItem(
    "Material;Planned Deliv. Time (days);Rounding value;Moving price;Price unit;Annual consumption\n10001;73;50;12,50;100;12.000",
    { demand: 12_000, unitCost: 0.125, packSize: 50, leadTime: 0.2 },
    { settings: COSTS },
  );
});

test("a column that only sounds like a field is not read as it", () => {
  assertItem(
    "SKU,Weekly demand,Inventory cost,Price,Min stock qty,Max stock qty,Supplier stock\nA,70,9000,4,500,900,800",
    { unitCost: 4, minQuantity: undefined, maxQuantity: undefined, onHand: undefined },
    REORDER,
  );
  assertItem("SKU,Annual demand,Price,Default Unit Cost\nA,70,9,4", { unitCost: 4 }, { settings: COSTS });
  const saidOf = (list) => planFrom(list, { settings: COSTS }).said;
  assert.match(saidOf("SKU,Annual demand,Price,Factory cost\nA,70,9,4"), /warning: "Factory cost" could be the unit/);
  assert.match(saidOf("SKU,Annual sales,Cost\nA,$240.00,4"), /warning: "Annual sales" looks like money/);
  assert.match(saidOf("SKU,Annual demand (tonnes),Cost per kg\nA,24,4"), /warning: .* different weights/);
});

test("a code names the item, and a row that holds no item is passed over", () => {
  const namesIn = (list) => planFrom(list, { settings: COSTS }).items?.map(({ name }) => name);
  assert.deepEqual(namesIn("Supplier ID,Our Part No,Demand,Cost\nS1,A,9,4"), ["A"]);
  assert.deepEqual(namesIn("No.,Description,Demand,Cost\n18-S,Desk,9,4"), ["18-S"]);
  assert.deepEqual(namesIn("No.,Description,Demand,Cost\n1,Desk,9,4"), ["Desk"]);
  assert.deepEqual(namesIn("Handle,Variant SKU,Demand,Cost,Image\ntee,S,9,4,a.jpg\ntee,,,,b.jpg"), ["S"]);
  assert.deepEqual(namesIn("SKU,Demand,Cost\nA,9,4\nB,3,2\nAverage,6,3"), ["A", "B"]);
  assert.deepEqual(namesIn("Item,Demand,Cost\nLow,3,4\nAverage,6,4\nHigh,9,4"), ["Low", "Average", "High"]);
});

test("a group's name over its columns is part of their headers", () => {
  for (const header of [
    "SKU,Lead time (days),,Weekly demand,,Unit cost\n,Mean,SD,Mean,SD,",
    ",Lead time (days),,Weekly demand,,\nSKU,Mean,SD,Mean,SD,Unit cost",
  ]) {
    const item = { leadTime: 2, leadTimeSd: 1, unitCost: 4, demand: { kind: "normal", mean: 70, sd: 10 } };
    const list = `${header}\nA,14,7,70,10,4`;
    assertItem(list, { name: "A", ...item }, REORDER);
    assertItem(list, { demand: 70, leadTime: 2 }, { settings: COSTS });
    assert.equal(suggestedFor(list), "reorder");
  }
  const rows = [
    ["SKU", "Annual demand", "Costs", null],
    [null, null, "Ordering", "Holding"],
    ["A", 1200, 50, 2],
  ];
  assertItem(workbook([{ rows, merges: ["A1:A2", "B1:B2", "C1:D1"] }]), PLAIN);
});

test("a demand that is set for all items gives the time unit, and gets a kind", () => {
  const settings = { ...REORDER.settings, "defaults.demand.mean": "5/week" };
  const { scenario } = assertItem("SKU,Cost,Lead time (days)\nA,4,14", { leadTime: 2 }, { ...REORDER, settings });
  assert.deepEqual([scenario.units.time, scenario.items[0].demand.kind], ["week", "poisson"]);
});

test("mixed currencies are named, and no total passes for one of them", () => {
  for (const [list, orderCost, currency] of [
    ["SKU,Demand,Cost\nA,9,€4", "$20", "€/$"],
    ["SKU;Demand;Cost\nA;9;4 zł\nB;9;4 €", "20", "zł/€"],
    ["SKU,Demand,Cost,Currency name\nA,9,4,Euro\nB,9,4,Dollar", "20", "Euro/Dollar"],
  ]) {
    const { said, scenario } = planFrom(list, { settings: { ...COSTS, "defaults.orderCost": orderCost } });
    assert.match(said, /warning: The amounts are in several currencies/);
    assert.equal(scenario.units.currency, currency);
  }
  assert.doesNotMatch(planFrom("SKU,Demand,Cost,Currency\nA,9,4 kr,SEK", { settings: COSTS }).said, /currencies/);
});

test("a count is preferred to money, and returns are taken off only once", () => {
  const log = (header, first, second) => `Date,SKU,${header}\n2025-03-03,A,${first}\n2025-03-04,A,${second}`;
  assertSales(log("Net sales,Items sold", "40,2", "60,3"), { A: [2, 3] });
  assertSales(log("SALES,QUANTITYORDERED", "40,2", "60,3"), { A: [2, 3] });
  assertSales(log("Plant,Qty in Un. of Entry", "1000,2", "1000,3"), { A: [2, 3] }, /warning: No header names/);
  assertSales(log("Sales", "40.50", "60.25"), { A: [40.5, 60.25] }, /warning: "Sales" looks like money/);
  assertSales(log("Qty,Unit price", '"1,200",2.5', "3,2.5"), { A: [1200, 3] });
  assertSales(log("Net qty,Returned qty", "2,1", "3,0"), { A: [2, 3] }, /net of returns already/);
  assertSales(log("Qty,Gross sales,Returns", "2,40,0", "3,80,-20"), { A: [2, 3] }, /seems to be money/);
  assertSales(`${log("Qty,Is return", "2,0", "5,0")}\n2025-03-04,A,2,1`, { A: [2, 3] });
  assertSales(`${log("Qty,Returned", "2,No", "3,No")}\n2025-03-04,A,2,Yes`, { A: [2, 3] }, /left out/);
  assertSales(log("Qty,Status", "2,paid", "3,partially_refunded"), { A: [2, 3] });
});

test("an order's status covers all of its lines", () => {
  const lines = ["S1,2025-03-03,A,2,Sales Order", ",,B,1,", "S2,2025-03-04,A,3,Sales Order", ",,B,4,"];
  const header = "Order Reference,Order Date,Order Lines/Product,Order Lines/Quantity,Status";
  assertSales([header, ...lines, "S3,2025-03-04,A,30,Quotation", ",,B,40,"].join("\n"), { A: [2, 3], B: [1, 4] });
  assertSales(
    "Name,Financial Status,Created at,Lineitem sku,Lineitem quantity\n#1,paid,2025-03-03,A,2\n#2,voided,2025-03-03,B,9\n#2,,2025-03-03,A,9",
    { A: [2] },
  );
});

test("a line with no code is not given to the item above it", () => {
  assertSales(
    "Date,Item,SKU,Qty\n2025-03-03,Scone,S1,1\n2025-03-03,Latte,,2\n2025-03-04,Latte,,3\n2025-03-04,Scone,,5",
    { S1: [1, 5], Latte: [2, 3] },
    /warning: These items have no code/,
  );
  assertSales(
    "Date,InventoryItemCode,Description,Qty\n2025-03-03,P,Pump,2\n2025-03-03,,Freight,1\n2025-03-04,P,Pump,3",
    {
      P: [2, 3],
      Freight: [1, null],
    },
  );
  const log = "Date,Product,Qty\n2025-03-03,[F1] Chair,2\n2025-03-04,[F1] Chair,4";
  assertItem("Internal Reference,Cost\nF1,55", { demand: 3 }, { log, settings: COSTS });
});

test("a log under unknown headers does not pass for a column for each item", () => {
  const lines = "2025-03-03,11,4\n2025-03-03,12,1\n2025-03-04,11,6\n2025-03-04,12,2";
  assertSales(`date,meal_id,quantity\n${lines}`, { 11: [4, 6], 12: [1, 2] }, /warning: No header names the item/);
  assert.match(salesIn(`Data,Towar,Ilość\n${lines}`).said, /warning: .* If "Towar" names the item/);
  assertSales("Date,Photo ID,Half price\n2025-03-03,1,2\n2025-03-04,3,4", { "Photo ID": [1, 3], "Half price": [2, 4] });
});

test("dates as databases and reports write them are put in order", () => {
  for (const [later, earlier] of [
    ["Wed Jan 01 10:00:00 UTC 2025", "Tue Dec 31 10:00:00 UTC 2024"],
    ["04-MAR-25 10.15.00.000000 AM", "03-MAR-25 09.15.00.000000 AM"],
    ["04MAR2025:10:15:00", "03MAR2025:09:15:00"],
    ["20250304101500", "20250303091500"],
    ["Fr, 14.03.2025", "Do, 13.03.2025"],
  ])
    assertSales(`Date;Item;Qty\n${later};A;2\n${earlier};A;1`, { A: [1, 2] });
  for (const periods of [
    "17-23 Mar,24-30 Mar,31 Mar - 6 Apr",
    "Mar 17-23,Mar 24-30,Mar 31 - Apr 6",
    "2025-03-03 - 2025-03-09,2025-03-10 - 2025-03-16,2025-03-17 - 2025-03-23",
    "M-3,M-2,M-1",
  ])
    assertSales(`Item,${periods}\nA,1,2,3`, { A: [1, 2, 3] });
  assertSales("Artikel;Datum;Menge\nA;13.03.2025;1\n;14.03.2025;2\nA Ergebnis;;3", { A: [1, 2] });
});

test("a shop's stock and its sales suggest an order list", () => {
  const log = "Date,SKU,Qty\n2025-03-03,A,2\n2025-03-04,A,3";
  assert.equal(
    suggestedFor("Variant SKU,Variant Inventory Qty,Variant Price,Cost per item\nA,12,20,8", log),
    "reorder",
  );
  assert.equal(suggestedFor("Variant SKU,Variant Price,Cost per item\nA,20,8", log), "newsvendor");
});

test("a log that is read again follows each choice, and says the same", () => {
  const files = ["SKU,Cost\nA,4", "Date,SKU,Qty\n2025-03-03,A,9\n2025-03-09,A,5"].map((text) => ({ file: open(text) }));
  const read = (period) => readScenario(files, modelNamed("eoq"), { period, settings: COSTS });
  const [first, again, daily] = [read("week"), read("week"), read("day")];
  assert.deepEqual(again, first);
  assert.deepEqual([first.scenario.items.demand[0], daily.scenario.items.demand[0]], [14, 2]);
});
