// One sheet of an xlsx workbook as it is shown: with its number formats and merged cells.

import type { FileNote } from "./decode.ts";
import { Formulas } from "./formulas.ts";
import { GridBuilder, type Grid } from "./grid.ts";
import { dropIdleDecimals, type Show } from "./number-formats.ts";
import type { Cell } from "./sheet.ts";
import { isTrue, visit, type Attributes } from "./xml.ts";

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

export function readStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  visit(xml, {
    open: (name) => rich.open(name),
    close: (name, text) => (name === "si" ? strings.push(rich.take()) : rich.close(name, text)),
  });
  return strings;
}

/** What a workbook's sheets share. */
export interface Book {
  strings: string[];
  styles: (Show | undefined)[];
  asksForCalculation: boolean;
  notes: FileNote[];
}

/** A cell that is merged downwards holds for each of its rows. */
function fillMerged(grid: GridBuilder, range: string): void {
  const [first, last] = range.split(":").map(positionOf);
  if (!first || !last) return;
  const covering = grid.get(first.row, first.column);
  for (let row = first.row + 1; row <= Math.min(last.row, grid.height - 1); row++)
    if (grid.isFilled(row)) grid.set(row, first.column, covering);
}

export function readSheet(name: string, xml: string, book: Book, onRow: () => void): Grid {
  const { strings, styles } = book;
  const grid = new GridBuilder();
  const formulas = new Formulas(book.asksForCalculation);
  const hiddenRows: number[] = [];
  const merges: string[] = [];
  const rich = new RichText();
  let [row, column] = [-1, -1];
  let cell: Attributes = {};
  let value = "";
  let hasFormula = false;

  // An error such as #N/A stays text, so that it is reported and not taken for a blank.
  const content = (): Cell => {
    if (cell.t === "inlineStr") return rich.take();
    if (value === "") return null;
    if (cell.t === "s") return strings[Number(value)] ?? "";
    if (cell.t === "b") return isTrue(value);
    if ((cell.t ?? "n") !== "n" || !Number.isFinite(Number(value))) return unescaped(value);
    return styles[Number(cell.s ?? 0)]?.(Number(value)) ?? Number(value);
  };
  const endCell = () => {
    if (!(row >= 0 && row < MOST_ROWS && column >= 0)) throw new RangeError("No such cell");
    // An empty text is a result like any other.
    const isText = cell.t === "inlineStr" || (cell.t === "str" && value === "");
    if (hasFormula && !isText) formulas.add(row, column, value);
    grid.set(row, column, content());
  };
  visit(xml, {
    open(tag, attributes) {
      if (tag === "c") {
        column = attributes.r ? positionOf(attributes.r).column : column + 1;
        cell = attributes;
        value = "";
        hasFormula = false;
      } else if (tag === "row") {
        row = attributes.r ? Number(attributes.r) - 1 : row + 1;
        column = -1;
        if (isTrue(attributes.hidden)) hiddenRows.push(row);
        onRow();
      } else if (tag === "mergeCell") merges.push(attributes.ref ?? "");
      else rich.open(tag);
    },
    close(tag, text) {
      if (tag === "v") value = text;
      else if (tag === "f") hasFormula = true;
      else if (tag !== "c") rich.close(tag, text);
      else endCell();
    },
  });
  formulas.mark(grid, name, book.notes);
  for (const range of merges) fillMerged(grid, range);
  const sheet = grid.finish({ name, hiddenRows });
  sheet.columns.forEach(dropIdleDecimals);
  return sheet;
}
