import { useMemo } from "preact/hooks";
import { decisionsOf, OUTPUTS, satisfactionOf, totalOf } from "../../../wasm/src/outputs.ts";
import { numberAt } from "../../../wasm/src/paths.ts";
import type { Planned } from "../../../wasm/src/types/index.ts";
import { Figure } from "../charts/Figure.tsx";
import { GREEN, marker, upright } from "../charts/marks.ts";
import { chartsFor, ItemPickers, useDrawing } from "../charts/ModelChart.tsx";
import { liveLane } from "../engine/lanes.ts";
import { useTask } from "../engine/use-task.ts";
import { viewOf } from "../models/index.ts";
import type { Chart, Context, Drawing } from "../models/view.ts";
import { itemsOf, setView, view } from "../work/document.ts";
import { MessageList, Typed } from "../ui/controls.tsx";
import { amount, share } from "../ui/format.ts";
import { resultLabel } from "../ui/labels.ts";
import { Rows } from "../ui/Table.tsx";

const MOST_LISTED = 12;

function choose(changes: Record<string, unknown>): void {
  const merged = Object.entries({ ...view.value.ownPlan, ...changes }).filter(([, value]) => value !== undefined);
  setView({ ownPlan: Object.fromEntries(merged) as Record<string, number | string> });
}

function verdict({ result, units }: Context, own: Planned): string {
  const profit = OUTPUTS[result.model].total === "profit";
  const loss = (totalOf(result) - totalOf(own)) * (profit ? 1 : -1);
  const allowed = !own.messages.some(({ code }) => code === "limit-exceeded" || code === "lot-not-allowed");
  const grade =
    satisfactionOf(own) === undefined
      ? ""
      : ` Its satisfaction is ${share(satisfactionOf(own))}, against ${share(satisfactionOf(result))}.`;
  const outcome = `Your plan ${profit ? "earns" : "costs"} ${units.money(totalOf(own))}`;
  if (Math.abs(loss) <= 1e-9 * Math.abs(totalOf(result))) return `${outcome}, the same as the best.`;
  return `${outcome}: ${units.money(Math.abs(loss))} ${loss > 0 === profit ? "less" : "more"} than the best${allowed ? "" : ", and it is not allowed"}.${grade}`;
}

function DragChart({ chart, context }: { chart: Chart; context: Context }) {
  const { drawing, status } = useDrawing(chart, context);
  const { ownPlan } = view.value;
  const marked = useMemo<Drawing | undefined>(() => {
    if (!drawing?.decisions) return drawing;
    const [x, y] = [drawing.decisions.x, drawing.decisions.y].map((path) =>
      path ? Number(ownPlan[path] ?? numberAt(context.result, path)) : NaN,
    ) as [number, number];
    const yours = Number.isNaN(x)
      ? []
      : Number.isNaN(y)
        ? upright(x, "‹ yours ›", GREEN, "bottom")
        : marker(x, y, "yours", GREEN, 16);
    return {
      ...drawing,
      caption: `${drawing.caption} Drag on the chart to move your plan.`,
      plot: { ...drawing.plot, marks: [drawing.plot.marks, yours] },
    };
  }, [drawing, ownPlan]);
  const drag = (x: number, y: number) => {
    const whole = "wholeUnits" in context.scenario && context.scenario.wholeUnits;
    const rounded = (value: number) => (whole ? Math.round(value) : Number(value.toPrecision(4)));
    if (drawing?.decisions)
      choose({ [drawing.decisions.x]: rounded(x), ...(drawing.decisions.y && { [drawing.decisions.y]: rounded(y) }) });
  };
  return (
    <div class="chart">
      {status}
      {marked && <Figure drawing={marked} onDrag={drag} />}
    </div>
  );
}

export function OwnPlan({ context }: { context: Context }) {
  const { scenario, result, item } = context;
  const { dragChart, follows = {} } = viewOf(scenario.model);
  const count = itemsOf(scenario).length;
  const ownPlan = Object.fromEntries(
    Object.entries(view.value.ownPlan).filter(([path]) => !(Number(path.split(".")[1]) >= count)),
  );
  const derived = Object.keys(ownPlan).flatMap((path) =>
    (follows[path.replace(/.*\./, "")] ?? []).map((key) => path.replace(/\w+$/, key)),
  );
  const { value: own } = useTask(
    async (session) => (await session.holding(scenario)).tryPlan(ownPlan, derived),
    [scenario, view.value.ownPlan],
    liveLane,
  );

  const chosen = OUTPUTS[scenario.model].decisions.map(({ key }) => `items.${item}.${key}`);
  const first = decisionsOf(scenario.model, count ? itemsOf(scenario) : undefined, MOST_LISTED).map(({ key }) => key);
  const rows = [...new Set([...first, ...(count ? chosen : []), ...Object.keys(ownPlan)])].map((path) => [
    resultLabel(scenario, path),
    amount(numberAt(result, path)),
    <Typed
      class="number"
      aria-label={`Your ${resultLabel(scenario, path)}`}
      value={ownPlan[path]}
      placeholder="same"
      onChange={(value) => choose({ [path]: value })}
    />,
  ]);
  const chart = chartsFor(context).find(({ id }) => id === dragChart);
  const known = new Set(result.messages.map(({ text }) => text));
  return (
    <>
      <div class="verdict" role="status">
        <p>
          <strong>
            {Object.keys(ownPlan).length === 0
              ? "Type a plan of your own, or drag it on the chart, and see what it loses."
              : own?.model && verdict(context, own)}
          </strong>
        </p>
        <MessageList messages={own?.messages.filter(({ text }) => !known.has(text)) ?? []} />
      </div>
      <div class="row pickers">
        <ItemPickers context={context} picks={chart?.picks} />
        <button onClick={() => setView({ ownPlan: {} })}>Back to the best plan</button>
      </div>
      {chart && <DragChart chart={chart} context={context} />}
      <Rows label="Your plan" rows={[["Decision", "Best", "Yours"], ...rows]} />
    </>
  );
}
