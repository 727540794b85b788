// Long lists of plain items take a quicker way to their prices. It must end where the general search does.

import assert from "node:assert/strict";
import { test } from "node:test";
import { engine, near } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";

const stock = (random) => ({ orderCost: random.spread(5, 300), space: random.chance(0.1) ? 0 : random.spread(0.1, 9) });

/** `odd` is an item that the quick way does not take, and that the best plan leaves out. */
const MODELS = {
  eoq: {
    limits: ["space", "investment", "averageStock"],
    odd: { demand: 0, orderCost: 1, holdingCost: 1, backorderCost: 1 },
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

for (const [model, { limits, odd, item }] of Object.entries(MODELS)) {
  test(`${model}: a long list gets the plan of the general search`, () => {
    for (let seed = 0; seed < 8; seed++) {
      const random = seeded(seed);
      const items = Array.from({ length: seed < 2 ? 2101 : 250 + seed }, () => item(random));
      const solve = (list, capacityOf) =>
        engine.solve({
          version: 1,
          model,
          items: list,
          limits: Object.fromEntries(limits.map((name) => [name, capacityOf(name)])),
        });
      const free = solve(items, () => 1e18);
      const shares = Object.fromEntries(limits.map((name) => [name, random.between(0.6, 1.1)]));
      const [quick, general] = [items, [...items, odd]].map((list) =>
        solve(list, (name) => shares[name] * free.limits[name].used),
      );
      assert.deepEqual([quick.status, general.status], ["optimal", "optimal"]);
      near(quick.profit ?? quick.cost, general.profit ?? general.cost, 1e-8, `seed ${seed}`);
      assert.ok(quick.residuals.stationarity < 1e-5 && quick.residuals.feasibility < 1e-9, `seed ${seed}`);
      quick.items.forEach(({ quantity }, at) =>
        near(quantity, general.items[at].quantity, 1e-6, `seed ${seed}, item ${at}`),
      );
    }
  });
}
