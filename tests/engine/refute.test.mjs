// REFUTE_COUNT scenarios in all, shared evenly among the models, from the seed REFUTE_SEED on.

import assert from "node:assert/strict";
import { test } from "node:test";
import { CHALLENGERS } from "../refute/challengers.mjs";
import { drawScenario, refute } from "../refute/judge.mjs";
import { engine } from "../support/engine.mjs";

const EACH = Math.ceil(Number(process.env.REFUTE_COUNT ?? 100 * CHALLENGERS.length) / CHALLENGERS.length);
const FIRST = Number(process.env.REFUTE_SEED ?? 0);

for (const model of CHALLENGERS) {
  test(`${model.name}: no random scenario's result can be refuted`, (context) => {
    const statuses = {};
    const kinds = new Map();
    for (let seed = FIRST; seed < FIRST + EACH; seed++) {
      const scenario = drawScenario(engine, model, seed);
      const { result, faults } = refute(engine, model, scenario, seed);
      statuses[result.status] = (statuses[result.status] ?? 0) + 1;
      for (const { text, plan } of faults) {
        const report = `seed ${seed}, ${text}\n${JSON.stringify({ scenario, plan })}`;
        const [kind] = text.split(":");
        if (!(kinds.get(kind)?.length < report.length)) kinds.set(kind, report);
      }
    }
    context.diagnostic(`${EACH} scenarios: ${JSON.stringify(statuses)}`);
    assert.ok(kinds.size === 0, `The shortest scenario for each kind of fault:\n${[...kinds.values()].join("\n\n")}`);
  });
}

/** The share of the lies that are refuted. `lie` gives a false result, or nothing if it has none for that scenario. */
function shareCaught(model, kind, lie) {
  const caught = [];
  for (let seed = 0; seed < 200 && caught.length < 20; seed++) {
    const scenario = drawScenario(engine, model, seed);
    const truth = engine.solve(scenario);
    const told = ["optimal", "feasible"].includes(truth.status) && lie(scenario, truth);
    if (!told) continue;
    const { faults } = refute({ ...engine, solve: () => told }, model, scenario, seed);
    caught.push(faults.some(({ text }) => text.startsWith(kind)));
  }
  return caught.length ? caught.filter(Boolean).length / caught.length : undefined;
}

/** The best plan for limits that are 1% tighter, passed off as the best. */
function timid(scenario, truth) {
  const limits = Object.entries(scenario.limits ?? {}).map(([name, limit]) => [name, 0.99 * limit]);
  if (!limits.length || truth.satisfaction !== undefined) return undefined;
  const told = engine.solve({ ...scenario, limits: Object.fromEntries(limits) });
  return told.status === "optimal" && Math.abs(told.proof.bound / truth.proof.bound - 1) > 1e-5 && told;
}

for (const model of CHALLENGERS) {
  test(`${model.name}: the search sees through false results`, (context) => {
    const shares = [
      shareCaught(model, "false-infeasible", () => ({ status: "infeasible", proof: null, messages: [] })),
      shareCaught(model, "bound-beaten", timid),
    ].filter((share) => share !== undefined);
    context.diagnostic(`caught ${shares.join(" and ")}`);
    assert.ok(shares.length > 0 && Math.min(...shares) >= 0.7);
  });
}

test("every model has a challenger", () => {
  const names = (models) => models.map(({ name }) => name).sort();
  assert.deepEqual(names(CHALLENGERS), names(engine.describe()));
});
