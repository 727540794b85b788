import { announce, filesUnder, run } from "./shell.ts";
import { install } from "./system.ts";
import { tidy } from "./tidy.ts";

export async function lintCpp(paths = ["core", "wasm", "tests"]): Promise<void> {
  install("build", "native", "lint");
  const sources = filesUnder(...paths).filter((file) => /\.(cpp|hpp|h)$/.test(file));
  announce("Checking the C++ with clang-format and clang-tidy");
  if (sources.length > 0) run("clang-format", ["--dry-run", "--Werror", ...sources]);
  await tidy(sources.filter((file) => file.endsWith(".cpp")));
}

export function lintScripts(): void {
  announce("Checking formats, types, scripts and imports");
  run("prettier", ["--check", "--log-level", "warn", "."]);
  run("tsc", []);
  run("eslint", ["--max-warnings", "0", "."]);
  run("depcruise", ["web", "wasm/src"]);
}
