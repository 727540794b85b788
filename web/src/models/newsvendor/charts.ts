import * as Plot from "@observablehq/plot";
import type { NewsvendorItemResult } from "../../../../wasm/src/types/index.ts";
import { area, baseline, BLUE, dashed, GREEN, line, marker, ORANGE, tableOf, upright } from "../../charts/marks.ts";
import { amount, share } from "../../ui/format.ts";
import type { Context, ModelView } from "../view.ts";

export const chosenRow = ({ result, item }: Context<"newsvendor">) => result.items[item] as NewsvendorItemResult;

export const charts: ModelView<"newsvendor">["charts"] = [
  {
    id: "demand",
    label: "Demand and the order",
    curve: "demand",
    picks: 1,
    draw({ demand, chance, discrete, mean }, context) {
      const { quantity, sellOutChance, fillRate } = chosenRow(context);
      const side = (covered: boolean) =>
        chance.map((value, at) =>
          (covered ? Number(demand[at]) <= quantity : Number(demand[at]) >= quantity) ? value : null,
        );
      const shape = discrete
        ? [
            Plot.ruleX(demand, {
              x: demand,
              y: chance,
              stroke: demand.map((value) => (value <= quantity ? BLUE : ORANGE)),
              strokeWidth: demand.length > 60 ? 2 : 6,
            }),
          ]
        : [area(demand, side(true)), area(demand, side(false), ORANGE), line(demand, chance)];
      return {
        title: `Demand for ${context.name(context.item)}`,
        caption: `Demand averages ${amount(mean)}. An order of ${amount(quantity)} sells out in ${share(sellOutChance)} of seasons, and meets ${share(fillRate)} of demand.`,
        legend: [
          ["demand is covered", BLUE],
          ["stock runs short", ORANGE],
        ],
        plot: {
          x: { label: "Demand (units)" },
          y: { label: discrete ? "Chance" : "Chance per unit" },
          marks: [shape, baseline(), upright(quantity, `order ${amount(quantity)}`)],
        },
        table: tableOf({ Demand: demand, Chance: chance }),
      };
    },
  },
  {
    id: "profit",
    label: "Profit against the order",
    curve: "profit",
    picks: 1,
    draw({ quantity, profit }, context) {
      const row = chosenRow(context);
      const heldBack = profit.some((value) => value > row.profit + 1e-6 * Math.abs(row.profit));
      return {
        title: `Expected profit on ${context.name(context.item)}`,
        caption: `An order of ${amount(row.quantity)} earns ${context.units.money(row.profit)}. ${heldBack ? "The peak is higher, but the limits or the rules on lots keep the plan from it." : "That is the peak."}`,
        plot: {
          x: { label: "Order (units)" },
          y: { label: "Expected profit" },
          marks: [baseline(), line(quantity, profit), marker(row.quantity, row.profit, "plan")],
        },
        table: tableOf({ Order: quantity, Profit: profit }),
        decisions: { x: `items.${context.item}.quantity` },
      };
    },
  },
  {
    id: "membership",
    label: "Goal against limits",
    curve: "membership",
    slow: true,
    applies: ({ result }) => result.satisfaction !== undefined,
    draw({ stretch, goal, limits, profit }, { result: { satisfaction = 0, status } }) {
      return {
        title: "Satisfaction with the goal and with the limits",
        caption:
          status === "infeasible"
            ? "Even with the limits fully stretched, the goal's line stays at zero, so the lines never cross."
            : `Stretching the limits helps the profit goal and hurts the limits. Both are satisfied to ${share(satisfaction)} at the mark.`,
        legend: [
          ["profit goal", BLUE],
          ["limits", GREEN, "dashed"],
        ],
        plot: {
          x: { label: "Share of the tolerances used", tickFormat: share },
          y: { label: "Satisfaction", domain: [0, 1], tickFormat: share },
          marks: [
            line(stretch, goal),
            dashed(stretch, limits, GREEN),
            marker(1 - satisfaction, satisfaction, share(satisfaction)),
          ],
        },
        table: tableOf({ "Tolerance used": stretch, Profit: profit, Goal: goal, Limits: limits }),
      };
    },
  },
];
