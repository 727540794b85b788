// What a list says of its rows: stock that is held back, and items that are no longer bought.

import { quote } from "../../messages.ts";
import { DATE_ORDERS, readStamp } from "../cells/dates.ts";
import { plainly } from "../cells/words.ts";
import { groupedBy } from "../collections.ts";
import { textOf } from "../files/sheet.ts";
import { NO, NO_DATE, NOT_STOCKED, STATE_MEANINGS, STATES, YES, type State } from "../schema/cell-words.ts";
import type { Draft } from "./draft.ts";
import { decideMark, meaningIn, MOST_ASKED } from "./marks.ts";

function mark(table: Draft, state: State | undefined, column: number, rows: number[]): void {
  if (state === "held" || state === "stopped")
    table.perform({ action: "mark", as: state === "held" ? state : "discontinued", rows, column });
}

/** "Blocked" or "On hold" stops an item, unless it is said of a batch or of stock. */
const isOfStock = (table: Draft, column: number) =>
  table.having("place").length > 0 || /stock|inventory|quality|batch|lot\b/i.test(table.headers[column] ?? "");

function sniffStatus(table: Draft, column: number, asks: boolean): void {
  const role = table.uses[column]?.role;
  const byText = groupedBy(table.rows, table.names(column));
  byText.delete("");
  // Remarks say much else, and one mark for every row tells nothing.
  const isHeaded =
    !/note|remark|comment/i.test(table.headers[column] ?? "") &&
    byText.get([...byText.keys()][0] ?? "")?.length !== table.rows.length;
  for (const [text, rows] of byText) {
    let meant = meaningIn(STATE_MEANINGS, text);
    if (meant === "held" && /block|hold|held|available/i.test(text) && !isOfStock(table, column)) meant = "stopped";
    // A place may be called "Quarantine". A type may be a kind of goods, so only the plainest words count there.
    if (role === "place" && meant !== "held") meant = undefined;
    if (
      role === "type" &&
      !/^(non|service|labou?r|drop|gift|virtual|download|digital|discont|obsol)|order$/i.test(text) &&
      !/stock/i.test(table.headers[column] ?? "")
    )
      meant = undefined;
    const isOpen = asks && role === "status" && !meant && byText.size <= MOST_ASKED && isHeaded;
    const marked = `marked ${quote(text)} under ${table.title(column)}`;
    const doubt = `${table.rowsText(rows)} ${marked}, and planned as usual. If the stock is not free, or the item is no longer bought, say so.`;
    if (isOpen || table.said(text, STATES) || (meant && meant !== "active"))
      meant = decideMark<State>(
        table,
        [text, `the rows ${marked}`],
        STATES,
        [meant ?? "active", "stopped"],
        isOpen ? doubt : undefined,
      );
    mark(table, meant, column, rows);
  }
}

/** `figures` are the columns of numbers, where "not stocked" may stand. With `asks`, a status that is not known is a question. */
export function sniffStates(table: Draft, figures: number[], asks: boolean, today: number): void {
  const saying = (column: number, test: (text: string) => boolean) =>
    table.rows.filter(table.each(column, (cell) => test(textOf(cell))));
  for (const column of table.having("status", "type", "place")) sniffStatus(table, column, asks);
  for (const column of table.having("stocked"))
    mark(
      table,
      "stopped",
      column,
      saying(column, (text) => NO.test(text)),
    );
  for (const column of table.having("discontinued", "held")) {
    const isHeld =
      table.uses[column]?.role === "held" &&
      (isOfStock(table, column) || !/block|hold/i.test(table.headers[column] ?? ""));
    const hasPassed = (text: string) =>
      DATE_ORDERS.map((order) => readStamp(text, order)).some(
        (stamp) => stamp?.dated && stamp.unit === "day" && stamp.index <= today && !NO_DATE.test(text),
      );
    const rows = saying(
      column,
      (text) => YES.test(text) || text === "-1" || meaningIn(STATE_MEANINGS, text) === "stopped" || hasPassed(text),
    );
    mark(table, isHeld ? "held" : "stopped", column, rows);
  }
  for (const column of figures)
    mark(
      table,
      "stopped",
      column,
      saying(column, (text) => /^\p{L}/u.test(text) && NOT_STOCKED.test(plainly(text))),
    );
}
