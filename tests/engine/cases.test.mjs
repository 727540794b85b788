import assert from "node:assert/strict";
import { test } from "node:test";
import { totalOf } from "../../wasm/src/outputs.ts";
import { valueAt } from "../../wasm/src/paths.ts";
import { unsoundPaths } from "../refute/soundness.mjs";
import { cases, codesOf, engine, modelNamed, near } from "../support/engine.mjs";

const CURVES = {
  newsvendor: ["demand", "profit", "membership"],
  eoq: ["cost", "stock", "contours"],
  pricing: ["demand", "contours"],
  production: ["stock", "methods", "tradeOff", "quality"],
  horizon: ["stock", "leadTime", "cycles", "policies", "goals"],
};

for (const { id, scenario, plan, expect } of cases) {
  test(`reference case ${id}`, () => {
    const { status, message, messagePath, ...figures } = expect;
    const result = plan ? engine.evaluate(scenario, plan) : engine.solve(scenario);
    assert.equal(result.status, status ?? (plan ? "evaluated" : scenario.schedule === "free" ? "feasible" : "optimal"));
    assert.deepEqual(unsoundPaths(result, scenario), []);
    if (message) assert.ok(codesOf(result).includes(message));
    if (messagePath) assert.ok(result.messages.some(({ path }) => `${path}.`.startsWith(`${messagePath}.`)));
    for (const [path, wanted] of Object.entries(figures)) {
      const found = valueAt(result, path);
      if (Array.isArray(wanted)) assert.ok(Math.abs(found - wanted[0]) <= wanted[1], `${path} is ${found}`);
      else assert.equal(found, wanted);
    }
    if (plan || !result.model) return;

    assert.deepEqual(engine.solve(scenario), result, "the same input gives the same output");
    near(
      Object.values(result.breakdown).reduce((sum, part) => sum + part),
      totalOf(result),
      1e-9,
      "the breakdown",
    );
    const again = engine.evaluate(scenario, result);
    near(totalOf(again), totalOf(result), 1e-9, "the result as a plan");
    assert.ok(!codesOf(again).includes("limit-exceeded"));
    for (const name of CURVES[result.model] ?? modelNamed(result.model).curves.map(({ key }) => key)) {
      const { data, messages } = engine.curve(scenario, result, name, {});
      const unordered = result.items?.[0].runEnd === null || result.items?.[0].orderRate === 0;
      if ((unordered || name === "ahead") && codesOf({ messages }).includes("nothing-to-draw")) continue;
      assert.ok(data && unsoundPaths({ data }, scenario).length === 0, `the ${name} chart`);
    }
  });
}
