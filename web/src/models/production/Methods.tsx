// The three methods, graded on the same fuzzy goals, and the pay-off table.

import type { ComponentChildren } from "preact";
import { valueAt, withValue, type Scenario } from "../../../../wasm/src/index.ts";
import { amount, listed, share } from "../../ui/format.ts";
import { TitledRows } from "../../ui/Table.tsx";
import { edit, itemsOf, replaceScenario, scenario } from "../../work/document.ts";
import { ModelChart } from "../shared/ModelChart.tsx";
import { useDrawn } from "../shared/use-drawn.tsx";
import type { Context, Drawn } from "../view.ts";
import { goalsChart, tradeOff } from "./charts.ts";

const METHODS = { total: "Best total", "max-min": "Max-min", weighted: "Weighted" };
const MOST_SHOWN = 20;

function clearGoals(): void {
  const now = scenario.value as Scenario & { groups?: unknown[] };
  const holders = [
    "defaults",
    ...itemsOf(now).map((_, index) => `items.${index}`),
    ...(now.groups ?? []).map((_, index) => `groups.${index}.defaults`),
  ];
  const paths = holders.map((holder) => `${holder}.goal`).filter((path) => valueAt(now, path) !== undefined);
  replaceScenario(paths.reduce((cleared, path) => withValue(cleared, path, undefined), now));
}

/** A typed goal takes the place of the one that the pay-off table would give. */
function GoalsInUse({ context: { count, inputs, name, units } }: { context: Context<"production"> }) {
  const typed = [...Array(count).keys()].flatMap((index) => {
    const { goal } = inputs(index);
    return goal ? `${units.cents(goal.worst)} to ${units.cents(goal.best)} for ${name(index)}` : [];
  });
  if (typed.length === 0) return <p class="help">Each item's goal runs from its column's least to its greatest.</p>;
  return (
    <p class="message info">
      The goals in use were typed, and do not come from this table: {listed(typed.slice(0, MOST_SHOWN))}.{" "}
      {typed.length < count && "The other items' goals are their columns' least and greatest. "}
      <button class="link" onClick={clearGoals}>
        Clear the typed goals
      </button>
    </p>
  );
}

const tables: Drawn<"production", ComponentChildren> = {
  curve: "methods",
  slow: true,
  draw({ methods, payoff }, context) {
    const { result, units, name, inputs, count } = context;
    const items = [...Array(Math.min(count, MOST_SHOWN)).keys()];
    const row = (label: ComponentChildren, cell: (one: (typeof methods)[number]) => ComponentChildren) => [
      label,
      ...methods.map(cell),
    ];
    const compared = [
      row("Method", ({ method, status }) => (
        <>
          <button class="chip" aria-pressed={method === result.method} onClick={() => edit("method", method)}>
            {METHODS[method]}
          </button>
          {status !== "optimal" && <small>{status === "infeasible" ? "out of reach" : "not proved"}</small>}
        </>
      )),
      ...items.map((index) =>
        row(`${name(index)}, weight ${amount(inputs(index).weight ?? 1)}`, ({ profits }) =>
          units.cents(profits[index]),
        ),
      ),
      row(<b>Total profit</b>, ({ profit }) => <b>{units.cents(profit)}</b>),
      row("Least satisfaction", ({ leastSatisfaction }) => share(leastSatisfaction)),
      row("Weighted mean", ({ meanSatisfaction }) => share(meanSatisfaction)),
      row("Regret", ({ regretProduct }) => amount(regretProduct)),
    ];
    const payoffs = payoff.map((profits, index) => [name(index), ...profits.slice(0, MOST_SHOWN).map(units.cents)]);
    return (
      <>
        <TitledRows
          label="The three methods"
          rows={compared}
          note="The weights steer only the weighted method. Regret multiplies the items' distances from their best."
        />
        <TitledRows
          label="The pay-off table"
          rows={[["First pick", ...items.map((index) => name(index))], ...payoffs]}
          note="In each row, one item takes all the space that it wants."
        />
        <GoalsInUse context={context} />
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
