import * as Plot from "@observablehq/plot";
import {
  area,
  baseline,
  BLUE,
  dashed,
  GREEN,
  GREY,
  labelAxis,
  line,
  marker,
  ORANGE,
  PURPLE,
  tableOf,
  upright,
} from "../../charts/marks.ts";
import { amount, counted, share } from "../../ui/format.ts";
import type { Chart, ModelView } from "../view.ts";

const ENDS: Record<string, string> = { backlog: "ends filled", empty: "ends empty", lost: "ends lost" };

export const goalsChart: Chart<"horizon", "goals"> = {
  id: "goals",
  label: "Satisfaction with each cost",
  curve: "goals",
  applies: ({ result }) => result.stockSpan !== null,
  draw: ({ stockSpan, low, centre, high }, { result, units }) => ({
    title: "Satisfaction with each cost",
    caption: `Each cost is least at its own stock span. The plan is where the lowest of the three lines is highest: ${share(result.satisfaction)}.`,
    legend: [
      ["low cost", GREEN, "dashed"],
      ["centre cost", BLUE],
      ["high cost", PURPLE],
    ],
    plot: {
      x: { label: `Stock span (${units.time}s)` },
      y: { label: "Satisfaction", domain: [0, 1], tickFormat: share },
      marks: [
        dashed(stockSpan, low, GREEN),
        line(stockSpan, centre),
        line(stockSpan, high, PURPLE),
        marker(result.stockSpan ?? 0, result.satisfaction ?? 0, "plan"),
      ],
    },
    table: tableOf({ "Stock span": stockSpan, Low: low, Centre: centre, High: high }),
    decisions: { x: "stockSpan" },
  }),
};

export const charts: ModelView<"horizon">["charts"] = [
  {
    id: "stock",
    label: "Stock over the season",
    curve: "stock",
    draw({ short, middle, long }, { result: { schedule, seasonLength }, units }) {
      // A patch for each step, since one outline would cross itself wherever the lines do.
      const ends = short.time.slice(1).flatMap((_, step) => [step, step + 1]);
      const pick = (values: number[]) => ends.map((at) => values[at]);
      const band = Plot.area(ends, {
        x1: pick(short.time),
        y1: pick(short.stock),
        x2: pick(long.time),
        y2: pick(long.stock),
        z: ends.map((_, at) => at >> 1),
        fill: "var(--tint)",
        stroke: "var(--tint)",
      });
      const symbol = (key: "orderTime" | "arrival", options: Plot.DotOptions) =>
        Plot.dot(schedule, { x: key, y: key === "arrival" ? "peakStock" : () => 0, r: 4.5, ...options });
      return {
        title: "Stock over the season",
        caption: `Below zero is the backlog. The band runs from the short lead time to the long one, over which the season lasts ${amount(seasonLength.low)} to ${units.duration(seasonLength.high)}.`,
        legend: [
          ["net stock", BLUE],
          ["order placed", ORANGE, "▲"],
          ["arrival", GREEN, "●"],
        ],
        plot: {
          x: { label: `Time (${units.time}s)` },
          y: { label: "Units" },
          marks: [
            band,
            baseline(),
            line(middle.time, middle.stock),
            symbol("orderTime", { fill: ORANGE, symbol: "triangle" }),
            symbol("arrival", { fill: GREEN }),
          ],
        },
        table: tableOf({
          Time: middle.time,
          Stock: middle.stock,
          "Time, short": short.time,
          "Stock, short": short.stock,
          "Time, long": long.time,
          "Stock, long": long.stock,
        }),
      };
    },
  },
  {
    id: "cycles",
    label: "Cost against cycles",
    curve: "cycles",
    draw: ({ cycles, low, centre, high }, { result }) => ({
      title: "Cost against the number of cycles",
      caption: `More cycles cost more in orders, and less in stock and waiting. The plan has ${counted(result.cycles, "cycle")}; the band runs from the low cost to the high.`,
      plot: {
        x: { label: "Cycles", interval: cycles.length < 8 ? 1 : undefined, type: "linear" },
        y: { label: "Cost" },
        marks: [
          Plot.areaY(cycles, { x: cycles, y1: low, y2: high, fill: BLUE, fillOpacity: 0.15 }),
          line(cycles, centre, BLUE, { marker: "dot" }),
          marker(result.cycles, result.cost.centre, "plan"),
        ],
      },
      table: tableOf({ Cycles: cycles, Low: low, Centre: centre, High: high }),
    }),
  },
  {
    id: "policies",
    label: "The six policies",
    curve: "policies",
    slow: true,
    draw({ policies }, { scenario: { start = "stock", end = "backlog" } }) {
      const labels = policies.map(
        (policy) => `Starts ${policy.start === "stock" ? "stocked" : "short"}, ${ENDS[policy.end]}`,
      );
      const y = [...policies.keys()];
      const fill = policies.map((policy) => (policy.start === start && policy.end === end ? ORANGE : BLUE));
      return {
        title: "The six ways to start and end the season",
        caption:
          "Each dot is the least centre cost with equal cycles, on a line from the low cost to the high. An end that loses sales looks cheap unless they are costed.",
        legend: [["this scenario's", ORANGE, "●"]],
        plot: {
          ...labelAxis(labels),
          x: { label: "Cost", grid: true },
          marks: [
            Plot.ruleY(policies, { y, x1: "low", x2: "high", stroke: GREY }),
            Plot.dot(policies, { y, x: "centre", r: 6, fill }),
          ],
        },
        table: [
          ["Policy", "Cycles", "Low", "Centre", "High"],
          ...policies.map(({ cycles, low, centre, high }, index) => [labels[index], cycles, low, centre, high]),
        ],
      };
    },
  },
  {
    id: "leadTime",
    label: "The vague lead time",
    curve: "leadTime",
    applies: ({ result }) => result.leadTime.low < result.leadTime.high,
    draw: ({ time, membership }, { result: { leadTime }, units }) => ({
      title: "The lead time and its nearest interval",
      caption: `The plan is costed at ${amount(leadTime.low)} and at ${units.duration(leadTime.high)}: the ends of the interval that lies closest to this shape.`,
      plot: {
        x: { label: `Lead time (${units.time}s)`, inset: 20 },
        y: { label: "Plausibility" },
        marks: [
          area(time, membership),
          line(time, membership),
          upright(leadTime.low, "short"),
          upright(leadTime.high, "long"),
        ],
      },
      table: tableOf({ "Lead time": time, Plausibility: membership }),
    }),
  },
  goalsChart,
];
