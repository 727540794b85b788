// A row for each period, as textbooks set out demand that is known: the period, its demand and its costs.

import { cellAt } from "../../columns.ts";
import { quote } from "../../messages.ts";
import type { Columns } from "../../types/index.ts";
import type { TimeUnit } from "../cells/time.ts";
import { counted } from "../notes.ts";
import { timeText } from "../sales/calendar.ts";
import { dateTexts, readTimes, type DateColumns } from "../sales/date-columns.ts";
import type { Table } from "../table/table.ts";
import { asName } from "../table/names.ts";
import type { Input } from "./inputs.ts";

export interface PeriodsDown {
  unit?: TimeUnit;
  names?: string[];
  /** For each item, its places among the table's rows, in order of time. */
  items: number[][];
}

/** An item may be named on its first row only. Each must have every period once, since each row holds costs too. */
export function readPeriodsDown(table: Table, dates: DateColumns, nameColumn?: number): PeriodsDown {
  const byName = new Map<string, number[]>();
  let name = "";
  table.rows.forEach((row, at) => {
    name = (nameColumn !== undefined && asName(table.text(row, nameColumn))) || name;
    if (!byName.get(name)?.push(at)) byName.set(name, [at]);
  });
  const items = [...byName.values()];
  if (dates.columns.length === 0) {
    const text = "No column names the periods, so each row of an item is taken as its next period.";
    table.notes.add("warning", "not-dates", text);
    return { items };
  }
  const texts = dateTexts(table, dates);
  const axis = readTimes(table, dates, texts, { rowEach: items.length === 1 });
  const timeOf = (at = 0) => axis.times[at] ?? NaN;
  const first = axis.times.reduce((least, time) => Math.min(least, time));
  for (const [own, places] of table.notes.failed ? [] : byName) {
    const wrong = places.sort((a, b) => timeOf(a) - timeOf(b)).findIndex((at, period) => timeOf(at) !== first + period);
    if (wrong < 0) continue;
    const time = Math.min(timeOf(places[wrong]), first + wrong);
    const fault = time < first + wrong ? "two rows" : "no row";
    const text = `${own ? quote(own) : "The table"} has ${fault} for ${timeText(time, axis)}. Give each period one row.`;
    table.notes.add("error", "missing-dates", text);
  }
  const longest = items.reduce((most, places) => (places.length > most.length ? places : most));
  const read = `Each row is one period: ${counted(items.length, "item")} over ${counted(longest.length, axis.unit ?? "period")}.`;
  table.notes.add("info", "periods-down", read);
  return { unit: axis.unit, names: longest.map((at) => texts[at] ?? ""), items };
}

/** Turns columns by row into columns by item. What may differ by period and does becomes a list; the rest is the first given. */
export function foldPeriods(table: Table, columns: Columns, { items }: PeriodsDown, inputs: Input[]): void {
  for (const [path, column] of Object.entries(columns)) {
    const input = inputs.find((one) => one.path === path);
    columns[path] = items.map((places) => {
      const cells = places.map((at) => cellAt(column, at));
      if (input?.field.type === "list") return cells.map((cell) => cell ?? 0);
      const given = cells.filter((cell) => cell !== undefined);
      if (!input?.byPeriod || new Set(given).size < 2) return given[0] ?? null;
      const blank = places[cells.indexOf(undefined)];
      if (blank !== undefined) {
        const text = `Row ${(table.rows[blank] ?? 0) + 1} has no ${input.field.label.toLowerCase()}, which differs by period.`;
        table.notes.add("error", "missing", text);
      }
      return cells;
    });
  }
}
