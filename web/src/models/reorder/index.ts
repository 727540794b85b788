import { lowered, rough, share } from "../../ui/format.ts";
import type { Answer, Context, ModelView } from "../view.ts";
import { charts } from "./charts.ts";
import { library } from "./library.ts";
import { runsOut } from "./run-out.tsx";
import { Simulate } from "./Simulate.tsx";
import { table } from "./table.tsx";

function ruleOf({ row, inputs, units }: Context<"reorder">): string {
  const [{ orderUpTo, quantity, reorderPoint }, { demand, reviewPeriod }] = [row(), inputs()];
  if (demand.mean === 0) return "With no demand, order nothing";
  return orderUpTo === null
    ? `Order ${rough(quantity)} when stock falls to ${rough(reorderPoint)}`
    : `Every ${units.duration(reviewPeriod).replace(/^1 /, "")}, order up to ${rough(orderUpTo)}`;
}

function answer(context: Context<"reorder">): Answer<"reorder"> {
  const { result, count, units, row, inputs, name } = context;
  const outcome = `${share(result.overallFillRate)} of demand from stock, at ${units.money(result.cost)} ${units.per}`;
  const { orderNow, safetyStock, cycleService } = row();
  const cycles = inputs().minCycleService ? `gives ${share(cycleService)} cycle service and ` : "";
  const late = runsOut(context, context.item) ? "; stock will run out before a delivery" : "";
  const today = orderNow === null ? "" : `. Today, order ${orderNow ? rough(orderNow) : "nothing"}${late}`;
  if (count === 1)
    return {
      headline: ruleOf(context),
      detail: `Count what is on order too. A safety stock of ${rough(safetyStock)} ${cycles}meets ${outcome}${today}`,
    };
  return {
    headline: `Meet ${outcome}`,
    detail: `${name()}: ${lowered(ruleOf(context))}${today}`,
    each: [
      "Order",
      ({ orderUpTo, quantity, reorderPoint }) =>
        orderUpTo === null ? `${rough(quantity)} at ${rough(reorderPoint)}` : `up to ${rough(orderUpTo)}`,
    ],
  };
}

export const reorder: ModelView<"reorder"> = {
  name: "reorder",
  title: "Safety stock",
  textbook: "Reorder point",
  situation: "uncertain",
  purpose: "When to order and how much, and today's order list from your sales",
  assumes: [
    "Demand varies around a steady mean, and one period says nothing about the next.",
    "Demand that finds no stock waits for the next delivery.",
    "Without a review period, an order goes out the moment that stock reaches the reorder point.",
    "The space limit must hold even if every item's delivery arrives at once.",
  ],
  ...library,
  inputs: {
    main: ["demand", "leadTime", "minFillRate", "orderCost", "unitCost", "holdingCost"],
    targets: ["minFillRate", "minCycleService", "shortageCost", "backorderCost"],
    forAll: [
      "defaults.minFillRate",
      "defaults.reviewPeriod",
      "defaults.leadTime",
      "defaults.holdingRate",
      "limits.stockValue",
    ],
  },
  answer,
  charts,
  ownPlan: {
    chart: "cost",
    decisions: ({ row }) => (row().orderUpTo === null ? ["reorderPoint", "quantity"] : ["orderUpTo"]),
  },
  panels: [{ label: "Simulate", View: Simulate }],
  table,
};
