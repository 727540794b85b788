// What goods are counted in, where that is no multiple of a unit: "1200 kg", "40 bottles", "$3/litre".

import { isShown, textOf, type Cell } from "../files/sheet.ts";

const SPELLINGS = [
  "kg kgs kilo kilos kilogram kilograms",
  "g gram grams",
  "tonnes tonne ton tons mt",
  "lb lbs",
  "oz",
  "litres litre liter liters ltr",
  "ml",
  "gallons gallon gal",
  "metres metre meter meters mtr",
  "ft feet foot",
  ...["bag", "bottle", "can", "drum", "jar", "pair", "reel", "roll", "sheet", "tin", "tube"].map(
    (noun) => `${noun}s ${noun}`,
  ),
];
const UNITS = new Map(SPELLINGS.flatMap((line) => line.split(" ").map((word, _, [unit]) => [word, unit])));
const AFTER_NUMBER = /^(.*?\d[\s\p{Sc}]*)(?:\/ ?|per )?(\p{L}+)\.?(\D*)$/u;

export const goodsUnitOf = (word: string): string | undefined => UNITS.get(word.toLowerCase());

/** The cell without that unit, and the unit. */
export function splitGoods(cell: Cell | undefined): { rest: Cell | undefined; unit?: string } {
  const text = typeof cell === "number" ? "" : textOf(cell);
  const [, number, word = "", after] = (text.length < 60 && /\p{L}/u.test(text) && AFTER_NUMBER.exec(text)) || [];
  const unit = goodsUnitOf(/^l$/i.test(word) ? "litre" : word);
  return unit ? { rest: isShown(cell) ? cell : `${number}${after}`.trim(), unit } : { rest: cell };
}
