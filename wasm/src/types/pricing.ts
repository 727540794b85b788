import type { StockLimitName, Surface } from "./eoq.ts";
import type { ItemsResult, Status } from "./result.ts";

/** Signed parts that add up to the profit. */
export type PricingBreakdown = Record<"sales" | "purchase" | "ordering" | "holding", number>;

export interface PricingItemResult {
  /** An `item-dropped` message says why not. */
  stocked: boolean;
  /** The list price. `null`, like `paid` and `unitCost`, when the item is not stocked. */
  price: number | null;
  paid: number | null;
  unitCost: number | null;
  quantity: number;
  demand: number;
  profit: number;
  breakdown: PricingBreakdown;
}

export type BreakCase = "below" | "above";

/** The optimality conditions, in the order that a teacher goes through them. */
export interface PricingConditions {
  /** The best plan with no limit and no revenue rule; `null` when it is unbounded. */
  withoutLimits: {
    profit: number;
    used: Partial<Record<StockLimitName | "revenue", number>>;
    breaks: (StockLimitName | "revenue")[];
    /** Up to 50 items. */
    items?: { price: number | null; quantity: number }[];
  } | null;
  multipliers: Partial<Record<StockLimitName | "revenue", number>>;
  /** The Lagrangian's slope in each item's list price and lot. Up to 50 items. */
  gradient?: { price: number; quantity: number }[];
  /** The Lagrangian's Hessian along the binding limits; `null` above 50 items. */
  secondOrder: { eigenvalues: number[]; localMaximum: boolean } | null;
}

export interface PricingResult extends ItemsResult<PricingItemResult, StockLimitName> {
  model: "pricing";
  profit: number;
  breakdown: PricingBreakdown;
  priceBreak?: {
    case: BreakCase;
    level: number;
    revenue: number;
    /** Gain as the level eases by one: upward for `below`, downward for `above`. */
    shadowPrice: number | null;
    /** Both cases, whichever was asked for. Absent for an evaluated plan. */
    cases?: Record<BreakCase, { status: Status; profit: number | null; level: number | null; revenue: number | null }>;
  };
  /** Absent for an evaluated plan. */
  conditions?: PricingConditions;
}

export interface PricingPlan {
  items: { price?: number | null; quantity?: number; stocked?: boolean }[];
  /** Without `case`, the scenario's case holds, or with `best` the one that the plan's revenue falls in. */
  priceBreak?: { case?: BreakCase; level?: number };
}

export interface PricingCurves {
  /** Against the price paid. */
  demand: { request: { item: number }; data: { price: number[]; demand: number[]; revenue: number[] } };
  /** One item's profit over its list price (x) and lot (y). */
  contours: { request: { item: number }; data: Surface };
  /** The best profit at each level; `null` where that case has no plan. Solves twice for each point. */
  level: { request: object; data: { level: number[]; below: (number | null)[]; above: (number | null)[] } };
}
