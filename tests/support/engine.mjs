import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadEngine } from "lotwise";

export const root = fileURLToPath(new URL("../../", import.meta.url));
export const engine = await loadEngine();
export const modelNamed = (name) => engine.describe().find((model) => model.name === name);

const caseFiles = [
  ...readdirSync(join(root, "web/src/models"))
    .map((name) => `web/src/models/${name}/published.json`)
    .filter((file) => existsSync(join(root, file))),
  ...readdirSync(join(root, "tests/cases")).map((name) => `tests/cases/${name}`),
];
export const cases = caseFiles.flatMap((file) => JSON.parse(readFileSync(join(root, file), "utf8")));
export const scenarioOf = (id) => structuredClone(cases.find((one) => one.id === id).scenario);

export function near(actual, expected, relative = 1e-9, what = "") {
  const close = Math.abs(actual - expected) <= relative * Math.abs(expected) + 1e-300;
  assert.ok(typeof actual === "number" && close, `${what} ${actual} is not ${expected}`);
}

export const codesOf = ({ messages }) => messages.map(({ code }) => code);

/** A folder that is removed when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "lotwise-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const lotwise = (args, options = {}) =>
  spawnSync(process.execPath, [join(root, "dist/engine/cli/main.js"), ...args], { encoding: "utf8", ...options });
