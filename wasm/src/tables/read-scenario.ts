// From files and the user's choices to a scenario. The command and the page both come through here.

import { columnsOf, rowsOf } from "../columns.ts";
import { capitalised } from "../outputs.ts";
import { isObject, withValue } from "../paths.ts";
import type { Columns, Message, ModelDescription, Sales } from "../types/index.ts";
import { isLonger, type TimeUnit } from "./cells/time.ts";
import type { Choices } from "./choices.ts";
import { salesOf } from "./estimate.ts";
import type { TableFile } from "./files/open.ts";
import { Clock } from "./items/clock.ts";
import {
  exampleText,
  Given,
  nameKinds,
  wantedOfSeveral,
  wantedBeside,
  wantedIn,
  type Wanted,
} from "./items/complete.ts";
import { hasItems, inputsOf, isForecast, isShare, rowField } from "./items/inputs.ts";
import { ItemsReader } from "./items/read-items.ts";
import { demandColumns, demandFormOf, joinByItem } from "./join.ts";
import { counted, Notes } from "./notes.ts";
import { sourceOf, type Reading } from "./reading.ts";
import { readAcross } from "./sales/across.ts";
import { timeText } from "./sales/calendar.ts";
import { recordsAcross } from "./sales/grids.ts";
import { historyOf, type History } from "./sales/history.ts";
import { noteAxis, readSales, type SalesRead } from "./sales/read-sales.ts";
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

const PERIODS: TimeUnit[] = ["day", "week", "month"];

function askPeriod({ unit, dated, layout }: History, step: TimeUnit | undefined, choices: Choices, notes: Notes): void {
  if (!dated || !unit || !step) return;
  const periods = [...new Set([step, ...PERIODS.filter((period) => step === "day" && isLonger(period, step)), unit])];
  if (periods.length < 2) return;
  const text = `No period is given, so the plan is for one ${unit}'s sales.`;
  notes.ask(
    {
      text: "What period is the plan for?",
      choice: ["period"],
      answers: periods.map((period) => [period, `a ${period}`]),
      taken: unit,
    },
    choices.period || layout !== "lines"
      ? undefined
      : { code: "period-assumed", text, option: "--period day|week|month" },
  );
}

function ownHistory({ table, layout, columns }: ItemsReader, choices: Choices): History | undefined {
  const names = table.rows.map((row, at) => (columns.name as (string | null)[] | undefined)?.[at] ?? `Row ${row + 1}`);
  const records = recordsAcross(table, readAcross(table, layout.periods, choices.period), names, choices.missingAsZero);
  const history = table.notes.failed
    ? undefined
    : historyOf(records, { period: choices.period, absent: choices.missingAsZero ? "zero" : "gap" }, table.notes);
  if (history) noteAxis(history, table.notes);
  if (history) askPeriod(history, records.unit, choices, table.notes);
  return history;
}

const lastSales = new WeakMap<TableFile, SalesRead & { key: string; notes: Notes }>();

/** A long log is read again only when a choice that bears on it has changed, and not for each cost that is typed. */
function salesToPlan(file: TableFile, choices: Choices) {
  const { list, sales, period, missingAsZero } = choices;
  const key = JSON.stringify([Boolean(list), sales, period, missingAsZero]);
  let last = lastSales.get(file);
  if (last?.key !== key) {
    const notes = new Notes();
    const source = sourceOf(file, "sales", choices, notes, salesScore);
    last = { ...readSales(source, { period, missingAsZero, planning: true }), key, notes };
    lastSales.set(file, last);
  }
  return last;
}

/** Dates where the history has them, and otherwise the list's own headers. */
function periodNamesOf(history: History, list?: ItemsReader): string[] {
  const { first, last, dated, series } = history;
  const headers = new Map(list?.layout.periods.map(({ text }, at) => [series[0]?.times[at], text]));
  const nameOf = (time: number) => (!dated && headers.get(time)) || capitalised(timeText(time, history));
  return Array.from({ length: last - first + 1 }, (_, at) => nameOf(first + at));
}

/** With no list, the items are those that were sold. */
function itemsSold({ series }: History): Columns {
  const labels = Object.keys(series[0]?.labels ?? {}).map(
    (name) => [`labels.${name}`, series.map((own) => own.labels[name] || null)] as const,
  );
  return { name: series.map(({ name }) => name), ...Object.fromEntries(labels) };
}

function reportWanted(
  { path, field, lacking, shared, instead }: Wanted,
  count: number,
  rowNumbers: number[],
  notes: Notes,
): void {
  const [label, key] = [field.label.toLowerCase(), path.replace(/^defaults\./, "")];
  const example = exampleText(field) + (isShare({ path, field }) && field.dimension ? "/year" : "");
  const first = rowNumbers[lacking[0] ?? 0];
  if (shared)
    return notes.add("error", "missing", `The ${label} is not given.`, {
      option: `--set ${path}=${example}`,
      asks: ["settings", path],
    });
  const text =
    lacking.length === count
      ? `No column gives the ${label}. Give one value for all items, or say which column it is.`
      : `The ${label} is blank for ${counted(lacking.length, "item")}, first in row ${first}. Fill it in, or give one value for those items.`;
  const option =
    key === "demand" && lacking.length === count
      ? '--column "Header=demand", or --sales FILE'
      : `--set ${path}=${example}${lacking.length === count ? `, or --column "Header=${key}"` : ""}`;
  notes.add("error", "missing-column", instead ? `${text} ${instead}` : text, { option, asks: ["settings", path] });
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
