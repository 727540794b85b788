import type { ColumnPlanned } from "./models.ts";
import type { Estimate, EstimateOptions, Pattern } from "./sales.ts";

/** Of the corrections, those about today and the time ahead are left out: "selling", "dead" and "scale". */
export interface ReplayOptions extends EstimateOptions {
  /** Estimate afresh after each so many periods. By default the first estimate is kept. */
  every?: number;
}

/** The plan; the mean plus z standard deviations, rounded up; and a negative binomial with the sample's moments. */
export type Contender = "plan" | "spreadsheet" | "plainFit";

export type Replay = Record<Contender, { fillRate: number; averageStock: number; stockValue: number }> & {
  periods: number;
  every: number | null;
  sold: number;
  /** The fill rate targets, or where there are none the rates that the plan expected, weighted by what was sold. */
  aim: number;
  missed: boolean;
  /** A figure for each period that is replayed. What was `sold` and `met` counts by the items' weights. */
  byPeriod: { sold: number[] } & Record<Contender, Record<"met" | "fillRate" | "stock" | "stockValue", number[]>>;
  /** Columns. An item that sold nothing has a fill rate of 1. The `level` is that of the first plan. */
  items: Record<"sold" | "aim" | `${Contender}.${"level" | "fillRate" | "averageStock"}`, Float64Array> & {
    pattern: Pattern[];
    name?: (string | null)[];
  };
  /** What was estimated and planned from the earlier periods. */
  earlier: { estimate: Estimate; result: ColumnPlanned<"reorder"> };
};
