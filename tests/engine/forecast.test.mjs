// `estimate` on made-up sales whose true demand is known.

import assert from "node:assert/strict";
import { test } from "node:test";
import { codesOf, engine, near } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";

const WEEKS = 130;
const upTo = (count, term) => Array.from({ length: count }, (_, at) => term(at));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const DEFAULTS = { leadTime: 2, reviewPeriod: 1, minFillRate: 0.95, onHand: 1, onOrder: 0 };

function poisson(random, mean) {
  let count = 0;
  for (let time = -Math.log(random.between(0, 1)); time < mean; time -= Math.log(random.between(0, 1))) count++;
  return count;
}

const random = seeded(1);
const drawn = (rate, length = WEEKS) => upTo(length, (time) => poisson(random, rate(time)));
const SHOP = upTo(30, (item) => drawn(() => 3 + item / 2));
const STEADY = drawn(() => 10);

/** The items under test come first, and the steady shop after them. */
function estimated(own, { shop = SHOP, item = () => ({}), scenario, corrections, ...sales } = {}) {
  const values = [...own, ...shop];
  const items = values.map((_, at) => ({ name: `P${at}`, ...item(at) }));
  const whole = { version: 1, model: "reorder", defaults: DEFAULTS, items, ...scenario };
  const answer = engine.estimate(whole, { values, cycles: [52], ...sales }, { corrections });
  const plan = answer.data && engine.solveColumns(answer.data.scenario).items;
  const about = (at) => answer.messages.filter(({ path }) => path === `items.${at}.demand`);
  return { ...answer, ...answer.data, ahead: answer.data?.forecast.mean, orders: plan?.orderNow, about };
}

const peakAt = (centre) => (week) => 4 + 50 * Math.exp(-(((((week - centre + 546) % 52) - 26) / 4) ** 2));

test("steady sales give their mean and Poisson's spread, with no outlook", () => {
  const { scenario, pattern, state, ahead } = estimated([STEADY]);
  near(scenario.items["demand.mean"][0], 10, 0.08);
  near(scenario.items["demand.sd"][0], Math.sqrt(10), 0.2);
  assert.ok((scenario.items.outlook ?? []).filter(Boolean).length < 10);
  assert.deepEqual([...new Set([...pattern, ...state])], ["steady", "selling"]);
  assert.equal(ahead[0].length, 13);
});

test("a season seen once is followed where several items share it, and steady neighbours keep their spread", () => {
  const shop = SHOP.map((sold) => sold.slice(0, 58));
  const seasonal = upTo(5, () => drawn(peakAt(63), 58));
  const { ahead, pattern, forecast } = estimated(seasonal, { shop });
  near(sum(ahead.slice(0, 5).map((units) => units[5])) / 5, 54, 0.2);
  assert.deepEqual(pattern.slice(4, 6), ["seasonal", "steady"]);
  near(sum(forecast.sd.slice(5)), sum(estimated([], { shop }).forecast.sd), 0.08);
});

test("growth over a single year is not taken for a season", () => {
  const growing = upTo(8, () => drawn((week) => 20 + week, 53));
  const { ahead, pattern } = estimated(growing, { shop: [] });
  near(sum(ahead.map((units) => units[2])) / 8, 75, 0.08);
  assert.deepEqual([...new Set(pattern)], ["rising"]);
});

test("a lasting rise goes on, but more slowly", () => {
  const [units] = estimated([drawn((week) => 100 + 5 * week)]).ahead;
  near(units[0], 750, 0.03);
  assert.ok(units[12] - units[0] > 10 && units[12] - units[0] < 60, `${units}`);
});

test("a step up or down is followed within six weeks", () => {
  const stepped = (before, after) => upTo(3, () => drawn((week) => (week < WEEKS - 6 ? before : after)));
  const { ahead } = estimated([...stepped(10, 30), ...stepped(100, 50)]);
  near(sum(ahead.slice(0, 3).map((units) => units[0])) / 3, 30, 0.2);
  near(sum(ahead.slice(3, 6).map((units) => units[0])) / 3, 50, 0.2);
});

test("days follow the week, and a day on which the shop was shut is no day of no demand", () => {
  const rate = (day) => (day % 7 === 6 || day === 136 ? 0 : day % 7 === 5 ? 60 : 20);
  const days = upTo(8, () => drawn(rate, 140));
  const { ahead, shut, messages } = estimated(days, { shop: [], cycles: [7, 365.25], start: "2025-01-06" });
  const mean = (day) => sum(ahead.map((units) => units[day])) / 8;
  near(mean(3), 20, 0.06);
  near(mean(5), 60, 0.06);
  assert.deepEqual([mean(6), shut], [0, [136]]);
  assert.match(messages.find(({ code }) => code === "shop-shut").text, /2025-05-22/);
});

test("a bulk sale is left out and reported, and the caller can keep it", () => {
  const spiked = STEADY.with(125, 958);
  const { adjustments, orders, about } = estimated([spiked], { start: "2024-01-01" });
  const [{ used, ...made }] = adjustments;
  assert.deepEqual(made, { item: 0, from: 125, to: 125, action: "left-out", reason: "bulk-sale", recorded: 958 });
  near(used, 10, 0.15);
  near(sum(orders), sum(estimated([STEADY]).orders), 0.01);
  assert.match(about(0)[0].text, /"P0".* 958 \(the week of 2026-05-25\)/);
  const kept = estimated([spiked], { corrections: [{ item: 0, kind: "keep", from: 125, to: 125 }] });
  assert.deepEqual(kept.adjustments, []);
  assert.ok(kept.orders[0] > 3 * orders[0]);
});

test("time out of stock is a gap, whether it is given, marked or inferred", () => {
  const isOut = (week) => week >= 124;
  const sold = STEADY.map((units, week) => (isOut(week) ? 0 : units));
  const outOfStock = [upTo(WEEKS, (week) => Number(isOut(week))), ...SHOP.map(() => null)];
  for (const [reason, more] of [
    ["out-of-stock", { outOfStock }],
    ["out-of-stock", { corrections: [{ item: 0, kind: "out-of-stock", from: 124, to: 129 }] }],
    ["silent", { item: () => ({ onHand: 0 }) }],
  ]) {
    const { ahead, adjustments } = estimated([sold], more);
    near(ahead[0][0], 10, 0.1);
    assert.deepEqual([adjustments[0].reason, adjustments[0].from, adjustments[0].to], [reason, 124, 129]);
  }
  assert.ok(estimated([sold]).ahead[0][0] < 6, "with stock on the shelf, the silence is real");
  // Six sold in the 60% of a period that had stock show a demand of ten.
  const partly = estimated([[10, 10, 6, 10]], { shop: [], outOfStock: [[0, 0, 0.4, 0]] });
  near(partly.adjustments[0].used, 10);
  near(partly.ahead[0][0], 10);
});

test("new, dead and out-of-season items are told apart, and only those that sell are ordered", () => {
  const own = [
    drawn((week) => (week >= 120 ? 12 : 0)),
    drawn((week) => (week < 100 ? 12 : 0)),
    drawn((week) => (week % 52 >= 38 || week % 52 < 2 ? 30 : 0)),
    upTo(WEEKS, () => 0),
    upTo(WEEKS, () => null),
  ];
  const { state, orders, ahead, about } = estimated(own);
  assert.deepEqual(state.slice(0, 5), ["new", "dead", "out-of-season", "dead", "no-figures"]);
  near(ahead[0][0], 12, 0.3);
  assert.deepEqual([orders[1], orders[3], orders[4]], [0, 0, 0]);
  assert.ok(ahead[2][2] < 2 && ahead[2][12] > 15, `${ahead[2]}`);
  for (const at of own.keys()) assert.ok(about(at).length > 0);

  const corrections = [
    { item: 1, kind: "selling" },
    { item: 0, kind: "dead" },
  ];
  const overruled = estimated(own, { corrections });
  assert.equal(overruled.orders[0], 0);
  near(overruled.ahead[1][0], 12, 0.15);
});

test("a promotion is left out, a span is scaled with its spread, and a new item borrows a history", () => {
  const promoted = STEADY.map((units, week) => (week >= 124 ? 2 * units + 5 : units));
  const corrections = [
    { item: 0, kind: "promotion", from: 124, to: 129 },
    { item: 1, kind: "scale", from: WEEKS, to: WEEKS + 19, factor: 0.4 },
    { item: 2, kind: "borrow", like: 3, factor: 2 },
  ];
  const { ahead, orders, state } = estimated([promoted, STEADY, upTo(WEEKS, () => 0), STEADY], { corrections });
  near(ahead[0][0], 10, 0.1);
  near(ahead[1][0], 0.4 * ahead[3][0]);
  near(ahead[1][20], ahead[3][0], 0.05);
  assert.ok(orders[1] < 0.5 * orders[3]);
  near(ahead[2][0], 2 * ahead[3][0], 0.05);
  assert.equal(state[2], "new");
});

test("the order of the rows changes nothing, and neither do other items' lead times", () => {
  const own = [STEADY.with(3, 500), drawn(peakAt(5)), drawn(peakAt(5)), drawn(peakAt(6))];
  const { forecast } = estimated(own);
  const reversed = estimated([...own, ...SHOP].reverse(), { shop: [] }).forecast;
  assert.deepEqual([reversed.mean.reverse(), reversed.sd.reverse()], [forecast.mean, forecast.sd]);
  assert.equal(estimated(own, { item: (at) => (at > 0 ? { leadTime: 30 } : {}) }).forecast.sd[0], forecast.sd[0]);
});

test("the forecast reaches through a lead time that a group gives", () => {
  const scenario = { groups: [{ label: "Supplier", value: "Far", defaults: { leadTime: 30 } }] };
  const { ahead } = estimated([STEADY], { scenario, item: (at) => ({ labels: { Supplier: at ? "Near" : "Far" } }) });
  assert.ok(ahead[0].length >= 31 && ahead[1].length === 13);
});

test("a very short history is no certainty, and gets a warning", () => {
  for (const sold of [[7], [100, 100, 100], [2.5, 2.5]]) {
    const answer = estimated([sold], { shop: [] });
    assert.ok(answer.forecast.sd[0] > 0.25 * sold[0], `${answer.forecast.sd[0]}`);
    assert.deepEqual(codesOf(answer), ["sales-short"]);
  }
  assert.deepEqual(codesOf(estimated([upTo(12, () => 5)], { shop: [] })), []);
});

test("each item gets a kind that suits it, unless the defaults name one", () => {
  const values = [
    upTo(40, () => (random.chance(0.3) ? random.whole(1, 6) : 0)),
    upTo(40, () => Math.round(900 + 40 * random.normal())),
    upTo(40, () => 30 * random.spread(0.1, 4)),
  ];
  const { items } = estimated(values, { shop: [] }).scenario;
  assert.deepEqual(items["demand.kind"], ["negative-binomial", "normal", "gamma"]);
  near(items["demand.mean"][1], 900, 0.03);
  near(items["demand.sd"][1], 40, 0.4);
  const scenario = { defaults: { ...DEFAULTS, demand: { kind: "gamma" } } };
  assert.deepEqual(estimated(values, { shop: [], scenario }).scenario.items["demand.kind"], Array(3).fill("gamma"));
});

test("a period of another length scales the mean and the outlook's step, and the spread by its root", () => {
  const own = [drawn(peakAt(3))];
  const plain = estimated(own).scenario;
  const scenario = { defaults: { ...DEFAULTS, leadTime: 14, reviewPeriod: 7 } };
  const inDays = estimated(own, { period: 7, scenario }).scenario;
  near(inDays.items["demand.mean"][0], plain.items["demand.mean"][0] / 7, 1e-3);
  near(inDays.items["demand.sd"][0], plain.items["demand.sd"][0] / Math.sqrt(7), 1e-3);
  assert.deepEqual([inDays.outlookStep, inDays.items.outlook[0]], [7, plain.items.outlook[0]]);
});

test("bad sales and corrections are refused at their own path, with the item's name", () => {
  const refusal = (values, more) => {
    const { status, messages } = estimated(values, { shop: [], ...more });
    assert.equal(status, "invalid");
    return `${messages[0].path}: ${messages[0].text}`;
  };
  const pair = [
    [1, 2],
    [3, 4],
  ];
  assert.match(refusal(pair.with(1, [3, -2])), /^sales\.values\.1\.1: .*"P1".*period 2 is -2/);
  assert.match(refusal(pair.with(0, [1, "x"])), /^sales\.values\.0\.1: .*"P0".*"x"/);
  assert.match(refusal(pair.with(1, [3])), /^sales\.values\.1: .*has 1 periods/);
  assert.match(refusal(pair, { outOfStock: [[0, 2], null] }), /^sales\.outOfStock\.0\.1: .*at most 1/);
  assert.match(refusal(pair, { outOfStock: [null] }), /^sales\.outOfStock: /);
  assert.match(refusal(pair, { start: "2025-02-30" }), /^sales\.start: /);
  assert.match(refusal(pair, { cycle: [7] }), /^sales\.cycle: .*"cycles"/);
  assert.match(refusal(pair, { corrections: [{ item: 2, kind: "dead" }] }), /^options\.corrections\.0\.item: /);
  assert.match(refusal(pair, { corrections: [{ item: 0, kind: "borrow", like: 0 }] }), /its own history/);
  const scenario = { version: 1, model: "reorder", items: [{}, {}] };
  for (const sales of [undefined, {}, { values: [[1, 2]] }, { values: [[], []] }])
    assert.equal(engine.estimate(scenario, sales).status, "invalid");
});

test("renewed each month, slow and lumpy items meet their aim on unseen sales, even where their rates change", () => {
  for (const change of [0, 0.04]) {
    const own = seeded(1);
    const values = upTo(400, () => {
      let rate = own.spread(0.02, 2);
      return upTo(48, () => {
        if (own.chance(change)) rate = own.spread(0.02, 2);
        return poisson(own, -rate * Math.log(own.between(0, 1)));
      });
    });
    const defaults = { leadTime: 1, reviewPeriod: 1, minFillRate: 0.95 };
    const scenario = { version: 1, model: "reorder", defaults, items: values.map(() => ({})) };
    const { plan, spreadsheet } = engine.replay(scenario, { values, cycles: [12] }, 12, { every: 1 }).data;
    assert.ok(plan.fillRate > 0.935 && plan.fillRate < 0.98, `${plan.fillRate}`);
    assert.ok(plan.fillRate > spreadsheet.fillRate + 0.03, `${spreadsheet.fillRate}`);
  }
});
