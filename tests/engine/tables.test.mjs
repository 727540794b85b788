import assert from "node:assert/strict";
import { test } from "node:test";
import { strToU8, unzipSync, zipSync } from "fflate";
import { itemsSheet, planSheet, readNumber, rowsIn, templateSheet, writeSheets } from "../../wasm/src/tables/index.ts";
import { cases, engine, modelNamed, scenarioOf } from "../support/engine.mjs";
import { open, planFrom } from "../support/tables.mjs";

const HEADER = "name,demand,orderCost,unitCost,holdingRate";
const CLEAN = `${HEADER}\nCafé €,1800,90,12.5,0.22\nTea,950,140,1048,0.18\n`;
const ITEMS = [
  { name: "Café €", demand: 1800, orderCost: 90, unitCost: 12.5, holdingRate: 0.22 },
  { name: "Tea", demand: 950, orderCost: 140, unitCost: 1048, holdingRate: 0.18 },
];

/** A table of items cannot give the cost of a shared delivery. */
const choicesFor = ({ name }) => ({ model: name, settings: name === "joint" ? { jointOrderCost: "30" } : {} });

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
  test(`a table with ${form} reads as the clean one`, () => assert.deepEqual(planFrom(file).items, ITEMS));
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

test("a column of only 1,234 is asked about, and the option settles it", () => {
  const file = "demand;orderCost;holdingCost\n1,234;90;2\n2,500;40;3";
  assert.match(planFrom(file).said, /error: Row 2, column A .*--decimal/);
  assert.equal(planFrom(file, { list: { decimal: "," } }).items[0].demand, 1.234);
  assert.equal(planFrom(file, { list: { decimal: "." } }).items[0].demand, 1234);
});

test("a bad cell is reported with its row and column", () => {
  const { scenario, said } = planFrom("demand,orderCost,holdingCost,space\n100,9,2,1\n\n100,9,2,ask");
  assert.equal(scenario, undefined);
  assert.equal(said, 'error: Row 4, column D ("space"): "ask" is not a number.');
  assert.match(planFrom(CLEAN.replace("1800", "1,800")).said, /error: Row 2 has more cells than the header/);
});

test("a quoted cell may span the chunks that a long file is read in", () => {
  const rows = rowsIn(open(`a,b\n${'"one, ""two""\nthree",4\n'.repeat(150_000)}`).grids[0]);
  assert.equal(rows.filter(([text, number]) => text === 'one, "two"\nthree' && number === "4").length, 150_000);
  assert.throws(() => open(`a,b\n${"one,2\n".repeat(300_000)}"three,4\n`), /Row 300002 has a quotation mark/);
});

test("the user's matching wins, and price breaks may have columns of their own", () => {
  const file = "demand,Plan,orderCost,holdingCost,cost,Break 1 qty,Break 1 price\n1,500,9,2,10,300,9.5";
  assert.deepEqual(planFrom(file, { list: { columns: { Plan: "demand", demand: "" } } }).items, [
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
      // A target for all the items together is no part of their table.
      const settings = scenario.minOverallFillRate && { minOverallFillRate: String(scenario.minOverallFillRate) };
      const file = await writeSheets([itemsSheet(model, scenario)], format);
      const read = planFrom(file, { ...choicesFor(model), ...(settings && { settings }) });
      if (!scenario.defaults) assert.deepEqual(read.items ?? read.scenario, scenario.items ?? scenario, read.said);
    }
  });

  test(`a cell too long for Excel runs on in further columns of ${format}, and is read whole`, async () => {
    const values = Array.from({ length: 20_000 }, (_, at) => at);
    const labels = { Price: "-😀 ".repeat(20_000).trim(), "Bin no.": "=1+1" };
    const items = [{ name: "Tea", unitCost: 1, price: 2, demand: { kind: "history", values }, labels }];
    const file = await writeSheets([itemsSheet(modelNamed("newsvendor"), { items })], format);
    const text = Buffer.concat(format === "xlsx" ? Object.values(unzipSync(file)) : [file]).toString();
    assert.ok(text.split(/[,\t<>]/).every(({ length }) => length <= 32_767));
    assert.deepEqual(planFrom(file, { model: "newsvendor" }).items, items);
  });
}

test("exported items hold the defaults that apply to them", () => {
  const items = [{ demand: 5 }, { demand: 6, orderCost: 1, unitCost: 4, holdingRate: 0.2 }];
  assert.deepEqual(itemsSheet(modelNamed("eoq"), { defaults: { orderCost: 9, holdingCost: 2 }, items }).rows, [
    ["demand", "orderCost", "unitCost", "holdingCost", "holdingRate"],
    [5, 9, null, 2, null],
    [6, 1, 4, null, 0.2],
  ]);
});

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
    const { scenario, said } = planFrom(await writeSheets([templateSheet(model)], "csv"), choicesFor(model));
    assert.equal(engine.solve(scenario).status, "optimal", said);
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
    assert.match(planFrom(file).said, /Row 2, column D .* is not a number/);
  }
});

test("files that are too large, inflate too far or nest too deep are refused", async () => {
  const inflating = await workbookWith((xml) => xml + " ".repeat(100_000_001));
  const wide = await workbookWith((xml) =>
    xml.replace("</sheetData>", `${'<row><c r="XFD1"><v>1</v></c></row>'.repeat(3300)}$&`),
  );
  assert.throws(() => open(new Uint8Array(100_000_001)), /100 MB/);
  assert.throws(() => open(inflating), /100 MB/);
  assert.throws(() => open(wide), /50,000,000 cells/);
  assert.throws(() => open('{"a":'.repeat(100_000)), /nested more than 32/);
});

test("a hand-edited scenario may have comments, and its faults have a line and column", () => {
  assert.deepEqual(open('\ufeff// mine\r\n{\u00a0"version": 1, /* why */ }').scenario, { version: 1 });
  assert.throws(() => open('{\n  "version": 1\n  "model": "eoq"\n}'), /Line 3, column 3.*comma is missing/);
  assert.throws(() => open('{"a": 1,\n "a": 2}'), /Line 2, column 2.*given twice/);
});
