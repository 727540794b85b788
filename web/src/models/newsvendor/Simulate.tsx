import { useEffect, useRef, useState } from "preact/hooks";
import type { Answer, Simulation } from "../../../../wasm/src/index.ts";
import { useTask } from "../../engine/use-task.ts";
import { BLUE, GREY, INK, ORANGE } from "../../ui/colours.ts";
import { MessageList } from "../../ui/controls.tsx";
import { area, ends, histogram, level, line, tableOf, upright, type Drawing } from "../../ui/figure/drawing.ts";
import { Figure } from "../../ui/figure/Figure.tsx";
import { amount, counted, share } from "../../ui/format.ts";
import { Table } from "../../ui/Table.tsx";
import { view } from "../../work/document.ts";
import { RunControls } from "../shared/RunControls.tsx";
import type { Context } from "../view.ts";

type Props = { context: Context<"newsvendor"> };

const RUNS = [1, 100, 1000, 100_000];
const FRAMES = 24;
const FRAME_TIME = 110;
// A frame of more draws than this is left out, and the picture jumps to the last.
const MOST_DRAWS = 200_000;

/** The axes are those of the last run, so that they hold still as the seasons come in. */
function drawings(run: Simulation, last: Simulation, { units }: Props["context"]): Drawing[] {
  const { running, expected, percentiles } = run;
  const band = [...last.running.low, ...last.running.high, ...last.running.mean];
  const counts = run.histogram.share.map((part) => Math.round(part * run.seasons));
  return [
    {
      title: "The spread of profit",
      caption: `Nine seasons in ten earn between ${units.money(percentiles.p5)} and ${units.money(percentiles.p95)}.`,
      x: {
        label: "profit in one season",
        domain: [ends(last.histogram.from)[0], ends(last.histogram.to)[1]],
        format: units.moneyTick,
      },
      y: { label: "seasons", zero: true, whole: true },
      marks: [
        histogram({ ...run.histogram, share: counts }, (to) => (to <= 0 ? ORANGE : BLUE)),
        upright(expected, "formula", { colour: INK }),
      ],
      table: tableOf({ From: run.histogram.from, To: run.histogram.to, Seasons: counts }),
    },
    {
      title: "The mean closes in on the formula",
      caption: "The band holds the mean of that many seasons 95% of the time.",
      x: { label: "seasons", log: true, domain: [1, last.seasons] },
      y: { label: "mean profit", domain: [Math.min(...band), Math.max(...band)], format: units.moneyTick },
      marks: [
        area(running.seasons, running.high, GREY, { base: { x: running.seasons, y: running.low }, opacity: 0.12 }),
        level(expected, "formula", { colour: INK }),
        line(running.seasons, running.mean, BLUE, { label: "mean so far" }),
      ],
      table: tableOf({ Seasons: running.seasons, Mean: running.mean, Low: running.low, High: running.high }),
    },
  ];
}

/** A new run builds up as one watches. One that only follows an edit shows its end at once. */
function useRuns({ scenario, count }: Props["context"], seasons: number, seed: number) {
  const played = useRef("");
  const task = useTask(
    async (session) => {
      const service = await session.holding(scenario);
      const plays = played.current !== `${seasons} ${seed}` && !matchMedia("(prefers-reduced-motion)").matches;
      played.current = `${seasons} ${seed}`;
      const steps = Array.from({ length: plays ? FRAMES : 0 }, (_, at) =>
        Math.ceil(seasons ** ((at + 4) / (FRAMES + 4))),
      );
      const sizes = new Set([...steps.filter((size) => size * count < MOST_DRAWS && size < seasons), seasons]);
      return (await Promise.all(
        [...sizes].map((size) => service.curve("simulation", { seasons: size, seed })),
      )) as Answer<Simulation>[];
    },
    [scenario, seasons, seed],
  );
  const frames = task.value ?? [];
  const [shown, setShown] = useState({ frames, at: 0 });
  const at = shown.frames === task.value ? shown.at : 0;
  useEffect(() => {
    const timer = at + 1 < frames.length ? setTimeout(() => setShown({ frames, at: at + 1 }), FRAME_TIME) : undefined;
    return () => clearTimeout(timer);
  }, [task.value, at]);
  return { task, run: frames[at]?.data, last: frames.at(-1) };
}

export function Simulate({ context }: Props) {
  const { seasons, seed } = view.value;
  const { units, name, row } = context;
  const { task, run, last } = useRuns(context, seasons, seed);
  return (
    <>
      <RunControls noun="season" lengths={RUNS} task={task} />
      <MessageList messages={last?.messages ?? []} />
      {run && (
        <p role="status" class="verdict" aria-busy={run !== last?.data}>
          {run.seasons === 1 ? "This season earned" : `Over ${counted(run.seasons, "season")} the plan averaged`}{" "}
          <b>{units.money(run.mean)}</b>, against {units.money(run.expected)} by the formula.
          {run.seasons > 1 && ` It lost money in ${share(run.lossChance)} of them.`}
        </p>
      )}
      {run && last?.data?.seasons === 1 && (
        <Table
          label="One season"
          header={["Item", "Order", "Demand", "Profit"]}
          count={run.firstSeason.demand.length}
          row={(index) => [
            name(index),
            amount(row(index)?.quantity),
            amount(run.firstSeason.demand[index]),
            units.money(run.firstSeason.profit[index]),
          ]}
        />
      )}
      {run && last?.data && last.data.seasons > 1 && (
        <div class="pictures">
          {drawings(run, last.data, context).map((drawing) => (
            <Figure drawing={drawing} />
          ))}
        </div>
      )}
    </>
  );
}
