// The rounds that the user kept, each with the goals that it was asked for.

import { capitalised } from "../../../../wasm/src/index.ts";
import { useTask } from "../../engine/use-task.ts";
import { share } from "../../ui/format.ts";
import { IconButton } from "../../ui/Icon.tsx";
import { TitledRows } from "../../ui/Table.tsx";
import { kept, replaceScenario, setKept } from "../../work/document.ts";
import { unitsOf } from "../../work/units.ts";
import { COSTS } from "./charts.ts";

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
    const shapes = scenario.model === "horizon" ? scenario.goals : undefined;
    return [
      <button class="link" onClick={() => replaceScenario(scenario)}>
        Go back to {index + 1}
      </button>,
      share(plan?.satisfaction),
      duration(plan?.stockSpan),
      ...COSTS.map((cost) => (
        <>
          {cents(plan?.cost[cost])}
          <small>
            {cents(plan?.goals?.[cost].best)} to {cents(plan?.goals?.[cost].worst)},{" "}
            {shapes?.[cost]?.membership ?? "linear"}
          </small>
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
    "Stock for",
    ...COSTS.map((cost) => `${capitalised(cost)} cost, and its goal`),
    <span class="unseen">Remove</span>,
  ];
  return rows.length ? <TitledRows label="Kept rounds" rows={[heads, ...rows]} /> : null;
}
