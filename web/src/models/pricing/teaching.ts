import { amount } from "../../ui/format.ts";
import { limitSteps } from "../limit-words.ts";
import type { Teaching } from "../view.ts";
import { chosenRow } from "./charts.ts";

const tex = String.raw;

export const teaching: Teaching<"pricing"> = {
  question: "What price, and what lot?",
  when: "You set the price, and demand answers to it. The price decides how much sells, and that decides the lot.",
  assumes: [
    "Each item's demand is steady and depends on its own price alone.",
    "Lots arrive at once, and stock never runs short.",
    "An item may be left out, and then it earns and costs nothing.",
  ],
  formulas: [
    [tex`R = a - bp - cp^2 \quad\text{or}\quad R = \alpha\,p^{-\varepsilon}`, "Demand at the price paid."],
    [
      tex`\mathrm{profit} = (p - C)\,R - \dfrac{hQ}{2} - \dfrac{KR}{Q}`,
      "The margin on sales, less holding and ordering.",
    ],
    [
      tex`Q = \sqrt{\dfrac{2KR}{h + 2\lambda_W w + 2\lambda_I C + \lambda_S}}`,
      "The best lot at any price. Each λ is a limit's shadow price.",
    ],
  ],
  steps(context) {
    const { result, units, name, item } = context;
    const { stocked, paid, demand, quantity, unitCost, profit, breakdown } = chosenRow(context);
    const own = [
      `At ${units.money(paid)}, ${name(item)} sells ${amount(demand)} per ${units.time}. There, the revenue from one more sale just pays for it.`,
      `That demand is best served in lots of ${amount(quantity)}, which cost ${units.money(-breakdown.ordering)} to order and ${units.money(-breakdown.holding)} to hold.`,
      `At ${units.money(unitCost)} a unit, ${units.money(profit)} is left. That beats leaving the item out.`,
    ];
    return [
      ...limitSteps(context),
      ...(stocked ? own : [`With the limits priced in, no price makes ${name(item)} pay, so it is left out.`]),
      `All the items together earn ${units.money(result.profit)}.`,
    ];
  },
  lessons: [
    {
      title: "Costs and the best price",
      start: { limits: undefined },
      steps: [
        {
          ask: "Knives now cost you $34, up from $24. What happens to their best price?",
          set: { "items.0.unitCost": 34 },
          watch: "items.0.price",
          moves: "rises",
          why: "But by less than the $10. Passing all of it on would lose too many sales.",
        },
        {
          ask: "Each order of knives now costs $900, up from $150. What happens to their best price?",
          set: { "items.0.orderCost": 900 },
          watch: "items.0.price",
          moves: "rises",
          why: "Each sale uses up part of an order, so this fixed cost acts like a cost per unit.",
        },
        {
          ask: "Stock pots now cost you $46. What happens to their lot?",
          set: { "items.2.unitCost": 46 },
          watch: "items.2.quantity",
          moves: "falls",
          why: "To nothing. They could still sell above their cost, but too few would sell to pay for the orders.",
        },
      ],
    },
    {
      title: "When space is short",
      start: { limits: { space: 300 } },
      steps: [
        {
          ask: "The storeroom shrinks from 300 to 200 square feet. What happens to the price of frying pans?",
          set: { "limits.space": 200 },
          watch: "items.1.price",
          moves: "rises",
          why: "Smaller lots make each sale dearer to serve, so it pays to sell fewer for more.",
        },
        {
          ask: "It shrinks to 100 square feet. What happens to the lot of stock pots?",
          set: { "limits.space": 100 },
          watch: "items.2.quantity",
          moves: "falls",
          why: "They are dropped. They would still make money, but their space makes more under knives and pans.",
        },
        {
          ask: "Stock pots now cost you $25, up from $20. What happens to the total profit?",
          set: { "items.2.unitCost": 25 },
          watch: "profit",
          moves: "stays",
          why: "An item that is not stocked costs nothing, whatever its price.",
        },
      ],
    },
  ],
};
