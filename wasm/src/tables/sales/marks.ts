// Columns such as "Type", "Status" and "Measure", which say whether a row is a sale at all.

import { quote } from "../../messages.ts";
import { wordsOf } from "../cells/words.ts";
import { textOf } from "../files/sheet.ts";
import type { Table } from "../table/table.ts";
import { namingOf } from "../table/vocabulary.ts";

export const LINE_KINDS = { sale: "sales", return: "returns", skip: "no sales: leave them out" };
export type LineKind = keyof typeof LINE_KINDS;

const MOST_ASKED = 12;
const HEADER = /(^| )(type|kind|status|state|measure|metric|scenario|version|movement|direction|key figure|values)$/;
const OF_MOVEMENTS = /^(transaction|trans|txn|movement|mvt|entry) type$|^movement$/;
const FLAG = /^(is )?(cancell?ed|void|voided|deleted|return|returned)$/;
const CANCELLED = /\b(cancell?ed|cancell?ation|cancel|void|voided|deleted|rejected|declined|failed|draft|storniert)\b/;
const PLANNED = /\b(forecasts?|fcst|budget|plan|planned|target)\b/;

/** The first that fits: a "Sales return" is a return, and a "Sales receipt" a sale. */
const MEANINGS: [RegExp, LineKind][] = [
  [CANCELLED, "skip"],
  [/\b(purchases?|supplier|vendor|transfers?|transferred|xfer|adjust\w*|adj|quotes?|quotation|estimate)\b/, "skip"],
  [/\b(scrap\w*|write off|waste|damaged?|shrinkage|stock ?take|count|opening|closing|balance|on hand)\b/, "skip"],
  [/\b(value|revenue|amount|price|margin|variance|(last|prior) year)\b|[%\p{Sc}]/u, "skip"],
  [PLANNED, "skip"],
  [/\b(returns?|returned|refunds?|refunded|rma|retoure|gutschrift)\b|^credit( note| memo)?$/, "return"],
  [/\b(sales?|sold|invoiced?|issued?|issues|shipped|shipment|dispatch\w*|despatch\w*|actuals?|demand)\b/, "sale"],
  [
    /\b(receipts?|received|receiving|grn|po|restock|replenishment|inbound|bill)\b|^(stock |goods )?in$|^(stock|inventory)$/,
    "skip",
  ],
  [/\b(orders?|delivered|complete\w*|(un)?fulfilled|(un)?paid|posted|closed|open|pending|processing)\b/, "sale"],
  [/\b(confirmed|backorder\w*|usage|consumption|out|outbound|qty|quantity|units|payment|verkauf|rechnung)\b/, "sale"],
];

const plainly = (text: string) => wordsOf(text).join(" ");
const meaningOf = (text: string) => MEANINGS.find(([pattern]) => pattern.test(plainly(text)))?.[1];

/** What the user said of the lines with that mark. */
export const saidOf = (table: Table, mark: string): string | undefined =>
  Object.entries(table.choices.lines ?? {}).findLast(([key]) => key.toLowerCase() === mark.toLowerCase())?.[1];

export function kindSaid(table: Table, mark: string): LineKind | undefined {
  const said = saidOf(table, mark);
  return said !== undefined && Object.hasOwn(LINE_KINDS, said) ? (said as LineKind) : undefined;
}

/** With `doubt`, and until the user has said, the reading is a warning. */
export function askKind(table: Table, mark: string, lines: string, taken: LineKind, doubt?: string): void {
  table.notes.ask(
    { text: `What are ${lines}?`, choice: [table.side, "lines", mark], answers: Object.entries(LINE_KINDS), taken },
    doubt === undefined || kindSaid(table, mark)
      ? undefined
      : { code: "line-kind", text: doubt, option: `--lines "${mark}=${taken === "sale" ? "skip" : "sale"}"` },
  );
}

/** Those of the `free` columns that may mark the rows, by their header or by what most of their cells say. */
export function markColumns(table: Table, free: number[]): number[] {
  return free.filter((column) => {
    const header = plainly(table.headers[column] ?? "");
    if (table.chosen(table.choices.columns, column) !== undefined || namingOf(header)) return false;
    if (/\b(product|item|customer|store|payment|price|tax|unit)\b/.test(header)) return false;
    if (HEADER.test(header) || FLAG.test(header)) return true;
    const meanings = [...new Set(table.sample(column).map(textOf))].map(meaningOf);
    return meanings.length > 1 && meanings.length <= MOST_ASKED && meanings.every(Boolean) && meanings.includes("sale");
  });
}

/** What each mark of one column is taken for. Nothing if the column says nothing about sales. */
function meaningsIn(table: Table, header: string, marks: string[], ahead: boolean) {
  const meanings = new Map(marks.slice(0, 1000).map((mark) => [mark, meaningOf(mark)]));
  const isPlanned = (mark: string) => PLANNED.test(plainly(mark));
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
    set((mark) => /^(receipts?|purchases?)$/i.test(mark) || isPlanned(mark), "sale");
  const tells = marks.some((mark) => meanings.get(mark) ?? kindSaid(table, mark));
  return tells || (OF_MOVEMENTS.test(header) && marks.length > 1) ? meanings : undefined;
}

/** An export of orders gives the status once, on the line where the first column names a new order. */
function textsOf(table: Table, column: number, rows: number[]): string[] {
  const texts = rows.map((row) => table.text(row, column));
  const startsOrder = (row: number, at: number) =>
    table.text(row, 0) !== "" && table.text(row, 0) !== table.text(rows[at - 1] ?? -1, 0);
  if (column > 0 && texts.includes("") && rows.every((row, at) => startsOrder(row, at) === (texts[at] !== "")))
    texts.forEach((text, at) => (texts[at] = text || (texts[at - 1] ?? "")));
  return texts;
}

export interface Marked {
  /** By row; nothing where no column says. */
  kinds: (LineKind | undefined)[];
  /** The columns that had something to say. */
  columns: number[];
}

/** What each of `rows` is. With `ahead`, a forecast is wanted and not the actual sales. */
export function readMarks(table: Table, columns: number[], rows: number[], ahead = false): Marked {
  const kinds = rows.map((): LineKind | undefined => undefined);
  const telling = columns.filter((column) => {
    const header = plainly(table.headers[column] ?? "");
    const isFlag = FLAG.test(header);
    const places = new Map<string, number[]>();
    textsOf(table, column, rows).forEach((text, at) => {
      const mark = isFlag ? (/^(1|true|yes|y|x)$/i.test(text) ? table.headers[column] : "") : text;
      if (mark && !places.get(mark)?.push(at)) places.set(mark, [at]);
    });
    const meanings = meaningsIn(table, header, [...places.keys()], ahead);
    if (!meanings) return false;
    let asked = 0;
    for (const [mark, own] of places) {
      const [said, meant] = [kindSaid(table, mark), meanings.get(mark)];
      const kind = said ?? meant ?? "sale";
      for (const at of (said ?? meant) ? own : [])
        if (kinds[at] !== "skip" && (kind !== "sale" || !kinds[at])) kinds[at] = kind;
      if (!said && (meant === "sale" || meant === "return" || (!meant && ++asked > MOST_ASKED))) continue;
      const marked = `marked ${quote(mark)} under ${table.title(column)}`;
      const outcome = meant ? "and left out" : "and counted as sales. If that is wrong, say so";
      const doubt = `${table.rowsText(own.map((at) => rows[at] ?? 0))} ${marked}, ${outcome}.`;
      askKind(table, mark, `the rows ${marked}`, kind, doubt);
    }
    return true;
  });
  return { kinds, columns: telling };
}

/** In a log of stock movements, what goes out is negative. Gives each line's sales, or nothing for one that is no sale. */
export function signedSales(table: Table, amounts: number[], kinds: Marked["kinds"]): (number | undefined)[] {
  const count = (sign: number) => amounts.filter((amount, at) => sign * amount > 0 && kinds[at] !== "return").length;
  const [positive, negative] = [count(1), count(-1)];
  const likely = negative > positive ? "sale" : "return";
  const minus = kindSaid(table, "negative") ?? likely;
  const plus = kindSaid(table, "positive") ?? (minus !== "sale" ? "sale" : kinds.includes("sale") ? "return" : "skip");
  if (likely === "sale" || minus !== likely) {
    const text = "Most quantities are negative, as in a log of stock movements, so those are read as the sales.";
    const doubt = { code: "line-kind", text, option: "--lines negative=return" };
    const answers = Object.entries(LINE_KINDS);
    table.notes.ask(
      { text: "What are the negative quantities?", choice: [table.side, "lines", "negative"], answers, taken: minus },
      kindSaid(table, "negative") ? undefined : doubt,
    );
  }
  if (positive > 0 && (minus === "sale" || plus !== "sale")) {
    const rows = table.rows.filter((_, at) => Number(amounts[at]) > 0 && kinds[at] !== "return");
    const doubt = `${table.rowsText(rows)} positive, and ${plus === "skip" ? "left out as stock coming in" : "netted as returns"}.`;
    askKind(table, "positive", "the positive quantities", plus, doubt);
  }
  return amounts.map((amount, at) => {
    const kind = kinds[at] === "return" ? "return" : amount < 0 ? minus : amount > 0 ? plus : "sale";
    return kind === "skip" ? undefined : kind === "sale" ? Math.abs(amount) : -Math.abs(amount);
  });
}
