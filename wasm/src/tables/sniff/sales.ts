// Which layout a sales history has, and which columns name its items and count its sales.

import { isPeriodLabel } from "../apply/reshape.ts";
import { isQuantity } from "../cells/quantity.ts";
import { headerWords, mainWords, plainly } from "../cells/words.ts";
import { indexesTo } from "../collections.ts";
import { cellAt, type Grid } from "../files/grid.ts";
import { isBlank, textOf } from "../files/sheet.ts";
import type { Choices } from "../schema/choices.ts";
import type { Recipe } from "../schema/recipe.ts";
import { CHANNELS } from "../schema/vocabulary.ts";
import { dateColumnsIn, typicalStamp, unitOfDates } from "./date-columns.ts";
import { Draft, type Subject } from "./draft.ts";
import { sniffAcross, sniffColumns } from "./grids.ts";
import type { HeaderScore } from "./header.ts";
import { sniffLog } from "./log.ts";
import { meaningOf } from "./marks.ts";
import { namingOf } from "./matcher.ts";
import { acrossIn, periodsAcross, type PeriodHeader } from "./period-headers.ts";
import { SalesColumns, salesRoleOf } from "./sales-columns.ts";

const MOST_TRIED = 8;

/** The header has the most words, known words and periods. */
export const salesHeaderScore: HeaderScore = (texts) => {
  const periods = periodsAcross(texts).filter(({ stamp }) => stamp.unit).length;
  const worth = (text: string) =>
    !text ? 0 : isQuantity(text) ? 0.9 : /\p{L}/u.test(text) && salesRoleOf(text) !== undefined ? 2 : 1;
  // The corner over a grid's dates or items is often blank.
  const corner = !texts[0] && texts.slice(1).every((text) => text && (periods > 0 || !isQuantity(text))) ? 1 : 0;
  return texts.reduce((score, text) => score + worth(text), corner + (periods > 2 || texts.length < 5 ? periods : 0));
};

/** A compact pivot table has both items and dates under "Row Labels". Years over their months are no items. */
function pivotIn(grid: Grid): Recipe["reshape"] {
  const labelAt = (row: number) => textOf(cellAt(grid, row, 0));
  const start = indexesTo(20).find((row) => /^row labels$/i.test(labelAt(row)));
  if (start === undefined || /^(19|20)\d\d$/.test(labelAt(start + 1))) return undefined;
  const labels = new Set(
    indexesTo(grid.height)
      .slice(start + 1)
      .map(labelAt),
  );
  const kinds = new Set([...labels].filter((label) => !/^(grand total)?$/i.test(label)).map(isPeriodLabel));
  return kinds.size > 1 ? { form: "pivot", start } : undefined;
}

export const salesDraft = (subject: Subject): Draft =>
  new Draft(subject, "sales", salesHeaderScore, pivotIn(subject.grid));

/** Beside periods across, a first "Month" may only say what those are, and a last "Year" hold their total. */
function datesRows(table: Draft, column: number, [first]: PeriodHeader[]): boolean {
  const stamp = typicalStamp(table, column);
  if (!first || stamp?.dated) return true;
  const header = table.headers[column] ?? "";
  if (column > first.column) return unitOfDates(header) !== "year";
  const namesThem = first.stamp.dated || [undefined, unitOfDates(header)].includes(first.stamp.unit);
  return stamp !== undefined || !namesThem || /day|season/i.test(header);
}

/** A column of text that the header does not explain names the items, if the dates come again for each of its values. */
function splitsDates(table: Draft, column: number, dates: number[]): boolean {
  const rows = table.rows.slice(0, 50_000);
  const count = (columns: number[]) =>
    new Set(rows.map((row) => columns.map((one) => table.text(row, one).slice(0, 40)).join("\n"))).size;
  return dates.length > 0 && count([...dates, column]) >= 1.5 * count(dates) && count([column]) <= rows.length / 2;
}

/** A column that is filled only on rows of its own, over lines that leave it blank. */
function headingColumn(table: Draft, candidates: number[], date: number): number | undefined {
  const rows = table.rows.slice(0, 2000);
  const isLine = (row: number) => !isBlank(table.cell(row, date));
  const first = rows.findIndex(isLine);
  return candidates.find((column) => {
    const isFilled = (row: number) => !isBlank(table.cell(row, column));
    return first > 0 && rows.slice(0, first).some(isFilled) && !rows.some((row) => isLine(row) && isFilled(row));
  });
}

export function salesLayoutOf(table: Draft) {
  const roles = new SalesColumns(table);
  const dates = dateColumnsIn(table, roles.all("date"));
  const [unknown, across, named] = [roles.all(undefined), acrossIn(table), roles.best("item")];
  const down = dates.columns.filter((column) => datesRows(table, column, across));
  const year = dates.unit === "year" && across.every(({ stamp }) => stamp.unit && !stamp.dated) ? down[0] : undefined;
  // Over a column of dates, headers such as M8 and M10 are items.
  const periods = down.length > 0 && named === undefined && year === undefined ? [] : across;
  const quantity = roles.all("quantity").find((column) => !across.some((period) => period.column === column));
  const isOpen = (column: number) => (roles.of(column) ?? "mark") === "mark" || !table.headers[column];
  const texts = table.columns.filter(
    (column) => isOpen(column) && table.isFilled(column) && !table.holdsNumbers(column),
  );
  const text = texts.find((column) => !table.sample(column).every((cell) => meaningOf(textOf(cell))));
  // In a report with a heading for each item, a bare "Name" is the customer's.
  const isLoose =
    named === undefined || (roles.rankOf(named) >= 0 && namingOf(table.headers[named] ?? "")?.kind === "name");
  const date = quantity === undefined ? undefined : dates.columns.at(-1);
  const heading = date === undefined ? undefined : headingColumn(table, isLoose ? texts : [named], date);
  // Where each date comes once, "Photo ID" may be an item.
  const isId = (column: number) => mainWords(table.headers[column] ?? "").at(-1) === "id";
  const ids = unknown.filter(
    (column) => isId(column) && (named !== undefined || splitsDates(table, column, dates.columns)),
  );
  const numbers = unknown.filter((column) => table.holdsNumbers(column) && !ids.includes(column));
  return { roles, dates, year, ids, periods, named, text, heading, quantity, numbers };
}

type Layout = ReturnType<typeof salesLayoutOf>;

function guessed(table: Draft, column: number, role: string, as: string): number {
  table.doubtColumn(
    column,
    [
      [role, `The ${role}`],
      ["", "Not used"],
    ],
    {
      code: "column-guessed",
      text: `No header names the ${role}, so ${table.title(column)} is taken for ${as}.`,
      option: `--column "Header=${role}"`,
    },
  );
  return column;
}

/** Columns that are mostly money, but are the sales where nothing else is. */
const lastResorts = (table: Draft, { roles }: Layout, name: RegExp) =>
  roles
    .all("")
    .filter(
      (column) =>
        roles.rankOf(column) >= 0 &&
        name.test(headerWords(table.headers[column] ?? "").join()) &&
        table.holdsNumbers(column),
    );

/** A log whose headers are not known looks like a column for each item, except that its dates come again. */
function asColumns(table: Draft, layout: Layout, { period }: Choices): void {
  const { roles, dates, numbers } = layout;
  const chosen = roles.all("quantity").filter((column) => roles.rankOf(column) < 0);
  let columns = chosen.length ? chosen : [...roles.all("quantity"), ...numbers].sort((a, b) => a - b);
  if (columns.length === 0) columns = lastResorts(table, layout, /^(value|amount|total|orders?|revenue)$/);
  const none =
    "No sales were found. Under a header row, give a column for each item, a column for each period, or the columns item, date and quantity.";
  if (columns.length === 0 || !table.headers.some((header) => header && !isQuantity(header)))
    return table.notes.refuse("missing-column", none);
  const free = table.columns.filter(
    (column) => roles.rankOf(column) >= 0 && !["date", "quantity"].includes(roles.of(column) ?? ""),
  );
  const titles = free
    .slice(0, MOST_TRIED)
    .flatMap((column) => (splitsDates(table, column, dates.columns) ? table.title(column) : []));
  const text = `Rows of one date are added up, and each column of numbers is read as an item's sales. If ${titles.join(" or ")} names the item, say so.`;
  if (titles.length) table.notes.warn("column-guessed", text, '--column "Header=item" --column "Header=quantity"');
  table.use(roles.best("closed"), "closed");
  sniffColumns(table, columns, dates, period);
}

/** The columns of a log that count its sales. Those of several channels, such as a shop and its web shop, add up. */
function quantitiesIn(table: Draft, layout: Layout): number[] {
  const { roles, numbers } = layout;
  const chosen = roles.all("quantity").filter((column) => roles.rankOf(column) < 0);
  if (chosen.length) return chosen;
  const isCount = (column: number) =>
    mainWords(table.headers[column] ?? "").some((word) => /^(quantity|unit|demand)$/.test(word));
  const counts = numbers.filter(isCount);
  const isChannel = (column: number) =>
    roles.rankOf(column) >= 0 && CHANNELS.test(plainly(table.headers[column] ?? ""));
  const channels = table.columns.filter((column) => isCount(column) && isChannel(column) && table.holdsNumbers(column));
  if (layout.quantity === undefined && channels.length > 1)
    return channels.map((column) => guessed(table, column, "quantity", "a part of the sales"));
  const amounts = lastResorts(table, layout, /^(value|amount|orders|revenue)$/);
  const candidates = counts.length
    ? counts
    : [numbers.length ? numbers : amounts].filter(({ length }) => length === 1).flat();
  const quantity =
    layout.quantity ??
    (candidates[0] === undefined ? undefined : guessed(table, candidates[0], "quantity", "the quantity sold"));
  if (quantity === undefined) return [];
  const isClose = (column: number) => roles.rankOf(column) <= roles.rankOf(quantity) + 1;
  const rival = (layout.quantity === undefined ? counts : roles.all("quantity").filter(isClose)).find(
    (column) => column !== quantity,
  );
  if (rival === undefined) return [quantity];
  const repeated = table.headers[rival] === table.headers[quantity];
  table.doubtColumn(
    rival,
    [
      ["", "Not used"],
      ["quantity", `The quantity sold, in place of ${table.title(quantity)}`],
    ],
    {
      code: "repeated-column",
      text: repeated
        ? `The header ${table.title(rival)} is repeated. The first one is read.`
        : `${table.title(rival)} could be the quantity sold too. ${table.title(quantity)} is read.`,
      option: `--column "${table.keyOf(rival)}=quantity"`,
    },
  );
  return [quantity];
}

/** With `prices`, a log's prices are wanted too, for a fit against price. */
export function sniffSales(subject: Subject, choices: Choices, prices = false): Draft {
  const table = salesDraft(subject);
  const { notes } = table;
  const pivot =
    '"Row Labels" is read as two columns, the item and the date. Its subtotals and its total are passed over.';
  if (table.recipe.reshape) notes.add("info", "row-skipped", pivot);
  table.passOverTitles();
  if (table.rows.length > 0) sniffLayout(table, choices, prices);
  if (table.rows.length === 0) notes.refuse("too-few", "The history has a header, but no rows under it.");
  return table;
}

function sniffLayout(table: Draft, choices: Choices, prices: boolean): void {
  const layout = salesLayoutOf(table);
  const { roles, dates, periods, named, text, heading, year } = layout;
  if (periods.length > 0) {
    for (const column of roles.all("item")) table.use(column, "alias");
    return sniffAcross(
      table,
      periods,
      [named ?? text ?? (periods[0]?.column === 0 || year === 0 ? undefined : 0), year],
      choices,
    );
  }
  const unnamed = named === undefined && layout.quantity !== undefined ? [text ?? [], layout.ids].flat() : [];
  const splitting = unnamed.find((column) => splitsDates(table, column, dates.columns));
  const item =
    heading !== undefined && heading !== named
      ? guessed(table, heading, "item", "it, by its headings")
      : (named ?? (splitting === undefined ? undefined : guessed(table, splitting, "item", "it")));
  const price = roles.best("price");
  const hasQuantity = layout.quantity !== undefined || layout.numbers.length === 1;
  const isOneItem = hasQuantity && (price ?? roles.best("out-of-stock") ?? roles.best("in-stock")) !== undefined;
  if (item === undefined && !isOneItem) return asColumns(table, layout, choices);
  const quantities = quantitiesIn(table, layout);
  const none = `No header names the quantity sold. Say which column it is: ${table.columns.map((column) => table.title(column)).join(", ")}.`;
  if (quantities.length === 0) return table.notes.refuse("missing-column", none, '--column "Header=quantity"');
  sniffLog(
    table,
    roles,
    { item, quantities, price: prices ? price : undefined, dates, grouped: heading !== undefined },
    choices.period,
  );
}
