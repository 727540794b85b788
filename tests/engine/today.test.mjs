import assert from "node:assert/strict";
import { test } from "node:test";
import { codesOf, engine, near } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";
import { demandOver, leastShortage, lossOf, shortageOf } from "../support/shortage.mjs";

const ROUNDS = Number(process.env.ROUNDS ?? 1);
const COUNTS = ["poisson", "negative-binomial"];
const solve = (items, more = {}) =>
  engine.solve({ version: 1, model: "reorder", defaults: { reviewPeriod: 1, minFillRate: 0.95 }, items, ...more });
/** 10 a period for certain and all met from stock, so that the level is the demand over three periods. */
const certain = { demand: { kind: "normal", mean: 10, sd: 0 }, leadTime: 2, minFillRate: 1, unitCost: 2 };
const within = (actual, expected, margin, what) =>
  assert.ok(Math.abs(actual - expected) <= margin, `${actual} is not ${expected}: ${JSON.stringify(what)}`);

function drawItem(random, kinds) {
  const [kind, mean, leadTime] = [random.pick(kinds), random.spread(0.5, 30), random.pick([0, 0.5, 1, 2.5, 4])];
  const sd = kind === "normal" ? mean * random.between(0.05, 0.5) : Math.sqrt(mean * random.spread(1.1, 8));
  return {
    demand: kind === "poisson" ? { kind, mean } : { kind, mean, sd },
    leadTime,
    reviewPeriod: random.pick([1, 2]),
    onHand: Math.round(mean * (leadTime + 1) * random.between(-0.2, 1.3)) + (random.chance(0.1) ? 0.25 : 0),
    unitCost: random.whole(20, 900) / 100,
  };
}

test("each order is the sum that its result shows", () => {
  const item = { ...certain, outlook: [1, 2, 4], onHand: 9, onOrder: 4, committed: 1, packSize: 25 };
  const [waits, lost] = ["waits", "lost"].map((unmetDemand) => solve([item], { unmetDemand }).items[0]);
  const sum = (one) => [one.leadTimeDemand, one.reviewDemand, one.stockPosition, one.lostBeforeDelivery, one.need];
  assert.deepEqual([...sum(waits), waits.rounding, waits.orderNow], [30, 40, 12, 0, 58, 17, 75]);
  assert.deepEqual([...sum(lost), lost.rounding, lost.orderNow], [30, 40, 12, 18, 40, 10, 50]);
  assert.deepEqual([waits.shortage, waits.shortageWithoutOrder], [0, 40]);
  near(waits.runsOutIn, 1.1);
});

test("stock runs out between deliveries, and what is above the level is excess", () => {
  const openOrders = [2.5, -1, 0.5, 9].map((dueIn) => ({ quantity: 5, dueIn }));
  const { items, messages } = solve([
    { ...certain, onHand: 2, openOrders },
    { ...certain, onHand: 45, outlook: [1, 1, 1, 0] },
    { ...certain, onHand: 45, outlook: [1, 1, 0] },
  ]);
  near(items[0].runsOutIn, 1.2);
  assert.deepEqual([items[0].stockPosition, items[0].overdueQuantity, items[0].lateQuantity], [17, 5, 5]);
  assert.deepEqual([items[1].runsOutIn, items[1].excess, items[1].excessValue], [null, 15, 30]);
  assert.deepEqual([items[2].orderUpTo, items[2].orderNow, items[2].excess], [0, 0, 25]);
  assert.deepEqual(
    messages.map(({ code, path }) => `${code} ${path}`),
    ["order-overdue items.0.openOrders", "order-late items.0.openOrders"],
  );
});

test("with lost sales, the need is the least order that keeps the rule's fill rate", () => {
  const random = seeded(3);
  for (let round = 0; round < 40 * ROUNDS; round++) {
    const item = { ...drawItem(random, [...COUNTS, "normal", "gamma"]), minFillRate: random.between(0.6, 0.99) };
    const [planned] = solve([item], { unmetDemand: "lost" }).items;
    const [shortage, cycleDemand] = [shortageOf(item, "lost"), item.demand.mean * item.reviewPeriod];
    const [allowed, margin] = [cycleDemand * (1 - planned.fillRate), 1e-4 * cycleDemand];
    within(planned.shortage, shortage(planned.orderNow), margin, item);
    const [gap, step] = [Math.max(0, planned.orderUpTo - item.onHand), COUNTS.includes(item.demand.kind) ? 1 : 0];
    assert.ok(planned.need <= gap);
    if (planned.need < gap) assert.ok(shortage(planned.need) <= allowed + margin, JSON.stringify(item));
    if (planned.need > 0) assert.ok(shortage(Math.max(0, planned.need - step)) >= allowed - margin);
  }
});

test("the cut to a spending cap is the best of all orders in packs and whole units", () => {
  const random = seeded(5);
  for (let round = 0; round < 24 * ROUNDS; round++) {
    const unmetDemand = random.pick(["waits", "lost"]);
    const kinds = unmetDemand === "waits" ? [...COUNTS, "normal", "gamma"] : COUNTS;
    const items = Array.from({ length: random.whole(1, 12) }, () => ({
      ...drawItem(random, kinds),
      packSize: random.pick([1, 1, 4, 6, 25]),
      minQuantity: random.pick([0, 0, 10]),
      weight: random.pick([0, 1, 1, 1, 2]),
    }));
    const free = solve(items, { unmetDemand });
    const spend = Math.floor(free.today.spend * random.between(0, 1));
    const capped = solve(items, { unmetDemand, limits: { spend } });
    const options = items.map((item, at) => {
      const shortage = shortageOf(item, unmetDemand);
      return Array.from({ length: 1 + free.items[at].suggestedOrder / item.packSize }, (_, n) => n * item.packSize)
        .filter((order) => order === 0 || order >= item.minQuantity)
        .map((order) => [Math.round(100 * item.unitCost) * order, item.weight * item.unitCost * shortage(order)]);
    });
    const least = leastShortage(options, 100 * spend);
    assert.equal(capped.status, "optimal", `round ${round}`);
    within(capped.today.shortage, least, (unmetDemand === "lost" ? 1e-6 : 1e-4) * (1 + least), round);
    assert.ok(capped.limits.spend.used <= spend * (1 + 1e-9));
    assert.equal(capped.cost, free.cost);
  }
});

test("the cut of two real amounts is no worse than any on a fine scan", () => {
  const random = seeded(7);
  for (let round = 0; round < 12 * ROUNDS; round++) {
    const items = [0, 1].map(() => ({ ...drawItem(random, ["normal", "gamma"]), minQuantity: random.pick([0, 5]) }));
    if (random.chance(0.2)) items[0].demand.sd = 0;
    const free = solve(items);
    const spend = free.today.spend * random.between(0.1, 0.95);
    const capped = solve(items, { limits: { spend } });
    assert.equal(capped.status, "optimal", `round ${round}`);
    const shortages = items.map((item) => shortageOf(item));
    const allowed = (order, at) => (order < items[at].minQuantity ? 0 : Math.min(order, free.items[at].suggestedOrder));
    const total = (orders) => orders.reduce((sum, order, at) => sum + items[at].unitCost * shortages[at](order), 0);
    const found = total(capped.items.map(({ orderNow }) => orderNow));
    within(capped.today.shortage, found, 1e-4 * (1 + found), round);
    for (let share = 0; share <= 200; share++) {
      const orders = [share, 200 - share].map((part, at) => allowed((spend * part) / 200 / items[at].unitCost, at));
      assert.ok(found <= total(orders) + 1e-4 * (1 + found), `round ${round}: ${orders}`);
    }
  }
});

test("fixed orders are paid first, free items are never cut, and the cut says what it costs", () => {
  const items = [
    { ...certain, onHand: 20, fixedOrder: 7 },
    { ...certain, onHand: 20, unitCost: 0 },
    { ...certain, onHand: 20 },
    { ...certain, onHand: 20, stopped: true },
  ];
  const ordersOf = (result) => result.items.map(({ orderNow }) => Number(orderNow.toFixed(6)));
  const [roomy, tight, over] = [34, 22, 13].map((spend) => solve(items, { limits: { spend } }));
  assert.deepEqual([roomy, tight, over].map(ordersOf), [
    [7, 10, 10, 0],
    [7, 10, 4, 0],
    [7, 0, 0, 0],
  ]);
  assert.deepEqual([roomy.status, tight.status, over.status], ["optimal", "optimal", "infeasible"]);
  near(tight.today.shortage, 2 * 3 + 2 * 6);
  near(tight.today.cut.value, 2 * 6);
  near(tight.limits.spend.shadowPrice, 1, 1e-6);
  assert.ok(codesOf(over).includes("fixed-orders-over-cap"));
});

test("an item that is watched all the time follows its outlook, and does not buy for lost customers", () => {
  const item = { demand: { kind: "poisson", mean: 20 }, leadTime: 4, orderCost: 10, holdingCost: 1, minFillRate: 0.95 };
  const plan = (one, more) => solve([one], { defaults: {}, ...more }).items[0];
  // Its economic lot of 20 lasts one period, so the factor that counts is the one from time 4 to 5.
  const steady = plan({ ...item, demand: { kind: "poisson", mean: 60 }, leadTime: 2 });
  const seasonal = plan({ ...item, outlook: [1, 1, 2, 2, 3, 0] });
  assert.deepEqual([seasonal.reorderPoint, seasonal.quantity], [steady.reorderPoint, steady.quantity]);

  const rule = plan(item);
  const [waits, lost] = ["waits", "lost"].map((unmetDemand) => plan({ ...item, onHand: 0 }, { unmetDemand }));
  assert.ok(waits.orderNow > 80);
  assert.equal(lost.orderNow, rule.quantity);
  assert.equal(lost.lostBeforeDelivery, Math.floor(80 - lossOf(demandOver(item.demand, 4), rule.reorderPoint)));
  const atPoint = plan({ ...item, onHand: rule.reorderPoint }, { unmetDemand: "lost" });
  near(atPoint.shortage, rule.quantity * (1 - rule.fillRate));
});

test("a factor near 0 after the delivery gives a sound, small order", () => {
  for (const kind of [...COUNTS, "normal", "gamma"]) {
    for (const factor of [1e-2, 1e-4, 1e-7, 1e-12, 1e-300]) {
      const demand = kind === "poisson" ? { kind, mean: 50 } : { kind, mean: 50, sd: 20 };
      const item = { demand, leadTime: 2, onHand: 30, unitCost: 1, outlook: [1, 1, factor] };
      const result = solve([item], { unmetDemand: "lost", limits: { spend: 0.5 } });
      const [{ suggestedOrder, orderUpTo, fillRate }] = result.items;
      assert.equal(result.status, "optimal");
      assert.ok(suggestedOrder < 40 && orderUpTo < 170 && fillRate > 0.9499, `${kind} ${factor}: ${suggestedOrder}`);
    }
  }
});

test("an outlook gives the same as a column, and a bad factor is named", () => {
  const scenario = (outlook) => ({
    version: 1,
    model: "reorder",
    defaults: { ...certain, reviewPeriod: 1 },
    items: { outlook },
    outlookStep: 0.1,
  });
  const shutLater = [...Array(20).fill(1), ...Array(10).fill(0), 5];
  const { items } = engine.solveColumns(scenario([[2], Float64Array.of(3), null, [], shutLater]));
  assert.deepEqual(Array.from(items.orderUpTo, Math.round), [60, 90, 30, 30, 0]);
  const { messages } = engine.solveColumns(scenario([[1, -1], Float64Array.of(NaN), [1, "2"], 4]));
  assert.deepEqual(
    messages.map(({ path }) => path),
    ["items.0.outlook.1", "items.1.outlook.0", "items.2.outlook.1", "items.3.outlook"],
  );
});

test("a holding cost is asked for only where it changes the plan", () => {
  const item = { demand: { kind: "poisson", mean: 5 }, onHand: 0 };
  const level = solve([{ ...item, holdingCost: 3 }]).items[0].orderUpTo;
  for (const holding of [{}, { holdingCost: 0 }, { holdingRate: 0.1, unitCost: 0 }]) {
    const result = solve([{ ...item, ...holding }], { limits: { stockValue: 100 } });
    assert.deepEqual([result.status, result.items[0].orderUpTo], ["optimal", level]);
    assert.equal(solve([{ ...item, ...holding, shortageCost: 1 }]).status, "invalid");
    assert.equal(solve([{ ...item, ...holding }], { minOverallFillRate: 0.9 }).status, "invalid");
  }
});

test("orders above a year's sales are all marked, and the dearest are named", () => {
  const items = Array.from({ length: 30 }, (_, at) => ({ ...certain, unitCost: 1 + at, onHand: 0, soldLastYear: 29 }));
  items[0].packSize = 40;
  items[1].minQuantity = 35;
  items[2].soldLastYear = 30;
  const result = solve(items);
  assert.deepEqual(
    result.items.map(({ aboveYearSales }) => aboveYearSales),
    items.map((_, at) => at > 2),
  );
  const warnings = result.messages.filter(({ code }) => code === "above-year-sales");
  assert.deepEqual([warnings.length, warnings[0].path], [21, "items.10.soldLastYear"]);
  assert.match(warnings.at(-1).text, /7 more items/);
});

test("counts far above 1e9 give the orders that the normal limit does", () => {
  for (const mean of [1e10, 1e13, 1e17]) {
    const sd = 2 * Math.sqrt(mean);
    const item = { leadTime: 1, minCycleService: 0.975, onHand: mean, unitCost: 1 };
    const items = ["negative-binomial", "normal"].map((kind) => ({ ...item, demand: { kind, mean, sd } }));
    for (const unmetDemand of ["waits", "lost"]) {
      const [count, normal] = solve(items, { unmetDemand }).items;
      near(count.safetyStock, 1.959964 * Math.SQRT2 * sd, 1e-4);
      near(count.orderNow - mean, normal.orderNow - mean, 1e-3);
    }
  }
});

test("the cut of a long list is the best of all, though it is searched in a core of lines", () => {
  const random = seeded(11);
  const items = Array.from({ length: 700 }, () => ({
    demand: { kind: "poisson", mean: random.spread(0.5, 8) },
    leadTime: 2,
    reviewPeriod: 1,
    onHand: 0,
    unitCost: random.whole(1, 9) / 100,
    packSize: random.pick([1, 4, 6]),
  }));
  const free = solve(items);
  const options = items.map((item, at) => {
    const shortage = shortageOf(item);
    const orders = Array.from(
      { length: 1 + free.items[at].suggestedOrder / item.packSize },
      (_, n) => n * item.packSize,
    );
    return orders.map((order) => [Math.round(100 * item.unitCost) * order, item.unitCost * shortage(order)]);
  });
  for (const spend of [40, 130]) {
    const { status, today } = solve(items, { limits: { spend } });
    const least = leastShortage(options, 100 * spend);
    assert.equal(status, "optimal");
    near(today.shortage, least, 2e-6);
    assert.ok(today.proof.bound <= least * (1 + 1e-7));
  }
});
