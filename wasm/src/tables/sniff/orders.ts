// A table of purchase orders.

import { quote } from "../../messages.ts";
import { isQuantity } from "../cells/quantity.ts";
import { plainly, readHeader } from "../cells/words.ts";
import { groupedBy } from "../collections.ts";
import { textOf } from "../files/sheet.ts";
import { ORDER_COMING, ORDER_DONE, ORDER_OPEN, ORDER_STATES, NO } from "../schema/cell-words.ts";
import { isRole } from "../schema/roles.ts";
import { ITEM_TERMS, OF_CUSTOMERS, ORDER_TERMS } from "../schema/vocabulary.ts";
import { suitsTerm } from "./contents.ts";
import { useDays } from "./date-columns.ts";
import { sniffDecimals } from "./decimals.ts";
import { Draft, type Subject } from "./draft.ts";
import { sniffSizes } from "./line-units.ts";
import { settleKeys } from "./log.ts";
import { decideMark, fillOrderHeads, MOST_ASKED } from "./marks.ts";
import { Matcher } from "./matcher.ts";
import { trim } from "./trim.ts";

const TERMS = [...ORDER_TERMS, ...ITEM_TERMS];
const MATCHER = new Matcher([], TERMS);
const COUNTED = ["outstanding", "quantity", "received", "cancelled"];

const headerScore = (texts: string[]) =>
  texts.reduce((score, text) => score + (MATCHER.candidates(text).length ? 2 : text && !isQuantity(text) ? 0.1 : 0), 0);

/** The draft, with a role for each column. Of two columns for one role, the user's or the surer one counts. */
export function ordersDraft(subject: Subject): Draft {
  const table = new Draft(subject, "orders", headerScore);
  // "Due (days)" counts days, so its unit is a part of its name.
  const headers = table.headers.map((header) => header.replace(/\((days|weeks|months)\)/i, " $1"));
  const matches = MATCHER.match(
    headers,
    ({ term }, column) => table.isFilled(column) && suitsTerm(table, column, term),
  );
  const guesses = table.columns.map((column) => {
    const [said, term] = [table.chosen("columns", column), matches[column]?.term];
    const role = said === "name" ? "item" : said === "label" ? "" : said;
    if (role === "" || isRole("orders", role)) return { column, role, rank: -1 };
    // A bare "Item" beside a "Material" numbers the order's lines, and a bare "Reference" is the order's own.
    const isLine = table.sample(column).every((cell) => /^\d{1,5}$/.test(textOf(cell))) && term?.naming === "item";
    return {
      column,
      role: term?.role ?? "",
      rank: term ? TERMS.indexOf(term) + (isLine || term.naming === "bareCode" ? 5 : 0) : 0,
    };
  });
  for (const { column, role } of guesses.sort((a, b) => a.rank - b.rank)) {
    if (role === "mark" || table.having(role).length === 0) table.use(column, role);
    else if (role === "item") table.use(column, "alias");
  }
  return table;
}

/** Whether the table is of purchase orders. A sales order has a due date too, but it has a customer. */
export function isOfOrders(table: Draft): boolean {
  const has = (...roles: string[]) => table.having(...roles).length > 0;
  if (
    !has("item") ||
    !has("quantity", "outstanding") ||
    table.headers.some((header) => OF_CUSTOMERS.test(plainly(header)))
  )
    return false;
  const isPurchase = table.headers.some((header) => /^(po|p o|purchas\w+ (order|document))\b/.test(plainly(header)));
  const isAhead = table
    .having("due")
    .some((column) => /due|eta|expect|promis|arriv/i.test(table.headers[column] ?? ""));
  if (isPurchase && has("reference")) return has("due", "received", "outstanding", "supplier", "placed");
  return (
    has("due", "due-in") &&
    (has("supplier", "received") || (isAhead && !has("placed")) || (isAhead && has("outstanding")))
  );
}

/** Takes out the lines that are closed, cancelled or not placed yet. */
function sniffStatus(table: Draft, column: number): void {
  const header = table.headers[column] ?? "";
  const isFlag = !/status|state/i.test(header) && table.chosen("columns", column) === undefined;
  const markAt = table.each(column, (cell) =>
    !isFlag ? textOf(cell) : textOf(cell) && !NO.test(textOf(cell)) ? header : "",
  );
  let asked = 0;
  for (const [mark, rows] of groupedBy(table.rows.filter(markAt), markAt)) {
    const words = plainly(mark);
    const isDone = ORDER_DONE.test(words) && !ORDER_OPEN.test(words);
    const isKnown = isDone || ORDER_OPEN.test(words) || ORDER_COMING.test(words);
    if (!table.said(mark, ORDER_STATES) && !isDone && (isKnown || ++asked > MOST_ASKED)) continue;
    const marked = `marked ${quote(mark)} under ${table.title(column)}`;
    const doubt = `${table.rowsText(rows)} ${marked}, and ${isDone ? "left out" : "counted as still to come"}.`;
    const kind = decideMark(
      table,
      [mark, `the lines ${marked}`],
      ORDER_STATES,
      isDone ? ["skip", "open"] : ["open", "skip"],
      doubt,
    );
    if (kind === "skip") table.perform({ action: "skip", reason: marked, rows });
  }
}

/** `today` gives its year to a date that has none. */
export function sniffOrders(subject: Subject, today: number): Draft {
  const table = ordersDraft(subject);
  table.recipe.layout = "lines";
  table.passOverTitles();
  const [[item], [quantity], numeric] = [
    table.having("item"),
    table.having("outstanding", "quantity"),
    table.having(...COUNTED),
  ];
  // A report with no lines says that nothing is on order.
  const namesItem = table.headers.some((header) => MATCHER.candidates(header).some(({ role }) => role === "item"));
  if (table.rows.length === 0 && namesItem) return table;
  if (item === undefined || quantity === undefined) {
    const role = item === undefined ? "item" : "quantity";
    table.notes.refuse(
      "missing-column",
      `No header of the open orders names the ${role}. Say which column it is.`,
      `--column "Header=${role}"`,
    );
    return table;
  }
  trim(table, { numeric, keys: [item] });
  for (const column of table.having("mark", "due", "placed", "reference")) fillOrderHeads(table, column);
  settleKeys(table, item, quantity);
  for (const column of table.having("mark")) sniffStatus(table, column);
  sniffDecimals(table, numeric);
  for (const column of table.having("due-in"))
    table.amend(column, { span: readHeader(table.headers[column] ?? "").span, days: { order: "ymd", near: today } });
  sniffSizes(table, item, quantity);
  useDays(table, table.having("due", "placed"), today);
  return table;
}
