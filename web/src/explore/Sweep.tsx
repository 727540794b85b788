import { proxy } from "comlink";
import { useMemo, useState } from "preact/hooks";
import { sweepSheet, type Format } from "../../../wasm/src/tables/index.ts";
import { numberAt } from "../../../wasm/src/paths.ts";
import type { Scenario } from "../../../wasm/src/types/index.ts";
import { TOLERANCE_SCENARIO, TOLERANCE_TABLES } from "../../catalogue/sweeps.ts";
import { Figure } from "../charts/Figure.tsx";
import { useTask } from "../engine/use-task.ts";
import { exportSheet } from "../files/exports.ts";
import { inputPaths, rangeAround, sliderPaths } from "../inputs/slider-ranges.ts";
import type { Context } from "../models/view.ts";
import { openExample, origin, setView, view } from "../work/document.ts";
import type { SweepSetting } from "../work/work.ts";
import { Busy, MessageList, NumberBox, Select } from "../ui/controls.tsx";
import { precise } from "../ui/format.ts";
import { fieldAt, inputLabel } from "../ui/labels.ts";
import { Rows } from "../ui/Table.tsx";
import { sweepDrawings, tornado } from "./sweep-drawings.ts";

function settingFor(scenario: Scenario, path: string): SweepSetting {
  const { min, max } = rangeAround(numberAt(scenario, path) ?? 0, fieldAt(scenario, path));
  return { path, from: Number((min + (max - min) / 10).toPrecision(2)), to: max, steps: 19 };
}

export function ToleranceTables() {
  return (
    <>
      {TOLERANCE_TABLES.map(({ label, path, values }) => (
        <button
          onClick={() =>
            openExample(TOLERANCE_SCENARIO, {
              tab: "sweep",
              sweep: { path, values, from: values[0] ?? 0, to: values.at(-1) ?? 0, steps: values.length },
            })
          }
        >
          {label}
        </button>
      ))}
    </>
  );
}

function SweepOne({ context: { scenario } }: { context: Context }) {
  const paths = [...new Set([...sliderPaths.value, ...inputPaths()])];
  const usual = useMemo(() => settingFor(scenario, paths[0] ?? ""), [origin.value, paths[0]]);
  const setting = view.value.sweep && paths.includes(view.value.sweep.path) ? view.value.sweep : usual;
  const change = (part: Partial<SweepSetting>) => setView({ sweep: { ...setting, ...part, values: undefined } });
  const task = useTask(
    async (session, progress) => ({
      scenario,
      ...(await (await session.holding(scenario)).sweep(setting, proxy(progress))),
    }),
    [scenario, setting],
  );
  const { value } = task;
  const sheet = value?.data && sweepSheet(value.scenario, value.data);
  const [first, ...others] = useMemo(() => (value?.data ? sweepDrawings(value.scenario, value.data) : []), [value]);
  const faults = [...new Set(value?.data?.points.flatMap(({ message }) => message ?? []))].map((text) => ({
    level: "info" as const,
    text,
  }));
  return (
    <>
      <div class="row">
        <Select
          label="Input"
          value={setting.path}
          choices={paths.map((path) => [path, inputLabel(scenario, path)])}
          onChange={(path) => setView({ sweep: settingFor(scenario, path) })}
        />
        <NumberBox label="From" value={setting.from} onChange={(from) => change({ from })} />
        <NumberBox label="To" value={setting.to} onChange={(to) => change({ to })} />
        <NumberBox label="Steps" value={setting.steps} onChange={(steps) => change({ steps })} />
      </div>
      <Busy task={task} what="Sweeping" />
      <MessageList messages={[...(value?.messages ?? []), ...faults]} most={1} />
      {first && sheet && (
        <>
          {[first, ...others].map((drawing) => (
            <Figure drawing={drawing} />
          ))}
          <Rows
            label="The sweep"
            rows={sheet.rows.map((row, at) =>
              row.map((cell, column) =>
                at + column === 0
                  ? inputLabel(scenario, String(cell))
                  : typeof cell === "string"
                    ? cell
                    : precise(cell as number),
              ),
            )}
          />
          <div class="row">
            {(["csv", "xlsx"] as Format[]).map((format) => (
              <button onClick={() => void exportSheet(sheet, format)}>
                Export the sweep as {format === "csv" ? "CSV" : "xlsx"}
              </button>
            ))}
          </div>
        </>
      )}
      {scenario.model === "newsvendor" && (
        <div class="row">
          <span class="help">The tolerance tables of Kar, Roy and Maiti:</span> <ToleranceTables />
        </div>
      )}
    </>
  );
}

function Tornado({ context: { scenario } }: { context: Context }) {
  const [percent, setPercent] = useState(10);
  const task = useTask(
    async (session, progress) => {
      const { data, messages } = await (
        await session.holding(scenario)
      ).rank({ change: percent / 100 }, proxy(progress));
      return { messages: data ? [] : messages, drawing: data && tornado(scenario, data, percent / 100) };
    },
    [scenario, percent],
  );
  return (
    <>
      <NumberBox label="Move each input by (%)" value={percent} onChange={setPercent} />
      <Busy task={task} what="Ranking" />
      <MessageList messages={task.value?.messages ?? []} />
      {task.value?.drawing && <Figure drawing={task.value.drawing} />}
    </>
  );
}

export function SweepTab({ context }: { context: Context }) {
  const [ranking, setRanking] = useState(false);
  return (
    <>
      <div class="row">
        <button aria-pressed={!ranking} onClick={() => setRanking(false)}>
          Sweep one input
        </button>
        <button aria-pressed={ranking} onClick={() => setRanking(true)}>
          Rank all inputs
        </button>
      </div>
      {ranking ? <Tornado context={context} /> : <SweepOne context={context} />}
    </>
  );
}
