// Rows of a list that are no item of their own: parents of variants, group totals, and further rows of one code.

import { countsIn } from "../apply/sales.ts";
import { daysIn } from "../apply/times.ts";
import { plainly } from "../cells/words.ts";
import { groupedBy, sumOf } from "../collections.ts";
import { isBlank, textOf } from "../files/sheet.ts";
import { named } from "../notes.ts";
import { PARENT_TYPE, YES } from "../schema/cell-words.ts";
import type { Repeats } from "../schema/choices.ts";
import { OF_FLOW, OF_STOCK } from "../schema/field-words.ts";
import type { Draft } from "./draft.ts";

const LARGEST_GROUP = 200;
const ANSWERS: [Repeats, string][] = [
  ["sum", "One item: add up its stock"],
  ["first", "One item: its first row counts"],
  ["apart", "Separate items, which share its sales"],
];

const amountsOf = (table: Draft) =>
  table.having("onHand", "available", "demand", "demand.mean").map((column) => {
    const countAt = countsIn(table, column);
    return (row: number) => countAt(row) || 0;
  });

const isNear = (a: number, b: number) => Math.abs(a - b) <= 1e-3 * Math.abs(a);

/** A parent says so in its type, or other rows name it and it only repeats them. An assembly in a bill of materials stays. */
export function dropParents(table: Draft, name: number): void {
  const [nameAt, amounts] = [table.names(name), amountsOf(table)];
  const variants = groupedBy(table.rows, table.names(table.having("parent")[0]));
  const types = table
    .having("type")
    .map((column) => table.each(column, (cell) => PARENT_TYPE.test(plainly(textOf(cell)))));
  const isParent = (row: number) => {
    const own = (nameAt(row) && variants.get(nameAt(row))?.filter((other) => nameAt(other) !== nameAt(row))) || [];
    const repeatsThem = (amountAt: (row: number) => number) =>
      !amountAt(row) || isNear(amountAt(row), sumOf(own.map(amountAt)));
    return (
      own.length > 0 && (amounts.every(repeatsThem) || own.every((other) => nameAt(other).startsWith(nameAt(row))))
    );
  };
  const rows = table.rows.filter((row) => types.some((says) => says(row)) || isParent(row));
  if (rows.length < table.rows.length) table.drop(rows, "a parent of variants", "warning");
}

/**
 * A group's row holds the sums of the rows next to it. It gives their number, as in "Garden (2)", or lacks cells that
 * they have. `rows` are in the order in which a group's own rows come before its total.
 */
function groupTotalsIn(table: Draft, rows: number[], name: number, figures: number[]): number[] {
  const [amounts, others] = [amountsOf(table), [name, ...figures, ...table.having("alias")]];
  const before: number[] = [];
  return rows.filter((row) => {
    const own = amounts.filter((amountAt) => amountAt(row));
    const lacks = others.filter(
      (column) => isBlank(table.cell(row, column)) && !isBlank(table.cell(before.at(-1) ?? row, column)),
    );
    const sums = (group: number[]) => own.every((amountAt) => isNear(amountAt(row), sumOf(group.map(amountAt))));
    const [first] = own;
    let size = Number(/\S \((\d+)\)$/.exec(table.text(row, name) || table.text(row, 0))?.[1]) || 0;
    // The group ends where its rows reach the total. One row alone is a group only under a row with no name.
    if (!size && first && lacks.length * own.length > 1) {
      for (let sum = 0; sum < 0.999 * first(row) && size < Math.min(LARGEST_GROUP, before.length);)
        sum += first(before.at(-++size) ?? row);
      const isFull = (other: number) => lacks.every((column) => !isBlank(table.cell(other, column)));
      if ((size < 2 && !lacks.includes(name)) || !before.slice(-size).every(isFull)) size = 0;
    }
    const isTotal = first !== undefined && size > 0 && size <= before.length && sums(before.slice(-size));
    if (!isTotal) before.push(row);
    return isTotal;
  });
}

/** Totals stand over their groups, or else under them. */
export function dropGroupTotals(table: Draft, name: number, figures: number[]): void {
  const [over, under] = [table.rows.toReversed(), table.rows].map((rows) =>
    groupTotalsIn(table, rows, name, figures),
  ) as [number[], number[]];
  table.drop(under.length > over.length ? under : over.reverse(), "a group's total", "warning");
}

/** A list that gives its stock on several dates counts as of the last. */
function dropEarlierCounts(table: Draft, groups: number[][]): void {
  const [column] = table.having("date").filter((one) => table.uses[one]?.days);
  if (
    column === undefined ||
    table.having("place").some((place) => /batch|lot|serial/i.test(table.headers[place] ?? ""))
  )
    return;
  const dayAt = daysIn(table, column);
  const placeOf = (row: number) => String(table.having("place").map((place) => table.text(row, place)));
  const earlier = groups
    .flatMap((rows) => [...groupedBy(rows, placeOf).values()])
    .flatMap((rows) => {
      const last = rows.reduce((most, row) => Math.max(most, dayAt(row) || 0), 0);
      return rows.filter((row) => dayAt(row) < last);
    });
  table.drop(
    earlier.sort((a, b) => a - b),
    "an earlier count of the same stock",
    "warning",
  );
}

/** Of rows that are alternatives, the preferred or the first stays. It takes from the others what it lacks. */
function keepFirst(table: Draft, groups: number[][], figures: number[], reason: string): void {
  const [[preferred], [by = 0]] = [table.having("preferred"), table.having("name")];
  const isPreferred = table.each(preferred, (cell) => YES.test(textOf(cell)));
  const kept = groups.map((rows) => rows.find(isPreferred) ?? rows[0]);
  for (const column of figures.filter((one) =>
    [...OF_STOCK, ...OF_FLOW, "unitCost"].includes(table.uses[one]?.role ?? ""),
  ))
    if (table.having("place").length === 0) table.perform({ action: "share", column, rows: groups.flat(), by });
  table.drop(
    groups.flatMap((rows, at) => rows.filter((row) => row !== kept[at])).sort((a, b) => a - b),
    reason,
  );
}

/** Decides what the rows of one code are. `figures` are the columns of numbers. */
export function sniffRepeats(table: Draft, name: number, figures: number[]): void {
  const nameAt = table.names(name);
  const repeatedIn = (rows: number[], keyOf: (row: number) => string) =>
    [...groupedBy(rows, keyOf).values()].filter(({ length }) => length > 1);
  dropEarlierCounts(table, repeatedIn(table.rows.filter(nameAt), nameAt));
  const groups = repeatedIn(table.rows.filter(nameAt), nameAt);
  if (groups.length === 0) return;
  const differs = (columns: number[], among = groups) =>
    among.some((rows) =>
      columns.some((column) => new Set(rows.map((row) => table.text(row, column)).filter(Boolean)).size > 1),
    );
  const places = [
    ...table.having("place", "expiry", "held"),
    ...table.having("status", "type").filter((column) => [...table.marked("held").values()].includes(column)),
  ];
  const placeOf = (row: number) => JSON.stringify(places.map((column) => table.text(row, column)));
  const alike = groups.flatMap((rows) => repeatedIn(rows, placeOf));
  const [hasPlaces, stock] = [groups.some((rows) => new Set(rows.map(placeOf)).size > 1), table.having(...OF_STOCK)];
  const bySupplier = differs(table.having("supplier"), alike);
  const isAlternatives = bySupplier && !differs(table.having("onHand", "available"), alike);
  // Rows with only a stock figure cannot be planned apart.
  const isStockOnly = stock.length > 0 && figures.every((column) => stock.includes(column));
  // Rows that differ in a barcode or a variant, as well as in their place, may be different goods.
  const areOthers =
    differs(table.having("alias")) ||
    (hasPlaces &&
      !bySupplier &&
      differs(
        table.having("label").filter((column) => /size|colou?r|option|variant/i.test(table.headers[column] ?? "")),
        alike,
      ));
  const isShown = !areOthers && (hasPlaces || isAlternatives);
  const guess =
    areOthers && !hasPlaces
      ? "apart"
      : hasPlaces
        ? "sum"
        : isAlternatives
          ? "first"
          : bySupplier || isStockOnly
            ? "sum"
            : "apart";
  const names = named(groups.map(([first = 0]) => nameAt(first)));
  const outcome = guess === "sum" ? "their stock is added up" : "each row is planned as an item of its own";
  const doubt = {
    code: "repeated-item",
    text: `These names are on several rows, and ${outcome}: ${names}.`,
    option: `--repeats ${guess === "sum" ? "apart" : "sum"}`,
  };
  const question = {
    text: `What are several rows of one code, such as ${named([nameAt(groups[0]?.[0] ?? 0)])}?`,
    choice: ["repeats"],
    answers: ANSWERS,
  };
  const as =
    table.decide<Repeats>({ ...question, stated: table.choices.repeats, guess }, isShown ? undefined : doubt) ?? guess;
  if (as === "first")
    keepFirst(
      table,
      groups,
      figures,
      bySupplier ? "a further supplier of the same item" : "a further row of the same item",
    );
  else if (as === "sum" && hasPlaces && isAlternatives)
    keepFirst(table, alike, figures, "a further supplier of the same item");

  // A figure that is the same on every row of every item is the item's own, repeated. Only what is on the shelf is always a part.
  const isShop = places.some((column) =>
    /store|shop|branch|outlet|site|location|warehouse|depot|plant/i.test(table.headers[column] ?? ""),
  );
  const flows = table.having(...OF_FLOW);
  const isPart = (column: number) =>
    /^(onHand|available|unavailable)$/.test(table.uses[column]?.role ?? "") || differs([column]);
  const summed = [...stock.filter(isPart), ...((isShop || !hasPlaces) && differs(flows) ? flows : [])];
  const isRepeated = (column: number) =>
    !isPart(column) && groups.some(([, second = 0]) => Number(table.text(second, column)));
  for (const column of as === "sum" ? stock.filter(isRepeated) : [])
    table.notes.warn(
      "repeated-figure",
      `${table.title(column)} is the same on each row of an item, so it counts once.`,
    );
  table.recipe.repeats = { as, summed: summed.map((column) => table.uses[column]?.role ?? "") };
  if (as === "sum" && hasPlaces)
    table.notes.add("info", "summed", `The rows of one code are one item, with its stock summed: ${names}.`);
}
