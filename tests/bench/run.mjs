// Prints the table in docs/benchmark.md. Name parts to run only those: npm run bench -- numpy page

import { PUBLISHED } from "../../web/catalogue/published.ts";
import { engine } from "../support/engine.mjs";
import { coreTime, leastTime, nativeTime, peakMemory, peerTime, percentile, prepare, timesOf } from "./measure.mjs";
import { pageTimes } from "./page.mjs";
import { benchScenario } from "./scenarios.mjs";

const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en-US");
const ms = (value) => `${figure(value)} ms`;
const report = (work, measured, target, met) =>
  console.log(`| ${work} | ${measured} | ${target} | ${met ? "yes" : "**no**"} |`);

const measured = new Map();
function solving(kind, count) {
  const key = `${kind}, ${figure(count)} items`;
  if (!measured.has(key)) {
    const { scenario, ...prepared } = prepare(kind, count);
    const time = leastTime(() => engine.solve(scenario), count <= 1000 ? 30 : 5);
    measured.set(key, { ...prepared, key, time, roundTrip: leastTime(() => JSON.parse(JSON.stringify(scenario))) });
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
    const season = solving("newsvendor", 100_000);
    const peer = peerTime("numpy", season);
    report(
      season.key,
      `${ms(season.time)}; NumPy ${ms(peer)}: ${figure(peer / season.time)}× its speed`,
      "2×",
      peer >= 2 * season.time,
    );
    for (const ours of ["eoq", "pricing"].map((kind) => solving(kind, 100_000))) {
      const [search, json] = [peerTime("numpy", ours), 2 * ours.roundTrip];
      report(
        ours.key,
        `${ms(ours.time)}; NumPy ${ms(search)} and two JSON round trips ${ms(json)}`,
        "No slower",
        ours.time <= search + json,
      );
    }
  },
  hard() {
    for (const kind of ["production", "eoq, price breaks", "eoq, whole units", "newsvendor, whole units"]) {
      const { key, time, gap } = solving(kind, 10_000);
      report(key, `${ms(time)}, gap ${gap.toExponential(0)}`, "2 s, gap 1e-5", time <= 2000 && gap <= 1e-5);
    }
  },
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
      const own = PUBLISHED.filter(({ scenario }) => scenario.model === model);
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
        "16 ms, 33 ms",
        median <= 16 && slow <= 33,
      );
    }
    report(
      "Opening the single file to the first plan",
      `median ${ms(percentile(openings, 0.5))}`,
      "500 ms",
      percentile(openings, 0.5) <= 500,
    );
  },
};

console.log("| Work | Measured | Target | Met |\n| --- | --- | --- | --- |");
const asked = process.argv.slice(2);
for (const name of asked.length ? asked : Object.keys(PARTS)) await PARTS[name]();
