import { inWords } from "../../../../wasm/src/index.ts";
import { colourOf, GREY, INK } from "../../ui/colours.ts";
import { area, contours, dot, ends, level, line, surfaceTable, tableOf } from "../../ui/figure/drawing.ts";
import { rough } from "../../ui/format.ts";
import { competitionCharts } from "../shared/competition.ts";
import { titled } from "../shared/context.ts";
import { STOCK_LIMITS } from "../shared/stock-limits.ts";
import type { Chart } from "../view.ts";

const cost: Chart<"eoq"> = {
  id: "cost",
  label: "Cost against the lot",
  curve: "cost",
  draw({ quantity, cost: total, tier, breaks, purchase, ordering, holding, backorder }, context) {
    const { units, item } = context;
    const [row, colour] = [context.row(), colourOf(item)];
    const tiers = [...new Set(tier)];
    // Without price breaks the purchases are the same for every lot, and would dwarf the rest.
    const floor = tiers.length > 1 ? 0 : (purchase[0] ?? 0);
    const cheapestOf = (wanted: number) => total.indexOf(Math.min(...total.filter((_, at) => tier[at] === wanted)));
    const { unitCost, priceBreaks = [] } = context.inputs();
    const prices = [unitCost, ...priceBreaks.toSorted((a, b) => a.from - b.from).map((one) => one.unitCost)];
    const rivals = tiers
      .filter((one) => one !== row.priceTier)
      .map((one) => {
        const at = cheapestOf(one);
        return dot(quantity[at] ?? 0, total[at] ?? 0, colour, {
          look: "hollow",
          label: `best at ${units.money(prices[one])}`,
        });
      });
    const parts = Object.entries({ ordering, holding, backorders: backorder }).filter(([, values]) =>
      values.some(Boolean),
    );
    return {
      title: titled(context, "cost against the lot"),
      caption:
        tiers.length > 1
          ? `Each price has its own curve. A lot of ${rough(row.quantity)} costs ${units.money(row.cost)} ${units.per}.`
          : `Large lots save on orders, and small ones on stock.${floor > 0 ? ` Purchases of ${units.money(floor)} come on top, whatever the lot.` : ""}`,
      x: { label: "units in a lot" },
      y: { label: `cost ${units.per}`, zero: tiers.length === 1, format: units.moneyTick },
      marks: [
        tiers.length === 1 &&
          parts.map(([label, values]) => line(quantity, values, GREY, { label, dashed: true, weight: "thin" })),
        line(
          quantity,
          total.map((value) => value - floor),
          colour,
          { pieces: tier, label: tiers.length > 1 ? undefined : "together" },
        ),
        rivals,
        dot(row.quantity, row.cost - floor, INK, {
          label: rough(row.quantity) + (breaks.length ? ` at ${units.money(row.unitCost)}` : ""),
        }),
      ],
      table: tableOf({
        Lot: quantity,
        Cost: total,
        Tier: tier,
        Purchase: purchase,
        Ordering: ordering,
        Holding: holding,
        Backorders: backorder,
      }),
      decisions: { x: `items.${item}.quantity` },
    };
  },
};

const stock: Chart<"eoq"> = {
  id: "stock",
  label: "Stock over time",
  curve: "stock",
  draw({ time, stock: units, placed }, context) {
    const { reorderPoint, cycleTime } = context.row();
    const { duration } = context.units;
    const [lead, colour] = [context.inputs().leadTime, colourOf(context.item)];
    return {
      title: titled(context, "stock over time"),
      caption: `An order goes out every ${duration(cycleTime)}, when net stock is ${rough(reorderPoint)}. Supply starts ${lead ? `${duration(lead)} later` : "at once"}.`,
      x: { ...context.units.timeAxis(cycleTime), domain: ends(time) },
      y: { label: "units in stock", zero: true },
      marks: [
        area(time, units, colour),
        line(time, units, colour),
        reorderPoint !== 0 && level(reorderPoint, `reorder\nat ${rough(reorderPoint)}`, { colour: INK }),
        placed.map((at) => dot(at, reorderPoint, INK, { look: "small" })),
      ],
      table: tableOf({ Time: time, Stock: units }),
    };
  },
};

const pair: Chart<"eoq"> = {
  id: "contours",
  label: "Two items and the limits",
  curve: "contours",
  pair: true,
  draw: (data, { item, other, name, row, units }) => ({
    title: "Cost over two lots",
    caption: `A stronger colour is cheaper.${data.limits.length ? " Plans on or below every line fit the limits, with the other lots as planned." : ""}`,
    x: { label: `lot of ${name(item)}`, domain: ends(data.x) },
    y: { label: `lot of ${name(other)}`, domain: ends(data.y) },
    marks: [
      contours(data, { better: "less", colour: colourOf(item), format: units.money }),
      data.limits.map((limit) => line(limit.x, limit.y, INK, { label: `${inWords(limit.name)} limit`, dashed: true })),
      dot(row(item).quantity, row(other).quantity, INK, { label: "plan" }),
    ],
    table: surfaceTable(data, [name(item), name(other), "Cost"]),
  }),
};

export const charts = [cost, stock, ...competitionCharts<"eoq">(STOCK_LIMITS), pair];
