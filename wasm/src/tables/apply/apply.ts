// From a sheet and its recipe to a typed table. Nothing in this folder guesses: a cell that does not fit is an error.

import type { ModelDescription } from "../../types/index.ts";
import { groupedBy } from "../collections.ts";
import type { Grid } from "../files/grid.ts";
import type { Notes } from "../notes.ts";
import { sideOf } from "../schema/choices.ts";
import type { Recipe } from "../schema/recipe.ts";
import { listInputs } from "../schema/roles.ts";
import type { Table } from "../schema/table.ts";
import { Frame } from "./frame.ts";
import { fieldsIn, readItems } from "./items.ts";
import { readOrders } from "./orders.ts";
import { reshaped } from "./reshape.ts";
import { readAcross, readColumns, readLines } from "./sales.ts";

type Contents = Pick<Table, "items" | "sales" | "orders">;

/** A list with its periods across. Rows that are marked as a field, such as receipts, give that field by period. */
function readListAcross(table: Frame, recipe: Recipe, model: ModelDescription): Contents {
  const marks = table.steps.flatMap((step) => (step.action === "mark" && step.as.startsWith("field:") ? step : []));
  const byField = [...groupedBy(marks, ({ as }) => as.slice("field:".length))];
  const others = new Set(marks.flatMap(({ rows }) => rows));
  table.rows = table.rows.filter((row) => !others.has(row));
  const [sales, items] = [readAcross(table, recipe), readItems(table, recipe, model)];
  for (const [path, steps] of byField) {
    const { series } = readAcross(
      table,
      recipe,
      steps.flatMap(({ rows }) => rows),
    );
    const figures = new Map(series.map(({ name, sold }) => [name, Array.from(sold, (value) => value || 0)]));
    items.columns[path] = (items.columns.name as string[]).map((name) => figures.get(name) ?? null);
  }
  return { items, sales };
}

function contentsOf(table: Frame, recipe: Recipe, model?: ModelDescription): Contents {
  const { kind, layout } = recipe;
  if (kind === "orders") return { orders: readOrders(table, recipe) };
  if (model && sideOf(kind) === "list")
    return layout === "across" ? readListAcross(table, recipe, model) : { items: readItems(table, recipe, model) };
  if (layout !== "lines") return { sales: (layout === "across" ? readAcross : readColumns)(table, recipe) };
  const [sales, newest] = readLines(table, recipe, !model);
  if (!model || fieldsIn(table, listInputs(model), layout).size === 0) return { sales };
  // A log may repeat an item's cost and stock on each line. Those of its newest line count.
  const all = table.rows;
  table.rows = newest;
  const items = readItems(table, recipe, model);
  table.rows = all;
  return { sales, items };
}

/** Gives the frame too, which knows what became of each row and column. */
export function applyRecipe(grid: Grid, recipe: Recipe, notes: Notes, model?: ModelDescription): [Contents, Frame] {
  const table = new Frame(reshaped(grid, recipe.reshape), recipe.rows?.header ?? 0, recipe.columns, notes);
  for (const step of recipe.rows?.steps ?? []) table.perform(step);
  return [contentsOf(table, recipe, model), table];
}
