// The table of a scenario: what was sold, what is there, and what its rule would order today.

import { Dialog, dialog } from "../../ui/Dialog.tsx";
import { amount, counted, rough, share } from "../../ui/format.ts";
import type { GridColumn } from "../../ui/grid/columns.ts";
import { narrow } from "../../ui/screen.ts";
import { Sparkline } from "../../ui/Sparkline.tsx";
import { source } from "../../work/document.ts";
import { salesFor } from "../../work/source.ts";
import { ModelChart } from "../shared/ModelChart.tsx";
import type { Answer, Context, ModelView } from "../view.ts";
import { frontier } from "./charts.ts";
import { ReplayLine } from "./Replay.tsx";
import { runningOut, runOutColumn } from "./run-out.tsx";

// A sparkline has room for about this many periods.
const MOST_DRAWN = 104;

function answer(context: Context<"reorder">): Answer<"reorder"> {
  const { result, units, count } = context;
  const { orderNow, orderValue } = result.items;
  const uncounted = orderNow.filter(Number.isNaN).length;
  const due = orderNow.filter((order) => order > 0).length;
  const value = orderValue.reduce((sum, one) => sum + (one || 0), 0);
  const expected = `It meets ${share(result.overallFillRate)} of demand from stock, at ${units.money(result.cost)} ${units.per}.`;
  const showCurve = () =>
    (dialog.value = (
      <Dialog title="What service costs" wide>
        <div class="pictures tall">
          <ModelChart chart={frontier} context={context} />
        </div>
      </Dialog>
    ));
  const replay = (
    <>
      <ReplayLine context={context}>{expected}</ReplayLine>{" "}
      <button class="link aside" onClick={showCurve}>
        What service costs
      </button>
    </>
  );
  const late = runningOut(context);
  if (uncounted === count) return { headline: "Add stock on hand, to get today's orders", detail: replay };
  return {
    headline: due
      ? `Order ${amount(due)} of ${counted(count, "item")} today${value ? `, for ${units.money(value)}` : ""}`
      : "Nothing needs ordering today",
    detail: (
      <>
        {late > 0 && <b class="caution">{counted(late, "item")} will run out before an order placed today arrives. </b>}
        {result.messages.some(({ code }) => code === "nothing-on-order") && (
          <b class="caution">The list has no “On order” column, so this may order again what is on its way. </b>
        )}
        {uncounted > 0 && `Stock on hand is missing for ${counted(uncounted, "item")}. `}
        {replay}
      </>
    ),
  };
}

function salesColumn({ scenario, name }: Context<"reorder">): GridColumn[] {
  const kept = source.value?.sales;
  if (!kept) return [];
  const { values } = salesFor(kept, scenario.items);
  const recent = (row: number) => Array.from(values[row]?.slice(-MOST_DRAWN) ?? [], (sold) => sold ?? NaN);
  return [
    {
      key: "sales",
      label: "Sales",
      side: "yours",
      width: 7,
      value: (row) => recent(row).reduce((sum, sold) => sum + (sold || 0), 0),
      show: (row) => <Sparkline values={recent(row)} label={`Sales of ${name(row)}`} />,
    },
  ];
}

function orderColumns(context: Context<"reorder">): GridColumn[] {
  const { result, units, inputs } = context;
  const { orderNow, orderPacks, orderValue } = result.items;
  if (orderNow.every(Number.isNaN)) return [];
  const order = (row: number) => (
    <>
      <b>{rough(orderNow[row])}</b>{" "}
      {Number(inputs(row).packSize) > 1 && (
        <span class="unit packs">{`${rough(orderPacks[row])} × ${inputs(row).packSize}`}</span>
      )}
    </>
  );
  return [
    {
      key: "plan.orderNow",
      label: "Order now",
      side: "plan",
      width: 8,
      value: (row) => orderNow[row],
      show: (row) => (orderNow[row] ? order(row) : "–"),
    },
    ...runOutColumn(context),
    {
      key: "plan.orderValue",
      label: "Value",
      side: "plan",
      width: 6.5,
      value: (row) => orderValue[row],
      show: (row) => (orderValue[row] ? units.cents(orderValue[row]) : ""),
      sum: units.cents,
    },
  ];
}

const isFigure = (key: string) => key !== "name" && !key.startsWith("labels.");

function columns(usual: GridColumn[], context: Context<"reorder">): GridColumn[] {
  const orders = orderColumns(context);
  // A phone has room for little else, and the worksheet has the rest.
  if (narrow.value && orders.length > 0) return [...usual.filter(({ key }) => !isFigure(key)), ...orders];
  const dropped = ["plan.orderNow", "plan.orderValue", ...(orders.length ? ["plan.cost", "plan.safetyStock"] : [])];
  const shortened = (column: GridColumn) =>
    column.key === "demand.mean"
      ? { ...column, label: `${source.value?.sales ? "Forecast" : "Demand"} ${context.units.per}` }
      : column;
  const kept = usual.filter(({ key }) => !dropped.includes(key)).map(shortened);
  const inputsAt = kept.findIndex(({ key }) => isFigure(key));
  return [...kept.toSpliced(inputsAt, 0, ...salesColumn(context)), ...orders];
}

export const table: ModelView<"reorder">["table"] = { answer, columns };
