import { Unzip, UnzipInflate } from "fflate";
import readXlsx from "read-excel-file/universal";
import writeXlsx from "write-excel-file/universal";
import { checkSize, InputError } from "../messages.ts";
import type { Cell, Sheet } from "./sheet.ts";

const MOST_CELLS = 20_000_000;
const CHUNK = 16_384;

const columnNumber = (letters: string) => [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);

/** Unpacks a little at a time and keeps nothing, so that a workbook too large for memory is refused before it is read. */
function checkUnpackedSize(bytes: Uint8Array): void {
  const decoder = new TextDecoder();
  let total = 0;
  const unzip = new Unzip((file) => {
    let rows = 0;
    let columns = 0;
    checkSize(total + (file.originalSize ?? 0), "Unpacked, the workbook");
    file.ondata = (error, chunk) => {
      if (error) throw error;
      checkSize((total += chunk.length), "Unpacked, the workbook");
      if (!file.name.includes("worksheets/")) return;
      // The reader fills in every cell up to the furthest one.
      for (const [, letters = "", row] of decoder.decode(chunk).matchAll(/ r="([A-Z]*)(\d+)"/g)) {
        columns = Math.max(columns, 1, columnNumber(letters));
        rows = Math.max(rows, Number(row));
      }
      if (rows * columns > MOST_CELLS)
        throw new InputError(
          "too-large",
          "A sheet spans over 20,000,000 cells. Delete the stray cells beyond the table.",
        );
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK)
    unzip.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
}

// A workbook cannot hold control characters, and writes them as _x001B_.
const escapeControls = (text: string) =>
  text.replace(
    /[^\P{Cc}\t\n]|[\ufffe\uffff]|_(?=x[\da-f]{4}_)/giu,
    (found) => `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
const unescapeControls = (text: string) =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

function toCell(value: unknown): Cell {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? "invalid date" : value.toISOString().replace("T00:00:00.000Z", "");
  return typeof value === "string" ? unescapeControls(value) : (value as Cell);
}

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    checkUnpackedSize(bytes);
    const sheets = await readXlsx(new Uint8Array(bytes).buffer);
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(toCell)) }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("syntax", "The file is not a workbook that can be read. Save it again as xlsx or CSV.");
  }
}

/** Text is written as text, so it is never taken for a formula. */
export async function writeWorkbook(sheets: Sheet[]): Promise<Uint8Array<ArrayBuffer>> {
  const written = sheets.map(({ name, rows }) => ({
    sheet: name,
    stickyRowsCount: 1,
    columns: rows[0]?.map((header, column) => ({ width: column === 0 ? 26 : Math.max(12, String(header).length + 2) })),
    data: rows.map((row, index) =>
      row.map((cell) =>
        typeof cell === "string"
          ? { type: String, value: escapeControls(cell), fontWeight: index === 0 ? ("bold" as const) : undefined }
          : cell,
      ),
    ),
  }));
  return new Uint8Array(await (await writeXlsx(written).toBlob()).arrayBuffer());
}
