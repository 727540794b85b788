// Which field a header names, by its words: in any order, with any joiner, unit or currency.

import { spelledOut } from "../cells/glossary.ts";
import { goodsUnitOf } from "../cells/goods.ts";
import { measureIn } from "../cells/measure.ts";
import { timeUnitOf } from "../cells/time.ts";
import { readHeader, simplify, wordsOf, type Header } from "../cells/words.ts";
import { canonical } from "../table/vocabulary.ts";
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
} from "./inputs.ts";

const NUMBERED_BREAK = /^(?:price)?(?:breaks?|tier)(\d+)(from|qty|quantity|unitcost|cost|price)$/;
/** Words that a header may add without changing what it means. */
const IDLE =
  /^(unit|item|product|part|sku|mean|estimated|est|expected|current|supplier|vendor|stock|variant|default|our|net|one|desired|[adhs])$/;
/** But these do change it: a supplier's stock is not ours, and a least stock is no least lot. */
const TELLING: Record<string, RegExp> = {
  onHand: /^(supplier|vendor|mean|expected)$/,
  minQuantity: /^stock$/,
  maxQuantity: /^stock$/,
};
const IDLE_FOR = {
  demand: /^(demand|quantity|volume|rate|last|past|previous|next|actual|customer|count|(19|20)\d\d)$/,
  money: /^(standard|last|latest|landed|fixed|list|purchase|ex|excl|vat|order)$/,
  order: /^(admin|administrative|administration|processing|individual|specific)$/,
  share: /^(as|cost|price|value|rate|target)$/,
  other: /^(standard|quantity|size|delivery|replenishment|reorder|order|purchase|procurement|planned|required)$/,
};

const WAITING = /^(deliver|delivery|arrive|arrival|transit|ship|shipping|restock|replenish)$/;

/** Alone, these may name a field. Among other words they do not even hint at it. */
const VAGUE = /^(size|area|volume|rate|mean|standard|retail|.)$/;

/** How a header was matched, from the surest way to the loosest. */
export const WAYS = { path: 0, label: 10, synonym: 20, words: 30, resembles: 100 };

export interface Match {
  input: Input;
  /** One of `WAYS`, and a little more for each word that was passed over. */
  distance: number;
}

interface Name extends Pick<Header, "percent"> {
  way: number;
  simple: string;
  words: string[];
}

function isIdle(word: string, input: Input, header: Header): boolean {
  if (TELLING[input.path]?.test(word)) return false;
  // "Inventory cost" may be that of all the stock, or of holding it.
  if (word === "stock" && input.path === "unitCost") return canonical(header.words).includes("unit");
  if (input.path === "orderCost" && IDLE_FOR.order.test(word)) return true;
  // Where items may have no cost of their own, that of a delivery is one that they share.
  if (input.path === "orderCost" && /^(delivery|shipping|freight)$/.test(word)) return input.field.required === true;
  if (IDLE.test(word) || goodsUnitOf(word) || (word === "total" && isDemand(input) && header.span)) return true;
  if (header.percent && IDLE_FOR.share.test(word)) return true;
  if (isDemand(input)) return IDLE_FOR.demand.test(word);
  // An order's cost is not a unit's.
  if (isMoney(input)) return IDLE_FOR.money.test(word) && (word !== "order" || /order|setup/i.test(input.path));
  return (isShare(input) ? IDLE_FOR.share : IDLE_FOR.other).test(word);
}

function distanceTo(name: Name, input: Input, text: string, header: Header, words: string[]): number {
  if (name.simple === text) return name.way;
  if ((name.percent && !header.percent) || name.words.length === 0) return Infinity;
  const rest = words.join("") === name.words.join("") ? [] : words.filter((word) => !name.words.includes(word));
  if (rest.length > 0 && !name.words.every((word) => words.includes(word))) return Infinity;
  if (rest.length === 0 && words.join("").length < name.words.join("").length) return Infinity;
  const fits = (!header.span || powerOf(input) !== 0) && rest.every((word) => isIdle(word, input, header));
  if (!fits && name.words.every((word) => VAGUE.test(word))) return Infinity;
  return (fits ? WAYS.words : WAYS.resembles) + rest.length;
}

export class Matcher {
  private readonly names: [Input, Name[]][];
  private readonly known = new Map<string, Match[]>();

  constructor(private readonly inputs: Input[]) {
    const nameOf = (text: string, way: number): Name => {
      const { words, percent } = readHeader(text);
      return { way, simple: simplify(text), words: canonical(words), percent };
    };
    this.names = inputs.map((input) => [
      input,
      [
        nameOf(input.path, WAYS.path),
        nameOf(input.field.label, WAYS.label),
        ...(input.field.synonyms ?? []).map((one) => nameOf(one, WAYS.synonym)),
      ],
    ]);
  }

  /** The fields that the header may name, nearest first. The item's name is not among them. */
  candidates(text: string): Match[] {
    const matches = this.known.get(text) ?? this.withMeasure(spelledOut(text));
    this.known.set(text, matches);
    return matches;
  }

  private withMeasure(text: string): Match[] {
    const { measure, rest } = measureIn(text);
    if (!measure) return this.named(text);
    // "Cost per case" is a cost, though a column for single units comes first. "Cases a year" are units a year.
    const measured = this.named(readHeader(rest).words.some((word) => !/^(per|a)$/.test(word)) ? rest : `units ${rest}`)
      .filter(({ input }) => isCount(input) || isPerUnit(input) || (measure.times && isMoney(input)))
      .filter(({ input }) => measure.size !== "unknown" || isMoney(input))
      .map(({ input, distance }) => ({ input, distance: Math.max(distance, WAYS.words + 5) }));
    return [...this.named(text), ...measured].sort((a, b) => a.distance - b.distance);
  }

  private named(text: string): Match[] {
    const simple = simplify(text);
    if (!/\p{L}/u.test(simple)) return [];
    const [, number, part = ""] = NUMBERED_BREAK.exec(simple) ?? [];
    const tier =
      number && inputAt(this.inputs, `priceBreaks.${Number(number)}.${/^[fq]/.test(part) ? "from" : "unitCost"}`);
    if (tier) return [{ input: tier, distance: WAYS.label }];

    const header = readHeader(text);
    let words = canonical(header.words);
    // "Units a year" can only be demand.
    if (
      header.span &&
      words.length > 0 &&
      words.every((word) => /^(unit|quantity|volume|mean|a)$/.test(word)) &&
      words.join() !== "mean"
    )
      words = ["demand"];
    // "Days to deliver" is a lead time, though "Delivery" with no time unit could be anything.
    if (header.span && /^(days|weeks|months)$/.test(wordsOf(text).find((word) => timeUnitOf(word)) ?? ""))
      words = words.length === 1 && WAITING.test(words[0] ?? "") ? ["lead"] : words;
    const inMoney = header.currency !== undefined || header.aside.includes("value");
    const isSelling =
      words.includes("price") && !words.some((word) => /^(cost|purchase|buy|buying|supplier|vendor)$/.test(word));
    const matches = this.names.flatMap(([input, names]): Match[] => {
      // Sales in money are no count of units.
      if (input.path === "name" || (inMoney && isCount(input))) return [];
      let distance = Math.min(...names.map((name) => distanceTo(name, input, simple, header, words)));
      if (distance >= WAYS.resembles && isCount(input) && words.some((word) => /^(price|safety)$/.test(word)))
        return [];
      // A list with both a price and a cost means the cost.
      if (isSelling && input.path === "unitCost" && distance < WAYS.resembles) distance = WAYS.resembles - 1;
      const share = header.percent && alternativeOf(this.inputs, input);
      return distance < Infinity ? [{ input: share && isShare(share) ? share : input, distance }] : [];
    });
    return matches.sort((a, b) => a.distance - b.distance);
  }

  /** A field for each header, and no field twice. `accepts` may refuse a match for what the column holds. */
  match(headers: string[], accepts: (match: Match, column: number) => boolean = () => true): (Match | undefined)[] {
    const offers = headers.flatMap((header, column) =>
      this.candidates(header)
        .slice(0, 1)
        .map((match) => ({ match, column })),
    );
    const matches = headers.map((): Match | undefined => undefined);
    const taken = new Set<string>();
    for (const { match, column } of offers.sort((a, b) => a.match.distance - b.match.distance)) {
      if (match.distance >= WAYS.resembles || taken.has(match.input.path) || !accepts(match, column)) continue;
      matches[column] = match;
      taken.add(match.input.path);
    }
    return matches;
  }
}
