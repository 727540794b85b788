// How each model's demand takes a history of sales.

import { formsOf, isNumeric } from "../../fields.ts";
import type { ModelDescription } from "../../types/index.ts";
import { hasItems, rowField } from "./inputs.ts";

// A longer history goes in as its different values, with how often each came.
const LONGEST_PLAIN = 120;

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
export function demandFormOf(model: ModelDescription): DemandForm | "estimate" | undefined {
  const demand = hasItems(model) ? rowField(model).fields?.find(({ key }) => key === "demand") : undefined;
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
