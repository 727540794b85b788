// Seeded scenarios in which two limits bind (one, for production, which has only space).

import { seeded } from "../support/random.mjs";

function eoqItem(random) {
  return {
    demand: random.between(200, 5000),
    orderCost: random.between(20, 200),
    unitCost: random.between(2, 60),
    holdingRate: 0.22,
    space: random.between(0.2, 4),
  };
}

function seasonItem(random) {
  const unitCost = random.between(10, 25);
  return {
    unitCost,
    costSlope: random.between(0.005, 0.02),
    markup: random.between(1.4, 1.9),
    salvage: unitCost * random.between(0.4, 0.7),
    holdingCost: random.between(1, 3),
    shortageCost: random.between(5, 12),
    space: random.between(0.5, 5),
    demand: { kind: "price-gamma", shape: random.between(1, 8), k: random.between(80, 140) },
  };
}

const KINDS = {
  newsvendor: { model: "newsvendor", item: seasonItem, shares: { space: 0.72, budget: 0.75 } },
  "newsvendor, whole units": {
    model: "newsvendor",
    item: seasonItem,
    shares: { space: 0.72, budget: 0.75 },
    wholeUnits: true,
  },
  eoq: { model: "eoq", item: eoqItem, shares: { space: 0.57, investment: 0.6 } },
  "eoq, whole units": { model: "eoq", item: eoqItem, shares: { space: 0.57, investment: 0.6 }, wholeUnits: true },
  "eoq, price breaks": {
    model: "eoq",
    shares: { space: 0.57, investment: 0.6 },
    item(random) {
      const item = eoqItem(random);
      const from = Math.round(random.between(150, 600));
      return {
        ...item,
        priceBreaks: [
          { from, unitCost: 0.97 * item.unitCost },
          { from: 3 * from, unitCost: 0.94 * item.unitCost },
        ],
      };
    },
  },
  pricing: {
    model: "pricing",
    shares: { space: 0.6, investment: 0.6 },
    item: (random) => ({
      demand: {
        kind: "quadratic",
        a: random.between(120, 200),
        b: random.between(0.8, 1.2),
        c: random.between(0.003, 0.007),
      },
      unitCost: random.between(4, 14),
      orderCost: random.between(100, 350),
      holdingCost: random.between(0.4, 0.7),
      space: random.between(0.3, 1.5),
    }),
  },
  production: {
    model: "production",
    shares: { space: 0.5 },
    shortages: true,
    item: (random) => ({
      quality: random.between(7, 10),
      markup: random.between(1.25, 1.4),
      holdingCost: random.between(3, 4),
      space: random.between(2, 5),
      shortageCost: random.between(8, 13),
      backlogFraction: random.between(0.7, 0.9),
      productionRate: { scale: random.between(850, 1000), exponent: 0.5 },
      unitCost: { base: 30, scale: 4000, exponent: 1 },
      setupCost: { base: 300, scale: random.between(50, 100), exponent: 0.7 },
      demand: { base: random.between(150, 220), scale: 0.01, exponent: 0.6 },
      decay: {
        scale: random.between(0.03, 0.06),
        shape: random.between(0.5, 2),
        qualityScale: 0.06,
        qualityExponent: 0.5,
      },
    }),
  },
};

/** The scenario with each limit in `shares` at that share of what the plan without limits uses. */
export function squeezed(engine, scenario, shares) {
  const limits = (capacityOf) => Object.fromEntries(Object.keys(shares).map((name) => [name, capacityOf(name)]));
  const free = engine.solve({ ...scenario, limits: limits(() => 1e18) });
  return { ...scenario, limits: limits((name) => shares[name] * free.limits[name].used) };
}

export function benchScenario(engine, kind, count) {
  const { item, shares, ...settings } = KINDS[kind];
  const random = seeded(count);
  const items = Array.from({ length: count }, () => item(random));
  return squeezed(engine, { version: 1, ...settings, items }, shares);
}
