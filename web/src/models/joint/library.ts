import type { Library } from "../view.ts";

export const library: Library<"joint"> = {
  example: {
    version: 1,
    model: "joint",
    name: "Café supplies",
    units: { currency: "$", time: "week" },
    jointOrderCost: 60,
    items: [
      { name: "Coffee", demand: 120, orderCost: 8, holdingCost: 0.25 },
      { name: "Oat milk", demand: 200, orderCost: 6, holdingCost: 0.06 },
      { name: "Cups", demand: 60, orderCost: 20, holdingCost: 0.02 },
      { name: "Syrup", demand: 10, orderCost: 30, holdingCost: 0.05 },
    ],
  },
  blank: {
    version: 1,
    model: "joint",
    units: { currency: "$", time: "year" },
    jointOrderCost: 100,
    items: [{ demand: 2000, holdingCost: 2 }],
  },
  lessons: [
    {
      title: "The price of the truck",
      start: {},
      steps: [
        {
          ask: "The supplier's delivery charge rises from $60 to $300. What happens to the time between deliveries?",
          set: { jointOrderCost: 300 },
          watch: "basePeriod",
          moves: "rises",
          why: "With the multiples held, this is one EOQ problem, and the period grows with the square root of the fixed costs.",
        },
        {
          ask: "The charge falls to $15. Syrup is on every m-th delivery: what happens to m?",
          set: { jointOrderCost: 15 },
          watch: "items.3.multiple",
          moves: "rises",
          why: "Syrup wants an order about every 11 weeks, whatever the truck does. With more deliveries, it skips more of them.",
        },
        {
          ask: "Adding syrup to a delivery now costs nothing. What happens to its multiple?",
          set: { "items.3.orderCost": 0 },
          watch: "items.3.multiple",
          moves: "falls",
          why: "The truck comes anyway. An item skips a delivery only to save its own order cost.",
        },
      ],
    },
    {
      title: "One item sets the pace",
      start: {},
      steps: [
        {
          ask: "Coffee sales grow fourfold, and nothing about oat milk changes. What happens to the lot of oat milk?",
          set: { "items.0.demand": 480 },
          watch: "items.1.quantity",
          moves: "falls",
          why: "Coffee calls the truck more often, and oat milk rides along in smaller lots.",
        },
        {
          ask: "Coffee's own order cost rises from $8 to $20. What happens to the time between deliveries?",
          set: { "items.0.orderCost": 20 },
          watch: "basePeriod",
          moves: "rises",
          why: "For an item that is on every delivery, its order cost is just part of the truck's.",
        },
        {
          ask: "Oat milk's order cost rises from $6 to $8. What happens to its multiple?",
          set: { "items.1.orderCost": 8 },
          watch: "items.1.multiple",
          moves: "stays",
          why: "Multiples move in steps. An item skips every other delivery only once its own cycle is √2 base periods.",
        },
      ],
    },
  ],
};
