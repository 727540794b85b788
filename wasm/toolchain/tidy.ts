// clang-tidy spends most of its time on library headers, so it reads the sources in a few groups. Each group is pasted
// into one file, because the static analyser and some checks skip whatever is only included.

import { execFile } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { configure } from "./cmake.ts";
import { output, root, SetupError } from "./shell.ts";

const LINT = join(root, "build/lint");

/** A file's group is the first that it matches. One that matches none, such as a program, is read alone. */
const GROUPS = [/^core\/models\/(?!shared\/)\w+\//, /^core\//, /^tests\/core\/(?!main\.cpp)/];

const textOf = (file: string) => readFileSync(resolve(root, file), "utf8").replace(/\n?$/, "\n");

/** Points each finding in `file` at its own source and line. */
function relocated(report: string, file: string, sources: string[]): string {
  const places = sources.flatMap((source) =>
    Array.from(textOf(source).matchAll(/\n/g), (_, line) => `${source}:${line + 1}`),
  );
  const [before = "", ...rest] = report.split(`${file}:`);
  return before + rest.map((text) => text.replace(/^\d+/, (line) => places[Number(line) - 1] ?? line)).join("");
}

/** Pastes the sources into `file` and checks it. The report is empty if all is well. */
export async function findingsIn(file: string, sources: string[], flags: string[]): Promise<string> {
  writeFileSync(file, sources.map(textOf).join(""));
  const folders = new Set(sources.map((source) => `-iquote${resolve(root, dirname(source))}`));
  const args = ["--quiet", `--config-file=${join(root, ".clang-tidy")}`, file, "--", ...flags, ...folders];
  try {
    await promisify(execFile)("clang-tidy", args, { cwd: root, maxBuffer: 1e8 });
    return "";
  } catch (error) {
    const { stdout, message } = error as Error & { stdout?: string };
    return relocated(stdout || message, file, sources);
  }
}

function flagsFor([first = ""]: string[]): string[] {
  const libraries = readdirSync(join(LINT, "headers")).map((name) => join(LINT, "headers", name));
  return [
    ...["-std=c++20", "-Wall", "-Wextra", "-Wno-missing-field-initializers", '-DLOTWISE_ROOT=""'],
    `-I${join(root, "core")}`,
    ...[...libraries, join(LINT, "_deps/nlopt-src/src/api")].map((folder) => `-isystem${folder}`),
    ...(first.startsWith("wasm/") ? output("em++", ["--cflags"]).trim().split(/\s+/) : []),
  ];
}

export async function tidy(sources: string[]): Promise<void> {
  // This lays out the libraries' headers.
  configure("lint");
  mkdirSync(join(LINT, "joined"), { recursive: true });
  const groupOf = (source: string) => GROUPS.find((pattern) => pattern.test(source)) ?? source;
  const waiting = [...new Set(sources.map(groupOf))]
    .map((group) => sources.filter((source) => groupOf(source) === group))
    .sort((one, other) => one.length - other.length);
  const reports: string[] = [];
  const work = async () => {
    for (let group; (group = waiting.pop());)
      reports.push(await findingsIn(join(LINT, `joined/${waiting.length}.cpp`), group, flagsFor(group)));
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (reports.some(Boolean)) throw new SetupError(reports.join(""));
}
