import assert from "node:assert/strict";
import { test } from "node:test";
import { codesOf, engine, near } from "../support/engine.mjs";

const season = (fields) => ({
  version: 1,
  model: "horizon",
  holdingCost: 0.2,
  shortageCost: 1,
  orderCost: 30,
  unitCost: 20,
  leadTime: { kind: "interval", low: 0.1, high: 0.5 },
  horizon: 12,
  demand: { c: 100 },
  ...fields,
});
const says = (scenario, code) => codesOf(engine.solve(scenario)).includes(code);

// Zero at time 12.403. Each cycle adds 0.2 to the longest season, so two cycles are the most.
const HUMP = { a: -2, b: 24, c: 10 };
const FALLING = { b: -4, c: 100 };

test("more cycles are not chosen for stretching the season into falling demand", () => {
  const result = engine.solve(season({ demand: FALLING }));
  assert.equal(result.cycles, 5);
  near(result.cost.centre, 18566.31924, 1e-5);
});

test("a count that reaches negative demand is passed over, and refused if typed", () => {
  const result = engine.solve(season({ demand: HUMP }));
  assert.equal(result.cycles, 2);
  near(result.cost.centre, 14330.31586, 1e-5);
  assert.equal(engine.solve(season({ demand: HUMP, schedule: "free" })).cycles, 2);
  assert.deepEqual(engine.curve(season({ demand: HUMP }), result, "cycles", {}).data.cycles, [1, 2]);

  const typed = engine.solve(season({ demand: HUMP, cycles: 3 }));
  assert.equal(typed.status, "invalid");
  assert.match(typed.messages[0].text, /stretches the season to 12\.6.*at most 2/);
  assert.equal(engine.evaluate(season({ demand: HUMP }), { cycles: 30, stockSpan: 0.1 }).status, "invalid");
  const fixedBySpread = season({ demand: HUMP, horizon: { low: 11.3, high: 12.38 } });
  assert.equal(engine.solve(fixedBySpread).messages[0].path, "horizon");
});

test("demand that ends at zero leaves a plan only if the season cannot stretch", () => {
  const fading = season({ demand: { a: -0.1, b: 1.2, c: 0 } });
  assert.equal(engine.solve({ ...fading, leadTime: 0.3 }).status, "optimal");
  assert.equal(engine.solve({ ...fading, end: "empty" }).cycles, 1);
  assert.deepEqual(codesOf(engine.solve(fading)), ["negative-demand"]);
});

test("a spread of two and a half lead times makes three cycles", () => {
  const leadTime = { kind: "interval", low: 0.1, high: 0.3 };
  for (const high of [10.6, 20.6, 64.1, 128.2])
    assert.equal(engine.solve(season({ leadTime, horizon: { low: Number((high - 0.5).toFixed(1)), high } })).cycles, 3);
});

test("goals out of reach at one count name another that reaches them", () => {
  // With steady demand, M cycles cost 24000 + 30(M + 1) + 1200/M. So 6 cost 24410, and 5 and 7 under 24425.
  const aiming = (worst, cycles) => season({ leadTime: 0.3, cycles, goals: { centre: { best: 24000, worst } } });
  const { status, messages } = engine.solve(aiming(24425, 2));
  assert.equal(status, "infeasible");
  assert.match(messages.at(-1).text, /^With 2 cycles, .* set the cycles to 5\.$/);
  assert.match(engine.solve(aiming(24400)).messages.at(-1).text, /^With 6 cycles, .* No other number/);
});

test("a season over 10% off its horizon is pointed out", () => {
  assert.ok(!says(season({ cycles: 6 }), "season-strays"));
  assert.ok(says(season({ cycles: 7 }), "season-strays"));
  assert.ok(says(season({ cycles: 7, schedule: "free" }), "season-strays"));
  assert.ok(!says(season({ horizon: { low: 10, high: 14 } }), "season-strays"));
});

test("an order of no units is pointed out if it is paid for", () => {
  const neverShort = season({ leadTime: 0.5, backlogFraction: 0.5, lostSaleCost: 40 });
  assert.ok(says(neverShort, "empty-order"));
  assert.ok(!says({ ...neverShort, closingOrderCost: 0 }, "empty-order"));
  assert.ok(!says({ ...neverShort, end: "empty" }, "empty-order"));
  assert.ok(codesOf(engine.evaluate(season({}), { cycles: 3, stockSpan: 0 })).includes("empty-order"));
});

test("a free schedule finds a best plan that is far from equal cycles", () => {
  // Lost sales are free and nobody waits, so the best plan buys nothing and pays only for its two orders.
  const lossesAreFree = season({
    demand: { b: -27, c: 1620 },
    horizon: 40,
    leadTime: 2.5,
    backlogFraction: 0,
    end: "lost",
    situation: "at-receipt",
    cycles: 2,
    schedule: "free",
  });
  near(engine.solve(lossesAreFree).cost.centre, 60);

  // Here every shortage is a loss, so they belong at the two ends of the hump, where demand is least.
  const hump = season({
    demand: { a: -8, b: 218, c: 200 },
    horizon: 20,
    leadTime: { kind: "interval", low: 2, high: 4 },
    unitCost: 0.5,
    holdingCost: 0.01,
    lostSaleCost: 1.6,
    backlogFraction: 0,
    start: "shortage",
    end: "empty",
    cycles: 4,
    schedule: "free",
  });
  let least = Infinity;
  for (let first = 0; first <= 14; first++) {
    for (let second = 0; first + second <= 14; second++) {
      for (let third = 0; first + second + third <= 14; third++) {
        const spans = [first, second, third, 14 - first - second - third];
        const schedule = spans.map((stockSpan, index) => ({ stockSpan, orderDelay: index ? -2 : 0 }));
        const tried = engine.evaluate(hump, { schedule });
        if (!codesOf(tried).includes("limit-exceeded")) least = Math.min(least, tried.cost.centre);
      }
    }
  }
  assert.ok(engine.solve(hump).cost.centre <= least * (1 + 1e-12) && least < Infinity);
});

test("no other count of unequal cycles is judged less, and every cycle is free", () => {
  const steep = season({
    demand: { a: -6540, b: 12100, c: 397 },
    horizon: 1.54,
    leadTime: { kind: "interval", low: 0.00869, high: 0.00963 },
    holdingCost: 9.95,
    shortageCost: 4.01,
    orderCost: 10.4,
    unitCost: 92.9,
    lostSaleCost: 187,
    end: "lost",
    situation: "in-shortage",
    schedule: "free",
  });
  const judged = (plan) =>
    Math.max(plan.cost.centre, engine.evaluate({ ...steep, leadTime: 0.00916 }, plan).cost.centre);
  const chosen = judged(engine.solve(steep));
  for (let cycles = 20; cycles <= 60; cycles += 2)
    assert.ok(chosen <= judged(engine.solve({ ...steep, cycles })) * (1 + 1e-12), `${cycles} cycles`);

  // With no shortages, the best arrivals make each lot equal its arrival's demand times the cycle before.
  const growing = { demand: { b: 50, c: 1 }, leadTime: 0, shortageCost: 1e9, end: "empty", cycles: 300 };
  const { schedule } = engine.solve(season({ ...growing, schedule: "free" }));
  for (let index = 1; index < 300; index++) {
    const { arrival, size } = schedule[index];
    near(size, (50 * arrival + 1) * (arrival - schedule[index - 1].arrival), 1e-6, `order ${index}`);
  }
});
