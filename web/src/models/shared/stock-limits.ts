// How the prices of the three stock limits enter a lot's holding cost.

import { num, tex } from "../../ui/Formula.tsx";

export const STOCK_LIMITS = ["space", "investment", "averageStock"];

interface Prices {
  spacePrice: number;
  investmentPrice: number;
  stockPrice: number;
}

/** The terms that the limits add, as symbols and with the numbers put in. Empty where no limit binds. */
export function limitTerms({ spacePrice, investmentPrice, stockPrice }: Prices, space = 0, unitCost = 0) {
  const terms = [
    spacePrice * space > 0 && [tex`2\lambda_W w`, tex`2\cdot${num(spacePrice)}\cdot${num(space)}`],
    investmentPrice * unitCost > 0 && [tex`2\lambda_I C`, tex`2\cdot${num(investmentPrice)}\cdot${num(unitCost)}`],
    stockPrice > 0 && [tex`\lambda_S`, num(stockPrice)],
  ].filter((term) => term !== false);
  return {
    symbols: terms.map(([symbol]) => `+${symbol}`).join(""),
    numbers: terms.map(([, number]) => `+${number}`).join(""),
  };
}
