import { proxy } from "comlink";
import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { numberAt, numberPaths, withValue } from "../../../../wasm/src/index.ts";
import { useTask } from "../../engine/use-task.ts";
import { FEW_ITEMS } from "../../models/shared/context.ts";
import { publishedAs } from "../../models/shared/published.ts";
import type { Context } from "../../models/view.ts";
import { Busy, MessageList, NumberBox, Segments, Select } from "../../ui/controls.tsx";
import { Figure } from "../../ui/figure/Figure.tsx";
import { precise } from "../../ui/format.ts";
import { Rows } from "../../ui/Table.tsx";
import { model, opening, origin, setView, view } from "../../work/document.ts";
import { exportSheet } from "../../work/exports.ts";
import { inputAt, inputLabel, shownWording } from "../../work/inputs.ts";
import { reworded } from "../../work/messages.ts";
import type { SweepSetting } from "../../work/work.ts";
import { Studies } from "../library/Papers.tsx";
import { sweepDrawings, tornado } from "./drawings.ts";
import { settingFor, sweepWithPlans } from "./sweep-range.ts";
import { inputColumn, sweepTable } from "./sweep-table.ts";

type Props = { context: Context; children: ComponentChildren };

// Until the user chooses an input, the first of this many that has plans is swept.
const MOST_TRIED = 8;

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

function SweepOne({ context, children }: Props) {
  const { scenario, item } = context;
  const saved =
    view.value.sweep && typeof inputAt(scenario, view.value.sweep.path) === "number" ? view.value.sweep : undefined;
  const paths = [...new Set([...pathsOf(context), ...(saved ? [saved.path] : [])])];
  // Where a goal is out of reach, moving that goal is the likeliest way to plans.
  const rank = (path: string) => (context.result.status === "infeasible" && /\bgoals?\./.test(path) ? 0 : 1);
  const usual = useMemo(
    () =>
      paths
        .toSorted((a, b) => rank(a) - rank(b))
        .slice(0, MOST_TRIED)
        .map((path) => settingFor(scenario, path)),
    [opening.value, paths.join()],
  );
  const asked = saved ?? usual;
  const task = useTask(
    async (session, progress) => {
      const service = await session.holding(scenario);
      const run = (one: SweepSetting) => service.sweep({ ...one, item }, proxy(progress));
      return { context, asked, ...(await sweepWithPlans(run, scenario, [asked].flat())) };
    },
    [scenario, asked, item],
  );
  const { value } = task;
  const setting = (value?.asked === asked && value.setting) || saved || usual[0] || settingFor(scenario, "");
  const { factor, shown } = shownWording(scenario, setting.path);
  const change = (part: Partial<SweepSetting>) =>
    setView({ sweep: { ...setting, ...part, values: undefined, automatic: undefined } });
  const sheet = value?.data && sweepTable(value.data, value.context);
  const drawings = useMemo(() => (value?.data ? sweepDrawings(value.data, value.context) : []), [value]);
  const faults = [...new Set(value?.data?.points.flatMap(({ message }) => message ?? []))].map((text) =>
    reworded({ level: "info", code: "", path: setting.path, text }, scenario),
  );
  const rows = sheet?.rows.map((row) => row.map((cell) => (typeof cell === "string" ? cell : precise(cell as number))));
  const isOfPaper = view.value.began === "paper" || publishedAs(origin.value, context.model.published) !== undefined;
  return (
    <>
      <div class="row">
        {children}
        <Select
          label="Input"
          hideLabel
          value={setting.path}
          choices={paths.map((path) => [path, inputLabel(scenario, path)])}
          onChange={(path) => setView({ sweep: settingFor(scenario, path) })}
        />
        <div class="row range">
          <NumberBox label="From" value={shown(setting.from)} onChange={(from) => change({ from: from / factor })} />
          <NumberBox label="To" value={shown(setting.to)} onChange={(to) => change({ to: to / factor })} />
          <span class="unit">{inputColumn(context, setting.path).unit}</span>
          <NumberBox label="Steps" value={setting.steps} onChange={(steps) => change({ steps })} />
        </div>
        <Busy task={task} what="Sweeping" />
      </div>
      <MessageList messages={[...(value?.messages ?? []), ...faults]} most={1} />
      {isOfPaper && <Studies model={context.model} />}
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
