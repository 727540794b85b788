// Sheets as an xlsx workbook. It is zipped on the calling thread: fflate's own workers sometimes never answer in Firefox.

import { strToU8, zipSync } from "fflate";
import { columnLetters, isShown, textOf, type Cell, type Sheet } from "../tables/files/sheet.ts";

const schemas = "http://schemas.openxmlformats.org";
const mainSchema = `xmlns="${schemas}/spreadsheetml/2006/main"`;
const linkSchema = `${schemas}/officeDocument/2006/relationships`;
const LONGEST_NAME = 31;

/** Style 1 is bold, for the header. */
const STYLES = `<styleSheet ${mainSchema}>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="2"><xf xfId="0"/><xf xfId="0" fontId="1" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

/** XML cannot hold control characters or half a surrogate pair, so a workbook writes them as _x001B_. */
const escaped = (text: string) =>
  text
    .replace(
      /[^\P{Cc}\t\n]|[\ufffe\uffff\p{Cs}]|_(?=x[\da-f]{4}_)/giu,
      (found) => `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    )
    .replace(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`);

/** Text is written as text, so it is never taken for a formula. */
function cellXml(cell: Cell | undefined, row: number, column: number): string {
  const value = isShown(cell) ? cell.value : cell;
  const start = `<c r="${columnLetters(column)}${row + 1}"${row === 0 ? ' s="1"' : ""}`;
  if (value === null || value === undefined || value === "" || Number.isNaN(value)) return "";
  if (typeof value === "boolean") return `${start} t="b"><v>${Number(value)}</v></c>`;
  if (Number.isFinite(value)) return `${start}><v>${value}</v></c>`;
  return `${start} t="inlineStr"><is><t xml:space="preserve">${escaped(String(value))}</t></is></c>`;
}

function sheetXml({ rows }: Sheet): string {
  const columns = (rows[0] ?? []).map((_, column) => {
    const longest = Math.max(
      ...rows.slice(0, 200).map((row) => (typeof row[column] === "string" ? textOf(row[column]).length : 0)),
    );
    return `<col min="${column + 1}" max="${column + 1}" width="${Math.min(Math.max(12, longest + 2), 50)}" customWidth="1"/>`;
  });
  const body = rows.map(
    (cells, row) => `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, row, column)).join("")}</row>`,
  );
  const frozenHeader = `<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>`;
  const widths = columns.length > 0 ? `<cols>${columns.join("")}</cols>` : "";
  return `<worksheet ${mainSchema}>${frozenHeader}${widths}<sheetData>${body.join("")}</sheetData></worksheet>`;
}

/** Excel refuses a workbook whose sheets' names are long, alike, or hold certain signs. A supplier's name may be all three. */
function sheetNames(sheets: Sheet[]): string[] {
  const taken = new Set(["history"]);
  return sheets.map((sheet) => {
    const allowed = sheet.name.replace(/[\p{Cc}[\]:*?/\\]/gu, " ");
    const cut = (length: number) => allowed.slice(0, length).replace(/^[' ]+|[' \p{Cs}]+$/gu, "") || "Sheet";
    let name = cut(LONGEST_NAME);
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${cut(LONGEST_NAME - 6)} ${copy}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

function linksXml(links: { type: string; path: string }[]): string {
  const each = links.map(
    ({ type, path }, at) => `<Relationship Id="rId${at + 1}" Type="${linkSchema}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${schemas}/package/2006/relationships">${each.join("")}</Relationships>`;
}

export function writeWorkbook(sheets: Sheet[]): Uint8Array<ArrayBuffer> {
  const listed = sheetNames(sheets).map(
    (name, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const linked = [
    ...sheets.map((sheet, at) => ({ type: "worksheet", path: `worksheets/sheet${at + 1}.xml`, xml: sheetXml(sheet) })),
    { type: "styles", path: "styles.xml", xml: STYLES },
  ];
  const types = [{ type: "sheet.main", path: "workbook.xml" }, ...linked].map(
    ({ type, path }) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const defaults = `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>`;
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${schemas}/package/2006/content-types">${defaults}${types.join("")}</Types>`,
    "_rels/.rels": linksXml([{ type: "officeDocument", path: "xl/workbook.xml" }]),
    "xl/workbook.xml": `<workbook ${mainSchema} xmlns:r="${linkSchema}"><bookViews><workbookView/></bookViews><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": linksXml(linked),
    ...Object.fromEntries(linked.map(({ path, xml }) => [`xl/${path}`, xml])),
  };
  const declared = (xml: string) => strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`);
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, declared(xml)])));
}
