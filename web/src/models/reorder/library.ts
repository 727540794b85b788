import type { Library } from "../view.ts";

// 25% a year, by the week.
const QUARTER_A_YEAR = (0.25 * 7) / 365;

export const library: Library<"reorder"> = {
  example: {
    version: 1,
    model: "reorder",
    name: "Coffee roaster's shop",
    units: { currency: "$", time: "week", space: "square foot" },
    defaults: { minFillRate: 0.98, orderCost: 30, holdingRate: QUARTER_A_YEAR },
    items: [
      {
        name: "House blend",
        demand: { kind: "normal", mean: 80, sd: 25 },
        leadTime: 2,
        unitCost: 9,
        space: 0.3,
        onHand: 150,
      },
      {
        name: "Filter papers",
        demand: { kind: "normal", mean: 45, sd: 15 },
        leadTime: 3,
        unitCost: 2.5,
        space: 0.2,
        onHand: 320,
      },
      { name: "Grinders", demand: { kind: "poisson", mean: 1.5 }, leadTime: 4, unitCost: 85, space: 2, onHand: 6 },
    ],
    limits: { space: 180 },
    wholeUnits: true,
  },
  blank: {
    version: 1,
    model: "reorder",
    units: { currency: "$", time: "week" },
    items: [
      {
        demand: { kind: "normal", mean: 50, sd: 15 },
        leadTime: 2,
        minFillRate: 0.98,
        orderCost: 40,
        unitCost: 10,
        holdingRate: QUARTER_A_YEAR,
      },
    ],
    wholeUnits: true,
  },
  lessons: [
    {
      title: "What safety stock is for",
      start: {
        limits: undefined,
        wholeUnits: false,
        "defaults.minFillRate": undefined,
        "defaults.minCycleService": 0.95,
      },
      steps: [
        {
          ask: "Sales of house blend grow from 80 to 160 a week, and vary no more than before. What happens to its safety stock?",
          set: { "items.0.demand.mean": 160 },
          watch: "items.0.safetyStock",
          moves: "stays",
          why: "The reorder point rises to cover the larger mean. Safety stock covers only the surprises, and those are the same.",
        },
        {
          ask: "The lead time grows fourfold, from 2 weeks to 8. What happens to the safety stock?",
          set: { "items.0.leadTime": 8 },
          watch: "items.0.safetyStock",
          moves: "rises",
          why: "But it only doubles. Good and bad weeks partly cancel, so the spread grows with the square root of the time.",
        },
        {
          ask: "Deliveries now come about a week early or late, though no later on average. What happens to the safety stock?",
          set: { "items.0.leadTimeSd": 1 },
          watch: "items.0.safetyStock",
          moves: "rises",
          why: "It more than doubles. One late week is a whole week's sales, which outweighs all the variation in demand.",
        },
      ],
    },
    {
      title: "Two meanings of 95%",
      start: {
        limits: undefined,
        wholeUnits: false,
        "defaults.minFillRate": undefined,
        "defaults.minCycleService": 0.95,
      },
      steps: [
        {
          ask: "So far, 95% of deliveries come before stock runs out. Ask only that 95% of demand be met from stock. What happens to the reorder point of house blend?",
          set: { "defaults.minCycleService": undefined, "defaults.minFillRate": 0.95 },
          watch: "items.0.reorderPoint",
          moves: "falls",
          why: "A stock-out misses only a few units of a large lot, so the first rule was meeting over 99% of demand.",
        },
        {
          ask: "Ordering gets cheaper, at $3 in place of $30, so lots shrink. What happens to the reorder point?",
          set: { "defaults.orderCost": 3 },
          watch: "items.0.reorderPoint",
          moves: "rises",
          why: "Stock now runs low more often, and each time is a risk. The lot and the point must be chosen together.",
        },
        {
          ask: "Ask for 95% of all demand together, and let the items differ. What happens to the total cost?",
          set: { "defaults.minFillRate": undefined, minOverallFillRate: 0.95 },
          watch: "cost",
          moves: "falls",
          why: "Service is cheap on filter papers and dear on grinders. The plan buys it where it is cheap, so look at who pays: the grinders' customers.",
        },
      ],
    },
  ],
};
