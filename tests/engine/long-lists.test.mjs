// In a long list, the plain items are pooled and swept in bulk. That must end where a search item by item does.

import assert from "node:assert/strict";
import { test } from "node:test";
import { engine, near } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";

const stock = (random) => ({ orderCost: random.spread(5, 300), space: random.chance(0.1) ? 0 : random.spread(0.1, 9) });

/**
 * `odd` is an item that is not plain, and that the best plan leaves out. A list that is mostly those is not pooled.
 * `complicate` makes an item one that is not plain, and that jumps or comes in packs.
 */
const MODELS = {
  eoq: {
    limits: ["space", "investment", "averageStock"],
    odd: { demand: 0, orderCost: 1, holdingCost: 1, backorderCost: 1 },
    complicate: (item, at) => ({
      ...item,
      ...(at % 2 ? { packSize: 10 } : { priceBreaks: [{ from: 100, unitCost: 0.97 * item.unitCost }] }),
    }),
    item: (random) => ({
      ...stock(random),
      demand: random.chance(0.05) ? 0 : random.spread(10, 9000),
      unitCost: random.spread(1, 90),
      ...(random.chance(0.5) ? { holdingRate: 0.2 } : { holdingCost: random.spread(0.1, 9) }),
      ...(random.chance(0.2) && { productionRate: 10_000 }),
      ...(random.chance(0.2) && { minQuantity: 20, maxQuantity: 150 }),
    }),
  },
  pricing: {
    limits: ["space", "investment", "averageStock"],
    odd: {
      demand: { kind: "quadratic", a: 1, b: 1 },
      unitCost: { scale: 9, exponent: 0.1 },
      orderCost: 1,
      holdingCost: 1,
    },
    complicate: (item) => ({ ...item, unitCost: { scale: item.unitCost, exponent: 0.05 } }),
    item: (random) => ({
      ...stock(random),
      demand: { kind: "quadratic", a: random.spread(100, 900), b: random.spread(0.5, 2), c: random.pick([0, 0.01]) },
      unitCost: random.chance(0.05) ? 2000 : random.spread(1, 15),
      holdingCost: random.spread(0.2, 2),
    }),
  },
  newsvendor: {
    limits: ["space", "budget"],
    odd: { unitCost: 2, price: 1, demand: { kind: "poisson", mean: 1 } },
    complicate: (item) => ({ ...item, packSize: 6 }),
    item(random) {
      const [unitCost, mean] = [random.spread(2, 40), random.spread(10, 300)];
      const kind = random.pick(["normal", "gamma", "lognormal"]);
      return {
        unitCost,
        markup: random.between(0.9, 3),
        costSlope: random.pick([0, (0.02 * unitCost) / mean]),
        space: random.spread(0.1, 9),
        demand: random.chance(0.3)
          ? { kind: "price-gamma", shape: random.between(1, 9), k: mean }
          : { kind, mean, sd: mean * random.between(0.1, 0.6) },
      };
    },
  },
};

/** The result for `items` under binding limits, and the result with the pooling prevented. */
function solveBothWays(model, items, random) {
  const { limits, odd } = MODELS[model];
  const solve = (list, capacityOf) =>
    engine.solve({
      version: 1,
      model,
      items: list,
      limits: Object.fromEntries(limits.map((name) => [name, capacityOf(name)])),
    });
  const free = solve(items, () => 1e18);
  const shares = Object.fromEntries(limits.map((name) => [name, random.between(0.6, 1.1)]));
  return [items, [...items, ...items.map(() => odd)]].map((list) =>
    solve(list, (name) => shares[name] * free.limits[name].used),
  );
}

for (const [model, { item, complicate }] of Object.entries(MODELS)) {
  test(`${model}: a long list of plain items gets the plan of a search item by item`, () => {
    for (let seed = 0; seed < 8; seed++) {
      const random = seeded(seed);
      const items = Array.from({ length: seed < 2 ? 2101 : 250 + seed }, () => item(random));
      const [pooled, singly] = solveBothWays(model, items, random);
      assert.deepEqual([pooled.status, singly.status], ["optimal", "optimal"]);
      near(pooled.profit ?? pooled.cost, singly.profit ?? singly.cost, 1e-8, `seed ${seed}`);
      assert.ok(pooled.residuals.stationarity < 1e-5 && pooled.residuals.feasibility < 1e-9, `seed ${seed}`);
      pooled.items.forEach(({ quantity }, at) =>
        near(quantity, singly.items[at].quantity, 1e-6, `seed ${seed}, item ${at}`),
      );
    }
  });

  test(`${model}: so does a long list in which some items are not plain`, () => {
    for (let seed = 0; seed < 8; seed++) {
      const random = seeded(seed);
      const items = Array.from({ length: seed < 2 ? 2101 : 250 + seed }, (_, at) =>
        at % 9 ? item(random) : complicate(item(random), at),
      );
      const [pooled, singly] = solveBothWays(model, items, random);
      assert.deepEqual([pooled.status, singly.status], ["optimal", "optimal"]);
      near(pooled.profit ?? pooled.cost, singly.profit ?? singly.cost, 2e-6, `seed ${seed}`);
      const sign = model === "eoq" ? -1 : 1;
      const found = singly.profit ?? singly.cost;
      assert.ok(sign * (pooled.proof.bound - found) >= -1e-10 * found, `seed ${seed}: the bound is beaten`);
      assert.ok(pooled.residuals.feasibility < 1e-9, `seed ${seed}`);
    }
  });
}
