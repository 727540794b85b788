// The scenario format, version 1. docs/fields.md gives each field's meaning, range and default.

export type ModelName = Scenario["model"];

interface Common {
  version: 1;
  name?: string;
  notes?: string;
  /** For display only: `{ currency: "$", time: "year", space: "square foot" }`. */
  units?: { currency?: string; time?: string; space?: string };
}

export type FuzzyLimit = number | { capacity: number; tolerance: number };

export type SeasonDemand =
  | { kind: "price-gamma"; shape: number; k: number }
  | { kind: "gamma" | "lognormal" | "normal"; mean: number; sd: number }
  | { kind: "exponential" | "poisson"; mean: number }
  | { kind: "uniform"; min: number; max: number }
  | { kind: "history"; values: number[]; weights?: number[] };

export interface NewsvendorItem {
  name?: string;
  unitCost: number;
  costSlope?: number;
  price?: number;
  markup?: number;
  salvage?: number;
  holdingCost?: number;
  shortageCost?: number;
  space?: number;
  minQuantity?: number;
  maxQuantity?: number;
  demand: SeasonDemand;
}

export interface NewsvendorScenario extends Common {
  model: "newsvendor";
  items: NewsvendorItem[];
  limits?: { space?: FuzzyLimit; budget?: FuzzyLimit };
  goal?: { profit: number; tolerance: number };
  wholeUnits?: boolean;
}

export interface StockLimits {
  space?: number;
  investment?: number;
  averageStock?: number;
}

export interface EoqItem {
  name?: string;
  demand: number;
  orderCost: number;
  holdingCost?: number;
  holdingRate?: number;
  unitCost?: number;
  priceBreaks?: { from: number; unitCost: number }[];
  discount?: "all-units" | "incremental";
  backorderCost?: number;
  productionRate?: number;
  leadTime?: number;
  space?: number;
  minQuantity?: number;
  maxQuantity?: number;
}

export interface EoqScenario extends Common {
  model: "eoq";
  items: EoqItem[];
  limits?: StockLimits;
  wholeUnits?: boolean;
}

export type PriceDemand =
  { kind: "quadratic"; a: number; b: number; c?: number } | { kind: "power"; scale: number; elasticity: number };

export interface PricingItem {
  name?: string;
  demand: PriceDemand;
  unitCost: number | { scale: number; exponent: number };
  orderCost: number;
  holdingCost: number;
  space?: number;
  discount?: number;
}

export interface PricingScenario extends Common {
  model: "pricing";
  items: PricingItem[];
  limits?: StockLimits;
  priceBreak?: {
    level: number | { min: number; max: number };
    case?: "below" | "above" | "best";
    boost?: { scale: number; decay: number };
  };
}

type Law = number | { base: number; scale: number; exponent: number };

export interface ProductionItem {
  name?: string;
  quality?: number;
  markup: number;
  holdingCost: number;
  space?: number;
  shortageCost?: number;
  backlogFraction?: number;
  weight?: number;
  goal?: { worst: number; best: number };
  productionRate: number | { scale: number; exponent: number };
  unitCost: Law;
  setupCost: Law;
  demand: Law;
  decay?: { scale: number; shape: number; qualityScale?: number; qualityExponent?: number };
}

export type ProductionMethod = "total" | "max-min" | "weighted";

export interface ProductionScenario extends Common {
  model: "production";
  items: ProductionItem[];
  shortages?: boolean;
  method?: ProductionMethod;
  limits?: { space?: number };
}

export type CostName = "low" | "centre" | "high";
export type Situation = "at-receipt" | "in-stock" | "at-stockout" | "in-shortage";

export interface CostGoal {
  best?: number;
  worst?: number;
  membership?: "linear" | "quadratic" | "exponential";
  shape?: number;
}

export interface HorizonScenario extends Common {
  model: "horizon";
  demand: { a?: number; b?: number; c: number };
  holdingCost: number;
  shortageCost: number;
  orderCost: number;
  closingOrderCost?: number;
  backlogFraction?: number;
  lostSaleCost?: number;
  unitCost: number;
  expediteCost?: number;
  leadTime:
    | number
    | { kind: "interval"; low: number; high: number }
    | { kind: "triangular" | "parabolic"; low: number; mode: number; high: number };
  horizon: number | { low: number; high: number };
  cycles?: number;
  start?: "stock" | "shortage";
  end?: "backlog" | "empty" | "lost";
  shortageDemand?: "actual" | "frozen";
  schedule?: "equal" | "free";
  situation?: Situation | "any";
  goals?: Partial<Record<CostName, CostGoal>>;
  priority?: CostName;
}

export type Scenario = NewsvendorScenario | EoqScenario | PricingScenario | ProductionScenario | HorizonScenario;
