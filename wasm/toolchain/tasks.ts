// What `npm start`, `npm test` and the other scripts do. Each installs what it needs first.

import { availableParallelism } from "node:os";
import { join } from "node:path";
import { build, buildEngine } from "./build.ts";
import { compile } from "./cmake.ts";
import { lintCpp, lintScripts } from "./lint.ts";
import { nloptOption } from "./nlopt.ts";
import { announce, filesUnder, root, run, SetupError } from "./shell.ts";
import { install, installExtras } from "./system.ts";

const node = (...args: string[]) => run(process.execPath, ["--import", "tsx", ...args], { stdio: "inherit" });

const SUITES = ["core", "engine", "page", "package"];

function testCore(): void {
  install("build", "native");
  announce("Testing the core");
  compile("tests", "planner", "lotwise_tests");
  for (const program of ["planner", "lotwise/tests/core/lotwise_tests"])
    run(join(root, "build/tests", program), [], { stdio: "inherit" });
}

async function testInNode(suites: string[]): Promise<void> {
  await build();
  if (suites.includes("page")) install("browser");
  if (suites.includes("package")) install("build", "lint");
  announce(`Testing: ${suites.join(", ")}`);
  const files = filesUnder(...suites.map((name) => `tests/${name}`)).filter((file) => file.endsWith(".test.mjs"));
  node("--test", "--test-reporter=spec", `--test-concurrency=${availableParallelism()}`, ...files);
}

const afterBuild = (task: (args: string[]) => void) => async (args: string[]) => {
  await build();
  task(args);
};

const TASKS: Record<string, (args: string[]) => void | Promise<void>> = {
  /** Fetches all that the tests and the linters can use, so that they can then run side by side. */
  setup() {
    install("build", "native", "lint", "browser");
    installExtras();
    nloptOption();
  },
  build: ([part]) => (part === "engine" ? buildEngine() : build()),
  start: afterBuild((args) => run(process.execPath, ["dist/engine/cli/main.js", ...args], { stdio: "inherit" })),
  async test(given) {
    const names = given.length > 0 ? given : SUITES;
    const unknown = names.find((name) => !SUITES.includes(name));
    if (unknown) throw new SetupError(`There is no suite "${unknown}". There are: ${SUITES.join(", ")}.`);
    if (names.includes("core")) testCore();
    const others = names.filter((name) => name !== "core");
    if (others.length > 0) await testInNode(others);
  },
  async lint([part, ...paths]) {
    if (part !== "cpp") await afterBuild(lintScripts)([]);
    if (part !== "scripts") await lintCpp(paths.length > 0 ? paths : undefined);
  },
  async docs() {
    await buildEngine();
    node("wasm/toolchain/field-reference.ts", "docs/fields.md");
  },
  bench: afterBuild((args) => {
    install("build", "native", "browser", "bench");
    compile("native");
    node("--expose-gc", "tests/bench/run.mjs", ...args);
  }),
};

const [name = "build", ...args] = process.argv.slice(2);
try {
  await TASKS[name]?.(args);
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(`\n${error.message}`);
  process.exitCode = 1;
}
