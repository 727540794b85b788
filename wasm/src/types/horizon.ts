import type { Outcome } from "./result.ts";
import type { CostName, Situation } from "./scenario.ts";

/** One order, at the middle lead time. */
export interface HorizonOrder {
  /** Before 0 for the stock that opens the season. */
  orderTime: number;
  arrival: number;
  size: number;
  peakStock: number;
  /** The waiting demand that this order fills. */
  backlog: number;
  /** `null` for the stock that opens the season. */
  situation: Situation | null;
  /** Of the cycle that this order stocks; `null` for the closing order. */
  orderDelay: number | null;
  stockSpan: number | null;
}

export interface HorizonResult extends Outcome {
  model: "horizon";
  cycles: number;
  /** `null` for unequal cycles; see `schedule`. */
  orderDelay: number | null;
  stockSpan: number | null;
  cost: Record<CostName, number>;
  /** Parts that add up to the centre cost. */
  breakdown: Record<"purchase" | "ordering" | "holding" | "shortage" | "lostSales", number>;
  leadTime: { low: number; high: number };
  /** At the short and at the long lead time. */
  seasonLength: { low: number; high: number };
  schedule: HorizonOrder[];
  /** These four are for equal cycles. */
  satisfaction?: number;
  payoff?: number[][];
  goals?: Record<CostName, { best: number; worst: number; satisfaction: number }>;
  /** How far the three costs' sum can fall with none rising. */
  pareto?: { improvement: number; strong: boolean };
  /** With a free schedule: the least centre cost of equal cycles, and what this plan saves on it. */
  equalCycles?: { cycles: number; cost: number; saving: number };
}

/** Equal cycles by `stockSpan`, `orderDelay` or both; otherwise each cycle by `schedule`. */
export interface HorizonPlan {
  cycles?: number;
  stockSpan?: number | null;
  orderDelay?: number | null;
  schedule?: { orderDelay?: number | null; stockSpan?: number | null }[];
}

export interface HorizonCurves {
  /** Net stock at three lead times. The three have their points in step. */
  stock: { request: object; data: Record<"short" | "middle" | "long", { time: number[]; stock: number[] }> };
  leadTime: { request: object; data: { time: number[]; membership: number[] } };
  /** Equal cycles with the least centre cost, for each count. */
  cycles: { request: object; data: Record<"cycles" | CostName, number[]> };
  /** The same for each way to start and end the season that has a plan. */
  policies: {
    request: object;
    data: { policies: ({ start: string; end: string; cycles: number } & Record<CostName, number>)[] };
  };
  /** Each cost's membership against the stock span. */
  goals: { request: object; data: Record<"stockSpan" | CostName, number[]> };
}
