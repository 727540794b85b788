import { BLUE, colourOf, INK, ORANGE } from "../../ui/colours.ts";
import { contours, dot, ends, line, surfaceTable, tableOf } from "../../ui/figure/drawing.ts";
import { rough } from "../../ui/format.ts";
import { competitionCharts } from "../shared/competition.ts";
import { titled } from "../shared/context.ts";
import { STOCK_LIMITS } from "../shared/stock-limits.ts";
import type { Chart } from "../view.ts";

const surface: Chart<"pricing"> = {
  id: "contours",
  label: "Profit over price and lot",
  curve: "contours",
  draw(data, context) {
    const { price, quantity, profit } = context.row();
    const { item, units } = context;
    return {
      title: titled(context, "profit over price and lot"),
      caption:
        price === null
          ? "This item is not stocked."
          : `The plan earns ${units.money(profit)}. A stronger colour earns more. Drag to try another.`,
      x: { label: "list price", domain: ends(data.x), format: units.moneyTick },
      y: { label: "units in a lot", domain: ends(data.y) },
      marks: [
        contours(data, { better: "more", colour: colourOf(item), format: units.money }),
        price !== null && dot(price, quantity, INK),
      ],
      table: surfaceTable(data, ["Price", "Lot", "Profit"]),
      decisions: {
        x: `items.${item}.price`,
        y: `items.${item}.quantity`,
        label: (x, y) => `${rough(y)} at ${units.money(x)}`,
      },
    };
  },
};

const againstPrice = (id: "demand" | "revenue", label: string): Chart<"pricing"> => ({
  id,
  label: `${label} against price`,
  curve: "demand",
  draw(data, context) {
    const { paid, demand, breakdown } = context.row();
    const { units } = context;
    const peak = data.revenue.indexOf(Math.max(...data.revenue));
    const remark =
      id === "revenue" && peak > 0 && Number(paid) > Number(data.price[peak + 1])
        ? "Units cost money, so this price lies above the one with the most revenue."
        : "";
    return {
      title: titled(context, `${id} against price`),
      caption:
        paid === null
          ? "This item is not stocked."
          : `At ${units.money(paid)}, ${rough(demand)} sell ${units.per}. ${remark}`,
      x: { label: "price paid", format: units.moneyTick },
      y: { label: `${id} ${units.per}`, zero: true, format: id === "revenue" ? units.moneyTick : undefined },
      marks: [
        line(data.price, data[id], colourOf(context.item)),
        paid !== null && dot(paid, id === "demand" ? demand : breakdown.sales, INK, { label: units.money(paid) }),
      ],
      table: tableOf({ Price: data.price, [label]: data[id] }),
    };
  },
});

const breakLevel: Chart<"pricing"> = {
  id: "level",
  label: "Profit against the break level",
  curve: "level",
  slow: true,
  why: true,
  applies: ({ result }) => result.priceBreak !== undefined,
  draw: ({ level, below, above }, { result, units }) => ({
    title: "Profit against the break level",
    caption:
      "Below the break, a low level caps revenue. Above it, a high level forces prices down, until no price reaches it.",
    x: { label: "break level", format: units.moneyTick },
    y: { label: "best profit", format: units.moneyTick },
    marks: [
      line(level, below, BLUE, { label: "below the break" }),
      line(level, above, ORANGE, { label: "above the break" }),
      dot(result.priceBreak?.level ?? 0, result.profit, INK, { label: "plan" }),
    ],
    table: tableOf({ Level: level, Below: below, Above: above }),
  }),
};

export const charts = [
  surface,
  againstPrice("demand", "Demand"),
  againstPrice("revenue", "Revenue"),
  ...competitionCharts<"pricing">(STOCK_LIMITS),
  breakLevel,
];
