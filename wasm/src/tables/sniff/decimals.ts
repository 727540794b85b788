// Which decimal mark a table's numbers have.

import { quote } from "../../messages.ts";
import { markOf, readNumber } from "../cells/numbers.ts";
import { splitUnit } from "../cells/quantity.ts";
import { mainWords } from "../cells/words.ts";
import { textOf, type Cell } from "../files/sheet.ts";
import type { Draft } from "./draft.ts";

/** Splits a cell that holds several numbers. */
export type Parts = (cell: Cell, column: number) => (Cell | undefined)[];

const ANSWERS: [string, string][] = [
  [".", "Decimal point: 1,234.5"],
  [",", "Decimal comma: 1.234,5"],
];
const QUESTION = { text: "Which is the decimal mark?", choice: ["decimal"], answers: ANSWERS };
const THOUSANDS = /^\D{0,4}[1-9]\d{0,2},\d{3}\D{0,4}$/;

/** Prices show the decimal mark even where they are not used. Other columns may hold codes such as 1.10. */
function marksOfMoney(table: Draft) {
  const isMoney = (header: string) => mainWords(header).some((word) => /^(price|cost|amount|revenue)$/.test(word));
  return table.columns.filter((column) => isMoney(table.headers[column] ?? "")).map((one) => markOf(table.sample(one)));
}

/** Decides how each of the columns is written. */
export function sniffDecimals(table: Draft, columns: number[], parts: Parts = (cell) => [cell]): void {
  const [stated, pointByDefault] = [table.choices.decimal, table.grid.delimiter === ","];
  const written = columns.map((column) =>
    [...table.distinct(column)].flatMap(([cell, row]) =>
      typeof cell === "string" && /[.,．，]/.test(cell)
        ? parts(cell, column).map((part) => ({ number: splitUnit(part).number, row }))
        : [],
    ),
  );
  const marks = written.map((cells) => markOf(cells.map(({ number }) => number)));
  const shown = marks.some(Boolean) ? marks : marksOfMoney(table);
  let shared = shown.includes(".") === shown.includes(",") ? undefined : shown.find(Boolean);
  const grouped = pointByDefault && written.flat().find(({ number }) => THOUSANDS.test(textOf(number)));
  if (stated) table.decide({ ...QUESTION, stated, guess: stated });
  else if (grouped && !shown.some(Boolean)) {
    // Where the comma is the decimal mark, spreadsheets mostly separate with semicolons.
    const text = `The comma in ${quote(textOf(grouped.number))} is read as a thousands separator. If it is a decimal mark, say so.`;
    shared = table.decide(
      { ...QUESTION, stated, guess: "." },
      { code: "decimal-mark", text, option: "--decimal comma" },
    );
  }
  columns.forEach((column, at) => {
    const style = { stated, inferred: marks[at] ?? shared, pointByDefault };
    table.amend(column, { style });
    const open = written[at]?.find(({ number }) => readNumber(number, style) === "in-doubt");
    if (!open) return;
    const text = `${table.place(open.row, column)}: ${quote(textOf(open.number))} could have a decimal mark or a thousands separator. Say which mark is the decimal one.`;
    table.decide(
      { ...QUESTION, stated, guess: undefined },
      { code: "decimal-mark", text, option: "--decimal point, or --decimal comma" },
    );
  });
}
