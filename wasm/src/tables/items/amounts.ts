// A column of numbers, with its percentages and its time units.

import { quote } from "../../messages.ts";
import { isListCell } from "../cells/lists.ts";
import { measureIn, type Measure } from "../cells/measure.ts";
import { hundredth } from "../cells/numbers.ts";
import { isNothing, readQuantity, type Quantity } from "../cells/quantity.ts";
import { one, type Span } from "../cells/time.ts";
import { headerWords, lettersAreUnits, readHeader, unitsIn, type Units } from "../cells/words.ts";
import { isBlank } from "../files/sheet.ts";
import type { Table } from "../table/table.ts";
import { readCell } from "./cells.ts";
import type { Clock, Subject } from "./clock.ts";
import { isCount, isDemand, isMoney, isShare, numberIn, powerOf, type Input } from "./inputs.ts";

export interface Amounts {
  column: number;
  input: Input;
  units: Units & { measure?: Measure };
  /** By row; nothing for a blank. */
  cells: (Quantity | undefined)[];
  /** By row, the cells that hold a number for each period. */
  lists: Map<number, number[]>;
}

/** What the header, and a row of units under it, say. */
function unitsOf(table: Table, column: number, input: Input): Amounts["units"] {
  const [over, below] = [measureIn(table.headers[column] ?? ""), measureIn(table.units[column] ?? "")];
  const header = readHeader(over.rest);
  const under = unitsIn(headerWords(below.rest), lettersAreUnits(input.path, below.rest));
  // Beside any field but demand, "(K)" is a textbook's symbol.
  const isSymbol = !isDemand(input) && /\(k[)/]/i.test(table.headers[column] ?? "");
  // "Sales 2024" is a year's.
  const year = isDemand(input) && header.words.some((word) => /^(19|20)\d\d$/.test(word)) ? one("year") : undefined;
  return { span: year, ...header, ...under, measure: below.measure ?? (isSymbol ? undefined : over.measure) };
}

/** Whether the column's plain numbers are hundredths. A cell that shows its own percent sign needs no such guess. */
function inHundredths(table: Table, { column, input, units, cells }: Amounts): boolean {
  const plain = cells.flatMap((cell) => (cell && !cell.percent && cell.value !== 0 ? cell.value : []));
  if (plain.length === 0 || (!units.percent && (!isShare(input) || table.headers[column] === input.path))) return false;
  const small = plain.every((value) => value < 1);
  const large = plain.some((value) => value > 1);
  // A workbook stores 22% as 0.22, whatever its header says.
  const stored = table.sheet.delimiter === undefined && !large;
  const likely = units.percent
    ? !(stored || (small && units.percent === "percent"))
    : large && plain.every((value) => value >= 1);
  const chosen = table.chosen(table.choices.shares, column);
  const percent = chosen ? chosen === "percent" : likely;
  if (chosen || (units.percent ? !large : large)) {
    const example = plain.find((value) => value > 1) ?? plain[0] ?? 0;
    const meanings = { percent: `${example}%`, fraction: `${Number((100 * example).toPrecision(12))}%` };
    const [taken, other] = percent ? (["percent", "fraction"] as const) : (["fraction", "percent"] as const);
    const key = table.keyOf(column);
    table.notes.ask(
      {
        text: `What does ${example} mean under ${table.title(column)}?`,
        choice: ["list", "shares", key],
        answers: Object.entries(meanings),
        taken,
      },
      chosen
        ? undefined
        : {
            code: "percent",
            text: `The values of ${table.title(column)} are read as ${percent ? "percentages" : "fractions"}, so ${example} is ${meanings[taken]}. If it means ${meanings[other]}, say so.`,
            option: `--unit "${key}=${other}"`,
          },
    );
  }
  return percent;
}

export function readAmounts(table: Table, column: number, input: Input, pathOf: (index: number) => string): Amounts {
  const [style, units] = [{ ...table.styleOf(column), measures: true }, unitsOf(table, column, input)];
  // Where none is an option, a zero that the field does not allow says so: a pack of 0 is no pack.
  const zeroIsNone = !input.field.required && input.field.exclusiveMinimum === 0 && !isMoney(input) && !isShare(input);
  const unfilled: number[] = [];
  const lists = new Map<number, number[]>();
  const cells = table.rows.map((row, index) => {
    const cell = table.cell(row, column);
    if (isBlank(cell)) return undefined;
    if (input.byPeriod && !units.percent && isListCell(cell)) {
      const list = readCell(table, row, column, { ...input, field: input.byPeriod }, pathOf(index));
      return void lists.set(index, list as number[]);
    }
    const read = readQuantity(numberIn(cell, input), style);
    if (typeof read !== "string" && !(zeroIsNone && read.value === 0)) return read;
    if (typeof read !== "string" || isNothing(cell)) unfilled.push(row);
    else table.refuseNumber(read, row, column, cell, pathOf(index));
    return undefined;
  });
  const [first] = unfilled;
  if (first !== undefined) {
    const others = unfilled.length > 1 ? `, as are ${unfilled.length - 1} more such cells in the column` : "";
    table.notes.add(
      "warning",
      "no-value",
      `${table.place(first, column)}: ${quote(table.text(first, column))} is taken for no value${others}.`,
    );
  }
  if (isCount(input)) table.doubtMoney(column, /\p{Sc}/u);
  const amounts = { column, input, units, cells, lists };
  const hundredths = inHundredths(table, amounts);
  if (hundredths || units.percent) {
    for (const cell of cells) {
      if (cell && !cell.percent && hundredths) cell.value = hundredth(cell.value);
      if (cell) cell.percent = true;
    }
  }
  return amounts;
}

export const spanIn = ({ units, cells }: Amounts): Span | undefined =>
  units.span ?? cells.find((cell) => cell?.span)?.span;

/** The values in the scenario's time unit, with NaN for a blank, and how they were converted. Lists change in place. */
export function inTimeUnit(
  table: Table,
  { column, input, units, cells, lists }: Amounts,
  clock: Clock,
): [Float64Array, string] {
  const key = table.keyOf(column);
  const chosen = table.chosen(table.choices.periods, column);
  const subject: Subject = {
    input,
    title: table.title(column),
    key,
    chosen,
    option: (unit) => `--unit "${key}=${unit}"`,
  };
  const bare = cells.find((cell) => cell && !cell.span && cell.value !== 0)?.value ?? [...lists.values()][0]?.[0];
  const own = units.span && !chosen ? units.span : bare === undefined ? undefined : clock.assume(subject, bare);
  for (const [index, list] of lists)
    lists.set(
      index,
      list.map((value) => clock.convert(value, subject, own)),
    );
  const spans = new Map<string, Span>();
  const values = Float64Array.from(cells, (cell, index) => {
    if (!cell) return NaN;
    const span = cell.span ?? own;
    if (span) spans.set(span.unit + span.count, span);
    if (cell.span && powerOf(input) === 0)
      table.refuseNumber("not-a-number", table.rows[index] ?? 0, column, table.cell(table.rows[index] ?? 0, column));
    return clock.convert(cell.value, subject, span);
  });
  return [values, clock.describe(input, [...spans.values()])];
}
