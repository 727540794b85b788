// A first look at a sheet: enough of it to tell what kind of table it holds, and which model it suits.

import type { ModelDescription } from "../../types/index.ts";
import { clockDay, firstDayOf } from "../cells/calendar.ts";
import { mainWords, readHeader } from "../cells/words.ts";
import { indexesTo } from "../collections.ts";
import { rowAt, type Grid } from "../files/grid.ts";
import { textOf } from "../files/sheet.ts";
import { Notes } from "../notes.ts";
import type { TableChoices } from "../schema/choices.ts";
import { hasItems, isDemand, isForecast, type Input } from "../schema/inputs.ts";
import { listInputs } from "../schema/roles.ts";
import { LIST_TERMS } from "../schema/vocabulary.ts";
import { Draft } from "./draft.ts";
import { inWords, listHeaderScore } from "./list-columns.ts";
import { Matcher, namingOf } from "./matcher.ts";
import { isOfOrders, ordersDraft } from "./orders.ts";
import { periodsAcross } from "./period-headers.ts";
import { salesDraft, salesLayoutOf } from "./sales.ts";

const ROWS_FOR_SALES = 20_000;
const ROWS_FOR_HEADERS = 200;

const known = new WeakMap<Grid, Map<string, unknown>>();

function remembered<Value>(grid: Grid, key: string, find: () => Value): Value {
  const held = known.get(grid) ?? new Map<string, unknown>();
  known.set(grid, held);
  if (!held.has(key)) held.set(key, find());
  return held.get(key) as Value;
}

const startOf = (grid: Grid, rows: number, choices: TableChoices = {}) => ({
  id: "",
  grid: { ...grid, height: Math.min(grid.height, rows) },
  choices,
  notes: new Notes(),
});

export interface SalesOutline {
  /** "once" has a date and a quantity, but names each item only once, as a list does. */
  layout: "dates-down" | "periods-across" | "once" | "none";
  headers: string[];
  /** For a log of several items: the header of its quantity, and whether that differs between an item's lines. */
  log?: { quantity: string; varies: boolean };
}

export const salesOutline = (grid: Grid, { columns }: TableChoices = {}): SalesOutline =>
  remembered(grid, `sales ${JSON.stringify(columns ?? {})}`, () => {
    const table = salesDraft(startOf(grid, ROWS_FOR_SALES, { columns }));
    const [{ roles, dates, periods, named, quantity, numbers }, { headers, rows }] = [salesLayoutOf(table), table];
    if (periods.length > 0) return { layout: "periods-across", headers };
    const hasDates = dates.columns.some((column) => roles.rankOf(column) !== 1) || roles.best("closed") !== undefined;
    if (!hasDates || (quantity === undefined && numbers.length === 0)) return { layout: "none", headers };
    if (named === undefined) return { layout: "dates-down", headers };
    const count = (...columns: number[]) =>
      new Set(rows.map((row) => columns.map((column) => table.text(row, column)).join("\n"))).size;
    const items = count(named);
    if (items >= 0.9 * rows.length) return { layout: quantity === undefined ? "none" : "once", headers };
    const isLog = quantity !== undefined && count(named, ...dates.columns) > items;
    return {
      layout: "dates-down",
      headers,
      log: isLog ? { quantity: headers[quantity] ?? "", varies: count(named, quantity) > items } : undefined,
    };
  });

export interface ListOutline {
  headers: string[];
  fields: { input: Input; header: string }[];
  /** Whether it gives stock, and whether it has bins or batches. */
  hasStock: boolean;
  hasPlaces: boolean;
}

export const listOutline = (grid: Grid, model: ModelDescription): ListOutline =>
  remembered(grid, `list ${model.name}`, () => {
    const inputs = listInputs(model);
    const { headers } = new Draft(startOf(grid, ROWS_FOR_HEADERS), "list", listHeaderScore(inputs));
    const matches = new Matcher(inputs, LIST_TERMS).match(inWords(headers), ({ term }) => !term?.holds);
    const fields = matches.flatMap((match, column) =>
      match?.input ? { input: match.input, header: headers[column] ?? "" } : [],
    );
    const hasStock = fields.some(({ input }) => /^(onHand|available)$/.test(input.path));
    return { headers, fields, hasStock, hasPlaces: matches.some((match) => match?.role === "place") };
  });

export const ordersOutline = (grid: Grid): { headers: string[]; isOrders: boolean } =>
  remembered(grid, "orders", () => {
    const table = ordersDraft(startOf(grid, ROWS_FOR_HEADERS));
    return { headers: table.headers, isOrders: isOfOrders(table) };
  });

/** Whether the sheet is a history with dates down its rows, and not a list of items that has a date among its columns. */
export function isLog(grid: Grid, model: ModelDescription, choices?: TableChoices): boolean {
  const [{ fields, headers, hasPlaces }, { layout, log }] = [listOutline(grid, model), salesOutline(grid, choices)];
  if (!hasItems(model) || layout !== "dates-down") return false;
  const own = fields.filter(({ input }) => !isDemand(input) && !/^(price|unitCost)$/.test(input.path));
  const demands = fields.filter(({ input }) => isDemand(input));
  // A log that has costs names its items.
  const listsCosts = fields.some(({ header }) => /cost/i.test(header)) && !headers.some(namingOf);
  if (own.length === 0) return demands.length < 2 && !listsCosts;
  // A log may repeat an item's costs on each line. Stock by batch has dates and quantities too, but no word of sales.
  const isOfSales = log && (!hasPlaces || (log.varies && mainWords(log.quantity).includes("demand")));
  return Boolean(isOfSales) && demands.length < 2 && !listInputs(model).some(isForecast);
}

/** Whether the sheet's periods are still to come: it says so, or gives the cost of an order for each. */
export function isOfFuture(grid: Grid, model: ModelDescription): boolean {
  const titles = [grid.name, ...indexesTo(3).flatMap((row) => rowAt(grid, row).map(textOf))];
  const [{ layout }, { headers, fields }] = [salesOutline(grid), listOutline(grid, model)];
  if (layout.includes("-") && titles.some((title) => /forecast|requirement/i.test(title))) return true;
  const [first] = periodsAcross(headers);
  if (first?.stamp.dated && first.stamp.unit) return firstDayOf(first.stamp.index + 1, first.stamp.unit) > clockDay();
  return layout === "dates-down" && fields.some(({ input }) => input.path === "orderCost");
}

/** Whether the model plans requirements by period, and the sheet's rows are named as those of such a plan. */
export const isRequirements = (grid: Grid, model: ModelDescription): boolean =>
  listInputs(model).some(isForecast) &&
  indexesTo(8).some((row) =>
    rowAt(grid, row).some((cell) => /^(gross|net) req|^scheduled receipt/i.test(textOf(cell))),
  ) &&
  indexesTo(8).some((row) => periodsAcross(rowAt(grid, row).map(textOf)).length > 0);

/** Whether a sheet has something that only a list of items has. A history may have prices and sales too. */
export function isList(grid: Grid, model: ModelDescription): boolean {
  const { layout } = salesOutline(grid);
  if (isRequirements(grid, model)) return true;
  if (layout === "periods-across" && listInputs(model).some(isForecast) && isOfFuture(grid, model)) return true;
  const isTelling = ({ input, header }: ListOutline["fields"][number]) =>
    isDemand(input) ? !layout.includes("-") && readHeader(header).span : !/price/i.test(header);
  return (
    listOutline(grid, model).fields.some(isTelling) &&
    (layout !== "dates-down" || (hasItems(model) && !isLog(grid, model)))
  );
}
