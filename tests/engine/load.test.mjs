import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { loadEngine } from "../../wasm/src/node.ts";
import { root } from "../support/engine.mjs";
import { TEXTBOOK } from "../support/scenarios.mjs";

const read = (path, encoding) => readFileSync(`${root}${path}`, encoding);

test("the engine loads from bytes that the caller gives, and refuses others", async () => {
  const bytes = new Uint8Array(read("dist/core/lotwise.wasm"));
  for (const wasmBinary of [bytes, bytes.buffer])
    assert.equal((await loadEngine({ wasmBinary })).solve(TEXTBOOK).cost, 20);
  await assert.rejects(loadEngine({ wasmBinary: bytes.subarray(0, 100) }), WebAssembly.CompileError);
});

test("the build has the two traits of a current Emscripten, and the page holds the module once", () => {
  const glue = read("dist/core/lotwise.js", "utf8");
  assert.match(glue, /new URL\("lotwise\.wasm", ?import\.meta\.url\)/);
  assert.doesNotMatch(glue, /Module\["wasmBinary"\]/);
  // The page's own copy is gzipped.
  assert.equal(read("dist/lotwise.html", "utf8").includes("data:application/wasm"), false);
});

test("every Node version that the package allows is one that Vite allows", () => {
  const range = (folder) => JSON.parse(read(`${folder}package.json`)).engines.node;
  assert.equal(range(""), range("node_modules/vite/"));
});
