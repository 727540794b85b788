// The search for reorder policies at the edges of its range: whole units under limits, huge counts, long lead times.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { engine, near, root } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";

const reorder = (items, rest) => ({ version: 1, model: "reorder", items, ...rest });

for (const name of ["five-poisson-items", "ten-poisson-items", "seven-count-items", "shop-100"]) {
  test(`${name} is proved`, () => {
    const scenario = JSON.parse(readFileSync(`${root}tests/bench/slow/${name}.json`, "utf8"));
    assert.equal(engine.solve(scenario).status, "optimal");
  });
}

/** Every policy of one item in a box around a row's, valued by `evaluate`. */
function policiesAround(item, row, reach) {
  const policies = [];
  for (let up = -reach; up <= reach; up++) {
    for (let more = -reach; more <= reach; more++) {
      const policy = { reorderPoint: row.reorderPoint + up, quantity: row.quantity + more };
      if (policy.reorderPoint >= 0 && policy.quantity > 0) policies.push(policy);
    }
  }
  const copies = policies.map(() => item);
  return engine.evaluate(reorder(copies, { minOverallFillRate: 0 }), { items: policies }).items;
}

test("counts under a limit on space and an overall target match a search of all nearby policies", () => {
  for (let seed = 0; seed < 6; seed++) {
    const random = seeded(seed);
    const items = Array.from({ length: 3 }, () => ({
      demand: { kind: "poisson", mean: random.whole(20, 120) },
      leadTime: random.whole(1, 3),
      holdingCost: random.between(0.05, 0.3),
      orderCost: random.pick([10, 25, 50]),
      space: random.pick([1, 2]),
    }));
    const free = engine.solve(reorder(items, { minOverallFillRate: 0.95, limits: { space: 1e9 } }));
    const space = Math.round(0.7 * free.limits.space.used);
    const result = engine.solve(reorder(items, { minOverallFillRate: 0.95, limits: { space } }));
    assert.equal(result.status, "optimal");

    // A plan may pass a limit by rounding, and here the last ten-billionth of the space can hold a whole unit.
    const mostSpace = space * (1 + 1e-10);
    const mostUnmet = 0.05 * items.reduce((sum, { demand }) => sum + demand.mean, 0);
    const [first, second, third] = items.map((item, at) =>
      policiesAround(item, result.items[at], 6).map((row) => [
        row.cost,
        item.space * row.peakStock,
        item.demand.mean * (1 - row.fillRate),
      ]),
    );
    let least = Infinity;
    for (const a of first) {
      for (const b of second) {
        for (const c of third) {
          if (a[1] + b[1] + c[1] <= mostSpace && a[2] + b[2] + c[2] <= mostUnmet)
            least = Math.min(least, a[0] + b[0] + c[0]);
        }
      }
    }
    near(result.cost, least, 1e-6, `seed ${seed}`);
    assert.ok(result.proof.bound <= least * (1 + 1e-12), `seed ${seed}`);
  }
});

test("huge counts are planned like normal demand of the same mean and spread", () => {
  for (const leadTime of [1, 1e3]) {
    for (const demand of [
      { kind: "poisson", mean: 1e9 },
      { kind: "negative-binomial", mean: 1e9, sd: 1e5 },
    ]) {
      const normal = { kind: "normal", mean: demand.mean, sd: demand.sd ?? Math.sqrt(demand.mean) };
      for (const [terms, rest] of [
        [{ reviewPeriod: 1e-3, minFillRate: 0.999 }],
        [{ reviewPeriod: 1e-3, backorderCost: 9 }],
        [{ orderCost: 100, backorderCost: 9 }],
        [{ orderCost: 100 }, { minOverallFillRate: 0.99 }],
      ]) {
        const solved = (kind) => engine.solve(reorder([{ demand: kind, leadTime, holdingCost: 1, ...terms }], rest));
        const [counted, smooth] = [solved(demand), solved(normal)];
        const what = JSON.stringify([demand, leadTime, terms]);
        assert.equal(counted.status, "optimal", what);
        near(counted.cost, smooth.cost, 1e-4, what);
      }
    }
  }
});

test("a lead time of a billion review periods keeps the fill rate's digits", () => {
  // Demand over the lead time is Poisson with a mean of 2, and a sale finds stock if that was below S.
  const item = { leadTime: 1e9, reviewPeriod: 1, holdingCost: 1, minFillRate: 0.9 };
  const [counted] = engine.solve(reorder([{ ...item, demand: { kind: "poisson", mean: 2e-9 } }])).items;
  assert.equal(counted.orderUpTo, 5);
  near(counted.fillRate, 7 * Math.exp(-2), 1e-8);
  near(counted.averageStock, (5 + 4 * 2 + 3 * 2 + (2 * 4) / 3 + 2 / 3) * Math.exp(-2), 1e-8);

  // With a mean of 100 and a spread of 10 over the lead time, n(S) grows by 1 - Φ(z) + φ(z) / 20 for each unit sold.
  const demand = { kind: "normal", mean: 1e-7, sd: Math.sqrt(1e-7) };
  const minFillRate = 1 - 0.15865525393145707 - 0.24197072451914337 / 20;
  near(engine.solve(reorder([{ ...item, demand, minFillRate }])).items[0].orderUpTo, 110, 1e-8);
});

test("an effort that is not known is refused, and a thorough search changes no plan that was proved", () => {
  const scenario = JSON.parse(readFileSync(`${root}tests/bench/slow/five-poisson-items.json`, "utf8"));
  const { status, messages } = engine.solve(scenario, { effort: "more" });
  assert.deepEqual([status, messages[0].path], ["invalid", "effort"]);
  assert.deepEqual(engine.solve(scenario, { effort: "thorough" }), engine.solve(scenario));
});
