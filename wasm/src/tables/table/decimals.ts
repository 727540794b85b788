// Which decimal mark a table's numbers have.

import { quote } from "../../messages.ts";
import { markOf, type DecimalMark, type NumberStyle } from "../cells/numbers.ts";
import { splitUnit } from "../cells/quantity.ts";
import { textOf, type Cell } from "../files/sheet.ts";
import type { Table } from "./table.ts";
import { mainWords } from "./vocabulary.ts";

/** Splits a cell that holds several numbers. */
export type Parts = (cell: Cell | undefined, column: number) => (Cell | undefined)[];

const ANSWERS: [string, string][] = [
  [".", "Decimal point: 1,234.5"],
  [",", "Decimal comma: 1.234,5"],
];
const THOUSANDS = /^\D{0,4}[1-9]\d{0,2},\d{3}\D{0,4}$/;

function ask(table: Table, taken: DecimalMark | undefined, doubt?: { text: string; option: string }): void {
  table.notes.ask(
    { text: "Which is the decimal mark?", choice: [table.side, "decimal"], answers: ANSWERS, taken },
    doubt && { code: "decimal-mark", ...doubt },
  );
}

export const askDecimal = (table: Table, subject: string): void =>
  ask(table, table.choices.decimal, {
    text: `${subject} could have a decimal mark or a thousands separator. Say which mark is the decimal one.`,
    option: "--decimal point, or --decimal comma",
  });

/** Prices show the decimal mark even where they are not used. Other columns may hold codes such as 1.10. */
function marksOfMoney(table: Table) {
  const isMoney = (header: string) => mainWords(header).some((word) => /^(price|cost|amount|revenue)$/.test(word));
  return table.columns.filter((column) => isMoney(table.headers[column] ?? "")).map((one) => markOf(table.sample(one)));
}

export function numberStyles(table: Table, columns: number[], parts?: Parts): [number, NumberStyle][] {
  const [stated, pointByDefault] = [table.choices.decimal, table.sheet.delimiter === ","];
  let grouped: Cell | undefined;
  const marks = columns.map((column) => {
    const cells = [...new Set(table.rows.map((row) => table.cell(row, column)))];
    const numbers = (parts ? cells.flatMap((cell) => parts(cell, column)) : cells).map(
      (cell) => splitUnit(cell).number,
    );
    if (pointByDefault) grouped ??= numbers.find((cell) => THOUSANDS.test(textOf(cell)));
    return markOf(numbers);
  });
  const shown = marks.some(Boolean) ? marks : marksOfMoney(table);
  let shared = shown.includes(".") === shown.includes(",") ? undefined : shown.find(Boolean);
  if (stated) ask(table, stated);
  else if (grouped && !shown.some(Boolean)) {
    // Where the comma is the decimal mark, spreadsheets mostly separate with semicolons.
    shared = ".";
    const text = `The comma in ${quote(textOf(grouped))} is read as a thousands separator. If it is a decimal mark, say so.`;
    ask(table, shared, { text, option: "--decimal comma" });
  }
  return columns.map((column, at) => [column, { stated, inferred: marks[at] ?? shared, pointByDefault }]);
}
