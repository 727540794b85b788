import { clamp, drawItems, drawLimits, some, spread, sum, typed } from "../draw.mjs";
import { itemwise, limitsAt } from "../itemwise.mjs";

const uses = { space: (item, { peakStock }) => item.space * peakStock };
const baseDemand = ({ demand }) => demand.base ?? demand;
const settles = ({ demand, decay }) => demand.scale > 0 || decay?.shape >= 1;

/** The run of the textbook lot, which sets the scale of times. */
const textbookRun = (item) =>
  Math.sqrt(
    (2 * item.setupCost * baseDemand(item)) /
      (item.holdingCost * item.productionRate * (item.productionRate - baseDemand(item))),
  );

function drawItem(random) {
  const base = spread(random, 1, 1e4);
  const unitCost = spread(random, 0.5, 500);
  const item = {
    demand: base,
    productionRate: base * (1 + spread(random, 0.03, 20)),
    unitCost,
    markup: 1 + spread(random, 0.02, 2),
    setupCost: spread(random, (unitCost * base) / 1000, unitCost * base),
    holdingCost: spread(random, unitCost / 100, unitCost),
    space: random.chance(0.05) ? 0 : spread(random, 0.05, 20),
    shortageCost: spread(random, unitCost / 30, unitCost * 5),
    backlogFraction: random.pick([1, 1, 0, typed(random, random.between(0, 1))]),
    weight: spread(random, 0.1, 5),
  };
  return {
    ...item,
    ...some(random, 0.45, { demand: { base, scale: spread(random, 0.005, 3), exponent: 0.5 } }),
    ...some(random, 0.75, {
      decay: { scale: spread(random, 0.002, 5), shape: random.pick([1, spread(random, 0.2, 6), spread(random, 1, 3)]) },
    }),
  };
}

function withGoals(engine, random, scenario) {
  const { items: rows } = engine.solve(scenario);
  const items = scenario.items.map((item, index) => {
    const size = rows?.[index].profit || 10;
    const worst = typed(random, size * random.between(-0.3, 0.9));
    return { ...item, ...some(random, 0.3, { goal: { worst, best: worst + spread(random, size / 10, size * 2) } }) };
  });
  return { ...scenario, items, method: random.pick(["max-min", "weighted"]) };
}

const gradeOf = ({ worst, best }, profit) =>
  best > worst ? Math.min(1, (profit - worst) / (best - worst)) : profit >= best - 1e-9 * Math.abs(best) ? 1 : -1;

export default itemwise({
  uses,
  moves: 5,
  draw(engine, random, count) {
    const items = drawItems(random, count, () => drawItem(random));
    const scenario = { version: 1, model: "production", shortages: random.chance(0.5), items };
    scenario.limits = drawLimits(engine, random, scenario, uses);
    return random.chance(0.3) ? withGoals(engine, random, scenario) : scenario;
  },
  move(random, { shortages }, item, row, step) {
    if (random.chance(0.08)) return { made: false };
    if (random.chance(0.08) && settles(item)) return { made: true, neverStops: true };
    const size = textbookRun(item);
    const far = size * random.pick([random.spread(0.1, 10), random.spread(1e-4, 300), shortages ? 0 : 1]);
    const near = step < Infinity && row.runEnd > 0;
    const runEnd = near ? clamp(row.runEnd * Math.exp(step * random.normal()), 1e-100, 1e4 * size) : far;
    const timed = near && shortages && item.backlogFraction > 0 && random.chance(0.2);
    return { runEnd, ...(timed && { cycleTime: row.cycleTime * Math.exp(step * random.normal()) }) };
  },
  aims(random, scenario, { items: rows, satisfaction, proof }) {
    const limits = limitsAt(scenario, uses);
    if (!scenario.method || !rows) return [{ limits }];
    const grade = (row, index) => gradeOf(rows[index].goal, row.profit);
    const reaching = (level) => ({
      limits: [...limits, { use: (item, row, index) => Math.max(0, level - grade(row, index)), capacity: 0 }],
      terms: { method: "total" },
    });
    if (scenario.method === "weighted")
      return [{ ...reaching(0), gain: (row, index) => scenario.items[index].weight * grade(row, index) }];
    return [reaching(satisfaction), reaching(Math.min(1, (proof?.bound ?? 0) + 1e-4))];
  },
  // A run passes through every shorter run's stock, so its peak cannot be lower than theirs.
  *audit(engine, scenario, result) {
    const shares = [0.003, 0.03, 0.1, 0.3, 0.6];
    const shorter = result.items.flatMap((row, index) => {
      const item = scenario.items[index];
      const length = row.neverStops ? 30 * textbookRun(item) : row.runEnd;
      return length ? shares.map((share) => ({ item, row, runEnd: share * length })) : [];
    });
    if (!shorter.length) return;
    const { items: rows } = engine.evaluate(
      { version: 1, model: "production", items: shorter.map(({ item }) => item) },
      { items: shorter.map(({ runEnd }) => ({ runEnd })) },
    );
    if (sum(shorter, ({ row }, index) => rows[index].peakStock > row.peakStock * (1 + 1e-7)))
      yield "hidden-peak: a shorter run holds more stock";
  },
  comparable: (result, { items }) => items.every(({ goal, profit }) => !goal || gradeOf(goal, profit) >= 0),
  mayBeEmpty: ({ method }) => !method,
  breaksTiesByTotal: ({ method }) => method === "max-min",
  mayBeNull: (path, row) =>
    (/^items\.\d+\.(runEnd|stockOut|restart|cycleTime|produced|sold|decayed)$/.test(path) &&
      (!row.made || row.neverStops)) ||
    /regretProduct$|^data\.profit\.\d+$/.test(path),
});
