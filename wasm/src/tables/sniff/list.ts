// A list of items or of stock, and the facts about its items that a log repeats on each line.

import { isNumeric } from "../../fields.ts";
import type { ModelDescription } from "../../types/index.ts";
import { fieldsIn } from "../apply/items.ts";
import { axisFor, textsToRead } from "../apply/times.ts";
import { isQuantity } from "../cells/quantity.ts";
import { present } from "../collections.ts";
import { isBlank } from "../files/sheet.ts";
import type { Choices } from "../schema/choices.ts";
import { hasItems, inputAt, isDemand, isForecast } from "../schema/inputs.ts";
import { listInputs } from "../schema/roles.ts";
import { fillLeadingParts, useDates, useDays, type DateColumns } from "./date-columns.ts";
import { Draft, type Subject } from "./draft.ts";
import { sniffFigures } from "./figures.ts";
import { groupRows } from "./grids.ts";
import { labelOf, listHeaderScore, matchColumns, sniffListColumns } from "./list-columns.ts";
import { markColumns, sniffMarks } from "./marks.ts";
import { WAYS } from "./matcher.ts";
import { continueRows, fillDittos, mendRoundedCodes } from "./names.ts";
import { usePeriods } from "./period-headers.ts";
import { settingsIn } from "./preamble.ts";
import { dropGroupTotals, dropParents, sniffRepeats } from "./repeats.ts";
import { reshapeOfForecast, sniffFieldRows } from "./requirements.ts";
import { sniffStates } from "./states.ts";
import type { TimeContext } from "./time-units.ts";
import { trim } from "./trim.ts";

const MOST_ITEMS = 200_000;

/** What the other tables, and the user, say that bears on a list. */
export interface ListContext extends TimeContext {
  model: ModelDescription;
  choices: Choices;
  /** Whether demand comes from another table. */
  hasSales: boolean;
  today: number;
}

/** Takes out totals, headings and empty rows. A row that names only a further supplier or place continues the one above. */
function trimList(
  table: Draft,
  name: number | undefined,
  numeric: number[],
  fields: number[],
  down?: DateColumns,
): void {
  trim(table, { numeric, keys: present([name, down?.columns.at(-1)]) });
  const isLone = (row: number) => {
    const filled = table.columns.filter((column) => !isBlank(table.cell(row, column)));
    return filled.length === 1 && !numeric.includes(filled[0] ?? 0);
  };
  const hasNumbers = (row: number) => numeric.some((column) => isQuantity(table.cell(row, column)));
  const headings = numeric.length > 0 ? table.rows.filter((row) => !hasNumbers(row) && isLone(row)) : [];
  if (headings.length < table.rows.length) table.drop(headings, "a heading", "warning");
  if (name === undefined || down) return;
  const empty = table.rows.filter((row) =>
    [name, ...numeric, ...fields].every((column) => isBlank(table.cell(row, column))),
  );
  if (empty.length < table.rows.length) table.drop(empty, "a row with no item and no figures", "warning");
}

function checkCount(table: Draft, model: ModelDescription): void {
  const { length } = table.rows;
  const refuse = (code: string, text: string) =>
    table.notes.add("error", code, text, { path: hasItems(model) ? "items" : "" });
  if (length === 0) refuse("too-few", "The table has a header, but no rows under it.");
  else if (length > MOST_ITEMS) refuse("too-large", `There are ${length} items, but the most allowed is 200,000.`);
  else if (length > 1 && !hasItems(model))
    refuse("too-large", `The ${model.name} model plans one item, but the table has ${length} rows.`);
}

/** Each row is one period of a forecast. An item may be named on its first row only. */
function sniffDown(table: Draft, name: number | undefined, down: DateColumns): void {
  table.recipe.layout = "down";
  if (name !== undefined)
    table.perform({ action: "fill", column: name, rows: table.rows.filter((row) => !table.text(row, name)) });
  const rowEach = new Set(table.rows.map(table.names(name))).size === 1;
  fillLeadingParts(table, down);
  useDates(table, down, rowEach);
  const { dates } = table.recipe;
  if (dates) table.recipe.demandUnit = axisFor(textsToRead(table, dates.columns, rowEach), dates.reading).unit;
  else
    table.notes.warn("not-dates", "No column names the periods, so each row of an item is taken as its next period.");
}

/** The roles that only one column can have. A further one is only a label. */
function keepOneEach(table: Draft): void {
  for (const role of ["expiry", "due", "date", "parent", "preferred", "buying-unit", "unit"])
    for (const column of table
      .having(role)
      .filter((one) => table.uses[one]?.label)
      .slice(1))
      table.use(column, "label");
  if (table.having("onOrder").length === 0) for (const column of table.having("due")) table.use(column, "label");
}

export function sniffList(subject: Subject, context: ListContext): Draft {
  const { model, choices } = context;
  const inputs = listInputs(model);
  const table = new Draft(subject, "list", listHeaderScore(inputs), reshapeOfForecast(subject.grid, inputs));
  const { recipe, notes } = table;
  const turned = "Each row is a field, so the table is turned: in other messages, a row is one of the file's columns.";
  if (recipe.reshape?.form === "turned") notes.add("info", "periods-down", turned);
  const { periods, down } = sniffListColumns(table, inputs, context.hasSales, hasItems(model));
  keepOneEach(table);
  recipe.settings = settingsIn(table, model, choices.settings ?? {});
  recipe.usualPack = Number({ ...recipe.settings, ...choices.settings }["defaults.packSize"]) || undefined;

  const [[name], fields] = [table.having("name"), fieldsIn(table, inputs, down ? "down" : "list")];
  const figures = [...fields].flatMap(([column, { field }]) => (isNumeric(field) ? column : []));
  const across = periods.map(({ column }) => column);
  if (table.rows.length <= 2 * MOST_ITEMS) trimList(table, name, [...figures, ...across], [...fields.keys()], down);
  checkCount(table, model);
  if (notes.failed) return table;
  if (down) sniffDown(table, name, down);
  else if (periods.length > 0) {
    const [shared, ahead] = [groupRows(table, name), inputs.some(isForecast)];
    // An item's only row stays, whatever its type or status.
    if (shared.length > 0 && !(ahead && sniffFieldRows(table, shared, inputs)))
      sniffMarks(table, markColumns(table, table.having("label", "status", "type")), shared, ahead);
    Object.assign(recipe, { layout: "across", blankIsZero: choices.missingAsZero });
    const unit = usePeriods(table, periods, choices.period);
    recipe.demandUnit = choices.period ?? unit;
  } else if (name !== undefined) {
    for (const column of table.columns.filter((one) => one === name || table.uses[one]?.label))
      fillDittos(table, column);
    mendRoundedCodes(table, name, table.having("alias"));
    continueRows(table, name, (row) => table.having("supplier", "place").some((column) => table.text(row, column)));
  }
  sniffFigures(table, fields, across, context);
  if (!hasItems(model) || down) return table;
  const hasStock = inputAt(inputs, "onHand") !== undefined;
  const repeats = name !== undefined && new Set(table.rows.map(table.names(name))).size < table.rows.length;
  useDays(
    table,
    table.having(...(hasStock ? ["expiry", "due"] : []), ...(repeats && across.length === 0 ? ["date"] : [])),
    context.today,
  );
  if (name !== undefined) {
    dropParents(table, name);
    dropGroupTotals(table, name, figures);
  }
  sniffStates(table, figures, hasStock, context.today);
  if (name !== undefined && !table.steps.some((step) => step.action === "mark" && step.as.startsWith("field:")))
    sniffRepeats(table, name, figures);
  return table;
}

/** A log that comes with no list may give each item's cost, lead time, stock and supplier. */
export function sniffFacts(table: Draft, context: ListContext): void {
  const { model, choices } = context;
  if (table.recipe.layout !== "lines" || table.having("item").length === 0 || table.notes.failed) return;
  const inputs = listInputs(model).filter((input) => !isDemand(input));
  const chosen = table.columns.map((column) => {
    const input = inputAt(inputs, table.chosen("columns", column) ?? "");
    return input && input.path !== "name" ? { role: input.path, input, distance: WAYS.label } : undefined;
  });
  const isTaken = (column: number) => table.uses[column]?.role !== "" || table.chosen("columns", column) !== undefined;
  matchColumns(table, inputs, chosen, isTaken).matches.forEach((match, column) => {
    // What a line was sold for is no cost, and gives way to a price that the user sets.
    const isSet = /^(price|unitCost)$/.test(match?.role ?? "") && `defaults.${match?.role}` in (choices.settings ?? {});
    if (match?.role === "supplier") table.use(column, match.role, { label: labelOf(table, column) });
    else if (match?.input && match.distance < WAYS.priceAsCost && !isSet) table.use(column, match.role);
  });
  const fields = fieldsIn(table, inputs, "lines");
  if (fields.size === 0) return;
  for (const column of table.having("alias")) table.amend(column, { label: labelOf(table, column) });
  const { dates } = table.recipe;
  table.recipe.demandUnit =
    choices.period ?? (dates && axisFor(textsToRead(table, dates.columns, false), dates.reading).unit);
  // The log's step says nothing about the period of a holding rate.
  sniffFigures(table, fields, [], { ...context, takeSuggestions: true });
}
