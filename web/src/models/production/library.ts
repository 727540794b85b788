import type { Library, Published } from "../view.ts";
import published from "./published.json";

export const library: Library<"production"> = {
  example: {
    version: 1,
    model: "production",
    name: "Farm dairy",
    units: { currency: "$", time: "week", space: "shelf foot" },
    items: [
      {
        name: "Yoghurt",
        demand: 400,
        productionRate: 1000,
        unitCost: 2,
        markup: 1.9,
        setupCost: 90,
        holdingCost: 0.3,
        space: 0.1,
        shortageCost: 2,
        decay: { scale: 0.6, shape: 1.8 },
      },
      {
        name: "Soft cheese",
        demand: { base: 150, scale: 0.02, exponent: 1 },
        productionRate: { scale: 800, exponent: 0.5 },
        unitCost: { base: 4, scale: 400, exponent: 1 },
        markup: 1.8,
        setupCost: 140,
        holdingCost: 0.5,
        space: 0.25,
        quality: 3,
        shortageCost: 4,
        decay: { scale: 0.12, shape: 1.5, qualityExponent: 0.8 },
      },
      {
        name: "Butter",
        demand: 220,
        productionRate: 700,
        unitCost: 3,
        markup: 1.6,
        setupCost: 70,
        holdingCost: 0.25,
        space: 0.08,
        shortageCost: 2,
        decay: { scale: 0.02, shape: 1 },
      },
    ],
    limits: { space: 45 },
  },
  blank: {
    version: 1,
    model: "production",
    units: { currency: "$", time: "week" },
    items: [
      {
        demand: 400,
        productionRate: 900,
        unitCost: 10,
        markup: 1.5,
        setupCost: 120,
        holdingCost: 2,
        decay: { scale: 0.1, shape: 1 },
      },
    ],
  },
  published: published as unknown as Published[],

  lessons: [
    {
      title: "What decay does to a run",
      start: { limits: undefined },
      steps: [
        {
          ask: "In summer, yoghurt spoils three times as fast. What happens to the length of its run?",
          set: { "items.0.decay.scale": 1.8 },
          watch: "items.0.runEnd",
          moves: "falls",
          why: "Spoilage is one more cost of holding stock, so it pays to make less, more often.",
        },
        {
          ask: "Cleaning the line now costs $180 a run, up from $90. What happens to the units that decay in a cycle?",
          set: { "items.0.setupCost": 180 },
          watch: "items.0.decayed",
          moves: "rises",
          why: "The best plan wastes more on purpose, because that is cheaper than more setups.",
        },
        {
          ask: "Shops agree to wait for yoghurt now and then. What happens to its peak stock?",
          set: { shortages: true },
          watch: "items.0.peakStock",
          moves: "falls",
          why: "A backlog cannot spoil, so part of each run now goes straight to waiting customers.",
        },
      ],
    },
    {
      title: "Fair shares of a cold store",
      start: {},
      steps: [
        {
          ask: "Each product has its own manager. You switch from the best total to max-min, which helps the least satisfied. What happens to the total profit?",
          set: { method: "max-min" },
          watch: "profit",
          moves: "falls",
          why: "Fairness has a price. No method can earn more in total than the one that aims for nothing else.",
        },
        {
          ask: "You switch to the weighted method, with butter counting five times. What happens to the profit on butter?",
          set: { method: "weighted", "items.2.weight": 5 },
          watch: "items.2.profit",
          moves: "rises",
          why: "Space goes wherever it adds the most weighted satisfaction.",
        },
        {
          ask: "The store grows to 200 shelf feet, more than all three want. What happens to the satisfaction?",
          set: { "limits.space": 200 },
          watch: "satisfaction",
          moves: "rises",
          why: "With nothing to compete for, every item has its best, and the three methods agree.",
        },
      ],
    },
  ],
};
