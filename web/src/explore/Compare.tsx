import { capitalised, decisionsOf, OUTPUTS, satisfactionOf, totalOf } from "../../../wasm/src/outputs.ts";
import { join, numberAt, valueAt } from "../../../wasm/src/paths.ts";
import type { Planned, Scenario } from "../../../wasm/src/types/index.ts";
import { useTask } from "../engine/use-task.ts";
import type { Context } from "../models/view.ts";
import { itemsOf, pinned, replaceScenario } from "../work/document.ts";
import { asText, Busy } from "../ui/controls.tsx";
import { amount, share } from "../ui/format.ts";
import { inputLabel } from "../ui/labels.ts";
import { Rows } from "../ui/Table.tsx";

const MOST_CHANGES = 50;

function changedPaths(before: unknown, after: unknown, path: string, found: string[]): string[] {
  if (before === after || found.length >= MOST_CHANGES) return found;
  const opens = (value: unknown) => value === undefined || typeof value === "object";
  const wholeItem = /^items\.\d+$/.test(path) && !(before && after);
  if (!opens(before) || !opens(after) || wholeItem) return [...found, path];
  const keys = new Set([...Object.keys(before ?? {}), ...Object.keys(after ?? {})]);
  return [...keys].reduce(
    (all, key) => changedPaths(valueAt(before, key), valueAt(after, key), join(path, key), all),
    found,
  );
}

function Inputs({ before, after }: { before: Scenario; after: Scenario }) {
  const shown = (value: unknown) =>
    value === undefined ? "–" : typeof value === "object" ? asText(valueAt(value, "name") ?? "given") : asText(value);
  const label = (path: string) =>
    /^items\.\d+$/.test(path) ? "Item" : inputLabel(valueAt(after, path) === undefined ? before : after, path);
  const rows = changedPaths(before, after, "", []).map((path) => [
    label(path),
    shown(valueAt(before, path)),
    shown(valueAt(after, path)),
  ]);
  if (rows.length === 0) return <p>No input has changed yet. Change one, and the two plans stand side by side here.</p>;
  return (
    <div>
      <h3>{rows.length < MOST_CHANGES ? "Inputs that changed" : `The first ${MOST_CHANGES} inputs that changed`}</h3>
      <Rows label="Inputs that changed" rows={[["Input", "Pinned", "Now"], ...rows]} />
    </div>
  );
}

function Plans({ before, context: { scenario, result, units } }: { before: Planned; context: Context }) {
  const row = (
    label: string,
    was: number | undefined,
    is: number | undefined,
    write: (value?: number) => string = amount,
  ) => {
    const change = (is ?? 0) - (was ?? 0);
    const same = Math.abs(change) <= 1e-7 * Math.abs(was ?? 0);
    return [label, write(was), write(is), same ? "none" : `${change > 0 ? "+" : "−"}${write(Math.abs(change))}`];
  };
  const items = itemsOf(scenario);
  const rows = [
    row(capitalised(OUTPUTS[result.model].total), totalOf(before), totalOf(result), units.money),
    ...((satisfactionOf(before) ?? satisfactionOf(result)) === undefined
      ? []
      : [row("Satisfaction", satisfactionOf(before), satisfactionOf(result), share)]),
    ...decisionsOf(result.model, items.length ? items : undefined, MOST_CHANGES).map(({ key, label }) =>
      row(label, numberAt(before, key), numberAt(result, key)),
    ),
  ];
  return (
    <div>
      <h3>The total and the plan</h3>
      <Rows label="Plans compared" rows={[["Figure", "Pinned", "Now", "Change"], ...rows]} />
    </div>
  );
}

function Against({ before, context }: { before: Scenario; context: Context }) {
  const task = useTask((session) => session.solve(before), [before]);
  return (
    <>
      <Inputs before={before} after={context.scenario} />
      <Busy task={task} what="Solving" />
      {task.value?.model && <Plans before={task.value} context={context} />}
    </>
  );
}

export function Compare({ context }: { context: Context }) {
  const before = pinned.value?.model === context.scenario.model ? pinned.value : undefined;
  return (
    <>
      <div class="row">
        <button class="primary" onClick={() => (pinned.value = context.scenario)}>
          Pin this scenario
        </button>
        {before && <button onClick={() => replaceScenario(before)}>Go back to the pinned one</button>}
        {before && <button onClick={() => (pinned.value = undefined)}>Unpin</button>}
      </div>
      {before ? (
        <Against before={before} context={context} />
      ) : (
        <p>Pin the scenario as it stands, change anything, and see what that did to the plan.</p>
      )}
    </>
  );
}
