import { amount } from "../../ui/format.ts";
import type { ModelView } from "../view.ts";
import { charts } from "./charts.ts";
import { Goals } from "./Goals.tsx";
import { teaching } from "./teaching.ts";

export const horizon: ModelView<"horizon"> = {
  answer({ result: { cycles, stockSpan, cost, equalCycles }, units }) {
    const lasting =
      stockSpan === null
        ? "of unequal length"
        : `with stock for ${units.duration(stockSpan)}${cycles > 1 ? " each" : ""}`;
    const range = cost.low === cost.high ? "" : ` (${units.money(cost.low)} to ${units.money(cost.high)})`;
    const saving = equalCycles ? ` That saves ${units.money(equalCycles.saving)} on equal cycles.` : "";
    return `Plan ${amount(cycles)} ${cycles === 1 ? "cycle" : "cycles"} ${lasting}, at a cost of ${units.money(cost.centre)}${range}.${saving}`;
  },
  charts,
  dragChart: "goals",
  follows: { stockSpan: ["orderDelay"], orderDelay: ["stockSpan"], cycles: ["orderDelay"] },
  panel: { label: "Goals", View: Goals },
  teaching,
};
