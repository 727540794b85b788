import { fstatSync, writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { extname } from "node:path";
import { quote } from "../messages.ts";
import { textOf, writeSheets, type Cell, type Format, type Sheet } from "../tables/index.ts";
import type { Message, Outcome } from "../types/index.ts";
import { fileError } from "./files.ts";
import { oneOf, type Options } from "./options.ts";

// Control characters could redraw the terminal, and direction marks could reorder a row.
const UNSAFE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;
const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

export const printable = (text: string): string => text.replace(UNSAFE, escaped);

const FIGURES = new Intl.NumberFormat("en-US", {
  maximumFractionDigits: 2,
  maximumSignificantDigits: 5,
  roundingPriority: "morePrecision",
});

export function shown(cell: Cell | undefined): string {
  if (typeof cell !== "number") return printable(typeof cell === "string" ? cell : textOf(cell ?? "–"));
  return cell !== 0 && (Math.abs(cell) < 1e-4 || Math.abs(cell) >= 1e15) ? cell.toExponential(2) : FIGURES.format(cell);
}

const WIDE =
  /^(?![\uff61-\uffdc])[\p{sc=Han}\p{sc=Hangul}\u3000-\u33ff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\p{Emoji_Presentation}]|\ufe0f/u;
const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}]/gu;
let segmenter: Intl.Segmenter | undefined;

/** In a terminal's columns: East Asian characters and emoji take two, and combining marks take none. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(text))
    width += WIDE.test(segment) ? 2 : [...segment.replace(INVISIBLE, "")].length;
  return width;
}

export const tableText = (sheet: Sheet): string => tableTextWith(sheet, shown);

/** `show` writes each cell, given its column's header. */
export function tableTextWith({ rows }: Sheet, show: (cell: Cell, header: Cell | undefined) => string): string {
  const texts = rows.map((row) => row.map((cell, column) => show(cell, rows[0]?.[column])));
  const columns = (rows[0] ?? []).map((_, column) => ({
    width: texts.reduce((widest, row) => Math.max(widest, widthOf(row[column] ?? "")), 0),
    numeric: rows.some((row) => typeof row[column] === "number"),
  }));
  const line = (row: string[]) =>
    columns.map(({ width, numeric }, column) => {
      const text = row[column] ?? "";
      const padding = " ".repeat(width - widthOf(text));
      return numeric ? padding + text : text + padding;
    });
  return texts.map((row) => line(row).join("  ").trimEnd()).join("\n");
}

const STDOUT = 1;
const NOT_WRITTEN = 3;

/** Node drops what a full disk does not take of a file's output, and says nothing. Only a stream reports its faults. */
export function print(text: string): void {
  const target = fstatSync(STDOUT);
  if (target.isFIFO() || target.isSocket() || process.stdout.isTTY) process.stdout.write(`${text}\n`);
  else {
    try {
      writeFileSync(STDOUT, `${text}\n`);
    } catch (error) {
      endUnwritten(error);
    }
  }
}

export function endUnwritten(error: unknown): never {
  // A reader such as `head` closes the pipe on purpose, and wants no message.
  if ((error as NodeJS.ErrnoException).code !== "EPIPE")
    console.error(`error: ${fileError("write", "the output", error).message}`);
  process.exit(NOT_WRITTEN);
}

const EXIT_CODES: Record<string, number> = { infeasible: 1, unbounded: 1, unknown: 1, invalid: 2 };

const MOST_ITEMS_SHOWN = 5;
const LEVELS = ["info", "warning", "error"];

const isAboutOneItem = ({ level, path }: Message) => level !== "error" && /^items\.\d+(\.|$)/.test(path);

/** Of the notes and warnings that name one item each, the first few of each code, and then a count of the rest. */
function folded(messages: Message[]): Message[] {
  const byCode = new Map<string, Message[]>();
  for (const message of messages.filter(isAboutOneItem))
    byCode.set(message.code, [...(byCode.get(message.code) ?? []), message]);
  return messages.flatMap((message) => {
    const alike = isAboutOneItem(message) ? (byCode.get(message.code) ?? []) : [message];
    if (alike[0] !== message) return [];
    const rest = alike.length - MOST_ITEMS_SHOWN;
    if (rest < 1) return alike;
    return [
      ...alike.slice(0, MOST_ITEMS_SHOWN),
      { ...message, text: `And ${rest} more like these, which --json lists.` },
    ];
  });
}

export function printMessages(messages: Message[]): void {
  // What matters most comes last, where it stays on the screen.
  for (const { level, text, path } of folded(messages).toSorted(
    (a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level),
  ))
    console.error(printable(`${level}: ${text}${path && level === "error" ? ` [${path}]` : ""}`));
}

/** Prints the outcome as JSON or as `readable` has it, and returns the exit code. */
export function finish(outcome: Outcome, options: Pick<Options, "json">, readable: () => string[] = () => []): number {
  if (options.json) {
    print(
      JSON.stringify(outcome, null, 2).replace(UNSAFE, (character) =>
        character === "\n" ? character : escaped(character),
      ),
    );
  } else {
    const blocks = readable();
    if (blocks.length) print(blocks.join("\n\n"));
    printMessages(outcome.messages);
  }
  return EXIT_CODES[outcome.status] ?? 0;
}

export const formatOf = (file: string): Format =>
  oneOf("The ending of --out", extname(file).slice(1).toLowerCase(), ["csv", "tsv", "xlsx"]);

export async function save(file: string, sheets: Sheet[]): Promise<void> {
  await writeFile(file, writeSheets(sheets, formatOf(file))).catch((error: unknown) => {
    throw fileError("write", quote(file), error);
  });
}
