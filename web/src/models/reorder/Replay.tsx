// How the plan would have done on the newest sales, had it been made before them.

import { signal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import type { Answer, Replay } from "../../../../wasm/src/index.ts";
import { CONTENDERS, replaySheet } from "../../../../wasm/src/tables/index.ts";
import { useTask } from "../../engine/use-task.ts";
import { Busy, MessageList, NumberBox } from "../../ui/controls.tsx";
import { Dialog, dialog } from "../../ui/Dialog.tsx";
import { amount, counted, rough, share } from "../../ui/format.ts";
import { Rows, Table } from "../../ui/Table.tsx";
import { source } from "../../work/document.ts";
import { exportSheet } from "../../work/exports.ts";
import { salesFor } from "../../work/source.ts";
import type { Context } from "../view.ts";

type Props = { context: Context<"reorder"> };

const chosenPeriods = signal<number | undefined>(undefined);

/** A quarter of the history, unless the user has chosen. */
function useReplay({ scenario }: Props["context"]) {
  const kept = source.value?.sales;
  const length = kept?.values[0]?.length ?? 0;
  const periods = Math.min(chosenPeriods.value ?? Math.max(1, Math.round(length / 4)), length - 1);
  const task = useTask(
    kept && periods > 0
      ? async (session): Promise<Answer<Omit<Replay, "earlier">>> =>
          (await session.holding(scenario)).replay(salesFor(kept, scenario.items), periods)
      : undefined,
    [scenario, kept, periods],
  );
  return { task, periods, replay: kept && task.value?.data, unit: kept?.unit ?? "period" };
}

const descriptionOf = (labels: Record<string, string> = {}) =>
  Object.entries(labels).find(
    ([name]) => /descr|name|product|title/i.test(name) && !/supplier|vendor/i.test(name),
  )?.[1];

/** The items that left the most demand unmet come first. */
function worstFirst({ items }: Omit<Replay, "earlier">): number[] {
  const unmet = items.sold.map((sold, at) => sold * (1 - Number(items["plan.fillRate"][at])) || 0);
  return [...unmet.keys()].sort((one, other) => Number(unmet[other]) - Number(unmet[one]));
}

function ReplayTables({ context }: Props) {
  const { task, periods, replay, unit } = useReplay(context);
  const order = useMemo(() => (replay ? worstFirst(replay) : []), [replay]);
  const itemRow = ({ items }: Omit<Replay, "earlier">, at: number) => [
    [context.name(at), descriptionOf(context.scenario.items[at]?.labels)].filter(Boolean).join(" · "),
    rough(items.sold[at]),
    share(items.aim[at]),
    ...(["plan", "spreadsheet"] as const).flatMap((key) => [
      items.sold[at] ? share(items[`${key}.fillRate`][at]) : "–",
      rough(items[`${key}.averageStock`][at]),
    ]),
    items.pattern[at],
  ];
  return (
    <div class="stack">
      <p class="help">
        Demand is a forecast, not a plain average: recent sales count more, and the spread includes the forecast's own
        error. Here it is made again without these {unit}s, and that plan is run over them. The spreadsheet rule is the
        mean plus z standard deviations. The plain fit is a negative binomial of all the earlier sales.
      </p>
      <div class="row">
        <NumberBox
          label={`Replay the last, in ${unit}s`}
          value={periods}
          onChange={(count) => (chosenPeriods.value = Math.max(1, Math.round(count)))}
        />
        <button disabled={!replay} onClick={() => replay && void exportSheet(replaySheet(replay), "csv")}>
          Download as CSV
        </button>
        <Busy task={task} what="Replaying" />
      </div>
      <MessageList messages={task.value?.messages ?? []} />
      {replay && (
        <>
          <Rows
            label="Replay totals"
            rows={[
              ["In all", "Fill rate", "Average stock", "Stock value"],
              ["Aim", share(replay.aim), "", ""],
              ...CONTENDERS.map(([key, label]) => [
                label,
                share(replay[key].fillRate),
                rough(replay[key].averageStock),
                context.units.money(Math.round(replay[key].stockValue)),
              ]),
            ]}
          />
          <Table
            label="Replay by item"
            header={["Item", "Sold", "Aim", "Fill rate", "Stock", "Rule's fill rate", "Rule's stock", "Sales"]}
            count={replay.items.sold.length}
            row={(at) => itemRow(replay, order[at] ?? at)}
          />
        </>
      )}
    </div>
  );
}

/** In place of `children`, once there is a replay. */
export function ReplayLine({ context, children }: Props & { children: string }) {
  const { replay, unit } = useReplay(context);
  if (!replay?.sold) return <>{children}</>;
  const unsteady = replay.items.pattern.filter((pattern) => pattern !== "steady").length;
  const open = () =>
    (dialog.value = (
      <Dialog title="Replay" wide>
        <ReplayTables context={context} />
      </Dialog>
    ));
  return (
    <>
      Replayed on your last {counted(replay.periods, unit)}, this plan met <b>{share(replay.plan.fillRate)}</b> of
      demand from stock
      {replay.missed ? ", short of its aim of" : "; it aims at"} {share(replay.aim)}.{" "}
      <button class="link aside" onClick={open}>
        See the replay{unsteady > 0 && ` (${amount(unsteady)} with a trend or season)`}
      </button>
    </>
  );
}
