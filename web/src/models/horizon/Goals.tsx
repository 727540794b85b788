// The paper's question-and-answer procedure, as one live panel.

import { useState } from "preact/hooks";
import { capitalised, type CostName, type Field } from "../../../../wasm/src/index.ts";
import { INK } from "../../ui/colours.ts";
import { Segments } from "../../ui/controls.tsx";
import { area, dot, handle, line, tableOf } from "../../ui/figure/drawing.ts";
import { counted, rounded, roundStep, share } from "../../ui/format.ts";
import { TitledRows } from "../../ui/Table.tsx";
import { edit, kept, setKept } from "../../work/document.ts";
import { fieldAt } from "../../work/inputs.ts";
import { FieldInputs } from "../shared/inputs/Fields.tsx";
import { NumberInput } from "../shared/inputs/NumberInput.tsx";
import { ModelChart } from "../shared/ModelChart.tsx";
import type { Chart, Context } from "../view.ts";
import { hasTypedGoals } from "./BetterCount.tsx";
import { compromise, COST_COLOURS, COSTS } from "./charts.ts";
import { Kept } from "./Kept.tsx";

type Props = { context: Context<"horizon"> };

/** Around the cost's column of the pay-off table. */
function rangeOf({ result }: Props["context"], cost: CostName) {
  const column = result.payoff?.map((row) => row[COSTS.indexOf(cost)] ?? 0) ?? [];
  const [least, greatest] = [Math.min(...column), Math.max(...column)];
  const reach = Math.max(greatest - least, 1e-5 * greatest, 1e-9);
  return { min: least - reach, max: greatest + reach };
}

const membershipChart = (cost: CostName): Chart<"horizon"> => ({
  id: cost,
  label: `The goal for the ${cost} cost`,
  curve: "memberships",
  draw(data, context) {
    const { result, units } = context;
    const { best = 0, worst = 0, satisfaction = 0 } = result.goals?.[cost] ?? {};
    const range = rangeOf(context, cost);
    const [min, max] = [Math.min(range.min, best), Math.max(range.max, worst)];
    const [x, y] = [
      [min, ...data[cost].cost, max],
      [1, ...data[cost].membership, 0],
    ];
    const step = roundStep((max - min) / 150);
    const set = (end: string, to: number) => edit(`goals.${cost}.${end}`, rounded(Math.round(to / step) * step));
    return {
      title: `The goal for the ${cost} cost`,
      caption: "Drag its ends. A tighter goal pulls the plan toward this cost.",
      x: { label: `${cost} cost`, domain: [min, max], format: units.moneyTick },
      y: { label: "satisfaction", domain: [0, 1.08], format: share },
      marks: [
        area(x, y, COST_COLOURS[cost], { opacity: 0.1 }),
        line(x, y, COST_COLOURS[cost], { weight: "bold" }),
        dot(result.cost[cost], satisfaction, INK, { label: share(satisfaction) }),
        handle({ x: best, y: 1, label: "best", move: (to) => set("best", Math.min(to, worst - step)) }),
        handle({ x: worst, y: 0, label: "worst", move: (to) => set("worst", Math.max(to, best + step)) }),
      ],
      table: tableOf({ Cost: data[cost].cost, Satisfaction: data[cost].membership }),
    };
  },
});

const MEMBERSHIPS = { low: membershipChart("low"), centre: membershipChart("centre"), high: membershipChart("high") };

export function Goals({ context }: Props) {
  const [cost, setCost] = useState<CostName>("high");
  const { scenario, result, units } = context;
  const { pareto, satisfaction, payoff = [], goals } = result;
  if (!pareto || !goals) {
    return (
      <p>
        Unequal cycles minimise the centre cost, and have no goals.{" "}
        <button onClick={() => edit("schedule", undefined)}>Use equal cycles</button>
      </p>
    );
  }
  const setting = (path: string) => <FieldInputs key={path} field={fieldAt(scenario, path) as Field} path={path} />;
  const rows = payoff.map((row, at) => [`Least ${COSTS[at]}`, ...row.map(units.cents)]);
  return (
    <>
      <div class="row">
        <Segments
          label="Goal"
          value={cost}
          choices={COSTS.map((one) => [one, `${capitalised(one)} cost`])}
          onChange={setCost}
        />
        <button class="primary" onClick={() => setKept([...kept.value, scenario])}>
          Keep this round
        </button>
        {scenario.goals && <button onClick={() => edit("goals", undefined)}>Clear the goals</button>}
        <p class="verdict">
          <b>{share(satisfaction)} satisfied.</b>{" "}
          {pareto.strong
            ? `Strongly Pareto-optimal among plans of ${counted(result.cycles, "cycle")}.`
            : `Not Pareto-optimal: the costs can fall by ${units.cents(pareto.improvement)} together.`}
        </p>
      </div>
      <div class="pictures">
        <ModelChart chart={MEMBERSHIPS[cost]} context={context} />
        <ModelChart chart={compromise} context={context} />
      </div>
      <div class="columns">
        <div class="settings">
          {(["best", "worst"] as const).map((end) => (
            <NumberInput
              key={cost + end}
              path={`goals.${cost}.${end}`}
              derived={{ ...rangeOf(context, cost), value: goals[cost][end] }}
            />
          ))}
          {setting(`goals.${cost}.membership`)}
          {scenario.goals?.[cost]?.membership === "exponential" && setting(`goals.${cost}.shape`)}
          {setting("priority")}
        </div>
        <TitledRows
          label="The pay-off table"
          rows={[["Plan", ...COSTS.map(capitalised)], ...rows]}
          note={
            hasTypedGoals(scenario)
              ? "The goals that you typed are in use. An end that is left empty is its column's least or greatest."
              : "A column's least and greatest are the ends of that cost's goal."
          }
        />
      </div>
      {kept.value.length > 0 && <Kept />}
    </>
  );
}
