import { batch } from "@preact/signals";
import { counted, rounded } from "../../ui/format.ts";
import { edit, setView } from "../../work/document.ts";
import type { Action, Context, ModelView } from "../view.ts";
import { BetterCount } from "./BetterCount.tsx";
import { charts } from "./charts.ts";
import { Goals } from "./Goals.tsx";
import { library } from "./library.ts";

function actions({ scenario: { leadTime } }: Context<"horizon">): Action[] {
  if (typeof leadTime !== "number") return [{ label: "Set the fuzzy goals", run: () => setView({ tab: "model" }) }];
  const mode = leadTime || 0.1;
  const run = () =>
    batch(() => {
      edit("leadTime", { kind: "triangular", low: rounded(0.6 * mode, 2), mode, high: rounded(1.6 * mode, 2) });
      setView({ tab: "plan", chart: "leadTime", second: "goals" });
    });
  return [{ label: "Make the lead time fuzzy", run }];
}

export const horizon: ModelView<"horizon"> = {
  name: "horizon",
  title: "Growing season",
  textbook: "Finite horizon",
  situation: "changing",
  purpose: "How many orders, when demand follows a trend and the lead time is vague",
  assumes: [
    "The rate of demand is a known curve. In a shortage, a fixed share of customers wait.",
    "The lead time is the same for every order, and lies somewhere in a vague range.",
    "The season's end moves with the lead time, so the low and the high cost cover different amounts of demand.",
  ],
  ...library,
  inputs: {
    main: ["demand", "horizon", "leadTime", "unitCost", "orderCost", "holdingCost", "shortageCost"],
    elsewhere: ["goals", "priority"],
    actions,
  },
  answer({ result: { cycles, stockSpan, cost, equalCycles }, units }) {
    const lasting = stockSpan === null ? "of unequal length" : `of ${units.duration(stockSpan)} in stock`;
    const range =
      cost.low === cost.high ? "" : ` (${units.money(cost.low)} to ${units.money(cost.high)}, by the lead time)`;
    const saving = equalCycles ? `. That saves ${units.money(equalCycles.saving)} on equal cycles` : "";
    return {
      headline: `Plan ${counted(cycles, "cycle")} ${lasting}`,
      detail: `The season costs ${units.money(cost.centre)}${range}${saving}`,
    };
  },
  charts,
  ownPlan: {
    chart: "goals",
    follows: { stockSpan: ["orderDelay"], orderDelay: ["stockSpan"], cycles: ["orderDelay"] },
  },
  proofCovers: ({ result }) => counted(result.cycles, "cycle"),
  Caveat: BetterCount,
  panels: [{ label: "Fuzzy goals", View: Goals }],
};
