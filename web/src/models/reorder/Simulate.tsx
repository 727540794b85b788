import type { Answer, CurveData } from "../../../../wasm/src/index.ts";
import { useTask } from "../../engine/use-task.ts";
import { BLUE, colourOf, GREY, INK } from "../../ui/colours.ts";
import { MessageList } from "../../ui/controls.tsx";
import { ends, level, line, tableOf, type Drawing } from "../../ui/figure/drawing.ts";
import { Figure } from "../../ui/figure/Figure.tsx";
import { counted, rough, share } from "../../ui/format.ts";
import { view } from "../../work/document.ts";
import { titled } from "../shared/context.ts";
import { RunControls } from "../shared/RunControls.tsx";
import type { Context } from "../view.ts";
import { policyOf } from "./policy.ts";

type Run = CurveData<"reorder", "simulation">;

const RUNS = [12, 100, 1000, 10_000];

function drawings({ path, running, expected }: Run, context: Context<"reorder">): Drawing[] {
  const policy = policyOf(context);
  return [
    {
      title: titled(context, "the first cycles"),
      caption: `The grey line counts what is on order too, and the rule is to ${policy.mark} ${rough(policy.level)}. Below zero, demand waits.`,
      x: { label: `${context.units.time}s`, domain: ends(path.time) },
      y: { label: "units", zero: true },
      marks: [
        line(path.time, path.position, GREY, { dashed: true, weight: "thin" }),
        line(path.time, path.stock, colourOf(context.item)),
        level(policy.level, undefined, { colour: INK }),
      ],
      table: tableOf({ Time: path.time, Stock: path.stock, Position: path.position }),
    },
    {
      title: "The fill rate so far",
      caption: "Shortages are rare and come in bunches, so it takes many cycles to settle.",
      x: { label: "order cycles", domain: ends(running.cycles) },
      y: { label: "demand met from stock", format: share },
      marks: [level(expected.fillRate, "formula", { colour: INK }), line(running.cycles, running.fillRate, BLUE)],
      table: tableOf({ Cycles: running.cycles, "Fill rate": running.fillRate }),
    },
  ];
}

export function Simulate({ context }: { context: Context<"reorder"> }) {
  const { seasons, seed } = view.value;
  const { scenario, item } = context;
  const task = useTask(
    async (session) =>
      (await (await session.holding(scenario)).curve("simulation", { item, seasons, seed })) as Answer<Run>,
    [scenario, item, seasons, seed],
  );
  const run = task.value?.data;
  return (
    <>
      <RunControls noun="cycle" lengths={RUNS} task={task} />
      <MessageList messages={task.value?.messages ?? []} />
      {run && (
        <>
          <p role="status" class="verdict">
            Over {counted(run.cycles, "cycle")}, <b>{share(run.reached.fillRate)}</b> of demand was met from stock,
            against {share(run.expected.fillRate)} by the formula. Stock averaged {rough(run.reached.averageStock)},
            against {rough(run.expected.averageStock)}.
          </p>
          <div class="pictures">
            {drawings(run, context).map((drawing) => (
              <Figure drawing={drawing} />
            ))}
          </div>
        </>
      )}
    </>
  );
}
