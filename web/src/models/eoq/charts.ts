import * as Plot from "@observablehq/plot";
import { inWords } from "../../../../wasm/src/outputs.ts";
import type { EoqItemResult } from "../../../../wasm/src/types/index.ts";
import {
  area,
  baseline,
  BLUE,
  contours,
  dashed,
  DASHES,
  extent,
  GREEN,
  GREY,
  INK,
  line,
  marker,
  ORANGE,
  PURPLE,
  surfaceTable,
  tableOf,
} from "../../charts/marks.ts";
import { amount } from "../../ui/format.ts";
import { inputsAt } from "../item-inputs.ts";
import type { Context, Drawing, ModelView } from "../view.ts";

export const chosenRow = ({ result, item }: Context<"eoq">) => result.items[item] as EoqItemResult;

const LIMIT_COLOURS = { space: ORANGE, investment: GREEN, averageStock: PURPLE };

export const charts: ModelView<"eoq">["charts"] = [
  {
    id: "cost",
    label: "Cost against lot size",
    curve: "cost",
    picks: 1,
    draw({ quantity, cost, tier, breaks, ...parts }, context) {
      const row = chosenRow(context);
      // The purchase cost dwarfs the rest, so only what varies is drawn.
      const floor = Math.min(...parts.purchase);
      const above = (values: number[]) => values.map((value) => value - floor);
      const all: [string, number[], string][] = [
        ["ordering", parts.ordering, GREEN],
        ["holding", parts.holding, PURPLE],
        ["backorders", parts.backorder, INK],
        ["dearer tiers", above(parts.purchase), GREY],
      ];
      const shown = all.filter(([, values]) => values.some((value) => value > 1e-9 * row.cost));
      return {
        title: `Cost of ${context.name(context.item)}`,
        caption: `A lot of ${amount(row.quantity)} costs ${context.units.money(row.cost)} per ${context.units.time}.${floor > 0 ? ` The chart leaves out ${context.units.money(floor)} of purchases that no lot shown avoids.` : ""}${breaks.length ? " Dotted lines are price breaks." : ""}`,
        legend: [
          ["total", BLUE],
          ...shown.map(([label, , colour]): [string, string, string] => [label, colour, "dashed"]),
        ],
        plot: {
          x: { label: "Lot (units)" },
          y: { label: `Cost per ${context.units.time}` },
          marks: [
            baseline(),
            Plot.ruleX(breaks, { stroke: GREY, strokeDasharray: "2 3" }),
            shown.map(([, values, colour]) => dashed(quantity, values, colour, { z: tier })),
            line(quantity, above(cost), BLUE, { z: tier }),
            marker(row.quantity, row.cost - floor, "plan"),
          ],
        },
        table: tableOf({
          Lot: quantity,
          Cost: cost,
          Tier: tier,
          Purchase: parts.purchase,
          Ordering: parts.ordering,
          Holding: parts.holding,
          Backorders: parts.backorder,
        }),
        decisions: { x: `items.${context.item}.quantity` },
      };
    },
  },
  {
    id: "stock",
    label: "Stock over time",
    curve: "stock",
    picks: 1,
    draw({ time, stock, placed, arrives }, context) {
      const { reorderPoint, cycleTime } = chosenRow(context);
      const lead = inputsAt(context.scenario, context.item)?.leadTime ?? 0;
      return {
        title: `Stock of ${context.name(context.item)}`,
        caption: `Order when net stock is ${amount(reorderPoint)}, every ${context.units.duration(cycleTime ?? 0)}. Supply starts ${lead ? `${context.units.duration(lead)} later` : "at once"}.`,
        legend: [
          ["net stock", BLUE],
          ["reorder point", GREY, "dashed"],
          ["order, and its lead time", ORANGE],
        ],
        plot: {
          x: { label: `Time (${context.units.time}s)`, domain: extent(time) },
          y: { label: "Units" },
          marks: [
            [
              area(time, stock),
              baseline(),
              line(time, stock),
              Plot.ruleY([reorderPoint], { stroke: GREY, strokeDasharray: DASHES }),
            ],
            Plot.ruleY(placed, {
              x1: placed,
              x2: arrives,
              y: () => reorderPoint,
              stroke: ORANGE,
              strokeWidth: 4,
              clip: true,
            }),
            placed.map((at) => marker(at, reorderPoint)),
          ],
        },
        table: tableOf({ Time: time, Stock: stock }),
      };
    },
  },
  {
    id: "contours",
    label: "Two items and the limits",
    curve: "contours",
    picks: 2,
    draw(data, { result, item, other, name }): Drawing {
      const [x = 0, y = 0] = [item, other].map((index) => result.items[index]?.quantity);
      return {
        title: `Cost over the lots of ${name(item)} and ${name(other)}`,
        caption: `A stronger blue is cheaper.${data.limits.length ? " Plans on or below every line fit the limits, with the other lots as planned." : ""}`,
        legend: data.limits.map((limit) => [`${inWords(limit.name)} limit`, LIMIT_COLOURS[limit.name]]),
        plot: {
          x: { label: `Lot of ${name(item)}`, domain: extent(data.x) },
          y: { label: `Lot of ${name(other)}`, domain: extent(data.y), grid: false },
          marks: [
            contours(data, "less"),
            data.limits.map((limit) => line(limit.x, limit.y, LIMIT_COLOURS[limit.name], { clip: true })),
            marker(x, y, "plan"),
          ],
        },
        table: surfaceTable(data, [name(item), name(other), "Cost"]),
      };
    },
  },
];
