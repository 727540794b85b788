import { amount, counted, listed } from "../../ui/format.ts";
import { itemPhrases, type ModelView } from "../view.ts";
import { charts } from "./charts.ts";
import { Methods } from "./Methods.tsx";
import { teaching } from "./teaching.ts";

export const production: ModelView<"production"> = {
  answer({ result: { items, profit }, units, name }) {
    const runs = itemPhrases(items, ({ made, runEnd }, index) =>
      !made
        ? `none of ${name(index)}`
        : `${name(index)} ${runEnd === null ? "without a stop" : runEnd === 0 ? "only to order" : `for ${units.duration(runEnd)}`}`,
    );
    const what = runs
      ? listed(runs)
      : `${amount(items.filter(({ made }) => made).length)} of the ${counted(items.length, "item")}`;
    return `In each cycle, make ${what}, for a profit of ${units.money(profit)} per ${units.time}.`;
  },
  charts,
  dragChart: "stock",
  follows: { runEnd: ["cycleTime", "made", "neverStops"] },
  panel: { label: "Methods", View: Methods },
  teaching,
};
