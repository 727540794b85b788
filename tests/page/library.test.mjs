import assert from "node:assert/strict";
import { test } from "node:test";
import { numberAt } from "../../wasm/src/paths.ts";
import { movement, scenarioAfter } from "../../web/src/models/shared/lessons.ts";
import { compareWithPrinted } from "../../web/src/models/shared/published.ts";
import { engine } from "../support/engine.mjs";
import { libraryOf, MODELS_ON_PAGE } from "../support/library.mjs";

for (const model of MODELS_ON_PAGE) {
  const { example, blank, starts = [], lessons, published = [] } = await libraryOf(model);

  test(`${model}: the example and the blank start are proved, with nothing to warn of`, () => {
    for (const scenario of [example, blank, ...starts.flatMap((start) => [start.example, start.blank])])
      assert.deepEqual([engine.solve(scenario).status, engine.solve(scenario).messages], ["optimal", []]);
    assert.deepEqual([blank.items?.length ?? 1, blank.limits], [1, undefined]);
  });

  test(`${model}: each lesson moves the way it explains`, () => {
    assert.equal(lessons.length, 2);
    for (const lesson of lessons) {
      lesson.steps.forEach(({ watch, moves, ask }, step) => {
        const [before, after] = [step, step + 1].map((done) =>
          numberAt(engine.solve(scenarioAfter(example, lesson, done)), watch),
        );
        assert.equal(movement(before, after), moves, `${ask} It went from ${before} to ${after}.`);
      });
    }
  });

  if (published.length > 0) {
    test(`${model}: every published example that differs says why`, () => {
      for (const entry of published) {
        const result = engine.solve(entry.scenario);
        assert.ok(compareWithPrinted(entry, (path) => numberAt(result, path)).agrees || entry.note, entry.id);
      }
    });
  }
}
