import { counted, rough } from "../../ui/format.ts";
import type { Context, ModelView } from "../view.ts";
import { charts } from "./charts.ts";
import { library } from "./library.ts";
import { PriceBreaks } from "./PriceBreaks.tsx";

function answer({ result, count, units, row, inputs, scenario }: Context<"eoq">) {
  const cost = `${units.money(result.cost)} ${units.per}`;
  const { quantity, reorderPoint, cycleTime, ordersOutstanding } = row(0);
  if (count > 1 || cycleTime === null) {
    const { purchase, ordering, holding } = result.breakdown;
    const parts = `${units.money(ordering)} for ordering and ${units.money(holding)} for holding`;
    return {
      headline: `${result.status === "optimal" ? "The best" : "These"} lots cost ${cost}`,
      detail: `${counted(count, "item")}: ${purchase ? `${units.money(purchase)} for the goods, ` : ""}${parts}`,
    };
  }
  const point = rough(scenario.wholeUnits || inputs(0).packSize ? Math.round(reorderPoint) : reorderPoint);
  const underWay = ordersOutstanding ? `, with ${counted(ordersOutstanding, "earlier order")} on the way` : "";
  return {
    headline: `${inputs(0).productionRate ? "Make" : "Order"} ${rough(quantity)} when stock ${reorderPoint === 0 ? "runs out" : `falls to ${point}`}`,
    detail: `Every ${units.duration(cycleTime).replace(/^1 /, "")}${underWay}, at ${cost}`,
  };
}

export const eoq: ModelView<"eoq"> = {
  name: "eoq",
  title: "Lot size",
  textbook: "EOQ",
  situation: "steady",
  purpose: "How much to order and when, with price breaks",
  assumes: [
    "Demand is known and steady, and the lead time is fixed, so no safety stock is needed.",
    "The limits must hold even if every item's lot arrives at once.",
    "Demand waits only for items that have a backorder cost.",
  ],
  ...library,
  inputs: {
    main: ["demand", "orderCost", "unitCost", "holdingCost", "leadTime", "priceBreaks"],
    forAll: ["defaults.orderCost", "defaults.holdingRate", "limits.investment"],
    editors: { priceBreaks: PriceBreaks },
  },
  answer: (context) => ({ ...answer(context), each: ["Order", ({ quantity }) => rough(quantity)] }),
  charts,
  ownPlan: { chart: "cost", follows: { quantity: ["maxBacklog"] } },
};
