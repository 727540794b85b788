import type { ItemsResult, Status } from "./result.ts";
import type { ProductionMethod } from "./scenario.ts";

/** Signed parts that add up to the profit. */
export type ProductionBreakdown = Record<"sales" | "production" | "holding" | "setup" | "shortage", number>;

export interface ProductionItemResult {
  made: boolean;
  /** Running without a stop is best; the profit is its limit. */
  neverStops: boolean;
  profit: number;
  /** The times, and the amounts for one cycle, are `null` when the item is unmade or never stops. */
  runEnd: number | null;
  stockOut: number | null;
  restart: number | null;
  cycleTime: number | null;
  produced: number | null;
  sold: number | null;
  decayed: number | null;
  /** Stock when the run ends, which is what the space limit counts. */
  peakStock: number;
  maxBacklog: number;
  productionRate: number;
  unitCost: number;
  price: number;
  /** With `max-min` and `weighted`: the item's membership and its goal. */
  satisfaction?: number;
  goal?: { worst: number; best: number };
  breakdown: ProductionBreakdown;
}

/** With `max-min` and `weighted`, the shadow price is a gain in satisfaction. */
export interface ProductionResult extends ItemsResult<ProductionItemResult, "space"> {
  model: "production";
  method: ProductionMethod;
  profit: number;
  breakdown: ProductionBreakdown;
  satisfaction?: number;
  payoff?: number[][];
  regretProduct?: number | null;
}

export interface ProductionPlan {
  /** Without `cycleTime`, the best shortage for that run is taken. */
  items: { made?: boolean; neverStops?: boolean; runEnd?: number | null; cycleTime?: number | null }[];
}

export interface MethodSummary {
  method: ProductionMethod;
  status: Status;
  profit: number;
  profits: number[];
  leastSatisfaction: number;
  meanSatisfaction: number;
  regretProduct: number | null;
}

export interface ProductionCurves {
  /** Net stock over one cycle, and the units decayed so far. Phases: 0 making, 1 selling, 2 short, 3 catching up. */
  stock: { request: { item: number }; data: { time: number[]; stock: number[]; decayed: number[]; phase: number[] } };
  /** The three methods graded on the same goals. Up to 200 items. */
  methods: { request: object; data: { payoff: number[][]; methods: MethodSummary[] } };
  /** Two items' profits as they share the space that the plan's other items leave. */
  tradeOff: { request: { item: number; other: number }; data: { x: number[]; y: number[] } };
  /** One item's best profit at each quality, in the space that the others leave; `null` where it cannot be made. */
  quality: { request: { item: number }; data: { quality: number[]; profit: (number | null)[] } };
}
