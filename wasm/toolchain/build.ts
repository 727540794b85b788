import { chmodSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scenarioSchema } from "../src/schema.ts";
import { compile } from "./cmake.ts";
import { generate, GENERATED } from "./generate.ts";
import { announce, isStale, root, run } from "./shell.ts";
import { install } from "./system.ts";

const WASM = "dist/core/lotwise.wasm";
const SCHEMA = "dist/scenario.schema.json";

async function buildEngine(): Promise<void> {
  const models = await generate(join(root, WASM));
  rmSync(join(root, "dist/engine"), { recursive: true, force: true });
  run("tsc", ["-p", "wasm/tsconfig.build.json"]);
  chmodSync(join(root, "dist/engine/cli/main.js"), 0o755);
  writeFileSync(join(root, "build/fields.json"), JSON.stringify(models));
  writeFileSync(join(root, SCHEMA), JSON.stringify(scenarioSchema(models), null, 2));
}

/** Each step runs only if what it is made from has changed. */
export async function build(): Promise<void> {
  if (isStale(WASM, ["CMakeLists.txt", "core", "wasm/CMakeLists.txt", "wasm/bindings.cpp"])) {
    install("build");
    announce("Compiling the core to WebAssembly (about three minutes, the first time)");
    // CMake tracks only the module's JavaScript half, so this makes it link again.
    rmSync(join(root, "dist/core"), { recursive: true, force: true });
    mkdirSync(join(root, "dist/core"), { recursive: true });
    compile("wasm");
  }
  const engineInputs = [WASM, "wasm/src", "wasm/toolchain", "package-lock.json"];
  if ([SCHEMA, "build/fields.json"].some((made) => isStale(made, engineInputs)) || !existsSync(join(root, GENERATED))) {
    announce("Building the engine and the command");
    await buildEngine();
  }
  if (isStale("dist/lotwise.html", [SCHEMA, "web", "wasm/toolchain", "THIRD-PARTY-NOTICES.md"])) {
    announce("Building the page");
    await (await import("./page.ts")).buildPage();
  }
}
