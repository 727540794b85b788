import { amount, counted, listed } from "../../ui/format.ts";
import { itemPhrases, type ModelView } from "../view.ts";
import { charts } from "./charts.ts";
import { teaching } from "./teaching.ts";

export const eoq: ModelView<"eoq"> = {
  answer({ result: { items, cost }, units, name }) {
    const lots = itemPhrases(items, ({ quantity }, index) => `${amount(quantity)} of ${name(index)}`);
    const what = lots ? `lots of ${listed(lots)}` : `the ${counted(items.length, "item")} in the lots shown`;
    return `Order ${what}, at a cost of ${units.money(cost)} per ${units.time}.`;
  },
  charts,
  dragChart: "cost",
  follows: { quantity: ["maxBacklog"] },
  teaching,
};
