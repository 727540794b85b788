// Which model some files suit, before the user has said.

import type { ModelDescription, ModelName } from "../../types/index.ts";
import { mainWords, readHeader } from "../cells/words.ts";
import type { Grid } from "../files/grid.ts";
import type { TableFile } from "../files/open.ts";
import { demandFormOf } from "../schema/demand-forms.ts";
import { anyOfIn, hasItems, isDemand, isForecast, rowField, sharedInputs } from "../schema/inputs.ts";
import { listInputs } from "../schema/roles.ts";
import { isList, isOfFuture, isRequirements, listOutline, ordersOutline, salesOutline } from "./outline.ts";

/** How much a sheet looks like sales. */
export const salesScore = (grid: Grid): number =>
  ({ "dates-down": 2, "periods-across": 1, once: 0, none: 0 })[salesOutline(grid).layout];

/** How well a model suits a sheet: a point for each column that it takes, less for what it would still have to ask. */
export function suitability(grid: Grid, model: ModelDescription, hasSales = false): number {
  const [{ fields: matches, headers, hasStock }, form] = [listOutline(grid, model), demandFormOf(model)];
  const keys = matches.map(({ input }) => input.path.split(".")[0]);
  if (hasSales && !form) return -Infinity;
  const missing = (rowField(model).fields ?? []).filter(
    ({ key, required, insteadOf }) =>
      (required || insteadOf) && ![key, insteadOf].some((one) => one && keys.includes(one)),
  );
  // "Weekly sales" is a rate, which a model of one season does not take.
  const misfit = matches.some(
    ({ input, header }) => isDemand(input) && !input.field.dimension && readHeader(header).span,
  );
  const unasked = anyOfIn(rowField(model)).filter((any) => !any.keys.some((key) => keys.includes(key))).length;
  // Safety stock needs a spread, which a mean alone does not give.
  const spread = hasSales || matches.some(({ input }) => /^demand\.(sd|kind)$/.test(input.path));
  const unspread = form === "estimate" && !spread && !keys.some((key) => /^min(Fill|Cycle)/.test(key ?? ""));
  // Today's stock beside the sales asks what to order today.
  const isBare = !hasStock && headers.some((header) => mainWords(header).join() === "quantity");
  const restocks = hasSales && form === "estimate" && (hasStock || isBare);
  const score =
    matches.length +
    (restocks ? 1 + Number(isBare) : 0) -
    0.25 * (missing.length + unasked) -
    (unspread ? 4 : 0) -
    sharedInputs(model).length -
    (misfit ? 1.5 : 0) -
    (!hasItems(model) && grid.height > 5 ? 2 : 0);
  return listInputs(model).some(isForecast) ? score + (isOfFuture(grid, model) ? 2 : -2) : score;
}

export interface Survey {
  /** Whether the files are for a plan, or are a history to fit. */
  use: "plan" | "fit";
  /** The models, the most suitable first. */
  models: ModelName[];
  /** Indexes into the files: the likeliest list, and the likeliest sales. */
  list?: number;
  sales?: number;
}

/** Among equals, the earlier of `models` comes first. */
export function survey(files: TableFile[], models: ModelDescription[]): Survey {
  const all = files.flatMap(({ grids }, file) =>
    grids.map((grid) => ({
      file,
      grid,
      sales: salesScore(grid),
      isOrders: ordersOutline(grid).isOrders,
      listed: models.some((model) => isList(grid, model)),
      best: Math.max(...models.map((model) => suitability(grid, model))),
    })),
  );
  const sheets = all.filter(({ isOrders }) => !isOrders);
  const [list = all[0]] = sheets.toSorted(
    (a, b) => Number(b.listed) - Number(a.listed) || a.sales - b.sales || b.best - a.best,
  );
  if (!list) return { use: "plan", models: [] };
  const others = sheets.filter((one) =>
    files.length === 1 ? one !== list && one.sales === 2 : one.file !== list.file,
  );
  const [sales] = others.sort((a, b) => b.sales - a.sales);
  const hasSales = sales !== undefined || list.sales > 0;
  // Open orders, a stock list of its own, and a log of several items with nothing else, all ask what to order today.
  const isLog = !list.listed && salesOutline(list.grid).log !== undefined;
  const isStock = (model: ModelDescription) => {
    const { hasStock, fields } = listOutline(list.grid, model);
    return hasStock && list.sales === 0 && !fields.some(({ input }) => isDemand(input));
  };
  const restocks = (model: ModelDescription) =>
    demandFormOf(model) === "estimate" &&
    (isLog ||
      isStock(model) ||
      sheets.length < all.length ||
      others.some(({ grid }) => listOutline(grid, model).hasStock));
  const scores = new Map(
    models.map((model) => [
      model,
      isRequirements(list.grid, model) ? 200 : suitability(list.grid, model, hasSales) + (restocks(model) ? 100 : 0),
    ]),
  );
  const ranked = models.toSorted((a, b) => Number(scores.get(b)) - Number(scores.get(a)) || 0).map(({ name }) => name);
  if (list.listed || files.length > 1 || list.isOrders)
    return { use: "plan", models: ranked, list: list.file, sales: sales?.file };
  return { use: isLog ? "plan" : "fit", models: ranked, sales: list.file };
}
