import { call, guarded } from "./call.ts";
import { estimate } from "./estimate.ts";
import { loadCore } from "./load.ts";
import { rank } from "./rank.ts";
import { replay } from "./replay.ts";
import { sweep } from "./sweep.ts";
import type { Answer, Engine, ModelDescription, Progress, SolveOptions } from "./types/index.ts";

/** Starts an engine from the bytes of lotwise.wasm. */
export async function createEngine(wasmBinary: ArrayBuffer | Uint8Array): Promise<Engine> {
  const core = await loadCore(wasmBinary);
  // The core validates every input, so the types are a promise about its answers.
  const run = <Output>(operation: string, input: Record<string, unknown>, progress?: Progress) =>
    call(core, operation, input, progress) as Output;
  let models: ModelDescription[] | undefined;
  const engine: Engine = {
    solve: (scenario: unknown, options?: SolveOptions) => run<never>("solve", { scenario, effort: options?.effort }),
    evaluate: (scenario: unknown, plan: unknown) => run<never>("evaluate", { scenario, plan }),
    solveColumns: (scenario: unknown, options?: SolveOptions) =>
      run<never>("solve", { scenario, effort: options?.effort, columns: true }),
    evaluateColumns: (scenario: unknown, plan: unknown) => run<never>("evaluate", { scenario, plan, columns: true }),
    curve: (scenario, plan, name, request) => run("curve", { scenario, plan, name, request, columns: true }),
    simulate: (scenario: unknown, plan: unknown, request: unknown) =>
      run<never>("curve", { scenario, plan, name: "simulation", request, columns: true }),
    sweep: (scenario, request, progress) => guarded(() => sweep(engine, scenario, request, progress)),
    rank: (scenario, request, progress) => guarded(() => rank(engine, scenario, request, progress)),
    fit: (request) => run("fit", { request }),
    estimate: (scenario, sales, options) => guarded(() => estimate(run, scenario, sales, options)),
    replay: (scenario, sales, periods, options, progress) =>
      guarded(() => replay(engine, run, { scenario, sales, periods, options }, progress)),
    describe: () => structuredClone((models ??= run<Answer<ModelDescription[]>>("describe", {}).data ?? [])),
  };
  return engine;
}
