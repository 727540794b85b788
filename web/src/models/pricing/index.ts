import { amount, counted, rough } from "../../ui/format.ts";
import type { ModelView } from "../view.ts";
import { charts } from "./charts.ts";
import { BreakCases, Conditions } from "./Conditions.tsx";
import { library } from "./library.ts";

export const pricing: ModelView<"pricing"> = {
  name: "pricing",
  title: "Price and lot",
  textbook: "Pricing",
  situation: "steady",
  purpose: "What to charge too, when demand answers to the price",
  assumes: [
    "Each item's demand is steady and depends on its own price alone.",
    "Lots arrive at once, and stock never runs short.",
    "An item may be left out, and then it earns and costs nothing.",
  ],
  ...library,
  inputs: {
    main: ["demand", "unitCost", "orderCost", "holdingCost"],
    forAll: ["defaults.orderCost", "limits.investment"],
  },
  answer({ result: { items, profit, priceBreak }, units, count, row }) {
    const earning = `${units.money(profit)} ${units.per}`;
    const side = priceBreak ? `, ${priceBreak.case} the break at ${units.money(priceBreak.level)}` : "";
    const { stocked, price, quantity } = row();
    if (count === 1 && stocked)
      return {
        headline: `Sell at ${units.money(price)}, in lots of ${rough(quantity)}`,
        detail: `That earns ${earning}${side}`,
      };
    return {
      headline: `Earn ${earning}${side}`,
      detail: `Stock ${amount(items.quantity.filter(Boolean).length)} of the ${counted(count, "item")}`,
      each: ["Prices", (one) => (one.stocked ? units.money(one.price) : "not stocked:")],
    };
  },
  charts,
  ownPlan: { chart: "contours", follows: { price: ["stocked"], quantity: ["stocked"] } },
  panels: [{ label: "Conditions", View: Conditions }],
  Details: BreakCases,
};
