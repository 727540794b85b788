import {
  capitalised,
  decisionsOf,
  inWords,
  join,
  OUTPUTS,
  satisfactionOf,
  totalOf,
  valueAt,
  type ColumnPlanned,
  type Scenario,
} from "../../../../wasm/src/index.ts";
import { useTask } from "../../engine/use-task.ts";
import { FEW_ITEMS, figureAt } from "../../models/shared/context.ts";
import { spanAt } from "../../models/shared/spans.ts";
import type { Context } from "../../models/view.ts";
import { colourOf, GREY, INK } from "../../ui/colours.ts";
import { Busy } from "../../ui/controls.tsx";
import { bar, dot, line, note, upright, type Drawing } from "../../ui/figure/drawing.ts";
import { Figure } from "../../ui/figure/Figure.tsx";
import { amount, asText, share, type Figure as Value } from "../../ui/format.ts";
import { TitledRows } from "../../ui/Table.tsx";
import { itemsOf, origin, pinned, pinScenario, returnToPin, scenario, unpin, view } from "../../work/document.ts";
import { inputInWords, inputLabel, itemOf } from "../../work/inputs.ts";
import { unitsOf } from "../../work/units.ts";

const MOST_CHANGES = 50;

const earlierName = () => (pinned.value?.model === scenario.value.model ? "Pinned" : "As opened");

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

function ChangedInputs({ before, after }: { before: Scenario; after: Scenario }) {
  const shown = (one: Scenario, path: string) => {
    const value = valueAt(one, path) ?? "–";
    if (typeof value === "number") return inputInWords(one, path);
    return asText(typeof value === "object" ? (valueAt(value, "name") ?? "given") : value);
  };
  const label = (path: string) =>
    /^items\.\d+$/.test(path) ? "Item" : inputLabel(valueAt(after, path) === undefined ? before : after, path);
  const rows = changedPaths(before, { ...after, name: before.name }, "", []).map((path) => [
    label(path),
    shown(before, path),
    shown(after, path),
  ]);
  if (rows.length === 0) return <p class="verdict">No input has changed yet. Change one, and see what it does.</p>;
  return (
    <TitledRows
      label="Inputs that changed"
      rows={[["Input", earlierName(), "Now"], ...rows]}
      note={rows.length < MOST_CHANGES ? undefined : `These are the first ${MOST_CHANGES}.`}
    />
  );
}

function change(was = 0, is = 0, write: (value: Value) => string = amount): string {
  return Math.abs(is - was) <= 1e-7 * Math.abs(was) ? "none" : `${is > was ? "+" : "−"}${write(Math.abs(is - was))}`;
}

const decisionsIn = (before: ColumnPlanned, context: Context, most: number) =>
  decisionsOf(context.result.model, itemsOf(context.scenario), most)
    .map(({ key, label }) => ({
      key,
      label,
      was: figureAt(before, key),
      is: figureAt(context.result, key),
      write: spanAt(context, key) ? context.units.duration : amount,
    }))
    .filter(({ was, is }) => (was ?? is) !== undefined);

function drawings(before: ColumnPlanned, context: Context): Drawing[] {
  const { result, units } = context;
  const decisions = decisionsIn(before, context, FEW_ITEMS).slice(0, FEW_ITEMS);
  const { total } = OUTPUTS[result.model];
  const parts = Object.entries(result.breakdown)
    .map(([part, is]) => ({
      label: capitalised(inWords(part)),
      was: figureAt(before, `breakdown.${part}`) ?? 0,
      is: Number(is),
    }))
    .filter(({ was, is }) => was || is)
    .concat({ label: capitalised(total), was: totalOf(before), is: totalOf(result) });
  const moved = parts.some(({ was, is }) => was !== is);
  const table = (rows: { label: string; was?: number; is?: number }[]) => [
    ["Figure", earlierName(), "Now"],
    ...rows.map(({ label, was, is }) => [label, was, is]),
  ];
  return [
    {
      title: "How the plan moved",
      caption: "A hollow dot is the earlier plan, and a full one the plan now.",
      x: { zero: true, hidden: true },
      y: { names: decisions.map(({ label }) => label) },
      marks: decisions.map(({ key, was = 0, is = 0, write }, at) => {
        const colour = colourOf(itemOf(key) || 0);
        return [
          line([0, is], [at, at], GREY, { dashed: true, weight: "thin" }),
          line([was, is], [at, at], colour),
          dot(was, at, colour, { look: "hollow" }),
          dot(is, at, colour, { label: write(is) }),
        ];
      }),
      table: table(decisions),
    },
    {
      title: `What that did to the ${total}`,
      caption: `Each bar is the change in one part of the ${total}.`,
      x: moved ? { format: units.moneyTick } : { domain: [0, 1], hidden: true },
      y: { names: parts.map(({ label }) => label) },
      marks: [
        parts.map(({ was, is }, at) => bar(at, is - was, at === parts.length - 1 ? INK : GREY)),
        upright(0, undefined, { solid: true }),
        !moved && note(0.5, (parts.length - 1) / 2, "Nothing yet.\nChange an input."),
      ],
      table: table(parts),
    },
  ];
}

function Plans({ before, context }: { before: ColumnPlanned; context: Context }) {
  const { result, units } = context;
  const row = (label: string, was?: number, is?: number, write: (value: Value) => string = amount) => [
    label,
    write(was),
    write(is),
    change(was, is, write),
  ];
  const graded = (satisfactionOf(before) ?? satisfactionOf(result)) !== undefined;
  const rows = [
    row(capitalised(OUTPUTS[result.model].total), totalOf(before), totalOf(result), units.cents),
    ...(graded ? [row("Satisfaction", satisfactionOf(before), satisfactionOf(result), share)] : []),
    ...decisionsIn(before, context, MOST_CHANGES).map(({ label, was, is, write }) => row(label, was, is, write)),
  ];
  return <TitledRows label="Plans compared" rows={[["Figure", earlierName(), "Now", "Change"], ...rows]} />;
}

function Against({ before, context }: { before: Scenario; context: Context }) {
  const task = useTask(async (session) => (await session.holding(before)).solve(), [before]);
  const [was, is] = [unitsOf(before), context.units];
  const comparable = was.time === is.time && was.currency === is.currency;
  const earlier = task.busy ? undefined : task.value?.result;
  const plan = comparable && earlier?.model ? earlier : undefined;
  return (
    <>
      <Busy task={task} what="Solving" />
      {!comparable && (
        <p class="message info">
          The two scenarios have different units of time or money, so their plans are not compared.
        </p>
      )}
      {comparable && earlier && !plan && <p class="message info">The earlier scenario has no plan to compare with.</p>}
      {(plan || task.busy) && (
        <div class="pictures">{plan && drawings(plan, context).map((drawing) => <Figure drawing={drawing} />)}</div>
      )}
      <div class="side-by-side">
        {plan && <Plans before={plan} context={context} />}
        <ChangedInputs before={before} after={context.scenario} />
      </div>
    </>
  );
}

export function Compare({ context }: { context: Context }) {
  const before = pinned.value?.model === context.scenario.model ? pinned.value : undefined;
  return (
    <>
      <div class="row">
        <button class={before ? "" : "primary"} onClick={pinScenario}>
          Pin this scenario
        </button>
        {before && !view.value.slidersOnly && <button onClick={returnToPin}>Go back to the pinned one</button>}
        {before && <button onClick={unpin}>Unpin</button>}
        {!before && <p class="help">Until you pin one, the plan is compared with the scenario as it opened.</p>}
      </div>
      <Against before={before ?? origin.value} context={context} />
    </>
  );
}
