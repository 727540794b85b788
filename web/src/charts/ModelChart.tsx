import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { jobLane, liveLane } from "../engine/lanes.ts";
import { useTask } from "../engine/use-task.ts";
import { viewOf } from "../models/index.ts";
import type { Chart, Context, Drawing } from "../models/view.ts";
import { itemsOf, setView } from "../work/document.ts";
import { chartsOnScreen } from "../work/solution.ts";
import { Busy, MessageList, NumberBox, Select } from "../ui/controls.tsx";
import { Figure } from "./Figure.tsx";

const MOST_LISTED = 200;

export function chartsFor(context: Context): Chart[] {
  const count = itemsOf(context.scenario).length;
  const charts = viewOf(context.scenario.model).charts as Chart[];
  return charts.filter(({ picks = 0, applies }) => picks <= count && (applies?.(context) ?? true));
}

export function ItemPicker({ context, which, label }: { context: Context; which: "item" | "other"; label: string }) {
  const items = itemsOf(context.scenario);
  const pick = (index: number) => Number.isInteger(index) && items[index] && setView({ [which]: index });
  if (items.length < 2) return null;
  if (items.length > MOST_LISTED)
    return <NumberBox label={`${label} number`} value={context[which] + 1} onChange={(number) => pick(number - 1)} />;
  const choices = items.map((_, index) => [String(index), context.name(index)] as const);
  return (
    <Select label={label} value={String(context[which])} choices={choices} onChange={(index) => pick(Number(index))} />
  );
}

export function ItemPickers({ context, picks = 0 }: { context: Context; picks?: number }) {
  return (
    <>
      {picks > 0 && <ItemPicker context={context} which="item" label="Item" />}
      {picks > 1 && <ItemPicker context={context} which="other" label="Against" />}
    </>
  );
}

/** Asks the engine for a chart's points. The drawing keeps the context that its points were made for. */
export function useDrawing(chart: Chart, context: Context) {
  const { scenario, item, other } = context;
  const quick = !chart.slow && itemsOf(scenario).length <= MOST_LISTED;
  const key = [chart.curve, item, other].join(" ");
  useLayoutEffect(() => {
    const request = { key, model: scenario.model, name: chart.curve, request: { item, other } };
    if (quick) chartsOnScreen.add(request);
    return () => chartsOnScreen.delete(request);
  }, [key, quick]);

  const ready = context.curves.get(key);
  const task = useTask(
    async (session) => ({ context, ...(await (await session.holding(scenario)).curve(chart.curve, { item, other })) }),
    ready ? [undefined, undefined] : [scenario, key],
    quick ? liveLane : jobLane,
  );
  // Whichever arrived last stays up, until the next does.
  const latest = useRef(task.value);
  useMemo(() => (latest.current = task.value), [task.value]);
  useMemo(() => ready && (latest.current = { context, ...ready }), [ready]);
  const value = latest.current;
  const drawing = useMemo<Drawing | undefined>(
    () => (value?.data ? chart.draw(value.data, value.context) : undefined),
    [value],
  );
  const status = (
    <>
      <Busy task={task} what="Drawing" />
      <MessageList messages={value?.data ? [] : (value?.messages.map(({ text }) => ({ level: "info", text })) ?? [])} />
    </>
  );
  return { drawing, status };
}

/** Give it a key that changes with the chart. */
export function ModelChart({ chart, context }: { chart: Chart; context: Context }) {
  const { drawing, status } = useDrawing(chart, context);
  return (
    <div class="chart">
      {status}
      {drawing && <Figure drawing={drawing} />}
    </div>
  );
}
