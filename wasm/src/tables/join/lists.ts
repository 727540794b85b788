// From the rows of any number of lists to one row for each item.

import { cellAt } from "../../columns.ts";
import type { Columns } from "../../types/index.ts";
import { tidy } from "../cells/numbers.ts";
import { one } from "../cells/time.ts";
import { groupedBy, present, sumOf } from "../collections.ts";
import { counted, named, type Notes } from "../notes.ts";
import type { Choices } from "../schema/choices.ts";
import { OF_STOCK } from "../schema/field-words.ts";
import { inputAt, type Input } from "../schema/inputs.ts";
import type { ItemRows, Table } from "../schema/table.ts";
import type { Clock } from "./clock.ts";
import { appended, columnOf, matchItems, nameIn, numberIn, placesIn, setCells, type Items } from "./items.ts";
import { datedOrders } from "./open-orders.ts";
import { holdBack } from "./stock.ts";

const ANSWERS: [string, string][] = [
  ["add", "Stock in different places: add it up"],
  ["replace", "The same stock: the later file counts"],
];

export interface ListsContext {
  inputs: Input[];
  clock: Clock;
  today: number;
  choices: Choices;
  notes: Notes;
}

function inTimeUnit({ columns, timeUnits }: ItemRows, { inputs, clock }: ListsContext): Columns {
  const converted = { ...columns };
  for (const [path, { unit, title, mixed }] of Object.entries(timeUnits)) {
    const [input, column] = [inputAt(inputs, path), columns[path]];
    if (!input || !column) continue;
    if (mixed) clock.noteMixed(title);
    const convert = (cell: unknown): unknown =>
      Array.isArray(cell)
        ? cell.map(convert)
        : typeof cell === "number"
          ? clock.convert(cell, input, title, one(unit))
          : cell;
    converted[path] =
      column instanceof Float64Array
        ? column.map((cell) => convert(cell) as number)
        : (column as unknown[]).map(convert);
  }
  return converted;
}

/** The rows of one code as one. Spreads add as variances do, and an item is discontinued only if all of its rows are. */
function folded(items: Items, { recipe }: Table): Items {
  const { as = "apart", summed = [] } = recipe.repeats ?? {};
  if (as === "apart") return items;
  const groups = [...groupedBy(placesIn(items), (at) => nameIn(items, at)).values()];
  const isListed = (path: string) =>
    recipe.columns.some(({ role, label }) => /^(place|expiry|status)$/.test(role) && path === `labels.${label}`);
  const fold = (path: string, places: number[]): unknown => {
    const cells = present(places.map((at) => cellAt(items.columns[path], at)));
    if (path === "discontinued") return cells.length === places.length ? cells[0] : undefined;
    if (cells.length < 2) return cells[0];
    if (path === "incoming") return summed.includes("onOrder") ? cells.flat() : cells[0];
    if (isListed(path)) return [...new Set(cells)].join(", ");
    if (!summed.includes(path) || typeof cells[0] !== "number") return cells[0];
    return tidy(path === "demand.sd" ? Math.hypot(...(cells as number[])) : sumOf(cells as number[]));
  };
  const columns = Object.keys(items.columns).map(
    (path) => [path, columnOf(groups.map((places) => fold(path, places)))] as const,
  );
  return {
    ...items,
    columns: Object.fromEntries(columns),
    rowNumbers: groups.map(([first = 0]) => items.rowNumbers[first] ?? 0),
  };
}

function itemsOf(table: Table, rows: ItemRows, context: ListsContext): Items {
  const aliases = table.recipe.columns.flatMap(({ role, label }) => (role === "alias" && label ? label : []));
  const items = { rowNumbers: rows.rowNumbers, columns: inTimeUnit(rows, context), aliases };
  holdBack(items, context.today, context.notes);
  datedOrders(items, context);
  return folded(items, table);
}

const fieldsOf = ({ columns }: Pick<Items, "columns">) =>
  Object.keys(columns).filter((path) => !/^(labels\.|discontinued|held|incoming)/.test(path));

/** Whether the stock of two lists is added up: it is if they are alike, as the exports of two warehouses are. */
function addsStock(table: Table, before: Table, { choices, notes }: ListsContext): boolean {
  const headersOf = ({ recipe }: Table) => String(recipe.columns.map(({ header }) => header));
  const guess = table.recipe.kind === "stock" && headersOf(table) === headersOf(before) ? "add" : "replace";
  const outcome =
    guess === "add" ? "It is added up, as that of two warehouses is" : `That of ${named([table.id])} counts`;
  const doubt = {
    code: "overlap",
    text: `${named([before.id])} and ${named([table.id])} both give stock. ${outcome}.`,
    option: `--overlap stock=${guess === "add" ? "replace" : "add"}`,
  };
  const question = {
    text: "What is the stock of an item that two files give?",
    choice: ["overlap", "stock"],
    answers: ANSWERS,
  };
  return (
    table.recipe.kind !== "sales" &&
    notes.decide({ ...question, stated: choices.overlap?.stock, guess }, doubt) === "add"
  );
}

/** One list, from all the tables that have items. The fullest decides which items there are, and a later table's value wins. */
export function joinLists(tables: Table[], context: ListsContext): Items | undefined {
  const lists = tables.flatMap((table) => (table.items ? { table, items: itemsOf(table, table.items, context) } : []));
  if (lists.length < 2) return lists[0]?.items;
  const worth = ({ items }: (typeof lists)[number]) =>
    fieldsOf(items).filter((path) => !OF_STOCK.includes(path)).length + Number(!("onHand" in items.columns)) / 2;
  const main = lists.reduce((best, list) => (worth(list) > worth(best) ? list : best));
  let all = { ...main.items, columns: { ...main.items.columns } };
  let counter = "onHand" in all.columns || "available" in all.columns ? main.table : undefined;
  for (const [position, { table, items }] of lists.entries()) {
    if (table === main.table) continue;
    const labelsAt = (at: number) =>
      Object.fromEntries(
        items.aliases.map((label) => [
          label,
          (cellAt(items.columns[`labels.${label}`], at) as string | undefined) ?? "",
        ]),
      );
    const { owners } = matchItems(
      all,
      placesIn(items).map((at) => ({ name: nameIn(items, at), labels: labelsAt(at) })),
    );
    const sources = new Map(owners.flatMap(([owner], at) => (owner === undefined ? [] : [[owner, at] as const])));
    const isLater = position > lists.indexOf(main);
    const hasStock = "onHand" in items.columns || "available" in items.columns;
    const [before, after] = isLater ? [counter, table] : [table, counter];
    const adds = hasStock && before && after && sources.size > 0 && addsStock(after, before, context);
    // Figures that go with the stock are not mixed from two counts of it.
    if (hasStock && isLater && !adds)
      for (const path of ["onHand", "available", "unavailable"])
        if (!(path in items.columns))
          setCells(all, path, path in all.columns ? [...sources.keys()] : [], () => undefined);
    if (hasStock) counter = table;
    for (const path of Object.keys(items.columns).filter((one) => one !== "name"))
      setCells(all, path, [...sources.keys()], (at) => {
        const [held, own] = [cellAt(all.columns[path], at), cellAt(items.columns[path], sources.get(at) ?? 0)];
        if (adds && path === "incoming" && held && own) return [held, own].flat();
        if (adds && OF_STOCK.includes(path) && own !== undefined) return (numberIn(all, path, at) || 0) + Number(own);
        return isLater ? (own ?? held) : (held ?? own);
      });
    all.aliases = [...new Set([...all.aliases, ...items.aliases])];
    const unmatched = placesIn(items).filter((at) => owners[at]?.length === 0);
    const names = named(
      unmatched.map((at) => nameIn(items, at)),
      50,
    );
    if (unmatched.length === 0) continue;
    if (fieldsOf(main.items).every((path) => path in items.columns)) all = appended(all, items, unmatched);
    else if (sources.size === 0)
      context.notes.refuse(
        "no-match",
        `No item of ${named([table.id])} is in ${named([main.table.id])}. Say which columns name the item.`,
        '--column "Header=item"',
      );
    else
      context.notes.warn(
        "only-in-stock",
        `In ${named([table.id])} but not in ${named([main.table.id])}, and so left out (${counted(unmatched.length, "item")}): ${names}.`,
      );
  }
  return all;
}
