// Solve times over the refutation test's random scenarios. With BENCH_SLOWEST=3, it prints each model's three slowest.

import { CHALLENGERS } from "../refute/challengers.mjs";
import { drawScenario } from "../refute/judge.mjs";
import { engine } from "../support/engine.mjs";
import { leastTime, percentile } from "./measure.mjs";

const ITEMS = 30;
const COUNT = Number(process.env.BENCH_COUNT ?? 300);
const TARGET = 100;
const SLOWEST_TARGET = 1000;

/** `report(work, measured, target, met)` takes a row of the table. */
export function randomScenarios(report, challengers = CHALLENGERS) {
  const ms = (value) => `${Number(value.toPrecision(3)).toLocaleString("en-US")} ms`;
  for (const model of challengers) {
    const runs = Array.from({ length: COUNT }, (_, seed) => {
      const scenario = drawScenario(engine, model, seed, ITEMS);
      const start = performance.now();
      const { status } = engine.solve(scenario);
      return { seed, scenario, status, time: performance.now() - start };
    }).sort((a, b) => b.time - a.time);
    // The slowest are timed again, so that a pause of the machine's does not pass for a slow scenario.
    for (const run of runs.slice(0, COUNT / 50))
      run.time = Math.min(
        run.time,
        leastTime(() => engine.solve(run.scenario), 1),
      );
    runs.sort((a, b) => b.time - a.time);

    const times = runs.map(({ time }) => time);
    const [median, slow] = [0.5, 0.99].map((share) => percentile(times, share));
    report(
      `${model.name}, ${COUNT} random scenarios${runs[0].scenario.items ? ` of ${ITEMS} items` : ""}`,
      `median ${ms(median)}, 99th percentile ${ms(slow)}, slowest ${ms(times[0])}`,
      `99th percentile ${ms(TARGET)}, slowest ${ms(SLOWEST_TARGET)}`,
      slow <= TARGET && times[0] <= SLOWEST_TARGET,
    );
    for (const { seed, status, time, scenario } of runs.slice(0, Number(process.env.BENCH_SLOWEST ?? 0)))
      console.error(`${model.name}, seed ${seed}, ${status}, ${ms(time)}: ${JSON.stringify(scenario)}`);
  }
}
