import Papa from "papaparse";
import { InputError } from "../../messages.ts";
import { numberText } from "../cells/numbers.ts";
import { guardFormula, textOf, type Cell, type Sheet } from "./sheet.ts";

// On a tie the comma comes last, since it is also a decimal mark.
const DELIMITERS = ["\t", ";", "|", ","];
const MOST_LINES = 5_000_000;
const CHUNK = 250_000;
const MOST_SHARED = 50_000;

/** The one that splits most of the first rows into the same number of cells. */
function detectDelimiter(text: string): string {
  const agreement = (delimiter: string) => {
    const { data } = Papa.parse<string[]>(text.slice(0, 100_000), { delimiter, newline: "\n", preview: 60 });
    const counts = new Map<number, number>();
    for (const { length } of data) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
    // Failing agreement, one that splits the first row still beats one that splits only decimals.
    return Math.max(0, ...counts.values()) + ((data[0]?.length ?? 0) > 1 ? 1.5 : 0);
  };
  const scores = DELIMITERS.map(agreement);
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ",";
}

/** A log repeats its items, quantities and prices. Keeping one copy of each text takes a third of the memory. */
function sharing(): (text: string, column: number) => string {
  const columns: Map<string, string>[] = [];
  return (text, column) => {
    const seen = (columns[column] ??= new Map());
    if (seen.size >= MOST_SHARED) return text;
    return seen.get(text) ?? (seen.set(text, text), text);
  };
}

export function readDelimited(source: string, progress?: (share: number) => void): Sheet {
  let text = source.replace(/\r\r\n|\r\n?|[\u0085\u2028]/g, "\n");
  const declared = /^"?sep=(.)"?.*/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const delimiter = declared?.[1] ?? detectDelimiter(text);
  // A space typed after the delimiter would turn a quoted cell into several.
  if (!/^\s$/.test(delimiter) && text.includes(`${delimiter} "`)) {
    text = text.replace(/"(?:[^"]|"")*"|(?<=[,;|]) +(?=")/g, (found) => (found.startsWith('"') ? found : ""));
  }
  const rows: string[][] = [];
  const shared = sharing();
  const chunk = ({ data, errors, meta }: Papa.ParseResult<string[]>) => {
    // A quoted cell that is cut off at a chunk's end is read again with the next chunk.
    const unclosed = errors.find(({ type, row = 0 }) => type === "Quotes" && row < data.length);
    if (unclosed) {
      throw new InputError(
        "syntax",
        `Row ${rows.length + (unclosed.row ?? 0) + 1} has a quotation mark that is not closed. Inside a quoted cell, write it twice.`,
      );
    }
    // The parser holds on to each chunk until the last is read, so the rows are taken out of it.
    for (const row of data.splice(0)) rows.push(row.map(shared));
    if (rows.length > MOST_LINES) throw new InputError("too-large", "The file has over 5,000,000 rows.");
    progress?.(meta.cursor / text.length);
  };
  // Papa Parse takes text in chunks too, though its types allow that only for a file.
  Papa.parse(text, { delimiter, newline: "\n", chunkSize: CHUNK, chunk } as Papa.ParseConfig);
  return { name: "", rows, delimiter };
}

/** With a byte-order mark, without which Excel takes UTF-8 for a legacy code page. */
export function writeDelimited(rows: Cell[][], delimiter = ","): string {
  const guarded = rows.map((row) =>
    row.map((cell) => (typeof cell === "string" ? guardFormula(cell) : numberText(textOf(cell)))),
  );
  // Quotes also keep a text whole in a spreadsheet that splits on another delimiter.
  return `\ufeff${Papa.unparse(guarded, { delimiter, quotes: (cell) => typeof cell === "string" && /[;\t|]/.test(cell) })}\r\n`;
}
