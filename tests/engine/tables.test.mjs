import assert from "node:assert/strict";
import { test } from "node:test";
import { strToU8, unzipSync, zipSync } from "fflate";
import { itemsSheet, planSheet, templateSheet, writeSheets } from "../../wasm/src/tables/export.ts";
import { readNumber } from "../../wasm/src/tables/numbers.ts";
import { openFile } from "../../wasm/src/tables/open.ts";
import { readItems, scenarioFrom } from "../../wasm/src/tables/read-items.ts";
import { readSales } from "../../wasm/src/tables/read-sales.ts";
import { cases, codesOf, engine, modelNamed, scenarioOf } from "../support/engine.mjs";

const open = (file) => openFile(typeof file === "string" ? Buffer.from(file) : file, "file");
const itemsIn = async (file, options, model = "eoq") =>
  readItems((await open(file)).sheets[0], modelNamed(model), options);
const salesIn = async (file, options) => readSales((await open(file)).sheets[0], options);

const HEADER = "name,demand,orderCost,unitCost,holdingRate";
const CLEAN = `${HEADER}\nCafé €,1800,90,12.5,0.22\nTea,950,140,1048,0.18\n`;
const ITEMS = [
  { name: "Café €", demand: 1800, orderCost: 90, unitCost: 12.5, holdingRate: 0.22 },
  { name: "Tea", demand: 950, orderCost: 140, unitCost: 1048, holdingRate: 0.18 },
];

const SAVED_FORMS = {
  "a byte-order mark": `\ufeff${CLEAN}`,
  "UTF-16": Buffer.from(`\ufeff${CLEAN}`, "utf16le"),
  "big-endian UTF-16 with no mark": Buffer.from(CLEAN, "utf16le").swap16(),
  "Windows-1252": Buffer.from(CLEAN.replace("€", "\x80"), "latin1"),
  "mixed line ends": CLEAN.replace("\n", "\r").replace("\n", "\r\n"),
  tabs: CLEAN.replaceAll(",", "\t"),
  "semicolons and decimal commas": CLEAN.replaceAll(",", ";").replaceAll(".", ",").replace("1800", "1.800"),
  "a sep= line": `sep=^\n${CLEAN.replaceAll(",", "^")}`,
  "separators, currency signs and percentages": `${HEADER}\nCafé €,"1,800",$90,12.50 €,22%\nTea, 950 ,USD 140,"$1 048.00",18 %`,
  "full-width digits": CLEAN.replace("1800", "１８００").replace("12.5", "１２．５"),
  "synonyms in any order":
    "Setup Cost,SKU,ANNUAL_DEMAND,Carrying rate (%),Unit price [EUR]\n90,Café €,1800,22,12.5\n140,Tea,950,18,1048",
  "title, unit, empty and total rows": `Stock list, spring\n\n${CLEAN.replace("\n", "\n,units/year,$,$,per year\n,,,,\n")}\nTotal,2750,,,\nMade up`,
};

for (const [form, file] of Object.entries(SAVED_FORMS)) {
  test(`a table with ${form} reads as the clean one`, async () =>
    assert.deepEqual((await itemsIn(file)).records, ITEMS));
}

test("numbers are read as people write them, or not at all", () => {
  const read = {
    "(1,234.5)": -1234.5,
    "1'234'567": 1234567,
    "1.234,5": 1234.5,
    "0,125": 0.125,
    "−3": -3,
    "1,5E+03": 1500,
    "12,34,567": 1234567,
    "7%": 0.07,
  };
  for (const [text, value] of Object.entries(read)) assert.equal(readNumber(text), value, text);
  for (const text of ["", "-", "12 kg", "1,2,3", "1 2", "0x10", "10²", "1/2", "2024-01-05", "1e999", "--1"])
    assert.equal(readNumber(text), "not-a-number", text);
});

test("a column of only 1,234 is asked about, and the option settles it", async () => {
  const file = "demand;orderCost;holdingCost\n1,234;90;2\n2,500;40;3";
  assert.match((await itemsIn(file)).messages[0].text, /Row 2, column A .*--decimal/);
  assert.equal((await itemsIn(file, { decimal: "," })).records[0].demand, 1.234);
  assert.equal((await itemsIn(file, { decimal: "." })).records[0].demand, 1234);
});

test("a bad cell is reported with its row and column, and unused columns are listed", async () => {
  const { records, messages } = await itemsIn(
    "demand,orderCost,holdingCost,space,colour\n100,9,2,1,red\n\n100,9,2,n/a,blue",
  );
  assert.deepEqual(records, []);
  assert.deepEqual(
    messages.map(({ text }) => text),
    ['Not used: the column "colour".', 'Row 4, column D ("space"): "n/a" is not a number.'],
  );
  assert.ok(codesOf(await itemsIn(CLEAN.replace("1800", "1,800"))).includes("extra-cells"));
});

test("the user's matching wins, and price breaks may have columns of their own", async () => {
  const file = "demand,Forecast,orderCost,holdingCost,cost,Break 1 qty,Break 1 price\n1,500,9,2,10,300,9.5";
  const { records } = await itemsIn(file, { matches: { Forecast: "demand" } });
  assert.deepEqual(records, [
    { demand: 500, orderCost: 9, holdingCost: 2, unitCost: 10, priceBreaks: [{ from: 300, unitCost: 9.5 }] },
  ]);
});

for (const format of ["csv", "tsv", "xlsx"]) {
  test(`items exported as ${format} import again unchanged`, async () => {
    const names = [
      "=1+1",
      "'=1+1",
      "-5",
      '<img src=x onerror="x">',
      'a,b;"c"\nd',
      "007",
      "\u001b[31m_x0041_",
      "#1",
      "Total",
    ];
    const named = {
      ...scenarioOf("taha-storage"),
      items: names.map((name, at) => ({ name, demand: 1.234 + at, orderCost: 1e-8, holdingCost: 1e21 * (at + 1) })),
    };
    for (const scenario of [named, ...cases.filter(({ expect }) => !expect.status).map((one) => one.scenario)]) {
      const model = modelNamed(scenario.model);
      const { records, messages } = await itemsIn(
        await writeSheets([itemsSheet(model, scenario)], format),
        {},
        model.name,
      );
      assert.deepEqual(
        scenarioFrom(model, { records }, scenario.items && scenario),
        scenario,
        JSON.stringify(messages),
      );
    }
  });
}

test("a name that looks like a formula is exported as text", async () => {
  const scenario = scenarioOf("taha-reorder-point");
  scenario.items[0].name = "=1+1";
  const sheet = planSheet(engine.solve(scenario));
  assert.match(Buffer.from(await writeSheets([sheet], "csv")).toString(), /\n'=1\+1,1000,/);
  assert.doesNotMatch(
    Buffer.from(unzipSync(await writeSheets([sheet], "xlsx"))["xl/worksheets/sheet1.xml"]).toString(),
    /<f>/,
  );
});

test("each model's template solves", async () => {
  for (const model of engine.describe()) {
    const read = await itemsIn(await writeSheets([templateSheet(model)], "csv"), {}, model.name);
    assert.equal(engine.solve(scenarioFrom(model, read)).status, "optimal", model.name);
  }
});

async function workbookWith(change) {
  const files = unzipSync(await writeSheets([itemsSheet(modelNamed("eoq"), scenarioOf("taha-storage"))], "xlsx"));
  const path = "xl/worksheets/sheet1.xml";
  return zipSync({ ...files, [path]: strToU8(change(Buffer.from(files[path]).toString())) }, { level: 1 });
}

test("an error or an uncalculated formula in a workbook is not taken for an empty cell", async () => {
  for (const cell of ['<c r="D2" t="e"><f>1/0</f><v>#DIV/0!</v></c>', '<c r="D2"><f>1+1</f><v/></c>']) {
    const file = await workbookWith((xml) => xml.replace(/<c r="D2".*?<\/c>/, cell));
    assert.match((await itemsIn(file)).messages[0].text, /Row 2, column D .* is not a number/);
  }
});

test("files that are too large, inflate too far or nest too deep are refused", async () => {
  await assert.rejects(open(new Uint8Array(100_000_001)), /100 MB/);
  await assert.rejects(open(await workbookWith((xml) => xml + " ".repeat(100_000_001))), /100 MB/);
  await assert.rejects(open(await workbookWith((xml) => xml.replace('r="D2"', 'r="XFD1048576"'))), /20,000,000 cells/);
  await assert.rejects(open('{"a":'.repeat(100_000)), /nested more than 32/);
});

test("a hand-edited scenario may have comments, and its faults have a line and column", async () => {
  assert.deepEqual((await open('\ufeff// mine\r\n{\u00a0"version": 1, /* why */ }')).scenario, { version: 1 });
  await assert.rejects(open('{\n  "version": 1\n  "model": "eoq"\n}'), /Line 3, column 3.*comma is missing/);
  await assert.rejects(open('{"a": 1,\n "a": 2}'), /Line 2, column 2.*given twice/);
});

test("sales read the same in columns and in rows, with gaps and closed days", async () => {
  const series = [
    { name: "tea", quantities: [3, null, 0] },
    { name: "buns", quantities: [5, null, null] },
  ];
  const columns = "date,weekday,is_closed,tea,buns\n2026-01-01,Thu,0,3,5\n2026-01-02,Fri,1,0,0\n2026-01-03,Sat,0,0,";
  const rows =
    "Item,Date,Qty\ntea,2026-01-03,0\ntea,2026-01-01,1\nbuns,2026-01-01,5\ntea,2026-01-01,2\ntea,2026-01-02,closed";
  assert.deepEqual((await salesIn(columns)).series, series);
  assert.deepEqual((await salesIn(rows)).series, series);
  assert.deepEqual((await salesIn(rows, { missingIsZero: true })).series[1].quantities, [5, 0, 0]);
  assert.match((await salesIn(columns.replace(",3,", ",3x,"))).messages.at(-1).text, /Row 2, column D/);
});
