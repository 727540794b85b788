import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { nloptOption } from "./nlopt.ts";
import { root, run } from "./shell.ts";

const OPTIONS = {
  wasm: ["-DCMAKE_BUILD_TYPE=Release"],
  sanitized: ["-DLOTWISE_TESTS=ON", "-DLOTWISE_SANITIZE=ON"],
  lint: ["-DLOTWISE_TESTS=ON", "-DLOTWISE_BENCH=ON", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON"],
  native: ["-DCMAKE_BUILD_TYPE=Release", "-DLOTWISE_BENCH=ON"],
};

export type Flavour = keyof typeof OPTIONS;

// Debian's Emscripten looks for its JavaScript optimiser, acorn, among Debian's own Node modules.
const env = { ...process.env, NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter) };

export function configure(flavour: Flavour): void {
  if (existsSync(join(root, "build", flavour, "build.ninja"))) return;
  const args = ["-S", ".", "-B", `build/${flavour}`, "-G", "Ninja", ...OPTIONS[flavour], ...nloptOption()];
  if (flavour === "wasm") run("emcmake", ["cmake", ...args], { env });
  else run("cmake", args, { env });
}

export function compile(flavour: Flavour): void {
  configure(flavour);
  run("cmake", ["--build", `build/${flavour}`], { env });
}
