// The one matcher: what a header names, by its words, in any order and with any joiner, unit or currency.

import { spelledOut } from "../cells/glossary.ts";
import { goodsUnitOf } from "../cells/goods.ts";
import { measureIn } from "../cells/measure.ts";
import { timeUnitOf } from "../cells/time.ts";
import { canonical, mainWords, readHeader, simplify, unitsIn, wordsOf, type Header } from "../cells/words.ts";
import {
  IDLE_WORDS,
  MORE_NAMES,
  ONLY_BY_PATH,
  TELLING_WORDS,
  VAGUE_WORDS,
  WAITING_WORDS,
} from "../schema/field-words.ts";
import {
  alternativeOf,
  inputAt,
  isCount,
  isDemand,
  isMoney,
  isPerUnit,
  isShare,
  powerOf,
  type Input,
} from "../schema/inputs.ts";
import { ITEM_TERMS, type Term } from "../schema/vocabulary.ts";

const NUMBERED_BREAK = /^(?:price)?(?:breaks?|tier)(\d+)(from|qty|quantity|unitcost|cost|price)$/;

/** How a header was matched, from the surest way to the loosest. */
export const WAYS = { path: 0, label: 10, synonym: 20, words: 30, priceAsCost: 99, resembles: 100 };

/** A model's field, or a term of the vocabulary. */
export interface Match {
  role: string;
  input?: Input;
  term?: Term;
  /** One of `WAYS`, and a little more for each word that was passed over. */
  distance: number;
}

interface Name extends Phrase, Pick<Header, "percent"> {
  way: number;
  simple: string;
}

const wordSets = new Map<string, Set<string>>();

/** Whether one of the vocabulary's lists has the word. */
export function among(list: string | undefined, word: string): boolean {
  if (!list) return false;
  if (!wordSets.has(list)) wordSets.set(list, new Set(list.split(/[\s|]+/)));
  return wordSets.get(list)?.has(word) ?? false;
}

const spellingsOf = (names = ""): string[] =>
  (names ? names.split(/,\s*/) : []).flatMap((name) =>
    name
      .split(/\s+/)
      .reduce((starts, part) => starts.flatMap((start) => part.split("|").map((word) => `${start} ${word}`)), [""]),
  );

const fieldNames = new Map<string, Omit<Name, "way">>();

function fieldName(text: string, way: number): Name {
  let name = fieldNames.get(text);
  if (!name) {
    const { words, percent } = readHeader(text);
    fieldNames.set(text, (name = { simple: simplify(text), ...phraseOf(canonical(words)), percent }));
  }
  return { ...name, way };
}

/** Words, and the same run together, as in "productid". */
interface Phrase {
  words: string[];
  joined: string;
}

const phraseOf = (words: string[]): Phrase => ({ words, joined: words.join("") });

/** The words that the header has beyond the name's, if it has all of those. */
function restOf(name: Phrase, { words, joined }: Phrase): string[] | undefined {
  if (name.joined === "" || !joined.includes(name.words[0] ?? "")) return undefined;
  if (name.joined === joined) return [];
  return name.words.every((word) => words.includes(word))
    ? words.filter((word) => !name.words.includes(word))
    : undefined;
}

function isIdle(word: string, input: Input, header: Header): boolean {
  const { path, field } = input;
  if (among(TELLING_WORDS[path], word)) return false;
  // "Inventory cost" may be that of all the stock, or of holding it.
  if (word === "stock" && path === "unitCost") return canonical(header.words).includes("unit");
  // Where items may have no cost of their own, that of a delivery is one that they share.
  if (path === "orderCost" && /^(delivery|shipping|freight)$/.test(word)) return field.required;
  if (among(IDLE_WORDS.any, word) || goodsUnitOf(word) || (header.percent && among(IDLE_WORDS.share, word)))
    return true;
  if (isDemand(input))
    return (
      among(IDLE_WORDS.demand, word) || /^(19|20)\d\d$/.test(word) || (word === "total" && header.span !== undefined)
    );
  if (isMoney(input))
    return among(IDLE_WORDS.money, word) || (/order|setup/i.test(path) && among(IDLE_WORDS.orderCost, word));
  return among(isShare(input) ? IDLE_WORDS.share : IDLE_WORDS.other, word);
}

function distanceTo(name: Name, input: Input, text: string, header: Header, phrase: Phrase): number {
  if (name.simple === text) return name.way;
  const rest = name.percent && !header.percent ? undefined : restOf(name, phrase);
  if (!rest) return Infinity;
  const fits = (!header.span || powerOf(input) !== 0) && rest.every((word) => isIdle(word, input, header));
  if (!fits && name.words.every((word) => word.length === 1 || among(VAGUE_WORDS, word))) return Infinity;
  return (fits ? WAYS.words : WAYS.resembles) + rest.length;
}

export const isInMoney = ({ currency, aside }: Header): boolean =>
  currency !== undefined || aside.some((word) => /^(value|amount|revenue)$/.test(word));

const termNames = new WeakMap<Term, Phrase[]>();

function isNamedBy(term: Term, text: string, header: Header, main: string[]): boolean {
  if (term.not?.test(text) || (term.counts && (isInMoney(header) || header.percent))) return false;
  const phrase = phraseOf(term.counts ? canonical(header.words) : main);
  if (!termNames.has(term))
    termNames.set(
      term,
      spellingsOf(term.names).map((name) => phraseOf(mainWords(name))),
    );
  return (termNames.get(term) ?? []).some((name) => {
    const rest = restOf(name, phrase);
    if (!rest || term.open === "around") return rest !== undefined;
    return (
      rest.every((word) => among(term.idle, word)) ||
      (term.open === "before" && name.words.at(-1) === phrase.words.at(-1))
    );
  });
}

export class Matcher {
  private readonly names: [Input, Name[]][];
  private readonly known = new Map<string, Match[]>();

  constructor(
    private readonly inputs: Input[],
    private readonly terms: Term[] = [],
  ) {
    const named = inputs.filter(({ path }) => path !== "name" && !ONLY_BY_PATH.includes(path));
    this.names = named.map((input) => [
      input,
      [
        fieldName(input.path, WAYS.path),
        fieldName(input.field.label, WAYS.label),
        ...(input.field.synonyms ?? []).map((one) => fieldName(one, WAYS.synonym)),
        ...spellingsOf(MORE_NAMES[input.path]).map((one) => fieldName(one, WAYS.synonym + 1)),
        // A shop's "Weight" is in grams or kilos, and no measure of an item's importance.
      ].filter(({ simple }) => simple !== "weight"),
    ]);
  }

  /** What the header may name, nearest first. Among terms, the vocabulary's order decides. */
  candidates(text: string): Match[] {
    let matches = this.known.get(text);
    if (matches) return matches;
    matches = /\p{L}/u.test(text) ? [...this.termsIn(text), ...(this.inputs.length ? this.fieldsIn(text) : [])] : [];
    this.known.set(
      text,
      matches.sort((a, b) => a.distance - b.distance),
    );
    return matches;
  }

  /** A role for each header, and no field twice unless it `addsUp`. `accepts` may refuse a match for what the column holds. */
  match(
    headers: string[],
    accepts: (match: Match, column: number) => boolean = () => true,
    addsUp: (match: Match, column: number) => boolean = () => false,
  ): (Match | undefined)[] {
    const offers = headers.flatMap((header, column) => {
      const all = this.candidates(header);
      // Only the nearest field is offered. Whether a column gives the time until a delivery depends on its cells.
      const field = all.find(({ input }) => input && input.path !== "dueIn");
      return all
        .filter((match) => match.term ?? (match === field || match.role === "dueIn"))
        .map((match) => ({ match, column }));
    });
    const matches = headers.map((): Match | undefined => undefined);
    const taken = new Set<string>();
    for (const { match, column } of offers.sort((a, b) => a.match.distance - b.match.distance)) {
      if (match.distance >= WAYS.resembles || matches[column] || !accepts(match, column)) continue;
      if (match.input && taken.has(match.role) && !addsUp(match, column)) continue;
      matches[column] = match;
      taken.add(match.role);
    }
    return matches;
  }

  private termsIn(written: string): Match[] {
    if (this.terms.length === 0) return [];
    const text = written.replace(/^sum of /i, "");
    const [header, main] = [readHeader(text), mainWords(text).filter((word) => !unitsIn([word]).currency)];
    const terms = this.terms.filter((term) => isNamedBy(term, text, header, main));
    return terms.map((term) => ({ role: term.role, term, distance: WAYS.words + 0.5 }));
  }

  private fieldsIn(written: string): Match[] {
    const own = this.inputs.find(({ path }) => path === written && (path === "weight" || ONLY_BY_PATH.includes(path)));
    if (own) return [{ role: own.path, input: own, distance: WAYS.path }];
    const text = spelledOut(written);
    const { measure, rest } = measureIn(text);
    if (!measure) return this.named(text);
    // "Cost per case" is a cost, though a column for single units comes first. "Cases a year" are units a year.
    const measured = this.named(readHeader(rest).words.some((word) => !/^(per|a)$/.test(word)) ? rest : `units ${rest}`)
      .filter(({ input }) => isCount(input) || isPerUnit(input) || (measure.times && isMoney(input)))
      .filter(({ input }) => measure.size !== "unknown" || isMoney(input))
      .map((match) => ({ ...match, distance: Math.max(match.distance, WAYS.words + 5) }));
    return [...this.named(text), ...measured];
  }

  private named(text: string): (Match & { input: Input })[] {
    const simple = simplify(text);
    const [, number, part = ""] = NUMBERED_BREAK.exec(simple) ?? [];
    const tier =
      number && inputAt(this.inputs, `priceBreaks.${Number(number)}.${/^[fq]/.test(part) ? "from" : "unitCost"}`);
    if (tier) return [{ role: tier.path, input: tier, distance: WAYS.label }];

    const header = readHeader(text);
    let words = canonical(header.words);
    // "Units a year" can only be demand.
    const isBare = words.length > 0 && words.every((word) => /^(unit|quantity|volume|mean|a)$/.test(word));
    if (header.span && isBare && words.join() !== "mean") words = ["demand"];
    const counted = /^(days|weeks|months)$/.test(wordsOf(text).find((word) => timeUnitOf(word)) ?? "");
    if (header.span && counted && among(WAITING_WORDS, words.join())) words = ["lead"];
    const isSelling =
      words.includes("price") &&
      !words.some((word) => /^(cost|purchase|buy|buying|supplier|supply|vendor)$/.test(word));
    const phrase = phraseOf(words);
    return this.names.flatMap(([input, names]) => {
      // Sales in money are no count of units.
      if (isInMoney(header) && isCount(input)) return [];
      let distance = Math.min(...names.map((name) => distanceTo(name, input, simple, header, phrase)));
      if (distance >= WAYS.resembles && isCount(input) && words.some((word) => /^(price|safety)$/.test(word)))
        return [];
      // A list with both a price and a cost means the cost.
      if (isSelling && input.path === "unitCost" && distance < WAYS.resembles) distance = WAYS.priceAsCost;
      const share = header.percent && alternativeOf(this.inputs, input);
      const meant = share && isShare(share) ? share : input;
      return distance < Infinity ? [{ role: meant.path, input: meant, distance }] : [];
    });
  }
}

const NAMING = new Matcher([], ITEM_TERMS);

/** How surely a header names an item, if it does. A lower rank is surer. */
export function namingOf(header: string): { kind: NonNullable<Term["naming"]>; rank: number } | undefined {
  const term = NAMING.candidates(header)[0]?.term;
  return term?.naming && { kind: term.naming, rank: ITEM_TERMS.indexOf(term) };
}
