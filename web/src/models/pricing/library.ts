import type { Library, Published } from "../view.ts";
import published from "./published.json";

export const library: Library<"pricing"> = {
  example: {
    version: 1,
    model: "pricing",
    name: "Kitchen shop",
    units: { currency: "$", time: "month", space: "square foot" },
    items: [
      {
        name: "Chef's knives",
        demand: { kind: "quadratic", a: 170, b: 1, c: 0.005 },
        unitCost: 24,
        orderCost: 150,
        holdingCost: 1.2,
        space: 0.4,
        discount: 0.1,
      },
      {
        name: "Frying pans",
        demand: { kind: "quadratic", a: 150, b: 1.6, c: 0.004 },
        unitCost: 16,
        orderCost: 180,
        holdingCost: 0.9,
        space: 1,
        discount: 0.1,
      },
      {
        name: "Stock pots",
        demand: { kind: "quadratic", a: 55, b: 0.8, c: 0.002 },
        unitCost: 20,
        orderCost: 200,
        holdingCost: 1.1,
        space: 3,
        discount: 0.1,
      },
    ],
    limits: { space: 260 },
  },
  blank: {
    version: 1,
    model: "pricing",
    units: { currency: "$", time: "month" },
    items: [{ demand: { kind: "quadratic", a: 200, b: 4 }, unitCost: 10, orderCost: 100, holdingCost: 1 }],
  },
  published: published as unknown as Published[],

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
