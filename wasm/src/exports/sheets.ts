// Scenarios and results as sheets.

import { exampleOf, formsOf } from "../fields.ts";
import {
  capitalised,
  decisionsOf,
  inWords,
  limitsOf,
  OUTPUTS,
  periodName,
  rowName,
  rowsOf,
  satisfactionOf,
  totalOf,
} from "../outputs.ts";
import { isObject, numberAt, valueAt } from "../paths.ts";
import type { ModelDescription, ModelName, PeriodsItem, Planned, Scenario, Sweep } from "../types/index.ts";
import { listText } from "../tables/cells/lists.ts";
import type { Cell, Sheet } from "../tables/files/sheet.ts";
import { inputsOf, rowField } from "../tables/schema/inputs.ts";
import { completedItem } from "./completed.ts";
import { requirementsSheet } from "./requirements.ts";

const labelsOf = (row: unknown) => (valueAt(row, "labels") ?? {}) as Record<string, string>;

/** In the rows' own order, though some rows lack some of them. */
export function labelNames(rows: unknown[]): string[] {
  const names: string[] = [];
  const seen = new Set<string>();
  for (const row of rows) {
    let before = "";
    for (const name of Object.keys(labelsOf(row))) {
      if (!seen.has(name)) names.splice(names.indexOf(before) + 1, 0, name);
      seen.add((before = name));
    }
  }
  return names;
}

export function labelCells(row: unknown, names: string[]): string[] {
  const labels = labelsOf(row);
  return names.map((name) => (Object.hasOwn(labels, name) ? (labels[name] ?? "") : ""));
}

const inputsAt = (model: ModelDescription, scenario: unknown, index: number) =>
  completedItem(model, scenario, valueAt(scenario, `items.${index}`));

/** Each row's amounts by period, if its decision is such a list. */
function amountsOf(result: Planned): number[][] {
  const list = OUTPUTS[result.model].columns.find(({ kind }) => kind === "list");
  return list ? rowsOf(result).map((row) => valueAt(row, list.key) as number[]) : [];
}

/** A line for each order of a plan by period. With lead times, it says when each must be released. */
export function ordersSheet(result: Planned, model: ModelDescription, scenario: unknown): Sheet {
  const amounts = amountsOf(result);
  const leadTimes = amounts.map((_, index) => numberAt(inputsAt(model, scenario, index), "leadTime") ?? 0);
  const hasLead = leadTimes.some(Boolean);
  const rows = amounts.flatMap((own, index) =>
    own.flatMap((amount, period) => {
      const release = period - (leadTimes[index] ?? 0);
      const released = hasLead ? [release < 0 ? "past due" : periodName(scenario, release)] : [];
      return amount ? [[rowName(result, index), ...released, periodName(scenario, period), amount]] : [];
    }),
  );
  return { name: "Orders", rows: [["Name", ...(hasLead ? ["Released in"] : []), "Arrives in", "Order"], ...rows] };
}

/** The plan's own columns, then any orders with the periods across, and then the items' labels. */
export function planSheet(result: Planned, scenario?: unknown, withPeriods = true): Sheet {
  // Each kind of review has its own decisions, and the other's would be empty.
  const used = (key: string) => result.model !== "reorder" || result.items.some((row) => valueAt(row, key) !== null);
  const columns = OUTPUTS[result.model].columns.filter(({ key, kind }) => kind !== "list" && used(key));
  const amounts = withPeriods ? amountsOf(result) : [];
  const longest = amounts.reduce((most, { length }) => Math.max(most, length), 0);
  const periods = Array.from({ length: longest }, (_, period) => periodName(scenario, period));
  const labels = labelNames(rowsOf(result));
  const rows = rowsOf(result).map((row, index) => [
    rowName(result, index),
    ...columns.map(({ key }) => valueAt(row, key) as Cell),
    ...periods.map((_, period) => amounts[index]?.[period] ?? null),
    ...labelCells(row, labels),
  ]);
  const own = ["Name", ...columns.map(({ label }) => label), ...periods];
  const taken = new Set(own.map((header) => header.toLowerCase()));
  const headers = labels.map((name) => (taken.has(name.toLowerCase()) ? `${name} (label)` : name));
  return { name: "Plan", rows: [[...own, ...headers], ...rows] };
}

export function limitsSheet(result: Planned): Sheet {
  const rows = limitsOf(result).map(([name, limit]) => [
    capitalised(inWords(name)),
    limit.capacity,
    limit.allowed,
    limit.used,
    limit.slack,
    limit.binding ? "yes" : "no",
    limit.shadowPrice,
  ]);
  return {
    name: "Limits",
    rows: [["Limit", "Capacity", "Allowed", "Used", "Slack", "Binding", "Shadow price"], ...rows],
  };
}

export function summarySheet(result: Planned, scenario?: unknown): Sheet {
  const { overall, comparisons } = OUTPUTS[result.model];
  const figure = (label: string, path: string): [string, Cell] => [label, valueAt(result, path) as Cell];
  const rows: [string, Cell | undefined][] = [
    ["Status", result.status],
    [capitalised(OUTPUTS[result.model].total), totalOf(result)],
    ...Object.entries<number>({ ...result.breakdown }).map(([part, value]): [string, Cell] => [
      `  ${inWords(part)}`,
      value,
    ]),
    ...("items" in result ? overall : []).map(({ key, label }) => figure(label, key)),
    ...comparisons.flatMap(({ key, label, members }) =>
      members.map((member) => figure(`${label}: ${member.label}`, `${key}.${member.key}`)),
    ),
    ["Satisfaction", satisfactionOf(result)],
    [`Bound on ${result.proof?.of}`, result.proof?.bound],
    ["Gap", result.proof?.gap],
    ["Time unit", (valueAt(scenario, "units.time") as Cell) || undefined],
  ];
  return {
    name: "Summary",
    rows: [["Figure", "Value"], ...rows.filter((row): row is [string, Cell] => row[1] !== undefined)],
  };
}

function recordsSheet(model: ModelDescription, records: unknown[], everyColumn: boolean): Sheet {
  const filled = (value: unknown) => value !== undefined && !isObject(value);
  const columns = inputsOf(rowField(model)).filter(
    ({ path }) => everyColumn || records.some((record) => filled(valueAt(record, path))),
  );
  const labels = labelNames(records);
  const rows = records.map((record) => [
    ...columns.map(({ path, field }) => {
      const value = valueAt(record, path);
      return Array.isArray(value) ? listText(value, field) : filled(value) ? (value as Cell) : null;
    }),
    ...labelCells(record, labels),
  ]);
  return {
    name: "Items",
    rows: [[...columns.map(({ path }) => path), ...labels.map((name) => `labels.${name}`)], ...rows],
  };
}

/** In the form that the reader takes back. */
export function itemsSheet(model: ModelDescription, scenario: Scenario): Sheet {
  if (!("items" in scenario)) return recordsSheet(model, [scenario], false);
  return recordsSheet(
    model,
    scenario.items.map((item) => completedItem(model, scenario, item)),
    false,
  );
}

const FORECAST = [100, 40, 0, 120, 60, 80];

/** Every column, with a made-up row for each form of demand. A forecast has its periods across. */
export function templateSheet(model: ModelDescription): Sheet {
  const group = rowField(model);
  const demand = group.fields?.find(({ key }) => key === "demand");
  const records = (demand ? formsOf(demand) : []).map((form, index) => ({
    ...(exampleOf(group) as object),
    name: `Example ${index + 1}`,
    demand: demand && exampleOf(demand, form),
  }));
  const sheet = recordsSheet(model, records, true);
  if (demand?.type !== "list") return sheet;
  const across = [FORECAST.map((_, period) => periodName({}, period)), FORECAST];
  const place = sheet.rows[0]?.indexOf("demand") ?? 0;
  return { ...sheet, rows: sheet.rows.map((row, at) => [...row.toSpliced(place, 1), ...(across[at] ?? [])]) };
}

export function sweepSheet(scenario: Scenario, { path, total, points }: Sweep): Sheet {
  const reported = points.flatMap((point) => Object.keys(point.decisions).map((key) => Number(key.split(".")[1])));
  const all = decisionsOf(scenario.model, "items" in scenario ? scenario.items : undefined, 0, reported);
  const decisions = all.filter(({ key }) => points.some((point) => key in point.decisions));
  const graded = points.some(({ satisfaction }) => satisfaction !== null);
  const header = [
    path,
    "Status",
    capitalised(total),
    ...(graded ? ["Satisfaction"] : []),
    ...decisions.map(({ label }) => label),
    "Binding",
  ];
  const rows = points.map((point) => [
    point.value,
    point.status,
    point.total,
    ...(graded ? [point.satisfaction] : []),
    ...decisions.map(({ key }) => point.decisions[key] ?? null),
    point.binding.map(inWords).join(", "),
  ]);
  return { name: "Sweep", rows: [header, ...rows] };
}

const RESULT_TABLES = ["plan", "limits", "summary", "items"] as const;
export type ResultTable = (typeof RESULT_TABLES)[number] | "mrp";

/** What a workbook of everything holds. */
export const resultTables = (model: ModelName | undefined): ResultTable[] =>
  model === "periods" ? [...RESULT_TABLES, "mrp"] : [...RESULT_TABLES];

function mrpSheet(model: ModelDescription, scenario: Scenario, result: Planned): Sheet {
  const items = (result.model === "periods" ? result.items : []).map((plan, index) => ({
    name: rowName(result, index),
    inputs: inputsAt(model, scenario, index) as PeriodsItem,
    plan,
  }));
  return requirementsSheet(items, scenario);
}

export function resultSheet(table: ResultTable, model: ModelDescription, scenario: Scenario, result: Planned): Sheet {
  if (table === "items") return itemsSheet(model, scenario);
  if (table === "mrp") return mrpSheet(model, scenario, result);
  return { plan: planSheet, limits: limitsSheet, summary: summarySheet }[table](result, scenario);
}
