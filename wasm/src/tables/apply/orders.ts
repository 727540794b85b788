// Purchase orders: what is still to come of each line.

import { tidy } from "../cells/numbers.ts";
import { converted, one } from "../cells/time.ts";
import type { Recipe } from "../schema/recipe.ts";
import type { OpenOrder } from "../schema/table.ts";
import type { Frame } from "./frame.ts";
import { aliasesAt, amountsIn, sizesIn } from "./sales.ts";
import { daysIn } from "./times.ts";

export function readOrders(table: Frame, recipe: Recipe): OpenOrder[] {
  const columnOf = (role: string) => table.having(role)[0];
  const amountsOf = (role: string) => amountsIn(table, columnOf(role));
  const [ordered, received] = [amountsOf("quantity"), amountsOf("received")];
  const [cancelled, outstanding] = [amountsOf("cancelled"), amountsOf("outstanding")];
  const [nameAt, referenceAt] = [table.names(columnOf("item")), table.names(columnOf("reference"))];
  const [dueAt, placedAt] = [daysIn(table, columnOf("due")), daysIn(table, columnOf("placed"))];
  const [waitAt, wait] = [amountsOf("due-in"), table.uses[columnOf("due-in") ?? -1]];
  const dueAfter = (row: number) =>
    (wait?.days?.near ?? NaN) + converted(waitAt(row), 1, wait?.span ?? one("day"), "day");
  const sizeAt = sizesIn(table, recipe, columnOf("quantity"));
  const [done, blank]: [number[], number[]] = [[], []];
  const orders = table.rows.flatMap((row): OpenOrder[] => {
    const [stated, due, placed] = [outstanding(row), dueAt(row) || dueAfter(row), placedAt(row)];
    const left = Number.isNaN(stated) ? ordered(row) - (received(row) || 0) - (cancelled(row) || 0) : stated;
    if (!(left > 0)) return ((Number.isNaN(left) ? blank : done).push(row), []);
    return [
      {
        name: nameAt(row),
        labels: aliasesAt(table, row),
        quantity: tidy(left * sizeAt(row)),
        ...(!Number.isNaN(due) && { due }),
        ...(!Number.isNaN(placed) && { placed }),
        ...(referenceAt(row) && { reference: referenceAt(row) }),
      },
    ];
  });
  table.perform({ action: "skip", reason: "a line with nothing left to come", rows: done });
  table.perform({ action: "skip", reason: "a line with no quantity", rows: blank });
  if (blank.length > 0 && !table.notes.failed)
    table.notes.warn("no-value", `${table.rowsText(blank)} without a quantity, and left out.`);
  return orders;
}
