// Long lists in which one item in a hundred is not plain, against the same lists with every item plain.

import { engine } from "../support/engine.mjs";
import { inColumns, leastTime } from "./measure.mjs";
import { benchScenario } from "./scenarios.mjs";

const COUNT = 100_000;
const COMPLICATIONS = {
  eoq: (item) => ({ ...item, priceBreaks: [{ from: 200, unitCost: 0.97 * item.unitCost }] }),
  pricing: (item) => ({ ...item, unitCost: { scale: item.unitCost, exponent: 0.05 } }),
  newsvendor: (item) => ({ ...item, packSize: 2 }),
};

/** `report(work, measured, target, met)` takes a row of the table. */
export function mixedLists(report) {
  const ms = (value) => `${Number(value.toPrecision(3))} ms`;
  for (const [model, complicate] of Object.entries(COMPLICATIONS)) {
    const plain = benchScenario(engine, model, COUNT);
    const mixed = { ...plain, items: plain.items.map((item, at) => (at % 100 ? item : complicate(item))) };
    const { status } = engine.solve(mixed);
    const [plainTime, mixedTime] = [plain, mixed]
      .map(inColumns)
      .map((list) => leastTime(() => engine.solveColumns(list)));
    report(
      `${model}, 100,000 items, one in a hundred not plain`,
      `${ms(mixedTime)}, ${status}: ${(mixedTime / plainTime).toFixed(2)}× a plain list's time`,
      "2×, optimal",
      mixedTime <= 2 * plainTime && status === "optimal",
    );
  }
}
