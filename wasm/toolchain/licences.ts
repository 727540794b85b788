// The licence texts that must travel with a build. They are read from the sources that went into it.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.ts";

const NLOPT = "build/wasm/_deps/nlopt-src";
const NLOPT_NOTICES = ["COPYRIGHT", "src/algs/slsqp/COPYRIGHT", "src/util/mt19937ar.c"];

const read = (...path: string[]) => readFileSync(join(root, ...path), "utf8").trim();

/** `bundled` holds Vite's list for each bundle: a heading, then a section for each package. */
export function licenceTexts(bundled: string[]): string {
  // A source file's notice is its first comment.
  const nlopt = NLOPT_NOTICES.map((file) => `## NLopt: ${file}\n\n${read(NLOPT, file).split("*/")[0]}`);
  const packages = bundled.flatMap((list) => list.split(/^(?=## )/m).slice(1)).map((section) => section.trim());
  return [read("LICENSE"), read("THIRD-PARTY-NOTICES.md"), ...nlopt, ...new Set(packages)].join("\n\n") + "\n";
}
