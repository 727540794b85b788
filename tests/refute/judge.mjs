// Tries to refute what the engine says of one scenario. See `challengers.mjs` for what a model supplies.

import { seeded } from "../support/random.mjs";
import { unsoundPaths } from "./soundness.mjs";
import { sum } from "./draw.mjs";

const BROKEN = ["limit-exceeded", "lot-not-allowed"];
const says = (result, codes) => result.messages.some(({ code }) => codes.includes(code));
const at = (result, path) => path.split(".").reduce((value, key) => value[key], result);
const totalOf = (row) => row.profit ?? -(row.cost.centre ?? row.cost);

/** What a gap is measured against, and a little of the parts, since a total near 0 is their difference. */
const sizeOf = (result) =>
  sum(result.items ?? [result], (row) => Math.abs(totalOf(row))) +
  1e-4 * sum(Object.values(result.breakdown), Math.abs);

export function drawScenario(engine, model, seed, count) {
  const random = seeded(seed);
  return {
    version: 1,
    model: model.name,
    ...model.draw(engine, random, count ?? random.pick([1, 1, 2, 2, 3, 3, 4, 7])),
  };
}

function* ownFaults(engine, model, scenario, result) {
  yield* [...model.breaches(scenario, result, 1e-9)];
  const again = engine.evaluate(scenario, result);
  if (!again.model) return yield `plan-refused: ${again.messages[0].text}`;
  if (says(again, BROKEN)) yield `plan-flagged: ${again.messages.find(({ code }) => BROKEN.includes(code)).text}`;
  if (Math.abs(totalOf(again) - totalOf(result)) > 1e-8 * sizeOf(result))
    yield `other-total: ${totalOf(result)} evaluates to ${totalOf(again)}`;
  if (result.status === "optimal" && !(result.proof.gap <= 1e-6)) yield `open-gap: ${result.proof.gap}`;
  if (result.status === "optimal" && shortfall(result, result) < -2e-6) yield "misstated-gap: the bound is further off";
  if (result.proof && shortfall(result, result) > 1e-8) yield "past-own-bound: the plan beats its bound";
  yield* model.audit?.(engine, scenario, result) ?? [];
}

/** How far `rival` is beyond the result's bound, in the units of a gap. */
function shortfall(result, rival) {
  const { of, bound } = result.proof;
  // Satisfaction magnifies a total's rounding where a goal is narrow, so it gets a hundred times the allowance.
  if (of === "satisfaction") return (rival.satisfaction - bound) / 100;
  const size = Math.max(sizeOf(result), sizeOf(rival)) || 1;
  return ((at(rival, of) - bound) * (of === "profit" ? 1 : -1)) / size;
}

function* rivalFaults(model, scenario, result, rival) {
  if (!result.model) {
    if (result.status === "infeasible") yield "false-infeasible: a plan fits";
    if (result.status === "unknown" && model.mayBeEmpty?.(scenario)) yield "no-plan: the empty plan is allowed";
  } else if (result.status === "infeasible") {
    if (model.comparable?.(result, rival) !== false && rival.satisfaction > 1e-6)
      yield `false-out-of-reach: a plan reaches ${rival.satisfaction}`;
  } else if (model.comparable?.(result, rival) !== false) {
    const { of, bound } = result.proof ?? {};
    if (of && shortfall(result, rival) > 1e-8) yield `bound-beaten: ${of} is ${at(rival, of)}, past ${bound}`;
    const tied = of === "satisfaction" && result.status === "optimal" && model.breaksTiesByTotal?.(scenario);
    const richer = totalOf(rival) - totalOf(result) > 2e-6 * Math.max(sizeOf(result), sizeOf(rival));
    if (tied && richer && rival.satisfaction >= result.satisfaction && rival.satisfaction > 0)
      yield `tie-lost: as satisfying a plan earns ${totalOf(rival)}, against ${totalOf(result)}`;
  }
  yield* model.judge?.(scenario, result, rival) ?? [];
}

/** A scenario this small must get a plan, or a proof that it has none, and may not be left with a wide gap. */
const MOST_ITEMS_IN_SMALL = 7;
const WIDEST_GAP_IN_SMALL = 1e-3;

function* shortcomings(model, scenario, result) {
  const { status, proof } = result;
  if (scenario.items?.length > MOST_ITEMS_IN_SMALL) return;
  if (status === "unknown") yield "no-answer: there is neither a plan nor a proof that none fits";
  if (status === "feasible" && proof?.gap > WIDEST_GAP_IN_SMALL && !model.mayStayOpen?.(scenario, result))
    yield `wide-gap: ${proof.gap}`;
}

/** The result, and each fault as `{ text, plan }`. A text starts with the fault's kind and a colon. */
export function refute(engine, model, scenario, seed) {
  const result = engine.solve(scenario);
  const faults = unsoundPaths(result, scenario).map((path) => ({ text: `not-a-number: ${path}` }));
  const note = (texts, plan) => faults.push(...[...texts].map((text) => ({ text, plan })));
  if (["invalid", "unbounded"].includes(result.status)) {
    const { code, text } = result.messages[0];
    if (!model.mayRefuse?.(scenario, code)) note([`refused-${code}: ${text}`]);
    return { result, faults };
  }
  note(shortcomings(model, scenario, result));
  try {
    if (result.model) note(ownFaults(engine, model, scenario, result));
    if (result.model && model.mayBeEmpty?.(scenario) && totalOf(result) < -1e-12 * sizeOf(result))
      note([`worse-than-nothing: ${totalOf(result)}`]);
    for (const plan of model.rivals(engine, seeded(~seed), scenario, result)) {
      const rival = engine.evaluate(scenario, plan);
      if (!rival.model || says(rival, BROKEN) || [...model.breaches(scenario, rival, 1e-13)].length) continue;
      note(rivalFaults(model, scenario, result, rival), plan);
    }
  } catch (error) {
    note([error.message]);
  }
  return { result, faults };
}
