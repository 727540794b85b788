// An xlsx workbook as it is shown: with its number formats and merged cells, and without its hidden sheets.

import { InputError, quote } from "../../messages.ts";
import type { Notes } from "../notes.ts";
import { readStyles, type Show } from "./number-formats.ts";
import { elements, isTrue, unpack, visit, type Attributes } from "./parts.ts";
import type { Cell, Sheet } from "./sheet.ts";

const MOST_CELLS = 20_000_000;
const MOST_ROWS = 1_048_576;

/** "B3" is row 2, column 1. */
function positionOf(reference: string): { row: number; column: number } {
  let [column, at] = [0, 0];
  for (; reference.charCodeAt(at) >= 65; at++) column = 26 * column + reference.charCodeAt(at) - 64;
  return { row: Number(reference.slice(at)) - 1, column: column - 1 };
}

const unescaped = (text: string) =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Gathers the runs of one text, and passes over the reading aids of Japanese. */
class RichText {
  private text = "";
  private phonetic = false;

  open(name: string): void {
    if (name === "rPh") this.phonetic = true;
  }

  close(name: string, text: string): void {
    if (name === "rPh") this.phonetic = false;
    else if (name === "t" && !this.phonetic) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = "";
    return unescaped(text);
  }
}

function readStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  visit(xml, {
    open: (name) => rich.open(name),
    close: (name, text) => (name === "si" ? strings.push(rich.take()) : rich.close(name, text)),
  });
  return strings;
}

function readSheet(name: string, xml: string, strings: string[], styles: (Show | undefined)[]): Sheet {
  const rows: Cell[][] = [];
  const hiddenRows: number[] = [];
  const merges: string[] = [];
  const rich = new RichText();
  let [row, column, size] = [-1, -1, 0];
  let cell: Attributes = {};
  let value = "";
  let formula: string | undefined;

  const put = (at: number, across: number, content: Cell) => {
    if (!(at >= 0 && at < MOST_ROWS && across >= 0)) throw new RangeError("No such cell");
    while (rows.length <= at) rows.push([]);
    const cells = rows[at] ?? [];
    size += Math.max(1, across + 1 - cells.length);
    if (size > MOST_CELLS) throw new InputError("too-large", "A sheet has over 20,000,000 cells.");
    while (cells.length < across) cells.push(null);
    cells[across] = content;
  };
  // An error, or a formula that was never calculated, becomes text, so that it is reported and not taken for a blank.
  const content = (): Cell => {
    if (cell.t === "inlineStr") return rich.take();
    if (value === "") return formula === undefined || cell.t === "str" ? "" : `=${formula}`;
    if (cell.t === "s") return strings[Number(value)] ?? "";
    if (cell.t === "b") return isTrue(value);
    if ((cell.t ?? "n") !== "n" || !Number.isFinite(Number(value))) return unescaped(value);
    return styles[Number(cell.s ?? 0)]?.(Number(value)) ?? Number(value);
  };
  visit(xml, {
    open(tag, attributes) {
      if (tag === "c") {
        column = attributes.r ? positionOf(attributes.r).column : column + 1;
        cell = attributes;
        value = "";
        formula = undefined;
      } else if (tag === "row") {
        row = attributes.r ? Number(attributes.r) - 1 : row + 1;
        column = -1;
        if (isTrue(attributes.hidden)) hiddenRows.push(row);
      } else if (tag === "mergeCell") merges.push(attributes.ref ?? "");
      else rich.open(tag);
    },
    close(tag, text) {
      if (tag === "v") value = text;
      else if (tag === "f") formula = text;
      else if (tag !== "c") rich.close(tag, text);
      else {
        const found = content();
        if (found !== "") put(row, column, found);
      }
    },
  });
  for (const [first, last] of merges.map((range) => range.split(":").map(positionOf))) {
    const covering = (first && rows[first.row]?.[first.column]) ?? null;
    if (!first || !last || covering === null) continue;
    for (let at = first.row + 1; at <= Math.min(last.row, rows.length - 1); at++)
      if (rows[at]?.length) put(at, first.column, covering);
  }
  return { name, rows, hiddenRows };
}

function readSheets(parts: Map<string, string>, notes: Notes): Sheet[] {
  const book = [...parts.keys()].find((name) => /(^|\/)workbook\d*\.xml$/.test(name));
  if (!book) throw new RangeError("No workbook");
  const folder = book.replace(/[^/]*$/, "");
  const links = elements(parts.get(`${folder}_rels/${book.slice(folder.length)}.rels`), "Relationship");
  const linked = (link: Attributes | undefined, otherwise = "") => {
    const target = (link?.Target ?? otherwise).toLowerCase();
    return parts.get(target.startsWith("/") ? target.slice(1) : folder + target.replace(/^\.\//, ""));
  };
  const part = (type: string) =>
    linked(
      links.find(({ Type }) => Type?.endsWith(`/${type}`)),
      `${type}.xml`,
    );
  const strings = readStrings(part("sharedStrings"));
  const styles = readStyles(part("styles"), isTrue(elements(parts.get(book), "workbookPr")[0]?.date1904));

  return elements(parts.get(book), "sheet").flatMap(({ name = "", id, state = "visible" }) => {
    const link = links.find(({ Id }) => Id === id);
    if (link?.Type && !link.Type.endsWith("/worksheet")) return [];
    if (state !== "visible") {
      notes.add("info", "sheet-skipped", `The sheet ${quote(name)} is hidden, and passed over.`);
      return [];
    }
    const xml = linked(link);
    if (xml === undefined) throw new RangeError("No sheet");
    return [readSheet(name, xml, strings, styles)];
  });
}

export function readWorkbook(bytes: Uint8Array, notes: Notes): Sheet[] {
  try {
    return readSheets(unpack(bytes), notes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("syntax", "The file is not a workbook that can be read. Save it again as xlsx or CSV.");
  }
}
