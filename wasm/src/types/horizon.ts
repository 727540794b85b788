import type { Outcome } from "./result.ts";
import type { CostName } from "./scenario.ts";

export interface HorizonResult extends Outcome {
  model: "horizon";
  cycles: number;
  cost: Record<CostName, number>;
  satisfaction: number;
}

export interface HorizonPlan {
  cycles: number;
  stockSpan: number;
}

export interface HorizonCurves {
  cycles: { request: object; data: { cycles: number[]; centre: number[] } };
}
