import type { Simulation, SimulationRequest } from "../generated/types.ts";
import type { ModelDescription } from "./fields.ts";
import type { FitKind, Fits } from "./fit.ts";
import type {
  ColumnPlan,
  ColumnResult,
  ColumnScenario,
  CurveData,
  CurveName,
  CurveRequest,
  ModelName,
  Plan,
  Result,
  ScenarioOf,
  ScenarioWithDefaults,
} from "./models.ts";
import type { Outcome } from "./result.ts";
import type { Replay, ReplayOptions } from "./replay.ts";
import type { Estimate, EstimateOptions, Sales } from "./sales.ts";
import type { Progress, Ranking, RankRequest, Sweep, SweepRequest } from "./sweep.ts";

type InRows<M extends ModelName> = ScenarioOf<M> | (ScenarioWithDefaults<M> & { model: M });
type InEitherForm<M extends ModelName> = InRows<M> | (ColumnScenario<M> & { model: M });

/** `data` is absent when the call was refused, and the messages say why. */
export interface Answer<Data> extends Outcome {
  data?: Data;
}

export interface SolveOptions {
  /**
   * A search that cannot prove its plan within a second ends `feasible`, with its gap. `thorough` gives it thirty times
   * as long.
   */
  effort?: "usual" | "thorough";
}

/** Plain objects in, plain objects out. No call throws on bad input. */
export interface Engine {
  solve<M extends ModelName>(scenario: InRows<M>, options?: SolveOptions): Result<M>;
  solve(scenario: unknown, options?: SolveOptions): Result;
  /** The same, with the result's items as columns. The scenario's may be columns too, which is far faster. */
  solveColumns<M extends ModelName>(scenario: InEitherForm<M>, options?: SolveOptions): ColumnResult<M>;
  solveColumns(scenario: unknown, options?: SolveOptions): ColumnResult;
  /** The same result for a plan that the caller chose. Any result is a valid plan. */
  evaluate<M extends ModelName>(scenario: InRows<M>, plan: Plan<M> | ColumnPlan<M>): Result<M>;
  evaluate(scenario: unknown, plan: unknown): Result;
  evaluateColumns<M extends ModelName>(scenario: InEitherForm<M>, plan: Plan<M> | ColumnPlan<M>): ColumnResult<M>;
  evaluateColumns(scenario: unknown, plan: unknown): ColumnResult;
  /** The points of one chart, around a plan. */
  curve<M extends ModelName, N extends CurveName<M>>(
    scenario: InEitherForm<M>,
    plan: Plan<M> | ColumnPlan<M>,
    name: N,
    request: CurveRequest<M, N>,
  ): Answer<CurveData<M, N>>;
  simulate(
    scenario: InEitherForm<"newsvendor">,
    plan: Plan<"newsvendor"> | ColumnPlan<"newsvendor">,
    request: SimulationRequest,
  ): Answer<Simulation>;
  simulate(
    scenario: InEitherForm<"reorder">,
    plan: Plan<"reorder"> | ColumnPlan<"reorder">,
    request: CurveRequest<"reorder", "simulation">,
  ): Answer<CurveData<"reorder", "simulation">>;
  /** Solves again for each value of one input. */
  sweep(scenario: unknown, request: SweepRequest, progress?: Progress): Answer<Sweep>;
  /** Ranks the inputs by how far each moves the total. */
  rank(scenario: unknown, request?: RankRequest, progress?: Progress): Answer<Ranking>;
  /** Demand from sales records. */
  fit<K extends FitKind>(request: Fits[K]["request"] & { kind: K }): Answer<Fits[K]["data"]>;
  /** Gives each item of a `reorder` scenario its demand and outlook for the time ahead, in place of any that it has. */
  estimate(scenario: unknown, sales: Sales, options?: EstimateOptions): Answer<Estimate>;
  /** Estimates and plans without the last `periods` of the sales, and then orders over them as a buyer would. */
  replay(
    scenario: unknown,
    sales: Sales,
    periods: number,
    options?: ReplayOptions,
    progress?: Progress,
  ): Answer<Replay>;
  /** Every model's table of inputs and results. */
  describe(): ModelDescription[];
}
