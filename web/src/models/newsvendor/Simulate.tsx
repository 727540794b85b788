import * as Plot from "@observablehq/plot";
import type { Simulation } from "../../../../wasm/src/types/index.ts";
import { Figure } from "../../charts/Figure.tsx";
import { bars, baseline, BLUE, GREY, line, ORANGE, tableOf, upright } from "../../charts/marks.ts";
import { useTask } from "../../engine/use-task.ts";
import { setView, view } from "../../work/document.ts";
import { Busy, MessageList, NumberBox } from "../../ui/controls.tsx";
import { amount, counted, share } from "../../ui/format.ts";
import { Table } from "../../ui/Table.tsx";
import type { Context, Drawing } from "../view.ts";

const RUNS = [1, 100, 1000, 100_000];

function drawings(
  { histogram, running, expected, percentiles, mean }: Simulation,
  { units }: Context<"newsvendor">,
): Drawing[] {
  const spread: Drawing = {
    title: "The spread of profit",
    caption: `Nine seasons in ten earn between ${units.money(percentiles.p5)} and ${units.money(percentiles.p95)}.`,
    plot: {
      x: { label: "Profit in one season" },
      y: { label: "Share of seasons", tickFormat: share },
      marks: [
        bars(
          histogram,
          histogram.to.map((to) => (to <= 0 ? ORANGE : BLUE)),
        ),
        baseline(),
        upright(expected, "formula"),
      ],
    },
    table: tableOf({ From: histogram.from, To: histogram.to, Share: histogram.share }),
  };
  const closing: Drawing = {
    title: "The mean closes in on the formula",
    caption: `The mean ends at ${units.money(mean)}. The band holds it 95% of the time.`,
    legend: [
      ["mean so far", BLUE],
      ["formula", ORANGE],
    ],
    plot: {
      x: {
        label: "Seasons",
        type: "log",
        ticks: [1, 10, 100, 1e3, 1e4, 1e5, 1e6].filter((count) => count <= Number(running.seasons.at(-1))),
      },
      y: { label: "Mean profit" },
      marks: [
        Plot.areaY(running.seasons, {
          x: running.seasons,
          y1: running.low,
          y2: running.high,
          fill: GREY,
          fillOpacity: 0.15,
        }),
        Plot.ruleY([expected], { stroke: ORANGE, className: "curve" }),
        line(running.seasons, running.mean),
      ],
    },
    table: tableOf({ Seasons: running.seasons, Mean: running.mean, Low: running.low, High: running.high }),
  };
  return [spread, closing];
}

export function Simulate({ context }: { context: Context<"newsvendor"> }) {
  const { seasons, seed } = view.value;
  const { scenario, result, units, name } = context;
  const task = useTask(
    async (session) => {
      const answer = await (await session.holding(scenario)).simulate({ seasons, seed });
      return { ...answer, drawn: answer.data && seasons > 1 ? drawings(answer.data, context) : [] };
    },
    [scenario, seasons, seed],
  );
  const run = task.value?.data;
  return (
    <>
      <div class="row">
        {RUNS.map((count) => (
          <button aria-pressed={count === seasons} onClick={() => setView({ seasons: count })}>
            {counted(count, "season")}
          </button>
        ))}
      </div>
      <div class="row">
        <NumberBox label="Seed" value={seed} onChange={(next) => setView({ seed: next })} />
        <button onClick={() => setView({ seed: seed + 1 })}>Run again</button>
      </div>
      <Busy task={task} what="Simulating" />
      <MessageList messages={task.value?.messages ?? []} />
      {run && (
        <p role="status">
          <strong>
            {run.seasons === 1 ? "This season earned" : `Over ${counted(run.seasons, "season")} the plan averaged`}{" "}
            {units.money(run.mean)}, against {units.money(run.expected)} by the formula.
            {run.seasons > 1 && ` It lost money in ${share(run.lossChance)} of them.`}
          </strong>
        </p>
      )}
      {run?.seasons === 1 && (
        <Table
          label="One season"
          header={["Item", "Order", "Demand", "Profit"]}
          count={run.firstSeason.demand.length}
          row={(index) => [
            name(index),
            amount(result.items[index]?.quantity),
            amount(run.firstSeason.demand[index]),
            units.money(run.firstSeason.profit[index]),
          ]}
        />
      )}
      {task.value?.drawn.map((drawing) => (
        <Figure drawing={drawing} />
      ))}
    </>
  );
}
