import { amount, share } from "../../ui/format.ts";
import { limitSteps } from "../limit-words.ts";
import type { Teaching } from "../view.ts";
import { inputsAt } from "../item-inputs.ts";
import { chosenRow } from "./charts.ts";

const tex = String.raw;

export const teaching: Teaching<"newsvendor"> = {
  question: "One order for the season: how much?",
  when: "You order once, before demand is known. Too much is sold off cheaply, and too little loses sales.",
  assumes: [
    "There is no second order, and what is left over is worth only its salvage value.",
    "You know how likely each demand is, and one item's shortage does not lift another's sales.",
    "You care about the average profit over many such seasons, and not about the risk in one.",
  ],
  formulas: [
    [
      tex`L = \mathrm{E}(Q-X)^+,\quad S = \mathrm{E}(X-Q)^+`,
      "The expected leftover and shortage, for an order Q and a demand X.",
    ],
    [
      tex`\mathrm{profit} = p\,(Q-L) + vL - CQ - h\,\tfrac{Q+L}{2} - \pi S`,
      "Sales and salvage, less purchase, holding and lost goodwill.",
    ],
    [
      tex`\mathrm{P}(X>Q) = \dfrac{C - v + h + \lambda_W w + \lambda_B C}{p - v + \pi + h/2}`,
      "At the best order, when the unit cost is fixed. Each λ is a limit's shadow price.",
    ],
  ],
  steps(context) {
    const { result, units, name, item, scenario } = context;
    const row = chosenRow(context);
    const salvage = inputsAt(scenario, item)?.salvage ?? 0;
    return [
      `One more unit of ${name(item)} costs ${units.money(row.unitCost)}. It brings ${units.money(row.price)} if it sells, and ${units.money(salvage)} if it does not. The more you order, the less likely the last unit is to sell.`,
      ...limitSteps(context),
      `With the limits priced in, the order stops at ${amount(row.quantity)}, where the chance of selling out is ${share(row.sellOutChance)}.`,
      `On average ${amount(row.expectedSales)} sell, ${amount(row.expectedLeftover)} are left and ${amount(row.expectedShortage)} are missed, for a profit of ${units.money(row.profit)}.`,
      `All the items together earn ${units.money(result.profit)}.`,
    ];
  },
  lessons: [
    {
      title: "Why not order the average?",
      start: { limits: undefined },
      steps: [
        {
          ask: "Scarves cost $14, sell for $32 and clear at $7. If they cleared at $12, what happens to the order?",
          set: { "items.0.salvage": 12 },
          watch: "items.0.quantity",
          moves: "rises",
          why: "A leftover now loses only $2, while a missed sale loses $18, so a deep buffer pays.",
        },
        {
          ask: "Demand keeps its mean of 120, but its standard deviation grows from 35 to 50. What happens to the profit on scarves?",
          set: { "items.0.demand.sd": 50 },
          watch: "items.0.profit",
          moves: "falls",
          why: "The same demand on average now brings more leftovers and more missed sales. Uncertainty is a cost in itself.",
        },
        {
          ask: "The price drops to $16, so a missed sale and a leftover both lose $2. What happens to the order?",
          set: { "items.0.price": 16 },
          watch: "items.0.quantity",
          moves: "falls",
          why: "It lands on the middle of demand. Ordering the average is right only when the two mistakes cost the same.",
        },
      ],
    },
    {
      title: "What is a limit worth?",
      start: { limits: { space: 240, budget: 6000 } },
      steps: [
        {
          ask: "The stall is full, and there is money to spare. If the budget grows to $8,000, what happens to the profit?",
          set: { "limits.budget": 8000 },
          watch: "profit",
          moves: "stays",
          why: "A limit that is not used up has a shadow price of zero.",
        },
        {
          ask: "The space shrinks from 240 to 200 square feet. What happens to the worth of one more square foot?",
          set: { "limits.space": 200 },
          watch: "limits.space.shadowPrice",
          moves: "rises",
          why: "The least promising units went first, so each further one that is cut was more likely to sell.",
        },
        {
          ask: "Wreaths now sell for $60, and nothing else changes. What happens to the order of gift baskets?",
          set: { "items.2.price": 60 },
          watch: "items.3.quantity",
          moves: "falls",
          why: "Wreaths bid up the price of space, and every other item must pay it.",
        },
      ],
    },
  ],
};
