import type { ItemsResult } from "./result.ts";

/** Signed parts that add up to the profit. */
export type NewsvendorBreakdown = Record<"sales" | "salvage" | "purchase" | "holding" | "shortage", number>;

export interface NewsvendorItemResult {
  quantity: number;
  profit: number;
  price: number;
  unitCost: number;
  expectedSales: number;
  expectedLeftover: number;
  expectedShortage: number;
  fillRate: number;
  /** The chance that demand takes every unit. */
  sellOutChance: number;
  breakdown: NewsvendorBreakdown;
}

export interface NewsvendorResult extends ItemsResult<NewsvendorItemResult, "space" | "budget"> {
  model: "newsvendor";
  profit: number;
  breakdown: NewsvendorBreakdown;
  /** Present with a goal or a tolerance. */
  satisfaction?: number;
  goal?: { profit: number; tolerance: number; derived: boolean };
}

export interface NewsvendorPlan {
  items: { quantity: number }[];
}

export interface NewsvendorCurves {
  /** Demand at the plan's price. `chance` is a probability when `discrete`, else a density. */
  demand: { request: { item: number }; data: { discrete: boolean; mean: number; demand: number[]; chance: number[] } };
  profit: { request: { item: number }; data: { quantity: number[]; profit: number[] } };
  /** As the limits stretch from none (0) to all (1) of their tolerance: the best profit, and both memberships. */
  membership: { request: object; data: { stretch: number[]; profit: number[]; goal: number[]; limits: number[] } };
}

export interface SimulationRequest {
  /** 1 to 1,000,000. */
  seasons: number;
  seed: number;
}

export interface Simulation {
  seasons: number;
  /** The formula's expected profit. */
  expected: number;
  mean: number;
  sd: number;
  lossChance: number;
  percentiles: { p5: number; p50: number; p95: number };
  histogram: { from: number[]; to: number[]; share: number[] };
  /** The mean of the first `seasons` seasons, and the band around `expected` that holds it 95% of the time. */
  running: { seasons: number[]; mean: number[]; low: number[]; high: number[] };
  /** The first season, item by item. */
  firstSeason: { demand: number[]; profit: number[] };
}
