// Values for all items that stand above the header, such as "Order cost, 50", or fill a column.

import { isNumeric } from "../../fields.ts";
import type { ModelDescription } from "../../types/index.ts";
import { measureIn } from "../cells/measure.ts";
import { markOf, tidy } from "../cells/numbers.ts";
import { isQuantity, readQuantity, splitUnit } from "../cells/quantity.ts";
import { WORKING_DAY } from "../cells/time.ts";
import { readHeader, unitsIn, wordsOf } from "../cells/words.ts";
import { rowAt } from "../files/grid.ts";
import { isBlank, textOf, type Cell } from "../files/sheet.ts";
import { alternativeOf, hasItems, inputsOf, isDemand, rowField, sharedInputs, type Input } from "../schema/inputs.ts";
import type { Draft } from "./draft.ts";
import { Matcher, WAYS } from "./matcher.ts";

/** As a user would type it, with the units of its label and of the cell after it. */
function typed(table: Draft, label: string, cell: Cell | undefined, after: string): string | undefined {
  const { decimal: stated } = table.choices;
  const inferred = markOf([splitUnit(cell).number]);
  const read = readQuantity(cell, { stated, inferred, pointByDefault: table.grid.delimiter === "," });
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
function readPreamble(table: Draft, inputs: Input[], given: (path: string) => boolean): Record<string, string> {
  const matcher = new Matcher(inputs);
  const settings: Record<string, string> = {};
  const used = table.titles.filter((row) => {
    const cells = rowAt(table.grid, row)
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

/** What the table gives for all items, and the user has not `said`. A column of one value may give a shared field. */
export function settingsIn(
  table: Draft,
  model: ModelDescription,
  said: Record<string, string>,
): Record<string, string> {
  const shared = sharedInputs(model);
  const pathOf = (key: string) =>
    hasItems(model) && !shared.some(({ path }) => path === key) ? `defaults.${key}` : key;
  const settings: Record<string, string> = {};
  const labels = table.having("label");
  const matcher = new Matcher(shared.filter(({ path }) => !(path in said)));
  matcher.match(labels.map((column) => table.headers[column] ?? "")).forEach((match, at) => {
    const [column, input] = [labels[at] ?? 0, match?.input];
    const cells = input ? table.sample(column, Infinity) : [];
    const [text, other] = new Set(cells.map((cell) => typed(table, table.headers[column] ?? "", cell, "")));
    if (!input || !text || other || !cells.every(isQuantity)) return;
    settings[input.path] = text;
    table.use(column, "shared", { label: undefined });
  });
  const isGiven = (key: string) => pathOf(key) in said || key in settings || table.having(key).length > 0;
  for (const [key, text] of Object.entries(readPreamble(table, [...shared, ...inputsOf(rowField(model))], isGiven)))
    settings[pathOf(key)] = text;
  return settings;
}
