import { strToU8, Unzip, UnzipInflate, zipSync } from "fflate";
import readXlsx from "read-excel-file/universal";
import writeXlsx from "write-excel-file/universal";
import { checkSize, InputError } from "../messages.ts";
import type { Cell, Sheet } from "./sheet.ts";

const MOST_CELLS = 20_000_000;
const CHUNK = 16_384;

const columnNumber = (letters: string) => [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);

/** Unpacks a little at a time, so that a workbook that inflates past the limit is refused before it fills memory. */
function unpack(bytes: Uint8Array): Map<string, string> {
  const parts = new Map<string, string>();
  let total = 0;
  const unzip = new Unzip((file) => {
    if (!/\.(xml|rels)$/.test(file.name)) return;
    checkSize(total + (file.originalSize ?? 0), "Unpacked, the workbook");
    const decoder = new TextDecoder();
    file.ondata = (error, chunk) => {
      if (error) throw error;
      checkSize((total += chunk.length), "Unpacked, the workbook");
      parts.set(file.name, (parts.get(file.name) ?? "") + decoder.decode(chunk, { stream: true }));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK)
    unzip.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  return parts;
}

/** The reader fills in every cell up to the furthest one. */
function checkExtent(sheet: string): void {
  let rows = 0;
  let columns = 1;
  for (const [, letters = "", row] of sheet.matchAll(/ r="([A-Z]*)(\d+)"/g)) {
    columns = Math.max(columns, columnNumber(letters));
    rows = Math.max(rows, Number(row));
  }
  if (rows * columns > MOST_CELLS) {
    throw new InputError("too-large", "A sheet spans over 20,000,000 cells. Delete the stray cells beyond the table.");
  }
}

/** The reader takes an error, or a formula that was never calculated, for an empty cell. As text, they get reported. */
const exposeFaults = (sheet: string) =>
  sheet
    .replace(/(<(?:\w+:)?c [^<>]*t=")e"/g, '$1str"')
    .replace(
      /<c (r="\w+")(?![^<>]*t="str")[^<>]*><f[^<>]*>([^<]*)<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      '<c $1 t="str"><v>=$2</v></c>',
    );

function checked(bytes: Uint8Array): ArrayBuffer {
  const parts = [...unpack(bytes)].map(([name, xml]) => {
    const isSheet = name.includes("worksheets/");
    if (isSheet) checkExtent(xml);
    return [name, strToU8(isSheet ? exposeFaults(xml) : xml)] as const;
  });
  return zipSync(Object.fromEntries(parts), { level: 0 }).buffer;
}

// A workbook cannot hold control characters, and writes them as _x001B_.
const escapeControls = (text: string) =>
  text.replace(
    /[^\P{Cc}\t\n]|[\ufffe\uffff]|_(?=x[\da-f]{4}_)/giu,
    (found) => `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );

function toCell(value: unknown): Cell {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? "invalid date" : value.toISOString().replace("T00:00:00.000Z", "");
  return value as Cell;
}

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const sheets = await readXlsx(checked(bytes));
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
