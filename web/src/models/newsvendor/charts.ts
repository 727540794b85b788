import { colourOf, GREY, INK } from "../../ui/colours.ts";
import { area, box, dot, ends, line, note, tableOf } from "../../ui/figure/drawing.ts";
import { amount, rough, share } from "../../ui/format.ts";
import { titled } from "../shared/context.ts";
import type { Chart } from "../view.ts";

const percent = (chance: number) => share(Math.round(100 * chance) / 100);

/** Where the line drawn through the points passes `x`. */
function heightAt(x: number, xs: number[], ys: number[]): number {
  const next = xs.findIndex((one) => one >= x);
  const [x0 = x, x1 = x, y0 = 0, y1 = 0] = [xs[next - 1], xs[next], ys[next - 1], ys[next]];
  return x1 > x0 ? y0 + ((y1 - y0) * (x - x0)) / (x1 - x0) : y1;
}

export const demandChart: Chart<"newsvendor"> = {
  id: "demand",
  label: "Demand and the order",
  curve: "demand",
  ofOwnPlan: true,
  draw({ demand, chance, discrete, mean, unlimited }, context) {
    const { quantity, sellOutChance, fillRate } = context.row();
    const colour = colourOf(context.item);
    const side = (sign: number) =>
      chance.map((value, at) => (sign * (Number(demand[at]) - quantity) >= 0 ? value : null));
    const [[first, last], peak] = [ends(demand), Math.max(...chance)];
    const [span, half] = [
      last - first || 1,
      Math.min(
        (last - first || 1) / 60,
        0.45 * Math.min(...demand.slice(1).map((value, at) => value - Number(demand[at]))),
      ),
    ];
    const shape = discrete
      ? demand.map((value, at) =>
          box([value - half, value + half], [0, chance[at] ?? 0], value < quantity ? colour : GREY, {
            opacity: 0.6,
            tip: `${amount(value)}: ${share(chance[at])}`,
          }),
        )
      : [
          area(demand, side(-1), colour, { opacity: 0.26 }),
          area(demand, side(1), GREY, { opacity: 0.12 }),
          line(demand, chance, colour),
        ];
    const limited = Object.keys(context.result.limits).length > 0 && unlimited > 1.01 * quantity;
    return {
      title: titled(context, "demand and the order"),
      caption: `Demand averages ${rough(mean)}. An order of ${rough(quantity)} meets ${share(fillRate)} of it. Drag to try another.`,
      x: { label: "units wanted this season" },
      y: { hidden: true, domain: [0, 1.14 * peak || 1] },
      marks: [
        shape,
        limited &&
          dot(unlimited, heightAt(unlimited, demand, chance), GREY, {
            look: "hollow",
            label: `${rough(unlimited)} with no limit`,
          }),
        quantity > first + 0.17 * span &&
          note(quantity - 0.09 * span, 0.12 * peak, `${percent(1 - sellOutChance)}\nsome left`, colour),
        quantity < last - 0.17 * span &&
          note(quantity + 0.09 * span, 0.12 * peak, `${percent(sellOutChance)}\nsells out`),
      ],
      table: tableOf({ Demand: demand, Chance: chance }),
      decisions: { x: `items.${context.item}.quantity`, label: (order) => `order ${rough(order)}` },
    };
  },
};

export const profitChart: Chart<"newsvendor"> = {
  id: "profit",
  label: "Profit against the order",
  curve: "profit",
  draw({ quantity, profit }, context) {
    const [row, { units, item }] = [context.row(), context];
    const heldBack = profit.some((value) => value > row.profit + 1e-3 * Math.abs(row.profit));
    return {
      title: titled(context, "profit against the order"),
      caption: heldBack
        ? "The peak is higher, but the limits or the rules on lots keep the plan from it."
        : "At the peak, one more unit is expected to lose as much as it gains.",
      x: { label: "units ordered" },
      y: { label: "expected profit", zero: true, format: units.moneyTick },
      marks: [
        line(quantity, profit, colourOf(item)),
        dot(row.quantity, row.profit, INK, { label: `${rough(row.quantity)} earns ${units.money(row.profit)}` }),
      ],
      table: tableOf({ Order: quantity, Profit: profit }),
      decisions: { x: `items.${item}.quantity` },
    };
  },
};
