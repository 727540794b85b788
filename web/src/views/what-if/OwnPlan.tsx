import { decisionsOf, OUTPUTS } from "../../../../wasm/src/index.ts";
import { liveLane } from "../../engine/lanes.ts";
import { useTask } from "../../engine/use-task.ts";
import { FEW_ITEMS, figureAt } from "../../models/shared/context.ts";
import { chartsFor, ModelChart } from "../../models/shared/ModelChart.tsx";
import { decide, hasOwnPlan, ownPlan, planChanges, verdictOn } from "../../models/shared/own-plan.ts";
import { spanWording } from "../../models/shared/spans.ts";
import type { Context } from "../../models/view.ts";
import { MessageList, parseTyped } from "../../ui/controls.tsx";
import { amount, asText } from "../../ui/format.ts";
import { Rows } from "../../ui/Table.tsx";
import { Typed } from "../../ui/Typed.tsx";
import { itemsOf, setView } from "../../work/document.ts";
import { resultLabel } from "../../work/inputs.ts";

type Props = { context: Context };

function Valued({ context, explained }: Props & { explained?: boolean }) {
  const { value } = useTask(
    async (session) => (await session.holding(context.scenario)).tryPlan(planChanges(context)),
    [context.scenario, ownPlan.value],
    liveLane,
  );
  const own = value?.result;
  const known = new Set(context.result.messages.map(({ text }) => text));
  const messages = own?.messages.filter(({ text }) => !known.has(text)) ?? [];
  return (
    <div class={explained ? "stack" : "trial"} role="status">
      <p class="verdict">
        {own?.model && verdictOn(own, context)}{" "}
        <button class="link" onClick={() => setView({ ownPlan: {} })}>
          Back to the best plan
        </button>
      </p>
      {(explained || !own?.model) && <MessageList messages={messages} most={2} />}
    </div>
  );
}

/** Shown beside the pictures while a plan of the user's own is on them. */
export const OwnVerdict = ({ context }: Props) => (hasOwnPlan.value ? <Valued context={context} /> : null);

/** A length of time is shown, and typed, in the unit that suits the best plan's. */
function decisionRow(context: Context, path: string) {
  const { scenario, result } = context;
  const [label, best, own] = [resultLabel(scenario, path), figureAt(result, path), ownPlan.value[path]];
  const wording = spanWording(context, path, best);
  return [
    wording ? `${label}, ${wording.suffix(undefined)}` : label,
    amount(best && best * (wording?.factor ?? 1)),
    <Typed
      key={path}
      class="number"
      aria-label={`Your ${label}`}
      text={wording ? wording.print(own) : asText(own)}
      placeholder="same"
      onType={(text) => decide({ [path]: wording?.read(text)?.value ?? parseTyped(text) })}
    />,
  ];
}

export function OwnPlan({ context }: Props) {
  const { scenario, result, item, count, model } = context;
  const keys = model.ownPlan.decisions?.(context) ?? OUTPUTS[scenario.model].decisions.map(({ key }) => key);
  const chosen = count ? keys.map((key) => `items.${item}.${key}`) : [];
  const first = decisionsOf(scenario.model, itemsOf(scenario), FEW_ITEMS).map(({ key }) => key);
  const paths = [...new Set([...first, ...chosen])].filter(
    (path) => figureAt(result, path) !== undefined || path in ownPlan.value || chosen.includes(path),
  );
  const rows = paths.map((path) => decisionRow(context, path));
  const { Editor } = model.ownPlan;
  const chart = chartsFor(context).find(({ id }) => id === model.ownPlan.chart);
  return (
    <div class="halves">
      {chart && <ModelChart chart={chart} context={context} trying />}
      <div class="stack">
        {Editor ? (
          <Editor context={context} />
        ) : (
          <Rows label="Your plan" rows={[["Decision", "Best", "Yours"], ...rows]} />
        )}
        {hasOwnPlan.value ? (
          <Valued context={context} explained />
        ) : (
          <p class="verdict">Try a plan of your own, here or on the picture, and see what it loses.</p>
        )}
      </div>
    </div>
  );
}
