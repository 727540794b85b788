import { drawItems, drawLimits, drawLotRules, some, spread, sum, typed } from "../draw.mjs";
import { itemwise, limitsAt } from "../itemwise.mjs";
import { allowedLot, lotBreaches } from "../lots.mjs";

const isCounted = (item) => ["poisson", "negative-binomial"].includes(item.demand.kind);
const termsOf = (scenario, item) => ({ wholeUnits: scenario.wholeUnits || isCounted(item) });
const exposureOf = (item) => (item.leadTime ?? 0) + (item.reviewPeriod ?? 0);
const lotSizeOf = (item) => Math.sqrt((2 * (item.demand.mean || 1) * (item.orderCost || 1)) / item.holdingCost);
const weightOf = (item) => (item.weight ?? 1) * item.demand.mean;
const spreadOf = (item) => {
  const { mean, sd = Math.sqrt(mean) } = item.demand;
  return Math.sqrt(sd ** 2 * exposureOf(item) + (mean * (item.leadTimeSd ?? 0)) ** 2);
};

const uses = {
  space: (item, row) => item.space * row.peakStock,
  stockValue: (item, row) => item.unitCost * row.averageStock,
};

/** How far a row falls short of the item's own targets. */
const shortOf = (item, row) =>
  Math.max(0, item.minFillRate ? item.minFillRate - row.fillRate : 0, (item.minCycleService ?? 0) - row.cycleService);

function drawItem(random, wholeUnits, overall) {
  const kind = random.pick(["normal", "gamma", "negative-binomial", "poisson"]);
  const counted = isCounted({ demand: { kind } });
  const mean = spread(random, counted ? 0.05 : 1, counted ? 300 : 1e4);
  const sd = counted ? typed(random, Math.sqrt(mean * random.spread(0.5, 8))) : spread(random, mean / 30, 2 * mean);
  const unitCost = spread(random, 0.5, 500);
  const holdingCost = spread(random, unitCost / 500, unitCost / 10);
  const leadTime = random.chance(0.12) ? 0 : spread(random, 0.1, 12);
  const aims = {
    minFillRate: random.pick([0.5, 0.8, 0.9, 0.95, 0.99, 0.999]),
    minCycleService: random.pick([0.3, 0.8, 0.95, 0.99]),
    backorderCost: spread(random, holdingCost / 3, 100 * holdingCost),
    shortageCost: spread(random, holdingCost / 2, 300 * holdingCost),
  };
  const first = overall && random.chance(0.6) ? "" : random.pick(Object.keys(aims));
  const item = {
    demand: {
      kind,
      mean: random.chance(0.03) ? 0 : mean,
      ...(kind !== "poisson" && { sd: random.chance(0.05) ? 0 : sd }),
    },
    leadTime,
    unitCost,
    holdingCost,
    orderCost: spread(random, 0.5, 500),
    space: random.chance(0.05) ? 0 : spread(random, 0.05, 20),
    ...Object.fromEntries(Object.entries(aims).filter(([key]) => key === first || random.chance(0.15))),
    ...some(random, leadTime ? 0.25 : 0, { leadTimeSd: typed(random, leadTime * random.spread(0.05, 0.6)) }),
    ...some(random, 0.35, { reviewPeriod: spread(random, 0.25, 8) }),
    ...some(random, 0.2, { minReorderPoint: typed(random, mean * random.pick([-1000, -3, -0.5, 1])) }),
    ...some(random, 0.2, { weight: random.pick([0, 0.5, 3]) }),
    ...some(random, 0.3, { onHand: typed(random, mean * random.between(-1, 6)) }),
  };
  return { ...item, ...drawLotRules(random, lotSizeOf(item), wholeUnits || counted) };
}

/**
 * An item as a shop has it: demand that is large beside its spread, and often nothing but the overall target to set its
 * stock. Its cost is flat over all the levels that never have stock, and its best policy jumps as the prices change.
 */
function drawSteadyItem(random, overall) {
  const kind = random.pick(["normal", "gamma", "negative-binomial", "poisson"]);
  const counted = isCounted({ demand: { kind } });
  const mean = spread(random, 10, 5000);
  const sd = counted ? typed(random, Math.sqrt(mean * random.between(1, 5))) : spread(random, mean / 200, mean / 5);
  const unitCost = spread(random, 1, 100);
  const holdingCost = typed(random, unitCost * random.spread(0.001, 0.02));
  const aim = random.pick([
    { minFillRate: random.pick([0.8, 0.95, 0.99]) },
    { shortageCost: spread(random, holdingCost, 100 * holdingCost) },
    { backorderCost: spread(random, holdingCost, 30 * holdingCost) },
  ]);
  return {
    demand: { kind, mean, ...(kind !== "poisson" && { sd }) },
    leadTime: random.pick([0, 1, 1, 2, 2, 3, 4, 8]),
    unitCost,
    holdingCost,
    space: random.pick([0.5, 1, 2]),
    ...(random.chance(0.45) ? { reviewPeriod: random.pick([1, 2]) } : { orderCost: spread(random, 5, 100) }),
    ...some(random, overall ? 0.15 : 1, aim),
    ...some(random, 0.15, { minReorderPoint: -spread(random, mean / 10, 10 * mean) }),
  };
}

const unmetLimit = ({ items, minOverallFillRate }) => ({
  name: "unmet",
  use: (item, row) => weightOf(item) * (1 - row.fillRate),
  capacity: (1 - minOverallFillRate) * sum(items, weightOf),
});

export default itemwise({
  uses,
  moves: 24,
  draw(engine, random, count) {
    const wholeUnits = random.chance(0.2);
    const steady = random.chance(0.4);
    const overall = some(random, steady ? 0.7 : 0.3, { minOverallFillRate: random.pick([0.6, 0.8, 0.9, 0.95, 0.99]) });
    const items = drawItems(random, count, () =>
      steady
        ? drawSteadyItem(random, overall.minOverallFillRate)
        : drawItem(random, wholeUnits, overall.minOverallFillRate),
    );
    const scenario = { version: 1, model: "reorder", wholeUnits, items, ...overall };
    // Targets need stock, so most of the usual tight limits would leave no plan.
    const { items: rows } = engine.solve(scenario);
    if (steady && random.chance(0.25)) return scenario;
    if (!rows || random.chance(0.25)) return { ...scenario, limits: drawLimits(engine, random, scenario, uses) };
    const limits = Object.entries(uses).map(([name, use]) => [
      name,
      sum(rows, (row, index) => use(items[index], row)) * (1 - random.spread(0.01, 0.5)),
    ]);
    return { ...scenario, limits: Object.fromEntries(limits.filter(() => random.chance(0.65))) };
  },
  move(random, scenario, item, row, step) {
    const terms = termsOf(scenario, item);
    const size = lotSizeOf(item);
    const reach = spreadOf(item) + random.pick([0.01, 1]) * (item.reviewPeriod ? item.demand.mean : size);
    const anywhere = item.demand.mean * exposureOf(item) + reach * random.between(-3, 4);
    const near = step < Infinity && (row.orderUpTo ?? row.reorderPoint) + step * reach * random.normal();
    const wanted = step < Infinity ? near : random.pick([anywhere, anywhere, anywhere, -Infinity]);
    const lowest = item.reviewPeriod ? 0 : (item.minReorderPoint ?? 0);
    const level = terms.wholeUnits
      ? Math.max(Math.round(wanted) + random.pick([-1, 0, 0, 1]), Math.ceil(lowest))
      : Math.max(wanted, lowest);
    if (item.reviewPeriod) return { orderUpTo: level };
    const far = random.pick([size * random.spread(0.02, 10), Math.abs(level) + reach * random.between(0.1, 3)]);
    const lot = step < Infinity ? (row.quantity || 1) * Math.exp(step * random.normal()) : far;
    const shift = random.pick([-1, 0, 0, 1]);
    return { reorderPoint: level, quantity: allowedLot(terms, item, lot, { shift, positive: true }) };
  },
  aims: (random, scenario) => [
    {
      limits: [
        ...limitsAt(scenario, uses),
        ...(scenario.minOverallFillRate ? [unmetLimit(scenario)] : []),
        { name: "targets", use: shortOf, capacity: 0 },
      ],
    },
  ],
  *rules(scenario, { items: rows, status }) {
    const allowance = status === "evaluated" ? 0 : 1e-10;
    for (const [index, item] of scenario.items.entries()) {
      const row = rows[index];
      if (shortOf(item, row) > allowance) yield `target-missed: by ${shortOf(item, row)}`;
      if (item.reviewPeriod || !item.demand.mean) continue;
      if (row.reorderPoint < (item.minReorderPoint ?? 0)) yield `point-too-low: ${row.reorderPoint}`;
      yield* lotBreaches(termsOf(scenario, item), item, row.quantity, { positive: true });
    }
    const { use, capacity } = unmetLimit(scenario);
    const unmet = sum(rows, (row, index) => use(scenario.items[index], row));
    if (unmet > capacity * (1 + 10 * allowance)) yield `overall-missed: ${unmet} unmet, of ${capacity}`;
  },
  mayBeNull(path, parent, answer, scenario) {
    const [, index, key] = /^items\.(\d+)\.(\w+)$/.exec(path) ?? [];
    if (path === "today.proof") return scenario.limits?.spend === undefined || answer.status === "infeasible";
    if (!key) {
      const whole = scenario.wholeUnits || scenario.items.every((item) => isCounted(item) || !item.demand.mean);
      const unpriced = whole || answer.status === "evaluated" || parent.target === 1;
      return path.endsWith(".shadowPrice") && unpriced;
    }
    const item = { ...scenario.defaults, ...scenario.items[index] };
    const lacks = (field) => (item[field] ?? null) === null;
    if (["reorderPoint", "quantity", "orderUpTo"].includes(key)) return lacks("reviewPeriod") === (key === "orderUpTo");
    if (key === "orderPacks" && lacks("packSize")) return true;
    if (key === "runsOutIn" && (!item.demand.mean || item.outlook?.at(-1) === 0)) return true;
    const today = /^(order(Now|Value|Packs)|suggestedOrder|stockPosition|lostBeforeDelivery|need|rounding|runsOutIn)$/;
    return (today.test(key) || /^(leadTimeShortfall|shortage|excess|overdue|late)/.test(key)) && lacks("onHand");
  },
});
