// Scenarios and results as sheets.

import { exampleOf, formsOf } from "../fields.ts";
import {
  capitalised,
  decisionsOf,
  inWords,
  limitsOf,
  OUTPUTS,
  rowName,
  rowsOf,
  satisfactionOf,
  totalOf,
} from "../outputs.ts";
import { isObject, valueAt } from "../paths.ts";
import type { ModelDescription, Planned, Scenario, Sweep } from "../types/index.ts";
import { columnsOf, rowField } from "./columns.ts";
import { writeDelimited } from "./delimited.ts";
import { listText } from "./lists.ts";
import type { Cell, Sheet } from "./sheet.ts";
import { writeWorkbook } from "./workbook.ts";

export type Format = "csv" | "tsv" | "xlsx";

export function planSheet(result: Planned): Sheet {
  const { columns } = OUTPUTS[result.model];
  const rows = rowsOf(result).map((row, index) => [
    rowName(result, index),
    ...columns.map(({ key }) => valueAt(row, key) as Cell),
  ]);
  return { name: "Plan", rows: [["Name", ...columns.map(({ label }) => label)], ...rows] };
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

export function summarySheet(result: Planned): Sheet {
  const rows: [string, Cell | undefined][] = [
    ["Status", result.status],
    [capitalised(OUTPUTS[result.model].total), totalOf(result)],
    ...Object.entries(result.breakdown).map(([part, value]): [string, Cell] => [`  ${inWords(part)}`, value]),
    ["Satisfaction", satisfactionOf(result)],
    [`Bound on ${result.proof?.of}`, result.proof?.bound],
    ["Gap", result.proof?.gap],
  ];
  return {
    name: "Summary",
    rows: [["Figure", "Value"], ...rows.filter((row): row is [string, Cell] => row[1] !== undefined)],
  };
}

function recordsSheet(model: ModelDescription, records: unknown[], everyColumn: boolean): Sheet {
  const filled = (value: unknown) => value !== undefined && !isObject(value);
  const columns = columnsOf(rowField(model)).filter(
    ({ path }) => everyColumn || records.some((record) => filled(valueAt(record, path))),
  );
  const rows = records.map((record) =>
    columns.map(({ path, field }) => {
      const value = valueAt(record, path);
      return Array.isArray(value) ? listText(value, field) : filled(value) ? (value as Cell) : null;
    }),
  );
  return { name: "Items", rows: [columns.map(({ path }) => path), ...rows] };
}

/** In the form that `readItems` takes back. */
export const itemsSheet = (model: ModelDescription, scenario: Scenario): Sheet =>
  recordsSheet(model, "items" in scenario ? scenario.items : [scenario], false);

/** Every column, with a made-up row for each form of demand. */
export function templateSheet(model: ModelDescription): Sheet {
  const group = rowField(model);
  const demand = group.fields?.find(({ key }) => key === "demand");
  const records = (demand ? formsOf(demand) : []).map((form, index) => ({
    ...(exampleOf(group) as object),
    name: `Example ${index + 1}`,
    demand: demand && exampleOf(demand, form),
  }));
  return recordsSheet(model, records, true);
}

export function sweepSheet(scenario: Scenario, { path, total, points }: Sweep): Sheet {
  const all = decisionsOf(scenario.model, "items" in scenario ? scenario.items : undefined, 100);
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

export const RESULT_TABLES = ["plan", "limits", "summary", "items"] as const;
export type ResultTable = (typeof RESULT_TABLES)[number];

export function resultSheet(table: ResultTable, model: ModelDescription, scenario: Scenario, result: Planned): Sheet {
  return table === "items"
    ? itemsSheet(model, scenario)
    : { plan: planSheet, limits: limitsSheet, summary: summarySheet }[table](result);
}

/** A text file holds only the first sheet. */
export async function writeSheets(sheets: Sheet[], format: Format): Promise<Uint8Array<ArrayBuffer>> {
  if (format === "xlsx") return writeWorkbook(sheets);
  return new TextEncoder().encode(writeDelimited(sheets[0]?.rows ?? [], format === "tsv" ? "\t" : ","));
}
