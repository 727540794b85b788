// The rounds that the user kept, each with the goals that it was asked for.

import { capitalised, type HorizonScenario } from "../../../../wasm/src/index.ts";
import { useTask } from "../../engine/use-task.ts";
import { amount, counted, share } from "../../ui/format.ts";
import { IconButton } from "../../ui/Icon.tsx";
import { TitledRows } from "../../ui/Table.tsx";
import { kept, replaceScenario, setKept } from "../../work/document.ts";
import { unitsOf } from "../../work/units.ts";
import { COSTS } from "./charts.ts";

const shapeOf = ({ membership = "linear", shape = 1 }: { membership?: string; shape?: number } = {}) =>
  membership === "exponential" ? `exponential, shape ${amount(shape)}` : membership;

export function Kept() {
  const scenarios = kept.value;
  const { value = [] } = useTask(
    async (session) => {
      const results = await session.service.solveEach(scenarios);
      return scenarios.map((scenario, index) => ({ scenario, result: results[index] }));
    },
    [scenarios],
  );
  const rows = value.map(({ scenario, result }, index) => {
    const plan = result?.model === "horizon" ? result : undefined;
    const { cents, duration } = unitsOf(scenario);
    const { goals, priority = "high" } = scenario as HorizonScenario;
    return [
      <button class="link" onClick={() => replaceScenario(scenario)}>
        Go back to {index + 1}
      </button>,
      <>
        <span>{plan?.status === "infeasible" ? "out of reach" : share(plan?.satisfaction)}</span>
        <small>{priority} cost first</small>
      </>,
      <>
        {plan ? counted(plan.cycles, "cycle") : "–"}
        <small>{duration(plan?.stockSpan)} in stock</small>
      </>,
      !plan?.pareto ? (
        "–"
      ) : plan.pareto.strong ? (
        "strong"
      ) : (
        <>
          no<small>can fall {cents(plan.pareto.improvement)}</small>
        </>
      ),
      ...COSTS.map((cost) => (
        <>
          {cents(plan?.cost[cost])}
          <small>
            {cents(plan?.goals?.[cost].best)} to {cents(plan?.goals?.[cost].worst)}
          </small>
          <small>{shapeOf(goals?.[cost])}</small>
        </>
      )),
      <IconButton
        icon="close"
        label={`Remove round ${index + 1}`}
        onClick={() => setKept(scenarios.toSpliced(index, 1))}
      />,
    ];
  });
  const heads = [
    "Round",
    "Satisfied",
    "Plan",
    "Pareto",
    ...COSTS.map((cost) => `${capitalised(cost)} cost, and its goal`),
    <span class="unseen">Remove</span>,
  ];
  return rows.length ? (
    <TitledRows label="Kept rounds" rows={[heads, ...rows]} note="Undo brings back a round that was removed." />
  ) : null;
}
