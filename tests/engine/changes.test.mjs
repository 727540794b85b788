import assert from "node:assert/strict";
import { test } from "node:test";
import { withValue } from "../../wasm/src/paths.ts";
import { changeBetween, changed, isSame } from "../../web/src/work/changes.ts";

const VALUES =
  JSON.parse(`[null, 0, "", "a", false, [], [1], [1, 1], [1, 2, 1], [2, 1], [[1], {"a": 1}], [{"a": 2}, [1]],
  {}, {"a": 1}, {"a": null, "b": [1]}, {"a": {"is": 1}}, {"__proto__": {"a": 1}}, {"constructor": 1}]`);

test("a stored change turns any value into any other", () => {
  for (const before of VALUES) {
    for (const after of VALUES) {
      const { change } = JSON.parse(JSON.stringify({ change: changeBetween(before, structuredClone(after)) }));
      assert.deepEqual(changed(before, change), after);
      assert.equal(change === undefined, before === after);
      assert.equal(isSame(before, structuredClone(after)), before === after);
    }
  }
});

test("editing, removing or adding one of many items is a small change", () => {
  const before = { items: Array.from({ length: 1000 }, (_, demand) => ({ demand })) };
  for (const [path, value] of [["items.500.demand", 1], ["items.3"], ["items.1000", { demand: 2 }]])
    assert.ok(JSON.stringify(changeBetween(before, withValue(before, path, value))).length < 100, path);
});
