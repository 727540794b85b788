import { useMemo, useState } from "preact/hooks";
import { itemName } from "../../../wasm/src/outputs.ts";
import { numberAt } from "../../../wasm/src/paths.ts";
import { fitRequest, type SalesSeries } from "../../../wasm/src/tables/read-sales.ts";
import type { FitKind } from "../../../wasm/src/types/index.ts";
import { Figure } from "../charts/Figure.tsx";
import { useTask } from "../engine/use-task.ts";
import { itemsOf, openScenario, replaceScenario, scenario } from "../work/document.ts";
import { notify } from "../work/notices.ts";
import { Busy, Check, MessageList, NumberBox, Select, type Choices } from "../ui/controls.tsx";
import { closeDialog } from "../ui/Dialog.tsx";
import { Rows } from "../ui/Table.tsx";
import {
  candidatesIn,
  fitDrawing,
  itemCalled,
  modelFor,
  QUALITY,
  withDemands,
  type FitData,
  type Fitted,
} from "./fits.ts";
import { ReaderMessages, type TableSource } from "./table-source.tsx";

const MOST_LISTED = 200;

function apply(kind: FitKind, fitted: Fitted[], horizon?: number): void {
  const model = modelFor(kind, fitted[0]?.demand ?? {});
  const current = scenario.value;
  const belongs =
    current.model === model &&
    (model === "horizon" || fitted.some(({ name, into }) => into !== undefined || itemCalled(current, name) >= 0));
  const next = withDemands(model, belongs ? current : undefined, fitted, horizon);
  if (belongs) replaceScenario(next);
  else openScenario(next);
  if (!belongs || itemsOf(next).length > itemsOf(current).length)
    notify("info", "The demand is fitted. The prices and costs beside it are only examples: type in your own.");
  closeDialog();
}

function FitSeries({ series, kind }: { series: SalesSeries[]; kind: FitKind }) {
  const [shown, setShown] = useState(0);
  const [ranks, setRanks] = useState<Record<number, number>>({});
  const [into, setInto] = useState("");
  const [unitCost, setUnitCost] = useState(
    numberAt(scenario.value, `items.${itemCalled(scenario.value, series[0]?.name ?? "")}.unitCost`) ?? 0,
  );
  const task = useTask(
    async (session, progress) => {
      const answers = [];
      for (const one of series) {
        answers.push(...(await (await session.service).fitEach([fitRequest(kind, one, unitCost)])));
        progress(answers.length / series.length);
      }
      return answers;
    },
    [series, unitCost],
  );
  const one = series[shown] as SalesSeries;
  const { data, messages = [] } = (task.value?.[shown] ?? {}) as { data?: FitData; messages?: [] };
  const rank = ranks[shown] ?? 0;
  const drawing = useMemo(() => data && fitDrawing(one, data, rank), [data, rank]);
  const candidates = data ? candidatesIn(data) : [];
  const chosen = candidates[rank];
  const model = chosen && modelFor(kind, chosen.demand);

  // Each item takes its chosen fit, or else its best one that the same model can use.
  const everyItem = () =>
    series.flatMap(({ name }, index) => {
      const own = task.value?.[index]?.data ? candidatesIn(task.value[index].data) : [];
      const usable = [own[ranks[index] ?? 0], ...own].find(
        (candidate) => candidate && modelFor(kind, candidate.demand) === model,
      );
      if (!usable) notify("warning", `${name} has no fit, and is left out.`);
      return usable ? [{ name, demand: usable.demand }] : [];
    });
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
        {series.length > 1 && (
          <Select
            label="Item"
            value={String(shown)}
            choices={series.slice(0, MOST_LISTED).map(({ name }, index) => [String(index), name])}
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
      {chosen && (
        <div class="row closing">
          {series.length > 1 && kind !== "trend" && (
            <button class="primary" onClick={() => apply(kind, everyItem())}>
              Use the fits for all {series.length} items
            </button>
          )}
          <button
            class={series.length > 1 && kind !== "trend" ? "" : "primary"}
            onClick={() =>
              apply(
                kind,
                [{ name: one.name, demand: chosen.demand, into: into && existing.length ? Number(into) : undefined }],
                numberAt(data, "horizon"),
              )
            }
          >
            Use this fit
          </button>
          {existing.length > 0 && <Select label="for" value={into} choices={targets} onChange={setInto} />}
        </div>
      )}
    </>
  );
}

export function ImportSales({ table }: { table: TableSource }) {
  const { source, sheet, decimal } = table;
  const [missingIsZero, setMissingIsZero] = useState(false);
  const [chosenKind, setKind] = useState<FitKind>();
  const task = useTask(
    async (session) => (await session.service).readSales(source, sheet, { decimal, missingIsZero }),
    [source, decimal, missingIsZero],
  );
  if (!task.value) return <Busy task={task} what="Reading" />;
  const { series, messages } = task.value;
  const priced = series[0]?.prices !== undefined;
  const kind = chosenKind ?? (priced ? "price" : "history");
  const kinds: Choices<FitKind> = [
    ...(priced ? [["price", "Demand against price"] as const] : []),
    ["history", "The spread of demand"],
    ["trend", "The trend over a season"],
  ];
  return (
    <>
      <ReaderMessages messages={messages} table={table} />
      {(missingIsZero || messages.some(({ code }) => code === "missing-dates")) && (
        <Check label="A date with no row for an item sold none" checked={missingIsZero} onChange={setMissingIsZero} />
      )}
      {series.length > 0 && (
        <>
          <Select label="Fit" value={kind} choices={kinds} onChange={setKind} />
          <FitSeries key={kind} series={series} kind={kind} />
        </>
      )}
    </>
  );
}
