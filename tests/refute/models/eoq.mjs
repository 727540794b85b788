import { clamp, drawItems, drawLimits, drawLotRules, some, spread, sum, typed } from "../draw.mjs";
import { itemwise } from "../itemwise.mjs";
import { allowedLot, lotBreaches } from "../lots.mjs";

const swingOf = (item, quantity) => quantity * (1 - item.demand / (item.productionRate ?? Infinity));
const peakOf = (item, { quantity, maxBacklog = 0 }) => {
  const peak = swingOf(item, quantity) - maxBacklog;
  return peak > 1e-14 * quantity ? peak : 0;
};
const squareRootLot = ({ demand, orderCost, holdingCost, holdingRate, unitCost }) =>
  Math.sqrt((2 * (demand || 1) * orderCost) / (holdingCost ?? holdingRate * unitCost));

function priceOf({ unitCost, priceBreaks = [], discount }, quantity) {
  let [price, value] = [unitCost, unitCost * quantity];
  for (const tier of priceBreaks.filter(({ from }) => from <= quantity)) {
    value -= (price - tier.unitCost) * (discount === "incremental" ? quantity - tier.from : quantity);
    price = tier.unitCost;
  }
  return value;
}

const uses = {
  space: (item, row) => item.space * (row.peakStock ?? peakOf(item, row)),
  investment: (item, { quantity }) => priceOf(item, quantity),
  averageStock: (item, row) =>
    row.quantity && (row.peakStock ?? peakOf(item, row)) ** 2 / swingOf(item, row.quantity) / 2,
};

function drawItem(random, wholeUnits) {
  const demand = spread(random, 1, 1e6);
  const unitCost = spread(random, 0.05, 2000);
  const rate = spread(random, 0.02, 1);
  const item = {
    demand: random.chance(0.03) ? 0 : demand,
    unitCost,
    orderCost: spread(random, 0.5, 5000),
    space: random.chance(0.05) ? 0 : spread(random, 0.05, 20),
    ...(random.chance(0.5) ? { holdingRate: rate } : { holdingCost: typed(random, rate * unitCost) }),
    ...some(random, 0.25, { backorderCost: spread(random, 0.1 * rate * unitCost, 50 * rate * unitCost) }),
    ...some(random, 0.25, { productionRate: demand * (1 + spread(random, 0.01, 10)) }),
    ...some(random, 0.3, { leadTime: spread(random, 0.001, 2) }),
  };
  const size = squareRootLot(item);
  const from = spread(random, size / 10, size * 3);
  const cut = spread(random, 0.002, 0.2);
  const priceBreaks = [1, 2.5, 7]
    .slice(0, random.whole(1, 3))
    .map((step, tier) => ({ from: from * step, unitCost: unitCost * (1 - (tier + 1) * cut) }));
  return {
    ...item,
    ...some(random, 0.5, { priceBreaks, discount: random.pick(["all-units", "incremental"]) }),
    ...drawLotRules(random, size, wholeUnits),
  };
}

const leastLot = (scenario, item) => (item.demand ? allowedLot(scenario, item, 0, { positive: true }) : 0);

export default itemwise({
  uses,
  draw(engine, random, count) {
    const wholeUnits = random.chance(0.35);
    const items = drawItems(random, count, () => drawItem(random, wholeUnits));
    const scenario = { version: 1, model: "eoq", wholeUnits, items };
    const limits = drawLimits(engine, random, scenario, uses, (item) => ({ quantity: leastLot(scenario, item) }));
    return { ...scenario, limits };
  },
  move(random, scenario, item, row, step) {
    const size = squareRootLot(item);
    const breaks = (item.priceBreaks ?? []).flatMap(({ from }) => [from, from * (1 - 1e-12)]);
    const far = [
      size * random.spread(0.1, 10),
      size * random.spread(1e-10, 1),
      size * random.spread(1e-60, 1),
      ...breaks,
    ];
    const wanted = step < Infinity ? (row.quantity || 1) * Math.exp(step * random.normal()) : random.pick(far);
    const quantity = allowedLot(scenario, item, wanted, { shift: random.pick([-1, 0, 0, 1]), positive: true });
    if (!item.backorderCost || !item.demand || random.chance(0.2)) return { quantity };
    const near = () => (peakOf(item, row) / swingOf(item, row.quantity)) * Math.exp(step * random.normal());
    const stocked = step < Infinity ? near() : random.pick([0, random.between(0, 1), random.spread(1e-6, 1)]);
    return { quantity, maxBacklog: swingOf(item, quantity) * (1 - clamp(stocked, 0, 1)) };
  },
  *rules(scenario, { items: rows }) {
    const { items, limits = {} } = scenario;
    for (const [index, item] of items.entries()) {
      if (item.demand) yield* lotBreaches(scenario, item, rows[index].quantity, { positive: true });
    }
    // Lots at their least may fill a limit to the last digit. Any other item's use of it then hides in the rounding.
    for (const [name, capacity] of Object.entries(limits)) {
      const used = (index) => uses[name](items[index], rows[index]);
      const forced = (index) =>
        rows[index].quantity <= leastLot(scenario, items[index]) &&
        (name === "investment" || !items[index].backorderCost);
      const filled = sum(items, (item, index) => (forced(index) ? used(index) : 0)) >= capacity * (1 - 1e-14);
      if (filled && items.some((item, index) => !forced(index) && used(index) > 0))
        yield `squeezed-in: the least lots fill the ${name}, yet another item uses some`;
    }
  },
  mayBeNull: (path, row) => /^items\.\d+\.cycleTime$/.test(path) && row.quantity === 0,
});
