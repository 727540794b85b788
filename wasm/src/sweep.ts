import { fieldsAlong, formsOf, isNumeric, withInput } from "./fields.ts";
import { errorsIn, quote, refusal, refused } from "./messages.ts";
import { decisionsOf, limitsOf, OUTPUTS, satisfactionOf, totalOf } from "./outputs.ts";
import { numberAt, valueAt } from "./paths.ts";
import type { Answer, Engine, Progress, Result, Sweep, SweepPoint, SweepRequest } from "./types/index.ts";

const MOST_POINTS = 1000;
const NEEDS_POINTS = `A sweep needs 1 to ${MOST_POINTS} values, or "from", "to" and 2 to ${MOST_POINTS} steps.`;
export const MOST_SWEPT_ITEMS = 20;
const HALVINGS = 20;

export function modelOf(engine: Engine, scenario: unknown) {
  const name = valueAt(scenario, "model");
  return engine.describe().find((model) => model.name === name);
}

function valuesOf({ values, from = NaN, to = NaN, steps = 21 }: SweepRequest): number[] | undefined {
  if (values === undefined && !(Number.isInteger(steps) && steps >= 2 && steps <= MOST_POINTS)) return undefined;
  // Rounding keeps 0.3 from becoming 0.30000000000000004.
  const list =
    values ??
    Array.from({ length: steps }, (_, at) => Number((from + ((to - from) * at) / (steps - 1)).toPrecision(14)));
  return Array.isArray(list) && list.length > 0 && list.length <= MOST_POINTS && list.every(Number.isFinite)
    ? list
    : undefined;
}

function pointOf(value: number, result: Result, watched: number[] = []): SweepPoint {
  const { status, messages } = result;
  const point: SweepPoint = { value, status, total: null, satisfaction: null, decisions: {}, binding: [] };
  const [error] = errorsIn(messages);
  if (error) point.message = error.text;
  if (!result.model) return point;
  const decisions = decisionsOf(result.model, "items" in result ? result.items : undefined, MOST_SWEPT_ITEMS, watched);
  // A reorder item has only the decisions of its own kind of review.
  const applies = ({ key }: { key: string }) => result.model !== "reorder" || numberAt(result, key) !== undefined;
  const binding = limitsOf(result).flatMap(([name, limit]) => (limit.binding ? [name] : []));
  for (const [rule, path] of Object.entries(OUTPUTS[result.model].rules))
    if (numberAt(result, path)) binding.push(rule);
  return {
    ...point,
    total: totalOf(result),
    satisfaction: satisfactionOf(result) ?? null,
    decisions: Object.fromEntries(decisions.filter(applies).map(({ key }) => [key, numberAt(result, key) ?? null])),
    binding,
  };
}

function thresholdsBetween(
  first: SweepPoint,
  second: SweepPoint,
  solveAt: (value: number) => SweepPoint,
): Sweep["thresholds"] {
  if (first.total === null || second.total === null) return [];
  const changed = [...first.binding, ...second.binding].filter(
    (name) => first.binding.includes(name) !== second.binding.includes(name),
  );
  return changed.map((limit) => {
    let [bound, free] = first.binding.includes(limit) ? [first.value, second.value] : [second.value, first.value];
    for (let count = 0; count < HALVINGS; count++) {
      const middle = (bound + free) / 2;
      if (solveAt(middle).binding.includes(limit)) bound = middle;
      else free = middle;
    }
    return { limit, value: (bound + free) / 2, binds: bound < free ? "below" : "above" };
  });
}

export function sweep(engine: Engine, scenario: unknown, request: SweepRequest, progress?: Progress): Answer<Sweep> {
  const model = modelOf(engine, scenario);
  if (!model) return engine.solve(scenario);
  const path: unknown = valueAt(request, "path");
  const field = typeof path === "string" ? fieldsAlong(model, withInput(scenario, path, 0), path)?.at(-1) : undefined;
  const item = /^items\.\d+/.exec(String(path))?.[0];
  if (typeof path !== "string" || !field || !formsOf(field).some(isNumeric) || (item && !valueAt(scenario, item))) {
    return refusal(
      "unknown-field",
      "request.path",
      `${quote(String(path))} is not a number in this scenario. A path is like "limits.space" or "items.0.holdingCost".`,
    );
  }
  const values = valuesOf(request);
  if (!values) {
    return refusal("out-of-range", "request", NEEDS_POINTS);
  }

  const solveAt = (value: number) =>
    engine.solve(withInput(scenario, path, field.type === "integer" ? Math.round(value) : value));
  const watched = [Number(item?.split(".")[1]), Number(request.item)];
  const points: SweepPoint[] = [];
  for (const value of values) {
    const result = solveAt(value);
    // A fault elsewhere in the scenario would be the same at every point.
    const faults = result.status === "invalid" && !points.length ? errorsIn(engine.solve(scenario).messages) : [];
    const lasting = faults.filter(
      (fault) => fault.path !== path && result.messages.some(({ text }) => text === fault.text),
    );
    if (lasting.length) return refused(lasting);
    points.push(pointOf(field.type === "integer" ? Math.round(value) : value, result, watched));
    progress?.(points.length / values.length);
  }
  // With whole units a limit is used up only by chance, so there is no point at which it starts to bind.
  const pairs = valueAt(scenario, "wholeUnits") ? [] : points.slice(1);
  const thresholds = pairs.flatMap((point, at) =>
    thresholdsBetween(points[at] as SweepPoint, point, (value) => pointOf(value, solveAt(value))),
  );
  return {
    status: "evaluated",
    messages: [],
    proof: null,
    data: { path, total: OUTPUTS[model.name].total, points, thresholds },
  };
}
