import { amount, counted, listed } from "../../ui/format.ts";
import { itemPhrases, type ModelView } from "../view.ts";
import { charts } from "./charts.ts";
import { BreakCases, Conditions } from "./Conditions.tsx";
import { teaching } from "./teaching.ts";

export const pricing: ModelView<"pricing"> = {
  answer({ result: { items, profit, priceBreak }, units, name }) {
    const offers = itemPhrases(items, ({ stocked, price }, index) =>
      stocked ? `${name(index)} at ${units.money(price)}` : `none of ${name(index)}`,
    );
    const what = offers
      ? listed(offers)
      : `${amount(items.filter(({ stocked }) => stocked).length)} of the ${counted(items.length, "item")}`;
    const side = priceBreak ? `, ${priceBreak.case} the break at ${units.money(priceBreak.level)}` : "";
    return `Sell ${what}${side}, for a profit of ${units.money(profit)} per ${units.time}.`;
  },
  charts,
  Aside: BreakCases,
  dragChart: "contours",
  follows: { price: ["stocked"], quantity: ["stocked"] },
  panel: { label: "Conditions", View: Conditions },
  teaching,
};
