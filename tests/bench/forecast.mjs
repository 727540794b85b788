// The forecast of a long list, how its cost grows, and statsforecast's time for one of the same series.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { engine, root } from "../support/engine.mjs";
import { leastTime } from "./measure.mjs";
import { wholesaler } from "./ordering.mjs";

const PYTHON = process.env.STATSFORECAST_PYTHON ?? "python3";
const COMPARED = 20;

/** Megabytes that a fresh process peaks at while it makes up the sales and estimates them. */
function peakMemory(count) {
  const program = `import { readFileSync } from "node:fs";
    import { wholesaler } from "./tests/bench/ordering.mjs"; import { engine } from "./tests/support/engine.mjs";
    const { scenario, sales } = wholesaler(${count});
    engine.estimate(scenario, sales);
    console.log(readFileSync("/proc/self/status", "utf8").match(/VmHWM:\\s*(\\d+)/)[1] / 1000);`;
  return Number(
    execFileSync(process.execPath, ["--import", "tsx", "--input-type=module", "-e", program], { cwd: root }),
  );
}

function measured(count) {
  const { scenario, sales } = wholesaler(count);
  const time = leastTime(() => assert.ok(engine.estimate(scenario, sales).data), count > 10_000 ? 2 : 3);
  return { time, memory: peakMemory(count), series: sales.values.slice(0, COMPARED).map((sold) => [...sold]) };
}

export function forecast(report) {
  const [small, large] = [measured(10_000), measured(100_000)];
  report("A forecast of 10,000 items of 156 weeks", `${Math.round(small.time)} ms`, "1 s", small.time <= 1000);
  const [time, memory] = [large.time / small.time, large.memory / small.memory];
  report(
    "The forecast, 10,000 to 100,000 items",
    `${time.toFixed(1)}× the time, ${memory.toFixed(1)}× the memory, peak ${Math.round(large.memory)} MB`,
    "12×",
    time <= 12 && memory <= 12,
  );

  if (spawnSync(PYTHON, ["-c", "import statsforecast"]).status !== 0) return;
  const input = JSON.stringify(small.series);
  const peers = JSON.parse(execFileSync(PYTHON, [`${root}tests/bench/forecast-peer.py`], { input }));
  const ours = small.time / 10_000;
  for (const [model, each] of Object.entries(peers))
    report(
      `One series, against statsforecast's ${model}`,
      `${ours.toFixed(3)} ms; ${each.toFixed(1)} ms: ${Math.round(each / ours)}× its speed`,
      "100×",
      each >= 100 * ours,
    );
}
