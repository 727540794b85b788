// Sheets as the bytes of a file.

import { InputError } from "../messages.ts";
import { numberText } from "../tables/cells/numbers.ts";
import { splitLongCells } from "../tables/files/long-cells.ts";
import { guardFormula, textOf, type Cell, type Sheet } from "../tables/files/sheet.ts";
import { writeWorkbook } from "./write-workbook.ts";

export type Format = "csv" | "tsv" | "xlsx";

const [MOST_ROWS, MOST_COLUMNS] = [1_048_576, 16_384];

/** Quotes also keep a text whole in a program that splits on another delimiter, or ends lines at other characters. */
const NEEDS_QUOTES = /[",;\t|\r\n\v\f\u0085\u2028\u2029\ufeff]|^ | $/;

function cellText(cell: Cell): string {
  const text = typeof cell === "string" ? guardFormula(cell) : numberText(textOf(cell));
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** With a byte-order mark, without which Excel takes UTF-8 for a legacy code page. */
const writeDelimited = (rows: Cell[][], delimiter: string) =>
  `\ufeff${rows.map((row) => row.map(cellText).join(delimiter)).join("\r\n")}\r\n`;

/** A text file holds only the first sheet. */
export function writeSheets(sheets: Sheet[], format: Format): Uint8Array<ArrayBuffer> {
  const fitted = sheets.map(splitLongCells);
  if (format !== "xlsx")
    return new TextEncoder().encode(writeDelimited(fitted[0]?.rows ?? [], format === "tsv" ? "\t" : ","));
  if (fitted.some(({ rows }) => rows.length > MOST_ROWS || rows.some(({ length }) => length > MOST_COLUMNS)))
    throw new InputError("too-large", "A workbook holds at most 1,048,576 rows and 16,384 columns. Export it as CSV.");
  return writeWorkbook(fitted);
}
