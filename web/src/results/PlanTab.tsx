import { useMemo } from "preact/hooks";
import { capitalised, inWords, OUTPUTS, rowName, rowsOf, totalOf } from "../../../wasm/src/outputs.ts";
import { valueAt } from "../../../wasm/src/paths.ts";
import { labelCells, labelNames } from "../../../wasm/src/tables/index.ts";
import { publishedAs } from "../../catalogue/published.ts";
import { Figure } from "../charts/Figure.tsx";
import { chartsFor, ItemPickers, ModelChart } from "../charts/ModelChart.tsx";
import { largestItems } from "../charts/summary.ts";
import { viewOf } from "../models/index.ts";
import type { Context } from "../models/view.ts";
import { itemsOf, setView, view } from "../work/document.ts";
import { MessageList, Select } from "../ui/controls.tsx";
import { Rows, Table } from "../ui/Table.tsx";
import { Limits } from "./Limits.tsx";
import { PrintedFigures, Verdict } from "./Printed.tsx";

const MANY_ITEMS = 15;

export function PlanTable({ context: { result, units, item }, most = Infinity }: { context: Context; most?: number }) {
  const rows = rowsOf(result);
  const sample = rows.slice(0, 200);
  // A column of nothing but zeros, such as the backlog where none is allowed, says nothing.
  const columns = OUTPUTS[result.model].columns.filter(
    ({ key }, at) => at < 2 || sample.some((row) => valueAt(row, key)),
  );
  const labels = labelNames(sample);
  const name = (index: number) =>
    result.model === "horizon" ? (
      rowName(result, index)
    ) : (
      <button
        class="plain"
        aria-pressed={index === item}
        title="Show in the chart"
        onClick={() => setView({ item: index })}
      >
        {rowName(result, index)}
      </button>
    );
  return (
    <Table
      label="The plan"
      header={[result.model === "horizon" ? "Order" : "Item", ...columns.map(({ label }) => label), ...labels]}
      count={Math.min(rows.length, most)}
      row={(index) => [
        name(index),
        ...columns.map(({ key, kind }) => units.output(valueAt(rows[index], key), kind)),
        ...labelCells(rows[index], labels),
      ]}
    />
  );
}

export function Breakdown({ context: { result, units } }: { context: Context }) {
  const total = capitalised(OUTPUTS[result.model].total);
  const parts = Object.entries(result.breakdown).flatMap(([part, value]) =>
    value ? [[capitalised(inWords(part)), units.money(value)]] : [],
  );
  return (
    <div>
      <h3>{total}, by part</h3>
      <Rows
        label={`${total}, by part`}
        class="totalled"
        rows={[["Part", "Amount"], ...parts, [total, units.money(totalOf(result))]]}
      />
    </div>
  );
}

function Summary({ context }: { context: Context }) {
  return <Figure drawing={useMemo(() => largestItems(context), [context.result])} />;
}

export function PlanTab({ context }: { context: Context }) {
  const { scenario, result } = context;
  const charts = chartsFor(context);
  const chart = charts.find(({ id }) => id === view.value.chart) ?? charts[0];
  const published = publishedAs(scenario);
  const { Aside } = viewOf(scenario.model);
  const table = <PlanTable context={context} />;
  return (
    <>
      <MessageList messages={result.messages.filter(({ level }) => level !== "error")} most={3} />
      {published && (
        <div>
          <h3>
            Against the printed figures <Verdict entry={published} result={result} />
          </h3>
          <p>{published.note}</p>
          <PrintedFigures entry={published} result={result} />
        </div>
      )}
      {result.model !== "horizon" && table}
      {Aside && <Aside context={context} />}
      {itemsOf(scenario).length > MANY_ITEMS && <Summary context={context} />}
      {chart && (
        <div>
          <div class="row pickers">
            <Select
              label="Chart"
              value={chart.id}
              choices={charts.map(({ id, label }) => [id, label])}
              onChange={(id) => setView({ chart: id })}
            />
            <ItemPickers context={context} picks={chart.picks} />
          </div>
          <ModelChart key={`${scenario.model} ${chart.id}`} chart={chart} context={context} />
        </div>
      )}
      {result.model === "horizon" && table}
      <div class="pair">
        <Breakdown context={context} />
        <Limits context={context} />
      </div>
    </>
  );
}

export function ChartsTab({ context }: { context: Context }) {
  const charts = chartsFor(context);
  return (
    <>
      <div class="row pickers">
        <ItemPickers context={context} picks={Math.max(...charts.map(({ picks = 0 }) => picks))} />
      </div>
      {charts.map((chart) => (
        <ModelChart key={`${context.scenario.model} ${chart.id}`} chart={chart} context={context} />
      ))}
    </>
  );
}
