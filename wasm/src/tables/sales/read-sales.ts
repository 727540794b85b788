// A sales history in any layout.

import { isQuantity } from "../cells/quantity.ts";
import type { TimeUnit } from "../cells/time.ts";
import { headerWords } from "../cells/words.ts";
import type { Choices } from "../choices.ts";
import { Notes } from "../notes.ts";
import type { HeaderScore } from "../table/header.ts";
import { noteCaseTwins } from "../table/names.ts";
import { Table, type Source, type TableRead, type Uses } from "../table/table.ts";
import { mainWords, namingOf } from "../table/vocabulary.ts";
import { acrossIn, periodsAcross, type PeriodHeader } from "./across.ts";
import { noteAxis } from "./axis-notes.ts";
import { dateColumnsIn } from "./date-columns.ts";
import { readColumns, readRows } from "./grids.ts";
import { headingColumn } from "./groups.ts";
import { historyOf, type History } from "./history.ts";
import { readLines } from "./lines.ts";
import { markColumns } from "./marks.ts";
import { unfolded } from "./pivot.ts";
import type { Records } from "./records.ts";
import { guessRole, Roles, typicalStamp, unitOfDates } from "./roles.ts";

const MOST_TRIED = 8;

export interface SalesOptions extends Pick<Choices, "period" | "missingAsZero"> {
  /** Whether prices are wanted, for a fit against price. */
  prices?: boolean;
  /** A plan needs every period, so a log's periods with no line count as zero. */
  planning?: boolean;
}

/** The header has the most words, known words and periods. */
export const salesHeaderScore: HeaderScore = (texts) => {
  const periods = periodsAcross(texts).filter(({ stamp }) => stamp.unit).length;
  const worth = (text: string) => (!text ? 0 : isQuantity(text) ? 0.9 : guessRole(text) ? 2 : 1);
  // The corner over a grid's dates or items is often blank.
  const corner = !texts[0] && texts.slice(1).every((text) => text && (periods > 0 || !isQuantity(text))) ? 1 : 0;
  return texts.reduce((score, text) => score + worth(text), corner + (periods > 2 || texts.length < 5 ? periods : 0));
};

/** Beside periods across, a first "Month" may only say what those are, and a last "Year" hold their total. */
function datesRows(table: Table, column: number, [first]: PeriodHeader[]): boolean {
  const stamp = typicalStamp(table, column);
  if (!first || stamp?.dated) return true;
  const header = table.headers[column] ?? "";
  if (column > first.column) return unitOfDates(header) !== "year";
  const namesThem = first.stamp.dated || [undefined, unitOfDates(header)].includes(first.stamp.unit);
  return stamp !== undefined || !namesThem || /day|season/i.test(header);
}

function layoutOf(table: Table) {
  const roles = new Roles(table);
  const dates = dateColumnsIn(table, roles);
  const unknown = roles.all(undefined);
  const isText = (column: number) => table.sample(column, 1).length > 0 && !table.holdsNumbers(column);
  const periods = acrossIn(table);
  const named = roles.best("item");
  const down = dates.columns.filter((column) => datesRows(table, column, periods));
  const year = dates.unit === "year" && periods.every(({ stamp }) => stamp.unit && !stamp.dated) ? down[0] : undefined;
  // Over a column of dates, headers such as M8 and M10 are items.
  const codesOverDates = down.length > 0 && named === undefined && year === undefined;
  const quantity = roles.all("quantity").find((column) => !periods.some((period) => period.column === column));
  const texts = table.columns.filter((column) => (!roles.of(column) || !table.headers[column]) && isText(column));
  const marks = markColumns(table, texts);
  const text = texts.find((column) => !marks.includes(column)) ?? texts[0];
  // In a report with a heading for each item, a bare "Name" is the customer's.
  const isLoose =
    named === undefined || (roles.rankOf(named) >= 0 && namingOf(table.headers[named] ?? "")?.kind === "name");
  const date = quantity === undefined ? undefined : dates.columns.at(-1);
  const heading = date === undefined ? undefined : headingColumn(table, isLoose ? texts : [named], date);
  // Where each date comes once, "Photo ID" may be an item.
  const ids = unknown.filter(
    (column) =>
      mainWords(table.headers[column] ?? "").at(-1) === "id" &&
      (named !== undefined || splitsDates(table, column, dates.columns)),
  );
  const numbers = unknown.filter((column) => table.holdsNumbers(column) && !ids.includes(column));
  return { roles, dates, year, ids, periods: codesOverDates ? [] : periods, named, text, heading, quantity, numbers };
}

/** A column of text that the header does not explain names the items, if the dates come again for each of its values. */
function splitsDates(table: Table, column: number, dates: number[]): boolean {
  const rows = table.rows.slice(0, 50_000);
  const count = (columns: number[]) =>
    new Set(rows.map((row) => columns.map((one) => table.text(row, one).slice(0, 40)).join("\n"))).size;
  return dates.length > 0 && count([...dates, column]) >= 1.5 * count(dates) && count([column]) <= rows.length / 2;
}

/** A log whose headers are not known looks like a column for each item, except that its dates come again. */
function doubtColumns(table: Table, roles: Roles, dates: number[]): void {
  const free = table.columns.filter(
    (column) => roles.rankOf(column) >= 0 && !["date", "quantity"].includes(roles.of(column) ?? ""),
  );
  const splitting = free.slice(0, MOST_TRIED).filter((column) => splitsDates(table, column, dates));
  if (splitting.length === 0) return;
  const titles = splitting.map((column) => table.title(column)).join(" or ");
  const text = `Rows of one date are added up, and each column of numbers is read as an item's sales. If ${titles} names the item, say so.`;
  table.notes.add("warning", "column-guessed", text, { option: '--column "Header=item" --column "Header=quantity"' });
}

function readRecords(table: Table, options: SalesOptions): Records | undefined {
  const { roles, dates, periods, named, text, numbers, ...found } = layoutOf(table);
  const { notes } = table;
  const guessed = (column: number, role: string, as: string) => {
    const said = `No header names the ${role}, so ${table.title(column)} is taken for ${as}.`;
    notes.add("warning", "column-guessed", said, { option: `--column "Header=${role}"` });
    return column;
  };
  const othersCalled = (name: RegExp) =>
    roles
      .all("other")
      .filter((column) => name.test(headerWords(table.headers[column] ?? "").join()) && table.holdsNumbers(column));
  if (periods.length > 0) {
    const first = periods[0]?.column === 0 || found.year === 0 ? undefined : 0;
    return readRows(table, { item: named ?? text ?? first, year: found.year, periods }, options);
  }
  const unnamed = named === undefined && found.quantity !== undefined ? [text ?? [], found.ids].flat() : [];
  const splitting = unnamed.find((column) => splitsDates(table, column, dates.columns));
  const { heading } = found;
  const item =
    heading !== undefined && heading !== named
      ? guessed(heading, "item", "it, by its headings")
      : (named ?? (splitting === undefined ? undefined : guessed(splitting, "item", "it")));
  const price = roles.best("price");
  const isLog = item !== undefined || (price !== undefined && (found.quantity !== undefined || numbers.length === 1));
  if (!isLog) {
    const chosen = roles.all("quantity").filter((column) => roles.rankOf(column) < 0);
    const columns = chosen.length ? chosen : [...roles.all("quantity"), ...numbers].sort((a, b) => a - b);
    const lone = columns.length ? [] : othersCalled(/^(value|amount|total|orders?|revenue)$/);
    if (columns.length + lone.length > 0 && table.headers.some((header) => header && !isQuantity(header))) {
      doubtColumns(table, roles, dates.columns);
      return readColumns(table, roles, [...columns, ...lone], dates, options.period);
    }
    const said =
      "No sales were found. Under a header row, give a column for each item, a column for each period, or the columns item, date and quantity.";
    notes.add("error", "missing-column", said);
    return undefined;
  }
  const counts = numbers.filter((column) => mainWords(table.headers[column] ?? "").includes("quantity"));
  const amounts = othersCalled(/^(value|amount|orders|revenue)$/);
  const candidates = [counts, numbers].find(({ length }) => length > 0) ?? amounts;
  const [only] = candidates.length === 1 ? candidates : [];
  const quantity = found.quantity ?? (only === undefined ? undefined : guessed(only, "quantity", "the quantity sold"));
  if (quantity === undefined) {
    const said = `No header names the quantity sold. Say which column it is: ${table.columns.map((column) => table.title(column)).join(", ")}.`;
    notes.add("error", "missing-column", said, { option: '--column "Header=quantity"' });
    return undefined;
  }
  const rival = roles
    .all("quantity")
    .find((column) => column !== quantity && roles.rankOf(column) <= roles.rankOf(quantity) + 1);
  if (rival !== undefined && roles.rankOf(quantity) >= 0) {
    const repeated = table.headers[rival] === table.headers[quantity];
    const doubt = repeated
      ? `The header ${table.title(rival)} is repeated`
      : `${table.title(rival)} could be the quantity sold too`;
    notes.add(
      "warning",
      "repeated-column",
      `${doubt}. ${repeated ? "The first one" : table.title(quantity)} is read.`,
      { option: `--column "${table.keyOf(rival)}=quantity"` },
    );
  }
  return readLines(
    table,
    roles,
    { item, quantity, price: options.prices ? price : undefined, dates, grouped: heading !== undefined },
    options.period,
  );
}

export interface SalesRead {
  history?: History;
  /** The unit that the file itself counts in. */
  step?: TimeUnit;
  table: TableRead;
}

export function readSales(source: Source, options: SalesOptions = {}): SalesRead {
  const table = new Table(unfolded(source), salesHeaderScore);
  table.passOverTitles();
  const { notes } = source;
  const noRows = () => notes.add("error", "too-few", "The history has a header, but no rows under it.");
  if (table.rows.length === 0) noRows();
  const records = notes.failed ? undefined : readRecords(table, options);
  if (records && table.rows.length === 0) noRows();
  if (!records || notes.failed) return { table: table.describe(records?.uses ?? (new Map() as Uses)) };
  const isTimed = [...records.uses.values()].some(([role]) => role === "date");
  const zeros = records.layout === "lines" && isTimed && (options.planning || options.period !== undefined);
  const absent = options.missingAsZero ? "zero" : zeros ? "zero-once-sold" : "gap";
  const history = historyOf(records, { period: options.period, absent }, notes);
  if (history) noteAxis(history, notes);
  noteCaseTwins(
    records.items.map(({ name }) => name),
    notes,
  );
  return { history, step: records.unit, table: table.describe(records.uses) };
}

/** How much a sheet looks like sales: 2 for dates down the rows, 1 for periods across, and otherwise 0. */
export function salesLikeness(source: Omit<Source, "file" | "notes">): number {
  const sheet = { ...source.sheet, rows: source.sheet.rows.slice(0, 20_000) };
  const table = new Table(unfolded({ ...source, file: "", sheet, notes: new Notes() }), salesHeaderScore);
  const { roles, dates, periods, named, quantity, numbers } = layoutOf(table);
  if (periods.length > 0) return 1;
  const hasDates = dates.columns.some((column) => roles.rankOf(column) !== 1) || roles.best("closed") !== undefined;
  if (!hasDates || (quantity === undefined && numbers.length === 0)) return 0;
  // A list names each item once, though it may have a date and a quantity too.
  return named === undefined || new Set(table.rows.map((row) => table.text(row, named))).size < table.rows.length * 0.9
    ? 2
    : 0;
}
