// Bytes to cells and back: workbooks, web pages, CSV and dates, in the forms that other programs write them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { strFromU8, strToU8, unzipSync, Zip, ZipPassThrough, zipSync } from "fflate";
import { tableText } from "../../wasm/src/cli/output.ts";
import { ordersSheet, resultSheet, resultTables, writeSheets } from "../../wasm/src/exports/index.ts";
import { readStamp, readStamps } from "../../wasm/src/tables/cells/dates.ts";
import { isRoundedCode, readNumber } from "../../wasm/src/tables/cells/numbers.ts";
import { splitPasted } from "../../wasm/src/tables/files/delimited.ts";
import { isUncalculated } from "../../wasm/src/tables/files/formulas.ts";
import { rowsIn } from "../../wasm/src/tables/files/grid.ts";
import { openFile } from "../../wasm/src/tables/files/open.ts";
import { textOf } from "../../wasm/src/tables/files/sheet.ts";
import { engine, modelNamed } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";
import { workbook } from "../support/tables.mjs";

const opened = (file, options) => openFile(typeof file === "string" ? Buffer.from(file) : file, "file", options);
const cellsIn = (file) => rowsIn(opened(file).grids[0]);
const textsIn = (file) => cellsIn(file).map((row) => row.map(textOf).join("|"));
const bookOf = (...rows) => workbook([{ rows }]);
const dayOf = (iso) => Date.parse(iso) / 86_400_000;

/** The workbook with each replacement made in all of its XML. */
function edited(book, ...replacements) {
  const change = (bytes) => replacements.reduce((xml, [from, to]) => xml.replaceAll(from, to), strFromU8(bytes));
  return zipSync(
    Object.fromEntries(Object.entries(unzipSync(book)).map(([name, xml]) => [name, strToU8(change(xml))])),
  );
}

/** Uncompressed, and with each size after its data, as a streaming writer leaves it. */
function streamed(parts) {
  const chunks = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const [name, bytes] of Object.entries(parts)) {
    const entry = new ZipPassThrough(name);
    zip.add(entry);
    entry.push(bytes, true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

test("a picture or an embedded workbook lends a workbook no figures", () => {
  const [own, other] = [bookOf(["A", 900]), bookOf(["A", 111])].map((book) => unzipSync(book));
  const picture = Uint8Array.of(0x89, 0x50, 0x4b, 3, 4, 20, 0, 0, 0, 8, 0, ...Array(40).fill(7));
  const file = streamed({ "xl/media/image1.png": picture, ...own, "xl/embeddings/book.xlsx": streamed(other) });
  assert.deepEqual(cellsIn(file), [["A", 900]]);
  assert.throws(() => opened(file.subarray(0, file.length - 30)), /damaged/);
});

test("a workbook with one byte changed is read as it was, or refused", () => {
  const file = streamed(unzipSync(bookOf(["A", 900])));
  const figure = Buffer.from(file).fill("8", file.indexOf("900"), file.indexOf("900") + 1);
  assert.throws(() => opened(figure), /damaged/);
  for (let at = 4; at < file.length; at++) {
    const changed = Buffer.from(file).fill(file[at] ^ 1, at, at + 1);
    let cells;
    try {
      cells = cellsIn(changed);
    } catch (error) {
      assert.match(error.message, /damaged|workbook|password/);
    }
    if (cells) assert.deepEqual(cells, [["A", 900]], `byte ${at}`);
  }
});

test("an archive that is no workbook is named for what it is", () => {
  assert.throws(() => opened(zipSync({ "sales.csv": strToU8("a,b") })), /Unpack it/);
  assert.throws(() => opened(zipSync({ "content.xml": strToU8("<a/>") })), /OpenDocument/);
});

test("formulas that were never calculated are marked, and a calculated zero is not", () => {
  const formulas = (rows, full) =>
    edited(bookOf(...rows), ["<v>", "<f>1-1</f><v>"], ["</sheets>", `</sheets><calcPr fullCalcOnLoad="${full}"/>`]);
  const stale = formulas([["A", 0]], 1);
  assert.ok(isUncalculated(cellsIn(stale)[0][1]));
  assert.match(opened(stale).notes[0].text, /formula in B1 .* never calculated/);
  assert.ok(isUncalculated(cellsIn(edited(formulas([["A", 0]], 0), ["<v>0</v>", ""]))[0][1]));
  assert.deepEqual(textsIn(formulas([["A", 0]], 0)), ["A|0"]);
  assert.deepEqual(textsIn(formulas([[5], [0]], 1)), ["5", "0"]);
});

test("a number's format changes how it shows, and never its value", () => {
  for (const format of ["#,##0;-#,##0;;@", "#", ";;;", '_(* #,##0_);_(* (#,##0);_(* "-"_)', "0%;;", "#,", "#,##0,"]) {
    for (const value of [0, 16_000]) {
      const [[cell]] = cellsIn(bookOf([[value, format]]));
      assert.equal(readNumber(cell), value, format);
      assert.match(textOf(cell), /\d/, format);
    }
  }
  const scales = ["#,##0,", '0.0,,"M"', "#,##0"].map((format) => cellsIn(bookOf([[16_000, format]]))[0][0].scale);
  assert.deepEqual(scales, [1000, 1e6, undefined]);
  const codes = (...values) => textsIn(bookOf(...values.map((value) => [[value, "0.00"]])));
  assert.deepEqual(codes(1.1, 1.11, 2, 1.105), ["1.10", "1.11", "2.00", "1.105"]);
  assert.deepEqual(codes(1001, 1002), ["1001", "1002"]);
  for (const id of [14, 34, 35, 57])
    assert.deepEqual(textsIn(edited(bookOf([[45_734, "0"]]), ['<xf numFmtId="164"', `<xf numFmtId="${id}"`])), [
      "2025-03-18",
    ]);
});

test("character references give whole characters", () => {
  const file = edited(bookOf(["NAME"]), ["NAME", "&#134071;&#x1F375; &amp;lt; &#xD83C;&#xDF75;"]);
  assert.deepEqual(cellsIn(file), [["𠮷🍵 &lt; 🍵"]]);
});

test("a web page's table is read, however loosely it is written", () => {
  const page = `<HTML><style>td > b {}</style><body><!-- <tr><td>no --><table>
    <tr><th colspan=2>Stock<th title="a > b">On<br>hand
    <tr><td rowspan="2">Caf&eacute;&nbsp;&amp; <b>tea</b></td><td>A</td><td x:num="1200.5">1,201</td></tr>
    <tr><td>B < C<td>&nbsp;</table>`;
  assert.deepEqual(textsIn(page), ["Stock||On hand", "Café\u00a0& tea|A|1,201", "Café\u00a0& tea|B < C"]);
  assert.equal(readNumber(cellsIn(page)[1][2]), 1200.5);
  const declared = Buffer.from('<meta charset="windows-1250"><table><tr><td>\xb3\xf3d\x9f', "latin1");
  assert.deepEqual(cellsIn(declared), [["łódź"]]);
  const archive =
    "MIME-Version: 1.0\nContent-Transfer-Encoding: quoted-printable\n\n<html><table><tr><td a=3D1>Caf=C3=\n=A9<td>4</table>";
  assert.deepEqual(cellsIn(archive), [["Café", "4"]]);
  assert.throws(() => opened("<html><body>Please sign in"), /no table/);
});

test("the XML spreadsheet of Excel 2003 is read", () => {
  const cell = (type, text, more = "") => `<Cell ${more}><Data ss:Type="${type}">${text}</Data></Cell>`;
  const file = `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">
    <Styles><Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style></Styles><Worksheet ss:Name="Stock"><Table>
    <Row>${cell("String", "A")}${cell("Number", "0.25", 'ss:Index="3" ss:StyleID="p"')}</Row>
    <Row ss:Index="3">${cell("DateTime", "2025-03-18T00:00:00.000", 'ss:MergeAcross="1"')}${cell("Number", "1.234")}</Row>
    </Table></Worksheet></Workbook>`;
  assert.deepEqual(textsIn(file), ["A||25.00%", "", "2025-03-18||1.234"]);
  assert.throws(() => opened(file.slice(0, -40)), /damaged/);
});

test("any text comes back from an export as it went in", () => {
  const texts = [
    "constructor",
    "__proto__",
    "a\u2028b",
    "a\u0085b",
    "a\nb",
    '"a" <b> & c',
    "_x0041_",
    "a\u001bb",
    "𠮷",
  ];
  const rows = [["Name", "Order"], ...texts.map((text) => [text, "x"])];
  for (const format of ["csv", "tsv", "xlsx"])
    assert.deepEqual(cellsIn(writeSheets([{ name: "Plan", rows }], format)), rows);
  const names = ["A/B", "a b", "x".repeat(40), ""].map((name) => ({ name, rows }));
  assert.deepEqual(
    opened(writeSheets(names, "xlsx")).grids.map(({ name }) => name),
    ["A B", "a b 2", "x".repeat(31), "Sheet"],
  );
  assert.throws(() => writeSheets([{ name: "Wide", rows: [Array(16_385).fill(1)] }], "xlsx"), /as CSV/);
});

test("exports hold the values that an item takes from its groups", () => {
  const item = (name, Supplier) => ({ name, demand: [10, 0, 20], labels: { Supplier } });
  const group = (leadTime) => ({ label: "Supplier", value: "Far", defaults: { leadTime } });
  const [model, defaults] = [modelNamed("periods"), { orderCost: 1, holdingCost: 5, leadTime: 0, onHand: 10 }];
  const items = [item("A", "Far"), item("B", "Near")];
  const scenario = {
    version: 1,
    model: "periods",
    periodNames: ["Jan", "Feb", "Mar"],
    defaults,
    groups: [group(1), group(2)],
    items,
  };
  const result = engine.solve(scenario);
  const [, , , { rows }, mrp] = resultTables("periods").map((table) => resultSheet(table, model, scenario, result));
  assert.deepEqual(
    rows.map((row) => row[rows[0].indexOf("leadTime")]),
    ["leadTime", 2, 0],
  );
  assert.deepEqual(mrp.rows[6].slice(-4), ["Planned releases", 20, 0, 0]);
  assert.deepEqual(ordersSheet(result, model, scenario).rows.slice(1), [
    ["A", "Jan", "Mar", 20],
    ["B", "Mar", "Mar", 20],
  ]);
});

test("a long file is read whole, with each repeated cell held once", () => {
  const random = seeded(1);
  const word = () => Array.from({ length: random.whole(1, 6) }, () => random.pick([...'aé€𠮷,"\n'])).join("");
  const rows = Array.from({ length: 70_000 }, (_, row) => [`r${row}`, word(), "x"]);
  const text = rows.map(([a, b, c]) => `${a}, "${b.replaceAll('"', '""')}",${c}`).join("\r\n");
  for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff${text}`, "utf16le")]) {
    const shares = [];
    const { grids } = opened(bytes, { progress: (share) => shares.push(share) });
    assert.deepEqual(rowsIn(grids[0]), rows);
    assert.deepEqual(grids[0].columns[2].values, [null, "x"]);
    assert.ok(shares.length === 3 && shares[0] < shares[2] && shares[2] < 1);
  }
});

test("the time stamps of a long log keep their days", () => {
  const stamps = Array.from({ length: 100_000 }, (_, at) => new Date(Date.UTC(2025, 0, 1, 0, at)).toISOString());
  const [grid] = opened(stamps.map((stamp, at) => `${stamp},1.${at}.2 kg`).join("\n")).grids;
  assert.deepEqual(
    rowsIn(grid).map(([stamp, other]) => [stamp.slice(0, 10), other]),
    stamps.map((stamp, at) => [stamp.slice(0, 10), `1.${at}.2 kg`]),
  );
  assert.ok(grid.columns[0].values.length < 66_000);
});

test("a row's empty last cells are counted", () => {
  assert.deepEqual(opened("A,B,\n\n1,2\n3,,,").grids[0].widths, [3, 1, 2, 4]);
});

test("a paste keeps a quoted cell whole", () => {
  const pasted = (text) => splitPasted(text).map((row) => row.join("|"));
  assert.deepEqual(pasted('"Tea\r\ngreen"\t5\r\nMug\t7\r\n'), ["Tea\ngreen|5", "Mug|7"]);
  assert.deepEqual(pasted('"Best" tea\t5\n"a\nb"\t6\n12" pipe\t7\n"\t8'), [
    '"Best" tea|5',
    "a\nb|6",
    '12" pipe|7',
    '"|8',
  ]);
  assert.deepEqual(pasted("1\n\n3\n"), ["1", "", "3"]);
  assert.deepEqual(pasted("\n"), [""]);
});

test("dates are read with a week, an offset or an inflected month", () => {
  for (const text of [
    "2025-W12-2",
    "2025W122",
    "2025-W12-2T10:00",
    "2025-03-18+01:00",
    "2025-03-18-0500",
    "2025-03-18Z",
    "2025-03-18T23:30:00-05:00",
    "20250318T101500+0100",
    "2025/03/18 +01:00",
    "18 Mar 2025 CET",
    "mar. 18 mars 2025",
    "18 мар. 2025",
    "18 marca 2025",
    "18 marca 2025 r.",
    "18. března 2025",
    "18 марта 2025 г.",
    "18. maaliskuuta 2025",
    "Dienstag, 18. März 2025",
    "terça-feira, 18 de março de 2025",
  ])
    assert.equal(readStamp(text, "mdy")?.index, dayOf("2025-03-18"), text);
  assert.equal(readStamp("2025-W01-1", "dmy").index, dayOf("2024-12-30"));
  assert.equal(readStamp("1er aout 2025", "dmy").index, dayOf("2025-08-01"));
  for (const text of ["LED 2025", "Marca", "2025-W12-8"]) assert.equal(readStamp(text, "dmy"), undefined, text);
});

test("weeks are counted across the new year", () => {
  const steps = (texts, unit) => readStamps(texts, "dmy", unit).map(({ index }, _, [first]) => index - first.index);
  // 30 December 2024 is in week 53 and 1 January in week 0, by a calendar whose week 1 starts on 6 January.
  assert.deepEqual(steps(["202452", "202453", "202500", "202501"]), [0, 1, 1, 2]);
  assert.deepEqual(steps(["202500", "202501", "202502"], "week"), [0, 1, 2]);
  assert.deepEqual(steps(["202451", "202452", "202501"]), [0, 1, 2]);
  assert.deepEqual(
    ["2025-W53", "2026-W53", "2025-W52"].map((text) => Boolean(readStamp(text, "dmy").overflow)),
    [true, false, false],
  );
});

test("a code that a spreadsheet rounded is told from a code with an E in it", () => {
  assert.deepEqual(["5.01235E+12", "5,01235E+12", "5E+12", "5E12", "1E+3"].map(isRoundedCode), [
    true,
    true,
    true,
    false,
    false,
  ]);
});

test("the command's tables line up wide and combining characters", () => {
  const names = ["abcd", "緑茶", "cafe\u0301", "🍵🇯🇵", "ｱｲｳｴ", "녹차"];
  const lines = tableText({ rows: names.map((name) => [name, 1]) }).split("\n");
  assert.deepEqual(
    lines,
    names.map((name) => `${name}  1`),
  );
});
