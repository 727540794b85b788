// Sales that come in several parts, or week after week.

import { Tally } from "../apply/sales.ts";
import { firstDayOf, timeText } from "../cells/calendar.ts";
import { groupedBy, indexesTo } from "../collections.ts";
import type { Notes } from "../notes.ts";
import type { Choices } from "../schema/choices.ts";
import type { SalesRecords, Series } from "../schema/table.ts";
import { canRegroup, extentOf, regrouped } from "./history.ts";

/** A shop may have been shut for this many days between two files. A longer time is a gap in the records. */
const LONGEST_PAUSE = 7;
const ANSWERS: [string, string][] = [
  ["replace", "The same sales: the later file counts"],
  ["add", "Different sales, such as another shop's: add them up"],
];

/** Several series as one. `keeps` says which of the first one's periods count. */
export function added(all: Series[], keeps: (time: number) => boolean = () => true): Series {
  const [first] = all as [Series];
  const tally = new Tally(first.name, all.at(-1)?.labels);
  all.forEach(({ times, sold, outOfStock, prices }, part) =>
    times.forEach(
      (time, at) => (part > 0 || keeps(time)) && tally.add(time, sold[at] ?? NaN, outOfStock?.[at], prices?.[at]),
    ),
  );
  return tally.finish();
}

/** Both by the longer of their periods. Nothing if one cannot be summed by the other's. */
function aligned(a: SalesRecords, b: SalesRecords): [SalesRecords, SalesRecords] | undefined {
  if (a.dated !== b.dated) return undefined;
  if (a.unit === b.unit) return [a, b];
  if (b.unit && canRegroup(a, b.unit)) return [regrouped(a, b.unit), b];
  return a.unit && canRegroup(b, a.unit) ? [a, regrouped(b, a.unit)] : undefined;
}

/** The periods between the two that neither covers. */
function pauseBetween(a: SalesRecords, b: SalesRecords): number[] {
  const [[aFirst, aLast], [bFirst, bLast], { unit = "day" }] = [extentOf(a), extentOf(b), a];
  const [from, to] = [Math.min(aLast, bLast) + 1, Math.max(aFirst, bFirst)];
  const isLong =
    a.dated && from < to && to < Infinity && firstDayOf(to, unit) - firstDayOf(from, unit) >= LONGEST_PAUSE;
  return isLong ? indexesTo(to - from).map((at) => from + at) : [];
}

/** Where their dates overlap, the fresh sales take the place of the old, unless they are to be added. */
export function mergeSales(older: SalesRecords, newer: SalesRecords, add = false): SalesRecords | undefined {
  const [old, fresh] = aligned(older, newer) ?? [];
  if (!old || !fresh) return undefined;
  const [from, to] = extentOf(fresh);
  const keeps = (time: number) => add || time < from || time > to;
  const [known, renewed] = [new Set(old.series.map(({ name }) => name)), groupedBy(fresh.series, ({ name }) => name)];
  // A file of other items, such as another department's, says nothing about those that it lacks.
  const isSameShop = 2 * fresh.series.filter(({ name }) => known.has(name)).length > fresh.series.length;
  const series = [
    ...old.series.map((own) =>
      renewed.has(own.name) || isSameShop ? added([own, ...(renewed.get(own.name) ?? [])], keeps) : own,
    ),
    ...fresh.series.filter(({ name }) => !known.has(name)),
  ];
  const closed = [...old.closed.filter(keeps), ...fresh.closed, ...pauseBetween(old, fresh)];
  const periodNames = fresh.periodNames && [...(old.periodNames ?? []), ...fresh.periodNames];
  return { ...fresh, layout: old.layout === fresh.layout ? fresh.layout : "lines", series, closed, periodNames };
}

/** Whether two files cover the same sales: most of their common figures agree, or they only meet at their ends. */
function likelyOverlap(
  old: SalesRecords,
  fresh: SalesRecords,
  [from, to]: [number, number],
): "add" | "replace" | undefined {
  const byName = new Map(old.series.map((own) => [own.name, own]));
  let [same, all] = [0, 0];
  for (const { name, times, sold } of fresh.series) {
    const own = byName.get(name);
    const before = new Map(Array.from(own?.times ?? [], (time, at) => [time, own?.sold[at]]));
    times.forEach((time, at) => {
      if (!own || time < from || time > to) return;
      all++;
      if (before.get(time) === sold[at]) same++;
    });
  }
  const lengths = [old, fresh].map(extentOf).map(([first, last]) => last - first + 1);
  return all === 0 ? undefined : same >= 0.6 * all || 2 * (to - from + 1) <= Math.max(...lengths) ? "replace" : "add";
}

/** The parts as one history, in the order given. */
export function combineSales(
  [first, ...rest]: SalesRecords[],
  choices: Choices,
  notes: Notes,
): SalesRecords | undefined {
  let all = first;
  for (const part of rest) {
    const [old, fresh] = (all && aligned(all, part)) ?? [];
    const kinds = [all, part].map((one) => `by ${one?.unit ?? "period"}${one?.dated ? "" : " with no dates"}`);
    if (!old || !fresh)
      return void notes.refuse(
        "period",
        `Some sales are ${kinds.join(" and others ")}, so they cannot be put together.`,
      );
    const [[oldFirst, oldLast], [freshFirst, freshLast], pause] = [
      extentOf(old),
      extentOf(fresh),
      pauseBetween(old, fresh),
    ];
    const between = (from = 0, to = 0) => `from ${timeText(from, old)} to ${timeText(to, old)}`;
    const shared: [number, number] = [Math.max(oldFirst, freshFirst), Math.min(oldLast, freshLast)];
    const guess = likelyOverlap(old, fresh, shared);
    const outcome =
      guess === "add"
        ? "Their figures differ, so they are added up, as those of two shops are"
        : "The later file counts there";
    const question = {
      text: "What are the sales of dates that two files cover?",
      choice: ["overlap", "sales"],
      answers: ANSWERS,
    };
    const taken =
      guess &&
      notes.decide(
        { ...question, stated: choices.overlap?.sales, guess },
        {
          code: "overlap",
          text: `Two files have sales ${between(...shared)}. ${outcome}.`,
          option: `--overlap sales=${guess === "add" ? "replace" : "add"}`,
        },
      );
    if (pause.length)
      notes.warn("long-gap", `No file has the sales ${between(pause[0], pause.at(-1))}. That time counts as a gap.`);
    all = mergeSales(old, fresh, taken !== "replace");
  }
  return all;
}
