import assert from "node:assert/strict";
import { strToU8, zipSync } from "fflate";
import { rowsOf } from "../../wasm/src/columns.ts";
import { messagesOf, openFile, readHistory, readScenario, valuesOf } from "../../wasm/src/tables/index.ts";
import { modelNamed } from "./engine.mjs";

export const open = (file) => openFile(typeof file === "string" ? Buffer.from(file) : file, "file");

/** The choices of a buyer who orders once a week. */
export const BUYER = {
  model: "reorder",
  today: "2026-03-02",
  settings: { "defaults.minFillRate": "95%", "defaults.reviewPeriod": "1 week" },
};

const saidIn = (read) =>
  messagesOf(read)
    .map(({ level, text }) => `${level}: ${text}`)
    .join("\n");

/** The scenario with its items as rows, and all that the command would say of it. */
export function planFrom(list, { model = "eoq", log, orders, earlier, ...choices } = {}) {
  const sources = [
    ...[list].flat().map((file) => ({ file: open(file), side: log && !Array.isArray(list) ? "list" : undefined })),
    ...[log ?? []].flat().map((file) => ({ file: open(file), side: "sales" })),
    ...[orders ?? []].flat().map((file) => ({ file: open(file), side: "orders" })),
  ];
  const read = readScenario(sources, modelNamed(model), choices, earlier);
  const items = read.scenario?.items && rowsOf(read.scenario.items);
  return { ...read, items, scenario: items ? { ...read.scenario, items } : read.scenario, said: saidIn(read) };
}

/** Each item's sales by period. */
export function salesIn(file, choices) {
  const read = readHistory(open(file), choices);
  const entries = read.history?.series.map((series) => [series.name, valuesOf(read.history, series)]);
  return { ...read, sales: entries && Object.fromEntries(entries), said: saidIn(read) };
}

/** Checks the fields that are named, numbers to nine digits. */
export function assertHolds(actual, expected, said = "") {
  const round = (value) => (typeof value === "number" ? Number(value.toPrecision(9)) : value);
  const part = (from) => Object.fromEntries(Object.keys(expected).map((key) => [key, round(from?.[key])]));
  assert.deepEqual(part(actual), part(expected), `${JSON.stringify(actual)}\n${said}`);
}

export function assertItem(list, expected, choices) {
  const read = planFrom(list, choices);
  assertHolds(read.items?.[0], expected, read.said);
  return read;
}

export function assertSales(file, expected, says = /./) {
  const { sales, said } = salesIn(file);
  assert.deepEqual(sales, expected, said);
  assert.match(said, says);
}

/** A workbook as a spreadsheet saves it. A cell is a text, a number, or `[number, format]`. */
export function workbook(sheets, { from1904 = false } = {}) {
  const formats = [];
  const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");
  const cellXml = (cell, at) => {
    if (cell === null) return `<c r="${at}" s="0"/>`;
    if (typeof cell === "string") return `<c r="${at}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
    const [value, format] = [cell].flat();
    return `<c r="${at}" s="${format ? formats.push(format) : 0}"><v>${value}</v></c>`;
  };
  const sheetXml = ({ rows, hidden = [], merges = [] }) => {
    const body = rows.map((cells, index) => {
      const inner = cells.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (index + 1)));
      return `<row r="${index + 1}" hidden="${Number(hidden.includes(index + 1))}">${inner.join("")}</row>`;
    });
    const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join("");
    return `<worksheet><sheetData>${body.join("")}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`;
  };
  const each = (list, xml) => list.map(xml).join("");
  const parts = Object.fromEntries(sheets.map((sheet, at) => [`xl/worksheets/sheet${at}.xml`, sheetXml(sheet)]));
  const listed = each(
    sheets,
    ({ name, state = "visible" }, at) => `<sheet name="${name ?? at}" state="${state}" r:id="r${at}"/>`,
  );
  const links = each(
    sheets,
    (_, at) => `<Relationship Id="r${at}" Type="x/worksheet" Target="/xl/worksheets/sheet${at}.xml"/>`,
  );
  const codes = each(formats, (code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${escaped(code)}"/>`);
  const styles = each(formats, (_, at) => `<xf numFmtId="${164 + at}"/>`);
  parts["xl/workbook.xml"] = `<workbook><workbookPr date1904="${from1904}"/><sheets>${listed}</sheets></workbook>`;
  parts["xl/_rels/workbook.xml.rels"] = `<Relationships>${links}</Relationships>`;
  parts["xl/styles.xml"] = `<styleSheet><numFmts>${codes}</numFmts><cellXfs><xf/>${styles}</cellXfs></styleSheet>`;
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
