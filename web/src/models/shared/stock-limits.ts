// How the prices of the three stock limits enter a lot's holding cost.

import { num, tex } from "../../ui/Formula.tsx";

export const STOCK_LIMITS = ["space", "investment", "averageStock"];

interface Prices {
  spacePrice: number;
  investmentPrice: number;
  stockPrice: number;
}

/** A factor as a symbol, and with its number put in. */
type Factor = [string, string];

/**
 * The terms that the limits add, as symbols and with the numbers put in. Empty where no limit binds. Where only part of
 * a lot is ever in stock, `peak` and `mean` scale the terms for space and for the average stock.
 */
export function limitTerms(
  { spacePrice, investmentPrice, stockPrice }: Prices,
  space = 0,
  unitCost = 0,
  [peak, mean]: [Factor, Factor] = [
    ["", ""],
    ["", ""],
  ],
) {
  const terms = [
    spacePrice * space > 0 && [tex`2\lambda_W w${peak[0]}`, tex`2\cdot${num(spacePrice)}\cdot${num(space)}${peak[1]}`],
    investmentPrice * unitCost > 0 && [tex`2\lambda_I C`, tex`2\cdot${num(investmentPrice)}\cdot${num(unitCost)}`],
    stockPrice > 0 && [tex`\lambda_S${mean[0]}`, num(stockPrice) + mean[1]],
  ].filter((term) => term !== false);
  return {
    symbols: terms.map(([symbol]) => `+${symbol}`).join(""),
    numbers: terms.map(([, number]) => `+${number}`).join(""),
  };
}
