import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { call } from "../../wasm/src/call.ts";
import { loadCore } from "../../wasm/src/load.ts";
import { root, scenarioOf } from "../support/engine.mjs";

test("memory is flat over 20,000 solves", async () => {
  const core = await loadCore(readFileSync(`${root}dist/core/lotwise.wasm`));
  const ids = [
    "kar-crisp",
    "eoq-all-units-limited",
    "kaur-3.5.2",
    "production-fast-decay",
    "horizon-too-many-cycles",
    "eoq-bad-model",
  ];
  const scenarios = ids.map(scenarioOf);
  // The heap grows in large steps, but where a big block lands shows a leak of even a few bytes a solve.
  const topAfter = (solves) => {
    for (let count = 0; count < solves; count++) call(core, "solve", { scenario: scenarios[count % scenarios.length] });
    const { byteOffset } = core.reserveText(1 << 22);
    core.release();
    return byteOffset;
  };
  const warm = topAfter(600);
  assert.ok(topAfter(20_000) - warm < 20_000);
});
