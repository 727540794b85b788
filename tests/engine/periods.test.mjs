import assert from "node:assert/strict";
import { test } from "node:test";
import challenger from "../refute/models/periods.mjs";
import { codesOf, engine, near } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";

const scenarioWith = (...items) => ({ version: 1, model: "periods", items });
const solved = (item) => engine.solve(scenarioWith(item)).items[0];
const valued = (item, plan) => engine.evaluate(scenarioWith(item), { items: [plan] });
const at = (cost = 0, period) => cost[period] ?? cost;
const total = (values) => values.reduce((sum, value) => sum + value, 0);

/** The least cost over every whole order in every period, with net stock as the state. It assumes no structure. */
function leastOverStock(item) {
  const { demand, orderCost, holdingCost, unitCost, backorderCost } = item;
  const { onHand = 0, receipts = [], safetyStock = 0, closingStock = 0 } = item;
  const most = total(demand) + safetyStock + closingStock + 1;
  let states = new Map([[onHand, 0]]);
  demand.forEach((wanted, t) => {
    const next = new Map();
    const last = t === demand.length - 1;
    const floor = last ? Math.max(safetyStock, closingStock) : backorderCost === undefined ? safetyStock : -Infinity;
    for (const [stock, cost] of states) {
      for (let order = 0; order === 0 || stock + order <= most; order++) {
        const closing = stock + order + (receipts[t] ?? 0) - wanted;
        if (closing < floor) continue;
        const buying = order && at(orderCost, t) + at(unitCost, t) * order;
        const keeping = closing * (closing > 0 ? at(holdingCost, t) : -at(backorderCost, t));
        next.set(closing, Math.min(next.get(closing) ?? Infinity, cost + buying + keeping));
      }
    }
    states = next;
  });
  return Math.min(...states.values());
}

test("the plan costs the least of all whole-number plans", () => {
  for (let seed = 0; seed < 1500; seed++) {
    const random = seeded(seed);
    const periods = seed % 10 ? random.whole(1, 8) : 30;
    const each = (most) => Array.from({ length: periods }, () => Math.max(0, random.whole(-1, most)));
    const cost = (most) => (random.chance(0.5) ? random.whole(0, most) : each(most));
    const item = { demand: each(4), orderCost: cost(random.pick([5, 25, 200])), holdingCost: cost(3) };
    if (random.chance(0.5)) item.unitCost = cost(9);
    if (random.chance(0.5)) item.backorderCost = cost(4);
    if (random.chance(0.4)) item.onHand = random.whole(0, 12);
    if (random.chance(0.5)) item.receipts = each(9).map((size) => (random.chance(0.35) ? size : 0));
    for (const floor of item.backorderCost === undefined ? ["safetyStock", "closingStock"] : [])
      if (random.chance(0.4)) item[floor] = random.whole(0, 6);
    const { status, cost: found, proof, messages } = engine.solve(scenarioWith(item));
    const least = leastOverStock(item);
    assert.deepEqual([status, found, proof.bound, messages], ["optimal", least, least, []], JSON.stringify(item));
  }
});

// The twelve months that textbooks use to compare the rules.
const YEAR = { demand: [10, 62, 12, 130, 154, 129, 88, 52, 124, 160, 238, 41], orderCost: 54, holdingCost: 0.4 };

test("each rule gives the orders that follow from its definition", () => {
  const expected = {
    best: [501.2, [84, 0, 0, 130, 283, 0, 140, 0, 124, 160, 279, 0]],
    lotForLot: [648, YEAR.demand],
    fixedEoq: [643.2, [214, 0, 0, 0, 154, 129, 140, 0, 124, 160, 238, 41]],
    silverMeal: [501.2, [84, 0, 0, 130, 283, 0, 140, 0, 124, 160, 279, 0]],
    leastUnitCost: [558.8, [84, 0, 0, 284, 0, 217, 0, 176, 0, 160, 238, 41]],
    partPeriod: [600, [84, 0, 0, 284, 0, 217, 0, 176, 0, 398, 0, 41]],
    // The EOQ is √(2·100·54/0.4) = 164.3, which lasts 1.64 periods. The closing stocks sum to 1,200 and to 574.
    eoqLots: [7 * 54 + 0.4 * 1200, [164, 0, 0, 164, 164, 164, 0, 0, 164, 164, 328, 0]],
    periodOrderQuantity: [6 * 54 + 0.4 * 574, [72, 0, 142, 0, 283, 0, 140, 0, 284, 0, 279, 0]],
  };
  const result = engine.solve(scenarioWith(YEAR));
  const { plans } = engine.curve(scenarioWith(YEAR), result, "heuristics", {}).data;
  assert.equal(plans.length, 8);
  for (const { name, cost, extraCost, orders } of plans) {
    near(cost, expected[name][0], 1e-12, name);
    assert.deepEqual(orders, expected[name][1], name);
    near(extraCost, expected[name][0] - 501.2, 1e-12, name);
    if (name !== "best") assert.equal(result.extraCost[name], extraCost);
  }
});

test("the programme's table holds the cost of each last order", () => {
  const scenario = scenarioWith({ demand: [20, 50, 10], orderCost: 100, holdingCost: 1, unitCost: 2, onHand: 5 });
  assert.deepEqual(engine.curve(scenario, engine.solve(scenario), "programme", {}).data, {
    netDemand: [15, 50, 10],
    costs: [[100, 150, 170], [200, 210], [250]],
    least: [100, 150, 170],
    lastOrder: [1, 1, 1],
    runEnds: [3],
    unavoidable: 150,
    total: 320,
  });
});

test("opening stock that just meets demand leaves no sliver to order", () => {
  const row = solved({ demand: [0.1, 0.2, 0], onHand: 0.3, orderCost: 50, holdingCost: 1 });
  assert.deepEqual([row.orders, row.firstPeriod], [[0, 0, 0], null]);
  near(row.cost, 0.2);
  assert.equal(solved({ demand: [3, 4], onHand: 10, orderCost: 50, holdingCost: 2 }).cost, 2 * (7 + 3));
});

test("a prohibitive cost in one period leaves the others exact", () => {
  const item = { demand: [5, 5, 5, 5], orderCost: 1, holdingCost: [1e18, 0.1, 0.3, 0.1], unitCost: 1e15 };
  assert.deepEqual(solved(item).orders, [5, 10, 0, 5]);
});

test("10,000 even periods are ordered at the EOQ's interval", () => {
  const item = { demand: Array(10_000).fill(10), orderCost: 500, holdingCost: 0.01 };
  const row = solved(item);
  assert.equal(row.orderCount, 100);
  near(row.cost, 100 * (500 + (0.1 * 100 * 99) / 2));
  const longer = engine.solve(scenarioWith({ ...item, demand: Array(10_001).fill(10) }));
  assert.deepEqual(codesOf(longer), ["too-large"]);
});

test("the unit of money leaves the plan the same, ties included", () => {
  const scaled = (cost, factor) => (Array.isArray(cost) ? cost.map((one) => one * factor) : cost * factor);
  for (let seed = 0; seed < 300; seed++) {
    const [item] = challenger.draw(engine, seeded(seed), 1).items;
    for (const factor of [1e-8, 1e8]) {
      const fields = Object.entries(item).map(([key, value]) => [
        key,
        /Cost/.test(key) ? scaled(value, factor) : value,
      ]);
      assert.deepEqual(solved(Object.fromEntries(fields)).orders, solved(item).orders, `seed ${seed}`);
    }
  }
});

test("a plan may name just the periods of its orders", () => {
  const item = { demand: [10, 20, 30, 40, 50], orderCost: 100, holdingCost: 1, onHand: 15 };
  const ordersOf = (changes, orderPeriods) => valued({ ...item, ...changes }, { orderPeriods }).items[0].orders;
  assert.deepEqual(ordersOf({}, [5, 2]), [0, 85, 0, 0, 50]);
  // Period 4 waits one period at 1.5 rather than be held for two at 1.
  assert.deepEqual(ordersOf({ backorderCost: 1.5 }, [2, 5]), [0, 45, 0, 0, 90]);
  assert.deepEqual(codesOf(valued(item, { orderPeriods: [6] })), ["conflict"]);
  assert.deepEqual(codesOf(valued(item, {})), ["missing"]);
});

test("a plan that runs short is valued, with a warning", () => {
  const item = { demand: [10, 20], orderCost: 100, holdingCost: 1 };
  const late = valued(item, { orders: [0, 30] });
  assert.deepEqual([late.status, late.cost, codesOf(late)], ["evaluated", 100, ["demand-unmet"]]);
  const waiting = { ...item, backorderCost: 3 };
  assert.deepEqual(codesOf(valued(waiting, { orders: [0, 30] })), []);
  const left = valued(waiting, { orders: [0, 25] });
  assert.deepEqual([left.cost, left.items[0].stock, codesOf(left)], [145, [-10, -5], ["demand-unmet"]]);
});

test("a cost is a number or a list as long as the demand, in items, defaults and columns", () => {
  const faultsOf = (item) => engine.solve(scenarioWith({ ...YEAR, ...item })).messages.map(({ path }) => path);
  assert.deepEqual(faultsOf({ orderCost: [1, 2] }), ["items.0.orderCost"]);
  assert.deepEqual(faultsOf({ demand: [1, 2], holdingCost: [1, -2] }), ["items.0.holdingCost.1"]);
  assert.deepEqual(faultsOf({ demand: 5, unitCost: {} }), ["items.0.demand", "items.0.unitCost"]);
  assert.deepEqual(faultsOf({ demand: [] }), ["items.0.demand"]);
  const { items } = engine.solveColumns({
    ...scenarioWith(),
    defaults: { orderCost: [30, 5] },
    items: { demand: [Float64Array.of(4, 6), [4, 6], [4, 6]], orderCost: [null, 8, [1, 9]], holdingCost: 1 },
  });
  assert.deepEqual([...items.cost], [35, 14, 7]);
  assert.deepEqual(items.orders[0], [4, 6]);
});

test("the record nets off stock and receipts, keeps the floors, and releases a lead time ahead", () => {
  const item = { demand: [30, 40, 20, 50], receipts: [0, 25], onHand: 45, safetyStock: 10, closingStock: 15 };
  const row = solved({ ...item, orderCost: 30, holdingCost: 1, leadTime: 1 });
  assert.deepEqual(row.orders, [0, 30, 0, 55]);
  assert.deepEqual(row.netRequirements, [0, 10, 0, 55]);
  assert.deepEqual(row.stock, [15, 30, 10, 15]);
  assert.deepEqual([row.releases, row.pastDue, row.cost], [[30, 0, 55, 0], 0, 130]);
  const late = engine.solve(scenarioWith({ ...item, orderCost: 30, holdingCost: 1, leadTime: 3 }));
  assert.deepEqual([late.items[0].releases, late.items[0].pastDue, codesOf(late)], [[85, 0, 0, 0], 30, ["past-due"]]);
  const thin = valued({ ...item, orderCost: 30, holdingCost: 1 }, { orders: [0, 30, 0, 50] });
  assert.deepEqual([codesOf(thin), thin.messages[0].path], [["below-floor"], "items.0.closingStock"]);
});

test("demand waits for a scheduled receipt when that is cheaper than an order", () => {
  const item = { demand: [10, 0, 5], receipts: [0, 12], orderCost: 100, holdingCost: 1, backorderCost: 2 };
  // Only 3 are bought. Then 7 wait for one period, and 5 are held for one.
  assert.deepEqual([solved(item).orders, solved(item).cost], [[3, 0, 0], 100 + 7 * 2 + 5]);
  assert.deepEqual(valued(item, { orderPeriods: [3] }).items[0].orders, [0, 0, 3]);
});

test("floors beside backorders, receipts past the end and part periods of lead time are refused", () => {
  const faultsOf = (item) => engine.solve(scenarioWith({ ...YEAR, ...item })).messages.map(({ path }) => path);
  assert.deepEqual(faultsOf({ backorderCost: 1, safetyStock: 5, closingStock: 2 }), [
    "items.0.safetyStock",
    "items.0.closingStock",
  ]);
  assert.deepEqual(faultsOf({ receipts: Array(13).fill(1) }), ["items.0.receipts"]);
  assert.deepEqual(faultsOf({ leadTime: 1.5 }), ["items.0.leadTime"]);
});
