// Gives each item of a list its sales, as the demand that the model takes.

import { formsOf, isNumeric } from "../fields.ts";
import type { Columns, Field } from "../types/index.ts";
import { converted, one, type TimeUnit } from "./cells/time.ts";
import { counted, named, type Notes } from "./notes.ts";
import { valuesOf, type History, type Series } from "./sales/history.ts";
import { asName } from "./table/names.ts";
import { namingOf } from "./table/vocabulary.ts";

// A longer history goes in as its different values, with how often each came.
const LONGEST_PLAIN = 120;
const MOST_NAMED = 50;

type Keys = (string | null | undefined)[];

const unpadded = (code: string) => code.replace(/^0+(?=\d+$)/, "");

/** The two files may know an item by different columns, so the pair of columns that agrees most is used. */
function bestKeys(columns: Columns, series: Series[]): { list: Keys; sales: Keys; by?: string } {
  const paths = Object.keys(columns).filter(
    (path) => path === "name" || (path.startsWith("labels.") && namingOf(path.slice(7))),
  );
  const theirs = [
    series.map(({ name }) => name),
    // Some exports write an item as "[code] description".
    series.map(({ name }) => /^\[(.+?)\] /.exec(name)?.[1] ?? name),
    ...Object.keys(series[0]?.labels ?? {}).map((label) => series.map(({ labels }) => asName(labels[label] ?? ""))),
  ];
  // On a tie the list's own code wins, since descriptions may repeat.
  const pairs = paths.flatMap((path) =>
    theirs.map((sales) => {
      const list = (columns[path] as Keys).map((key) => key && asName(key));
      const known = new Set(list.map((key) => key && unpadded(key)));
      const shared = new Set(sales.filter((key) => key && known.has(unpadded(key)))).size;
      return { list, sales, shared, by: path === "name" ? undefined : path.slice(7) };
    }),
  );
  return pairs.sort((a, b) => b.shared - a.shared)[0] ?? { list: [], sales: [] };
}

/** Each item's series. The items that are in only one of the files are reported. */
export function joinByItem(
  columns: Columns,
  count: number,
  { series, layout }: History,
  form: DemandForm | "estimate",
  notes: Notes,
): (Series | undefined)[] {
  const { list, sales, by } = bestKeys(columns, series);
  const exact = new Map(sales.map((key, at) => [key, series[at]] as const).toReversed());
  const listed = new Set(list);
  const spare = new Map(
    sales.flatMap((key, at) => (key && !listed.has(key) ? [[unpadded(key), series[at]] as const] : [])),
  );
  const joined = Array.from({ length: count }, (_, at) =>
    list[at] ? (exact.get(list[at]) ?? spare.get(unpadded(list[at]))) : undefined,
  );
  if (count === 1 && series.length === 1 && !joined[0] && (layout === "columns" || series[0]?.name === "Sales"))
    return series;

  const used = new Set(joined);
  const nameOf = (at: number) => list[at] ?? `item ${at + 1}`;
  const unsold = [...joined.keys()].filter((at) => !joined[at]).map(nameOf);
  const unlisted = series.filter((own) => !used.has(own)).map(({ name }) => name);
  if (unsold.length === count) {
    notes.add(
      "error",
      "no-match",
      `No item of the list is in the sales. The list has ${named(unsold, 3)}, and the sales have ${named(unlisted, 3)}. Say which columns name the item.`,
      { option: '--column "Header=item"' },
    );
    return joined;
  }
  const padded = [...joined.keys()].filter((at) => joined[at] && !exact.has(list[at])).map(nameOf);
  if (by) notes.add("info", "joined-by", `The sales are joined to the list by its column "${by}".`);
  if (padded.length)
    notes.add(
      "warning",
      "leading-zeros",
      `These codes are joined although their leading zeros differ: ${named(padded)}.`,
    );
  if (unlisted.length)
    notes.add(
      "warning",
      "only-in-sales",
      `In the sales but not in the list, and so left out (${counted(unlisted.length, "item")}): ${named(unlisted, MOST_NAMED)}.`,
    );
  if (unsold.length)
    notes.add(
      "warning",
      "only-in-list",
      `In the list but not in the sales, and so planned ${form === "estimate" ? "as not sold yet" : "with no demand"} (${counted(unsold.length, "item")}): ${named(unsold, MOST_NAMED)}.`,
    );
  const lowered = new Set(unlisted.map((name) => name.toLowerCase()));
  const twins = unsold.filter((name) => lowered.has(name.toLowerCase()));
  if (twins.length)
    notes.add(
      "warning",
      "case-twins",
      `The sales spell these codes in another case, so they are not joined: ${named(twins)}.`,
    );
  return joined;
}

const meanOf = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

function tally(values: number[]): [number[], number[] | null] {
  if (values.length <= LONGEST_PLAIN) return [values, null];
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [[...counts.keys()], [...counts.values()]];
}

/** One way for a field of demand to take a history. */
export interface DemandForm {
  /** For the preview. */
  words: string;
  /** Whether it can be brought to another time unit. */
  scales: boolean;
  /** An item's values by path. `scale` converts a rate to the scenario's time unit. */
  of: (values: (number | null)[], scale: (rate: number) => number) => Record<string, unknown>;
}

const known = (values: (number | null)[]) =>
  values.some((value) => value !== null) ? values.filter((value) => value !== null) : [0];

/**
 * Going by the field's shape: a number takes the mean, a list every period, and a kind with a list the history. Kinds
 * with a mean rate are for the engine to estimate, from all the items together.
 */
export function demandFormOf(demand: Field | undefined): DemandForm | "estimate" | undefined {
  const forms = demand ? formsOf(demand) : [];
  if (forms.some(({ fields }) => fields?.some(({ key, dimension }) => key === "mean" && dimension))) return "estimate";
  if (forms.some(({ type }) => type === "list"))
    return {
      words: "its figures",
      scales: false,
      of: (values) => ({ demand: values.map((value) => value ?? 0) }),
    };
  if (forms.some(isNumeric))
    return {
      words: "the mean of its sales",
      scales: true,
      of: (values, scale) => ({ demand: scale(meanOf(known(values))) }),
    };
  const kind = forms.find(({ fields }) => fields?.some(({ key }) => key === "values"))?.key;
  if (!kind) return undefined;
  const of = (values: (number | null)[]) => {
    const [own, weights] = tally(known(values));
    return { "demand.kind": kind, "demand.values": own, "demand.weights": weights };
  };
  return { words: "the history of its sales", scales: false, of };
}

export function demandColumns(
  form: DemandForm,
  history: History,
  joined: (Series | undefined)[],
  unit: TimeUnit | undefined,
  notes: Notes,
): Columns {
  const scale = (rate: number) => (history.unit && unit ? converted(rate, -1, one(history.unit), unit) : rate);
  const columns: Record<string, unknown[]> = {};
  const empty: string[] = [];
  for (const series of joined) {
    const values = series ? valuesOf(history, series) : Array<null>(history.last - history.first + 1).fill(null);
    if (series && values.every((value) => value === null)) empty.push(series.name);
    for (const [path, value] of Object.entries(form.of(values, scale))) (columns[path] ??= []).push(value);
  }
  if (empty.length)
    notes.add(
      "warning",
      "no-sales",
      `No whole period has sales of these items, so they are planned with no demand: ${named(empty)}.`,
    );
  const change = history.unit && unit && unit !== history.unit ? `, converted to per ${unit}` : "";
  notes.add(
    "info",
    "demand-from-sales",
    `Each item's demand is ${form.words} by ${history.unit ?? "period"}${change}.`,
  );
  return Object.fromEntries(
    Object.entries(columns)
      .filter(([, values]) => values.some((value) => value !== null))
      .map(([path, values]) => [path, typeof values[0] === "number" ? Float64Array.from(values as number[]) : values]),
  );
}
