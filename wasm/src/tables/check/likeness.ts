// Whether this week's table is like the one that its recipe was made from.

import { cellAt } from "../../columns.ts";
import { quote } from "../../messages.ts";
import { converted, one } from "../cells/time.ts";
import { indexesTo, medianOf, sumOf } from "../collections.ts";
import { keyColumns, type Recipe } from "../schema/recipe.ts";
import type { Table } from "../schema/table.ts";

/** For each total: its words, and the factor by which it may rise or fall. A season may move the sales a long way. */
const JUMPS: Record<string, [words: string, factor: number]> = {
  saleSize: ["An item's usual sale in one period", 3],
  dailySales: ["The number of units sold in a day", 6],
  items: ["The number of rows", 2],
  stock: ["The number of units in stock", 3],
  cost: ["The usual unit cost", 3],
  leadDays: ["The usual lead time in days", 3],
};
const MOST_SAMPLED = 20_000;
const BLANKS = { blankStock: "stock figures", blankLeadTimes: "lead times" };

export function figuresOf({ items, sales }: Omit<Table, "id" | "recipe">): Record<string, number> {
  const figures: Record<string, number | undefined> = {};
  const valuesOf = (path: string) =>
    indexesTo(items?.columns[path] ? items.rowNumbers.length : 0).map((at) => Number(cellAt(items?.columns[path], at)));
  const usualOf = (values: number[]) => medianOf(values.filter((value) => value > 0));
  if (sales) {
    // Of a long history, every few sales are enough to show the usual size.
    const stride = Math.ceil(sumOf(sales.series.map(({ sold }) => sold.length)) / MOST_SAMPLED);
    const [times, sizes] = [new Set<number>(), [] as number[]];
    let [total, count] = [0, 0];
    for (const own of sales.series)
      own.sold.forEach((sold, at) => {
        if (!(sold > 0)) return;
        total += sold;
        times.add(own.times[at] ?? 0);
        if (count++ % stride === 0) sizes.push(sold);
      });
    figures.saleSize = medianOf(sizes);
    figures.dailySales = sales.unit && converted(total / times.size, -1, one(sales.unit), "day");
  } else if (items) {
    const [stock, leads, unit] = [
      valuesOf("onHand" in items.columns ? "onHand" : "available"),
      valuesOf("leadTime"),
      items.timeUnits.leadTime?.unit,
    ];
    Object.assign(figures, {
      items: items.rowNumbers.length,
      stock: sumOf(stock),
      cost: usualOf(valuesOf("unitCost")),
    });
    figures.leadDays = unit && converted(usualOf(leads) ?? NaN, 1, one(unit), "day");
    [figures.blankStock, figures.blankLeadTimes] = [stock, leads].map((values) => values.filter(Number.isNaN).length);
  }
  return Object.fromEntries(
    Object.entries(figures).filter((entry): entry is [string, number] => Number.isFinite(entry[1])),
  );
}

/** Why a table does not fit the earlier recipe. What is `serious` would change the plan without a word. */
export function misfitsOf(id: string, recipe: Recipe, earlier: Recipe): { text: string; serious: boolean }[] {
  const roleOf = (from: Recipe, header: string) => from.columns.find((column) => column.header === header);
  const [now = {}, before = {}] = [recipe.totals, earlier.totals];
  const serious = keyColumns(earlier).flatMap(({ header, role }) => {
    const found = roleOf(recipe, header);
    if (!found) return `The column ${quote(header)} is gone.`;
    // A status or a place may say nothing this week.
    return found.role === role || found.basis === "stated" || role === "mark" || !found.role
      ? []
      : `The column ${quote(header)} is read differently.`;
  });
  for (const [key, [words, factor]] of Object.entries(JUMPS)) {
    const [was = 0, is = NaN] = [before[key], now[key]];
    const shown = (value: number) => Number(value.toPrecision(3)).toLocaleString("en-US");
    if (was > 0 && (is > factor * was || is < was / factor))
      serious.push(`${words} has gone from ${shown(was)} to ${shown(is)}.`);
  }
  const slight = [
    ...keyColumns(recipe).flatMap(({ header }) =>
      roleOf(earlier, header) ? [] : `The column ${quote(header)} is new.`,
    ),
    ...Object.entries(BLANKS).flatMap(([key, words]) =>
      Number(now[key]) > Number(before[key]) ? `More ${words} are blank than last time.` : [],
    ),
    ...(recipe.decisions.some(({ basis }) => basis === "doubtful") ? ["It raises a new question."] : []),
  ];
  return [...serious, ...slight].map((text, at) => ({
    text: `${quote(id)} is not like the last file. ${text}`,
    serious: at < serious.length,
  }));
}
