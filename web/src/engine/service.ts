// What a worker does. It holds one scenario as columns, and is sent only the items that changed.

import { transfer } from "comlink";
import { buffersOf, columnsOf, isTypedArray, rowsOf, valueAt, withValue } from "../../../wasm/src/index.ts";
import type * as Lotwise from "../../../wasm/src/index.ts";
import type { Format, ResultTable } from "../../../wasm/src/tables/index.ts";

export interface CurveCall {
  key: string;
  model: Lotwise.ModelName;
  name: string;
  request: object;
}

/** Decisions by their paths in the result. `undefined` leaves one for the engine to work out. */
export type PlanChanges = [path: string, value: unknown][];

// So large that no plan reaches it.
const AMPLE = 1e100;

/** The worker keeps its own numbers, and the page has the names and labels already. */
function forPage(result: Lotwise.ColumnResult): { result: Lotwise.ColumnResult; buffers: ArrayBuffer[] } {
  if (!("items" in result)) return { result, buffers: [] };
  const figures = Object.entries(result.items).filter(([path]) => path !== "name" && !path.startsWith("labels."));
  const items = Object.fromEntries<Lotwise.Column>(
    figures.map(([path, column]) => [path, isTypedArray(column) ? column.slice() : column]),
  );
  return { result: withValue(result, "items", items), buffers: buffersOf(items) };
}

function changed(best: Lotwise.ColumnResult, changes: PlanChanges): unknown {
  return changes.reduce<unknown>((plan, [path, value]) => {
    const [, item, key, within = ""] = /^items\.(\d+)\.(\w+)\.?(.*)$/.exec(path) ?? [];
    if (!item) return withValue(plan, path, value);
    const { items } = plan as { items: Record<string, ArrayLike<unknown> | undefined> };
    const column = Array.from(items[key ?? ""] ?? { length: Object.values(items)[0]?.length ?? 0 });
    column[Number(item)] = withValue(column[Number(item)], within, value);
    return withValue(
      plan,
      `items.${key}`,
      column.map((cell) => cell ?? null),
    );
  }, best);
}

export function createService(engine: Lotwise.Engine) {
  let rest: object = {};
  let items: unknown[] | undefined;
  let columns: Lotwise.Columns | undefined;
  let solved: Lotwise.ColumnResult | undefined;
  let adopted: Lotwise.ColumnResult | undefined;

  const inRows = () => (items ? { ...rest, items } : rest);
  const inColumns = () => (items ? { ...rest, items: (columns ??= columnsOf(items)) } : rest);
  const best = () => (solved ??= engine.solveColumns(inColumns()));
  const bestInRows = () =>
    adopted && "items" in adopted
      ? { ...adopted, items: rowsOf(adopted.items, 0, Infinity, null) }
      : engine.solve(inRows());
  const curve = (name: string, request: object, plan: unknown = best()): Lotwise.Answer<unknown> =>
    engine.curve(inColumns() as never, plan as never, name as never, request as never);

  function drawn(plan: Lotwise.ColumnResult, calls: CurveCall[]) {
    const curves = new Map<string, Lotwise.Answer<unknown>>();
    for (const { key, model, name, request } of calls) {
      if (model === plan.model && !curves.has(key)) curves.set(key, curve(name, request, plan));
    }
    const { result, buffers } = forPage(plan);
    return transfer({ result, curves }, buffers);
  }

  return {
    holdItems(changes: [number, unknown][]) {
      items ??= [];
      for (const [index, item] of changes) items[index] = item;
      columns = undefined;
    },
    hold(others: object, count: number | undefined) {
      if (count !== items?.length) columns = undefined;
      items = count === undefined ? undefined : (items ?? []).slice(0, count);
      rest = others;
      solved = adopted = undefined;
    },
    solveThoroughly: () => engine.solveColumns(inColumns(), { effort: "thorough" }),
    /** Takes the result of another worker's thorough solve as the best plan of the scenario that is held. */
    adopt(result: Lotwise.ColumnResult) {
      solved = adopted = result;
    },
    /** The curves come with the result, so that a drag costs one round trip and one redraw. */
    solve: (calls: CurveCall[] = []) => drawn(best(), calls),
    /** The same for the best plan with some decisions changed. */
    tryPlan: (changes: PlanChanges, calls: CurveCall[] = []) =>
      drawn(engine.evaluateColumns(inColumns(), changed(best(), changes)), calls),
    curve: (name: string, request: object) => curve(name, request),
    /** What the plan takes of a limit that is not set. */
    useOf(limit: string): number {
      const valued = engine.evaluateColumns(withValue(inColumns(), `limits.${limit}`, AMPLE), best());
      return Number(valueAt(valued, `limits.${limit}.used`) ?? 0);
    },
    sweep: (request: Lotwise.SweepRequest, progress: Lotwise.Progress) => engine.sweep(inRows(), request, progress),
    rank: (request: Lotwise.RankRequest, progress: Lotwise.Progress) => engine.rank(inRows(), request, progress),
    replay(sales: Lotwise.Sales, periods: number) {
      const { data, ...outcome } = engine.replay(inColumns(), sales, periods);
      return { ...outcome, data: data && { ...data, earlier: undefined } };
    },
    solveEach: (scenarios: Lotwise.Scenario[]) => scenarios.map((one): Lotwise.Result => engine.solve(one)),
    async writeResult(tables: readonly ResultTable[], model: Lotwise.ModelDescription, format: Format) {
      const result = tables.some((table) => table !== "items") ? bestInRows() : undefined;
      const scenario = inRows();
      const { resultSheet, writeSheets } = await import("../../../wasm/src/tables/index.ts");
      return writeSheets(
        tables.map((table) => resultSheet(table, model, scenario as never, result as never)),
        format,
      );
    },
  };
}

export type Service = ReturnType<typeof createService>;
