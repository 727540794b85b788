// How this way of ordering would have done on the buyer's own past sales. It runs in a worker of its own.

import { proxy } from "comlink";
import type { Book, ListReplay } from "../../../../wasm/src/orders/index.ts";
import { Lane } from "../../engine/lanes.ts";
import { useTask } from "../../engine/use-task.ts";
import { Dialog, dialog } from "../../ui/Dialog.tsx";
import { Figure } from "../../ui/figure/Figure.tsx";
import { counted, rough, share } from "../../ui/format.ts";
import { Table } from "../../ui/Table.tsx";
import { list, units } from "../../work/orders/list.ts";
import { replayDrawings } from "./drawings.ts";

const replayLane = new Lane("job-worker");

const spanOf = ({ days }: ListReplay) =>
  days > 360 ? "last year's" : `the last ${counted(Math.round(days / 7), "week")}'`;

function ReplayDialog({ replay, today }: { replay: ListReplay; today: string }) {
  const { items } = replay;
  const unmet = items.sold.map((sold, at) => sold * (1 - Number(items["plan.fillRate"][at])) || 0);
  const worstFirst = [...unmet.keys()].sort((one, other) => Number(unmet[other]) - Number(unmet[one]));
  const row = (place: number) => {
    const at = worstFirst[place] ?? 0;
    const { code = "", description = "" } = list.value?.lines[at] ?? {};
    const outcomes = (["plan", "spreadsheet"] as const).flatMap((who) => [
      items.sold[at] ? share(items[`${who}.fillRate`][at]) : "–",
      rough(items[`${who}.averageStock`][at]),
    ]);
    return [`${code} ${description}`, rough(items.sold[at]), ...outcomes];
  };
  return (
    <Dialog title={`A replay of ${spanOf(replay)} sales`} wide>
      <div class="stack">
        <p class="help">
          At each review the forecast and the orders were made afresh, from the sales until then. The spreadsheet rule
          orders up to a moving average plus z standard deviations.
        </p>
        <div class="replay-pictures">
          {replayDrawings(replay, today, units.value).map((drawing) => (
            <Figure drawing={drawing} />
          ))}
        </div>
        <Table
          label="Replay by item"
          header={["Item, by most demand unmet", "Sold", "Met", "Stock", "Met by the rule", "The rule's stock"]}
          count={worstFirst.length}
          row={row}
        />
      </div>
    </Dialog>
  );
}

export function ReplayLine({ book }: { book: Book }) {
  const { tablesId, settings, groups, items, today } = book;
  // Today's own decisions do not bear on the past, so they start no new replay.
  const rules = JSON.stringify([
    settings.values,
    settings.unmetDemand ?? "lost",
    groups.map(({ label, value, values }) => Object.keys(values).length > 0 && [label, value, values]).filter(Boolean),
    items
      .filter(({ values, periods }) => values ?? periods)
      .map(({ code, values, periods }) => [code, values, periods]),
  ]);
  const task = useTask(
    (session, progress) => session.ask("replay", book, proxy(progress)),
    [tablesId, rules],
    replayLane,
  );
  if (task.busy)
    return (
      <span class="replaying">
        Replaying your sales <progress aria-label="Replaying your sales" value={task.progress} />
      </span>
    );
  const replay = task.value?.answer;
  if (!replay?.sold) return task.value?.fault ? <span>The replay could not be run. {task.value.fault}</span> : null;
  return (
    <span>
      Replayed, this method met{" "}
      <button class="link" onClick={() => (dialog.value = <ReplayDialog replay={replay} today={today} />)}>
        {share(replay.plan.fillRate)} of {spanOf(replay)} demand
      </button>
    </span>
  );
}
