// Words that headers use for the same thing, and the headers that name an item.

import { headerWords } from "../cells/words.ts";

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

const GOODS = "(item|part|product|article|material|goods|stock|variant|dish|catalog|catalogue|model)";
const CODE = "(code|id|number|ref|reference|key|sku)";

/** From the surest code to the loosest description. */
const NAMING = Object.entries({
  code: `(our|variant|seller|lineitem|internal)?sku${CODE}?|(our|internal)?${GOODS}{1,2}${CODE}|(code|id|ref|reference)${GOODS}|internalreference|uniqueid`,
  bareCode: "code|id|ref|reference",
  item: "item|part",
  goods: "product|article|material|goods|dish|menuitem|stockitem|productservice",
  barcode: "(barcode|upc|ean|gtin|isbn|asin|plu|mpn)(code|number|13)?",
  goodsName: `(${GOODS}|sku|lineitem)(name|title)`,
  name: "name|title",
  description: `(${GOODS}|sku|short)?description`,
}).map(([kind, pattern]) => ({ kind, pattern: new RegExp(`^(${pattern})$`) }));

export interface Naming {
  kind: string;
  /** Lower is better. */
  rank: number;
}

/** How well a header names an item, if it does. */
export function namingOf(header: string): Naming | undefined {
  const joined = mainWords(header).join("");
  const rank = NAMING.findIndex(({ pattern }) => pattern.test(joined));
  const kind = NAMING[rank]?.kind;
  return kind === undefined ? undefined : { kind, rank };
}
