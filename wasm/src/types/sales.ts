import type { ColumnScenario } from "./models.ts";

/** One item's figure for each period, oldest first. `null` or NaN is a gap. */
export type Figures = (number | null)[] | Float64Array;

/** A sales history for the items of a scenario. */
export interface Sales {
  /** What each item sold. All have one length. */
  values: Figures[];
  /** One period's length in the scenario's time unit. 1 by default. */
  period?: number;
  /** The lengths of the week and the year in periods: 7 and 365.25 for days, 12 for months. By default `units.time` tells. */
  cycles?: number[];
  /** The ISO date of the first period, which messages then use. */
  start?: string;
  /** The share of each period in which the item could not be sold. `null` for an item that was always in stock. */
  outOfStock?: (Figures | null)[];
}

/** Periods by their index, both ends included. 0 is the first of the sales, and those ahead are counted on from them. */
export interface PeriodSpan {
  from: number;
  to: number;
}

/** The caller's word on the item with this index. docs/forecasting.md explains each kind. */
export type Correction = { item: number } & (
  | ({ kind: "keep" | "promotion" | "out-of-stock" } & PeriodSpan)
  | { kind: "selling" | "dead" }
  | ({ kind: "scale"; factor: number } & PeriodSpan)
  | { kind: "borrow"; like: number; factor?: number }
);

export interface EstimateOptions {
  corrections?: Correction[];
}

export type Pattern = "steady" | "rising" | "falling" | "seasonal";

export type ItemState = "selling" | "new" | "dead" | "out-of-season" | "no-figures";

/** Periods whose recorded sales the forecast does not take as they stand. */
export interface Adjustment extends PeriodSpan {
  item: number;
  action: "left-out" | "filled-in";
  reason: "bulk-sale" | "out-of-stock" | "silent" | "promotion";
  /** The total that was recorded, and the demand that the forecast takes these periods to have had. */
  recorded: number;
  used: number;
}

export interface Estimate {
  /**
   * With each item's `demand`, `soldLastYear`, and `outlook` where demand ahead is not steady. It has `wholeUnits` if
   * all sales were whole and the scenario does not say otherwise.
   */
  scenario: ColumnScenario<"reorder">;
  /** By item. */
  pattern: Pattern[];
  state: ItemState[];
  adjustments: Adjustment[];
  /** The periods in which the whole shop was shut. */
  shut: number[];
  /** By item: the units expected in each period ahead, for a quarter or more, and the spread of an average period. */
  forecast: { mean: Float64Array[]; sd: Float64Array };
  /** What the backtest chose, for the median item; see docs/forecasting.md. */
  settings: { halfLife: number; lean: number; lumpLean: number; widening: number; fromFirstSale: boolean };
}
