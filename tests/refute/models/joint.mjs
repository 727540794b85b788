import { drawItems, some, spread, sum, typed } from "../draw.mjs";

function drawItem(random) {
  const unitCost = spread(random, 0.05, 2000);
  const rate = spread(random, 0.02, 1);
  return {
    demand: random.chance(0.05) ? 0 : spread(random, 1, 1e5),
    ...some(random, 0.85, { orderCost: random.chance(0.05) ? 0 : spread(random, 0.5, 500) }),
    ...(random.chance(0.5) ? { holdingRate: rate, unitCost } : { holdingCost: typed(random, rate * unitCost) }),
  };
}

const slopeOf = (item) => item.demand * (item.holdingCost ?? item.holdingRate * item.unitCost);

/** The multiples that suit `period`, at the period that suits them. */
function planNear({ jointOrderCost, items }, period) {
  const multiples = items.map((item) => {
    const { demand, orderCost = 0 } = item;
    if (!demand) return Infinity;
    const costAt = (m) => orderCost / (m * period) + (slopeOf(item) * m * period) / 2;
    const below = Math.max(1, Math.floor(Math.sqrt((2 * orderCost) / slopeOf(item)) / period));
    return costAt(below) <= costAt(below + 1) ? below : below + 1;
  });
  const ordering = jointOrderCost + sum(items, ({ orderCost = 0 }, index) => orderCost / multiples[index]);
  const holding = sum(items, (item, index) => (item.demand ? slopeOf(item) * multiples[index] : 0));
  return {
    cost: Math.sqrt(2 * ordering * holding),
    basePeriod: Math.sqrt((2 * ordering) / holding),
    items: multiples.map((multiple) => (multiple < Infinity ? { multiple } : {})),
  };
}

export default {
  draw: (engine, random, count) => ({
    jointOrderCost: random.chance(0.1) ? spread(random, 1e-6, 0.1) : spread(random, 0.1, 5000),
    items: drawItems(random, count, () => drawItem(random)),
  }),
  *breaches({ items }, result) {
    for (const [index, { multiple }] of result.items.entries())
      if (items[index].demand && !(Number.isInteger(multiple) && multiple >= 1)) yield `bad-multiple: ${multiple}`;
  },
  *rivals(engine, random, scenario, { basePeriod = 1 }) {
    for (const reach of [1.05, 2, 100]) {
      const plans = Array.from({ length: 100 }, () => planNear(scenario, basePeriod * random.spread(1 / reach, reach)));
      yield plans.sort((a, b) => a.cost - b.cost)[0];
    }
  },
  *audit(engine, scenario, { status, saving }) {
    if (status !== "optimal") yield `unproved: ${status}`;
    if (saving.together < 0) yield `together-wins: by ${-saving.together}`;
  },
  mayRefuse: ({ items }) => items.every(({ demand }) => demand === 0),
  mayBeNull: (path, row) => /^items\.\d+\.(multiple|cycleTime)$/.test(path) && row.quantity === 0,
};
