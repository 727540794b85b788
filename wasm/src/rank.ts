import { fieldsAlong, numberPaths, withInput } from "./fields.ts";
import { refusal } from "./messages.ts";
import { OUTPUTS, totalOf } from "./outputs.ts";
import { numberAt } from "./paths.ts";
import { modelOf, MOST_SWEPT_ITEMS } from "./sweep.ts";
import type { Answer, Engine, Progress, Ranking, RankRequest } from "./types/index.ts";

const MOST_INPUTS = 200;

export function rank(engine: Engine, scenario: unknown, request?: RankRequest, progress?: Progress): Answer<Ranking> {
  const result = engine.solve(scenario);
  const model = modelOf(engine, scenario);
  if (!result.model || !model) return result;
  const change = request?.change ?? 0.1;
  const paths = request?.paths ?? numberPaths(model, scenario, MOST_SWEPT_ITEMS).slice(0, MOST_INPUTS);
  if (!(change > 0 && change < 1))
    return refusal("out-of-range", "request.change", "The change must be above 0 and below 1.");
  if (
    !Array.isArray(paths) ||
    paths.some((path) => typeof path !== "string" || numberAt(scenario, path) === undefined)
  ) {
    return refusal("unknown-field", "request.paths", "Each path must lead to a number in the scenario.");
  }

  const base = totalOf(result);
  const inputs = paths.map((path, done) => {
    const value = numberAt(scenario, path) ?? 0;
    const field = fieldsAlong(model, scenario, path)?.at(-1);
    const totalWith = (direction: number) => {
      const step = field?.type === "integer" ? Math.ceil(change * value) : change * Math.abs(value);
      const moved = engine.solve(
        withInput(scenario, path, Math.min(value + direction * step, field?.maximum ?? Infinity)),
      );
      return moved.model ? totalOf(moved) : null;
    };
    progress?.(done / paths.length);
    return { path, value, down: totalWith(-1), up: totalWith(1) };
  });
  const swing = ({ down, up }: (typeof inputs)[number]) =>
    Math.max(base, down ?? base, up ?? base) - Math.min(base, down ?? base, up ?? base);
  inputs.sort((a, b) => swing(b) - swing(a));
  return { status: "evaluated", messages: [], proof: null, data: { total: OUTPUTS[model.name].total, base, inputs } };
}
