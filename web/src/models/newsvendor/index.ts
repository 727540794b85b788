import { amount, counted, listed } from "../../ui/format.ts";
import { itemPhrases, type ModelView } from "../view.ts";
import { charts } from "./charts.ts";
import { Simulate } from "./Simulate.tsx";
import { teaching } from "./teaching.ts";

export const newsvendor: ModelView<"newsvendor"> = {
  answer({ result: { items, profit }, units, name }) {
    const orders = itemPhrases(items, ({ quantity }, index) => `${amount(quantity)} of ${name(index)}`);
    const total = items.reduce((sum, { quantity }) => sum + quantity, 0);
    const what = orders ? listed(orders) : `${counted(total, "unit")} across ${counted(items.length, "item")}`;
    return `Order ${what}, for an expected ${profit < 0 ? "loss" : "profit"} of ${units.money(Math.abs(profit))}.`;
  },
  charts,
  dragChart: "profit",
  panel: { label: "Simulate", View: Simulate },
  teaching,
};
