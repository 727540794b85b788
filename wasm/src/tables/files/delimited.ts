// CSV and its relatives, from a file or from the clipboard.

import { InputError } from "../../messages.ts";
import { ByteColumn } from "./byte-column.ts";
import { startOf, textFrom } from "./decode.ts";
import { checkGridSize, type Grid } from "./grid.ts";
import { scan, unescapeCell, type OnCell } from "./scan.ts";

// On a tie the comma comes last, since it is also a decimal mark.
const DELIMITERS = ["\t", ";", "|", ","];
/** These end lines only in a file that has no others. Elsewhere they are part of a name. */
const RARE_LINE_ENDS = /[\u0085\u2028\u2029]/g;
const DECLARED = /^"?sep=(.)"?.*/i;
const UNIT_SEPARATOR = "\x1f";
const MEASURED_ROWS = 200;
const ROWS_PER_REPORT = 20_000;

const utf8 = (text: string) => new TextEncoder().encode(text);

/** The one that splits most of the first rows into the same number of cells. */
function detectDelimiter(bytes: Uint8Array): string {
  const agreement = (delimiter: string) => {
    const widths: number[] = [];
    scan(bytes.subarray(0, 100_000), delimiter.charCodeAt(0), (row, column) => (widths[row] = column + 1), {
      mostRows: 60,
    });
    const counts = new Map<number, number>();
    for (const width of widths) if (width > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
    // Failing agreement, one that splits the first row still beats one that splits only decimals.
    return Math.max(0, ...counts.values()) + ((widths[0] ?? 0) > 1 ? 1.5 : 0);
  };
  const scores = DELIMITERS.map(agreement);
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ",";
}

function refuseUnclosed(row: number): never {
  const text = `Row ${row + 1} has a quotation mark that is not closed. Inside a quoted cell, write it twice.`;
  throw new InputError("syntax", text);
}

function readCells(bytes: Uint8Array, delimiter: string, progress?: (share: number) => void): Grid {
  const columns: ByteColumn[] = [];
  const widths: number[] = [];
  let [height, expectedRows] = [0, 0];
  const onCell: OnCell = (row, column, start, end, isEscaped) => {
    if (row < MEASURED_ROWS) widths[row] = column + 1;
    if (start === end) return;
    if (row >= height || column >= columns.length) {
      height = row + 1;
      checkGridSize(height, Math.max(columns.length, column + 1));
      while (columns.length <= column) columns.push(new ByteColumn(bytes));
      if (height % ROWS_PER_REPORT === 0) {
        expectedRows = Math.ceil((1.05 * height * bytes.length) / end);
        progress?.(end / bytes.length);
      }
    }
    columns[column]?.set(row, start, end, isEscaped, expectedRows);
  };
  scan(bytes, delimiter.charCodeAt(0), onCell, { onUnclosed: refuseUnclosed });
  return { name: "", height, columns: columns.map((column) => column.finish(height)), delimiter, widths };
}

/** The bytes are UTF-8. */
export function readDelimited(bytes: Uint8Array, progress?: (share: number) => void): Grid {
  const start = startOf(bytes);
  if (!/[\r\n]/.test(start.trimEnd()) && start.search(RARE_LINE_ENDS) >= 0)
    return readDelimited(utf8(textFrom(bytes).replace(RARE_LINE_ENDS, "\n")), progress);
  const [declaration, declared] = DECLARED.exec(start) ?? [];
  if (!declared) return readCells(bytes, detectDelimiter(bytes), progress);
  const rest = bytes.subarray(utf8(declaration ?? "").length);
  if (utf8(declared).length === 1) return readCells(rest, declared, progress);
  // The parser takes a delimiter of one byte.
  const grid = readCells(utf8(textFrom(rest).replaceAll(declared, UNIT_SEPARATOR)), UNIT_SEPARATOR, progress);
  for (const column of grid.columns)
    column.values = column.values.map((cell) => cell && (cell as string).replaceAll(UNIT_SEPARATOR, declared));
  return { ...grid, delimiter: declared };
}

/** Cells copied from a spreadsheet, which quotes those that hold a tab or a line break. */
export function splitPasted(pasted: string): string[][] {
  const bytes = utf8(pasted);
  const rows: string[][] = [[""]];
  scan(bytes, "\t".charCodeAt(0), (row, column, start, end, isEscaped) => {
    const text = textFrom(bytes.subarray(start, end));
    (rows[row] ??= [])[column] = isEscaped ? unescapeCell(text) : text;
  });
  return rows;
}
