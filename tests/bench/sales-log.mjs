// Times the command on a made-up log of invoice lines, joined to a list of 2,000 items.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { root } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";

const ITEMS = 2000;
const TWO_YEARS = 728 * 86_400_000;
const FOLDER = `${root}build/bench`;
const PEAK = 'process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

function writeFiles(lines) {
  const random = seeded(1);
  const log = Array.from({ length: lines }, (_, at) => {
    const item = at < ITEMS ? at : Math.floor(ITEMS * random.between(0, 1) ** 2);
    const time = new Date(Date.UTC(2024, 0, 1) + (at / lines) * TWO_YEARS).toISOString().slice(0, 19);
    const quantity = at % 50 === 49 ? -1 : random.whole(1, 24);
    return `${500_000 + (at >> 2)},P-${item},"Made-up part ${item}, boxed",${quantity},${time.replace("T", " ")},${2 + (item % 90) / 10}`;
  });
  const list = Array.from({ length: ITEMS }, (_, item) => `P-${item},1,${2 + (item % 90) / 10}`);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/log.csv`, `Invoice,SKU,Description,Quantity,Date,Unit price\n${log.join("\n")}\n`);
  writeFileSync(`${FOLDER}/list.csv`, `SKU,Unit cost,Price\n${list.join("\n")}\n`);
}

/** From the start of a fresh process to its printed plan: the least of three runs, and that run's peak memory. */
function measure(lines) {
  writeFiles(lines);
  const command = "solve list.csv --model newsvendor --sales log.csv --period week --json".split(" ");
  const args = ["--import", `data:text/javascript,${PEAK}`, `${root}dist/engine/cli/main.js`, ...command];
  const runs = Array.from({ length: 3 }, () => {
    const start = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: FOLDER, encoding: "utf8", maxBuffer: 1e8 });
    const seconds = (performance.now() - start) / 1000;
    assert.equal(JSON.parse(stdout).items.length, ITEMS);
    return { seconds, megabytes: Number(stderr) / 1000 };
  });
  return runs.sort((a, b) => a.seconds - b.seconds)[0];
}

export function salesLog(report) {
  const [short, long] = [100_000, 1_000_000].map(measure);
  const growth = long.seconds / short.seconds;
  report(
    "A log of 1,000,000 lines to a plan",
    `${long.seconds.toFixed(1)} s and ${Math.round(long.megabytes)} MB; ${growth.toFixed(1)}× the time of 100,000 lines`,
    "3 s, 300 MB, 12×",
    long.seconds <= 3 && long.megabytes <= 300 && growth <= 12,
  );
}
