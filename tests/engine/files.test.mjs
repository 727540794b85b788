// The command on the made-up files in tests/files.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { valueAt } from "../../wasm/src/paths.ts";
import { lotwise, root } from "../support/engine.mjs";

const cwd = join(root, "tests/files");

for (const { args, count, says, asks, items = {} } of JSON.parse(readFileSync(join(cwd, "index.json"), "utf8"))) {
  test(`lotwise ${args.join(" ")}`, () => {
    const { status, stdout } = lotwise([...args, "--json"], { cwd });
    assert.equal(status, asks ? 2 : 0, stdout);
    const result = JSON.parse(stdout);
    if (count) assert.equal(result.items.length, count);
    const said = result.messages.map(({ text }) => text).join("\n");
    if (says ?? asks) assert.match(said, new RegExp(says ?? asks, "i"));
    for (const [name, figures] of Object.entries(items)) {
      const item = result.items.find((one) => name === "*" || one.name === name);
      for (const [path, wanted] of Object.entries(figures)) {
        const found = valueAt(item, path);
        assert.ok(
          Array.isArray(wanted) ? Math.abs(found - wanted[0]) <= wanted[1] : found === wanted,
          `${name}: ${path} is ${found}`,
        );
      }
    }
  });
}
