import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { findingsIn } from "../../wasm/toolchain/tidy.ts";
import { scratchFolder } from "../support/engine.mjs";

test("clang-tidy and its analyser report on each source of a group, at its own line", async () => {
  const folder = scratchFolder();
  const sources = Object.entries({
    "first.cpp": "namespace a {\nint unused();\n}\nusing a::unused;",
    "second.cpp": "int share(int whole) {\n  int parts = 0;\n  return whole / parts;\n}\n",
  }).map(([name, text]) => (writeFileSync(join(folder, name), text), join(folder, name)));
  const report = await findingsIn(join(folder, "group.cpp"), sources, []);
  assert.match(report, /first\.cpp:4:.*misc-unused-using-decls/);
  assert.match(report, /second\.cpp:3:.*clang-analyzer-core\.DivideZero/);
});
