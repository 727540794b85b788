import { availableParallelism } from "node:os";
import { configure } from "./cmake.ts";
import { announce, filesUnder, output, run } from "./shell.ts";
import { install } from "./system.ts";

export function lint(): void {
  install("lint", "native");
  const sources = filesUnder("core", "wasm", "tests").filter((file) => /\.(cpp|hpp|h)$/.test(file));
  announce("Checking formats, types and scripts");
  run("clang-format", ["--dry-run", "--Werror", ...sources]);
  run("prettier", ["--check", "--log-level", "warn", "."]);
  run("tsc", []);
  run("eslint", ["--max-warnings", "0", "."]);

  announce("Checking the C++ with clang-tidy");
  configure("lint");
  const native = sources.filter(
    (file) => file.endsWith(".cpp") && !file.startsWith("wasm") && !file.startsWith("tests/cmake"),
  );
  const tidy = ["-n", "1", "-P", String(availableParallelism()), "clang-tidy", "--quiet", "-p", "build/lint"];
  run("xargs", tidy, { input: native.join("\n"), stdio: ["pipe", 2, 2] });
  // These two are outside the native build, so their flags are given here.
  const headers = ["-std=c++20", "-Icore", "-isystem", "build/lint/headers/nlohmann"];
  run("clang-tidy", ["--quiet", "tests/cmake/main.cpp", "--", ...headers]);
  run("clang-tidy", [
    "--quiet",
    "wasm/bindings.cpp",
    "--",
    ...headers,
    ...output("em++", ["--cflags"]).trim().split(/\s+/),
  ]);
}
