import { drawItems, some, spread, sum } from "../draw.mjs";

function drawItem(random) {
  const periods = random.pick([1, 2, 4, 6, 9, 12, 30]);
  const size = spread(random, 0.5, 5000);
  const price = spread(random, 0.05, 500);
  const gaps = random.pick([0, 0.2, 0.7]);
  const each = (value) => Array.from({ length: periods }, value);
  const cost = (usual) => {
    const one = () => (random.chance(0.07) ? 0 : spread(random, usual / 3, usual * 3));
    return random.chance(0.5) ? one() : each(one);
  };
  const demand = each(() => (random.chance(gaps) ? 0 : spread(random, size / 10, size * 2)));
  const firstDemands = Number(sum(demand.slice(0, random.whole(1, periods)), Number).toPrecision(12));
  const floor = () => spread(random, size / 10, size);
  const floors = { ...some(random, 0.3, { safetyStock: floor() }), ...some(random, 0.3, { closingStock: floor() }) };
  return {
    demand,
    orderCost: cost(size * price * random.spread(0.01, 3)),
    holdingCost: cost(price / 10),
    ...some(random, 0.5, { unitCost: cost(price) }),
    ...some(random, 0.4, { onHand: random.pick([firstDemands, spread(random, size / 10, 2 * size * periods)]) }),
    ...some(random, 0.3, { receipts: each(() => (random.chance(0.25) ? spread(random, size / 10, size * 4) : 0)) }),
    ...(random.chance(0.4) ? { backorderCost: cost(price * random.spread(0.02, 1)) } : floors),
  };
}

function* shortages(item, orders, allowance) {
  const { receipts = [], safetyStock = 0, closingStock = 0 } = item;
  const slack = allowance * sum([...item.demand, safetyStock, closingStock], Number);
  let stock = item.onHand ?? 0;
  for (const [period, demand] of item.demand.entries()) {
    stock += orders[period] + (receipts[period] ?? 0) - demand;
    const last = period === orders.length - 1;
    const floor = Math.max(safetyStock, last ? closingStock : 0);
    const mayWait = item.backorderCost !== undefined && !last;
    if (stock < floor - slack && !mayWait) yield `short: by ${floor - stock} in period ${period + 1}`;
  }
}

/** Moves all or part of one order to another period. */
function moved(random, orders) {
  const next = [...orders];
  const from = random.pick(orders.flatMap((amount, period) => (amount ? [period] : []))) ?? 0;
  const part = orders[from] * random.pick([1, 1, random.between(0, 1)]);
  next[from] -= part;
  next[random.whole(0, orders.length - 1)] += part;
  return { orders: next };
}

/** Adds or removes a few orders. */
function toggled(random, orders) {
  const flips = (amount) => random.chance(1.5 / orders.length) !== amount > 0;
  return { orderPeriods: orders.flatMap((amount, period) => (flips(amount) ? [period + 1] : [])) };
}

/** The cheapest allowed row among some changes to `row`. */
function improved(engine, random, item, row) {
  const tried = [row, ...Array.from({ length: 30 }, () => random.pick([moved, toggled])(random, row.orders))];
  const { items } = engine.evaluate({ version: 1, model: "periods", items: tried.map(() => item) }, { items: tried });
  const allowed = items.filter(({ orders }) => shortages(item, orders, 1e-14).next().done);
  return allowed.sort((a, b) => a.cost - b.cost)[0] ?? row;
}

export default {
  draw: (engine, random, count) => ({ items: drawItems(random, count, () => drawItem(random)) }),
  *breaches({ items }, result, allowance) {
    for (const [index, item] of items.entries()) yield* shortages(item, result.items[index].orders, allowance);
  },
  *rivals(engine, random, { items }, result) {
    let rows = result.items ?? items.map(({ demand }) => ({ orders: demand }));
    for (let round = 0; round < 2; round++) {
      rows = rows.map((row, index) => improved(engine, random, items[index], row));
      yield { items: rows };
    }
  },
  *audit(engine, scenario, result) {
    if (result.messages.length) yield `remark: ${result.messages[0].text}`;
    if (engine.evaluate(scenario, result).messages.length) yield "plan-flagged: the best plan gets a warning";
    for (const [rule, extra] of result.items.flatMap((row) => Object.entries(row.extraCost)))
      if (extra < 0) yield `rule-wins: ${rule} saves ${-extra}`;
  },
  mayBeNull: (path, row) => /^items\.\d+\.firstPeriod$/.test(path) && row.orderCount === 0,
};
