// Each item's fits, and putting the chosen ones into a scenario.

import { proxy } from "comlink";
import { useEffect, useMemo, useState } from "preact/hooks";
import { itemName, numberAt, type FitKind, type ModelName } from "../../../../wasm/src/index.ts";
import { hasItems } from "../../../../wasm/src/tables/index.ts";
import { Figure } from "../../ui/figure/Figure.tsx";
import type { FitSource } from "../../engine/file-service.ts";
import { useTask } from "../../engine/use-task.ts";
import { Busy, MessageList, NumberBox, Select, type Choices } from "../../ui/controls.tsx";
import { closeDialog } from "../../ui/Dialog.tsx";
import { counted } from "../../ui/format.ts";
import { Rows } from "../../ui/Table.tsx";
import {
  examples,
  itemsOf,
  modelNamed,
  openScenario,
  replaceScenario,
  scenario,
  setExamples,
} from "../../work/document.ts";
import { notify } from "../../ui/notices.ts";
import { showBook } from "../../work/orders/book.ts";
import { serviceHolding } from "./files.ts";
import { candidatesIn, fitDrawing, itemCalled, modelFor, QUALITY, withDemands, type Fitted } from "./fits.ts";

const MOST_LISTED = 200;

function apply(model: ModelName, fitted: Fitted[], horizon?: number): void {
  const current = scenario.value;
  const belongs =
    current.model === model &&
    (!hasItems(modelNamed(model)) ||
      fitted.some(({ name, into }) => into !== undefined || itemCalled(current, name) >= 0));
  const [next, added] = withDemands(model, belongs ? current : undefined, fitted, horizon);
  if (belongs) {
    replaceScenario(next);
    setExamples([...examples.value, ...added]);
  } else openScenario(next, {}, added);
  showBook(undefined);
  closeDialog();
}

interface Fitting {
  from: FitSource;
  kind: FitKind;
  unitCost: number;
}

/** Each item takes its chosen fit, or else its best one that the same model can use. */
function FitAll({ from, kind, unitCost, model, ranks }: Fitting & { model: ModelName; ranks: Record<number, number> }) {
  const task = useTask(
    async (session, progress) =>
      (await serviceHolding(session, [from.source])).fit(from, kind, unitCost, undefined, proxy(progress)),
    [],
  );
  useEffect(() => {
    if (!task.value) return;
    const fitted = task.value.flatMap(({ name, data }, index) => {
      const own = data ? candidatesIn(data) : [];
      const usable = [own[ranks[index] ?? 0], ...own].find((one) => one && modelFor(one.demand) === model);
      return usable ? [{ name, demand: usable.demand }] : [];
    });
    const names = new Set(fitted.map(({ name }) => name));
    const left = task.value.flatMap(({ name }) => (names.has(name) ? [] : name));
    if (left.length)
      notify("warning", `${counted(left.length, "item")} had no fit, and stayed out: ${left.slice(0, 20).join(", ")}.`);
    apply(model, fitted);
  }, [task.value]);
  return <Busy task={task} what="Fitting" />;
}

export function FitItems({ from, names, kind }: Omit<Fitting, "unitCost"> & { names: string[] }) {
  const [shown, setShown] = useState(0);
  const [ranks, setRanks] = useState<Record<number, number>>({});
  const [into, setInto] = useState("");
  const [fittingAll, setFittingAll] = useState(false);
  const [unitCost, setUnitCost] = useState(
    numberAt(scenario.value, `items.${itemCalled(scenario.value, names[0] ?? "")}.unitCost`) ?? 0,
  );
  const task = useTask(
    async (session, progress) =>
      (await serviceHolding(session, [from.source])).fit(from, kind, unitCost, shown, proxy(progress)),
    [from, unitCost, shown],
  );
  const { name = "", request, data, messages = [] } = task.value?.[0] ?? {};
  const rank = ranks[shown] ?? 0;
  const drawing = useMemo(() => data && request && fitDrawing(name, request, data, rank), [data, rank]);
  const candidates = data ? candidatesIn(data) : [];
  const chosen = candidates[rank];
  const model = chosen && modelFor(chosen.demand);
  const several = names.length > 1 && kind !== "trend";

  const existing = scenario.value.model === model ? itemsOf(scenario.value).slice(0, MOST_LISTED) : [];
  const targets: Choices = [
    ["", "The item of that name, or a new scenario"],
    ...existing.map((item, index) => [String(index), itemName(item, index)] as const),
    ["-1", "A new item"],
  ];
  const rows = candidates.map(({ label, parameters, quality }, index) => [
    <label class="control">
      <input type="radio" name="fit" checked={index === rank} onChange={() => setRanks({ ...ranks, [shown]: index })} />{" "}
      {label}
    </label>,
    parameters,
    ...quality,
  ]);
  return (
    <>
      <div class="row">
        {names.length > 1 && (
          <Select
            label="Item"
            value={String(shown)}
            choices={names.slice(0, MOST_LISTED).map((one, index) => [String(index), one])}
            onChange={(index) => setShown(Number(index))}
          />
        )}
        {kind === "price" && (
          <NumberBox label="Unit cost, for the best price" value={unitCost} onChange={setUnitCost} />
        )}
      </div>
      <Busy task={task} what="Fitting" />
      {drawing && <Figure drawing={drawing} />}
      {data && <Rows label="Fits, best first" rows={[["Kind", "Parameters", ...QUALITY[kind]], ...rows]} />}
      <MessageList messages={messages} />
      {chosen && model && (
        <div class="row closing">
          {several && (
            <button class="primary" disabled={fittingAll} onClick={() => setFittingAll(true)}>
              Use the fits for all {counted(names.length, "item")}
            </button>
          )}
          <button
            class={several ? "" : "primary"}
            disabled={task.busy}
            onClick={() =>
              apply(
                model,
                [{ name, demand: chosen.demand, into: into && existing.length ? Number(into) : undefined }],
                numberAt(data, "horizon"),
              )
            }
          >
            Use this fit
          </button>
          {existing.length > 0 && <Select label="for" value={into} choices={targets} onChange={setInto} />}
          {fittingAll && <FitAll from={from} kind={kind} unitCost={unitCost} model={model} ranks={ranks} />}
        </div>
      )}
    </>
  );
}
