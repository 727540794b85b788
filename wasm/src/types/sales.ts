import type { ColumnPlanned, ColumnScenario } from "./models.ts";

/** A sales history for the items of a scenario. */
export interface Sales {
  /** For each item, what it sold in each period, oldest first. All have one length, and `null` is a gap. */
  values: (number | null)[][];
  /** One period's length in the scenario's time unit. 1 by default. */
  period?: number;
  /** The lengths, in periods, of cycles to look for seasons in, such as 12 for months. */
  cycles?: number[];
}

export type Pattern = "steady" | "rising" | "falling" | "seasonal";

export interface Estimate {
  /** With each item's `demand`, and `wholeUnits` if all sales were whole and the scenario does not say otherwise. */
  scenario: ColumnScenario<"reorder">;
  /** By item. Anything but "steady" means that one mean does not fit its sales well. */
  pattern: Pattern[];
  /** As chosen from this history; see docs/models.md. */
  settings: { halfLife: number; lean: number; lumpLean: number; widening: number; fromFirstSale: boolean };
}

/** The plan; the mean plus z standard deviations, rounded up; and a negative binomial with the sample's moments. */
export type Contender = "plan" | "spreadsheet" | "plainFit";

export type Replay = Record<Contender, { fillRate: number; averageStock: number; stockValue: number }> & {
  periods: number;
  sold: number;
  /** The fill rate targets, or where there are none the rates that the plan expected, weighted by what was sold. */
  aim: number;
  missed: boolean;
  /** Columns. An item that sold nothing has a fill rate of 1. */
  items: Record<"sold" | "aim" | `${Contender}.${"level" | "fillRate" | "averageStock"}`, Float64Array> & {
    pattern: Pattern[];
    name?: (string | null)[];
  };
  /** What was estimated and planned from the earlier periods. */
  earlier: { estimate: Estimate; result: ColumnPlanned<"reorder"> };
};
