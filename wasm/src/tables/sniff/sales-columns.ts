// What the columns of a sales history hold, going by their headers' words and then by their cells.

import { isNothing } from "../cells/quantity.ts";
import { canonical, mainWords, readHeader } from "../cells/words.ts";
import { isRole } from "../schema/roles.ts";
import { COUNTS, ITEM_TERMS, OF_SALES, SALES_TERMS, type Term } from "../schema/vocabulary.ts";
import { suitsTerm } from "./contents.ts";
import { typicalStamp } from "./date-columns.ts";
import type { Draft } from "./draft.ts";
import { among, isInMoney, Matcher, namingOf } from "./matcher.ts";

const MOST_COMPARED = 50_000;
const MATCHER = new Matcher([], [...ITEM_TERMS, ...SALES_TERMS]);

interface Guess {
  /** "" is for a column that is known to be of no use. */
  role: string;
  /** Among columns of one role, lower is better. What the user chose has -1. */
  rank: number;
  term?: Term;
}

/** Whether the words say no more than "sales" or "units". */
export const meansQuantity = (words: string[]): boolean => canonical(words).every((word) => among(OF_SALES, word));

/** "Sales" may be money, so a count comes first; and what was sold comes before what was forecast. */
function rankAsQuantity(text: string): number {
  const { words, aside } = readHeader(text);
  const counts = canonical([...words, ...aside]).some((word) => among(COUNTS, word)) || words.includes("sold");
  return (words.includes("forecast") ? 4 : 0) + (counts ? 0 : 2) + (canonical(words).includes("demand") ? 0 : 1);
}

function guessesFor(text: string): Guess[] {
  const guesses = MATCHER.candidates(text).map(({ role, term }) => ({
    role,
    term,
    rank: role === "quantity" ? rankAsQuantity(text) : (namingOf(text)?.rank ?? Number(term?.open === "around")),
  }));
  const header = readHeader(text);
  const isIdle = isInMoney(header) || header.percent || canonical(header.words).length === 0;
  return isIdle ? [...guesses, { role: "", rank: 0 }] : guesses;
}

export const salesRoleOf = (header: string): string | undefined => guessesFor(header)[0]?.role;

/** An "ID" or a "Reference" in a log may be the line's or the order's own. An item's comes again, with the same name. */
function namesItems(table: Draft, column: number, other: number | undefined): boolean {
  const rows = table.rows.slice(0, MOST_COMPARED);
  if (other === undefined) return new Set(rows.map(table.names(column))).size < rows.length;
  const isWords = /name|description/i.test(namingOf(table.headers[other] ?? "")?.kind ?? "");
  const isCode = mainWords(table.headers[column] ?? "").join() === "code";
  const [names, codes] = [new Map<string, string>(), new Map<string, string>()];
  let oneCodeEach = true;
  let [same, differing] = [0, 0];
  for (const row of rows) {
    const [code, name] = [table.text(row, column), table.text(row, other)];
    oneCodeEach &&= (codes.get(name) ?? code) === code;
    codes.set(name, code);
    if (!names.has(code)) names.set(code, name);
    else if (names.get(code) === name) same++;
    else differing++;
  }
  // Descriptions are reworded, and a "Name" may be the customer's.
  if (isWords && same + differing > 0 && (isCode || oneCodeEach)) return true;
  return same > 4 * differing && names.size < 1.5 * new Set(names.values()).size;
}

function guessFor(table: Draft, column: number): Guess | undefined {
  const [header = "", chosen] = [table.headers[column], table.chosen("columns", column)];
  const role = chosen === "name" ? "item" : chosen === "label" ? "" : chosen;
  if (role === "" || isRole("sales", role)) return { role, rank: -1 };
  const [guess, next] = guessesFor(header).filter(({ term }) => suitsTerm(table, column, term));
  const isText = table.holdsWords(column);
  if (guess?.role === "item" && table.rows.length > 0 && table.sample(column, 20).every(isNothing)) return undefined;
  if (guess?.role === "quantity" && isText && next?.role === "unit") return next;
  if (guess?.role === "returns" && isText) return { role: "mark", rank: 0 };
  return (!guess || !header) && isText && typicalStamp(table, column)?.dated ? { role: "date", rank: 2 } : guess;
}

export class SalesColumns {
  private readonly guesses: (Guess | undefined)[];

  constructor(private readonly table: Draft) {
    this.guesses = table.columns.map((column) => guessFor(table, column));
    const [first, second] = this.all("item");
    if (first === undefined || this.rankOf(first) < 0 || this.all("date").length === 0) return;
    if (namingOf(table.headers[first] ?? "")?.kind === "bareCode" && !namesItems(table, first, second))
      this.guesses[first] = { role: "", rank: 0 };
  }

  of(column: number): string | undefined {
    return this.guesses[column]?.role;
  }

  rankOf(column: number): number {
    return this.guesses[column]?.rank ?? Infinity;
  }

  /** Best first. Without a role, it gives the columns that are not known. */
  all(role: string | undefined): number[] {
    return this.table.columns
      .filter((column) => this.of(column) === role)
      .sort((a, b) => this.rankOf(a) - this.rankOf(b) || a - b);
  }

  best(role: string): number | undefined {
    return this.all(role)[0];
  }
}
