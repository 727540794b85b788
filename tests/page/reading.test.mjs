// How typed text is read, and how figures and errors are written, without a browser.

import assert from "node:assert/strict";
import { test } from "node:test";
import { clearBrowser, loadPage } from "../support/document-layer.mjs";
import { engine } from "../support/engine.mjs";
import { libraryOf } from "../support/library.mjs";

const { blank } = await libraryOf("reorder");
clearBrowser();
const page = await loadPage(blank, [
  ...["inputs", "messages"].map((name) => `work/${name}.ts`),
  "models/shared/inputs/series.ts",
  "models/shared/limits.ts",
  "work/units.ts",
  "ui/format.ts",
]);

test("a bare fraction in a percent field is that share, and a percent sign settles it", () => {
  const read = (key, text) => page.shownWording(blank, `items.0.${key}`).read(text).value;
  const service = ["0.97", "97", "97%", "0.97%", "1"].map((text) => read("minCycleService", text));
  assert.deepEqual(service, [0.97, 0.97, 0.97, 0.0097, 1]);
  const rates = ["0.2 a week", "20 a week", "1 a week"].map((text) => read("holdingRate", text));
  assert.deepEqual(rates, [0.2, 0.2, 0.01]);
});

test("amounts are read as textbooks word them", () => {
  const cases = [
    ["demand.mean", { "50 boxes a week": 50, "2 dozen a day": 168, "1.2k": 1200, "2.4 million a week": 2.4e6 }],
    ["holdingCost", { "50¢": 0.5, "5 cents per unit per day": 0.35, "$2 per unit a week": 2 }],
    ["orderCost", { "$200 per setup": 200, "$1,500/run": 1500, "200 boxes": undefined }],
    ["leadTime", { "half a week": 0.5, "1 1/2 weeks": 1.5, "14-day": 2, "two weeks": 2 }],
  ];
  for (const [key, values] of cases)
    for (const [text, value] of Object.entries(values))
      assert.equal(page.shownWording(blank, `items.0.${key}`).read(text)?.value, value, text);
});

test("commas part the periods of a list, unless they mark thousands", () => {
  const list = { type: "list", element: { type: "number" } };
  const cases = {
    "10,62,12,130": [10, 62, 12, 130],
    "130,154,129": [130, 154, 129],
    "130, 154, 129,": [130, 154, 129],
    "80,0,0,50": [80, 0, 0, 50],
    "1,200 1,500": [1200, 1500],
    "1,250,500; 900": [1250500, 900],
    "1,200": undefined,
    "1,200,000": undefined,
  };
  for (const [text, values] of Object.entries(cases))
    assert.deepEqual(page.parseSeries(text, list, [40]), values, text);
  assert.equal(page.parseSeries("1,250,500", list, [2e6]), undefined);
});

test("an error speaks in the unit of its box, and names no key", () => {
  const errorWith = (changes) => {
    const scenario = { ...blank, items: [{ ...blank.items[0], ...changes }] };
    return page.reworded(engine.solve(scenario).messages[0], scenario).text;
  };
  assert.match(errorWith({ minFillRate: 1.2 }), /is 120%, but it must be at least 0% and at most 100%\.$/);
  assert.match(errorWith({ demand: { kind: "normal", mean: 5 } }), /deviation is missing\.$/);
});

test("an input shows the item's own value, then its group's, then the one for all", () => {
  const items = [{ labels: { from: "Far" }, leadTime: 1 }, { labels: { from: "Far" } }, {}];
  const groups = [{ label: "from", value: "Far", defaults: { leadTime: 6 } }];
  const scenario = { ...blank, defaults: { leadTime: 2 }, groups, items };
  const paths = items.map((_, index) => `items.${index}.leadTime`);
  assert.deepEqual(
    paths.map((path) => page.inputAt(scenario, path)),
    [1, 6, 2],
  );
  assert.deepEqual(
    paths.map((path) => page.isInherited(scenario, path)),
    [false, false, true],
  );
});

test("small money has no exponent, and a share short of the whole is not 100%", () => {
  assert.deepEqual([1.17e-5, -0.004, 1e-12, 2].map(page.cents), ["0.000012", "−0.004", "0.00", "2.00"]);
  assert.deepEqual([0.9997, 0.5, 1].map(page.share), ["99.97%", "50%", "100%"]);
});

test("a fuzzy limit that is over its capacity has nothing to spare", () => {
  const scenario = { model: "newsvendor", units: { currency: "$" }, items: [] };
  const setting = { scenario, units: page.unitsOf(scenario), result: { model: "newsvendor" }, model: {} };
  const inWords = (used) =>
    page.limitInWords(setting, "budget", {
      capacity: 100,
      allowed: 120,
      used,
      slack: 120 - used,
      binding: false,
      shadowPrice: 0,
    });
  assert.deepEqual([110, 90].map(inWords), ["Over by $10.", "$10 to spare."]);
});
