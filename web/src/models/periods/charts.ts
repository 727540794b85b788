import { colourOf, GREY, INK } from "../../ui/colours.ts";
import { area, bar, box, line, note, tableOf } from "../../ui/figure/drawing.ts";
import { listed, rough, share } from "../../ui/format.ts";
import { narrow } from "../../ui/screen.ts";
import { titled } from "../shared/context.ts";
import type { Chart } from "../view.ts";
import { nameIn, shortName } from "./names.ts";
import { periodsOf, toggleOrder, tryOrders, tryPeriods } from "./own-orders.tsx";

// With more periods than these, there is no room for a figure on each order, or for a bar in each period.
const MOST_LABELLED = 27;
const MOST_BARS = 160;

const stock: Chart<"periods"> = {
  id: "stock",
  label: "Demand, orders and stock",
  curve: "stock",
  ofOwnPlan: true,
  draw({ demand, orders, opening, closing }, context) {
    const { item, scenario, units } = context;
    const [colour, places] = [colourOf(item), [...demand.keys()]];
    const when = places.flatMap((at) => [at - 0.5, at + 0.5]);
    const level = places.flatMap((at) => [opening[at], closing[at]]);
    const top = level.reduce<number>((most, value = 0) => Math.max(most, value), 0);
    const arrival = (at: number) => {
      const [amount = 0, after = 0] = [orders[at], opening[at]];
      const tip = `${rough(amount)} arrive for ${nameIn(scenario, at)}`;
      return [
        box([at - 0.5, at - 0.3], [after - amount, after], colour, { tip, opacity: 1 }),
        places.length <= MOST_LABELLED && note(at - 0.22, after + 0.06 * top, `+${rough(amount)}`, colour),
      ];
    };
    const wanted = (at: number) =>
      box([at - 0.24, at + 0.3], [0, demand[at] ?? 0], GREY, {
        opacity: 0.4,
        tip: `Demand in ${nameIn(scenario, at)}: ${rough(demand[at])}`,
      });
    return {
      title: titled(context, "demand, orders and stock"),
      caption: `Grey bars are demand. Orders lift the stock, which demand runs down${closing.some((net) => net < 0) ? ", below 0 while it waits" : ""}. Click a ${units.time} to add or remove an order.`,
      x: { names: places.map((at) => shortName(scenario, at)), label: scenario.periodNames ? undefined : units.time },
      y: { label: "units", zero: true },
      marks: [
        area(when, level, colour),
        places.length > MOST_BARS ? line(places, demand, GREY, { weight: "thin" }) : places.map(wanted),
        line(when, level, colour, { weight: "thin" }),
        places.length <= MOST_BARS && periodsOf(orders).map((period) => arrival(period - 1)),
      ],
      table: tableOf({
        Period: places.map((at) => nameIn(scenario, at)),
        Demand: demand,
        Order: orders,
        "Closing stock": closing,
      }),
      onPick: (x) => toggleOrder(item, orders, Math.max(1, Math.min(Math.round(x) + 1, places.length))),
    };
  },
};

const heuristics: Chart<"periods"> = {
  id: "heuristics",
  label: "The textbook rules",
  curve: "heuristics",
  why: true,
  draw({ plans: [best, ...rules] }, context) {
    const { units, item } = context;
    const most = Math.max(...rules.map(({ extraCost }) => extraCost)) || 1;
    const matching = rules.filter(({ extraCost }) => extraCost === 0).map(({ label }) => label);
    const outcome =
      matching.length === 0
        ? "No rule finds the best plan: each settles one order at a time."
        : `${matching.length === rules.length ? "Every rule" : listed(matching)} ${matching.length % rules.length > 1 ? "do" : "does"} as well here.`;
    const words = (extra: number) =>
      extra ? `+${units.money(extra)}${best?.cost ? `, ${share(extra / best.cost)}` : ""}` : "the same";
    return {
      title: context.count > 1 ? titled(context, "what the rules cost extra") : "What the textbook rules cost extra",
      caption: `${outcome} Click a rule to try its orders.`,
      x: {
        label: `beyond the best plan's ${units.money(best?.cost)}`,
        domain: [0, (narrow.peek() ? 2.8 : 1.9) * most],
        format: units.moneyTick,
      },
      y: { names: rules.map(({ label }) => label) },
      marks: rules.map(({ extraCost, label, summary, cost }, at) => [
        bar(at, extraCost, colourOf(item), `${label}: ${units.money(cost)}. ${summary}`),
        { ...note(extraCost, at, words(extraCost), INK), starts: true },
      ]),
      table: [
        ["Rule", "Cost", "Extra cost", "Periods with an order"],
        ...rules.map(({ label, cost, extraCost, orders }) => [label, cost, extraCost, periodsOf(orders).join(" ")]),
      ],
      onPick(_, y) {
        const rule = rules[Math.round(y)];
        if (rule?.name === "eoqLots") tryOrders(item, rule.orders);
        else if (rule) tryPeriods(item, periodsOf(rule.orders));
      },
    };
  },
};

export const charts = [stock, heuristics];
