import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { nloptOption } from "./nlopt.ts";
import { onPath, root, run } from "./shell.ts";

const OPTIONS = {
  wasm: ["-S.", "-DCMAKE_BUILD_TYPE=Release"],
  // The core's tests are built from inside another project, so that one build also shows that it can be used so.
  tests: ["-Stests/cmake", `-DLOTWISE_DIR=${root}`, "-DLOTWISE_TESTS=ON", "-DLOTWISE_SANITIZE=ON"],
  lint: ["-S.", "-DLOTWISE_TESTS=ON", "-DLOTWISE_BENCH=ON", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON"],
  native: ["-S.", "-DCMAKE_BUILD_TYPE=Release", "-DLOTWISE_BENCH=ON"],
};

export type Flavour = keyof typeof OPTIONS;

// Debian's Emscripten looks for its JavaScript optimiser, acorn, among Debian's own Node modules.
const NODE_PATH = [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter);

// With ccache, a second copy of the project, such as a fresh clone or an install from git, compiles nothing again.
const CCACHE = {
  CMAKE_C_COMPILER_LAUNCHER: "ccache",
  CMAKE_CXX_COMPILER_LAUNCHER: "ccache",
  CCACHE_BASEDIR: root,
  CCACHE_NOHASHDIR: "true",
};

const environment = () => ({ env: { ...process.env, NODE_PATH, ...(onPath("ccache") && CCACHE) } });

export function configure(flavour: Flavour): void {
  const args = [...OPTIONS[flavour], `-Bbuild/${flavour}`, "-GNinja", "--log-level=WARNING", ...nloptOption()];
  if (flavour === "wasm") run("emcmake", ["cmake", ...args], environment());
  else run("cmake", args, environment());
}

export function compile(flavour: Flavour, ...targets: string[]): void {
  if (!existsSync(join(root, "build", flavour, "build.ninja"))) configure(flavour);
  run("ninja", ["-C", `build/${flavour}`, ...targets], environment());
}
