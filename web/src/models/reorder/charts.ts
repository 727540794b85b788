import { BLUE, colourOf, GREY, INK, ORANGE } from "../../ui/colours.ts";
import { area, box, dot, ends, level, line, tableOf, upright } from "../../ui/figure/drawing.ts";
import { rough, share } from "../../ui/format.ts";
import { competitionCharts } from "../shared/competition.ts";
import { titled } from "../shared/context.ts";
import type { Chart } from "../view.ts";
import { policyOf } from "./policy.ts";

const stock: Chart<"reorder"> = {
  id: "stock",
  label: "Stock over time",
  curve: "stock",
  ofOwnPlan: true,
  draw({ time, stock: units, position, placed }, context) {
    const [{ safetyStock }, { leadTime }, colour] = [context.row(), context.inputs(), colourOf(context.item)];
    const policy = policyOf(context);
    const arrives = leadTime ? `arrives ${context.units.duration(leadTime)} later` : "arrives at once";
    const left =
      safetyStock < 0
        ? `${rough(-safetyStock)} are owed by then`
        : `${rough(safetyStock)} are left by then, as safety stock`;
    return {
      title: titled(context, "stock over time"),
      caption: `Each order ${arrives}. At average demand, ${left}.`,
      x: { label: `${context.units.time}s`, domain: ends(time) },
      y: { label: "units", zero: true },
      marks: [
        safetyStock > 0 &&
          box(ends(time), [0, safetyStock], colour, { opacity: 0.18, tip: `Safety stock ${rough(safetyStock)}` }),
        area(time, units, colour),
        Boolean(leadTime) &&
          line(position.time, position.position, GREY, { label: "with orders", dashed: true, weight: "thin" }),
        line(time, units, colour),
        level(policy.level, `${policy.mark.replace(" at", "\nat")} ${rough(policy.level)}`, { colour: INK }),
        placed.map((at) => dot(at, policy.level, INK, { look: "small" })),
      ],
      table: tableOf({ Time: time, Stock: units }),
    };
  },
};

const demand: Chart<"reorder"> = {
  id: "demand",
  label: "Demand in the lead time",
  curve: "demand",
  ofOwnPlan: true,
  why: true,
  draw({ demand: amounts, chance, discrete, mean }, context) {
    const [{ cycleService, fillRate }, policy, colour] = [context.row(), policyOf(context), colourOf(context.item)];
    const part = (keep: (amount: number) => boolean) =>
      [amounts.filter(keep), chance.filter((_, at) => keep(amounts[at] ?? 0))] as const;
    const bars = amounts.map((amount, at) =>
      box([amount - 0.4, amount + 0.4], [0, chance[at] ?? 0], amount > policy.level ? ORANGE : colour, {
        opacity: 0.6,
        tip: `${rough(amount)}: ${share(chance[at])}`,
      }),
    );
    return {
      title: titled(context, policy.periodic ? "demand until the delivery after next" : "demand in the lead time"),
      caption: `Stock lasts in ${share(cycleService)} of cycles. The rest run short only at the end, so ${share(fillRate)} of demand is met from stock.`,
      x: { label: `units sold in ${context.units.duration(policy.exposure)}`, whole: discrete },
      y: { zero: true, hidden: true },
      marks: [
        discrete
          ? bars
          : [
              area(...part((amount) => amount <= policy.level), colour),
              area(...part((amount) => amount >= policy.level), ORANGE, { opacity: 0.4 }),
              line(amounts, chance, colour),
            ],
        upright(mean, `mean ${rough(mean)}`),
        upright(policy.level, `${policy.mark} ${rough(policy.level)}`, { colour: INK, solid: true }),
      ],
      table: tableOf({ Demand: amounts, [discrete ? "Chance" : "Density"]: chance }),
      decisions: { x: policy.path },
    };
  },
};

const cost: Chart<"reorder"> = {
  id: "cost",
  label: "Cost against the reorder level",
  curve: "cost",
  draw({ level: levels, cost: total, fillRate, cycleService }, context) {
    const [row, policy, { units }] = [context.row(), policyOf(context), context];
    const { minFillRate = 0, minCycleService = 0 } = context.inputs();
    const meets = levels.map(
      (_, at) => Number(fillRate[at]) >= minFillRate - 1e-9 && Number(cycleService[at]) >= minCycleService - 1e-9,
    );
    const first = meets.indexOf(true);
    const short = first !== 0 && total.map((value, at) => (first < 0 || at <= first ? value : null));
    return {
      title: titled(context, `cost against the ${policy.name}`),
      caption: short
        ? "A lower level is cheaper, but on the dashed part it misses the target."
        : "A higher level costs more in stock, and a lower one more in shortages.",
      x: { label: policy.name },
      y: { label: `cost ${units.per}`, format: units.moneyTick },
      marks: [
        short && line(levels, short, GREY, { dashed: true }),
        line(
          levels,
          total.map((value, at) => (meets[at] ? value : null)),
          colourOf(context.item),
        ),
        dot(policy.level, row.cost, INK, { label: `${rough(policy.level)} fills ${share(row.fillRate)}` }),
      ],
      table: tableOf({ Level: levels, Cost: total, "Fill rate": fillRate, "Cycle service": cycleService }),
      decisions: { x: policy.path },
    };
  },
};

export const frontier: Chart<"reorder"> = {
  id: "frontier",
  label: "Stock value against fill rate",
  curve: "frontier",
  slow: true,
  draw({ fillRate, stockValue, stock: units, cost: costs, plan }, context) {
    const valued = plan.stockValue > 0 || stockValue.some(Boolean);
    const [heights, own] = valued ? [stockValue, plan.stockValue] : [units, plan.stock];
    const write = valued
      ? (value: number) => context.units.money(Math.round(value))
      : (value: number) => `${rough(value)} units`;
    return {
      title: `${valued ? "Stock value" : "Stock"} against the overall fill rate`,
      caption:
        "The curve is the cheapest plan for each overall fill rate, and the last points cost the most. Limits, and targets for single items, move a plan off it.",
      x: { label: "demand met from stock", format: share },
      y: {
        label: valued ? "average stock value" : "average stock",
        zero: true,
        format: valued ? context.units.moneyTick : undefined,
      },
      marks: [
        line(fillRate, heights, BLUE),
        dot(plan.fillRate, own, INK, { label: `this plan: ${share(plan.fillRate)}, ${write(own)}` }),
      ],
      table: tableOf({ "Fill rate": fillRate, "Stock value": stockValue, Stock: units, "Ordering and holding": costs }),
    };
  },
};

export const charts = [stock, demand, cost, frontier, ...competitionCharts<"reorder">(["space", "stockValue"])];
