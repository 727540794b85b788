import type { EoqCurves, EoqPlan, EoqResult } from "./eoq.ts";
import type { ModelDescription } from "./fields.ts";
import type { FitKind, Fits } from "./fit.ts";
import type { HorizonCurves, HorizonPlan, HorizonResult } from "./horizon.ts";
import type {
  NewsvendorCurves,
  NewsvendorPlan,
  NewsvendorResult,
  Simulation,
  SimulationRequest,
} from "./newsvendor.ts";
import type { PricingCurves, PricingPlan, PricingResult } from "./pricing.ts";
import type { ProductionCurves, ProductionPlan, ProductionResult } from "./production.ts";
import type { Outcome } from "./result.ts";
import type { ModelName, NewsvendorScenario, Scenario } from "./scenario.ts";
import type { Progress, Ranking, RankRequest, Sweep, SweepRequest } from "./sweep.ts";

export interface Models {
  newsvendor: { result: NewsvendorResult; plan: NewsvendorPlan; curves: NewsvendorCurves };
  eoq: { result: EoqResult; plan: EoqPlan; curves: EoqCurves };
  pricing: { result: PricingResult; plan: PricingPlan; curves: PricingCurves };
  production: { result: ProductionResult; plan: ProductionPlan; curves: ProductionCurves };
  horizon: { result: HorizonResult; plan: HorizonPlan; curves: HorizonCurves };
}

/** An outcome with nothing to show but its messages. Tell it from a planned result by `model`. */
export interface Refusal extends Outcome {
  model?: undefined;
}

export type Planned<M extends ModelName = ModelName> = Models[M]["result"];
export type Result<M extends ModelName = ModelName> = Planned<M> | Refusal;
export type Plan<M extends ModelName = ModelName> = Models[M]["plan"];
export type ScenarioOf<M extends ModelName> = Scenario & { model: M };

export type CurveName<M extends ModelName> = keyof Models[M]["curves"] & string;
type CurvePart<M extends ModelName, N extends CurveName<M>, Part extends string> =
  Models[M]["curves"][N] extends Record<Part, infer Value> ? Value : never;
export type CurveRequest<M extends ModelName, N extends CurveName<M>> = CurvePart<M, N, "request">;
export type CurveData<M extends ModelName, N extends CurveName<M>> = CurvePart<M, N, "data">;

/** `data` is absent when the call was refused, and the messages say why. */
export interface Answer<Data> extends Outcome {
  data?: Data;
}

/** Plain objects in, plain objects out. No call throws on bad input. */
export interface Engine {
  solve<M extends ModelName>(scenario: ScenarioOf<M>): Result<M>;
  solve(scenario: unknown): Result;
  /** The same result for a plan that the caller chose. Any result is a valid plan. */
  evaluate<M extends ModelName>(scenario: ScenarioOf<M>, plan: Plan<M>): Result<M>;
  evaluate(scenario: unknown, plan: unknown): Result;
  /** The points of one chart, around a plan. */
  curve<M extends ModelName, N extends CurveName<M>>(
    scenario: ScenarioOf<M>,
    plan: Plan<M>,
    name: N,
    request: CurveRequest<M, N>,
  ): Answer<CurveData<M, N>>;
  simulate(scenario: NewsvendorScenario, plan: NewsvendorPlan, request: SimulationRequest): Answer<Simulation>;
  /** Solves again for each value of one input. */
  sweep(scenario: unknown, request: SweepRequest, progress?: Progress): Answer<Sweep>;
  /** Ranks the inputs by how far each moves the total. */
  rank(scenario: unknown, request?: RankRequest, progress?: Progress): Answer<Ranking>;
  /** Demand from sales records. */
  fit<K extends FitKind>(request: Fits[K]["request"] & { kind: K }): Answer<Fits[K]["data"]>;
  /** Every model's table of fields. */
  describe(): ModelDescription[];
}
