// What `npm start`, `npm test` and the other scripts do. Each installs what it needs first.

import { join } from "node:path";
import { build } from "./build.ts";
import { compile } from "./cmake.ts";
import { lint } from "./lint.ts";
import { announce, filesUnder, root, run, SetupError } from "./shell.ts";
import { install } from "./system.ts";

const node = (...args: string[]) => run(process.execPath, ["--import", "tsx", ...args], { stdio: "inherit" });
const nodeTests = (folder: string) => () =>
  node(
    "--test",
    "--test-reporter=spec",
    "--test-concurrency=1",
    ...filesUnder(folder).filter((file) => file.endsWith(".test.mjs")),
  );

const SUITES: Record<string, () => void> = {
  core() {
    install("build", "native");
    compile("sanitized");
    run(join(root, "build/sanitized/tests/core/lotwise_tests"), [], { stdio: "inherit" });
  },
  engine: nodeTests("tests/engine"),
  page() {
    install("browsers");
    nodeTests("tests/page")();
  },
  package() {
    install("build", "native");
    nodeTests("tests/package")();
  },
};

const TASKS: Record<string, (args: string[]) => void> = {
  build: () => undefined,
  start: (args) => run(process.execPath, ["dist/engine/cli/main.js", ...args], { stdio: "inherit" }),
  test(names) {
    for (const name of names.length ? names : Object.keys(SUITES)) {
      const suite = SUITES[name];
      if (!suite) throw new SetupError(`There is no suite "${name}". There are: ${Object.keys(SUITES).join(", ")}.`);
      announce(`Testing the ${name}`);
      suite();
    }
  },
  lint,
  docs: () => node("wasm/toolchain/field-reference.ts", "docs/fields.md"),
  bench(args) {
    install("build", "native", "browsers", "bench");
    compile("native");
    node("--expose-gc", "tests/bench/run.mjs", ...args);
  },
};

const [name = "build", ...args] = process.argv.slice(2);
try {
  await build();
  TASKS[name]?.(args);
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(`\n${error.message}`);
  process.exitCode = 1;
}
