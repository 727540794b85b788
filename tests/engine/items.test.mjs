// What every list of items has: defaults, labels and packs.

import assert from "node:assert/strict";
import { test } from "node:test";
import { codesOf, engine, near } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";

const solve = (model, items, rest) => engine.solve({ version: 1, model, items, ...rest });
const pathsOf = ({ messages }) => messages.map(({ path }) => path);
const quantities = ({ items }) => items.map(({ quantity }) => quantity);

test("an item's own choice between alternatives sets the other default aside", () => {
  const defaults = { unitCost: 4, markup: 2, demand: { kind: "uniform", min: 0, max: 100 } };
  const { items } = solve("newsvendor", [{}, { price: 16 }], { defaults });
  near(items[0].quantity, 50);
  near(items[1].quantity, 75);
});

test("defaults fill the members that an item's kind has", () => {
  const defaults = { unitCost: 5, price: 10, demand: { kind: "normal", mean: 500, sd: 20 } };
  const items = [{ demand: { mean: 300 } }, { demand: { kind: "exponential" } }, {}];
  const [own, otherKind, plain] = quantities(solve("newsvendor", items, { defaults }));
  near(own, 300);
  near(otherKind, 500 * Math.LN2);
  near(plain, 500);
});

test("a bad default is reported once, where it stands", () => {
  const items = [{ demand: 1 }, { demand: 2 }];
  const faults = (defaults) =>
    pathsOf(solve("eoq", items, { defaults: { orderCost: 1, holdingCost: 1, ...defaults } }));
  assert.deepEqual(faults({ orderCost: -1 }), ["defaults.orderCost"]);
  assert.deepEqual(faults({ ordercost: 1 }), ["defaults.ordercost"]);
  assert.deepEqual(faults({ priceBreaks: [{ from: 5 }] }), ["defaults.priceBreaks.0.unitCost"]);
  assert.deepEqual(faults({ unitCost: 1, priceBreaks: [{ from: 5, unitCost: 2 }] }), [
    "defaults.priceBreaks.0.unitCost",
  ]);
  assert.equal(faults({ holdingRate: 1, unitCost: 1 })[0], "defaults.holdingRate");
  assert.deepEqual(faults({ orderCost: undefined }), ["items.0.orderCost", "items.1.orderCost"]);
});

test("labels pass to the result untouched, over those in the defaults", () => {
  const defaults = { demand: 1, orderCost: 1, holdingCost: 1, labels: { Supplier: "North", Site: "A" } };
  const { items } = solve("eoq", [{ labels: { Supplier: "=1+1 <b>" } }, {}], { defaults });
  assert.deepEqual(items[0].labels, { Supplier: "=1+1 <b>", Site: "A" });
  assert.deepEqual(items[1].labels, defaults.labels);
  assert.deepEqual(pathsOf(solve("eoq", [{ labels: { Bin: 7 } }], { defaults })), ["items.0.labels.Bin"]);
});

test("lots in packs under a limit are the best of all combinations", () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = seeded(seed);
    const items = [0, 1, 2].map(() => ({
      demand: random.between(100, 900),
      orderCost: random.between(10, 60),
      holdingCost: random.between(1, 4),
      space: random.between(0.5, 2),
      packSize: random.pick([12, 12.5, 25, 48]),
    }));
    const space = random.between(290, 500);
    const least = ([item, ...rest], room) => {
      if (!item) return 0;
      let best = Infinity;
      for (let lot = item.packSize; lot * item.space <= room && lot < 400; lot += item.packSize) {
        const cost = (item.demand * item.orderCost) / lot + (item.holdingCost * lot) / 2;
        best = Math.min(best, cost + least(rest, room - lot * item.space));
      }
      return best;
    };
    const result = solve("eoq", items, { limits: { space } });
    assert.equal(result.status, "optimal");
    near(result.cost, least(items, space), 1e-9, `seed ${seed}`);
    assert.equal(result.limits.space.shadowPrice, null);
  }
});

test("an item without a pack takes up the room that packs leave", () => {
  const item = { demand: 1000, orderCost: 20, holdingCost: 2, space: 1 };
  const result = solve("eoq", [{ ...item, packSize: 48 }, item], { limits: { space: 200 } });
  assert.equal(result.items[0].quantity, 96);
  near(result.items[1].quantity, 104);
  near(result.limits.space.shadowPrice, 20_000 / 104 ** 2 - 1, 1e-6);
});

test("a fractional pack reaches a bound or a price break that is a multiple of it", () => {
  const item = { demand: 10, orderCost: 0.01, holdingCost: 1, unitCost: 10, packSize: 0.7 };
  assert.deepEqual(quantities(solve("eoq", [{ ...item, priceBreaks: [{ from: 2.1, unitCost: 9 }] }])), [2.1]);
  assert.deepEqual(quantities(solve("eoq", [{ ...item, orderCost: 50, packSize: 0.1, maxQuantity: 0.3 }])), [0.3]);
  assert.deepEqual(quantities(solve("eoq", [{ ...item, packSize: 2.5 }], { wholeUnits: true })), [5]);
});

test("packs that cannot fit an item's bounds are refused, and a plan off them is marked", () => {
  const item = { demand: 100, orderCost: 5, holdingCost: 1, packSize: 24 };
  assert.match(solve("eoq", [{ ...item, minQuantity: 30, maxQuantity: 40 }]).messages[0].text, /at least 48/);
  assert.match(solve("eoq", [{ ...item, maxQuantity: 20 }]).messages[0].text, /at least 24/);
  const valued = engine.evaluate({ version: 1, model: "eoq", items: [item] }, { items: [{ quantity: 30 }] });
  assert.deepEqual(pathsOf(valued), ["items.0.packSize"]);
});

test("a cap that is whole on paper is not rounded down", () => {
  for (const [unitCost, salvage, costSlope, cap] of [
    [1, 0.3, 0.001, 350],
    [1000.3, 1000, 0.001, 150],
    [0.7, 0.1, 0.003, 100],
  ]) {
    const item = { unitCost, salvage, costSlope, price: 3 * unitCost, demand: { kind: "poisson", mean: 900 } };
    assert.deepEqual(quantities(solve("newsvendor", [item], { wholeUnits: true })), [cap]);
    assert.deepEqual(quantities(solve("newsvendor", [{ ...item, packSize: 50 }])), [cap]);
    near(solve("newsvendor", [{ ...item, minQuantity: cap }]).items[0].quantity, cap);
  }
});

test("least lots that fill a limit leave no plan for an item that needs some of it", () => {
  const item = { demand: 1000, orderCost: 50, holdingCost: 1, unitCost: 10, space: 0.1 };
  const items = [{ ...item, minQuantity: 7 }, { ...item, packSize: 1 }, item];
  for (const limits of [{ space: 0.8 }, { investment: 80 }, { averageStock: 4 }]) {
    const result = solve("eoq", items, { limits });
    assert.deepEqual([result.status, ...codesOf(result)], ["infeasible", "limit-too-tight"]);
    assert.equal(solve("eoq", items.slice(0, 2), { limits }).status, "optimal");
  }
  near(solve("eoq", items, { limits: { space: 0.8001 } }).items[2].quantity, 0.001, 1e-6);
});

test("where least lots fill the average stock, an item with backorders holds none", () => {
  const packed = { demand: 308_000, orderCost: 221, holdingCost: 20, packSize: 25 };
  const waiting = { demand: 20, orderCost: 74, holdingCost: 0.06, backorderCost: 0.04 };
  const { status, items } = solve("eoq", [packed, waiting], { limits: { averageStock: 12.5 } });
  assert.deepEqual([status, items[0].quantity, items[1].peakStock], ["optimal", 25, 0]);
  near(items[1].quantity, Math.sqrt((2 * 20 * 74) / 0.04));
});

test("where least lots fill the space, an item with backorders holds none", () => {
  const least = { demand: 180, orderCost: 7, holdingCost: 2.3, space: 1.2, minQuantity: 33.6 };
  const waiting = { demand: 1.08, orderCost: 3.25, holdingCost: 529, space: 3.34, backorderCost: 11_700 };
  const { status, items } = solve("eoq", [least, waiting], { limits: { space: 40.32 } });
  assert.deepEqual([status, items[1].peakStock], ["optimal", 0]);
});

test("a limit that one least lot fills has a finite price", () => {
  const item = { demand: 100, orderCost: 50, holdingCost: 1, minQuantity: 40 };
  near(
    solve("eoq", [item], { limits: { averageStock: 20 } }).limits.averageStock.shadowPrice,
    2 * (5000 / 1600 - 0.5),
    1e-4,
  );
});
