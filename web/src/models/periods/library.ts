import type { Library } from "../view.ts";

export const library: Library<"periods"> = {
  example: {
    version: 1,
    model: "periods",
    name: "Builders' yard",
    units: { currency: "$", time: "month" },
    periodNames: ["Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct"],
    items: [{ name: "Cement", demand: [50, 130, 160, 140, 30, 40, 40, 110], orderCost: 180, holdingCost: 1 }],
  },
  blank: {
    version: 1,
    model: "periods",
    units: { currency: "$", time: "week" },
    items: [{ demand: [100, 40, 0, 120, 60, 80], orderCost: 100, holdingCost: 0.5 }],
  },
  lessons: [
    {
      title: "Orders against stock",
      start: {},
      steps: [
        {
          ask: "An order now costs $540, three times as much. What happens to the number of orders?",
          set: { "items.0.orderCost": 540 },
          watch: "items.0.orderCount",
          moves: "falls",
          why: "Each order still covers whole months, and comes just as stock runs out. There are only fewer of them.",
        },
        {
          ask: "Each bag now costs $6 to buy, in every month. What happens to the number of orders?",
          set: { "items.0.unitCost": 6 },
          watch: "items.0.orderCount",
          moves: "stays",
          why: "Every plan buys the same 700 bags, so a price that never changes has no say in when to order.",
        },
        {
          ask: "The supplier will charge $9 a bag from April on. What happens to the first order?",
          set: { "items.0.unitCost": [6, 9, 9, 9, 9, 9, 9, 9] },
          watch: "items.0.firstOrder",
          moves: "rises",
          why: "Buying ahead pays while the holding costs less than the rise. None of the textbook rules looks at prices.",
        },
      ],
    },
    {
      title: "How far ahead you must see",
      start: {},
      steps: [
        {
          ask: "The forecast for October jumps from 110 bags to 400. What happens to the order for March?",
          set: { "items.0.demand.7": 400 },
          watch: "items.0.firstOrder",
          moves: "stays",
          why: "Once a month is sure to have an order, nothing after it can change the plan before it. A rough forecast far ahead does little harm.",
        },
        {
          ask: "The forecast for April rises from 130 bags to 200. What happens to the order for March?",
          set: { "items.0.demand.1": 200 },
          watch: "items.0.firstOrder",
          moves: "falls",
          why: "Holding 200 bags for a month costs more than an order, so April gets its own. More demand has made an order smaller.",
        },
        {
          ask: "Customers will now wait, at a cost to you of $2 a bag each month. What happens to the number of orders?",
          set: { "items.0.backorderCost": 2 },
          watch: "items.0.orderCount",
          moves: "falls",
          why: "March's 50 bags can wait for April's order at $100, which is less than an order of their own.",
        },
      ],
    },
  ],
};
