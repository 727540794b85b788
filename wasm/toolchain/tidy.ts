// clang-tidy spends much of its time on library headers, so it reads the sources in groups. Each group is pasted into
// one file, because the static analyser and some checks skip whatever is only included. A group that has passed is not
// read again until its content changes.

import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { configure } from "./cmake.ts";
import { onPath, output, root, SetupError } from "./shell.ts";

const LINT = join(root, "build/lint");

const CONFIG = join(root, ".clang-tidy");
/** An empty file for each content that has passed. It lies outside the checkout, so that a fresh clone finds it. */
const PASSED = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "lotwise/clang-tidy");

/** A group is one folder of the core, as the compiler takes it, or the core's tests. A program is read alone. */
const groupOf = (source: string) => (/^(core|tests\/core)\/(?!main\.cpp)/.test(source) ? dirname(source) : source);

const execute = (command: string, args: string[]) => promisify(execFile)(command, args, { cwd: root, maxBuffer: 1e8 });

const textOf = (file: string) => readFileSync(resolve(root, file), "utf8").replace(/\n?$/, "\n");

/** Points each finding in `file` at its own source and line. */
function relocated(report: string, file: string, sources: string[]): string {
  const places = sources.flatMap((source) =>
    Array.from(textOf(source).matchAll(/\n/g), (_, line) => `${source}:${line + 1}`),
  );
  const [before = "", ...rest] = report.split(`${file}:`);
  return before + rest.map((text) => text.replace(/^\d+/, (line) => places[Number(line) - 1] ?? line)).join("");
}

/** A hash of all that the findings depend on: the tool, its settings, the flags, and every file that is read. */
async function fingerprintOf(file: string, flags: string[]): Promise<string> {
  const { stdout: rule } = await execute(onPath("clang++") ?? "c++", ["-M", "-w", file, ...flags]);
  // The rule is in Make's form: a target, and then paths with their spaces escaped.
  const [, ...paths] = rule
    .replaceAll("\\\n", " ")
    .trim()
    .split(/(?<!\\)\s+/);
  const hash = createHash("sha256").update(output("clang-tidy", ["--version"]));
  hash.update(flags.join(" ").replaceAll(root, ""));
  for (const path of [CONFIG, ...paths]) hash.update(readFileSync(resolve(root, path.replaceAll("\\ ", " "))));
  return hash.digest("hex");
}

/** Pastes the sources into `file` and checks it. The report is empty if all is well. */
export async function findingsIn(file: string, sources: string[], given: string[], passed = PASSED): Promise<string> {
  writeFileSync(file, sources.map(textOf).join(""));
  const flags = [...given, ...new Set(sources.map((source) => `-iquote${resolve(root, dirname(source))}`))];
  // Where the headers cannot be listed, clang-tidy runs every time.
  const fingerprint = await fingerprintOf(file, flags).catch(() => undefined);
  if (fingerprint && existsSync(join(passed, fingerprint))) return "";
  try {
    await execute("clang-tidy", ["--quiet", `--config-file=${CONFIG}`, file, "--", ...flags]);
  } catch (error) {
    const { stdout, message } = error as Error & { stdout?: string };
    return relocated(stdout || message, file, sources);
  }
  mkdirSync(passed, { recursive: true });
  if (fingerprint) writeFileSync(join(passed, fingerprint), "");
  return "";
}

function flagsFor([first = ""]: string[]): string[] {
  const libraries = readdirSync(join(LINT, "headers")).map((name) => join(LINT, "headers", name));
  return [
    ...["-std=c++20", "-Wall", "-Wextra", "-Wno-missing-field-initializers"],
    `-I${join(root, "core")}`,
    ...[...libraries, join(LINT, "_deps/nlopt-src/src/api")].map((folder) => `-isystem${folder}`),
    ...(first.startsWith("wasm/") ? output("em++", ["--cflags"]).trim().split(/\s+/) : []),
  ];
}

export async function tidy(sources: string[]): Promise<void> {
  // This lays out the libraries' headers.
  configure("lint");
  mkdirSync(join(LINT, "joined"), { recursive: true });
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
