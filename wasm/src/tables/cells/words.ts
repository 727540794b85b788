// The words of a header, or of the unit after a number, whatever joins them.

import { inEnglish } from "./glossary.ts";
import { one, timeUnitOf, WORKING_DAY, type Span } from "./time.ts";

const CURRENCIES =
  /^(\p{Sc}|usd|eur|euros?|gbp|dollars?|pounds?|jpy|yen|cny|rmb|inr|rs|cad|aud|nzd|chf|sek|nok|dkk|kr|pln|czk|huf|brl|mxn|zar|sgd|hkd|krw|aed|sar|ngn|kes|idr|myr|php|thb|vnd|rub)$/u;
const DURATION = /lead|time|period|interval|review|deliv|(?<![a-z])lt(?![a-z])/i;
const PAIR =
  /^(quantity|qty|units?|order|sales|net|.*cost|.*price)(ordered|sold|shipped|quantity|qty|units|usd|eur|gbp)$/;
const RUN_TOGETHER =
  /^(annual|yearly|monthly|weekly|daily)?(.{4,}?)(?:(?:in|per)?(days|weeks|months|years)|per(day|week|month|year))?$/;

export const wordsOf = (text: string): string[] =>
  text
    .slice(0, 200)
    .normalize("NFKC")
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu}{2})(?=\p{Lu}\p{Ll}{2})/gu, " ")
    .toLowerCase()
    .replace(/\bp[./] ?a\b\.?|(\bpar |\/ ?)an\b/, " pa ")
    .replace(/per ?cent(age)?|(?<![a-z])pct(?![a-z])/, " percent ")
    .replace(/\b[dl]['’](?=\p{L}{3})|(?<=\p{L})\(s\)/gu, "")
    .replace("#", " number ")
    .match(/[\p{L}\p{M}]+|\d+|[%\p{Sc}]/gu) ?? [];

/** A header's words in English. An export may put the name of a record's part before them, as in "Order Lines/". */
export const headerWords = (text: string): string[] =>
  inEnglish(
    wordsOf(text.replace(/^\w+ lines\//i, "")).flatMap((word) =>
      timeUnitOf(word) ? word : ((PAIR.exec(word) ?? RUN_TOGETHER.exec(word))?.slice(1).filter(Boolean) ?? word),
    ),
  );

/** Textbooks call demand D and the holding cost H, so a lone letter is a unit only of a duration, or after "per". */
export const lettersAreUnits = (subject: string, unit: string): boolean =>
  (DURATION.test(subject) && !/cost|demand|rate/i.test(subject)) || /(\/|\bper\b)\s*[a-z](?![a-z])/i.test(unit);

/** A cell's or a header's words in lower case, with one space between them. */
export const plainly = (text: string): string => wordsOf(text).join(" ");

/** In lower case, with only letters and digits, and without a unit in brackets. */
export const simplify = (header: string): string =>
  header
    .slice(0, 200)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(?<=\S)\s*[([].*[)\]]/s, "")
    .replace(/[^\p{L}\d]/gu, "");

export interface Units {
  span?: Span;
  /** Whether it was the sign or the word. */
  percent?: "%" | "percent";
  currency?: string;
}

/** Takes the units out of the words. */
export function unitsIn(words: string[], letters = false): Units & { rest: string[] } {
  const units: Units = {};
  const rest: string[] = [];
  words.forEach((word, at) => {
    const before = words[at - 1] ?? "";
    const unit = timeUnitOf(word, letters || /^\d{1,3}$/.test(before));
    if (unit) {
      let count = 1;
      if (/^(working|business|work)$/.test(before) && unit === "day") count = WORKING_DAY;
      else if (/^[1-9]\d{0,2}$/.test(before)) count = Number(before);
      if (count !== 1 || /^(1|calendar)$/.test(before)) rest.pop();
      const span = unit === "month" && count === 12 ? one("year") : { unit, count };
      // In "weekly sales, last 8 weeks", the 8 weeks are only what the average was taken over.
      if (!units.span || (units.span.count !== 1 && count === 1)) units.span = span;
    } else if (/^fortnight/.test(word)) units.span = { unit: "week", count: 2 };
    else if (word === "%" || word === "percent") units.percent = units.percent === "%" ? "%" : word;
    else if (CURRENCIES.test(word)) units.currency = word.toUpperCase();
    else rest.push(word);
  });
  return { ...units, rest };
}

export interface Header extends Units {
  /** What is left without the units, and without what stands in brackets. */
  words: string[];
  /** What else stands in brackets. */
  aside: string[];
}

export function readHeader(text: string): Header {
  const [, before = text, inside = "", after = ""] = /^(.*?\S)\s*[([](.*)[)\]](.*)$/s.exec(text.slice(0, 200)) ?? [];
  const apart = headerWords(`${before} ${after}`);
  const { rest: words, ...outer } = unitsIn(
    apart,
    /[\W_][dhwy]$/i.test(before) && lettersAreUnits(before, before.slice(-6)),
  );
  const { rest: aside, ...inner } = unitsIn(headerWords(inside), lettersAreUnits(apart.join(" "), inside));
  return { ...inner, ...outer, words, aside };
}

/** Words that headers use for the same thing. */
const SAME = [
  "quantity qty qnty quant quantities cnt",
  "demand sales sale sold usage used consumption consumed forecast offtake requirement",
  "order orders ordering ordered",
  "actual act",
  "cost costs",
  "multiple multiples",
  "price prices",
  "holding carrying hold carry",
  "unit units piece pieces pcs pc each ea",
  "mean average avg",
  "minimum min",
  "maximum max",
  "deviation dev",
  "standard std st",
  "number no nr num nbr nummer",
  "description desc descr",
  "pack case carton box ctn",
  "item items",
  "product products prod",
  "stock inventory",
  "vendor vendors",
  "supplier suppliers",
];
const CANONICAL = new Map(
  SAME.flatMap((line) => {
    const [word = "", ...others] = line.split(" ");
    return others.map((other) => [other, word] as const);
  }),
);

export const canonical = (words: string[]): string[] =>
  words.filter((word) => !/^(per|of|the|in|for|to|an)$/.test(word)).map((word) => CANONICAL.get(word) ?? word);

/** Without what stands in brackets. */
export const mainWords = (header: string): string[] =>
  canonical(headerWords(header.slice(0, 200).replace(/(?<=\S)\s*\(.*\)/s, "")));
