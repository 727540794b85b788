// Sales in a grid: a column for each item, or a row for each item with the periods across.

import { dateTexts } from "../apply/times.ts";
import type { TimeUnit } from "../cells/time.ts";
import { groupedBy, present } from "../collections.ts";
import { named } from "../notes.ts";
import type { Choices } from "../schema/choices.ts";
import { dropPlaceholders, fillLeadingParts, useDates, type DateColumns } from "./date-columns.ts";
import { sniffDecimals } from "./decimals.ts";
import type { Draft } from "./draft.ts";
import { markColumns, sniffMarks } from "./marks.ts";
import { continueRows, fillDittos, mendRoundedCodes } from "./names.ts";
import { usePeriods, type PeriodHeader } from "./period-headers.ts";
import { trim } from "./trim.ts";

export function sniffColumns(table: Draft, columns: number[], dates: DateColumns, period?: TimeUnit): void {
  table.recipe.layout = "columns";
  for (const column of columns) table.use(column, "quantity");
  trim(table, { numeric: columns, keys: dates.columns.slice(-1) });
  fillLeadingParts(table, dates);
  const textAt = dateTexts(table, dates.columns);
  if (dates.columns.length > 0)
    table.drop(
      table.rows.filter((row) => !textAt(row)),
      "a row with no date",
      "warning",
    );
  dropPlaceholders(table, dates);
  sniffDecimals(table, columns);
  useDates(table, dates, true, period);
}

/** With periods across, a row with no item belongs to the one above. Gives the rows of the items that have several. */
export function groupRows(table: Draft, item: number | undefined): number[] {
  if (item === undefined) return [];
  fillDittos(table, item);
  mendRoundedCodes(table, item, table.having("alias"));
  const { filled, unnamed } = continueRows(table, item, () => true);
  if (filled.length)
    table.notes.warn("filled-down", `${table.rowsText(filled)} without an item, and given the one above.`);
  if (unnamed.length) table.notes.warn("no-name", `${table.rowsText(unnamed)} without an item, and kept apart.`);
  const nameAt = table.names(item);
  const groups = groupedBy(table.rows, nameAt);
  return table.rows.filter((row) => nameAt(row) && Number(groups.get(nameAt(row))?.length) > 1);
}

/** With a `year`, a row holds one year of an item's months or weeks. */
export function sniffAcross(
  table: Draft,
  periods: PeriodHeader[],
  [item, year]: (number | undefined)[],
  choices: Choices,
): void {
  Object.assign(table.recipe, { layout: "across", blankIsZero: choices.missingAsZero });
  const numeric = periods.map(({ column }) => column);
  table.use(item, "item");
  table.use(year, "date");
  trim(table, { numeric, keys: present([item, year]) });
  const shared = groupRows(table, item);
  usePeriods(table, periods, choices.period, year);
  // An item's only row stays, whatever its type or status.
  if (shared.length) sniffMarks(table, markColumns(table, table.having("")), shared);
  sniffDecimals(table, numeric);
  const nameAt = table.names(item);
  const groups = groupedBy(table.rows.filter(nameAt), (row) => `${nameAt(row)}\n${table.text(row, year ?? -1)}`);
  const repeated = new Set([...groups.values()].flatMap(([, second]) => (second === undefined ? [] : nameAt(second))));
  if (repeated.size)
    table.notes.warn("repeated-item", `These items have several rows, which are added up: ${named([...repeated])}.`);
}
