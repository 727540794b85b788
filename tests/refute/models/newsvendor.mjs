import { drawItems, drawLimits, drawLotRules, some, spread, typed } from "../draw.mjs";
import { itemwise, limitsAt } from "../itemwise.mjs";
import { allowedLot, lotBreaches } from "../lots.mjs";

const capOf = ({ unitCost, salvage, costSlope }) => (unitCost - Math.max(salvage, 0)) / (2 * (costSlope ?? 0));

const uses = {
  space: (item, { quantity }) => item.space * quantity,
  budget: (item, { quantity }) => (item.unitCost - (item.costSlope ?? 0) * quantity) * quantity,
};

function drawDemand(random, mean, price) {
  const sd = spread(random, mean * 0.01, mean * 3);
  const shape = spread(random, 0.1, 50);
  const values = Array.from({ length: random.whole(1, 12) }, () => Math.round(random.between(0, 2 * mean)));
  return random.pick([
    { kind: "price-gamma", shape, k: typed(random, (mean * price) / shape) },
    { kind: "gamma", mean, sd },
    { kind: "lognormal", mean, sd },
    { kind: "normal", mean, sd },
    { kind: "exponential", mean },
    { kind: "poisson", mean },
    { kind: "uniform", min: random.pick([0, mean]), max: mean + sd },
    { kind: "history", values, ...some(random, 0.3, { weights: values.map(() => random.whole(1, 9)) }) },
  ]);
}

function drawItem(random, wholeUnits) {
  const unitCost = spread(random, 0.1, 1000);
  const markup = spread(random, 0.8, 8);
  const mean = spread(random, 0.5, random.pick([30, 1e3, 1e5]));
  const item = {
    unitCost,
    ...(random.chance(0.5) ? { price: typed(random, unitCost * markup) } : { markup }),
    salvage: typed(random, unitCost * random.pick([0, random.between(-0.5, 0.65), random.between(0, 0.65)])),
    space: random.chance(0.05) ? 0 : spread(random, 0.05, 20),
    demand: drawDemand(random, mean, unitCost * markup),
    ...some(random, 0.4, { holdingCost: spread(random, unitCost / 100, unitCost) }),
    ...some(random, 0.4, { shortageCost: spread(random, unitCost / 10, unitCost * 10) }),
    ...drawLotRules(random, mean, wholeUnits),
  };
  const sloped = { ...item, costSlope: Number(((unitCost / mean) * random.spread(0.01, 2)).toPrecision(1)) };
  // A cap that is a whole number in decimals, and a hair off it in binary.
  const salvage = Number((unitCost - 2 * sloped.costSlope * Math.ceil(0.7 * capOf(sloped))).toPrecision(12));
  if (wholeUnits && salvage > 0 && salvage < unitCost && random.chance(0.7)) sloped.salvage = salvage;
  return random.chance(0.45) && allowedLot({ wholeUnits }, item, 0) <= capOf(sloped) ? sloped : item;
}

function withGoals(engine, random, scenario) {
  const { profit = 100 } = engine.solve(scenario);
  const limits = Object.entries(scenario.limits).map(([name, capacity]) => [
    name,
    random.chance(0.8) ? { capacity, tolerance: typed(random, (capacity || 10) * random.between(0, 1)) } : capacity,
  ]);
  const size = Math.abs(profit) || 1;
  const goal = {
    profit: typed(random, profit + size * random.between(-0.1, 0.6)),
    tolerance: spread(random, size / 20, size),
  };
  return { ...scenario, limits: Object.fromEntries(limits), ...some(random, 0.5, { goal }) };
}

export default itemwise({
  uses,
  draw(engine, random, count) {
    const wholeUnits = random.chance(0.4);
    const items = drawItems(random, count, () => drawItem(random, wholeUnits));
    const scenario = { version: 1, model: "newsvendor", wholeUnits, items };
    scenario.limits = drawLimits(engine, random, scenario, uses, (item) => ({
      quantity: allowedLot(scenario, item, 0),
    }));
    return random.chance(0.25) ? withGoals(engine, random, scenario) : scenario;
  },
  move(random, scenario, item, row, step) {
    const { mean, max, values, shape, k } = item.demand;
    const size = mean ?? max ?? (values ? Math.max(1, ...values) : (shape * k) / item.unitCost);
    const near = (row?.quantity || size * step ** 2) * Math.exp(step * random.normal());
    const far = [0, size * random.between(0, 3), size * random.spread(1e-6, 30), random.pick(values ?? [size * 30])];
    const wanted = step < Infinity ? near : random.pick(far);
    return { quantity: allowedLot(scenario, item, wanted, { shift: random.pick([-1, 0, 0, 1]), cap: capOf(item) }) };
  },
  *rules(scenario, result) {
    for (const [index, item] of scenario.items.entries())
      yield* lotBreaches(scenario, item, result.items[index].quantity, { cap: capOf(item) });
  },
  aims(random, scenario, { satisfaction, proof }) {
    const levels = proof?.of === "satisfaction" && proof.bound < 0.999 ? [proof.bound + 1e-4] : [];
    return [satisfaction ?? 0, ...levels].map((level) => ({
      limits: limitsAt(scenario, uses, level),
      terms: { goal: undefined },
    }));
  },
  // With goals, a proof of profit is of the best profit at the satisfaction reached.
  comparable: (result, rival) => result.proof?.of !== "profit" || !(rival.satisfaction < result.satisfaction),
  breaksTiesByTotal: () => true,
});
