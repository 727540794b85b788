import type { Library, Published } from "../view.ts";
import published from "./published.json";

export const library: Library<"eoq"> = {
  example: {
    version: 1,
    model: "eoq",
    name: "Bicycle workshop",
    units: { currency: "$", time: "year", space: "square foot" },
    items: [
      {
        name: "Inner tubes",
        demand: 2400,
        orderCost: 45,
        unitCost: 3.2,
        holdingRate: 0.25,
        space: 0.1,
        leadTime: 14 / 365,
        priceBreaks: [
          { from: 600, unitCost: 3.1 },
          { from: 1500, unitCost: 3.02 },
        ],
      },
      {
        name: "Tyres",
        demand: 900,
        orderCost: 80,
        unitCost: 18,
        holdingRate: 0.25,
        space: 1.2,
        leadTime: 21 / 365,
        priceBreaks: [{ from: 250, unitCost: 17.3 }],
      },
      { name: "Helmets", demand: 300, orderCost: 60, unitCost: 28, holdingRate: 0.25, space: 2, leadTime: 28 / 365 },
    ],
    limits: { space: 460 },
    wholeUnits: true,
  },
  blank: {
    version: 1,
    model: "eoq",
    units: { currency: "$", time: "year" },
    items: [{ demand: 1000, orderCost: 40, holdingCost: 2 }],
    wholeUnits: true,
  },
  starts: [
    {
      title: "Production lot",
      textbook: "EPQ",
      purpose: "How much to make in a run, when I make it",
      example: {
        version: 1,
        model: "eoq",
        name: "Bottling line",
        units: { currency: "$", time: "year" },
        items: [{ name: "Cider", demand: 12000, productionRate: 30000, orderCost: 150, holdingCost: 1.5 }],
        wholeUnits: true,
      },
      blank: {
        version: 1,
        model: "eoq",
        units: { currency: "$", time: "year" },
        items: [{ demand: 1000, productionRate: 5000, orderCost: 40, holdingCost: 2 }],
        wholeUnits: true,
      },
    },
  ],
  published: published as unknown as Published[],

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
          ask: "The supplier's lead time grows from four weeks to six. What happens to the lot?",
          set: { "items.2.leadTime": 42 / 365 },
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
