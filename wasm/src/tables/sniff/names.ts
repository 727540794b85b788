// Rows whose item or date is not simply what their own cell says: blanks, ditto marks and rounded codes.

import { isRoundedCode } from "../cells/numbers.ts";
import { groupedBy } from "../collections.ts";
import { isBlank, textOf } from "../files/sheet.ts";
import { counted, named } from "../notes.ts";
import { DITTO } from "../schema/cell-words.ts";
import type { Draft } from "./draft.ts";
import { namingOf } from "./matcher.ts";

/** Gives the `rows` the code that other rows give their text in the column `from`, or else that text. */
function nameFrom(table: Draft, column: number, from: number, rows: number[]): string[] {
  const [codeAt, textAt, isOpen] = [table.names(column), table.names(from), new Set(rows)];
  const known = new Map<string, string>();
  for (const row of table.rows) if (!isOpen.has(row) && codeAt(row) && textAt(row)) known.set(textAt(row), codeAt(row));
  const texts = [...groupedBy(rows, textAt).keys()].filter(Boolean);
  const names = texts.flatMap((text): [string, string][] => (known.has(text) ? [[text, known.get(text) ?? ""]] : []));
  table.perform({ action: "name", column, from, rows: rows.filter(textAt), names });
  return texts.filter((text) => !known.has(text));
}

export function fillDittos(table: Draft, column: number | undefined): void {
  if (column === undefined) return;
  const rows = table.rows.filter(
    table.each(column, (cell) => typeof cell === "string" && cell.length < 15 && DITTO.test(cell.trim())),
  );
  table.perform({ action: "fill", column, rows });
  if (rows.length)
    table.notes.add("info", "filled-down", `A ditto mark under ${table.title(column)} repeats the cell above it.`);
}

/** A spreadsheet turns a long code into 5.01235E+12, which many codes share. One of the `others` may tell them apart. */
export function mendRoundedCodes(table: Draft, column: number, others: number[]): void {
  const isRoundedIn = (at: number) => table.each(at, (cell) => isRoundedCode(textOf(cell)));
  const rows = table.rows.filter(isRoundedIn(column));
  if (rows.length === 0) return;
  const found = named([...new Set(rows.map(table.names(column)))], 3);
  const isWorded = (other: number) =>
    /name|desc|title|text|label/i.test(table.headers[other] ?? "") &&
    !/customer|client|supplier|vendor|store/i.test(table.headers[other] ?? "");
  const from = [...others, ...table.columns.filter(isWorded)].find(
    (other) => other !== column && !rows.some(isRoundedIn(other)) && rows.some(table.names(other)),
  );
  if (from !== undefined) nameFrom(table, column, from, rows);
  const outcome =
    from === undefined ? "No other column tells these items apart" : `These items go by ${table.title(from)}`;
  const text = `A spreadsheet has rounded codes under ${table.title(column)} to ${found}, which different items may share. ${outcome}. Export the file again with that column as text.`;
  table.notes.warn("rounded-codes", text);
}

/** A line with no code may still name its item in one of the `others`. */
export function nameUncoded(table: Draft, column: number, others: number[]): void {
  const kindOf = (at: number) => namingOf(table.headers[at] ?? "")?.kind ?? "";
  const from = others.find((other) => /^(item|goods|description)/.test(kindOf(other)));
  const rows = table.rows.filter(table.each(column, isBlank));
  if (from === undefined || rows.length === 0) return;
  // A description may be a remark on the line, unless it comes again with its code.
  const texts = table.rows.filter(table.names(column)).map(table.names(from));
  if (kindOf(from) === "description" && (texts.includes("") || new Set(texts).size === texts.length)) return;
  const uncoded = nameFrom(table, column, from, rows);
  if (uncoded.length)
    table.notes.warn("no-code", `These items have no code, and go by ${table.title(from)}: ${named(uncoded)}.`);
}

/**
 * Gives a blank the text above it, if the file names each group once. In a file that names every line, a blank is an
 * omission, and the line above says nothing about it.
 */
export function fillDown(table: Draft, column: number, textAt: (row: number) => string, noun: "item" | "date"): void {
  const rows = table.rows.filter((row) => !textAt(row));
  if (rows.length === 0) return;
  const texts = table.rows.map(textAt);
  const filled = texts.filter(Boolean);
  const runsOn = texts.filter((text, at) => text && text === texts[at - 1]).length;
  const groups = texts.filter((text, at) => text && texts[at + 1] === "").length;
  // Items that never come again are grouped, even if most groups are one line. That says nothing about dates.
  const isGrouped = groups >= filled.length / 2 || (noun === "item" && new Set(filled).size === filled.length);
  if (filled.length === 0 || runsOn > rows.length / 4 || !isGrouped) return;
  table.perform({ action: "fill", column, rows });
  table.notes.add(
    "info",
    "filled-down",
    `The ${noun} is filled down into ${counted(rows.length, "row")} where it is blank.`,
  );
}

/** Gives a row with no item the one above, if it `continues` that row and no other column names something else. */
export function continueRows(
  table: Draft,
  column: number,
  continues: (row: number) => boolean,
): { filled: number[]; unnamed: number[] } {
  const others = table.columns.filter((other) => other !== column && namingOf(table.headers[other] ?? ""));
  const [filled, unnamed]: [number[], number[]] = [[], []];
  let head = -1;
  for (const row of table.rows) {
    const differs = (other: number) => ![table.text(head, other), ""].includes(table.text(row, other));
    const own = table.text(row, column);
    if (own || others.some(differs) || !continues(row)) head = row;
    if (!own) (table.text(head, column) ? filled : unnamed).push(row);
  }
  table.perform({ action: "fill", column, rows: filled });
  return { filled, unnamed };
}
