// The paper's question-and-answer procedure, as one live panel.

import { capitalised } from "../../../../wasm/src/outputs.ts";
import type { CostName, Field } from "../../../../wasm/src/types/index.ts";
import { ModelChart } from "../../charts/ModelChart.tsx";
import { useTask } from "../../engine/use-task.ts";
import { Slider } from "../../inputs/Slider.tsx";
import { ValueInput } from "../../inputs/ValueInput.tsx";
import { edit, kept, replaceScenario, setKept } from "../../work/document.ts";
import { amount, share, unitsOf } from "../../ui/format.ts";
import { fieldAt } from "../../ui/labels.ts";
import { Rows } from "../../ui/Table.tsx";
import type { Chart, Context } from "../view.ts";
import { goalsChart } from "./charts.ts";

type Props = { context: Context<"horizon"> };

const COSTS: CostName[] = ["low", "centre", "high"];

function Setting({ context, path }: Props & { path: string }) {
  const field = fieldAt(context.scenario, path) as Field;
  return (
    <label class="control">
      {field.label} <ValueInput field={field} path={path} />
    </label>
  );
}

function Goal({ context, cost }: Props & { cost: CostName }) {
  const { result, units, scenario } = context;
  const column = result.payoff?.map((row) => row[COSTS.indexOf(cost)] ?? 0) ?? [];
  const [least, greatest] = [Math.min(...column), Math.max(...column)];
  const reach = Math.max(greatest - least, 1e-5 * greatest, 1e-9);
  const range = { min: least - reach, max: greatest + reach };
  const { best = least, worst = greatest, satisfaction } = result.goals?.[cost] ?? {};
  return (
    <fieldset>
      <legend>
        {capitalised(cost)} cost: {units.money(result.cost[cost])}, {share(satisfaction)} satisfied
      </legend>
      <p class="help">
        Its least is {units.money(least)}, and its greatest in the pay-off table is {units.money(greatest)}.
      </p>
      <Slider path={`goals.${cost}.best`} derived={{ ...range, value: best }} />
      <Slider path={`goals.${cost}.worst`} derived={{ ...range, value: worst }} />
      <div class="row">
        <Setting context={context} path={`goals.${cost}.membership`} />
        {scenario.goals?.[cost]?.membership === "exponential" && (
          <Setting context={context} path={`goals.${cost}.shape`} />
        )}
      </div>
    </fieldset>
  );
}

function Kept() {
  const scenarios = kept.value;
  const { value = [] } = useTask(
    async (session) => {
      const results = await (await session.service).solveEach(scenarios);
      return scenarios.map((scenario, index) => ({ scenario, result: results[index] }));
    },
    [scenarios],
  );
  const rows = value.map(({ scenario, result }, index) => {
    const plan = result?.model === "horizon" ? result : undefined;
    return [
      <button class="small" onClick={() => replaceScenario(scenario)}>
        Go back to {index + 1}
      </button>,
      share(plan?.satisfaction),
      amount(plan?.stockSpan),
      ...COSTS.map((cost) => unitsOf(scenario).money(plan?.cost[cost])),
      <button
        class="small"
        aria-label={`Remove kept result ${index + 1}`}
        onClick={() => setKept(scenarios.toSpliced(index, 1))}
      >
        Remove
      </button>,
    ];
  });
  const heads = ["Kept", "Satisfaction", "Stock span", "Low", "Centre", "High", "Remove"];
  return rows.length ? <Rows label="Kept results" rows={[heads, ...rows]} /> : null;
}

export function Goals({ context }: Props) {
  const { pareto, satisfaction, stockSpan } = context.result;
  if (!pareto) {
    return (
      <p>
        Unequal cycles minimise the centre cost, and have no goals.{" "}
        <button onClick={() => edit("schedule", undefined)}>Use equal cycles</button>
      </p>
    );
  }
  return (
    <>
      <p class="sticky">
        <strong>
          Satisfaction is {share(satisfaction)}, with a stock span of {amount(stockSpan)}.
        </strong>{" "}
        {pareto.strong
          ? "The plan is strongly Pareto-optimal: no cost can fall unless another rises."
          : `The Pareto test fails: the three costs can still fall by ${context.units.money(pareto.improvement)} together, with none rising.`}
      </p>
      <div class="row">
        <Setting context={context} path="priority" />
        <button class="primary" onClick={() => setKept([...kept.value, context.scenario])}>
          Keep this result
        </button>
        <button onClick={() => edit("goals", undefined)}>Clear the goals</button>
      </div>
      {kept.value.length > 0 && <Kept />}
      <ModelChart chart={goalsChart as unknown as Chart} context={context} />
      {COSTS.map((cost) => (
        <Goal context={context} cost={cost} />
      ))}
    </>
  );
}
