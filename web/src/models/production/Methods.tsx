// The three methods, graded on the same fuzzy goals, and the pay-off table that the goals come from.

import type { ComponentChildren } from "preact";
import { amount, share } from "../../ui/format.ts";
import { TitledRows } from "../../ui/Table.tsx";
import { edit } from "../../work/document.ts";
import { ModelChart } from "../shared/ModelChart.tsx";
import { useDrawn } from "../shared/use-drawn.tsx";
import type { Context, Drawn } from "../view.ts";
import { goalsChart, tradeOff } from "./charts.ts";

const METHODS = { total: "Best total", "max-min": "Max-min", weighted: "Weighted" };
const MOST_COLUMNS = 20;

const tables: Drawn<"production", ComponentChildren> = {
  curve: "methods",
  slow: true,
  draw({ methods, payoff }, { result, units, name }) {
    const compared = methods.map(({ method, status, profit, leastSatisfaction, meanSatisfaction, regretProduct }) => [
      <button class="chip" aria-pressed={method === result.method} onClick={() => edit("method", method)}>
        {METHODS[method]}
        {status === "infeasible" && " (out of reach)"}
      </button>,
      units.cents(profit),
      share(leastSatisfaction),
      share(meanSatisfaction),
      amount(regretProduct),
    ]);
    const rows = payoff.map((row, index) => [name(index), ...row.slice(0, MOST_COLUMNS).map(units.cents)]);
    return (
      <>
        <TitledRows
          label="The three methods"
          rows={[["Method", "Profit", "Least", "Mean", "Regret"], ...compared]}
          note="Least and mean are of the items' satisfactions. Regret multiplies their distances from their best."
        />
        <TitledRows
          label="The pay-off table"
          rows={[["First pick", ...rows.slice(0, MOST_COLUMNS).map(([label]) => label)], ...rows]}
          note="In each row one item takes all the space it wants. A column's least and greatest are that item's goal."
        />
      </>
    );
  },
};

export function Methods({ context }: { context: Context<"production"> }) {
  const { made, status } = useDrawn(tables, context);
  const graded = context.result.method !== "total";
  return (
    <div class="halves">
      <div class="stack">
        {status}
        {made}
      </div>
      {(graded || context.count > 1) && (
        <ModelChart key={graded} chart={graded ? goalsChart : tradeOff} context={context} />
      )}
    </div>
  );
}
