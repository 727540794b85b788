import type { CostName } from "../../../../wasm/src/index.ts";
import { BLUE, GREEN, GREY, INK, ORANGE } from "../../ui/colours.ts";
import { area, dot, line, tableOf, upright } from "../../ui/figure/drawing.ts";
import { amount, counted, share } from "../../ui/format.ts";
import type { Chart, Context } from "../view.ts";

export const COSTS: CostName[] = ["low", "centre", "high"];
export const COST_COLOURS = { low: GREEN, centre: BLUE, high: ORANGE };

const ENDS: Record<string, string> = { backlog: "ends filled", empty: "ends empty", lost: "ends lost" };

export const isCountFixedByHorizon = ({ horizon }: Context<"horizon">["scenario"]): boolean =>
  typeof horizon !== "number";

function whyThisCount({ scenario, result }: Context<"horizon">): string {
  const count = counted(result.cycles, "cycle");
  if (scenario.cycles !== undefined)
    return `You have fixed the plan at ${count}, so it need not be at the lowest point.`;
  return isCountFixedByHorizon(scenario)
    ? `The horizon's range and the lead time's fix the plan at ${count}, as in the paper, so it need not be at the lowest point.`
    : "More cycles cost more in orders, and less in stock and waiting.";
}

const stock: Chart<"horizon"> = {
  id: "stock",
  label: "Stock over the season",
  curve: "stock",
  draw({ short, middle, long }, { result: { schedule, seasonLength, leadTime }, units }) {
    const vague = leadTime.low < leadTime.high;
    const ends = [
      [short, GREEN],
      [long, ORANGE],
    ] as const;
    return {
      title: "Stock over the season",
      caption: `Dots are orders, and below zero is the backlog.${vague ? ` The thin lines are the short and the long lead time: a season of ${amount(seasonLength.low)} to ${units.duration(seasonLength.high)}.` : ""}`,
      x: { label: `${units.time}s` },
      y: { label: "units in stock" },
      marks: [
        area(middle.time, middle.stock, BLUE),
        vague && ends.map(([end, colour]) => line(end.time, end.stock, colour, { weight: "thin" })),
        line(middle.time, middle.stock, BLUE),
        schedule.slice(0, 60).map(({ orderTime }) => orderTime >= 0 && dot(orderTime, 0, INK, { look: "small" })),
      ],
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
};

const cycleCount: Chart<"horizon"> = {
  id: "cycles",
  label: "Cost against cycles",
  curve: "cycles",
  draw: ({ cycles, low, centre, high }, context) => ({
    title: "Cost against the number of cycles",
    caption: whyThisCount(context),
    x: { label: "cycles", whole: true },
    y: { label: "cost of the season", format: context.units.moneyTick },
    marks: [
      area(cycles, high, BLUE, { base: { x: cycles, y: low }, opacity: 0.07 }),
      context.result.cost.low < context.result.cost.high && [
        line(cycles, low, GREEN, { label: "low", weight: "thin" }),
        line(cycles, high, ORANGE, { label: "high", weight: "thin" }),
      ],
      line(cycles, centre, BLUE),
      dot(context.result.cycles, context.result.cost.centre, INK, { label: counted(context.result.cycles, "cycle") }),
    ],
    table: tableOf({ Cycles: cycles, Low: low, Centre: centre, High: high }),
  }),
};

const policies: Chart<"horizon"> = {
  id: "policies",
  label: "The six policies",
  curve: "policies",
  slow: true,
  draw({ policies: all }, { scenario: { start = "stock", end = "backlog" }, units }) {
    const names = all.map((policy) => `Starts ${policy.start === "stock" ? "stocked" : "short"}, ${ENDS[policy.end]}`);
    return {
      title: "Six ways to start and end the season",
      caption:
        "Each line runs from the low cost to the high, with equal cycles. An end that loses sales looks cheap unless they are costed.",
      x: { label: "cost of the season", format: units.moneyTick },
      y: { names },
      marks: all.map((policy, at) => {
        const chosen = policy.start === start && policy.end === end;
        return [
          line([policy.low, policy.high], [at, at], GREY),
          dot(policy.centre, at, chosen ? INK : BLUE, { label: chosen ? "yours" : undefined }),
        ];
      }),
      table: [
        ["Policy", "Cycles", "Low", "Centre", "High"],
        ...all.map(({ cycles, low, centre, high }, at) => [names[at], cycles, low, centre, high]),
      ],
    };
  },
};

const vagueLead: Chart<"horizon"> = {
  id: "leadTime",
  label: "The fuzzy lead time",
  curve: "leadTime",
  applies: ({ result }) => result.leadTime.low < result.leadTime.high,
  draw: ({ time, membership }, { result: { leadTime }, units }) => ({
    title: "The lead time and its nearest interval",
    caption: `The plan is costed at ${units.duration(leadTime.low)} and at ${units.duration(leadTime.high)}: the ends of the interval that lies closest to this shape.`,
    x: units.timeAxis(leadTime.high),
    y: { label: "plausibility", domain: [0, 1.08], format: share },
    marks: [
      area(time, membership),
      line(time, membership),
      upright(leadTime.low, "short", { colour: GREEN }),
      upright(leadTime.high, "long", { colour: ORANGE }),
    ],
    table: tableOf({ "Lead time": time, Plausibility: membership }),
  }),
};

export const compromise: Chart<"horizon"> = {
  id: "goals",
  label: "Satisfaction with each cost",
  curve: "goals",
  applies: ({ result }) => result.stockSpan !== null,
  draw: (data, { result, units }) => ({
    title: "The compromise among three costs",
    caption:
      result.status === "infeasible"
        ? "At every stock span, some cost is beyond its worst acceptable value. The nearest plan is marked."
        : "Each cost is least at its own stock span. The plan is where the lowest line is highest.",
    x: { label: `${units.time}s of stock in a cycle` },
    y: { label: "satisfaction", domain: [0, 1.08], format: share },
    marks: [
      COSTS.map((cost) => line(data.stockSpan, data[cost], COST_COLOURS[cost], { label: cost })),
      dot(result.stockSpan ?? 0, result.satisfaction ?? 0, INK, { label: share(result.satisfaction) }),
    ],
    table: tableOf({ "Stock span": data.stockSpan, Low: data.low, Centre: data.centre, High: data.high }),
    decisions: { x: "stockSpan" },
  }),
};

export const charts = [stock, cycleCount, compromise, vagueLead, policies];
