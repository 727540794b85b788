import { clamp, drawItems, drawLimits, some, spread, sum, typed } from "../draw.mjs";
import { itemwise, limitsAt } from "../itemwise.mjs";

const unitCostOf = ({ unitCost }, demand) =>
  unitCost.scale ? unitCost.scale * demand ** -unitCost.exponent : unitCost;
const boostOf = ({ boost } = {}, level) => (boost ? boost.scale * Math.exp(-boost.decay * level) : 0);
const demandAt = ({ demand: { a, b, c, scale, elasticity } }, price, boost) =>
  scale ? scale * price ** -elasticity : Math.max(0, a + boost - b * price - c * price ** 2);
const listRevenue = (item, { stocked, price }, boost) => (stocked ? price * demandAt(item, price, boost) : 0);

const uses = {
  space: (item, { quantity }) => item.space * quantity,
  investment: (item, { quantity, demand }) => quantity && unitCostOf(item, demand) * quantity,
  averageStock: (item, { quantity }) => quantity / 2,
};

/** At most the level below the break, and at least it above. */
function revenueRule(scenario, { case: side, level }) {
  const sign = side === "above" ? -1 : 1;
  const boost = boostOf(scenario.priceBreak, level);
  return { use: (item, row) => sign * listRevenue(item, row, boost), capacity: sign * level };
}

function drawItem(random) {
  const [price, volume] = [spread(random, 0.5, 500), spread(random, 5, 1e5)];
  const curved = random.pick([0, 1, random.between(0, 1)]);
  const elasticity = 1 + spread(random, 0.05, 4);
  const demand = random.chance(0.55)
    ? {
        kind: "quadratic",
        a: volume,
        b: typed(random, ((1 - curved) * volume) / (2 * price)),
        c: typed(random, (curved * volume) / (2 * price) ** 2),
      }
    : { kind: "power", scale: typed(random, volume * price ** elasticity), elasticity };
  // Some items can only sell at a loss, and some costs fall almost as fast as the price.
  const cost = spread(random, price / 20, price * 3);
  const exponent = random.chance(0.8)
    ? spread(random, 0.005, 0.7) / elasticity
    : random.between(0.9, 1.03) / elasticity;
  return {
    demand,
    unitCost: random.chance(0.55) ? cost : { scale: typed(random, cost * volume ** exponent), exponent },
    orderCost: spread(random, 1, 3000),
    holdingCost: spread(random, cost / 100, cost),
    space: random.chance(0.05) ? 0 : spread(random, 0.05, 20),
    discount: random.pick([0, spread(random, 0.01, 0.3), spread(random, 0.01, 0.8)]),
  };
}

function drawPriceBreak(engine, random, scenario) {
  const typical = sum(scenario.items, ({ demand: { a, b, c } }) => (a ? a ** 2 / (4 * (b + Math.sqrt(a * c))) : 0));
  const sales = clamp(engine.solve(scenario).breakdown?.sales || typical || 1000, 1e-3, 1e12);
  const level = spread(random, sales / 20, sales * 2);
  const volume = random.pick(scenario.items).demand.a ?? 50;
  return {
    level: random.chance(0.6) ? level : { min: level, max: spread(random, level * 2, level * 15) },
    case: random.pick(["below", "above", "best"]),
    ...some(random, 0.55, {
      boost: { scale: spread(random, volume / 20, volume * 5), decay: spread(random, 0.1 / level, 3 / level) },
    }),
  };
}

/** Revenue must reach a level that the plan may choose, and every sale loses money. Less boost may then be better. */
function forcedLoss(random, scenario) {
  const items = scenario.items.map((item) => {
    const [a, choke] = [spread(random, 20, 2000), spread(random, 10, 100)];
    const demand = { kind: "quadratic", a, b: typed(random, a / choke), c: 0 };
    return { ...item, demand, unitCost: spread(random, choke, 3 * choke), discount: spread(random, 0.2, 0.7) };
  });
  const { a, b } = items[0].demand;
  const min = spread(random, (0.005 * a * a) / b, (0.1 * a * a) / b);
  const boost = { scale: spread(random, a / 2, 3 * a), decay: spread(random, 0.3 / min, 2 / min) };
  return { ...scenario, items, priceBreak: { level: { min, max: 10 * min }, case: "above", boost } };
}

function movedPaid(random, { demand: { a, b, c, scale, elasticity } }, boost, paid, step) {
  const anywhere = step === Infinity || !paid;
  if (scale) {
    const volume = anywhere
      ? random.pick([random.spread(0.1, 1e7), random.spread(1e-30, 1e30)])
      : scale * paid ** -elasticity * Math.exp(step * random.normal());
    return (scale / clamp(volume, 1e-100, 1e100)) ** (1 / elasticity);
  }
  const choke = (2 * (a + boost)) / (b + Math.sqrt(b * b + 4 * c * (a + boost)));
  const odds =
    anywhere || paid >= choke ? random.spread(0.01, 100) : (paid / (choke - paid)) * Math.exp(step * random.normal());
  return choke * clamp(odds / (1 + odds), 1e-12, 1 - 1e-9);
}

/** Exponent times elasticity: past 1, cost falls faster than price. */
const runaway = ({ demand, unitCost }) => (demand.elasticity ?? 0) * (unitCost.exponent ?? 0);

export default itemwise({
  uses,
  draw(engine, random, count) {
    const scenario = { version: 1, model: "pricing", items: drawItems(random, count, () => drawItem(random)) };
    // One item that runs away would make every long list unbounded.
    if (count > 7)
      scenario.items = scenario.items.map((item) => (runaway(item) > 0.9 ? { ...item, unitCost: 1 } : item));
    if (random.chance(0.08)) return forcedLoss(random, scenario);
    const limits = drawLimits(engine, random, scenario, uses);
    return {
      ...scenario,
      limits,
      ...(random.chance(0.55) && { priceBreak: drawPriceBreak(engine, random, scenario) }),
    };
  },
  move(random, { priceBreak }, item, row, step) {
    if (random.chance(0.1)) return { stocked: false };
    const boost = boostOf(priceBreak, priceBreak?.level);
    const paid = movedPaid(random, item, boost, row?.paid, random.chance(0.2) ? 0 : step);
    const best = Math.sqrt((2 * item.orderCost * demandAt(item, paid, boost)) / item.holdingCost);
    const quantity =
      step < Infinity && row.stocked
        ? row.quantity * Math.exp(random.pick([0, step, step]) * random.normal())
        : best * random.pick([1, random.spread(0.01, 1), random.spread(1e-12, 1)]);
    return { price: paid / (priceBreak?.case === "above" ? 1 - item.discount : 1), quantity };
  },
  *rules(scenario, { items, priceBreak }) {
    if (!priceBreak) return;
    const { use, capacity } = revenueRule(scenario, priceBreak);
    const used = sum(items, (row, index) => use(scenario.items[index], row));
    if (used > capacity + 2e-9 * priceBreak.level) yield `revenue-rule-broken: ${used} against ${capacity}`;
  },
  aims(random, scenario, result) {
    const limits = limitsAt(scenario, uses);
    if (!scenario.priceBreak) return [{ limits }];
    const { level: levels, case: asked } = scenario.priceBreak;
    const { min = levels, max = levels } = levels;
    const own = result.priceBreak ?? { case: asked === "best" ? "below" : asked, level: min };
    const sides = asked === "best" ? ["below", "above"] : [asked];
    const nearby = clamp(own.level * Math.exp(0.1 * random.normal()), min, max);
    const others = min < max ? [random.pick([min, max]), clamp(random.spread(min, max), min, max), nearby] : [];
    const choices = [
      { case: own.case, level: own.level },
      ...sides.filter((side) => side !== own.case).map((side) => ({ case: side, level: own.level })),
      ...others.map((level) => ({ case: random.pick(sides), level })),
    ];
    return choices.map((priceBreak) => ({
      limits: [...limits, revenueRule(scenario, priceBreak)],
      terms: { priceBreak: { ...scenario.priceBreak, ...priceBreak } },
      shared: { priceBreak },
    }));
  },
  mayStayOpen: ({ priceBreak }, { profit }) =>
    (typeof priceBreak?.level === "object" && priceBreak.boost !== undefined) || Math.abs(profit) > 1e30,
  mayBeEmpty: ({ priceBreak }) => priceBreak?.case !== "above",
  // Just short of running away, the best volume is a power so high that no float holds it.
  mayRefuse: ({ items }, code) => items.some((item) => runaway(item) >= { unbounded: 1, overflow: 0.95 }[code]),
  mayBeNull: (path, parent, { status }) =>
    (/^(conditions\.withoutLimits\.)?items\.\d+\.(price|paid|unitCost)$/.test(path) && parent.quantity === 0) ||
    (/^priceBreak\.cases\./.test(path) && !["optimal", "feasible"].includes(parent.status)) ||
    (path === "priceBreak.shadowPrice" && status === "evaluated") ||
    /^(conditions\.(withoutLimits|secondOrder)|data\.(below|above)\.\d+)$/.test(path),
});
