// Gives each item its sales, as the demand that the model takes.

import { capitalised } from "../../outputs.ts";
import type { Sales } from "../../types/index.ts";
import { firstDayOf, isoDate, timeText } from "../cells/calendar.ts";
import { converted, isLonger, one, type TimeUnit } from "../cells/time.ts";
import { indexesTo } from "../collections.ts";
import { counted, named, type Notes } from "../notes.ts";
import type { Choices } from "../schema/choices.ts";
import type { DemandForm } from "../schema/demand-forms.ts";
import type { Series } from "../schema/table.ts";
import { outOfStockBy, soldBy, valuesOf, type History } from "./history.ts";
import { columnOf, matchItems, nameIn, placesIn, type Items } from "./items.ts";
import { added } from "./merge-sales.ts";

const MOST_NAMED = 50;
const PERIODS: TimeUnit[] = ["day", "week", "month"];
const CYCLES: Partial<Record<TimeUnit, number[]>> = { day: [7, 365.25], week: [365.25 / 7], month: [12], quarter: [4] };

/** A plan for one period's sales depends on how long that is. `step` is the file's own. */
export function askPeriod(
  { unit, dated, layout }: History,
  step: TimeUnit | undefined,
  choices: Choices,
  notes: Notes,
): void {
  if (!dated || !unit || !step) return;
  const periods = [...new Set([step, ...PERIODS.filter((period) => step === "day" && isLonger(period, step)), unit])];
  const answers = periods.map((period): [string, string] => [period, `a ${period}`]);
  const doubt = {
    code: "period-assumed",
    text: `No period is given, so the plan is for one ${unit}'s sales.`,
    option: `--period ${periods.find((period) => period !== unit)}`,
  };
  const question = {
    text: "What period is the plan for?",
    choice: ["period"],
    answers,
    stated: choices.period,
    guess: step,
  };
  if (periods.length > 1) notes.decide(question, layout === "lines" ? doubt : undefined);
}

/** With no list, the items are those that were sold. */
export function itemsSold({ series }: History): Items {
  const labels = Object.keys(series[0]?.labels ?? {});
  const columns = labels.map((name) => [`labels.${name}`, series.map((own) => own.labels[name] || null)] as const);
  return {
    columns: { name: series.map(({ name }) => name), ...Object.fromEntries(columns) },
    rowNumbers: series.map(() => 0),
    aliases: labels,
  };
}

/** Each item's series, and the series that found no item. Rows that share a code share its sales equally. */
export function matchSales(
  items: Items,
  { series, layout }: History,
  isEstimated: boolean,
  notes: Notes,
): [(Series | undefined)[], Series[]] {
  const places = placesIn(items);
  if (series.length === places.length && series.every(({ name }, at) => name === nameIn(items, at)))
    return [series, []];
  const { owners, by, padded } = matchItems(items, series);
  const parts = places.map((): Series[] => []);
  series.forEach((own, at) => {
    const sharing = owners[at] ?? [];
    for (const owner of sharing)
      parts[owner]?.push(sharing.length > 1 ? { ...own, sold: own.sold.map((sold) => sold / sharing.length) } : own);
  });
  const joined = parts.map((own) => (own.length > 1 ? added(own) : own[0]));
  if (places.length === 1 && series.length === 1 && (layout === "columns" || series[0]?.name === "Sales"))
    return [series, []];

  const unsold = places.filter((at) => !joined[at]).map((at) => nameIn(items, at));
  const unlisted = series.filter((_, at) => owners[at]?.length === 0);
  const others = unlisted.map(({ name }) => name);
  if (unsold.length === places.length) {
    const text = `No item of the list is in the sales. The list has ${named(unsold, 3)}, and the sales have ${named(others, 3)}. Say which columns name the item.`;
    notes.refuse("no-match", text, '--column "Header=item"');
    return [joined, unlisted];
  }
  if (by) notes.add("info", "joined-by", `The sales are joined to the list by its column "${by}".`);
  if (padded.length)
    notes.warn(
      "leading-zeros",
      `These codes are joined although their leading zeros differ: ${named(padded.map((at) => nameIn(items, at)))}.`,
    );
  if (others.length)
    notes.warn(
      "only-in-sales",
      `In the sales but not in the list, and so left out (${counted(others.length, "item")}): ${named(others, MOST_NAMED)}.`,
    );
  const planned = isEstimated ? "as not sold yet" : "with no demand";
  if (unsold.length)
    notes.warn(
      "only-in-list",
      `In the list but not in the sales, and so planned ${planned} (${counted(unsold.length, "item")}): ${named(unsold, MOST_NAMED)}.`,
    );
  return [joined, unlisted];
}

/** For the engine's estimate. An item with no line in a log sold nothing, and the estimate finds when each item started. */
export function salesOf(history: History, joined: (Series | undefined)[], unit: TimeUnit | undefined): Sales {
  const outOfStock = joined.map((series) => outOfStockBy(history, series));
  return {
    values: joined.map((series) => soldBy(history, series)),
    period: history.unit && unit ? converted(1, 1, one(history.unit), unit) : 1,
    cycles: history.unit && CYCLES[history.unit],
    ...(history.dated && history.unit && { start: isoDate(firstDayOf(history.first, history.unit)) }),
    ...(outOfStock.some(Boolean) && { outOfStock }),
  };
}

export function setDemand(
  items: Items,
  form: DemandForm,
  history: History,
  joined: (Series | undefined)[],
  unit: TimeUnit | undefined,
  notes: Notes,
): void {
  const scale = (rate: number) => (history.unit && unit ? converted(rate, -1, one(history.unit), unit) : rate);
  const columns: Record<string, unknown[]> = {};
  const empty: string[] = [];
  for (const series of joined) {
    const values = series ? valuesOf(history, series) : Array<null>(history.last - history.first + 1).fill(null);
    if (series && values.every((value) => value === null)) empty.push(series.name);
    for (const [path, value] of Object.entries(form.of(values, scale))) (columns[path] ??= []).push(value);
  }
  for (const [path, cells] of Object.entries(columns))
    if (cells.some((cell) => cell !== null)) items.columns[path] = columnOf(cells);
  if (empty.length)
    notes.warn(
      "no-sales",
      `No whole period has sales of these items, so they are planned with no demand: ${named(empty)}.`,
    );
  const change = history.unit && unit && unit !== history.unit ? `, converted to per ${unit}` : "";
  const outs = joined.some((series) => series?.outOfStock) ? " Time out of stock does not count." : "";
  notes.add(
    "info",
    "demand-from-sales",
    `Each item's demand is ${form.words} by ${history.unit ?? "period"}${change}.${outs}`,
  );
}

/** Dates where the history has them, and otherwise the file's own headers. */
export function periodNamesOf(history: History): string[] {
  const headers = new Map(history.periodNames);
  return indexesTo(history.last - history.first + 1).map(
    (at) => headers.get(history.first + at) || capitalised(timeText(history.first + at, history)),
  );
}
