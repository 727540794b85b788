import assert from "node:assert/strict";
import { readdirSync, writeFileSync } from "node:fs";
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

test("a group that has passed is checked again when a header that it includes changes", async () => {
  const folder = scratchFolder();
  const [header, source, passed] = ["parts.hpp", "share.cpp", "passed"].map((name) => join(folder, name));
  writeFileSync(source, '#include "parts.hpp"\nint share(int whole) { return whole / parts(); }\n');
  const reportWith = (parts) => {
    writeFileSync(header, `inline int parts() { return ${parts}; }\n`);
    return findingsIn(join(folder, "group.cpp"), [source], [], passed);
  };
  assert.equal(await reportWith(2), "");
  assert.match(await reportWith(0), /DivideZero/);
  assert.match(await reportWith(0), /DivideZero/);
  assert.equal(await reportWith(2), "");
  assert.equal(readdirSync(passed).length, 1);
});
