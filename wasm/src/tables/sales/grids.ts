// Sales in a grid: a column for each item, or a row for each item with the periods across.

import { quote } from "../../messages.ts";
import { readStamp } from "../cells/dates.ts";
import type { TimeUnit } from "../cells/time.ts";
import { readHeader } from "../cells/words.ts";
import type { Choices } from "../choices.ts";
import { isBlank } from "../files/sheet.ts";
import { named } from "../notes.ts";
import { asName } from "../table/names.ts";
import type { Table } from "../table/table.ts";
import { trim } from "../table/trim.ts";
import { readAcross, type Across, type PeriodHeader } from "./across.ts";
import { dateTexts, readTimes, type DateColumns } from "./date-columns.ts";
import { itemRows } from "./groups.ts";
import { amountAt, closedRows, type ItemRecords, type Records } from "./records.ts";
import { SALES_ROLES, type Roles } from "./roles.ts";

export function readColumns(
  table: Table,
  roles: Roles,
  columns: number[],
  dates: DateColumns,
  period?: TimeUnit,
): Records {
  trim(table, { numeric: columns, keys: dates.columns.slice(-1) });
  if (dates.columns.length > 0) {
    const given = dateTexts(table, dates);
    table.drop(
      table.rows.filter((_, at) => !given[at]),
      "a row with no date",
      "warning",
    );
  }
  table.settleNumbers(columns);
  const { times, ...axis } = readTimes(table, dates, dateTexts(table, dates), { period, rowEach: true });
  const closedAt = roles.best("closed");
  const closed = closedRows(table, closedAt);

  const headers = columns.map((column) => asName(table.headers[column] || table.title(column)));
  const repeated = [...new Set(headers.filter((header, at) => headers.indexOf(header) < at))];
  if (repeated.length)
    table.notes.add(
      "warning",
      "repeated-column",
      `These headers are repeated: ${named(repeated)}. Each column is kept as an item of its own.`,
    );
  const items = columns.map((column, at): ItemRecords => {
    const copy = repeated.length ? headers.slice(0, at + 1).filter((header) => header === headers[at]).length : 1;
    const sold = table.rows.map((row, index) => (closed[index] ? NaN : amountAt(table, row, column)));
    return { name: `${headers[at]}${copy > 1 ? ` (${copy})` : ""}`, labels: {}, times, sold };
  });
  const used = new Map<number, [string, string]>(columns.map((column) => [column, ["quantity", "An item's sales"]]));
  for (const column of dates.columns) used.set(column, ["date", SALES_ROLES.date]);
  if (closedAt !== undefined) used.set(closedAt, ["closed", SALES_ROLES.closed]);
  return {
    layout: "columns",
    unit: axis.unit ?? readHeader(headers[0] ?? "").span?.unit,
    dated: axis.dated,
    items,
    closed: new Set(times.filter((_, at) => closed[at])),
    uses: used,
  };
}

/** One record for each row. A pivot table leaves a blank where nothing was sold, so a blank may count as zero. */
export function recordsAcross(
  table: Table,
  { columns, times, ...axis }: Across,
  names: string[],
  blankIsZero = false,
): Records {
  const items = table.rows.map((row, at) => ({
    name: names[at] ?? "",
    labels: {},
    times,
    sold: columns.map((column) => (blankIsZero && isBlank(table.cell(row, column)) ? 0 : amountAt(table, row, column))),
  }));
  return { ...axis, layout: "across", items, closed: new Set(), uses: new Map() };
}

export interface RowColumns {
  item?: number;
  /** With it, a row holds one year of an item's months or weeks. */
  year?: number;
  periods: PeriodHeader[];
}

function inTheirYears(table: Table, records: Records, { year = 0, periods }: RowColumns): Records {
  const items = records.items.map((own, at) => {
    const row = table.rows[at] ?? 0;
    const times = periods.map(
      ({ text }) => readStamp(`${table.text(row, year)} ${text}`, "ymd", records.unit)?.index ?? NaN,
    );
    if (times.some(Number.isNaN))
      table.notes.add(
        "error",
        "not-a-date",
        `${table.place(row, year)}: ${quote(table.text(row, year))} is not a year.`,
      );
    return { ...own, times };
  });
  return { ...records, dated: true, items };
}

export function readRows(table: Table, columns: RowColumns, choices: Choices): Records {
  const { item, year, periods } = columns;
  const numeric = periods.map(({ column }) => column);
  trim(table, { numeric, keys: [item, year].filter((column) => column !== undefined) });
  const free = table.columns.filter((column) => column !== item && column !== year && !numeric.includes(column));
  const { names, kinds, marks } = itemRows(table, item, free);
  table.settleNumbers(numeric);
  if (year !== undefined) names.forEach((name, at) => (names[at] = name || (names[at - 1] ?? "Sales")));
  else table.rows.forEach((row, at) => (names[at] ||= `Row ${row + 1}`));
  const across = recordsAcross(table, readAcross(table, periods, choices.period), names, choices.missingAsZero);
  across.items.forEach((own, at) => {
    if (kinds[at] === "return") own.sold = own.sold.map((amount) => -Math.abs(amount));
  });
  const records = year === undefined ? across : inTheirYears(table, across, columns);

  const byName = new Map<string, ItemRecords>();
  const repeated = new Set<string>();
  for (const own of records.items) {
    const first = byName.get(own.name);
    if (first?.times.includes(own.times[0] ?? NaN)) repeated.add(own.name);
    byName.set(
      own.name,
      first ? { ...first, times: first.times.concat(own.times), sold: first.sold.concat(own.sold) } : own,
    );
  }
  if (repeated.size)
    table.notes.add(
      "warning",
      "repeated-item",
      `These items have several rows, which are added up: ${named([...repeated])}.`,
    );
  const used = new Map<number, [string, string]>(numeric.map((column) => [column, ["quantity", "A period's sales"]]));
  for (const column of marks) used.set(column, ["", "What kind of row it is"]);
  if (item !== undefined) used.set(item, ["item", SALES_ROLES.item]);
  if (year !== undefined) used.set(year, ["date", SALES_ROLES.date]);
  return { ...records, items: [...byName.values()], uses: used };
}
