import { amount } from "../../ui/format.ts";
import { limitSteps } from "../limit-words.ts";
import type { Teaching } from "../view.ts";
import { inputsAt } from "../item-inputs.ts";
import { chosenRow } from "./charts.ts";

const tex = String.raw;

export const teaching: Teaching<"eoq"> = {
  question: "Steady demand: what lot, and when?",
  when: "You reorder the same goods again and again. Large lots save on orders and may earn a price break; small ones save on stock.",
  assumes: [
    "Demand is known and steady, and the lead time is fixed, so no safety stock is needed.",
    "The limits must hold even if every item's lot arrives at once.",
    "Demand waits only for items that have a backorder cost.",
  ],
  formulas: [
    [
      tex`\mathrm{cost} = \dfrac{D\,(V+K)}{Q} + \dfrac{h\,s\,x^2}{2} + \dfrac{b\,s\,(1-x)^2}{2}`,
      "V is the lot's price, and x the share of demand met from stock.",
    ],
    [tex`s = Q\,(1 - D/P)`, "How far net stock swings in a cycle."],
    [
      tex`Q = \sqrt{\dfrac{2DK}{h + 2\lambda_W w + 2\lambda_I C + \lambda_S}}`,
      "The best lot within one price tier, with instant supply and no backorders. Each λ is a limit's shadow price.",
    ],
  ],
  steps(context) {
    const { result, units, name, item, scenario } = context;
    const row = chosenRow(context);
    const { demand, orderCost, priceBreaks } = inputsAt(scenario, item) ?? {};
    return [
      `${name(item)} sells ${amount(demand)} per ${units.time}, and each order costs ${units.money(orderCost)}. A larger lot means fewer orders, but more stock to hold.`,
      ...limitSteps(context),
      `With the limits priced in, ${priceBreaks?.length ? "each price tier has its own best lot, and the cheapest of them is" : "the cheapest lot is"} ${amount(row.quantity)}, at ${units.money(row.unitCost)} a unit.`,
      `Ordering then costs ${units.money(row.breakdown.ordering)} and holding ${units.money(row.breakdown.holding)}. With no limit, break or backorder, these two are equal.`,
      `A lot lasts ${units.duration(row.cycleTime ?? 0)}, and the next is ordered when net stock is ${amount(row.reorderPoint)}. All the items together cost ${units.money(result.cost)}.`,
    ];
  },
  lessons: [
    {
      title: "The square-root law",
      start: { limits: undefined },
      steps: [
        {
          ask: "Demand for helmets grows fourfold, to 1,200 a year. What happens to the lot?",
          set: { "items.2.demand": 1200 },
          watch: "items.2.quantity",
          moves: "rises",
          why: "But it only doubles: the lot grows with the square root of demand.",
        },
        {
          ask: "The supplier's lead time grows from 0.08 to 0.11 years. What happens to the lot?",
          set: { "items.2.leadTime": 0.11 },
          watch: "items.2.quantity",
          moves: "stays",
          why: "The lead time moves the reorder point, which is when to order. It has no say in how much.",
        },
        {
          ask: "Customers will now wait for a helmet, at a cost to you of $20 a year each. What happens to the cost of helmets?",
          set: { "items.2.backorderCost": 20 },
          watch: "items.2.cost",
          moves: "falls",
          why: "A short wait costs little, and it saves holding. A further choice can never make the best plan worse.",
        },
      ],
    },
    {
      title: "Price breaks in a small store",
      start: { limits: { space: 700 } },
      steps: [
        {
          ask: "Tyres are cheaper from 250 a lot. The store shrinks from 700 to 500 square feet. What happens to the lot of tyres?",
          set: { "limits.space": 500 },
          watch: "items.1.quantity",
          moves: "stays",
          why: "One tyre fewer would lose the discount on all of them, so the other items give way.",
        },
        {
          ask: "The store shrinks again, to 300 square feet. What happens to the lot of tyres?",
          set: { "limits.space": 300 },
          watch: "items.1.quantity",
          moves: "falls",
          why: "The break no longer fits. The lot does not slide down from 250: it jumps.",
        },
        {
          ask: "The supplier moves the break on tyres down to 150 a lot. What happens to the lot of helmets?",
          set: { "items.1.priceBreaks.0.from": 150 },
          watch: "items.2.quantity",
          moves: "falls",
          why: "The break is within reach again, and the room for it must come from the other items.",
        },
      ],
    },
  ],
};
