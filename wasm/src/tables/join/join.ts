// From typed tables to a scenario. It needs no file, so stored tables can be joined again at any time.

import { columnsOf, rowsOf } from "../../columns.ts";
import { quote } from "../../messages.ts";
import { isObject, numberAt } from "../../paths.ts";
import type { ModelDescription, Sales } from "../../types/index.ts";
import { clockDay, firstDayOf, isoDate } from "../cells/calendar.ts";
import { readStamp } from "../cells/dates.ts";
import { splitUnit } from "../cells/quantity.ts";
import type { TimeUnit } from "../cells/time.ts";
import { totalsOf, type Totals } from "../check/totals.ts";
import { present } from "../collections.ts";
import { counted, Notes, type Note, type Question } from "../notes.ts";
import { sideOf, type Choices } from "../schema/choices.ts";
import { demandFormOf } from "../schema/demand-forms.ts";
import { hasItems, inputAt, inputsOf, isForecast, rowField } from "../schema/inputs.ts";
import { listInputs } from "../schema/roles.ts";
import type { SalesRecords, Series, Table } from "../schema/table.ts";
import { currencyOf } from "../sniff/currencies.ts";
import { Clock } from "./clock.ts";
import { completeItems, type Wanted } from "./complete.ts";
import { askPeriod, itemsSold, matchSales, periodNamesOf, salesOf, setDemand } from "./demand.ts";
import { fillLeadTimes, mendZeroCosts, noteBlankStock } from "./gaps.ts";
import { dropRunningPeriod, extentOf, historyOf, soldBy, type History } from "./history.ts";
import { joinLists } from "./lists.ts";
import { combineSales } from "./merge-sales.ts";
import { joinOrders, joinReceipts } from "./open-orders.ts";
import { applySettings } from "./settings.ts";
import { freeStock, stopItems } from "./stock.ts";
import { mergeTwins } from "./twins.ts";

/** Sales that end this many days before today are old enough to say so. */
const STALE_DAYS = 35;

export interface Joined {
  /** Absent when there is an error. Its `items` are columns. */
  scenario?: Record<string, unknown>;
  count: number;
  /** Each item's row in its list, as a spreadsheet numbers it. */
  rowNumbers: number[];
  /** The fields that are still to be given, once for all items. */
  wanted: Wanted[];
  /** For a model that estimates its demand. The scenario has none until `withEstimate` adds it. */
  sales?: Sales;
  salesUnit?: TimeUnit;
  /** The ISO date that due dates and expiry dates are measured from. */
  today: string;
  /** The label that names the supplier. */
  supplier?: string;
  totals: Totals;
  notes: Note[];
  questions: Question[];
}

/** The last day of dated sales. A month that is still running ends today. */
export function lastDayOf(sales: SalesRecords | undefined): number | undefined {
  if (!sales?.dated || !sales.unit || sales.series.length === 0) return undefined;
  const [, last] = extentOf(sales);
  const end = firstDayOf(last + 1, sales.unit) - 1;
  return firstDayOf(last, sales.unit) <= clockDay() ? Math.min(end, clockDay()) : end;
}

export function todayOf({ today }: Choices, sales: SalesRecords | undefined): number {
  const stamp = today === undefined ? undefined : readStamp(today, "ymd");
  return (stamp?.dated && stamp.unit === "day" ? stamp.index : undefined) ?? lastDayOf(sales) ?? clockDay();
}

/** The period of the demand that is set for all items. */
export const unitOfSetDemand = (settings: Record<string, string> = {}): TimeUnit | undefined =>
  splitUnit(settings["defaults.demand"] ?? settings["defaults.demand.mean"]).span?.unit;

/** What stands of a reading that has failed, or has not got further yet. */
export function unjoined(notes: Notes, today: number): Joined {
  return {
    count: 0,
    rowNumbers: [],
    wanted: [],
    today: isoDate(today),
    totals: { unmatched: [] },
    notes: notes.all,
    questions: notes.questions,
  };
}

/** A name is better than a code, and the shorter header is the plainer. */
function supplierOf(tables: Table[]): string | undefined {
  const labels = tables.flatMap(({ recipe, items }) =>
    (items ? recipe.columns : []).flatMap(({ role, label }) => (role === "supplier" && label) || []),
  );
  const rankOf = (label: string) => label.length + (/(id|code|no\.?|number|account)$/i.test(label) ? 100 : 0);
  return labels.sort((a, b) => rankOf(a) - rankOf(b))[0];
}

function mergedOver(base: unknown, changes: unknown): unknown {
  if (!isObject(base) || !isObject(changes)) return changes;
  return {
    ...base,
    ...Object.fromEntries(Object.entries(changes).map(([key, value]) => [key, mergedOver(base[key], value)])),
  };
}

/** The history to plan from, with what there is to say of it. */
function planningHistory(
  records: SalesRecords | undefined,
  model: ModelDescription,
  choices: Choices,
  notes: Notes,
): History | undefined {
  const form = demandFormOf(model);
  if (choices.period && !records)
    notes.warn(
      "period",
      "A period is given, but there are no sales to sum by it. The plan's time unit is set with units.time.",
      "--sales FILE",
    );
  if (!records) return undefined;
  if (!form)
    return void notes.refuse(
      "usage",
      `The ${model.name} model cannot take its demand from a sales history. Fit the sales first.`,
      "lotwise fit",
    );
  // A forecast needs every period, so one with no figure wants nothing.
  const isAhead = inputsOf(rowField(model)).some(isForecast);
  const zeros = choices.missingAsZero || isAhead;
  const history = historyOf(
    records,
    choices.period,
    zeros ? "zero" : records.layout === "lines" ? "zero-once-sold" : "gap",
    notes,
  );
  if (history && form !== "estimate") askPeriod(history, records.unit, choices, notes);
  const [end = Infinity, today] = [
    lastDayOf(records),
    choices.today === undefined ? clockDay() : todayOf(choices, records),
  ];
  if (history && !isAhead) dropRunningPeriod(history, today, notes);
  if (form === "estimate" && today - end > STALE_DAYS) {
    const taken =
      choices.today === undefined ? " That day is taken for today. Give newer sales, or say what today is." : "";
    const text = `The sales end on ${isoDate(end)}, which is ${counted(today - end, "day")} before ${isoDate(today)}.${taken}`;
    notes.warn("sales-old", text, taken ? `--today ${isoDate(today)}` : undefined);
  }
  return history;
}

export function joinTables(
  given: Table[],
  model: ModelDescription,
  choices: Choices = {},
  notes = new Notes(),
): Joined {
  const all = mergeTwins(given, choices, notes);
  // A list's own columns of periods, and a log's own costs, count only where no other table gives those.
  const preferring = (side: string, tables: Table[]) =>
    tables.some(({ recipe }) => sideOf(recipe.kind) === side)
      ? tables.filter(({ recipe }) => sideOf(recipe.kind) === side)
      : tables;
  const lists = preferring(
    "list",
    all.filter(({ items }) => items),
  );
  const records = combineSales(
    present(
      preferring(
        "sales",
        all.filter(({ sales }) => sales),
      ).map(({ sales }) => sales),
    ),
    choices,
    notes,
  );
  const today = todayOf(choices, records);
  if (choices.today !== undefined && isoDate(today) !== choices.today)
    notes.refuse("usage", `Today is given as ${quote(choices.today)}, but it must be a date such as 2026-03-02.`);
  if (lists.length === 0 && !records && !notes.failed)
    notes.refuse("too-few", "There is no list of items and no sales to plan from. Open orders go with one of those.");
  const history = notes.failed ? undefined : planningHistory(records, model, choices, notes);
  if (notes.failed) return unjoined(notes, today);

  const [form, inputs] = [demandFormOf(model), inputsOf(rowField(model))];
  const settings = Object.assign({}, ...lists.map(({ recipe }) => recipe.settings), choices.settings) as Record<
    string,
    string
  >;
  if (history?.unit && typeof form === "object" && !form.scales && settings["units.time"]) {
    if (settings["units.time"] !== history.unit)
      notes.warn("time-unit", `The time unit is the ${history.unit}, since the sales are summed by that.`);
    settings["units.time"] = history.unit;
  }
  const demandUnit = history
    ? history.unit
    : (lists.map(({ recipe }) => recipe.demandUnit).find(Boolean) ?? unitOfSetDemand(settings));
  const clock = new Clock(demandUnit, settings["units.time"]);
  const context = { model, inputs: listInputs(model), clock, today, choices: { ...choices, settings }, notes };
  const items = joinLists(lists, context) ?? itemsSold(history as History);
  freeStock(items, inputs, notes);
  stopItems(items, inputs, notes);

  let [sales, joined, unlisted]: [Sales | undefined, (Series | undefined)[], Series[]] = [undefined, [], []];
  if (history && form) {
    for (const path of Object.keys(items.columns)) if (/^demand(\.|$)/.test(path)) delete items.columns[path];
    [joined, unlisted] = matchSales(items, history, form === "estimate", notes);
    if (form === "estimate") sales = salesOf(history, joined, clock.unit);
    else if (!notes.failed) setDemand(items, form, history, joined, clock.unit, notes);
  }
  const [count, supplier] = [items.rowNumbers.length, supplierOf(lists)];
  const read = { ...unjoined(notes, today), count, rowNumbers: items.rowNumbers, supplier };
  if (notes.failed) return read;

  const currency = currencyOf(
    lists.flatMap(({ recipe }) => recipe.currencies ?? []),
    settings,
    notes,
  );
  const units = { ...(currency && { currency }), ...(clock.unit && { time: clock.unit }) };
  const periodNames = inputs.some(isForecast) && (history ? periodNamesOf(history) : lists[0]?.items?.periodNames);
  const base = {
    version: 1,
    model: model.name,
    ...(Object.keys(units).length > 0 && { units }),
    ...(periodNames && { periodNames }),
  };
  const isOfItem = (path: string) => path.startsWith("items");
  const shared: Record<string, unknown> = applySettings(base, context, (path) => !isOfItem(path));
  const defaults = hasItems(model) ? shared.defaults : shared;
  // A table in the product's own words leaves a lead time out where there is none.
  if (!lists.some(({ recipe }) => recipe.columns.some(({ header }) => header === "leadTime")))
    fillLeadTimes(items, defaults, supplier, notes);
  if (inputAt(inputs, "onOrder")) noteBlankStock(items, defaults, notes);
  mendZeroCosts(items, defaults, inputs, notes);
  const orders = all.some((table) => table.orders) ? all.flatMap((table) => table.orders ?? []) : undefined;
  if (orders && history?.dated && inputAt(inputs, "receipts")) joinReceipts(items, orders, history, notes);
  else joinOrders(items, orders, numberAt(defaults, "leadTime") ?? NaN, context);
  if (Object.keys(settings).some(isOfItem)) {
    const rows = applySettings({ items: rowsOf(items.columns) }, context, isOfItem).items;
    items.columns = columnsOf(Array.isArray(rows) ? rows : []);
  }
  const wanted = completeItems(items, model, shared, sales !== undefined, notes);
  clock.settle(notes);

  const sold = history && {
    history,
    unlisted,
    values: (sales?.values as Float64Array[] | undefined) ?? joined.map((series) => soldBy(history, series)),
  };
  const totals = totalsOf(items.columns, count, defaults, clock.unit, sold, notes);
  const scenario = hasItems(model)
    ? { ...shared, items: items.columns }
    : (mergedOver(rowsOf(items.columns)[0], shared) as typeof shared);
  return {
    ...read,
    wanted,
    sales,
    salesUnit: sales && history?.unit,
    totals,
    scenario: notes.failed ? undefined : scenario,
  };
}
