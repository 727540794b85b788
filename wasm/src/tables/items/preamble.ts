// Values for all items that stand above the header, such as "Order cost, 50", or fill a column.

import { isNumeric } from "../../fields.ts";
import { measureIn } from "../cells/measure.ts";
import { markOf, tidy } from "../cells/numbers.ts";
import { isQuantity, readQuantity, splitUnit } from "../cells/quantity.ts";
import { WORKING_DAY } from "../cells/time.ts";
import { readHeader, unitsIn, wordsOf } from "../cells/words.ts";
import { isBlank, textOf, type Cell } from "../files/sheet.ts";
import type { Table } from "../table/table.ts";
import { alternativeOf, isDemand, type Input } from "./inputs.ts";
import { Matcher, WAYS } from "./match.ts";

/** As a user would type it, with the units of its label and of the cell after it. */
function typed(table: Table, label: string, cell: Cell | undefined, after: string): string | undefined {
  const { decimal: stated } = table.choices;
  const inferred = markOf([splitUnit(cell).number]);
  const read = readQuantity(cell, { stated, inferred, pointByDefault: table.sheet.delimiter === "," });
  if (typeof read === "string" || measureIn(`${label} ${after}`).measure) return undefined;
  const { rest, ...beside } = unitsIn(wordsOf(after), true);
  const units = { ...readHeader(label), ...(rest.every((word) => /^(per|an?|unit)$/.test(word)) && beside) };
  const span = read.span ?? units.span;
  if (span && span.count !== 1 && span.count !== WORKING_DAY) return undefined;
  const percent = read.percent || (units.percent && read.value >= 1);
  const number = read.percent ? tidy(100 * read.value) : read.value;
  const period = span && `${span.count === WORKING_DAY ? "working " : ""}${span.unit}`;
  return `${number}${percent ? "%" : ""}${period ? (percent ? `/${period}` : ` ${period}`) : ""}`;
}

/** Settings by field path, for the fields that are not `given` another way. */
export function readPreamble(table: Table, inputs: Input[], given: (path: string) => boolean): Record<string, string> {
  const matcher = new Matcher(inputs);
  const settings: Record<string, string> = {};
  const used = table.titles.filter((row) => {
    const cells = (table.sheet.rows[row] ?? [])
      .filter((cell) => !isBlank(cell))
      .flatMap((cell): Cell[] => (typeof cell === "string" ? cell.split(/[:=](?=\s*\S)/, 2) : [cell]));
    const taken = cells.slice(0, 40).filter((cell, at) => {
      const text = typed(table, textOf(cell), cells[at + 1], textOf(cells[at + 2]));
      const [{ input, distance } = {}] = text === undefined ? [] : matcher.candidates(textOf(cell));
      if (!input || !text || Number(distance) >= WAYS.resembles || isDemand(input) || !isNumeric(input.field))
        return false;
      if ([input, alternativeOf(inputs, input)].some((one) => one && given(one.path))) return false;
      settings[input.path] = text;
      const said = `Row ${row + 1}, above the header, gives the ${input.field.label.toLowerCase()} for all items: ${text}.`;
      table.notes.add("info", "default-read", said);
      return true;
    });
    return taken.length > 0;
  });
  table.passOverTitles(used);
  return settings;
}

/** Settings for the `shared` fields, from the columns of labels that hold one value throughout. */
export function readSharedColumns(table: Table, labels: number[], shared: Input[]): [number, Input, string][] {
  const matches = new Matcher(shared).match(labels.map((column) => table.headers[column] ?? ""));
  return labels.flatMap((column, at): [number, Input, string][] => {
    const input = matches[at]?.input;
    const cells = input ? table.sample(column, Infinity) : [];
    const [text, other] = new Set(cells.map((cell) => typed(table, table.headers[column] ?? "", cell, "")));
    return input && text && !other && cells.every(isQuantity) ? [[column, input, text]] : [];
  });
}
