import type { Library, Published } from "../view.ts";
import published from "./published.json";

export const library: Library<"horizon"> = {
  example: {
    version: 1,
    model: "horizon",
    name: "Garden centre compost",
    units: { currency: "$", time: "week" },
    demand: { c: 60, b: 8, a: 0.3 },
    horizon: 16,
    leadTime: { kind: "triangular", low: 0.3, mode: 0.5, high: 0.9 },
    unitCost: 5,
    orderCost: 220,
    holdingCost: 0.4,
    shortageCost: 1.5,
    backlogFraction: 0.85,
    lostSaleCost: 9,
  },
  blank: {
    version: 1,
    model: "horizon",
    units: { currency: "$", time: "week" },
    demand: { c: 100, b: 5 },
    horizon: 12,
    leadTime: 0.5,
    unitCost: 15,
    orderCost: 300,
    holdingCost: 1,
    shortageCost: 4,
  },
  published: published as unknown as Published[],

  lessons: [
    {
      title: "How often to order",
      start: {},
      steps: [
        {
          ask: "Each delivery now costs $60, down from $220. What happens to the number of cycles?",
          set: { orderCost: 60 },
          watch: "cycles",
          moves: "rises",
          why: "Cheap orders are worth using to cut both stock and waiting.",
        },
        {
          ask: "The cycles may now differ in length. What happens to the centre cost?",
          set: { schedule: "free" },
          watch: "cost.centre",
          moves: "falls",
          why: "Equal cycles are still allowed, so it cannot rise. Shorter cycles late in the season suit the faster demand there.",
        },
        {
          ask: "Holding a bag now costs $1.20 a week, up from $0.40. What happens to the cost of waiting customers?",
          set: { holdingCost: 1.2 },
          watch: "breakdown.shortage",
          moves: "rises",
          why: "The plan trades dearer stock for longer shortages.",
        },
      ],
    },
    {
      title: "Lost sales and late lorries",
      start: { cycles: 6 },
      steps: [
        {
          ask: "You leave out the $9 that a lost sale costs. What happens to the stock span?",
          set: { lostSaleCost: 0 },
          watch: "stockSpan",
          moves: "falls",
          why: "A customer who leaves now looks like $5 saved on buying, so the plan invites shortages. Always cost lost sales.",
        },
        {
          ask: "With lost sales costed again, the longest lead time grows from 0.9 to 1.5 weeks. What happens to the high cost?",
          set: { lostSaleCost: 9, "leadTime.high": 1.5 },
          watch: "cost.high",
          moves: "rises",
          why: "Late deliveries lengthen every shortage, and with them the season.",
        },
        {
          ask: "The supplier now promises exactly half a week. What happens to the satisfaction?",
          set: { leadTime: 0.5 },
          watch: "satisfaction",
          moves: "rises",
          why: "The three costs are now one, so there is nothing to compromise on.",
        },
      ],
    },
  ],
};
