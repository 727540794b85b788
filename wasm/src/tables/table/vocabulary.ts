// Words that headers use for the same thing, and the headers that name an item.

import { wordsOf } from "../cells/words.ts";

const SAME = [
  "quantity qty qnty quant quantities menge anzahl cantidad quantité quantite quantità quantidade aantal 数量",
  "demand sales sale sold usage used consumption consumed forecast offtake requirement absatz ventas ventes",
  "order orders ordering ordered",
  "cost costs",
  "multiple multiples",
  "price prices preis prix precio",
  "holding carrying hold carry",
  "unit units piece pieces pcs pc each ea",
  "mean average avg",
  "minimum min",
  "maximum max",
  "deviation dev",
  "standard std st",
  "number no nr num nbr nummer",
  "description desc descr bezeichnung",
  "pack case carton box ctn",
  "item items artikel articulo artículo articolo 商品",
  "product products prod produkt produit producto",
  "stock inventory",
];
const CANONICAL = new Map(
  SAME.flatMap((line) => {
    const [word = "", ...others] = line.split(" ");
    return others.map((other) => [other, word] as const);
  }),
);

export const canonical = (words: string[]): string[] =>
  words.filter((word) => !/^(per|of|the|in|for|to|an)$/.test(word)).map((word) => CANONICAL.get(word) ?? word);

const GOODS = "(item|part|product|article|material|goods|stock|variant|dish|catalog|catalogue|model)";
const CODE = "(code|id|number|ref|reference|key|sku)";

/** From the surest code to the loosest description. */
const NAMING = Object.entries({
  code: `(our|variant|seller|lineitem|internal)?sku${CODE}?|${GOODS}${CODE}|(code|id)${GOODS}|artikel(nummer|nr)|internalreference|uniqueid`,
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
  const joined = canonical(wordsOf(header.slice(0, 200).replace(/(?<=\S)\s*\(.*\)/s, ""))).join("");
  const rank = NAMING.findIndex(({ pattern }) => pattern.test(joined));
  const kind = NAMING[rank]?.kind;
  return kind === undefined ? undefined : { kind, rank };
}
