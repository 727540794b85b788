import { writeFile } from "node:fs/promises";
import { extname } from "node:path";
import { writeSheets, type Format } from "../tables/export.ts";
import type { Cell, Sheet } from "../tables/sheet.ts";
import type { Message, Outcome } from "../types/index.ts";
import { fileError } from "./input.ts";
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
  if (typeof cell !== "number") return printable(String(cell ?? "–"));
  return cell !== 0 && (Math.abs(cell) < 1e-4 || Math.abs(cell) >= 1e15) ? cell.toExponential(2) : FIGURES.format(cell);
}

export function tableText({ rows }: Sheet): string {
  const texts = rows.map((row) => row.map(shown));
  const columns = (rows[0] ?? []).map((_, column) => ({
    width: texts.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
    numeric: rows.some((row) => typeof row[column] === "number"),
  }));
  const line = (row: string[]) =>
    columns.map(({ width, numeric }, column) => row[column]?.[numeric ? "padStart" : "padEnd"](width)).join("  ");
  return texts.map((row) => line(row).trimEnd()).join("\n");
}

export function printMessages(messages: Message[]): void {
  for (const { level, text, path } of messages)
    console.error(printable(`${level}: ${text}${path && level === "error" ? ` [${path}]` : ""}`));
}

/** Prints the outcome as JSON or as `readable` has it, and returns the exit code. */
export function finish(outcome: Outcome, options: Pick<Options, "json">, readable: () => string[] = () => []): number {
  if (options.json) {
    console.log(
      JSON.stringify(outcome, null, 2).replace(UNSAFE, (character) =>
        character === "\n" ? character : escaped(character),
      ),
    );
  } else {
    const blocks = readable();
    if (blocks.length) console.log(blocks.join("\n\n"));
    printMessages(outcome.messages);
  }
  return outcome.status === "invalid" ? 2 : outcome.status === "infeasible" || outcome.status === "unbounded" ? 1 : 0;
}

export const formatOf = (file: string): Format =>
  oneOf("The ending of --out", extname(file).slice(1).toLowerCase(), ["csv", "tsv", "xlsx"]);

export async function save(file: string, sheets: Sheet[]): Promise<void> {
  await writeFile(file, await writeSheets(sheets, formatOf(file))).catch((error: unknown) => {
    throw fileError("write", file, error);
  });
}
