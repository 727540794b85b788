// From files and the user's choices to a scenario. The command and the page both come through here.

import { columnsOf, rowsOf } from "../columns.ts";
import { isObject, withValue } from "../paths.ts";
import type { Message, ModelDescription, Sales } from "../types/index.ts";
import type { TimeUnit } from "./cells/time.ts";
import type { Choices } from "./choices.ts";
import { salesOf } from "./estimate.ts";
import type { TableFile } from "./files/open.ts";
import { Clock } from "./items/clock.ts";
import {
  Given,
  nameKinds,
  reportWanted,
  wantedOfSeveral,
  wantedBeside,
  wantedIn,
  type Wanted,
} from "./items/complete.ts";
import { hasItems, inputsOf, isForecast, rowField } from "./items/inputs.ts";
import { ItemsReader } from "./items/read-items.ts";
import { demandColumns, demandFormOf, joinByItem } from "./join.ts";
import { Notes } from "./notes.ts";
import { sourceOf, type Reading } from "./reading.ts";
import { askPeriod, itemsSold, ownHistory, periodNamesOf, salesToPlan } from "./sales-to-plan.ts";
import type { History } from "./sales/history.ts";
import { readSales } from "./sales/read-sales.ts";
import { applySettings } from "./settings.ts";
import { isLog, salesScore, suitability } from "./survey.ts";
import type { TableRead } from "./table/table.ts";

export interface Files {
  list?: TableFile;
  sales?: TableFile;
}

export interface ScenarioRead extends Reading {
  /** Absent when there is an error. Its `items` are columns. */
  scenario?: Record<string, unknown>;
  count: number;
  /** Each item's row in the list, as a spreadsheet numbers it. */
  rowNumbers: number[];
  /** The fields that are still to be given, once for all items. */
  wanted: Wanted[];
  /** For a model that estimates its demand. The scenario has none until `withEstimate` adds it. */
  sales?: Sales;
  salesUnit?: TimeUnit;
}

function mergedOver(base: unknown, changes: unknown): unknown {
  if (!isObject(base) || !isObject(changes)) return changes;
  return {
    ...base,
    ...Object.fromEntries(Object.entries(changes).map(([key, value]) => [key, mergedOver(base[key], value)])),
  };
}

export function readScenario(files: Files, model: ModelDescription, choices: Choices = {}): ScenarioRead {
  const notes = new Notes();
  const tables: TableRead[] = [];
  // A forecast needs every period, so one with no figure wants nothing.
  const forecast = inputsOf(rowField(model)).some(isForecast);
  if (forecast) choices = { ...choices, missingAsZero: true };
  const [lone, other] = files.sales ? [] : (files.list?.sheets ?? []);
  if (lone && !other && isLog(lone, model, choices.list))
    return readScenario({ sales: files.list }, model, {
      ...choices,
      list: { periods: choices.list?.periods },
      sales: { ...choices.list, ...choices.sales },
    });

  const group = rowField(model);
  const form = hasItems(model) ? demandFormOf(group.fields?.find(({ key }) => key === "demand")) : undefined;
  const listScore = (sheet: TableFile["sheets"][number]) =>
    suitability(sheet, model) - (salesScore(sheet) === 2 ? 3 : 0);
  const list =
    files.list &&
    new ItemsReader(
      sourceOf(files.list, "list", choices, notes, listScore),
      model,
      files.sales !== undefined,
      choices.settings,
    );
  if (list) choices = { ...choices, settings: list.settings };
  let history = list && list.layout.periods.length > 0 && !notes.failed ? ownHistory(list, choices) : undefined;
  if (files.sales) {
    const sales = salesToPlan(files.sales, choices);
    notes.adopt(sales.notes);
    ({ history } = sales);
    tables.push(sales.table);
    if (history && form !== "estimate") askPeriod(history, sales.step, choices, notes);
  }
  if (choices.period && !history && !notes.failed)
    notes.add("warning", "period", "A period is given, but there are no sales to sum by it.", {
      option: "--sales FILE, or --set units.time",
    });
  if (history && !form)
    notes.add(
      "error",
      "usage",
      `The ${model.name} model cannot take its demand from a sales history. Fit the sales first.`,
      { option: "lotwise fit" },
    );
  if (history?.unit && form && form !== "estimate" && !form.scales && choices.settings?.["units.time"]) {
    if (choices.settings["units.time"] !== history.unit)
      notes.add("warning", "time-unit", `The time unit is the ${history.unit}, since the sales are summed by that.`, {
        option: "--period",
      });
    choices = withValue(choices, "settings", { ...choices.settings, "units.time": history.unit });
  }

  const clock = new Clock(history ? history.unit : list?.demandUnit, choices, notes);
  list?.readNumbers(clock);
  if (list) tables.unshift(list.describe());
  const rowNumbers = list?.rows.map((row) => row + 1) ?? [];
  const count = list ? rowNumbers.length : (history?.series.length ?? 0);
  const read = { tables, notes: notes.all, questions: notes.questions, count, rowNumbers };
  const columns = list?.columns ?? (history ? itemsSold(history) : {});
  let sales: Sales | undefined;
  if (history && form && !notes.failed) {
    const joined = list && files.sales ? joinByItem(columns, count, history, form, notes) : history.series;
    if (form === "estimate") sales = salesOf(history, joined, clock.unit);
    else Object.assign(columns, demandColumns(form, history, joined, clock.unit, notes));
  }
  if (notes.failed) return { ...read, wanted: [] };

  const context = { model, clock, choices, notes };
  const units = Object.fromEntries(
    Object.entries({ currency: list?.currency, time: clock.unit }).filter(([, unit]) => unit),
  );
  const base: Record<string, unknown> = {
    version: 1,
    model: model.name,
    ...(Object.keys(units).length > 0 && { units }),
  };
  const periodNames =
    forecast && (history ? periodNamesOf(history, files.sales ? undefined : list) : list?.down?.names);
  if (periodNames) base.periodNames = periodNames;
  const isOfItem = (path: string) => path.startsWith("items");
  let scenario = applySettings(base, context, (path) => !isOfItem(path));
  const [prefix, defaults] = hasItems(model) ? ["defaults.", scenario.defaults] : ["", scenario];
  nameKinds(group, columns, new Given(columns, count, defaults), prefix, notes);
  let items = columns;
  if (Object.keys(choices.settings ?? {}).some(isOfItem)) {
    const rows = applySettings({ items: rowsOf(columns) }, context, isOfItem).items;
    items = columnsOf(Array.isArray(rows) ? rows : []);
  }
  const given = new Given(items, count, defaults);
  const wanted = wantedIn(group, given, prefix).filter(({ field }) => !(sales && field.key === "demand"));
  wanted.push(...wantedOfSeveral(group, given, scenario));
  if (form === "estimate" && given.lacking(["leadTime"]).length === count)
    notes.add(
      "warning",
      "no-lead-time",
      "No lead time is given, so deliveries are taken to arrive at once. If a column has it, say which.",
      {
        option: '--column "Header=leadTime", or --set "defaults.leadTime=2 weeks"',
      },
    );
  if (hasItems(model)) wanted.push(...wantedBeside(model, scenario, count));
  for (const one of wanted) reportWanted(one, count, rowNumbers, notes);
  clock.settle();
  if (hasItems(model)) scenario = { ...scenario, items };
  else scenario = mergedOver(rowsOf(columns)[0], scenario) as typeof scenario;
  return { ...read, wanted, sales, salesUnit: sales && history?.unit, scenario: notes.failed ? undefined : scenario };
}

/** Adds the file's row to the engine's errors about items. */
export const withRows = (messages: Message[], { rowNumbers }: Pick<ScenarioRead, "rowNumbers">): Message[] =>
  messages.map((said) => {
    const row = rowNumbers[Number(/^items\.(\d+)/.exec(said.path)?.[1])];
    return row && said.level === "error" ? { ...said, text: `Row ${row}. ${said.text}` } : said;
  });

export interface HistoryRead extends Reading {
  /** Absent when there is an error. */
  history?: History;
}

/** For fitting. With `prices`, each line's price is kept too. */
export function readHistory(file: TableFile, choices: Choices = {}, prices = false): HistoryRead {
  const notes = new Notes();
  const { history, table } = readSales(sourceOf(file, "sales", choices, notes, salesScore), { ...choices, prices });
  return { history, tables: [table], notes: notes.all, questions: notes.questions };
}
