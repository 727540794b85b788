// A log: each line has a quantity, and may have an item, a date and a price.

import { dayTexts } from "../apply/times.ts";
import { readNumber } from "../cells/numbers.ts";
import type { TimeUnit } from "../cells/time.ts";
import { mainWords, plainly } from "../cells/words.ts";
import { groupedBy, present } from "../collections.ts";
import { isBlank } from "../files/sheet.ts";
import { OF_DEMAND } from "../schema/vocabulary.ts";
import { dropPlaceholders, fillLeadingParts, useDates, type DateColumns } from "./date-columns.ts";
import { sniffDecimals } from "./decimals.ts";
import type { Draft } from "./draft.ts";
import { sniffSizes } from "./line-units.ts";
import { markColumns, sniffMarks, sniffSigns } from "./marks.ts";
import { fillDittos, fillDown, mendRoundedCodes, nameUncoded } from "./names.ts";
import type { SalesColumns } from "./sales-columns.ts";
import { trim } from "./trim.ts";

export interface LogColumns {
  item?: number;
  /** Several add up. */
  quantities: number[];
  price?: number;
  dates: DateColumns;
  /** The items are headings, so a name on a line is someone else's. */
  grouped: boolean;
}

/** A column of returns, unless the quantity is net of them already, or they are money as the sales beside them are. */
function returnsIn(table: Draft, roles: SalesColumns, quantity: number): number | undefined {
  const column = roles.best("returns");
  if (column === undefined || roles.rankOf(column) < 0) return column;
  const wordsAt = (at: number) => mainWords(table.headers[at] ?? "");
  const hasMoney = roles
    .all("quantity")
    .some((other) => other !== quantity && /^(gross|net),demand$/.test(String(wordsAt(other))));
  const isNet = wordsAt(quantity).includes("net");
  if (!isNet && !(hasMoney && wordsAt(column).length === 1)) return column;
  const why = isNet ? `${table.title(quantity)} is net of returns already` : "it seems to be money";
  table.doubtColumn(
    column,
    [
      ["", "Not used"],
      ["returns", "Units returned: take them off the sales"],
    ],
    {
      code: "returns-unused",
      text: `${table.title(column)} is not taken off the sales, since ${why}.`,
      option: `--column "${table.keyOf(column)}=returns"`,
    },
  );
  return undefined;
}

/** Gives each line its item and its date, and takes out the rows that then lack one. */
export function settleKeys(table: Draft, item: number | undefined, quantity: number, date?: number): void {
  const lacks = (column?: number) => (column === undefined ? () => false : table.each(column, isBlank));
  const [noQuantity, hadNoItem, hadNoDate] = [lacks(quantity), lacks(item), lacks(date)];
  const others = table.having("alias");
  for (const column of [item, date]) fillDittos(table, column);
  if (item !== undefined) {
    mendRoundedCodes(table, item, others);
    nameUncoded(table, item, others);
    fillDown(table, item, table.names(item), "item");
  }
  if (date !== undefined) fillDown(table, date, dayTexts(table, date), "date");
  const [noItem, noDate] = [lacks(item), lacks(date)];
  const isHeading = (row: number) => date !== undefined && noQuantity(row) && (hadNoItem(row) || hadNoDate(row));
  const reasonOf = (row: number) =>
    isHeading(row) ? "a heading" : noItem(row) ? "a line with no item" : noDate(row) ? "a line with no date" : "";
  for (const [reason, rows] of groupedBy(table.rows.filter(reasonOf), reasonOf))
    table.drop(rows, reason, reason === "a heading" ? "info" : "warning");
}

/** Time out of stock is counted in days, unless it is a percentage, a share, or a 1 for the whole period. */
function sniffStockOuts(table: Draft): void {
  for (const column of table.having("out-of-stock", "in-stock")) {
    const most = [...table.distinct(column).keys()].reduce(
      (largest: number, cell) => Math.max(largest, Number(readNumber(cell)) || 0),
      0,
    );
    const words = plainly(table.headers[column] ?? "");
    if (/\bdays?\b/.test(words)) continue;
    table.amend(column, {
      share: most <= 1 ? "fraction" : /%|percent|availability/.test(words) ? "percent" : undefined,
    });
  }
}

function doubtUnknown(table: Draft, roles: SalesColumns): void {
  for (const column of roles.all(undefined)) {
    if (
      table.uses[column]?.role ||
      !OF_DEMAND.test(plainly(table.headers[column] ?? "")) ||
      !table.holdsNumbers(column)
    )
      continue;
    const [role, meaning] = /stock|oos/i.test(table.headers[column] ?? "")
      ? ["out-of-stock", "counts the days out of stock"]
      : ["returns", "is to be taken off the sales"];
    table.doubtColumn(
      column,
      [
        ["", "Not used"],
        [role, `It ${meaning}`],
      ],
      {
        code: "unknown-column",
        text: `${table.title(column)} may bear on demand, but is not used. If it ${meaning}, say so.`,
        option: `--column "${table.keyOf(column)}=${role}"`,
      },
    );
  }
}

export function sniffLog(table: Draft, roles: SalesColumns, columns: LogColumns, period: TimeUnit | undefined): void {
  const { item, quantities, price, dates } = columns;
  const [quantity = 0] = quantities;
  const returns = returnsIn(table, roles, quantity);
  table.recipe.layout = "lines";
  // A line for stock that came in leaves the column of what went out empty.
  table.recipe.blankIsZero = /\b(out\w*|issue[sd]?)\b/.test(plainly(table.headers[quantity] ?? ""));
  for (const column of columns.grouped ? [] : roles.all("item")) table.use(column, "alias");
  for (const role of ["closed", "out-of-stock", "in-stock", "unit"]) table.use(roles.best(role), role);
  for (const [role, column] of Object.entries({ item, returns, price })) table.use(column, role);
  for (const column of quantities) table.use(column, "quantity");
  const numeric = present([...quantities, price, returns]);
  trim(table, { numeric, keys: present([item, dates.columns.at(-1)]) });
  fillLeadingParts(table, dates);
  settleKeys(table, item, quantity, dates.columns.at(-1));
  const free = table.having("").filter((column) => !dates.columns.includes(column));
  const hasSales = sniffMarks(table, markColumns(table, free), table.rows);
  dropPlaceholders(table, dates);
  sniffDecimals(table, [...numeric, ...table.having("out-of-stock", "in-stock")]);
  // A bare "Sales" is as often money.
  if (roles.rankOf(quantity) >= 2) table.doubtMoney(quantity, /\p{Sc}|[.,]\d\d$/u);
  sniffSigns(table, quantity, hasSales);
  sniffSizes(table, item, quantity);
  useDates(table, dates, false, period);
  table.recipe.demandUnit = period;
  sniffStockOuts(table);
  doubtUnknown(table, roles);
}
