// What a file most likely holds, before the user has said.

import type { ModelDescription, ModelName } from "../types/index.ts";
import { readHeader } from "./cells/words.ts";
import type { TableChoices } from "./choices.ts";
import type { TableFile } from "./files/open.ts";
import { textOf, type Sheet } from "./files/sheet.ts";
import { anyOfIn, wantedBeside } from "./items/complete.ts";
import { hasItems, inputsOf, isDemand, isForecast, rowField } from "./items/inputs.ts";
import { listHeaderScore } from "./items/layout.ts";
import { Matcher } from "./items/match.ts";
import { demandFormOf } from "./join.ts";
import { Notes } from "./notes.ts";
import { periodsAcross } from "./sales/across.ts";
import { firstDayOf } from "./sales/calendar.ts";
import { salesLikeness } from "./sales/read-sales.ts";
import { Table } from "./table/table.ts";
import { namingOf } from "./table/vocabulary.ts";

const DAY = 86_400_000;

const known = new WeakMap<Sheet, Partial<Record<ModelName, string[]>>>();

function headersOf(whole: Sheet, model: ModelDescription): string[] {
  const byModel = known.get(whole) ?? {};
  known.set(whole, byModel);
  const sheet = { ...whole, rows: whole.rows.slice(0, 200) };
  const source = { file: "", sheet, side: "list", choices: {}, notes: new Notes() } as const;
  return (byModel[model.name] ??= new Table(source, listHeaderScore(inputsOf(rowField(model)))).headers);
}

function matchesIn(sheet: Sheet, model: ModelDescription) {
  const headers = headersOf(sheet, model);
  return new Matcher(inputsOf(rowField(model)))
    .match(headers)
    .flatMap((match, column) => (match ? [{ ...match, header: headers[column] ?? "" }] : []));
}

/** Whether the sheet's periods are still to come: it says so, or gives the cost of an order for each. */
function isOfFuture(sheet: Sheet, model: ModelDescription): boolean {
  const titles = [sheet.name, ...sheet.rows.slice(0, 3).flat().map(textOf)];
  const layout = salesScore(sheet);
  if (layout > 0 && titles.some((title) => /forecast|requirement/i.test(title))) return true;
  const [first] = periodsAcross(headersOf(sheet, model));
  if (first?.stamp.dated && first.stamp.unit)
    return firstDayOf(first.stamp.index + 1, first.stamp.unit) * DAY > Date.now();
  return layout === 2 && matchesIn(sheet, model).some(({ input }) => input.path === "orderCost");
}

/** How well a model suits a sheet: a point for each column that it takes, less for what it would still have to ask. */
export function suitability(sheet: Sheet, model: ModelDescription, hasSales = false): number {
  const fields = rowField(model).fields ?? [];
  const matches = matchesIn(sheet, model);
  const keys = matches.map(({ input }) => input.path.split(".")[0]);
  const demand = fields.find(({ key }) => key === "demand");
  if (hasSales && !(hasItems(model) && demandFormOf(demand))) return -Infinity;
  const missing = fields.filter(
    ({ key, required, insteadOf }) =>
      (required || insteadOf) && ![key, insteadOf].some((one) => one && keys.includes(one)),
  );
  // "Weekly sales" is a rate, which a model of one season does not take.
  const misfit = matches.some(
    ({ input, header }) => isDemand(input) && !input.field.dimension && readHeader(header).span,
  );
  const shared = hasItems(model) ? wantedBeside(model, {}, 0).length : 0;
  const unasked = anyOfIn(rowField(model)).filter((any) => !any.keys.some((key) => keys.includes(key))).length;
  // Safety stock needs a spread, which a mean alone does not give.
  const spread = hasSales || matches.some(({ input }) => /^demand\.(sd|kind)$/.test(input.path));
  const unspread =
    demandFormOf(demand) === "estimate" && !spread && !keys.some((key) => /^min(Fill|Cycle)/.test(key ?? ""));
  const oneOfMany = !hasItems(model) && sheet.rows.length > 5;
  // Today's stock beside the sales asks what to order today.
  const restocks = hasSales && keys.includes("onHand") && demandFormOf(demand) === "estimate";
  const score =
    matches.length +
    Number(restocks) -
    0.25 * (missing.length + unasked) -
    (unspread ? 4 : 0) -
    shared -
    (misfit ? 1.5 : 0) -
    (oneOfMany ? 2 : 0);
  return inputsOf(rowField(model)).some(isForecast) ? score + (isOfFuture(sheet, model) ? 2 : -2) : score;
}

export const salesScore = (sheet: Sheet, choices: TableChoices = {}): number =>
  salesLikeness({ sheet, side: "sales", choices });

/** Whether the sheet is a history with dates down its rows, and not a list of items that has a date among its columns. */
export function isLog(sheet: Sheet, model: ModelDescription, choices: TableChoices = {}): boolean {
  const matches = matchesIn(sheet, model);
  const own = matches.filter(({ input }) => !isDemand(input) && !/^(price|unitCost)$/.test(input.path));
  // A log that has costs names its items.
  const listsCosts = matches.some(({ header }) => /cost/i.test(header)) && !headersOf(sheet, model).some(namingOf);
  const demands = matches.filter(({ input }) => isDemand(input));
  return hasItems(model) && own.length === 0 && demands.length < 2 && !listsCosts && salesScore(sheet, choices) === 2;
}

export interface Survey {
  /** Indexes into the files. */
  list?: number;
  sales?: number;
  /** The models, the most suitable first. */
  models: ModelName[];
}

/** Whether a sheet on its own is a list to plan, and not a history to fit. */
function isList(sheet: Sheet, models: ModelDescription[]): boolean {
  const layout = salesScore(sheet);
  return models.some((model) => {
    if (layout === 1 && inputsOf(rowField(model)).some(isForecast) && isOfFuture(sheet, model)) return true;
    const matches = matchesIn(sheet, model);
    // A history may have prices and sales too.
    const telling = matches.filter(({ input, header }) =>
      isDemand(input) ? layout === 0 && readHeader(header).span : !/price/i.test(header),
    );
    return telling.length > 0 && (layout !== 2 || (hasItems(model) && !isLog(sheet, model)));
  });
}

/** Among equals, the earlier of `models` comes first. */
export function survey(files: TableFile[], models: ModelDescription[]): Survey {
  const sheets = files.flatMap(({ sheets: own }, file) =>
    own.map((sheet) => ({
      file,
      sheet,
      sales: salesScore(sheet),
      listed: isList(sheet, models),
      best: Math.max(...models.map((model) => suitability(sheet, model))),
    })),
  );
  const [list] = sheets.toSorted((a, b) => Number(b.listed) - Number(a.listed) || a.sales - b.sales || b.best - a.best);
  if (!list) return { models: [] };
  const others = sheets.filter((one) =>
    files.length === 1 ? one !== list && one.sales === 2 : one.file !== list.file,
  );
  const [sales] = others.sort((a, b) => b.sales - a.sales);
  const hasSales = sales !== undefined || list.sales > 0;
  const scores = new Map(models.map((model) => [model, suitability(list.sheet, model, hasSales)]));
  const ranked = models.toSorted((a, b) => Number(scores.get(b)) - Number(scores.get(a)) || 0).map(({ name }) => name);
  return list.listed || files.length > 1
    ? { list: list.file, sales: sales?.file, models: ranked }
    : { sales: list.file, models: ranked };
}
