// A worksheet with its answer hidden. The numbered problems are drawn from the scenario, which itself never changes.

import { useTask } from "../../engine/use-task.ts";
import { modelView, planned } from "../../models/index.ts";
import { drawProblem } from "../../models/shared/practice/problems.ts";
import { Busy, NumberBox } from "../../ui/controls.tsx";
import { asText } from "../../ui/format.ts";
import { narrow } from "../../ui/screen.ts";
import { opening, openScenario, scenario, setView, view } from "../../work/document.ts";
import { latestErrors } from "../../work/solution.ts";
import { Items } from "../worksheet/Items.tsx";
import { Attempt } from "./Attempt.tsx";
import { PrintedSet } from "./PrintedSet.tsx";
import "./practice.css";

export function Practice() {
  const { variant, locked, timeUnits } = view.value;
  const base = planned.value?.scenario === scenario.value ? planned.value : undefined;
  const task = useTask(
    base && (async (session) => ({ base, variant, problem: await drawProblem(session, base, variant) })),
    [base, variant],
  );
  const drawn = task.value?.base === base && task.value?.variant === variant ? task.value : undefined;
  const problem = drawn?.problem;
  const title = asText(scenario.value.name) || modelView.value.title;
  const fault = base ? undefined : latestErrors.value[0]?.text;
  return (
    <main class={["practice", problem && "planned", narrow.value && "phone"].filter(Boolean).join(" ")}>
      <div class="top">
        <h1 tabIndex={-1}>
          {title}
          {variant > 0 && `: problem ${variant}`}
        </h1>
        <div class="row controls">
          <button onClick={() => setView({ variant: variant + 1 })}>New numbers</button>
          <NumberBox
            label="Problem"
            value={variant}
            onChange={(next) => Number.isSafeInteger(next) && next >= 0 && setView({ variant: next })}
          />
          {base && !locked && <PrintedSet base={base} title={title} />}
          {problem && variant > 0 && !locked && (
            <button class="link" onClick={() => openScenario(problem.scenario, { timeUnits, item: problem.item })}>
              Open this one as a worksheet
            </button>
          )}
          {!locked && (
            <button class="link" onClick={() => setView({ practice: false })}>
              Leave practice
            </button>
          )}
        </div>
      </div>
      {base && <Items chosen={base.item} fixed />}
      <Busy task={task} what="Drawing" />
      {fault && <p class="message error">This scenario has no plan, so there is nothing to practise. {fault}</p>}
      {drawn && !problem && <p class="message info">No sound problem came from this number. Try New numbers.</p>}
      {problem && <Attempt key={`${opening.value.serial} ${variant} ${problem.item}`} context={problem} />}
    </main>
  );
}
