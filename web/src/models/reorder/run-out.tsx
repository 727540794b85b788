// Items whose stock will not last until a delivery that is ordered today.

import { RUN_OUT } from "../../../../wasm/src/tables/index.ts";
import type { GridColumn } from "../../ui/grid/columns.ts";
import type { Context } from "../view.ts";

/** `runsOutIn` takes an order with no date as here already, so an empty shelf is looked at too. */
export function runsOut({ result: { items }, inputs }: Context<"reorder">, row: number): boolean {
  if (Number.isNaN(items.orderNow[row])) return false;
  const { onHand = NaN, committed = 0, leadTime = 0 } = inputs(row);
  if (onHand <= committed && Number(items.leadTimeDemand[row]) > 0) return true;
  return Number(items.runsOutIn[row]) < (1 - 1e-9) * leadTime;
}

export const runningOut = (context: Context<"reorder">): number =>
  context.result.items.orderNow.reduce((count, _, row) => count + Number(runsOut(context, row)), 0);

/** There is none if every item lasts. Sorting by it puts the first to run out at the top. */
export function runOutColumn(context: Context<"reorder">): GridColumn[] {
  const column: GridColumn = {
    key: "plan.runsOut",
    label: RUN_OUT.header,
    side: "plan",
    width: 6,
    value: (row) => (runsOut(context, row) ? context.result.items.runsOutIn[row] || 0 : NaN),
    show: (row) => runsOut(context, row) && <span class="tag warning">{RUN_OUT.flag}</span>,
  };
  return runningOut(context) > 0 ? [column] : [];
}
