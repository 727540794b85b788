// Lists of items as planners keep them: their headers, time units, percentages and labels.

import assert from "node:assert/strict";
import { test } from "node:test";
import { readQuantity, survey, withChoice } from "../../wasm/src/tables/index.ts";
import { engine } from "../support/engine.mjs";
import { assertHolds, open, planFrom, workbook } from "../support/tables.mjs";

const COSTS = { settings: { "defaults.orderCost": "10", "defaults.holdingCost": "1" } };

function reads(what, file, expected, { says, ...choices } = {}) {
  test(what, () => {
    const { items, said } = planFrom(file, { ...choices, settings: { ...COSTS.settings, ...choices.settings } });
    assert.equal(items?.length, [expected].flat().length, said);
    [expected].flat().forEach((item, at) => assertHolds(items[at], item, said));
    if (says) assert.match(said, says);
  });
}

const HEADERS = {
  demand: [
    "AnnualDemand",
    "annual-demand-units",
    "ANNUALDEMAND",
    "Demand p.a.",
    "Units sold per year",
    "Avg. weekly usage",
    "Demand/yr",
    "Annual volume",
    "Yearly sales qty",
    "Forecast (units)",
    "Total annual demand",
    "Qty per month",
    "Annual Demand (D)",
  ],
  orderCost: [
    "Ordering_Cost_USD",
    "Cost per order (£)",
    "orderingCost",
    "Order cost €",
    "Set-up cost",
    "Fixed ordering cost",
    "Cost/Order",
    "SetupCostEUR",
  ],
  holdingCost: [
    "Holding_Cost_USD",
    "Holding cost per unit per year",
    "Inventory carrying cost",
    "Annual holding cost/unit",
    "holding.cost",
    "Storage cost ($/unit/yr)",
  ],
  unitCost: [
    "Unit_Cost_GBP",
    "Cost each",
    "Std cost",
    "Avg cost",
    "Purchase price, EUR",
    "Cost/unit",
    "Price per unit",
    "Item cost",
  ],
  leadTime: ["lead-time", "Supplier lead time", "LeadTime", "Lead_Time", "Delivery lead time", "Avg lead time", "LT"],
  minQuantity: ["MOQ", "Min. order qty", "Minimum_Order_Quantity", "MOQ (units)", "Supplier MOQ", "MinOrderQty"],
  packSize: [
    "Case pack",
    "Pack size",
    "Order multiple",
    "Units per case",
    "Case qty",
    "Pack_Qty",
    "CasePack",
    "Carton qty",
    "Case size",
    "Qty per box",
  ],
};

for (const [path, headers] of Object.entries(HEADERS)) {
  test(`${path} is known by its words`, () => {
    const roleOf = (header) => planFrom(`SKU;${header};Shelf\nA;12;top`).tables[0].columns[1].role;
    assert.deepEqual(
      headers.filter((header) => roleOf(header) !== path),
      [],
    );
  });
}

test("a column that only resembles a field is a label", () => {
  for (const header of [
    "Total cost",
    "Annual cost",
    "Sales (£)",
    "Sales value",
    "Min",
    "Order quantity",
    "Days of stock",
    "Reorder level",
    "Stock value",
    "Qty",
  ])
    assert.equal(planFrom(`SKU;${header}\nA;12`).tables[0].columns[1].role, "label", header);
  assert.match(
    planFrom("SKU,Demand,Cost with freight\nA,5,12", COSTS).said,
    /warning: "Cost with freight" could be the unit cost.*--column/,
  );
});

reads("a cost is preferred to a price", "SKU,Demand,Price,Purchase cost\nA,5,9,4", {
  unitCost: 4,
  labels: { Price: "9" },
});
reads("a size in words is a label", "SKU,Size,Demand,Discount\nA,XL,5,5%", {
  space: undefined,
  labels: { Size: "XL", Discount: "5%" },
});
reads("a code names the item, not its description", "Description,Part No.,Demand\nBolt,B-1,5", {
  name: "B-1",
  labels: { Description: "Bolt" },
});
reads("a code names the item, not a product name", "Product name,ID,Demand\nBolt,7,5", { name: "7" });
reads("a header that is exactly name wins", "SKU,name,Demand\nB-1,Bolt,5", { name: "Bolt", labels: { SKU: "B-1" } });
reads("codes that differ in case stay apart", "SKU,Demand\nab,5\nAB,6", [{ name: "ab" }, { name: "AB" }], {
  says: /differ only in upper and lower case/,
});
reads("a label's header may hold anything", "SKU,Demand,Bin no.,Note,Note\nA,5,3.1,x,y", {
  labels: { "Bin no.": "3.1", Note: "x", "Note (E)": "y" },
});
reads(
  "dashes and a pack of zero are no value",
  "SKU,Demand,MOQ,Case pack\nA,5,-,0\nB,6,n/a,case of 12",
  [{ minQuantity: undefined, packSize: undefined }, { packSize: 12 }],
  { says: /"-" is taken for no value/ },
);
reads(
  "headings and subtotals are passed over, and an item may end in Total",
  "Item,Annual demand,Cost,Lead time (days)\nDental\nFloss,100,2,7\nColgate Total,50,3,7\nDental total,150,,\nSoap\nBar,30,1,7\nSubtotal,30,,\nGrand total,180,,",
  [{ name: "Floss" }, { name: "Colgate Total" }, { name: "Bar" }],
  { says: /Rows 5, 8, 9 are taken for a total/ },
);

reads(
  "a unit in the header is converted",
  "SKU,Monthly demand,Lead time (weeks),Annual holding cost\nA,100,2,6",
  { demand: 100, leadTime: (14 * 12) / 365, holdingCost: 0.5 },
  { says: /in weeks, converted to months/ },
);
reads(
  "a unit row is converted",
  "SKU,Demand,Lead time,Holding rate,Cost\n,units/week,days,%/year,$\nA,100,14,36.5,2\nB,5,7,73,2",
  [
    { leadTime: 2, holdingRate: 0.007 },
    { leadTime: 1, holdingRate: 0.014 },
  ],
);
reads(
  "a unit in a cell is converted",
  "SKU,Daily demand,Lead time\nA,1,2 weeks\nB,1,10 days\nC,1,1 DAY\nD,1,3 WKS\nE,1,1.5 months\nF,1,5d\nG,1,5 working days",
  [14, 10, 1, 21, (1.5 * 365) / 12, 5, 7].map((leadTime) => ({ leadTime })),
);
reads("a cell's unit wins over its header's", "SKU,Annual demand,Lead time (days)\nA,1,2 weeks\nB,1,73", [
  { leadTime: 14 / 365 },
  { leadTime: 0.2 },
]);
reads("demand's own cells may name its period", "SKU,Demand,Lead_Time_Days\nA,70/week,14\nB,20 per day,7", [
  { demand: 70, leadTime: 2 },
  { demand: 140, leadTime: 1 },
]);
reads("sales over a span are a rate", "SKU,Sales (last 90 days),Lead time (weeks)\nA,180,1", {
  demand: 2,
  leadTime: 7,
});
reads(
  "other rates are converted too",
  "SKU,Annual demand,Production rate (per day),Backorder cost per month\nA,100,2,1",
  { productionRate: 730, backorderCost: 12 },
);
reads(
  "a holding rate with no period is demand's, with a warning",
  "SKU,Weekly sales,Cost,Holding rate\nA,9,2,25%",
  { holdingRate: 0.25 },
  { says: /warning: No period is named for "Holding rate".*--unit "Holding rate=year"/ },
);
reads(
  "for a user who is asked, a year is suggested",
  "SKU,Weekly sales,Cost,Holding rate\nA,9,2,36.5%",
  { holdingRate: 0.007 },
  { takeSuggestions: true },
);
reads(
  "without demand's period nothing is converted",
  "SKU,Demand,Lead time (days)\nA,9,14",
  { leadTime: 14 },
  { says: /warning: Demand names no period.*--set units.time=week/ },
);
reads(
  "units.time settles demand's period",
  "SKU,Demand,Lead time (days)\nA,9,14",
  { demand: 9, leadTime: 2 },
  { settings: { "units.time": "week" } },
);
reads(
  "units.time converts a demand that names another",
  "SKU,Annual demand,Holding cost\nA,1200,6",
  { demand: 100, holdingCost: 0.5 },
  { settings: { "units.time": "month" } },
);

reads("a year's sales are a rate", "SKU,Sales 2024,Lead time (days)\nA,9,73", { demand: 9, leadTime: 0.2 });
reads("a unit row may have dashes", "SKU,Demand,Order cost\n-,-,USD\nA,9,3", { demand: 9, orderCost: 3 });

test("a list may have a season and no names", () => {
  const { items } = planFrom("Season,Mean,SD,Cost,Price\n2024,50,5,1,2\n2025,60,5,1,2", { model: "newsvendor" });
  assert.deepEqual(
    items.map(({ demand }) => demand.mean),
    [50, 60],
  );
});

test("a spread scales by the square root", () => {
  const { items, scenario } = planFrom("SKU,Cost,Price,Weekly demand,Daily demand std dev\nA,1,2,70,3", {
    model: "newsvendor",
  });
  assertHolds(items[0].demand, { kind: "normal", mean: 70, sd: 3 * Math.sqrt(7) });
  assert.equal(scenario.units.time, "week");
});

test("units that differ, under a demand with no period, are asked about", () => {
  const file = "SKU,Demand,Lead time\nA,9,2 weeks\nB,9,7 days";
  const { scenario, questions } = planFrom(file, COSTS);
  assert.equal(scenario, undefined);
  assert.equal(planFrom(file, withChoice(COSTS, questions[0].choice, "week")).items[1].leadTime, 1);
});

const rates = (...values) => values.map((holdingRate) => ({ holdingRate }));
const withRates = (header, ...cells) =>
  [`SKU,Demand,Cost,${header}`, ...cells.map((cell, at) => `I${at},9,2,${cell}`)].join("\n");
reads("a holding cost in percent is a rate, cell by cell", withRates("Holding cost", "20%", "3"), [
  { holdingRate: 0.2, holdingCost: undefined },
  { holdingRate: undefined, holdingCost: 3 },
]);
reads(
  "a holding cost headed in percent is a rate",
  withRates("Holding cost (% of unit cost)", 20, 25),
  rates(0.2, 0.25),
);
reads(
  'under the word "percent", values below 1 are fractions',
  withRates("Holding_Cost_Percent", 0.2, 0.25),
  rates(0.2, 0.25),
  { says: /read as fractions/ },
);
reads(
  'under the word "percent", larger values are hundredths',
  withRates("carrying cost pct", 0.5, 25),
  rates(0.005, 0.25),
);
reads("under a percent sign, small values are hundredths", withRates("Holding rate (%)", 0.5), rates(0.005), {
  says: /0.5 is 0.5%.*--unit/,
});
reads("a rate of 25 is 25%", withRates("Holding rate", 25, 18), rates(0.25, 0.18), { says: /25 is 25%/ });
reads("the user says what a number means", withRates("Holding rate (%)", 0.5), rates(0.5), {
  list: { shares: { "Holding rate (%)": "fraction" } },
});

test("a percentage is a share of the unit cost, or on top of it, or an error", () => {
  const season = (header, cells) => planFrom(`SKU,Cost,Mean,SD,${header}\nA,10,50,5,${cells}`, { model: "newsvendor" });
  assertHolds(season("Markup,Holding cost", "40%,5%").items[0], { markup: 1.4, holdingCost: 0.5 });
  assert.match(season("Price,Salvage", "20,50%").said, /error: Row 2, column F .* is a percentage/);
});

test("what no column gives is asked for once, and is converted", () => {
  const file = "SKU,Weekly sales,Cost,Order cost\nA,9,2,\nB,9,2,5";
  assert.deepEqual(
    planFrom(file).wanted.map(({ path, lacking }) => [path, lacking]),
    [
      ["defaults.orderCost", [0]],
      ["defaults.holdingRate", [0, 1]],
    ],
  );
  const settings = {
    "defaults.orderCost": "$15",
    "defaults.holdingCost": "36.5% a year",
    "defaults.leadTime": "21 days",
  };
  assertHolds(planFrom(file, { settings }).scenario.defaults, { orderCost: 15, holdingRate: 0.007, leadTime: 3 });
  assert.match(
    planFrom(file, { settings: { ...settings, "defaults.orderCost": "2 weeks" } }).said,
    /error: "2 weeks" cannot be the order cost/,
  );
});

test("a mean alone leaves the kind of demand to be asked", () => {
  const file = "SKU,Cost,Price,Forecast\nA,1,2,30";
  const [{ choice }] = planFrom(file, { model: "newsvendor" }).questions;
  assert.equal(
    engine.solve(planFrom(file, withChoice({ model: "newsvendor" }, choice, "poisson")).scenario).status,
    "optimal",
  );
});

test("quantities are read as people type them", () => {
  const read = (text) => readQuantity(text, { fractions: true, pointByDefault: true });
  assertHolds(read("2/52"), { value: 2 / 52, span: undefined });
  assertHolds(read("20% p.a."), { value: 0.2, percent: true, span: { unit: "year", count: 1 } });
  assertHolds(read("$2/unit/month"), { value: 2, span: { unit: "month", count: 1 } });
  for (const text of ["2-3 weeks", "2M", "12 kg", "1/0", "1/2/3", "weeks"])
    assert.equal(read(text), "not-a-number", text);
});

const HEAD = ["SKU", "Daily demand", "Cost", "Holding rate % p.a.", "Lead time"];
reads(
  "a workbook is read as it is shown",
  workbook([
    {
      rows: [
        HEAD,
        [[42, "000-000"], 5, [2, '"$"0.00'], [0.365, "0%"], [2, '0 "weeks"']],
        [[7, "0000"], [0, '0;-0;"-"'], 2, 73, 3],
        [8, 5, 2, [36.5, '0.0"%"'], null],
      ],
    },
  ]),
  [
    { name: "000-042", unitCost: 2, holdingRate: 0.001, leadTime: 14 },
    { name: "0007", demand: 0, holdingRate: 0.002 },
    { holdingRate: 0.001 },
  ],
);
reads(
  "a merged cell covers its rows, and hidden rows are read",
  workbook([
    {
      rows: [
        ["Supplier", "SKU", "Demand", "Order cost"],
        ["North", "A", 5, 9],
        [null, "B", 6, null],
      ],
      merges: ["A2:A3", "D2:D3"],
      hidden: [3],
    },
  ]),
  [{ name: "A" }, { orderCost: 9, labels: { Supplier: "North" } }],
  { says: /warning: Row 3 .* is hidden/ },
);
reads(
  "a header merged over its units is one header",
  workbook([
    {
      rows: [
        ["SKU", "Demand", "Lead time"],
        [null, "per week", "days"],
        ["A", 5, 14],
      ],
      merges: ["A1:A2"],
    },
  ]),
  { name: "A", leadTime: 2 },
);

test("a file's likely use is told from its headers", () => {
  const use = (...files) => {
    const { list, sales, models } = survey(files.map(open), engine.describe());
    return list === undefined ? "fit" : `${models[0]} ${list} ${sales}`;
  };
  const log = "Date,SKU,Qty,Price\n2025-03-03,A,1,2\n2025-03-04,A,2,2";
  assert.equal(
    use("SKU,Cost,Price,Weekly sales,Lead time (days),Last order date\nA,1,2,3,4,2025-01-01"),
    "eoq 0 undefined",
  );
  assert.equal(use("SKU,Weekly sales\nA,3\nB,4"), "eoq 0 undefined");
  assert.equal(use("SKU,Jan,Feb,Mar,Unit cost,Retail price\nA,1,2,3,4,5"), "newsvendor 0 undefined");
  assert.equal(use(log, "SKU,Cost,Price\nA,1,2"), "newsvendor 1 0");
  for (const file of [
    log,
    "SKU,Jan,Feb,Mar\nA,1,2,3",
    "price,quantity\n1,9\n2,5",
    "week,sales\n1,4\n2,5",
    "tea,buns\n1,2\n3,4",
  ])
    assert.equal(use(file), "fit", file);
});
