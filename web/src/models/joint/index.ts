import { rough } from "../../ui/format.ts";
import type { Answer, Context, ModelView } from "../view.ts";
import { charts } from "./charts.ts";
import { library } from "./library.ts";
import { rhythmOf } from "./rhythm.ts";

function answer(context: Context<"joint">): Answer<"joint"> {
  const { result, units, count, row } = context;
  const { basePeriod, cost, saving } = result;
  const against = saving.alone < 0 ? `${units.money(-saving.alone)} more` : `${units.money(saving.alone)} less`;
  const total = `${units.money(cost)} ${units.per}`;
  return {
    headline: `Deliver every ${units.duration(basePeriod).replace(/^1 /, "")}`,
    detail:
      count > 1
        ? `${rhythmOf(context)}.\n${total}: ${against} than each item alone, and ${units.money(saving.together)} less than all every time`
        : `Order ${rough(row(0).quantity)} each time, at ${total}`,
  };
}

export const joint: ModelView<"joint"> = {
  name: "joint",
  title: "Shared delivery",
  textbook: "Joint replenishment",
  situation: "steady",
  purpose: "What comes how often, when items share a truck",
  assumes: [
    "Demand is known and steady, and nothing runs short.",
    "Deliveries come at equal intervals, and each item is on every m-th one.",
    "A delivery costs the same however full it is, and even if it is empty.",
  ],
  ...library,
  inputs: {
    main: ["demand", "orderCost", "holdingCost"],
    shared: ["jointOrderCost"],
    forAll: ["jointOrderCost", "defaults.orderCost", "defaults.holdingRate"],
  },
  answer,
  charts,
  ownPlan: { chart: "cost", follows: { basePeriod: ["items.multiple"] } },
};
