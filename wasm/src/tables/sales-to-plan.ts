// The sales that a plan is made from: a list's own columns of periods, or a second file.

import { capitalised } from "../outputs.ts";
import type { Columns } from "../types/index.ts";
import { isLonger, type TimeUnit } from "./cells/time.ts";
import type { Choices } from "./choices.ts";
import type { TableFile } from "./files/open.ts";
import type { ItemsReader } from "./items/read-items.ts";
import { Notes } from "./notes.ts";
import { sourceOf } from "./reading.ts";
import { readAcross } from "./sales/across.ts";
import { noteAxis } from "./sales/axis-notes.ts";
import { timeText } from "./sales/calendar.ts";
import { recordsAcross } from "./sales/grids.ts";
import { historyOf, type History } from "./sales/history.ts";
import { readSales, type SalesRead } from "./sales/read-sales.ts";
import { salesScore } from "./survey.ts";

const PERIODS: TimeUnit[] = ["day", "week", "month"];

export function askPeriod(
  { unit, dated, layout }: History,
  step: TimeUnit | undefined,
  choices: Choices,
  notes: Notes,
): void {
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

export function ownHistory({ table, layout, columns }: ItemsReader, choices: Choices): History | undefined {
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
export function salesToPlan(file: TableFile, choices: Choices) {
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
export function periodNamesOf(history: History, list?: ItemsReader): string[] {
  const { first, last, dated, series } = history;
  const headers = new Map(list?.layout.periods.map(({ text }, at) => [series[0]?.times[at], text]));
  const nameOf = (time: number) => (!dated && headers.get(time)) || capitalised(timeText(time, history));
  return Array.from({ length: last - first + 1 }, (_, at) => nameOf(first + at));
}

/** With no list, the items are those that were sold. */
export function itemsSold({ series }: History): Columns {
  const labels = Object.keys(series[0]?.labels ?? {}).map(
    (name) => [`labels.${name}`, series.map((own) => own.labels[name] || null)] as const,
  );
  return { name: series.map(({ name }) => name), ...Object.fromEntries(labels) };
}
