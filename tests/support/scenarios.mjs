// Seeded scenarios that use every feature of each model, in awkward combinations.

const some = (random, share, fields) => (random.chance(share) ? fields : {});

function seasonDemand(random) {
  const mean = random.spread(3, 300);
  const sd = mean * random.spread(0.05, 1.5);
  const values = Array.from({ length: random.whole(1, 12) }, () => Math.round(random.between(0, 2 * mean)));
  return random.pick([
    { kind: "price-gamma", shape: random.spread(0.3, 12), k: random.spread(20, 900) },
    { kind: "gamma", mean, sd },
    { kind: "lognormal", mean, sd },
    { kind: "normal", mean, sd },
    { kind: "exponential", mean },
    { kind: "poisson", mean },
    { kind: "uniform", min: mean / 3, max: mean + sd },
    { kind: "history", values },
  ]);
}

const ITEMS = {
  newsvendor(random) {
    const unitCost = random.between(3, 30);
    return {
      unitCost,
      ...(random.chance(0.5) ? { price: unitCost * random.between(0.9, 3) } : { markup: random.between(1, 3) }),
      salvage: unitCost * random.between(-0.2, 0.8),
      space: random.pick([1, 2, random.between(0.2, 4)]),
      demand: seasonDemand(random),
      ...some(random, 0.4, { costSlope: unitCost * random.spread(1e-5, 1e-2) }),
      ...some(random, 0.5, { holdingCost: random.between(0, 3), shortageCost: random.between(0, 10) }),
      ...some(random, 0.1, { minQuantity: 1 }),
      ...some(random, 0.1, { maxQuantity: random.whole(2, 60) }),
    };
  },
  eoq(random) {
    const demand = random.spread(20, 5000);
    const unitCost = random.between(2, 60);
    const from = Math.sqrt(demand) * random.between(2, 10);
    const priceBreaks = [1, 3, 7].slice(0, random.whole(1, 3)).map((step, tier) => ({
      from: Math.round(from * step),
      unitCost: unitCost * (1 - (tier + random.between(0.2, 1)) * 0.03),
    }));
    return {
      demand,
      unitCost,
      orderCost: random.spread(10, 300),
      space: random.pick([1, 2, random.between(0.2, 4)]),
      leadTime: random.between(0, 0.5),
      ...(random.chance(0.5) ? { holdingRate: random.between(0.1, 0.4) } : { holdingCost: random.between(0.5, 9) }),
      ...some(random, 0.6, { priceBreaks, discount: random.pick(["all-units", "incremental"]) }),
      ...some(random, 0.25, { backorderCost: random.spread(2, 60) }),
      ...some(random, 0.25, { productionRate: demand * random.between(1.2, 5) }),
      ...some(random, 0.1, { minQuantity: 2 }),
      ...some(random, 0.1, { maxQuantity: random.whole(20, 300) }),
    };
  },
  pricing(random) {
    const quadratic = { kind: "quadratic", a: random.spread(25, 300), b: random.between(0.5, 1.5) };
    const power = { kind: "power", scale: random.spread(5e3, 5e5), elasticity: random.between(1.3, 3) };
    const cost = random.between(4, 12);
    return {
      demand: random.chance(0.6) ? { ...quadratic, ...some(random, 0.7, { c: random.between(0, 0.01) }) } : power,
      unitCost: random.chance(0.7) ? cost : { scale: cost, exponent: random.between(0, 0.25) },
      orderCost: random.spread(50, 500),
      holdingCost: random.between(0.3, 2),
      space: random.between(0.3, 2),
      discount: random.between(0, 0.2),
    };
  },
  production(random) {
    const base = random.spread(50, 500);
    return {
      demand: random.chance(0.4) ? base : { base, scale: random.spread(0.01, 0.8), exponent: 0.5 },
      productionRate: base * random.between(1.1, 4),
      unitCost: random.between(5, 40),
      markup: random.between(1.1, 1.8),
      setupCost: random.spread(50, 900),
      holdingCost: random.between(1, 6),
      space: random.between(0.5, 4),
      shortageCost: random.between(3, 20),
      backlogFraction: random.pick([1, random.between(0, 1)]),
      weight: random.between(0.2, 2),
      ...some(random, 0.7, {
        decay: { scale: random.spread(0.005, 2), shape: random.pick([1, random.spread(0.3, 4)]) },
      }),
    };
  },
};

const OPTIONS = {
  newsvendor: (random) => ({ wholeUnits: random.chance(0.3) }),
  eoq: (random) => ({ wholeUnits: random.chance(0.3) }),
  pricing: () => ({}),
  production: (random) => ({ shortages: random.chance(0.5) }),
};

const STOCK_LIMITS = ["space", "investment", "averageStock"];
const LIMITS = { newsvendor: ["space", "budget"], eoq: STOCK_LIMITS, pricing: STOCK_LIMITS, production: ["space"] };

export const ITEM_MODELS = Object.keys(ITEMS);

/** Its limits are set from what the plan without limits uses, so that they bind. */
export function randomScenario(engine, random, model, count) {
  const items = [];
  while (items.length < count)
    items.push(items.length && random.chance(0.1) ? random.pick(items) : ITEMS[model](random));
  const scenario = { version: 1, model, items, ...OPTIONS[model](random) };
  const free = engine.solve({ ...scenario, limits: Object.fromEntries(LIMITS[model].map((name) => [name, 1e15])) });
  const tightness = random.pick([random.between(0.4, 1), random.spread(0.05, 1)]);
  scenario.limits = {};
  for (const name of LIMITS[model].filter(() => random.chance(0.75))) {
    scenario.limits[name] = (free.limits?.[name].used ?? 100) * tightness * random.between(0.9, 1.1);
  }
  if (model === "pricing" && random.chance(0.5)) {
    const level = (free.breakdown?.sales ?? 1000) * random.between(0.3, 1.1);
    scenario.priceBreak = {
      level: random.chance(0.8) ? level : { min: level / 2, max: level * 2 },
      case: random.pick(["below", "above", "best"]),
      ...some(random, 0.4, { boost: { scale: random.between(5, 60), decay: 1 / (level + 1) } }),
    };
  }
  return scenario;
}

export function randomSeason(random) {
  const mode = random.spread(0.05, 0.8);
  const vague = { kind: random.pick(["triangular", "parabolic"]), low: mode / 2, mode, high: mode * 1.6 };
  return {
    version: 1,
    model: "horizon",
    demand: { a: random.between(0, 2), b: random.between(0, 8), c: random.between(10, 200) },
    holdingCost: random.spread(0.2, 5),
    shortageCost: random.spread(1, 30),
    orderCost: random.spread(80, 900),
    unitCost: random.between(5, 20),
    lostSaleCost: random.pick([0, random.between(15, 40)]),
    backlogFraction: random.pick([1, random.between(0.5, 1)]),
    expediteCost: random.pick([0, 0.15]),
    leadTime: random.chance(0.8) ? vague : mode,
    horizon: random.between(4, 16),
    start: random.pick(["stock", "shortage"]),
    end: random.pick(["backlog", "empty", "lost"]),
    priority: random.pick(["low", "centre", "high"]),
    goals: { high: { membership: random.pick(["linear", "quadratic", "exponential"]) } },
    ...some(random, 0.3, { cycles: random.whole(1, 8) }),
    ...some(random, 0.3, { situation: random.pick(["at-receipt", "in-stock", "at-stockout", "in-shortage"]) }),
  };
}

/** One item whose lot is 1,000 and whose cost is 20, by the square-root formula. */
export const TEXTBOOK = {
  version: 1,
  model: "eoq",
  name: "Lamps",
  items: [{ name: "Neon", demand: 100, orderCost: 100, holdingCost: 0.02, space: 1 }],
  limits: { space: 1500 },
};
