// Columns such as "Type", "Status" and "Measure", and the signs of the quantities, which say whether a row is a sale.

import { quote } from "../../messages.ts";
import { countsIn } from "../apply/sales.ts";
import { plainly, wordsOf } from "../cells/words.ts";
import { groupedBy } from "../collections.ts";
import { textOf } from "../files/sheet.ts";
import {
  CANCELLED,
  LINE_KINDS,
  LINE_MEANINGS,
  MOVEMENT_CODES,
  OF_MOVEMENTS,
  PLANNED,
  YES,
  type LineKind,
} from "../schema/cell-words.ts";
import type { Draft } from "./draft.ts";
import { namingOf } from "./matcher.ts";
import { salesRoleOf } from "./sales-columns.ts";

export const MOST_ASKED = 12;
const ISSUES = /^(201|261|601)$/;
const FLAG = /^(is )?(cancell?ed|void|voided|deleted|return|returned)$/;

export const meaningIn = <Meaning>(meanings: [RegExp, Meaning][], text: string): Meaning | undefined =>
  meanings.find(([pattern]) => pattern.test(plainly(text)))?.[1];

export const meaningOf = (text: string): LineKind | undefined => meaningIn(LINE_MEANINGS, text);

/** What the `lines` with a mark are. The `doubt` is a warning until the user has said. */
export function decideMark<Kind extends string>(
  table: Draft,
  [mark, lines]: [mark: string, lines: string],
  kinds: Record<Kind, string>,
  [guess, other]: [guess: Kind, other: Kind],
  doubt?: string,
): Kind {
  const [text, stated] = [`What are ${lines}?`, table.said(mark, kinds)];
  const question = { text, choice: ["lines", mark], answers: Object.entries<string>(kinds), stated, guess };
  const option = `--lines "${mark}=${other}"`;
  return table.decide(question, doubt === undefined ? undefined : { code: "line-kind", text: doubt, option }) ?? guess;
}

/** Those of the `free` columns that may mark the rows, by their header or by what most of their cells say. */
export function markColumns(table: Draft, free: number[]): number[] {
  return free.filter((column) => {
    const [text = "", chosen] = [table.headers[column], table.chosen("columns", column)];
    if (chosen !== undefined) return chosen === "mark";
    if (namingOf(text) || /\b(product|item|customer|store|payment|price|tax|unit)\b/.test(plainly(text))) return false;
    if (salesRoleOf(text) === "mark" || FLAG.test(plainly(text))) return true;
    const marks = [...new Set(table.sample(column).map(textOf))];
    if (
      marks.every((mark) => /^[1-7]\d[12]$/.test(mark)) &&
      marks.includes("101") &&
      marks.some((mark) => ISSUES.test(mark)) &&
      !/store|shop|plant|site|branch|location|bin/i.test(text)
    )
      return true;
    const meanings = marks.map(meaningOf);
    return meanings.length > 1 && meanings.length <= MOST_ASKED && meanings.every(Boolean) && meanings.includes("sale");
  });
}

/** What each mark of one column is taken for. Nothing if the column says nothing about sales. */
function meaningsIn(table: Draft, column: number, marks: string[], ahead: boolean) {
  const header = plainly(table.headers[column] ?? "");
  const isCoded = OF_MOVEMENTS.test(header) || marks.some((mark) => ISSUES.test(mark));
  const read = (mark: string) => (isCoded ? meaningIn(MOVEMENT_CODES, mark) : undefined) ?? meaningOf(mark);
  const meanings = new Map(marks.slice(0, 1000).map((mark) => [mark, read(mark)]));
  const set = (which: (mark: string) => boolean, kind: LineKind) =>
    marks.filter(which).forEach((mark) => meanings.set(mark, kind));
  // With no sale among them, the marks may be kinds of goods, such as "Stock" and "Transfer paper".
  if (![...meanings.values()].includes("sale")) {
    const isPlain = (mark: string) =>
      wordsOf(mark).every((word) => meaningOf(word) ?? /^(is|note|memo|goods|customer|store|to|from)$/.test(word));
    for (const mark of meanings.keys())
      if (!CANCELLED.test(plainly(mark)) && (!isPlain(mark) || /^(stock|inventory|value|budget)$/i.test(mark)))
        meanings.delete(mark);
  }
  // A status of "refunded" is on the sale itself, which then came to nothing.
  if (/(status|state|^returned)$/.test(header)) {
    set((mark) => meanings.get(mark) === "return", "skip");
    set((mark) => /^(received|planned)$|^partial/i.test(mark), "sale");
  }
  if (ahead && marks.some((mark) => /forecast|fcst/i.test(mark))) {
    set(() => true, "skip");
    set((mark) => /forecast|fcst/i.test(mark), "sale");
  }
  // Where nothing else could be the sales, a till's receipts or purchases are, or a file's forecasts.
  if (marks.every((mark) => (meanings.get(mark) ?? "sale") !== "sale"))
    set((mark) => /^(receipts?|purchases?)$/i.test(mark) || PLANNED.test(plainly(mark)), "sale");
  const tells = marks.some((mark) => meanings.get(mark) ?? table.said(mark, LINE_KINDS));
  return tells || table.chosen("columns", column) || (OF_MOVEMENTS.test(header) && marks.length > 1)
    ? meanings
    : undefined;
}

/** An export of orders gives the status once, on the line where the first column names a new order. */
export function fillOrderHeads(table: Draft, column: number): void {
  const { rows } = table;
  const startsOrder = (row: number, at: number) =>
    table.text(row, 0) !== "" && table.text(row, 0) !== table.text(rows[at - 1] ?? -1, 0);
  if (column > 0 && rows.every((row, at) => startsOrder(row, at) === (table.text(row, column) !== "")))
    table.perform({ action: "fill", column, rows: rows.filter((row) => !table.text(row, column)) });
}

/**
 * Marks the returns among the `rows`, and takes out those that are no sales. With `ahead`, a forecast is wanted and not
 * the actual sales. Says whether any row is marked as a sale.
 */
export function sniffMarks(table: Draft, columns: number[], rows: number[], ahead = false): boolean {
  const left = new Map<string, number[]>();
  let hasSales = false;
  for (const column of columns) {
    fillOrderHeads(table, column);
    const header = table.headers[column] ?? "";
    const isFlag = FLAG.test(plainly(header));
    const byMark = groupedBy(
      rows,
      table.each(column, (cell) => (isFlag ? (YES.test(textOf(cell)) ? header : "") : textOf(cell))),
    );
    byMark.delete("");
    const meanings = meaningsIn(table, column, [...byMark.keys()], ahead);
    if (!meanings) continue;
    if (!table.uses[column]?.label) table.use(column, "mark");
    let asked = 0;
    for (const [mark, own] of byMark) {
      const [said, meant] = [table.said(mark, LINE_KINDS), meanings.get(mark)];
      const [kind, marked] = [said ?? meant, `marked ${quote(mark)} under ${table.title(column)}`];
      hasSales ||= kind === "sale";
      if (kind === "return") table.perform({ action: "mark", as: "return", rows: own, column });
      if (kind === "skip") left.set(marked, own);
      if (!said && (meant === "sale" || meant === "return" || (!meant && ++asked > MOST_ASKED))) continue;
      const doubt = `${table.rowsText(own)} ${marked}, ${meant ? "and left out" : "and counted as sales. If that is wrong, say so"}.`;
      decideMark(table, [mark, `the rows ${marked}`], LINE_KINDS, meant ? [meant, "sale"] : ["sale", "skip"], doubt);
    }
  }
  for (const [reason, own] of left) table.perform({ action: "skip", reason, rows: own });
  return hasSales;
}

/** In a log of stock movements, what goes out is negative. `hasSales` says whether any line is marked as a sale. */
export function sniffSigns(table: Draft, quantity: number, hasSales: boolean): void {
  const [countAt, returned] = [countsIn(table, quantity), table.marked("return")];
  const signed = (sign: number) => table.rows.filter((row) => sign * Number(countAt(row)) > 0 && !returned.has(row));
  const negative = signed(-1);
  const positive = negative.length > 0 || table.said("positive") ? signed(1) : [];
  let minus: LineKind = negative.length > positive.length ? "sale" : "return";
  const doubt = "Most quantities are negative, as in a log of stock movements, so those are read as the sales.";
  if (minus === "sale" || table.said("negative", LINE_KINDS))
    minus = decideMark<LineKind>(table, ["negative", "the negative quantities"], LINE_KINDS, [minus, "return"], doubt);
  let plus: LineKind = minus !== "sale" ? "sale" : hasSales ? "return" : "skip";
  if (positive.length > 0 && (plus !== "sale" || table.said("positive", LINE_KINDS))) {
    const text = `${table.rowsText(positive)} positive, and ${plus === "skip" ? "left out as stock coming in" : "netted as returns"}.`;
    plus = decideMark<LineKind>(table, ["positive", "the positive quantities"], LINE_KINDS, [plus, "sale"], text);
  }
  for (const [kind, rows] of [
    [minus, negative],
    [plus, positive],
  ] as const) {
    if (kind === "return") table.perform({ action: "mark", as: "return", rows });
    if (kind === "skip") table.perform({ action: "skip", reason: "stock coming in", rows });
  }
}
