// Items whose stock will not last until a delivery that is ordered today.

import type { GridColumn } from "../../ui/grid/columns.ts";
import type { Context } from "../view.ts";

/**
 * The stock on hand and on order, less the mean demand in the lead time. No date is known for what is on order,
 * so it counts as in time. Not a number without a stock count.
 */
function leftAtDelivery({ scenario: { items, defaults }, result }: Context<"reorder">, row: number): number {
  const mean = items[row]?.demand?.mean ?? defaults?.demand?.mean ?? 0;
  const leadTime = items[row]?.leadTime ?? defaults?.leadTime ?? 0;
  return Number(result.items.stockPosition[row]) - mean * leadTime;
}

export const runsOut = (context: Context<"reorder">, row: number): boolean => leftAtDelivery(context, row) < -1e-9;

export const runningOut = (context: Context<"reorder">): number =>
  context.result.items.stockPosition.reduce((count, _, row) => count + Number(runsOut(context, row)), 0);

/** There is none if every item lasts. Sorting by it puts the largest shortfall first. */
export function runOutColumn(context: Context<"reorder">): GridColumn[] {
  const column: GridColumn = {
    key: "plan.runsOut",
    label: "Before delivery",
    side: "plan",
    width: 6,
    value: (row) => leftAtDelivery(context, row),
    show: (row) => runsOut(context, row) && <span class="tag warning">runs out</span>,
  };
  return context.result.items.stockPosition.some((_, row) => runsOut(context, row)) ? [column] : [];
}
