// A log: each line has a quantity, and may have an item, a date and a price.

import { isBlank } from "../files/sheet.ts";
import type { TimeUnit } from "../cells/time.ts";
import { counted, named } from "../notes.ts";
import { asName } from "../table/names.ts";
import type { Table } from "../table/table.ts";
import { trim } from "../table/trim.ts";
import { mainWords, namingOf } from "../table/vocabulary.ts";
import { dateTexts, readTimes, type DateColumns } from "./date-columns.ts";
import { lineSizes, unitColumnIn } from "./line-units.ts";
import { markColumns, readMarks, signedSales } from "./marks.ts";
import { amountAt, closedRows, isClosed, type ItemRecords, type Records } from "./records.ts";
import { SALES_ROLES, type Roles } from "./roles.ts";

export interface LineColumns {
  item?: number;
  quantity: number;
  price?: number;
  dates: DateColumns;
  /** The items are headings, so a name on a line is someone else's. */
  grouped?: boolean;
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

/** A line with no code may still name its item in another column. It takes that item's code, or else that name. */
function fillFromNames(table: Table, codes: string[], column: number | undefined): void {
  if (column === undefined || !codes.includes("")) return;
  const names = table.rows.map((row) => asName(table.text(row, column)));
  const known = new Map<string, string>();
  names.forEach((name, at) => codes[at] && known.set(name, codes[at]));
  // A description may be a remark on the line, unless it comes again with its code.
  const isName = /^(item|goods)/.test(namingOf(table.headers[column] ?? "")?.kind ?? "");
  if (!isName && (known.has("") || known.size === codes.filter(Boolean).length)) return;
  const uncoded = new Set(names.filter((name, at) => name && !codes[at] && !known.has(name)));
  names.forEach((name, at) => (codes[at] ||= name && (known.get(name) ?? name)));
  if (uncoded.size > 0)
    table.notes.add(
      "warning",
      "no-code",
      `These items have no code, and go by ${table.title(column)}: ${named([...uncoded])}.`,
    );
}

/** A column of returns, unless the quantity is net of them already, or they are money as the sales beside them are. */
function returnsIn(table: Table, roles: Roles, quantity: number): number | undefined {
  const column = roles.best("returns");
  if (column === undefined || roles.rankOf(column) < 0) return column;
  const wordsAt = (at: number) => mainWords(table.headers[at] ?? "");
  const hasMoney = roles
    .all("quantity")
    .some((other) => other !== quantity && /^(gross|net),demand$/.test(String(wordsAt(other))));
  const isNet = wordsAt(quantity).includes("net");
  if (!isNet && !(hasMoney && wordsAt(column).length === 1)) return column;
  const why = isNet ? `${table.title(quantity)} is net of returns already` : "it seems to be money";
  table.notes.add("warning", "returns-unused", `${table.title(column)} is not taken off the sales, since ${why}.`, {
    option: `--column "${table.keyOf(column)}=returns"`,
  });
  return undefined;
}

/** Each row's item and date, once the rows that are no sale are dropped. */
function keysOf(table: Table, { item, quantity, dates }: LineColumns, describing: number[]) {
  const names = table.rows.map((row) => (item === undefined ? "Sales" : asName(table.text(row, item))));
  const texts = dateTexts(table, dates);
  const isDated = dates.columns.length > 0;
  const isHeading = table.rows.map(
    (row, at) => isDated && !(names[at] && texts[at]) && isBlank(table.cell(row, quantity)),
  );
  const isWorded = (column: number) =>
    /^(item|goods|description)/.test(namingOf(table.headers[column] ?? "")?.kind ?? "");
  fillFromNames(table, names, describing.find(isWorded));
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
  const [returns, closedAt] = [returnsIn(table, roles, quantity), roles.best("closed")];
  const numeric = [quantity, price, returns].filter((column) => column !== undefined);
  trim(table, { numeric, keys: [item, dates.columns.at(-1)].filter((column) => column !== undefined) });
  const describing = roles.all("item").filter((column) => column !== item && !columns.grouped);
  let { names, texts } = keysOf(table, columns, describing);
  const free = table.columns.filter((column) => ![item, closedAt, ...numeric, ...dates.columns].includes(column));
  const marked = readMarks(table, markColumns(table, free), table.rows);
  /** Keeps the lines whose value passes, and gives those values. */
  const keep = <Value>(values: Value[], passes: (value: Value) => boolean): Value[] => {
    if (values.every(passes)) return values;
    const kept = (_: unknown, at: number) => passes(values[at] as Value);
    [table.rows, names, texts] = [table.rows.filter(kept), names.filter(kept), texts.filter(kept)];
    return values.filter(passes);
  };
  const kinds = keep(marked.kinds, (kind) => kind !== "skip");
  table.settleNumbers(numeric);
  // A bare "Sales" is as often money.
  if (roles.rankOf(quantity) >= 2) table.doubtMoney(quantity, /\p{Sc}|[.,]\d\d$/u);
  const isOpen = (row: number) => closedAt === undefined || !isClosed(table, row, closedAt);
  const written = table.rows.map((row) => (isOpen(row) ? amountAt(table, row, quantity) : NaN));
  const amounts = keep(signedSales(table, written, kinds), (amount) => amount !== undefined);
  const unit = unitColumnIn(table, free);
  const sizeAt = lineSizes(table, names, quantity, unit);
  const axis = readTimes(table, dates, texts, { period, rowEach: false });
  const closed = closedRows(table, closedAt);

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
  table.rows.forEach((row, at) => {
    const own = recordsOf(names[at] ?? "", row);
    // Without dates, each of an item's lines is its next period.
    const time = dates.columns.length > 0 ? (axis.times[at] ?? NaN) : (own.times.at(-1) ?? 0) + 1;
    const add = (amount: number) => {
      own.times.push(time);
      own.sold.push(amount * sizeAt(at));
      if (price !== undefined) own.prices?.push(amountAt(table, row, price) / sizeAt(at));
    };
    const returned = returns === undefined ? 0 : amountAt(table, row, returns);
    add(amounts[at] ?? NaN);
    if (returned) add(-Math.abs(returned));
  });

  const used = new Map<number, [string, string]>(dates.columns.map((column) => [column, ["date", SALES_ROLES.date]]));
  for (const [role, column] of Object.entries({ item, quantity, returns, price, closed: closedAt }))
    if (column !== undefined) used.set(column, [role, SALES_ROLES[role as keyof typeof SALES_ROLES]]);
  for (const column of marked.columns) used.set(column, ["", "What kind of line it is"]);
  if (unit !== undefined) used.set(unit, ["", "The quantity's unit"]);
  return {
    layout: "lines",
    unit: axis.unit,
    dated: axis.dated,
    items: [...items.values()],
    closed: new Set(axis.times.filter((_, at) => closed[at])),
    uses: used,
  };
}
