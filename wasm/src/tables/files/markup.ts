// What many business programs export under the name .xls: a web page with a table, alone or in an MHTML archive, or
// the XML spreadsheet of Excel 2003.

import { InputError } from "../../messages.ts";
import { GridBuilder, type Grid } from "./grid.ts";
import { dropIdleDecimals, showWith, type Show } from "./number-formats.ts";
import type { Cell } from "./sheet.ts";
import { isTrue, resolveReferences, visit, type Attributes } from "./xml.ts";

const MOST_SPANNED = 1000;
/** A comment, a script or a style as a whole; a tag; or the text between tags. HTML need not close its cells. */
const TOKEN =
  /<!--[^]*?(?:-->|$)|<(script|style)\b[^]*?(?:<\/\1\s*>|$)|<(\/?[a-z!?][\w:]*)((?:"[^"<]*"|'[^'<]*'|[^<>])*)>|([^<]+|<)/gi;

export const isMarkup = (start: string): boolean =>
  /^\s*(<(\?xml|!doctype|!--|html|head|meta|body|table|style|div|title|link|h\d|p\b|br|font|center|form|span|workbook)|mime-version:)/i.test(
    start,
  );

/** The page in an MHTML archive, where `=C3=A9` stands for the bytes of é, and `=` at a line's end joins two lines. */
function pageIn(archive: string): string {
  const page = archive.slice(Math.max(0, archive.search(/<html|<table/i)));
  if (!/^content-transfer-encoding: *quoted-printable/im.test(archive)) return page;
  return page.replace(/=\r?\n/g, "").replace(/(=[\dA-F]{2})+/g, (run) => {
    const bytes = Uint8Array.from(run.slice(1).split("="), (pair) => parseInt(pair, 16));
    const text = new TextDecoder().decode(bytes);
    return text.includes("\ufffd") ? new TextDecoder("windows-1252").decode(bytes, { stream: true }) : text;
  });
}

const attributeIn = (tag: string, name: string) =>
  new RegExp(`\\s${name}\\s*=\\s*["']?([^\\s"']+)`, "i").exec(tag)?.[1];

const spanIn = (tag: string, name: string) =>
  tag === "" ? 1 : Math.min(Math.max(1, parseInt(attributeIn(tag, name) ?? "") || 1), MOST_SPANNED);

/** Excel and LibreOffice give a number's full value beside its rounded text. */
function withValue(text: string, tag: string): Cell {
  const value = tag === "" ? NaN : Number(attributeIn(tag, "(?:x:num|sdval)"));
  const isDate = /\d[-/:]\d|\d\.\d+\.\d{2}(\d\d)?$|\p{L}{3}\W\d|\d-\p{L}{3}/u.test(text);
  return Number.isFinite(value) && text !== "" && !isDate ? { value, text, percent: text.includes("%") } : text;
}

/** The page's tables follow one another in one sheet, as they do when a spreadsheet opens it. */
function readPage(html: string): Grid {
  const grid = new GridBuilder();
  /** By column, the first row that no cell from above reaches into. */
  const freeFrom: number[] = [];
  let [row, column] = [-1, 0];
  let cell: { tag: string; text: string } | undefined;

  const endCell = () => {
    if (!cell) return;
    const content = withValue(resolveReferences(cell.text.replace(/\s+/g, " ")).trim(), cell.tag);
    const [across, down] = [spanIn(cell.tag, "colspan"), spanIn(cell.tag, "rowspan")];
    row = Math.max(row, 0);
    while ((freeFrom[column] ?? 0) > row) column++;
    // Like a merged cell of a workbook, it holds for each of its rows.
    for (let below = 0; below < down; below++) grid.set(row + below, column, content);
    for (const end = column + across; column < end; column++) freeFrom[column] = row + down;
    cell = undefined;
  };
  for (const [, , name = "", tag = "", text] of html.matchAll(TOKEN)) {
    if (/^\/?(t[dhr]|table)$/i.test(name)) endCell();
    if (/^t[dh]$/i.test(name)) cell = { tag, text: "" };
    else if (/^tr$/i.test(name)) [row, column] = [row + 1, 0];
    else if (cell) cell.text += text ?? (/^(br|p|div)$/i.test(name) ? " " : "");
  }
  endCell();
  return grid.finish();
}

const NAMED_FORMATS = new Map([["Percent", "0.00%"]]);

function readXmlSpreadsheet(xml: string): Grid[] {
  const grids: Grid[] = [];
  const styles = new Map<string | undefined, Show | undefined>();
  let grid = new GridBuilder();
  let [style, sheet, cell, data]: Attributes[] = [];
  let [row, column, hiddenRows, isHidden, inComment] = [-1, -1, [] as number[], false, false];

  const contentOf = (text: string): Cell => {
    if (data?.Type === "DateTime") return text.slice(0, 16).replace("T", " ").replace(" 00:00", "");
    if (data?.Type === "Boolean") return isTrue(text);
    if (data?.Type !== "Number" || text.trim() === "" || !Number.isFinite(Number(text))) return text;
    return styles.get(cell?.StyleID)?.(Number(text)) ?? Number(text);
  };
  // Rich text is marked up as in HTML. Without those tags, a cell's text is in one piece.
  visit(xml.replace(/<\/?(html:)?(Font|B|I|U|S|Sub|Sup)\b[^>]*>/g, ""), {
    open(name, attributes) {
      const { Index, Format = "General" } = attributes;
      if (name === "Style") style = attributes;
      else if (name === "NumberFormat")
        styles.set(
          style?.ID,
          showWith(NAMED_FORMATS.get(Format) ?? (/^[A-Z][a-z]{3}/.test(Format) ? "General" : Format)),
        );
      else if (name === "Worksheet")
        [sheet, grid, row, hiddenRows, isHidden] = [attributes, new GridBuilder(), -1, [], false];
      else if (name === "Row") [row, column] = [Index ? Number(Index) - 1 : row + 1, -1];
      else if (name === "Cell") [cell, column] = [attributes, Index ? Number(Index) - 1 : column + 1];
      else if (name === "Data") data = attributes;
      else if (name === "Comment") inComment = true;
      if (name === "Row" && isTrue(attributes.Hidden)) hiddenRows.push(row);
    },
    close(name, text) {
      if (name === "Data" && !inComment) {
        const down = Math.min(Number(cell?.MergeDown ?? 0), MOST_SPANNED);
        for (let below = 0; below <= down; below++) grid.set(row + below, column, contentOf(text));
      } else if (name === "Comment") inComment = false;
      else if (name === "Cell") column += Number(cell?.MergeAcross ?? 0);
      else if (name === "Visible") isHidden = text.includes("Hidden");
      else if (name === "Worksheet" && !isHidden) grids.push(grid.finish({ name: sheet?.Name ?? "", hiddenRows }));
    },
  });
  for (const { columns } of grids) columns.forEach(dropIdleDecimals);
  return grids;
}

export function readMarkup(text: string): Grid[] {
  if (/<(\w+:)?Workbook\b[^>]*urn:schemas-microsoft-com:office:spreadsheet/.test(text)) {
    try {
      return readXmlSpreadsheet(text);
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError("damaged", "The workbook is damaged or incomplete. Export or download it again.");
    }
  }
  const page = readPage(/^\s*mime-version:/i.test(text) ? pageIn(text) : text);
  if (page.height > 0) return [page];
  throw new InputError("syntax", "The file is a web page or XML with no table in it. Save the table as xlsx or CSV.");
}
