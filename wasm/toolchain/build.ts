// Each step runs only if what it is made from has changed. It is judged by one file, which it removes first and writes
// last, so that a step that fails or is interrupted runs again.

import { chmodSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { scenarioSchema } from "../src/schema.ts";
import { compile } from "./cmake.ts";
import { generate, GENERATED } from "./generate.ts";
import { announce, isStale, root, run, writeWhole } from "./shell.ts";
import { install } from "./system.ts";

const WASM = "dist/core/lotwise.wasm";
const LOADER = "dist/core/lotwise.js";
const SCHEMA = "dist/scenario.schema.json";
const FIELDS = "build/fields.json";
const PAGE = "dist/lotwise.html";

const remove = (path: string) => rmSync(join(root, path), { recursive: true, force: true });
const lacks = (...paths: string[]) => paths.some((path) => !existsSync(join(root, path)));

function compileCore(): void {
  install("build");
  announce("Compiling the core to WebAssembly (about five minutes, the first time)");
  remove(WASM);
  compile("wasm");
  writeWhole(LOADER, readFileSync(join(root, "build/wasm/wasm/lotwise.js")));
  writeWhole(WASM, readFileSync(join(root, "build/wasm/wasm/lotwise.wasm")));
}

async function compileScripts(): Promise<void> {
  announce("Building the engine and the command");
  remove(SCHEMA);
  remove("dist/engine");
  const models = await generate(join(root, WASM));
  run("tsc", ["-p", "wasm/tsconfig.build.json"]);
  chmodSync(join(root, "dist/engine/cli/main.js"), 0o755);
  writeWhole(FIELDS, JSON.stringify(models));
  writeWhole(SCHEMA, JSON.stringify(scenarioSchema(models), null, 2));
}

/** The library and the command, without the page. */
export async function buildEngine(): Promise<void> {
  if (lacks(LOADER) || isStale(WASM, ["CMakeLists.txt", "core", "wasm/CMakeLists.txt", "wasm/bindings.cpp"]))
    compileCore();
  if (lacks(FIELDS, GENERATED) || isStale(SCHEMA, [WASM, "wasm/src", "wasm/toolchain", "package-lock.json"]))
    await compileScripts();
}

export async function build(): Promise<void> {
  await buildEngine();
  if (!isStale(PAGE, [SCHEMA, "web", "wasm/toolchain", "THIRD-PARTY-NOTICES.md"])) return;
  announce("Building the page");
  remove(PAGE);
  await (await import("./page.ts")).buildPage();
}
