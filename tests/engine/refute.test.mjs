// REFUTE_COUNT scenarios in all, shared evenly among the models, from the seed REFUTE_SEED on.

import assert from "node:assert/strict";
import { test } from "node:test";
import { CHALLENGERS } from "../refute/challengers.mjs";
import { drawScenario, refute } from "../refute/judge.mjs";
import { engine } from "../support/engine.mjs";

const EACH = Math.ceil(Number(process.env.REFUTE_COUNT ?? 100 * CHALLENGERS.length) / CHALLENGERS.length);
const FIRST = Number(process.env.REFUTE_SEED ?? 0);
/** These run and report, but do not fail the suite. */
const OPEN = ["eoq", "newsvendor", "pricing", "production"];

for (const model of CHALLENGERS) {
  test(`${model.name}: no random scenario's result can be refuted`, { todo: OPEN.includes(model.name) }, (context) => {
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

test("every model has a challenger", () => {
  const names = (models) => models.map(({ name }) => name).sort();
  assert.deepEqual(names(CHALLENGERS), names(engine.describe()));
});
