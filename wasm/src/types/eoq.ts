import type { ItemsResult } from "./result.ts";

export type StockLimitName = "space" | "investment" | "averageStock";

/** Parts that add up to the cost. */
export type EoqBreakdown = Record<"purchase" | "ordering" | "holding" | "backorder", number>;

export interface EoqItemResult {
  quantity: number;
  cost: number;
  /** `null` for an item with no demand, which is never ordered. */
  cycleTime: number | null;
  peakStock: number;
  maxBacklog: number;
  reorderPoint: number;
  /** Earlier orders still on their way when an order is placed. */
  ordersOutstanding: number;
  /** 0 for the list price, 1 for the lowest break, and so on. */
  priceTier: number;
  /** The lot's price over its size. */
  unitCost: number;
  breakdown: EoqBreakdown;
}

export interface EoqResult extends ItemsResult<EoqItemResult, StockLimitName> {
  model: "eoq";
  cost: number;
  breakdown: EoqBreakdown;
}

export interface EoqPlan {
  /** Without `maxBacklog`, the cheapest backlog for that lot is taken. */
  items: { quantity: number; maxBacklog?: number }[];
}

/** Values on a regular grid, row by row: `values[j * x.length + i]` belongs to `x[i]`, `y[j]`. */
export interface Surface {
  x: number[];
  y: number[];
  values: number[];
}

export interface EoqCurves {
  /** Each break has a point on either side of it. */
  cost: {
    request: { item: number };
    data: Record<"quantity" | "cost" | "tier" | keyof EoqBreakdown, number[]> & { breaks: number[] };
  };
  /** Net stock over a few cycles, with each order's placing and the start of its supply. */
  stock: { request: { item: number }; data: { time: number[]; stock: number[]; placed: number[]; arrives: number[] } };
  /** Total cost over two items' lots, the other lots held. Each limit is a line; plans below it fit. */
  contours: {
    request: { item: number; other: number };
    data: Surface & { limits: { name: StockLimitName; x: number[]; y: number[] }[] };
  };
}
