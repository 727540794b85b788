import { periodName } from "../../../../wasm/src/index.ts";
import { rough } from "../../ui/format.ts";
import type { GridColumn } from "../../ui/grid/columns.ts";
import type { Context } from "../view.ts";

const MOST_ACROSS = 60;

/** The orders with the periods across, as a forecast has them. */
export function acrossColumns(usual: GridColumn[], { result, scenario }: Context<"periods">): GridColumn[] {
  const { orders } = result.items;
  const periods = orders.reduce((most, { length }) => Math.max(most, length), 0);
  if (periods > MOST_ACROSS) return usual;
  const across = Array.from({ length: periods }, (_, period): GridColumn => {
    const value = (row: number) => orders[row]?.[period];
    const label = periodName(scenario, period);
    const show = (row: number) => (value(row) ? rough(value(row)) : "");
    return {
      key: `plan.orders.${period}`,
      label,
      side: "plan",
      width: Math.max(4.2, 1.6 + 0.5 * label.length),
      value,
      show,
      sum: rough,
    };
  });
  return usual.flatMap((column) =>
    column.key === "plan.orders" ? across : column.key.startsWith("plan.first") ? [] : column,
  );
}
