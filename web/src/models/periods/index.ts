import { counted, rough } from "../../ui/format.ts";
import type { Answer, Context, ModelView } from "../view.ts";
import { Cost, Demand, Names, Receipts } from "./ByPeriod.tsx";
import { charts } from "./charts.ts";
import { acrossColumns } from "./columns.ts";
import { library } from "./library.ts";
import { nameIn } from "./names.ts";
import { OwnOrders } from "./own-orders.tsx";
import { Record } from "./Record.tsx";
import "./periods.css";

const MOST_NAMED = 3;

function answer({ result, count, units, row, inputs, scenario }: Context<"periods">): Answer<"periods"> {
  const { orderCount, firstPeriod, firstOrder, orders } = row(0);
  const cost = units.money(result.cost);
  if (count > 1)
    return {
      headline: `The best orders cost ${cost}`,
      each: [`Order for ${nameIn(scenario, 0)}`, (one) => rough(one.orders[0])],
    };
  if (firstPeriod === null) return { headline: "No order is needed", detail: `Holding the stock costs ${cost}` };
  const later = orders.flatMap((size, at) =>
    size > 0 && at >= firstPeriod ? [`${rough(size)} for ${nameIn(scenario, at)}`] : [],
  );
  const rest =
    later.length > 0 && later.length <= MOST_NAMED
      ? `Then ${later.join(", ")}`
      : `${counted(orderCount, "order")} over ${counted(orders.length, units.time)}`;
  const release = firstPeriod - 1 - (inputs(0).leadTime ?? 0);
  const timing =
    release < 0
      ? "Its release is past due. "
      : release < firstPeriod - 1
        ? `Release it in ${nameIn(scenario, release)}. `
        : "";
  return {
    headline: `Order ${rough(firstOrder)} for ${nameIn(scenario, firstPeriod - 1)}`,
    detail: `${timing}${rest}, at ${cost} in all`,
  };
}

export const periods: ModelView<"periods"> = {
  name: "periods",
  title: "Period by period",
  textbook: "Wagner-Whitin",
  situation: "changing",
  purpose: "When to order, from a forecast for each period",
  assumes: [
    "Each period's demand is known, and nothing is wanted after the last but any final stock.",
    "An order arrives at the start of its period, and is released one lead time earlier.",
    "Holding is paid on the stock at a period's close. Demand waits only with a backorder cost.",
  ],
  ...library,
  inputs: {
    main: ["demand", "orderCost", "holdingCost", "unitCost", "onHand"],
    forAll: ["defaults.orderCost", "defaults.holdingCost"],
    elsewhere: ["periodNames"],
    editors: {
      demand: Demand,
      orderCost: Cost,
      holdingCost: Cost,
      unitCost: Cost,
      backorderCost: Cost,
      receipts: Receipts,
      periodNames: Names,
    },
  },
  answer,
  charts,
  panels: [{ label: "MRP record", View: Record }],
  ownPlan: { chart: "stock", Editor: OwnOrders },
  table: { columns: acrossColumns },
};
