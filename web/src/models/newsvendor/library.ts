import type { Library, Published } from "../view.ts";
import published from "./published.json";

export const library: Library<"newsvendor"> = {
  example: {
    version: 1,
    model: "newsvendor",
    name: "Winter market stall",
    units: { currency: "$", space: "square foot" },
    items: [
      {
        name: "Wool scarves",
        unitCost: 14,
        price: 32,
        salvage: 7,
        space: 0.5,
        demand: { kind: "normal", mean: 120, sd: 35 },
      },
      { name: "Candles", unitCost: 4, price: 11, salvage: 2, space: 0.2, demand: { kind: "gamma", mean: 260, sd: 90 } },
      { name: "Wreaths", unitCost: 12, price: 35, salvage: 0, space: 2, demand: { kind: "normal", mean: 70, sd: 20 } },
      {
        name: "Gift baskets",
        unitCost: 26,
        price: 48,
        salvage: 12,
        space: 1.5,
        demand: { kind: "lognormal", mean: 45, sd: 18 },
      },
    ],
    limits: { space: 270 },
    wholeUnits: true,
  },
  blank: {
    version: 1,
    model: "newsvendor",
    units: { currency: "$" },
    items: [{ unitCost: 6, price: 10, demand: { kind: "normal", mean: 100, sd: 30 } }],
    wholeUnits: true,
  },
  published: published as unknown as Published[],
  publishedUnits: { currency: "$", space: "square foot" },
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
      start: { limits: { space: 240, budget: 6000 }, wholeUnits: undefined },
      steps: [
        {
          ask: "Orders may be fractions here, so that a limit has an exact worth. The stall is full, with money to spare. If the budget grows to $8,000, what happens to the profit?",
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
