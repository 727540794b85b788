// What the columns of a sales history hold, going by their headers' words and then by their cells.

import { readStamp, DATE_ORDERS, type Stamp } from "../cells/dates.ts";
import { isNothing, isQuantity } from "../cells/quantity.ts";
import { timeUnitOf, type TimeUnit } from "../cells/time.ts";
import { readHeader, wordsOf } from "../cells/words.ts";
import { textOf } from "../files/sheet.ts";
import type { Table } from "../table/table.ts";
import { canonical, mainWords, namingOf } from "../table/vocabulary.ts";

/** What a user may say that a column is. */
export const SALES_ROLES = {
  item: "Item",
  date: "Date",
  quantity: "Quantity sold",
  returns: "Quantity returned",
  price: "Price",
  closed: "Closed",
};

export type Role = keyof typeof SALES_ROLES | "other";

export const isSalesRole = (role: string | undefined): role is keyof typeof SALES_ROLES =>
  role !== undefined && Object.hasOwn(SALES_ROLES, role);

const DATE =
  /^(date|datum|fecha|data|dt|ds|timestamp|datetime|time|period|season|t|when|created|yearmonth|yyyymm|日付|日期)$/;
const DATE_PART = /^(day|tag|week|wk|kw|woche|semaine|month|mo|mth|monat|mois|mes|quarter|qtr|year|yr|jahr)$/;
const OF_DATE =
  /^(invoice|order|demand|transaction|trans|txn|posting|document|doc|billing|business|purchase|at|on|start|starting|end|ending|beginning|commencing|number|fiscal|calendar|iso|id|key|index|name|utc|local|and)$/;
const COUNTS = /^(quantity|unit|count|volume|packs|cases|covers|portions)$/;
const OF_QUANTITY =
  /^(demand|net|total|item|product|order|shipped|invoiced|delivered|issued|dispensed|billed|moved|line|lineitem|actual|number|gross|out)$/;
const PRICE = /^(unit|selling|demand|list|retail|item|lineitem|net|mean|shelf|actual|sell)*price(unit|demand)?$/;
const OTHER =
  /^(weekday|dayweek|dow|index|row|line|(grand|row|line)?total|sum|mean|(is)?(holiday|weekend|promo|promotion)|notes?|comments?|(invoice|order|customer|store|receipt|transaction)(number|id)?|revenue|turnover|(demand|net|total|line)?(value|amount)|(unit)?cost|discount|tax|vat|margin|profit|)$/;

export interface Guess {
  role: Role;
  /** Among columns of one role, lower is better. */
  rank: number;
}

/** Whether the words say no more than "sales" or "units". */
export const meansQuantity = (words: string[]): boolean =>
  canonical(words).every((word) => COUNTS.test(word) || OF_QUANTITY.test(word));

export function guessRole(header: string): Guess | undefined {
  const naming = namingOf(header);
  if (naming) return { role: "item", rank: naming.rank };
  const { words: bare, aside, currency, percent, span } = readHeader(header.replace(/^sum of /i, ""));
  const words = canonical(bare);
  const joined = words.join("");
  const all = mainWords(header);
  const isDate = (word: string) =>
    DATE.test(word) || DATE_PART.test(word) || /^(sales?|order|invoice|trans(action)?)date$/.test(word);
  if (all.join("") === "dayweek") return { role: "other", rank: 0 };
  // "Sales month" is a date, and "Sales/month" a rate.
  const isRate = all.includes("demand") && /\/|(^|[^a-z])per/i.test(header);
  if (all.some(isDate) && !isRate && all.every((word) => isDate(word) || OF_DATE.test(word)))
    return { role: "date", rank: 0 };
  if (all.includes("date")) return { role: "date", rank: 1 };
  if (joined === "isreturn") return { role: "other", rank: 0 };
  if (/^(is|shop|store)?closed$/.test(joined)) return { role: "closed", rank: 0 };
  if (PRICE.test(joined)) return { role: "price", rank: 0 };
  if (/^(transaction|document|doc|line|movement|order|demand)?(type|kind)$/.test(joined))
    return { role: "other", rank: 0 };
  if (currency || percent || aside.some((word) => /^(value|amount|revenue)$/.test(word)))
    return { role: "other", rank: 0 };
  // Beside "Qty out", "Qty in" is stock that came in.
  if (bare.at(-1) === "in" && !span && meansQuantity(words)) return { role: "other", rank: 0 };
  const kept = words.filter((word) => !/^return(s|ed)?$/.test(word));
  if (kept.length < words.length && meansQuantity(kept)) return { role: "returns", rank: 0 };
  if (meansQuantity(words) && words.some((word) => COUNTS.test(word) || word === "demand")) {
    // "Sales" may be money, so a count comes first; and what was sold comes before what was forecast.
    const counts = [...words, ...canonical(aside)].some((word) => COUNTS.test(word)) || bare.includes("sold");
    return {
      role: "quantity",
      rank: (bare.includes("forecast") ? 4 : 0) + (counts ? 0 : 2) + (words.includes("demand") ? 0 : 1),
    };
  }
  return OTHER.test(joined) ? { role: "other", rank: 0 } : undefined;
}

/** What a date column's bare numbers count. "Year and week" counts weeks. */
export function unitOfDates(header: string): TimeUnit | undefined {
  const units = wordsOf(header).flatMap((word) => (word === "kw" ? "week" : (timeUnitOf(word) ?? [])));
  return units.find((unit) => unit !== "year") ?? units[0];
}

/** A typical stamp of the column, if most of its cells are stamps. */
export function typicalStamp(table: Table, column: number): Stamp | undefined {
  const unit = unitOfDates(table.headers[column] ?? "");
  const stamps = table.sample(column, 20).map((cell) => {
    const readings = DATE_ORDERS.flatMap((order) => readStamp(textOf(cell), order, unit) ?? []);
    return readings.find(({ dated }) => dated) ?? readings[0];
  });
  const read = stamps.filter((stamp) => stamp !== undefined);
  return 2 * read.length > stamps.length ? read[read.length >> 1] : undefined;
}

/** An "ID" or a "Reference" in a log may be the line's or the order's own. An item's comes again, with the same name. */
function namesItems(table: Table, column: number, other: number): boolean {
  const isWords = /name|description/i.test(namingOf(table.headers[other] ?? "")?.kind ?? "");
  const isCode = mainWords(table.headers[column] ?? "").join() === "code";
  const [names, codes] = [new Map<string, string>(), new Map<string, string>()];
  let oneCodeEach = true;
  let [same, differing] = [0, 0];
  for (const row of table.rows.slice(0, 50_000)) {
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

export class Roles {
  private readonly guesses: (Guess | undefined)[];

  constructor(private readonly table: Table) {
    this.guesses = table.headers.map((header, column): Guess | undefined => {
      const chosen = table.chosen(table.choices.columns, column);
      const role = chosen === "name" ? "item" : chosen;
      if (isSalesRole(role)) return { role, rank: -1 };
      if (role === "" || role === "label") return { role: "other", rank: -1 };
      const guess = guessRole(header);
      const cells = table.sample(column, 20).filter((cell) => !isNothing(cell));
      if (guess?.role === "item" && table.rows.length > 0 && cells.length === 0) return undefined;
      const isText = cells.length > 0 && !cells.some(isQuantity);
      if (guess?.role === "quantity" && isText && /^units?$/i.test(header)) return undefined;
      if (guess?.role === "returns" && isText) return { role: "other", rank: 0 };
      const unknown = !guess || !header;
      return unknown && isText && typicalStamp(table, column)?.dated ? { role: "date", rank: 2 } : guess;
    });
    const [first, second] = this.all("item");
    const isBare =
      first !== undefined &&
      this.guesses[first]?.rank !== -1 &&
      namingOf(table.headers[first] ?? "")?.kind === "bareCode";
    if (isBare && this.all("date").length > 0) {
      const repeats = new Set(table.rows.map((row) => table.text(row, first))).size < table.rows.length;
      if (second === undefined ? !repeats : !namesItems(table, first, second))
        this.guesses[first] = { role: "other", rank: 0 };
    }
  }

  of(column: number): Role | undefined {
    return this.guesses[column]?.role;
  }

  rankOf(column: number): number {
    return this.guesses[column]?.rank ?? Infinity;
  }

  /** Best first. */
  all(role: Role | undefined): number[] {
    return this.table.columns
      .filter((column) => this.of(column) === role)
      .sort((a, b) => this.rankOf(a) - this.rankOf(b) || a - b);
  }

  best(role: Role): number | undefined {
    return this.all(role)[0];
  }
}
