import writeXlsx from "write-excel-file/universal";
import { isShown, textOf, type Cell, type Sheet } from "./sheet.ts";

// A workbook cannot hold control characters, and writes them as _x001B_.
const escapeControls = (text: string) =>
  text.replace(
    /[^\P{Cc}\t\n]|[\ufffe\uffff]|_(?=x[\da-f]{4}_)/giu,
    (found) => `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );

/** Text is written as text, so it is never taken for a formula. */
function written(cell: Cell, isHeader: boolean) {
  if (typeof cell !== "string") return isShown(cell) ? cell.value : cell;
  return { type: String, value: escapeControls(cell), fontWeight: isHeader ? ("bold" as const) : undefined };
}

export async function writeWorkbook(sheets: Sheet[]): Promise<Uint8Array<ArrayBuffer>> {
  const book = sheets.map(({ name, rows }) => ({
    sheet: name,
    stickyRowsCount: 1,
    columns: rows[0]?.map((header, column) => ({ width: column === 0 ? 26 : Math.max(12, textOf(header).length + 2) })),
    data: rows.map((row, index) => row.map((cell) => written(cell, index === 0))),
  }));
  return new Uint8Array(await (await writeXlsx(book).toBlob()).arrayBuffer());
}
