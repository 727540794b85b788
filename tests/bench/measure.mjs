import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { serialize } from "node:v8";
import { call } from "../../wasm/src/call.ts";
import { loadCore } from "../../wasm/src/load.ts";
import { columnsOf } from "../../wasm/src/columns.ts";
import { totalOf } from "../../wasm/src/outputs.ts";
import { engine, root } from "../support/engine.mjs";
import { benchScenario } from "./scenarios.mjs";

export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

export function timesOf(work, runs) {
  return Array.from({ length: runs }, () => {
    if (runs < 10) globalThis.gc?.();
    const start = performance.now();
    work();
    return performance.now() - start;
  });
}

/** The least of several runs, as for the peers. */
export const leastTime = (work, runs = 5) => Math.min(...timesOf(work, runs));

/** As a spreadsheet gives them: a typed array for each number, and one value where all the items agree on a word. */
export function inColumns(scenario) {
  const shared = (cells) =>
    typeof cells[0] === "string" && cells.every((cell) => cell === cells[0]) ? cells[0] : cells;
  const columns = Object.entries(columnsOf(scenario.items)).map(([path, cells]) => [path, shared(cells)]);
  return { ...scenario, items: Object.fromEntries(columns) };
}

export function prepare(kind, count) {
  const scenario = benchScenario(engine, kind, count);
  const file = `${root}build/bench/${kind.replace(/\W+/g, "-")}-${count}.json`;
  mkdirSync(`${root}build/bench`, { recursive: true });
  writeFileSync(file, JSON.stringify(scenario));
  writeFileSync(`${file}.columns`, serialize(inColumns(scenario)));
  const result = engine.solve(scenario);
  for (const { slack, capacity, shadowPrice } of Object.values(result.limits))
    assert.ok(slack < 1e-4 * capacity && shadowPrice !== 0, `a limit of ${kind} does not bind`);
  return { scenario, file, total: totalOf(result), gap: result.proof.gap };
}

export function peerTime(peer, { file, total }) {
  const found = JSON.parse(execFileSync("/usr/bin/python3", [`${root}tests/bench/peers.py`, peer, file]));
  assert.ok(Math.abs(found.total / total - 1) < 1e-6, `${peer} found ${found.total}, and Lotwise ${total}`);
  return found.ms;
}

export const nativeTime = ({ file }) => Number(execFileSync(`${root}build/native/lotwise_bench`, [file]));

/** Megabytes that a fresh process peaks at while it reads and solves the columns. */
export function peakMemory({ file }) {
  const program = `import { loadEngine } from "lotwise"; import { readFileSync } from "node:fs";
    import { deserialize } from "node:v8";
    (await loadEngine()).solveColumns(deserialize(readFileSync(process.argv[1] + ".columns")));
    console.log(readFileSync("/proc/self/status", "utf8").match(/VmHWM:\\s*(\\d+)/)[1] / 1000);`;
  return Number(execFileSync(process.execPath, ["--input-type=module", "-e", program, file], { cwd: root }));
}

const core = await loadCore(readFileSync(`${root}dist/core/lotwise.wasm`));

/** The time inside WebAssembly, which is the work that the native program times. */
export function coreTime({ file }) {
  const scenario = JSON.parse(readFileSync(file, "utf8"));
  const times = [];
  const timed = (operation) => {
    const start = performance.now();
    const answer = core.call(operation);
    times.push(performance.now() - start);
    return answer;
  };
  for (let run = 0; run < 5; run++) call({ ...core, call: timed }, "solve", { scenario });
  return Math.min(...times);
}
