import { colourOf, GREY, INK } from "../../ui/colours.ts";
import { area, dot, handle, level, line, tableOf } from "../../ui/figure/drawing.ts";
import { rough, rounded, share } from "../../ui/format.ts";
import { edit } from "../../work/document.ts";
import { competitionCharts } from "../shared/competition.ts";
import { FEW_ITEMS, titled } from "../shared/context.ts";
import type { Chart } from "../view.ts";

const PHASES = ["making", "selling off", "backlog grows", "catching up"];

const stock: Chart<"production"> = {
  id: "stock",
  label: "Stock over one cycle",
  curve: "stock",
  draw({ time, stock: held, decayed, phase }, context) {
    const [row, colour, { units }] = [context.row(), colourOf(context.item), context];
    const phases = PHASES.flatMap((label, index) =>
      phase.includes(index)
        ? [
            line(
              time,
              held.map((value, at) => (phase[at] === index ? value : null)),
              colour,
              { label },
            ),
          ]
        : [],
    );
    return {
      title: titled(context, "stock over one cycle"),
      caption: `Of the ${rough(row.produced)} made in a cycle of ${units.duration(row.cycleTime)}, ${rough(row.sold)} sell and ${rough(row.decayed)} decay.`,
      x: units.timeAxis(row.cycleTime),
      y: { label: "units in stock", zero: true },
      marks: [
        area(time, held, colour),
        phases,
        Boolean(row.decayed) && line(time, decayed, GREY, { label: "decayed so far", dashed: true }),
        dot(row.runEnd ?? 0, held[phase.lastIndexOf(0)] ?? 0, INK, {
          label: `stop after ${units.duration(row.runEnd)}`,
        }),
      ],
      table: tableOf({ Time: time, Stock: held, Decayed: decayed, Phase: phase.map((index) => PHASES[index]) }),
    };
  },
};

const quality: Chart<"production"> = {
  id: "quality",
  label: "Profit against quality",
  curve: "quality",
  slow: true,
  draw({ quality: levels, profit }, context) {
    const flat = profit.every((value) => value === profit[0]);
    return {
      title: titled(context, "profit against quality"),
      caption: flat
        ? "None of this item's figures depends on quality. Give its rate, costs, demand or decay a law to see an effect."
        : "The best profit at each quality, in the space that the other items leave.",
      x: { label: "quality" },
      y: { label: `profit ${context.units.per}`, zero: flat, format: context.units.moneyTick },
      marks: [
        line(levels, profit, colourOf(context.item)),
        dot(context.inputs().quality ?? 1, context.row().profit, INK, { label: "plan" }),
      ],
      table: tableOf({ Quality: levels, Profit: profit }),
    };
  },
};

const runLength: Chart<"production"> = {
  id: "run",
  label: "Profit against the run",
  curve: "run",
  draw({ runEnd, profit }, context) {
    const [row, { units }] = [context.row(), context];
    return {
      title: titled(context, "profit against the run"),
      caption: "Long runs save on setups, and short ones on stock and spoilage.",
      x: units.timeAxis(row.runEnd),
      y: { label: `profit ${units.per}`, format: units.moneyTick },
      marks: [
        line(runEnd, profit, colourOf(context.item)),
        dot(row.runEnd ?? 0, row.profit, INK, { label: units.duration(row.runEnd) }),
      ],
      table: tableOf({ Run: runEnd, Profit: profit }),
      decisions: { x: `items.${context.item}.runEnd` },
    };
  },
};

export const goalsChart: Chart<"production"> = {
  id: "goals",
  label: "Each item's fuzzy goal",
  why: true,
  applies: ({ result }) => result.method !== "total",
  draw(_, { item, count, row, name, units, result }) {
    const shown = [...new Set([...Array(Math.min(count, FEW_ITEMS)).keys(), item])].map((index) => {
      const { goal: { worst = 0, best = 0 } = {}, profit, satisfaction = 0 } = row(index);
      return { index, worst, best, profit, satisfaction };
    });
    const { worst = 0, best = 0 } = shown.find(({ index }) => index === item) ?? {};
    const setGoal = (low: number, high: number) =>
      low < high && edit(`items.${item}.goal`, { worst: rounded(low, 4), best: rounded(high, 4) });
    const most = Math.max(...shown.map((one) => Math.max(one.best, one.profit)));
    return {
      title: "Each item's goal, and how far it is met",
      caption: `An item is not satisfied at all at its worst profit, and fully at its best. Drag the ends of the goal of ${name()}.`,
      x: {
        label: `profit ${units.per}`,
        domain: [Math.min(0, ...shown.map((one) => one.worst)), 1.15 * most || 1],
        format: units.moneyTick,
      },
      y: { label: "satisfaction", domain: [0, 1.08], format: share },
      marks: [
        level(
          result.satisfaction ?? 0,
          `${result.method === "max-min" ? "least" : "mean"} ${share(result.satisfaction)}`,
          { colour: INK },
        ),
        shown.map((one) => [
          line([one.worst, one.best], [0, 1], colourOf(one.index), {
            label: name(one.index),
            weight: one.index === item ? "bold" : undefined,
          }),
          dot(one.profit, one.satisfaction, colourOf(one.index)),
        ]),
        handle({ x: worst, y: 0, label: "worst", move: (to) => setGoal(to, best) }),
        handle({ x: best, y: 1, label: "best", move: (to) => setGoal(worst, to) }),
      ],
      table: [
        ["Item", "Worst", "Best", "Profit", "Satisfaction"],
        ...shown.map((one) => [name(one.index), one.worst, one.best, one.profit, one.satisfaction]),
      ],
    };
  },
};

export const tradeOff: Chart<"production"> = {
  id: "tradeOff",
  label: "Two items' profits",
  curve: "tradeOff",
  pair: true,
  slow: true,
  draw: ({ x, y }, { item, other, name, row, units }) => ({
    title: "What one gains, the other gives up",
    caption: "The curve shares out the space that this plan leaves to the two.",
    x: { label: `profit on ${name(item)}`, format: units.moneyTick },
    y: { label: `profit on ${name(other)}`, format: units.moneyTick },
    marks: [line(x, y, colourOf(item)), dot(row(item).profit, row(other).profit, INK, { label: "plan" })],
    table: [[name(item), name(other)], ...x.map((profit, at) => [profit, y[at]])],
  }),
};

export const charts = [
  stock,
  runLength,
  goalsChart,
  ...competitionCharts<"production">(["space"], ({ result }) => result.method === "total"),
  tradeOff,
  quality,
];
