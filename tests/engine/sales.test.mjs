// Sales in every layout, their dates, and joining them to a list.

import assert from "node:assert/strict";
import { test } from "node:test";
import { engine, near } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";
import { assertHolds, planFrom, salesIn, workbook } from "../support/tables.mjs";

function reads(what, file, expected, { says, ...choices } = {}) {
  test(what, () => {
    const { sales, said } = salesIn(file, choices);
    assert.deepEqual(sales, expected, `${JSON.stringify(sales)}\n${said}`);
    if (says) assert.match(said, says);
  });
}

// Each has the first, second and fourth period.
const SPELLINGS = {
  day: [
    ["2025-02-28", "2025-03-01", "2025-03-03"],
    ["2025-02-28T23:10:00Z", "2025-03-01T00:10:00+02:00", "2025-03-03 08:00"],
    ["28/02/2025", "1/3/2025", "03/03/2025"],
    ["2/28/25 9:15 AM", "3/1/25 12:00 PM", "3/3/25 5 pm"],
    ["01.03.2025", "02.03.2025", "04.03.2025"],
    ["28-Feb-25", "1-Mar-25", "3-Mar-25"],
    ["Friday, February 28th, 2025", "Sat 1 March 2025", "Mar 3, 2025"],
    ["28 févr. 2025", "1 mars 2025", "3. März 2025"],
    ["2025年2月28日", "2025年3月1日", "2025/3/3"],
    ["20250228", "20250301", "20250303"],
    ["45716", "45717.5", "45719"],
    ["28-Feb", "1-Mar", "3-Mar"],
    ["28FEB2025", "01MAR2025", "03MAR2025"],
  ],
  week: [
    ["2024-12-23", "2024-12-30", "2025-01-13"],
    ["2024-W52", "2025-W01", "2025-W03"],
    ["Week 9", "Week 10", "Week 12"],
    ["W9 2025", "wk 10 2025", "Week 12, 2025"],
    ["w/c 23/12/2024", "w/c 30/12/2024", "w/c 13/01/2025"],
    ["6-Jan", "13-Jan", "27-Jan"],
  ],
  month: [
    ["2024-11", "2024-12", "2025-02"],
    ["Nov-24", "Dec-24", "Feb-25"],
    ["Nov-99", "Dec-99", "Feb-00"],
    ["November 2024", "December 2024", "February 2025"],
    ["11/2024", "12/2024", "2/2025"],
    ["202411", "202412", "202502"],
    ["2024M11", "2024M12", "2025M02"],
    ["2024-11-30", "2024-12-31", "2025-02-28"],
    ["01/11/2024", "01/12/2024", "01/02/2025"],
    ["11/1/2024", "12/1/2024", "2/1/2025"],
    ["Feb", "March", "May"],
  ],
  quarter: [["Q4 2024", "Q1 2025", "2025-Q3"]],
  year: [["2021", "2022", "2024"]],
};

for (const [unit, spellings] of Object.entries(SPELLINGS)) {
  test(`${unit}s are put in order in any spelling and layout, and a gap keeps its place`, () => {
    for (const [first, second, fourth] of spellings) {
      const files = [
        `Item;Date;Qty\nA;${fourth};4\nA;${first};1\nA;${second};2`,
        `Period;A\n${fourth};4\n${second};2\n${first};1`,
        ...(unit === "year" || first === "45716" ? [] : [`SKU;${fourth};${second};${first}\nA;4;2;1`]),
      ];
      for (const file of files) {
        const { sales, history, said } = salesIn(file);
        assert.deepEqual(
          [sales, history?.unit],
          [{ A: [1, 2, null, 4] }, unit],
          `${file}\n${JSON.stringify(sales)} ${history?.unit}\n${said}`,
        );
      }
    }
  });
}

reads("a month and a year in two columns", "Month,Year,Item,Units\nFeb,2025,A,4\nDec,2024,A,2\nNov,2024,A,1", {
  A: [1, 2, null, 4],
});
reads("a year that is named once", "Year,Month,A\n2024,11,1\n,12,2\n2025,2,4", { A: [1, 2, null, 4] });
reads("a short year and month", "Item,Yr,Mo,Qty\nA,25,2,3\nA,24,12,1", { A: [1, null, 3] });
reads("a year and its periods", "Period,Year,A\n1,2025,3\n13,2024,2\n2,2024,1", { A: [1, 2, 3] });
reads("a year and a week", "sku,year,week,sales\nA,2025,1,2\nA,2024,52,1", { A: [1, 2] });
reads("a date in three columns", "Day,Month,Year,A\n1,3,2025,2\n28,2,2025,1", { A: [1, 2] });
reads(
  "a date beside its parts",
  "Date,Time,Week,Year,Item,Qty\n2025-03-04,09:00,10,2025,A,2\n2025-03-03,10:00,10,2025,A,1",
  { A: [1, 2] },
);
reads("months with no year run past December", "SKU,Nov,Dec,Jan,Total\nA,1,2,3,6\nTotal,1,2,3,6", { A: [1, 2, 3] });
reads("weekdays that come again are later days", "Day,A\nMon,1\nTue,2\nMon,3", { A: [1, 2, 3] });
reads("years stand over their months", ",2024,,2025\nSKU,Nov,Dec,Feb\nA,1,2,4", { A: [1, 2, null, 4] });
reads("units are told from revenue across", "Code,Jan units,Jan revenue,Feb units,Feb revenue,Cost\nA,1,10,2,20,4", {
  A: [1, 2],
});
reads("numbered periods across", "Row Labels,1,2,3,Grand Total\nA,5,,7,12\nB,1,2,3,6", {
  A: [5, null, 7],
  B: [1, 2, 3],
});
reads("named periods across", "Description,sku,sales_wk1,sales_wk2,On hand\nTea,A,1,2,40", { A: [1, 2] });
reads("a row for each year", "SKU,Year,Jan,Feb,Dec\nA,2025,2,3,\n,2024,,,1", {
  A: [...Array(11).fill(null), 1, 2, 3, ...Array(10).fill(null)],
});
reads("items that look like periods", "Week,M8,M10\n1,1,3\n2,2,4", { M8: [1, 2], M10: [3, 4] });
reads(
  "the user names the one column of sales",
  "Week,Tag,Gone\n1,2,3",
  { Gone: [3] },
  { sales: { columns: { Gone: "quantity" } } },
);
reads("years across", ",2022,2023,2024\nA,1,2,3", { A: [1, 2, 3] });
reads("item codes over a column of dates", "Date,1001,1002,1003\n2025-03-03,1,2,3", {
  1001: [1],
  1002: [2],
  1003: [3],
});
reads("a blank in a pivot table may be zero", "SKU,Jan,Feb,Mar\nA,1,,NA", { A: [1, 0, null] }, { missingAsZero: true });
reads("dates under no header", ",A,B\n2025-03-04,2,4\n2025-03-03,1,3", { A: [1, 2], B: [3, 4] });

test("dates that can be read in two ways are asked about", () => {
  const file = "date,A\n03/04/2025,1\n04/04/2025,2\n04/05/2025,3";
  assert.match(salesIn(file).said, /warning: The dates can be read in two ways.*--dates/);
  assert.equal(salesIn(file, { sales: { dates: "mdy" } }).sales.A.length, 33);
  assert.equal(salesIn(file, { sales: { dates: "dmy" } }).sales.A.length, 32);
  assert.doesNotMatch(salesIn(`${file}\n13/05/2025,4`).said, /two ways/);
  assert.match(
    salesIn("date,A\n2025-02-27,1\n2025-02-28,1\n2025-02-30,2").said,
    /error: Row 4, column A .* is not a date/,
  );
});

test("a log's columns are known by their words", () => {
  const headers = [
    "ProductCode,OrderDate,QtyOrdered",
    "item_no,txn_date,units_sold",
    "Lineitem sku,Created at,Lineitem quantity",
    "Material,Posting Date,Sales (units)",
    "Artikelnummer,Datum,Menge",
    "unique_id,ds,y",
    "Flavour,Day,Sold",
  ];
  const rows = "A,2025-03-03,1\nB,2025-03-03,5\nA,2025-03-04,2\nB,2025-03-04,6";
  for (const header of headers) assert.deepEqual(salesIn(`${header}\n${rows}`).sales, { A: [1, 2], B: [5, 6] }, header);
});

const day = (date) => `2025-03-${String(date).padStart(2, "0")}`;
const log = (header, ...lines) => [header, ...lines].join("\n").replace(/@(\d+)/g, (_, date) => day(date));
reads("a count is preferred to sales in money", log("Date,Product,Sales,Quantity", "@3,A,9.50,1", "@4,A,19,2"), {
  A: [1, 2],
});
reads("a line's own ID is no item", log("ID,Date,Product name,Qty", "1,@3,A,1", "2,@4,A,2"), { A: [1, 2] });
reads("an item's ID is preferred to its name", log("Name,ID,Date,Qty", "Tea,7,@3,1", "Tea,7,@4,2"), { 7: [1, 2] });
reads(
  "the user names the columns",
  log("When,What,In,Gone", "@3,A,9,1", "@4,A,9,2"),
  { A: [1, 2] },
  { sales: { columns: { What: "item", Gone: "quantity" } } },
);
reads(
  "returns are netted, down to zero",
  log("Item,Date,Qty", "A,@3,5", "A,@3,(2)", "A,@4,1", "A,@4,3-"),
  { A: [3, 0] },
  { says: /2 returns are netted[^]*warning: .*counts as zero: "A" in 2025-03-04/ },
);
reads(
  "returns in a column of their own",
  log("Item,Date,Sold,Returned", "A,@3,5,2", "A,@4,1,"),
  { A: [3, 1] },
  { says: /return/ },
);
reads("returns that are marked as such", log("Item,Date,Type,Qty", "A,@3,Sale,5", "A,@3,Return,2"), { A: [3] });
reads(
  "an item is filled down, past its subtotals",
  log(
    "Item,Date,Qty",
    "A,@3,1",
    ",@4,2",
    "A Total,,3",
    "B,@3,5",
    ",@4,6",
    ",Subtotal,11",
    "C,,",
    ",@3,7",
    ",@4,8",
    ",,15",
    "Grand Total,,29",
  ),
  { A: [1, 2], B: [5, 6], C: [7, 8] },
  { says: /Rows 4, 7, 11, 12 are taken for a total/ },
);
reads(
  "a date is filled down, past its totals",
  log("Date,Item,Qty", "@3,A,1", ",B,5", "@3,Total,6", "@4,A,2", ",B,6", ",Daily total,8"),
  { A: [1, 2], B: [5, 6] },
);
reads(
  "a subtotal with no word for it is not the last day's",
  log("Item,Date,Qty", "A,@3,1", "A,@4,2", "A,@5,4", "A,,7"),
  { A: [1, 2, 4] },
  { says: /warning: Row 5 .* no date/ },
);
reads("a line that happens to be a sum is a line", "Item,Qty\nA,1\n,2\n,3", { A: [1, 2, 3] });
reads("an item may end in Total", log("Item,Date,Qty", "Floss,@3,1", "Colgate Total,@3,2"), {
  Floss: [1],
  "Colgate Total": [2],
});
reads(
  "one line with no item is not given to its neighbour",
  log("Date,Item,Qty", "@3,A,1", "@3,B,5", "@4,A,2", "@4,,9", "@4,B,6"),
  { A: [1, 2], B: [5, 6] },
  { says: /warning: Row 5 .* a line with no item/ },
);
reads(
  "spaces that look alike make one item",
  log("Item,Date,Qty", "Green tea,@3,1", "Green\u00a0tea\u00a0,@4,2", "Green  tea,@5,3"),
  { "Green tea": [1, 2, 3] },
);
reads(
  "a header that comes again",
  log("Item,Date,Qty", "A,@3,1", "Item,Date,Qty", "A,@4,2"),
  { A: [1, 2] },
  { says: /warning: Row 3 .* the header repeated/ },
);
reads(
  "two columns of one name",
  "Week,A,A\n1,1,5\n2,2,6",
  { A: [1, 2], "A (2)": [5, 6] },
  { says: /warning: These headers are repeated/ },
);
reads(
  "months that come again across",
  "SKU,Nov,Dec,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov\nA,1,2,3,4,5,6,7,8,9,10,11,12,13",
  { A: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13] },
  { says: /warning: These headers are repeated/ },
);
reads(
  "absent dates are gaps, and zeros are suggested",
  log("Item,Date,Qty", "A,@3,1", "A,@6,2"),
  { A: [1, null, null, 2] },
  { says: /warning: .*--missing-as-zero/ },
);
reads(
  "absent weeks are filled at the log's own step",
  log("Item,Date,Qty", "A,@3,1", "A,@24,2", "B,@10,5"),
  { A: [1, 0, 0, 2], B: [0, 5, 0, 0] },
  { missingAsZero: true },
);
reads(
  "closed days stay gaps",
  log("date,weekday,is_closed,tea,buns", "@3,Mon,0,3,5", "@4,Tue,1,0,0", "@6,Thu,0,0,"),
  { tea: [3, null, 0, 0], buns: [5, null, 0, null] },
  { missingAsZero: true },
);
reads(
  "a workbook's dates may count from 1904",
  workbook(
    [
      {
        rows: [
          ["Date", "A"],
          [[44257, "d/m/yy"], 2],
          ["2025-03-02", 1],
        ],
      },
    ],
    { from1904: true },
  ),
  { A: [1, 2] },
);

test("a history with no rows says so, and a bad cell says where", () => {
  for (const file of ["Item,Date,Qty\n", "Date,Tea", "Item,Date,Qty\nTotal,,0"])
    assert.match(salesIn(file).said, /error: .*no rows/, file);
  assert.match(salesIn("day,tea\n1,3x3\n2,4").said, /error: Row 2, column B/);
});

const LIST = "SKU,Description,Cost,Price\nA,Tea,1,2\nB,Buns,1,2\nC,Jam,1,2";
const historiesOf = ({ items }) => items.map(({ demand }) => demand.values);
// From Wednesday 5 March to Tuesday 25 March.
const LOG = log("Date,SKU,Qty", "@5,A,100", "@10,A,1", "@16,A,2", "@17,B,5", "@23,B,6", "@25,A,100", "@25,X,1");

test("a log is joined by whole weeks, from each item's first sale", () => {
  const read = planFrom(LIST, { model: "newsvendor", log: LOG, period: "week" });
  assert.deepEqual(historiesOf(read), [[3, 0], [11], [0]]);
  assert.equal(read.scenario.units.time, "week");
  for (const pattern of [
    /week of 2025-03-03 is only partly/,
    /week of 2025-03-24 is only partly/,
    /not in the list.*"X"/,
    /not in the sales.*"C"/,
  ])
    assert.match(read.said, pattern);
  assert.match(planFrom(LIST, { model: "newsvendor", log: LOG, period: "month" }).said, /error: .*no whole month/);
});

test("eoq takes the mean, and the list is converted to the log's period", () => {
  const sales = "Date,SKU,Qty\n2025-01-01,A,30\n2025-01-31,A,30\n2025-03-31,A,30\n2025-04-02,A,99";
  const list = "SKU,Annual demand,Order cost,Annual holding cost,Lead time (days)\nA,5,10,6,73";
  assertHolds(planFrom(list, { log: sales, period: "month" }).items[0], {
    demand: 30,
    holdingCost: 0.5,
    leadTime: 2.4,
    labels: { "Annual demand": "5" },
  });
});

test("files are joined by the columns that agree, and across lost zeros", () => {
  const join = (list, ...lines) => planFrom(list, { model: "newsvendor", log: log("Date,Item,Qty", ...lines) });
  assert.deepEqual(historiesOf(join(LIST, "@3,Tea,1", "@3,Buns,2", "@3,Jam,3")), [[1], [2], [3]]);
  assert.deepEqual(historiesOf(join("SKU,Cost,Price\n0042,1,2", "@3,42,7")), [[7]]);
  assert.match(
    join(LIST, "@3,A,1", "@3,b,2").said,
    /warning: .*differ only in upper and lower case.*"B" and "b".*--merge codes/,
  );
  assert.match(join(LIST, "@3,Z,1").said, /error: No item of the list is in the sales/);
});

test("a table's own sales, or a log alone, need no second file", () => {
  const own = "SKU,Jan,Feb,Mar,Average,Cost,Price,On hand\nA,10,,20,15,1,2,7";
  assertHolds(planFrom(own, { model: "newsvendor" }).items[0], {
    demand: { kind: "history", values: [10, 20] },
    labels: { Average: "15", "On hand": "7" },
  });
  const settings = { "defaults.orderCost": "5", "defaults.holdingCost": "12/year" };
  const { items, scenario } = planFrom(own, { settings });
  assert.deepEqual([items[0].demand, scenario.defaults.holdingCost], [15, 1]);
  assert.equal(planFrom(LOG, { settings, period: "week" }).items[0].demand, 1.5);
});

test("the top fit keeps the history's mean", () => {
  const random = seeded(5);
  const makers = [
    () => Number(random.between(0, 1) < 0.08),
    () => (random.between(0, 1) < 0.8 ? 0 : random.whole(1, 40)),
    () => Math.max(0, Math.round(20 + 25 * random.normal())),
    () => Math.round(Math.exp(3 + random.normal())),
    () => random.between(0, 1) ** 0.5,
  ];
  for (const make of makers) {
    for (const length of [6, 24, 300]) {
      const values = [0.5, ...Array.from({ length }, make)].map((value) =>
        make === makers[4] ? value : Math.ceil(value),
      );
      const mean = values.reduce((sum, value) => sum + value) / values.length;
      const { demand } = engine.fit({ kind: "history", values }).data.fits[0];
      // What an order of nothing falls short by is all of demand.
      const item = { unitCost: 1, price: 2, demand };
      const { items } = engine.evaluate(
        { version: 1, model: "newsvendor", items: [item] },
        { items: [{ quantity: 0 }] },
      );
      near(items[0].expectedShortage, mean, 2e-3, demand.kind);
      if ("mean" in demand) near(demand.mean, mean);
    }
  }
});
