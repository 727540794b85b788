import assert from "node:assert/strict";
import { test } from "node:test";
import katex from "katex";
import { numberAt } from "../../wasm/src/paths.ts";
import { EVERYDAY } from "../../web/catalogue/everyday.ts";
import { compareWithPrinted, PUBLISHED } from "../../web/catalogue/published.ts";
import { movement, scenarioAfter } from "../../web/src/learn/lessons.ts";
import { engine } from "../support/engine.mjs";

test("every published example that differs says why", () => {
  for (const entry of PUBLISHED)
    assert.ok(compareWithPrinted(entry, engine.solve(entry.scenario)).agrees || entry.note, entry.id);
});

for (const [model, scenario] of Object.entries(EVERYDAY)) {
  test(`${model}: the everyday example is proved, and each lesson moves the way it explains`, async () => {
    assert.deepEqual([engine.solve(scenario).status, engine.solve(scenario).messages], ["optimal", []]);
    const { teaching } = await import(`../../web/src/models/${model}/teaching.ts`);
    for (const [tex] of teaching.formulas) assert.match(katex.renderToString(tex), /katex/);
    assert.equal(teaching.lessons.length, 2);
    for (const lesson of teaching.lessons) {
      lesson.steps.forEach(({ watch, moves, ask }, step) => {
        const [before, after] = [step, step + 1].map((done) =>
          numberAt(engine.solve(scenarioAfter(model, lesson, done)), watch),
        );
        assert.equal(movement(before, after), moves, `${ask} It went from ${before} to ${after}.`);
      });
    }
  });
}
