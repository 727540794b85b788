import { proxy } from "comlink";
import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { numberAt, numberPaths, withValue } from "../../../../wasm/src/index.ts";
import { sweepSheet } from "../../../../wasm/src/tables/index.ts";
import { useTask } from "../../engine/use-task.ts";
import { FEW_ITEMS } from "../../models/shared/context.ts";
import { rangeAround } from "../../models/shared/inputs/ranges.ts";
import type { Context } from "../../models/view.ts";
import { Busy, MessageList, NumberBox, Segments, Select } from "../../ui/controls.tsx";
import { Figure } from "../../ui/figure/Figure.tsx";
import { precise, rounded } from "../../ui/format.ts";
import { Rows } from "../../ui/Table.tsx";
import { model, opening, setView, view } from "../../work/document.ts";
import { exportSheet } from "../../work/exports.ts";
import { fieldAt, inputAt, inputLabel, shownWording } from "../../work/inputs.ts";
import type { SweepSetting } from "../../work/work.ts";
import { sweepDrawings, tornado } from "./drawings.ts";

type Props = { context: Context; children: ComponentChildren };

const KINDS = [
  ["sweep", "Vary one input"],
  ["rank", "Rank them all"],
] as const;

/** The shared numbers, and those of the worksheet's item, or of all the items if they are few. */
function pathsOf({ scenario, count, item, inputs }: Context): string[] {
  const ofItem = (index: number) =>
    numberPaths(model.value, { items: [inputs(index)] }, Infinity).map((path) =>
      path.replace("items.0", `items.${index}`),
    );
  const others = count > FEW_ITEMS ? [] : [...Array(count).keys()].filter((index) => index !== item);
  return [
    ...numberPaths(model.value, withValue(scenario, "items", undefined), Infinity),
    ...(count ? [item, ...others] : []).flatMap(ofItem),
  ];
}

function settingFor({ scenario }: Context, path: string): SweepSetting {
  const { factor } = shownWording(scenario, path);
  const [value, field] = [Number(inputAt(scenario, path) ?? 0), fieldAt(scenario, path)];
  // A service target matters just below 100%, which itself cannot be met.
  if (field?.maximum === 1 && value >= 0.8 && value < 1)
    return { path, from: rounded(Math.max(0.5, 1 - 10 * (1 - value))), to: rounded(1 - (1 - value) / 4), steps: 19 };
  const { min, max } = rangeAround(value, field, factor);
  return { path, from: rounded((min + (max - min) / 10) * factor, 2) / factor, to: rounded(max), steps: 19 };
}

function SweepOne({ context, children }: Props) {
  const { scenario, item } = context;
  const saved =
    view.value.sweep && typeof inputAt(scenario, view.value.sweep.path) === "number" ? view.value.sweep : undefined;
  const paths = [...new Set([...pathsOf(context), ...(saved ? [saved.path] : [])])];
  const usual = useMemo(() => settingFor(context, paths[0] ?? ""), [opening.value, paths[0]]);
  const setting = saved ?? usual;
  const { factor, shown } = shownWording(scenario, setting.path);
  const change = (part: Partial<SweepSetting>) => setView({ sweep: { ...setting, ...part, values: undefined } });
  const task = useTask(
    async (session, progress) => ({
      context,
      ...(await (await session.holding(scenario)).sweep({ ...setting, item }, proxy(progress))),
    }),
    [scenario, setting, item],
  );
  const { value } = task;
  const sheet = value?.data && sweepSheet(value.context.scenario, value.data);
  const drawings = useMemo(() => (value?.data ? sweepDrawings(value.data, value.context) : []), [value]);
  const faults = [...new Set(value?.data?.points.flatMap(({ message }) => message ?? []))].map((text) => ({
    level: "info" as const,
    text,
  }));
  const rows = sheet?.rows.map((row, at) =>
    row.map((cell, column) =>
      at + column === 0
        ? inputLabel(scenario, value?.data?.path ?? "")
        : typeof cell === "string"
          ? cell
          : precise(cell as number),
    ),
  );
  return (
    <>
      <div class="row">
        {children}
        <Select
          label="Input"
          hideLabel
          value={setting.path}
          choices={paths.map((path) => [path, inputLabel(scenario, path)])}
          onChange={(path) => setView({ sweep: settingFor(context, path) })}
        />
        <div class="row range">
          <NumberBox label="From" value={shown(setting.from)} onChange={(from) => change({ from: from / factor })} />
          <NumberBox label="To" value={shown(setting.to)} onChange={(to) => change({ to: to / factor })} />
          <NumberBox label="Steps" value={setting.steps} onChange={(steps) => change({ steps })} />
        </div>
        <Busy task={task} what="Sweeping" />
      </div>
      <MessageList messages={[...(value?.messages ?? []), ...faults]} most={1} />
      <div class="pictures many">
        {drawings.map((drawing) => (
          <Figure drawing={drawing} />
        ))}
      </div>
      {sheet && rows && (
        <details open={setting.values !== undefined}>
          <summary>The figures</summary>
          <Rows label="The sweep" rows={rows} />
          <div class="row">
            <button onClick={() => void exportSheet(sheet, "csv")}>Export the sweep as CSV</button>
            <button onClick={() => void exportSheet(sheet, "xlsx")}>Export the sweep as xlsx</button>
          </div>
        </details>
      )}
    </>
  );
}

function Ranking({ context, children }: Props) {
  const [percent, setPercent] = useState(10);
  const { scenario } = context;
  const task = useTask(
    async (session, progress) => {
      const request = {
        change: percent / 100,
        paths: pathsOf(context).filter((path) => numberAt(scenario, path) !== undefined),
      };
      const { data, messages } = await (await session.holding(scenario)).rank(request, proxy(progress));
      return { messages: data ? [] : messages, drawing: data && tornado(data, request.change, context) };
    },
    [scenario, percent, context.item],
  );
  return (
    <>
      <div class="row">
        {children}
        <NumberBox label="Move each input by (%)" value={percent} onChange={setPercent} />
        <Busy task={task} what="Ranking" />
      </div>
      <MessageList messages={task.value?.messages ?? []} />
      <div class="pictures tall">{task.value?.drawing && <Figure drawing={task.value.drawing} />}</div>
    </>
  );
}

export function WhatIf({ context }: { context: Context }) {
  const [kind, setKind] = useState<"sweep" | "rank">("sweep");
  const Shown = kind === "rank" ? Ranking : SweepOne;
  return (
    <Shown context={context}>
      <Segments label="What if" value={kind} choices={KINDS} onChange={setKind} />
    </Shown>
  );
}
