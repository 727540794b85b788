// Prints the table in docs/benchmark.md. Name parts to run only those: npm run bench -- numpy page

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { engine, root } from "../support/engine.mjs";
import {
  coreTime,
  inColumns,
  leastTime,
  nativeTime,
  peakMemory,
  peerTime,
  percentile,
  prepare,
  timesOf,
} from "./measure.mjs";
import { publishedOf } from "../support/library.mjs";
import { forecast } from "./forecast.mjs";
import { mixedLists } from "./mixed.mjs";
import { orderList } from "./order-list.mjs";
import { ordering } from "./ordering.mjs";
import { pageTimes } from "./page.mjs";
import { randomScenarios } from "./random.mjs";
import { reorder } from "./reorder.mjs";
import { salesLog } from "./sales-log.mjs";
import { benchScenario } from "./scenarios.mjs";
import { periodsAndJoint } from "./unlimited.mjs";

const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en-US");
const ms = (value) => `${figure(value)} ms`;
const report = (work, measured, target, met) =>
  console.log(`| ${work} | ${measured} | ${target} | ${met ? "yes" : "**no**"} |`);

const measured = new Map();
function solving(kind, count) {
  const key = `${kind}, ${figure(count)} items`;
  if (!measured.has(key)) {
    const { scenario, ...prepared } = prepare(kind, count);
    const runs = kind === "production" && count > 10_000 ? 2 : count <= 1000 ? 30 : 5;
    const columns = inColumns(scenario);
    const [time, inRows] = [() => engine.solveColumns(columns), () => engine.solve(scenario)].map((work) =>
      leastTime(work, runs),
    );
    measured.set(key, { ...prepared, key, time, inRows });
  }
  return measured.get(key);
}

const PARTS = {
  slsqp() {
    const ours = solving("newsvendor", 1000);
    const peer = peerTime("slsqp", ours);
    report(
      ours.key,
      `${ms(ours.time)}; SLSQP ${ms(peer)}: ${figure(peer / ours.time)}× its speed`,
      "1,000×",
      peer >= 1000 * ours.time,
    );
  },
  numpy() {
    for (const [kind, target] of Object.entries({ newsvendor: 3, pricing: 1.25, eoq: 0.6 })) {
      const ours = solving(kind, 100_000);
      const peer = peerTime("numpy", ours);
      report(
        ours.key,
        `${ms(ours.time)}; NumPy ${ms(peer)}: ${figure(peer / ours.time)}× its speed`,
        `${target}×`,
        peer >= target * ours.time,
      );
    }
    for (const [kind, target] of Object.entries({ newsvendor: 460, pricing: 303, eoq: 170 })) {
      const { key, inRows } = solving(kind, 100_000);
      report(`${key}, as row objects`, ms(inRows), ms(target), inRows <= target);
    }
  },
  small() {
    const timed = (work, scenario, target) => {
      const [first, ...later] = timesOf(() => assert.ok(engine.solve(scenario).model), 10);
      const [median, { proof }] = [percentile(later, 0.5), engine.solve(scenario)];
      const gap = proof ? `, gap ${proof.gap.toExponential(0)}` : "";
      report(
        work,
        `median ${ms(median)}, first ${ms(first)}${gap}`,
        ms(target),
        median <= target && !(proof?.gap > 1e-6),
      );
    };
    for (const file of readdirSync(`${root}tests/bench/slow`)) {
      const scenario = JSON.parse(readFileSync(`${root}tests/bench/slow/${file}`, "utf8"));
      timed(`\`${file}\``, scenario, scenario.model === "reorder" ? 300 : 100);
    }
    for (const method of ["max-min", "weighted"])
      timed(`production, 30 items, ${method}`, { ...benchScenario(engine, "production", 30), method }, 300);
  },
  random: () => randomScenarios(report),
  sales: () => salesLog(report),
  hard() {
    const large = solving("production", 100_000);
    const peak = peakMemory(large);
    report(
      large.key,
      `${ms(large.time)}, peak ${figure(peak)} MB, gap ${large.gap.toExponential(0)}`,
      "2 s, 300 MB",
      large.time <= 2000 && peak <= 300,
    );
    for (const kind of ["eoq, price breaks", "eoq, whole units", "newsvendor, whole units"]) {
      const { key, time, gap } = solving(kind, 10_000);
      report(key, `${ms(time)}, gap ${gap.toExponential(0)}`, "2 s, gap 1e-5", time <= 2000 && gap <= 1e-5);
    }
  },
  reorder: () => reorder(report),
  mixed: () => mixedLists(report),
  forecast: () => forecast(report),
  ordering: () => ordering(report),
  orders: () => orderList(report),
  unlimited: () => periodsAndJoint(report),
  growth() {
    for (const kind of ["newsvendor", "eoq", "pricing", "production"]) {
      const [small, large] = [10_000, 100_000].map((count) => solving(kind, count));
      const [time, peak] = [large.time / small.time, peakMemory(large)];
      const memory = peak / peakMemory(small);
      report(
        `${kind}, 10,000 to 100,000 items`,
        `${figure(time)}× the time (to ${ms(large.time)}), ${figure(memory)}× the memory, peak ${figure(peak)} MB`,
        "12×, 500 MB",
        time <= 12 && memory <= 12 && peak < 500,
      );
    }
  },
  published() {
    for (const [model, target] of Object.entries({ newsvendor: 1, eoq: 1, pricing: 1, production: 10, horizon: 10 })) {
      const own = publishedOf(model);
      const slowest = Math.max(
        ...own.map(({ scenario }) =>
          percentile(
            timesOf(() => engine.solve(scenario), 200),
            0.5,
          ),
        ),
      );
      report(`${model}, slowest published example`, `median ${ms(slowest)}`, ms(target), slowest <= target);
    }
  },
  native() {
    for (const ours of [
      solving("newsvendor", 100_000),
      solving("eoq", 100_000),
      solving("pricing", 100_000),
      solving("production", 10_000),
    ]) {
      const [core, native] = [coreTime(ours), nativeTime(ours)];
      report(
        `${ours.key}, the core alone`,
        `${ms(core)}; native ${ms(native)}: ${figure(core / native)}×`,
        "1.5×",
        core <= 1.5 * native,
      );
    }
  },
  async page() {
    const { openings, drags } = await pageTimes(
      ["newsvendor", "eoq", "pricing", "production"].map((kind) => benchScenario(engine, kind, 10)),
    );
    for (const [model, times] of Object.entries(drags)) {
      const [median, slow] = [0.5, 0.95].map((share) =>
        percentile(
          times.map(({ painted }) => painted),
          share,
        ),
      );
      const drawn = percentile(
        times.map((time) => time.drawn),
        0.5,
      );
      report(
        `${model}, slider to painted chart`,
        `median ${ms(median)} (drawn in ${ms(drawn)}), 95th percentile ${ms(slow)}`,
        "95th percentile 20 ms",
        slow <= 20,
      );
    }
    report(
      "Opening the single file to the first plan",
      `median ${ms(percentile(openings, 0.5))}`,
      "543 ms",
      percentile(openings, 0.5) <= 543,
    );
  },
};

console.log("| Work | Measured | Target | Met |\n| --- | --- | --- | --- |");
const asked = process.argv.slice(2);
for (const name of asked.length ? asked : Object.keys(PARTS)) await PARTS[name]();
