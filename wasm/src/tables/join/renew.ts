// New files take the place of the tables that are held, and new sales are merged with the old by date.

import { present } from "../collections.ts";
import type { Notes } from "../notes.ts";
import type { Choices } from "../schema/choices.ts";
import type { Recipe } from "../schema/recipe.ts";
import type { Table } from "../schema/table.ts";
import { appended, nameIn, placesIn } from "./items.ts";
import { combineSales, mergeSales } from "./merge-sales.ts";

const isSales = ({ recipe }: Table) => recipe.kind === "sales";

/** Each fresh table comes with the recipe that it follows. All the sales end up in one table, which is the last of their kind. */
export function renewTables(
  held: Table[],
  fresh: [Table, Recipe | undefined][],
  choices: Choices,
  notes: Notes,
): Table[] {
  const tables = fresh.map(([table]) => table);
  const hasOrders = tables.some(({ orders }) => orders);
  const kept = held.filter(
    ({ recipe, orders }) => !(orders && hasOrders) && !fresh.some(([, earlier]) => earlier === recipe),
  );
  const last = tables.findLast(isSales);
  const newer = combineSales(present(tables.filter(isSales).map(({ sales }) => sales)), choices, notes);
  if (!last || !newer) return [...kept, ...tables];
  const old = held.findLast((table) => isSales(table) && table.sales);
  const sales = old?.sales ? mergeSales(old.sales, newer) : newer;
  if (!sales)
    notes.refuse(
      "period",
      `The new sales are by ${newer.unit ?? "period"} and the earlier ones by ${old?.sales?.unit ?? "period"}, so they cannot be put together.`,
    );
  // A log of one week gives the costs of only the items that were sold in it.
  let { items } = last;
  const [before, now] = [old?.items, items];
  if (before && now) {
    const names = new Set(placesIn(now).map((at) => nameIn(now, at)));
    items = appended(
      now,
      before,
      placesIn(before).filter((at) => !names.has(nameIn(before, at))),
    );
  }
  return [...kept, ...tables].map((table) =>
    table === last ? { ...table, sales, items } : isSales(table) ? { ...table, sales: undefined } : table,
  );
}
