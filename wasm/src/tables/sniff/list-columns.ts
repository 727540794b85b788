// What each column of a list is: the name, a field, a period's sales, a role of the vocabulary, or a label.

import { quote } from "../../messages.ts";
import { isListCell } from "../cells/lists.ts";
import { readNumber, tidy } from "../cells/numbers.ts";
import { canonical, headerWords, mainWords, readHeader, simplify } from "../cells/words.ts";
import { sumOf } from "../collections.ts";
import { columnLetters, textOf } from "../files/sheet.ts";
import { NO_PLACES, SYMBOLS } from "../schema/field-words.ts";
import { inputAt, isDemand, isForecast, type Input } from "../schema/inputs.ts";
import { isRole } from "../schema/roles.ts";
import { HARMLESS, LIST_TERMS } from "../schema/vocabulary.ts";
import { suits } from "./contents.ts";
import { dateColumnsIn, type DateColumns } from "./date-columns.ts";
import { doubtColumns } from "./doubts.ts";
import type { Draft } from "./draft.ts";
import type { HeaderScore } from "./header.ts";
import { among, Matcher, namingOf, WAYS, type Match } from "./matcher.ts";
import { acrossIn, periodsAcross, type PeriodHeader } from "./period-headers.ts";
import { SalesColumns } from "./sales-columns.ts";
import { targetsOf, unitRoleOf } from "./unit-columns.ts";

/** A textbook's symbols are spelled out, where they head both the demand and the holding cost. */
export const inWords = (headers: string[]): string[] =>
  headers.includes("D") && headers.some((header) => /^h$/i.test(header)) && !headers.includes("B")
    ? headers.map((header) => (Object.hasOwn(SYMBOLS, header) && SYMBOLS[header]) || header)
    : headers;

export function listHeaderScore(inputs: Input[]): HeaderScore {
  const matcher = new Matcher(inputs);
  return (texts) =>
    matcher.match(inWords(texts)).filter(Boolean).length +
    Number(texts.some(namingOf)) +
    Math.min(3, periodsAcross(texts).filter(({ stamp }) => stamp.unit).length / 2) +
    0.01 * Math.min(50, texts.filter(Boolean).length);
}

function nameColumn(table: Draft, free: number[], firstField: number): number | undefined {
  const exact = free.find((column) => simplify(table.headers[column] ?? "") === "name");
  // "No." is a code, unless it only counts the rows.
  const isCode = (column: number) =>
    mainWords(table.headers[column] ?? "").join() === "number" &&
    table.sample(column).some((cell) => !/^\d{1,3}\.?$/.test(textOf(cell)));
  const rankOf = (column: number) =>
    namingOf(isCode(column) ? "Code" : (table.headers[column] ?? ""))?.rank ?? Infinity;
  const filled = free.filter((column) => table.isFilled(column));
  const [best] = filled.filter((column) => rankOf(column) < Infinity).sort((a, b) => rankOf(a) - rankOf(b));
  const isUnique = (column: number) => new Set(table.sample(column).map(textOf)).size === table.sample(column).length;
  // Variants share a name, and only their codes tell them apart.
  const countOf = (column: number) => table.distinct(column).size;
  if (exact !== undefined && best !== undefined && table.headers[exact] !== "name" && countOf(best) > countOf(exact))
    return best;
  return (
    exact ?? best ?? filled.find((column) => column < firstField && !table.holdsNumbers(column) && isUnique(column))
  );
}

/** What the user said of a column, if a list can have such a column. */
function chosenMatch(table: Draft, column: number, inputs: Input[]): Match | undefined {
  const said = table.chosen("columns", column) ?? (table.headers[column]?.startsWith("labels.") ? "label" : undefined);
  if (said === undefined) return undefined;
  const role = said === "item" ? "name" : /^labels\./.test(said) ? "label" : said;
  const input = role === "name" ? undefined : inputAt(inputs, role);
  if (input || role === "" || isRole("list", role)) return { role, input, distance: WAYS.label };
  const known = `${quote(said)} is not a field. Known: ${inputs.map(({ path }) => path).join(", ")}.`;
  if (!isRole("sales", role) && !isRole("orders", role)) table.notes.refuse("unknown-field", known);
  return undefined;
}

/** A plain "Sales" beside the periods may be their sum, and so no rate of demand. */
function isTotalOf(table: Draft, column: number | undefined, periods: PeriodHeader[]): boolean {
  if (column === undefined || periods.length === 0 || readHeader(table.headers[column] ?? "").span) return false;
  const valueAt = (row: number, at: number) => Number(readNumber(table.cell(row, at))) || 0;
  const rows = table.rows.slice(0, 20).filter((row) => valueAt(row, column) > 0);
  const totalOf = (row: number) => tidy(sumOf(periods.map((period) => valueAt(row, period.column))));
  return rows.length > 0 && rows.every((row) => valueAt(row, column) === totalOf(row));
}

/** A role for each of the columns that are not `taken`: the user's, or else the matcher's. */
export function matchColumns(
  table: Draft,
  inputs: Input[],
  chosen: (Match | undefined)[],
  taken: (column: number) => boolean,
) {
  const matcher = new Matcher(
    inputs.filter(({ path }) => !chosen.some((match) => match?.role === path)),
    LIST_TERMS,
  );
  const headers = inWords(table.headers).map((header, column) => (chosen[column] || taken(column) ? "" : header));
  const hasTotal = headers.some((header) => /^unavailable/i.test(header));
  // Damaged and blocked stock add up, unless their total is given.
  const addsUp = ({ role }: Match) => role === "unavailable" && !hasTotal;
  const matches = matcher.match(headers, (match, column) => suits(table, matcher, match, column), addsUp);
  chosen.forEach((match, column) => {
    if (match)
      matches[column] =
        !match.input || inputAt(inputs, match.role) ? match : { role: "label", distance: match.distance };
  });
  return { matcher, matches };
}

/** Columns of stock that each name a place, such as "Stock Leeds" and "Stock York". */
function stockByPlace(table: Draft, matcher: Matcher, matches: (Match | undefined)[]): number[] {
  const columns = table.columns.filter((column) => {
    const header = table.headers[column] ?? "";
    const words = canonical(headerWords(header)).filter(
      (word) => !/^(on|hand|stock|quantity|unit|current|level)$/.test(word),
    );
    const isPlace = words.length > 0 && !words.some((word) => among(HARMLESS, word) || among(NO_PLACES, word));
    const role = matches[column]?.role ?? matcher.candidates(header).find(({ input }) => input)?.role;
    return isPlace && role === "onHand" && table.holdsNumbers(column) && table.chosen("columns", column) === undefined;
  });
  return columns.length > 1 && matches.every((match, column) => match?.role !== "onHand" || columns.includes(column))
    ? columns
    : [];
}

/** In a stock list, a bare "Qty." is the stock on hand. Stock that is called unrestricted has nothing blocked in it. */
function settleStock(table: Draft, inputs: Input[], matcher: Matcher, matches: (Match | undefined)[]): void {
  const input = inputAt(inputs, "onHand");
  if (!input) return;
  const parts = stockByPlace(table, matcher, matches);
  const text = `${parts.map((column) => table.title(column)).join(" and ")} are added up, as the stock in several places. If one is something else, keep it as a label.`;
  for (const column of parts) {
    const doubt = { code: "column-guessed", text, option: `--column "${table.keyOf(column)}=label"` };
    table.doubtColumn(
      column,
      [
        ["onHand", "Stock on hand"],
        ["label", "Only a label"],
      ],
      column === parts.at(-1) ? doubt : undefined,
    );
  }
  const stock = matches.findIndex((match) => match?.role === "onHand" || match?.role === "available");
  const bare = inputs.some(isForecast) ? /^(opening|initial|start)$/ : /^(total )?(quantity|unit|count|balance)$/;
  const isBare = (column: number) =>
    !matches[column] && bare.test(mainWords(table.headers[column] ?? "").join(" ")) && table.holdsNumbers(column);
  for (const column of parts.length || stock >= 0 ? parts : table.columns.filter(isBare).slice(0, 1))
    matches[column] = { role: "onHand", input, distance: WAYS.words };
  for (const column of /unrestricted/i.test(table.headers[stock] ?? "") ? table.columns : [])
    if (matches[column]?.role === "unavailable" && !table.chosen("columns", column))
      matches[column] = { role: "label", distance: WAYS.label };
}

/** The name under which a column's text comes out beside the plan. */
export function labelOf(table: Draft, column: number): string {
  const header =
    table.headers[column]?.replace(/^labels\./, "").replace(/\s+/g, " ") || `Column ${columnLetters(column)}`;
  return table.uses.some(({ label }) => label === header) ? `${header} (${columnLetters(column)})` : header;
}

export interface ListLayout {
  /** The item's own sales, if they are to be its demand. */
  periods: PeriodHeader[];
  /** Where each row is one period of a forecast: the columns that name the periods, if any. */
  down?: DateColumns;
}

/** Gives each column its role. With `hasSales`, demand comes from another table. Without `hasItems`, there are no labels. */
export function sniffListColumns(table: Draft, inputs: Input[], hasSales: boolean, hasItems: boolean): ListLayout {
  const chosen = table.columns.map((column) => chosenMatch(table, column, inputs));
  const periods = acrossIn(table);
  const isPeriod = new Set(periods.map(({ column }) => column));
  const unitRoles = table.columns.map((column) => (chosen[column] ? undefined : unitRoleOf(table, column)));
  const isTaken = (column: number) => isPeriod.has(column) || unitRoles[column] !== undefined;
  let { matcher, matches } = matchColumns(table, inputs, chosen, isTaken);
  const demands = table.columns.filter((column) => matches[column]?.input && isDemand(matches[column].input));
  // A mean alone is no distribution, so the history says more. Nor is one number a forecast.
  const isWhole = (match?: Match) => match && /^demand(\.values)?$/.test(match.role);
  const isOneOfForecast = demands.some(
    (column) => matches[column]?.input && isForecast(matches[column].input) && !table.sample(column).some(isListCell),
  );
  const givesDemand =
    demands.length > 1 || (matches.some(isWhole) && !isOneOfForecast && !isTotalOf(table, demands[0], periods));
  const titles = demands.map((column) => table.title(column)).join(" and ");
  const isReplaced = hasSales || (periods.length > 0 && !givesDemand);
  if (isReplaced) {
    ({ matcher, matches } = matchColumns(
      table,
      inputs.filter((input) => !isDemand(input)),
      chosen,
      isTaken,
    ));
    for (const column of demands) matches[column] = { role: "label", distance: WAYS.label };
    if (titles)
      table.notes.add("info", "demand-replaced", `Demand comes from the sales, so ${titles} is only kept as a label.`);
  } else if (periods.length > 0) {
    const text = `Demand comes from ${titles}, and the columns of periods are not used. To use them, leave it out.`;
    table.notes.warn("periods-unused", text, demands.map((column) => `--column "${table.keyOf(column)}="`).join(" "));
  }
  const down =
    isOneOfForecast && !isReplaced && periods.length === 0
      ? dateColumnsIn(table, new SalesColumns(table).all("date"))
      : undefined;
  for (const column of down?.columns ?? []) isPeriod.add(column);
  settleStock(table, inputs, matcher, matches);

  const fields = matches.map((match) => match?.input);
  unitRoles.forEach((role, column) => {
    const targets = role ? targetsOf(table, column, role, fields, matcher) : [];
    if (role && targets.length > 0) table.use(column, role, { targets });
  });
  const free = table.having("").filter((column) => !fields[column] && !isPeriod.has(column));
  const firstField = table.columns.find((column) => fields[column] ?? isPeriod.has(column)) ?? Infinity;
  const named = matches.findIndex((match) => match?.role === "name");
  const name =
    named >= 0
      ? named
      : nameColumn(
          table,
          free.filter((column) => !chosen[column] && matches[column]?.role !== "stocked"),
          firstField,
        );
  fields.forEach((input, column) => input && table.use(column, input.path));
  table.use(name, "name");
  for (const column of free.filter(
    (one) => hasItems && one !== name && table.isFilled(one) && chosen[one]?.role !== "",
  )) {
    const isAlias = namingOf(table.headers[column]?.replace(/^labels\./, "") ?? "") !== undefined;
    const role = matches[column]?.role ?? "label";
    table.use(column, role === "label" && isAlias ? "alias" : role, { label: labelOf(table, column) });
  }
  doubtColumns(table, matcher, matches, inputs);
  return { periods: isReplaced && !hasSales ? periods : [], down };
}
