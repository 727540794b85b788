import { BLUE, colourOf, GREY, INK } from "../../ui/colours.ts";
import { bar, box, dot, ends, level, line, note, tableOf } from "../../ui/figure/drawing.ts";
import { amount, rough } from "../../ui/format.ts";
import type { Chart } from "../view.ts";

const calendar: Chart<"joint"> = {
  id: "calendar",
  label: "Calendar of deliveries",
  curve: "calendar",
  ofOwnPlan: true,
  draw({ delivery, item, quantity, times, items }, { name, units, result, count, row }) {
    const rarest = items.reduce((one, other) =>
      Number(row(other).multiple) > Number(row(one).multiple) ? other : one,
    );
    const { multiple, quantity: lot } = row(rarest);
    const pattern =
      Number(multiple) > 1
        ? `Slow items skip deliveries. ${name(rarest)} comes on one in ${amount(multiple)}, ${rough(lot)} at a time.`
        : "Every item is on every delivery.";
    const mark = (number: number, at: number) => {
      const index = item[at] ?? 0;
      const place = items.indexOf(index);
      return box([number - 0.36, number + 0.36], [place - 0.25, place + 0.25], colourOf(index), {
        tip: `Delivery ${number + 1}: ${rough(quantity[at])} ${name(index)}`,
      });
    };
    return {
      title: "What each delivery brings",
      caption: pattern + (count > items.length ? ` ${items.length} of ${amount(count)} items are shown.` : ""),
      x: { label: `delivery, ${units.duration(result.basePeriod)} apart`, names: times.map((_, at) => String(at + 1)) },
      y: { names: items.map((index) => `${name(index)}: ${rough(row(index).quantity)}`) },
      marks: delivery.map(mark),
      table: tableOf({
        Delivery: delivery.map((at) => at + 1),
        Time: delivery.map((at) => times[at]),
        Item: item.map((index) => name(index)),
        Quantity: quantity,
      }),
    };
  },
};

const cost: Chart<"joint"> = {
  id: "cost",
  label: "Cost against the base period",
  curve: "cost",
  why: true,
  draw({ basePeriod, cost: least, held, together, alone, togetherCost, togetherPeriod }, { units, result, count }) {
    const { saving } = result;
    const { label, factor } = units.timeAxis(result.basePeriod);
    return {
      title: "Cost against the base period",
      caption:
        "Frequent deliveries save on stock, and rare ones on their own cost. Drag the period, and the multiples follow.",
      x: { label: `${label} between deliveries`, factor, domain: ends(basePeriod) },
      y: { label: `cost ${units.per}`, format: units.moneyTick },
      marks: [
        count > 1 && alone < 2 * result.cost && level(alone, "each alone"),
        saving.together > 0 &&
          line(basePeriod, together, GREY, { label: "all every time", dashed: true, weight: "thin", loose: true }),
        saving.together > 0 && dot(togetherPeriod, togetherCost, GREY, { look: "hollow" }),
        line(basePeriod, least, BLUE, { label: count > 1 ? "best multiples" : undefined }),
        dot(result.basePeriod, result.cost, INK, { label: units.money(result.cost) }),
      ],
      table: tableOf({
        "Base period": basePeriod,
        "With the best multiples": least,
        "With the plan's": held,
        "All every time": together,
      }),
      decisions: { x: "basePeriod", label: (period) => units.duration(period) },
    };
  },
};

const savings: Chart<"joint"> = {
  id: "savings",
  label: "Three ways to order",
  applies: ({ count }) => count > 1,
  curve: "cost",
  draw({ alone, togetherCost }, { units, result }) {
    const ways = Object.entries({ "The best plan": result.cost, "All every time": togetherCost, "Each alone": alone });
    const most = Math.max(alone, togetherCost);
    return {
      title: "Three ways to order",
      caption: "Alone, each item pays for deliveries of its own. All together, slow items are ordered too often.",
      x: { label: `cost ${units.per}`, domain: [0, 1.35 * most], format: units.moneyTick },
      y: { names: ways.map(([way]) => way) },
      marks: ways.map(([, total], at) => [
        bar(at, total, at ? GREY : BLUE),
        note(total + 0.15 * most, at, units.money(total), INK),
      ]),
      table: [["Way", "Cost"], ...ways],
    };
  },
};

export const charts = [calendar, cost, savings];
