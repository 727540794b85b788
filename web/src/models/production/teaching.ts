import { amount } from "../../ui/format.ts";
import { limitSteps } from "../limit-words.ts";
import type { Teaching } from "../view.ts";
import { chosenRow } from "./charts.ts";

const tex = String.raw;

export const teaching: Teaching<"production"> = {
  question: "Goods that spoil: how long a run?",
  when: "You make goods in runs, and they decay in store. Long runs save setups; short ones save stock, space and spoilage.",
  assumes: [
    "Each item has its own line, and the items share only the store.",
    "Decay follows a Weibull rate, counted from the start of each cycle.",
    "Stock on show may draw demand. In a shortage, a fixed share of customers wait.",
  ],
  formulas: [
    [
      tex`q' = K - d_0 - (d_1 + \theta)\,q,\quad \theta = \alpha\beta\,t^{\beta-1}`,
      "Stock while the line runs. Once it stops, K is 0.",
    ],
    [
      tex`\mathrm{profit} = \dfrac{s\,(m-g) - p\,m - h\int q - u - c\int B}{T}`,
      "In a cycle of length T, m units are made and g decay. The price is s, and the backlog B.",
    ],
    [
      tex`\mu = \dfrac{\mathrm{profit} - \mathrm{worst}}{\mathrm{best} - \mathrm{worst}}`,
      "An item's satisfaction, at most 1. Max-min raises the least of them, and weighted their mean.",
    ],
  ],
  steps(context) {
    const { result, units, name, item } = context;
    const row = chosenRow(context);
    const own = [
      `The line makes ${amount(row.productionRate)} of ${name(item)} per ${units.time}, at ${units.money(row.unitCost)} each. After ${units.duration(row.runEnd ?? 0)} it stops, with ${amount(row.peakStock)} in stock.`,
      `Sales and decay use that up by ${amount(row.stockOut)}, and the cycle ends at ${amount(row.cycleTime)}. On the way, ${amount(row.decayed)} of the ${amount(row.produced)} made are lost.`,
      `Setups cost ${units.money(-row.breakdown.setup)} and holding ${units.money(-row.breakdown.holding)} per ${units.time}, which leaves ${units.money(row.profit)}.`,
    ];
    return [
      ...limitSteps(context),
      ...(row.runEnd === null ? [`${name(item)} is ${row.made ? "made without a stop" : "not made"}.`] : own),
      `All the items together earn ${units.money(result.profit)}.`,
    ];
  },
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
