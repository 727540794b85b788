// Practice, without a browser. The students' answers are worked by hand, in the comments.

import assert from "node:assert/strict";
import { test } from "node:test";
import { clearBrowser, loadPage } from "../support/document-layer.mjs";
import { engine } from "../support/engine.mjs";
import { libraryOf, MODELS_ON_PAGE } from "../support/library.mjs";
import { TEXTBOOK } from "../support/scenarios.mjs";

clearBrowser();
const page = await loadPage(TEXTBOOK, [
  ...["marking", "problems", "questions"].map((name) => `models/shared/practice/${name}.ts`),
  "models/shared/context.ts",
  "engine/service.ts",
  "work/inputs.ts",
]);

const service = page.createService(engine);
const session = {
  service,
  async holding({ items, ...rest }) {
    if (items) service.holdItems([...items.entries()]);
    service.hold(rest, items?.length);
    return service;
  },
};

async function contextFor(scenario, timeUnits = {}) {
  page.openScenario(scenario, { timeUnits });
  const model = { ownPlan: { follows: scenario.model === "eoq" ? { quantity: ["maxBacklog"] } : {} } };
  return page.contextOf(model, { scenario, ...(await session.holding(scenario)).solve() }, 0, 1);
}

async function marked(context, key, text) {
  const questions = page.questionsOf(context);
  const { path, read } = questions.find((question) => question.path === `items.0.${key}`);
  const { answers, verdict } = await page.mark(session, context, questions, { [path]: read(text) });
  return { ...answers[path], verdict };
}

const problem = (model, time, item) => ({ version: 1, model, units: { currency: "$", time }, items: [item] });

async function checkSlips(context, key, expected) {
  for (const [text, slip] of Object.entries(expected)) {
    const mark = await marked(context, key, text);
    assert.equal(mark.right, slip === "right", text);
    if (slip instanceof RegExp) assert.match(mark.slip ?? "", slip, text);
    else assert.equal(mark.slip, undefined, text);
  }
}

test("a lot: its cost beside the best, and the slips with units and rates", async () => {
  const item = { demand: 1200, orderCost: 50, unitCost: 15, holdingRate: 0.2, leadTime: 14 / 365 };
  const context = await contextFor(problem("eoq", "year", item), { demand: "month", leadTime: "week" });
  await checkSlips(context, "quantity", {
    "200 units": "right", // √(2 × 1,200 × 50 / 3)
    58: /unit was not converted/, // √(2 × 100 × 50 / 3)
    775: /rate was taken for a cost/, // √(2 × 1,200 × 50 / 0.2)
    141: /2 under the root/,
    300: "unknown",
  });
  // 1,200 × 14 / 365 = 46, and 100 a month times 2 weeks is 200.
  await checkSlips(context, "reorderPoint", { 46: "right", 200: /unit was not converted/ });
  // 18,000 for the goods, 1,200 × 50 / 400 for orders and 3 × 200 for stock, against 18,600.
  assert.equal(
    (await marked(context, "quantity", "400")).verdict,
    "Your plan costs $18,750.00 a year: $150.00 more than the best.",
  );
});

test("a reorder point: the slips with the spread", async () => {
  const demand = { kind: "normal", mean: 40, sd: 10 };
  const context = await contextFor(
    problem("reorder", "day", { demand, leadTime: 4, minCycleService: 0.95, orderCost: 50, holdingCost: 0.01 }),
  );
  await checkSlips(context, "reorderPoint", {
    193: "right", // 160 + 1.645 × 10 × 2
    226: /σ·L for σ·√L/,
    176.5: /spread of one period/,
    160: /no safety stock/,
  });
  await checkSlips(context, "quantity", { 632: "right" }); // √(2 × 40 × 50 / 0.01)
});

test("the textbook's safety stock is right too, and a plan that misses its target is not called cheaper without a word", async () => {
  const item = {
    demand: { kind: "normal", mean: 50, sd: 15 },
    leadTime: 2,
    minFillRate: 0.98,
    orderCost: 40,
    holdingCost: 0.05,
  };
  const context = await contextFor(problem("reorder", "week", item));
  const lot = await marked(context, "quantity", "283"); // √(2 × 50 × 40 / 0.05)
  assert.deepEqual([lot.right, lot.byTextbook], [true, true]);
  const point = await marked(context, "reorderPoint", "100");
  assert.match(point.verdict, /less than the best, but it is not allowed\. .*fill rate/);
});

test("a season's order: the ratio, the salvage and the mean", async () => {
  const item = { price: 10, unitCost: 4, salvage: 2, demand: { kind: "normal", mean: 100, sd: 30 } };
  // The ratios 0.75, 0.25 and 0.6 have z of 0.674, −0.674 and 0.253.
  await checkSlips(await contextFor(problem("newsvendor", "week", item)), "quantity", {
    120: "right",
    80: /wrong way round/,
    108: /salvage value was left out/,
    100: /mean demand/,
  });
});

test("orders by period: a list is costed, and either of two best plans is right", async () => {
  const context = await contextFor(
    problem("periods", "week", { demand: [20, 50, 10, 50], orderCost: 100, holdingCost: 1 }),
  );
  // 200 + 60 + 10 is the least. Ordering in every week costs 400.
  assert.equal((await marked(context, "orders", "80,0,0,50")).right, true);
  assert.match((await marked(context, "orders", "20 50 10 50")).verdict, /\$400\.00: \$130\.00 more/);
  const tied = await contextFor(problem("periods", "week", { demand: [10, 10], orderCost: 10, holdingCost: 1 }));
  for (const text of ["20", "10 10"]) assert.equal((await marked(tied, "orders", text)).right, true, text);
});

for (const model of MODELS_ON_PAGE) {
  test(`${model}: each number draws its own problem, with round figures, and always the same one`, async () => {
    const { example, blank } = await libraryOf(model);
    for (const scenario of [example, blank]) {
      const base = await contextFor(scenario);
      const drawn = [];
      for (const number of [1, 2, 3, 1]) drawn.push((await page.drawProblem(session, base, number)).scenario);
      assert.deepEqual(drawn[3], drawn[0]);
      assert.equal(new Set([scenario, ...drawn].map((one) => JSON.stringify(one))).size, 4);
      assert.ok(page.questionsOf(base).length > 0);
      for (const key of ["demand", "demand.mean", "orderCost", "holdingCost", "holdingRate", "leadTime"]) {
        const path = scenario.items ? `items.0.${key}` : key;
        const value = page.inputAt(drawn[0], path);
        if (typeof value !== "number") continue;
        const shown = page.shownWording(drawn[0], path).shown(value);
        assert.equal(shown, Number(shown.toPrecision(2)), path);
      }
    }
  });
}
