import type { ColumnPlanned } from "./models.ts";
import type { Estimate, Pattern } from "./sales.ts";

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
