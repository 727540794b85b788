// A log: each line has a quantity, and may have an item, a date and a price.

import { isBlank } from "../files/sheet.ts";
import type { TimeUnit } from "../cells/time.ts";
import { counted } from "../notes.ts";
import { asName } from "../table/names.ts";
import type { Table } from "../table/table.ts";
import { trim } from "../table/trim.ts";
import { dateTexts, readTimes, type DateColumns } from "./date-columns.ts";
import { amountAt, closedRows, type ItemRecords, type Records } from "./records.ts";
import { SALES_ROLES, type Roles } from "./roles.ts";

const RETURN = /^(sales? )?(returns?|returned|refunds?|refunded|credit( note| memo)?)$/i;

export interface LineColumns {
  item?: number;
  quantity: number;
  price?: number;
  dates: DateColumns;
}

/**
 * Gives a blank the text above it, if the file names each group once. In a file that names every line, a blank is an
 * omission, and the line above says nothing about it.
 */
function fillDown(table: Table, texts: string[], noun: "item" | "date"): void {
  if (!texts.includes("")) return;
  const filled = texts.filter(Boolean);
  const blanks = texts.length - filled.length;
  const runsOn = texts.filter((text, at) => text && text === texts[at - 1]).length;
  const groups = texts.filter((text, at) => text && texts[at + 1] === "").length;
  // Items that never come again are grouped, even if most groups are one line. That says nothing about dates.
  const isGrouped = groups >= filled.length / 2 || (noun === "item" && new Set(filled).size === filled.length);
  if (filled.length === 0 || runsOn > blanks / 4 || !isGrouped) return;
  texts.forEach((text, at) => (texts[at] = text || (texts[at - 1] ?? "")));
  table.notes.add(
    "info",
    "filled-down",
    `The ${noun} is filled down into ${counted(blanks, "row")} where it is blank.`,
  );
}

/** Each row's item and date, once the rows that are no sale are dropped. */
function keysOf(table: Table, { item, quantity, dates }: LineColumns): { names: string[]; texts: string[] } {
  const names = table.rows.map((row) => (item === undefined ? "Sales" : asName(table.text(row, item))));
  const texts = dateTexts(table, dates);
  const isDated = dates.columns.length > 0;
  const isHeading = table.rows.map(
    (row, at) => isDated && !(names[at] && texts[at]) && isBlank(table.cell(row, quantity)),
  );
  fillDown(table, names, "item");
  if (isDated) fillDown(table, texts, "date");
  const reasons = table.rows.map((_, at) =>
    isHeading[at]
      ? "a heading"
      : !names[at]
        ? "a line with no item"
        : isDated && !texts[at]
          ? "a line with no date"
          : "",
  );
  const all = table.rows;
  if (!reasons.some(Boolean)) return { names, texts };
  for (const reason of new Set(reasons.filter(Boolean)))
    table.drop(
      all.filter((_, at) => reasons[at] === reason),
      reason,
      reason === "a heading" ? "info" : "warning",
    );
  const kept = (_: string, at: number) => !reasons[at];
  return { names: names.filter(kept), texts: texts.filter(kept) };
}

export function readLines(table: Table, roles: Roles, columns: LineColumns, period: TimeUnit | undefined): Records {
  const { item, quantity, price, dates } = columns;
  const [returns, kind, closedAt] = [roles.best("returns"), roles.best("kind"), roles.best("closed")];
  const numeric = [quantity, price, returns].filter((column) => column !== undefined);
  trim(table, { numeric, keys: [item, dates.columns.at(-1)].filter((column) => column !== undefined) });
  const { names, texts } = keysOf(table, columns);
  table.settleNumbers(numeric);
  const axis = readTimes(table, dates, texts, { period, rowEach: false });
  const closed = closedRows(table, closedAt);
  const describing = roles.all("item").filter((column) => column !== item);

  const items = new Map<string, ItemRecords>();
  const recordsOf = (name: string, row: number) => {
    let own = items.get(name);
    if (own) return own;
    const labels = Object.fromEntries(
      describing.map((column) => [table.headers[column] ?? "", table.text(row, column)]),
    );
    items.set(name, (own = { name, labels, times: [], sold: [], prices: price === undefined ? undefined : [] }));
    return own;
  };
  let marksReturns = false;
  table.rows.forEach((row, at) => {
    const own = recordsOf(names[at] ?? "", row);
    // Without dates, each of an item's lines is its next period.
    const time = dates.columns.length > 0 ? (axis.times[at] ?? NaN) : (own.times.at(-1) ?? 0) + 1;
    const add = (amount: number) => {
      own.times.push(time);
      own.sold.push(amount);
      if (price !== undefined) own.prices?.push(amountAt(table, row, price));
    };
    const amount = closed[at] ? NaN : amountAt(table, row, quantity);
    const isReturn = kind !== undefined && RETURN.test(table.text(row, kind));
    const returned = returns === undefined ? 0 : amountAt(table, row, returns);
    marksReturns ||= isReturn;
    add(isReturn ? -Math.abs(amount) : amount);
    if (returned) add(-Math.abs(returned));
  });

  const used = new Map<number, [string, string]>(dates.columns.map((column) => [column, ["date", SALES_ROLES.date]]));
  for (const [role, column] of Object.entries({ item, quantity, returns, price, closed: closedAt }))
    if (column !== undefined) used.set(column, [role, SALES_ROLES[role as keyof typeof SALES_ROLES]]);
  if (marksReturns && kind !== undefined) used.set(kind, ["", "Marks the returns"]);
  return {
    layout: "lines",
    unit: axis.unit,
    dated: axis.dated,
    items: [...items.values()],
    closed: new Set(axis.times.filter((_, at) => closed[at])),
    uses: used,
  };
}
