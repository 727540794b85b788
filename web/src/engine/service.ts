// What a worker does. It holds one scenario, and is sent only the items that changed.

import { withValue } from "../../../wasm/src/paths.ts";
import { resultSheet, writeSheets, type Format, type ResultTable } from "../../../wasm/src/tables/index.ts";
import type * as Lotwise from "../../../wasm/src/types/index.ts";
import { createFileService } from "./file-service.ts";

export interface ChartRequest {
  key: string;
  model: Lotwise.ModelName;
  name: string;
  request: object;
}

export function createService(engine: Lotwise.Engine) {
  let scenario: object = {};
  let items: unknown[] = [];
  let solved: Lotwise.Result | undefined;
  const result = () => (solved ??= engine.solve(scenario));

  const curve = (name: string, request: object): Lotwise.Answer<unknown> =>
    engine.curve(scenario as never, result() as never, name as never, request as never);

  return {
    ...createFileService(engine),
    holdItems(changes: [number, unknown][]) {
      for (const [index, item] of changes) items[index] = item;
    },
    hold(rest: object, count: number | undefined) {
      items = items.slice(0, count ?? 0);
      scenario = count === undefined ? rest : { ...rest, items };
      solved = undefined;
    },
    /** With only the first `count` rows. */
    solve(count: number, charts: ChartRequest[]) {
      const whole = result();
      const drawn = charts.filter(({ model }) => model === whole.model);
      return {
        result: "items" in whole ? withValue(whole, "items", whole.items.slice(0, count)) : whole,
        curves: new Map(drawn.map(({ key, name, request }) => [key, curve(name, request)])),
      };
    },
    rows(from: number, count: number): unknown[] {
      const whole = result();
      return "items" in whole ? whole.items.slice(from, from + count) : [];
    },
    curve,
    /** The best plan with some decisions changed. Only totals and messages return. */
    tryPlan(changes: Record<string, unknown>, derived: string[]) {
      let plan: unknown = result();
      for (const path of derived) plan = withValue(plan, path, undefined);
      for (const [path, value] of Object.entries(changes)) plan = withValue(plan, path, value);
      const valued = engine.evaluate(scenario, plan);
      return "items" in valued ? withValue(valued, "items", []) : valued;
    },
    simulate: (request: Lotwise.SimulationRequest) => engine.simulate(scenario as never, result() as never, request),
    sweep: (request: Lotwise.SweepRequest, progress: Lotwise.Progress) => engine.sweep(scenario, request, progress),
    rank: (request: Lotwise.RankRequest, progress: Lotwise.Progress) => engine.rank(scenario, request, progress),
    solveEach: (scenarios: Lotwise.Scenario[]) => scenarios.map((one): Lotwise.Result => engine.solve(one)),
    writeSheets,
    writeResult: (tables: readonly ResultTable[], model: Lotwise.ModelDescription, format: Format) =>
      writeSheets(
        tables.map((table) =>
          resultSheet(table, model, scenario as never, (table === "items" ? undefined : result()) as never),
        ),
        format,
      ),
  };
}

export type Service = ReturnType<typeof createService>;
