import type { PricingItemResult } from "../../../../wasm/src/types/index.ts";
import {
  baseline,
  BLUE,
  contours,
  dashed,
  extent,
  GREEN,
  line,
  marker,
  surfaceTable,
  tableOf,
  upright,
} from "../../charts/marks.ts";
import { amount } from "../../ui/format.ts";
import type { Chart, Context, ModelView } from "../view.ts";

export const chosenRow = ({ result, item }: Context<"pricing">) => result.items[item] as PricingItemResult;

const againstPrice = (id: "demand" | "revenue", title: string, remark: string): Chart<"pricing", "demand"> => ({
  id,
  label: `${title} against price`,
  curve: "demand",
  picks: 1,
  draw(data, context) {
    const { paid, demand } = chosenRow(context);
    const { units } = context;
    return {
      title: `${title} for ${context.name(context.item)}`,
      caption:
        paid === null
          ? "This item is not stocked."
          : `At ${units.money(paid)}, ${amount(demand)} sell per ${units.time}. ${remark}`,
      plot: {
        x: { label: "Price paid" },
        y: { label: `${title} per ${units.time}` },
        marks: [
          baseline(),
          line(data.price, data[id]),
          paid === null ? [] : upright(paid, `plan ${units.money(paid)}`),
        ],
      },
      table: tableOf({ Price: data.price, [title]: data[id] }),
    };
  },
});

export const charts: ModelView<"pricing">["charts"] = [
  {
    id: "contours",
    label: "Profit over price and lot",
    curve: "contours",
    picks: 1,
    draw(data, context) {
      const { price, quantity, profit } = chosenRow(context);
      const { item, units } = context;
      return {
        title: `Profit on ${context.name(item)}`,
        caption: `A stronger blue earns more. ${price === null ? "This item is not stocked." : `The plan earns ${units.money(profit)}; where it lies off the peak, a limit holds it there.`}`,
        plot: {
          x: { label: "List price", domain: extent(data.x) },
          y: { label: "Lot (units)", domain: extent(data.y), grid: false },
          marks: [contours(data, "more"), price === null ? [] : marker(price, quantity, "plan")],
        },
        table: surfaceTable(data, ["Price", "Lot", "Profit"]),
        decisions: { x: `items.${item}.price`, y: `items.${item}.quantity` },
      };
    },
  },
  againstPrice("demand", "Demand", ""),
  againstPrice("revenue", "Revenue", "Units cost money, so the best price lies above the one with the most revenue."),
  {
    id: "level",
    label: "Profit against the break level",
    curve: "level",
    slow: true,
    applies: ({ result }) => result.priceBreak !== undefined,
    draw: ({ level, below, above }, { result }) => ({
      title: "Profit against the break level",
      caption:
        "Below the break, a low level caps revenue. Above it, a high level forces prices down, until no price reaches it.",
      legend: [
        ["below the break", BLUE],
        ["above the break", GREEN, "dashed"],
      ],
      plot: {
        x: { label: "Break level" },
        y: { label: "Best profit" },
        marks: [
          line(level, below),
          dashed(level, above, GREEN),
          marker(result.priceBreak?.level ?? 0, result.profit, "plan"),
        ],
      },
      table: tableOf({ Level: level, Below: below, Above: above }),
    }),
  },
];
