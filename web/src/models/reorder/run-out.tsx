// Items whose stock will not last until a delivery that is ordered today.

import { RUN_OUT } from "../../../../wasm/src/tables/index.ts";
import type { GridColumn } from "../../ui/grid/columns.ts";
import type { Context } from "../view.ts";

const shortfall = ({ result }: Context<"reorder">, row: number) => Number(result.items.leadTimeShortfall[row]);

export const runsOut = (context: Context<"reorder">, row: number): boolean => shortfall(context, row) > 0;

export const runningOut = (context: Context<"reorder">): number =>
  context.result.items.leadTimeShortfall.reduce((count, units) => count + Number(units > 0), 0);

/** There is none if every item lasts. Sorting by it puts the largest shortfall first. */
export function runOutColumn(context: Context<"reorder">): GridColumn[] {
  const column: GridColumn = {
    key: "plan.runsOut",
    label: RUN_OUT.header,
    side: "plan",
    width: 6,
    value: (row) => -shortfall(context, row),
    show: (row) => runsOut(context, row) && <span class="tag warning">{RUN_OUT.flag}</span>,
  };
  return runningOut(context) > 0 ? [column] : [];
}
