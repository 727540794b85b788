// The order list and the replay, from the command line.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { codesOf, engine, lotwise, near, scratchFolder } from "../support/engine.mjs";

const MONTHLY = { leadTime: 1, reviewPeriod: 1, minFillRate: 0.95, holdingCost: 1 };
const cwd = scratchFolder();
const SETTINGS = Object.entries(MONTHLY).flatMap(([key, value]) => ["--set", `defaults.${key}=${value}`]);
const solve = (name, text, ...options) => {
  writeFileSync(join(cwd, name), text);
  return lotwise(["solve", name, "--model", "reorder", ...options], { cwd });
};

test("the command plans and replays a table with an item on each row", () => {
  const table = "Part,Jan-24,Feb-24,Mar-24,Apr-24,May-24,Jun-24\nBelt,10,10,10,10,14,5\nSeal,0,0,0,0,0,1\n";
  const today = JSON.parse(solve("parts.csv", table, ...SETTINGS, "--json").stdout);
  assert.deepEqual([today.status, today.items.map(({ name }) => name)], ["optimal", ["Belt", "Seal"]]);
  const { replay, items } = JSON.parse(solve("parts.csv", table, ...SETTINGS, "--replay", "2", "--json").stdout);
  assert.deepEqual([replay.sold, replay.items[0].plan.level], [20, items[0].orderUpTo]);
  near(replay.items[0].spreadsheet.fillRate, 15 / 19);
  assert.match(solve("parts.csv", table, ...SETTINGS, "--replay", "6").stderr, /from 1 to 5/);
  assert.match(solve("parts.csv", table, ...SETTINGS, "--replay", "2", "--every", "1").stdout, /renewed every 1/);
  assert.match(solve("parts.csv", table, ...SETTINGS, "--every", "1").stderr, /needs --replay/);
  assert.match(solve("parts.csv", table).stderr, /--set defaults\.minFillRate=95%/);
});

test("the order list is in packs, by supplier or any label, and says what it lacks", () => {
  const header = "SKU,Vendor,Aisle,Demand,Demand sd,Unit cost,Pack size,On hand";
  const list = `${header}\nA,West,2,10,0,1.5,6,10\nB,=East,1,10,0,2,,4\nC,West,1,10,0,2,6,50\nD,West,1,10,0,2,6,\n`;
  const options = [...SETTINGS, "--set", "defaults.minFillRate=1", "--table", "orders", "--out", "orders.csv"];
  const written = () => readFileSync(join(cwd, "orders.csv"), "utf8").trim().split("\r\n").slice(1);
  const { stdout, stderr } = solve("list.csv", list, ...options);
  // Ten are sold in the lead time, which 4 in stock do not cover and 10 just do.
  assert.deepEqual(written(), ["'=East,B,1,4,runs out,,,16,2,32", "West,A,2,10,,2,6,12,1.5,18"]);
  assert.match(stdout, /Total +2 +50\.00/);
  assert.match(stderr, /1 of the items/);
  solve("list.csv", list, ...options, "--group-by", "Aisle");
  assert.match(written()[0], /^1,B,/);
  assert.equal(solve("bare.csv", "SKU,Demand,Demand sd\nA,10,0\n", ...options).status, 2);
});

test("where orders overlap, a list that says nothing of what is on order gets a warning", () => {
  const codesFor = (changes) => {
    const item = { ...MONTHLY, demand: { kind: "poisson", mean: 10 }, leadTime: 2, onHand: 5, ...changes };
    return codesOf(engine.solve({ version: 1, model: "reorder", items: [item] }));
  };
  const watched = { reviewPeriod: undefined, orderCost: 1 };
  for (const changes of [{}, { ...watched, maxQuantity: 19 }])
    assert.deepEqual(codesFor(changes), ["nothing-on-order"]);
  for (const changes of [{ onOrder: 0 }, { leadTime: 1 }, { onHand: undefined }, { ...watched, minQuantity: 20 }])
    assert.deepEqual(codesFor(changes), []);
});

test("a line that needs a look has one note, and a cut says what it costs", () => {
  const items = [
    { soldLastYear: 5 },
    { openOrders: [{ quantity: 4, dueIn: -1 }] },
    { openOrders: [{ quantity: 4, dueIn: 9 }] },
    { fixedOrder: 3 },
    { unitCost: 2 },
    {},
  ];
  const defaults = { ...MONTHLY, minFillRate: 1, demand: { kind: "normal", mean: 10, sd: 0 }, onHand: 10 };
  const scenario = { version: 1, model: "reorder", wholeUnits: true, defaults, items, limits: { spend: 14 } };
  writeFileSync(join(cwd, "noted.json"), JSON.stringify(scenario));
  const { stdout, stderr } = lotwise(["solve", "noted.json", "--table", "orders"], { cwd });
  const notes = stdout
    .split("\n")
    .slice(1, 7)
    .map((line) => /\d {2,}(\S+ [a-z].*\S)\s*$/.exec(line)?.[1]);
  assert.deepEqual(notes, [
    "more than a year's sales",
    "4 overdue, counted",
    "4 due later, not counted",
    "10 suggested",
    "10 suggested",
    undefined,
  ]);
  assert.match(stderr, /cuts 1 line, and the order from 20 to 14\. About 3 more units .* worth 6 at cost/);
});

const listOf = (items, more, ...options) => {
  const defaults = {
    ...MONTHLY,
    leadTime: 2,
    minFillRate: 1,
    demand: { kind: "normal", mean: 10, sd: 0 },
    unitCost: 1.5,
    onOrder: 0,
  };
  writeFileSync(join(cwd, "list.json"), JSON.stringify({ version: 1, model: "reorder", defaults, items, ...more }));
  return lotwise(["solve", "list.json", "--table", "orders", ...options], { cwd });
};

test("a buyer who has not said whether customers wait is given both totals", () => {
  // From an empty shelf, 30 cover the lead time and the review period, and 10 the review period alone.
  assert.match(
    listOf([{ onHand: 0 }]).stderr,
    /taken to wait.* 45\.00\. If they go elsewhere, 15\.00 .*unmetDemand=lost/,
  );
  assert.equal(listOf([{ onHand: 0 }], { unmetDemand: "waits" }).stderr, "");
  assert.equal(listOf([{ onHand: 25 }]).stderr, "");
});

test("stock that will not last until its open order comes is marked", () => {
  const due = (dueIn) => [{ quantity: 20, dueIn }];
  const { stdout } = listOf([
    { onHand: 0, onOrder: 25 },
    { onHand: 5, openOrders: due(1) },
    { onHand: 5, openOrders: due(0.5) },
  ]);
  const lines = stdout.split("\n").slice(1, 4);
  assert.deepEqual(
    lines.map((line) => line.includes("runs out")),
    [true, true, false],
  );
  assert.match(lines[0], / 1\.50 +7\.50$/);
});

test("the readable output names five items for each code, and ends with the warnings", () => {
  const items = Array(9).fill({ onHand: 20, soldLastYear: 1 });
  const more = { groups: [{ label: "Class", value: "A", defaults: {} }], limits: { spend: 100 } };
  const lines = listOf(items, more).stderr.trim().split("\n");
  assert.deepEqual(
    lines.map((line) => line.split(":")[0]),
    ["info", "info", ...Array(6).fill("warning")],
  );
  assert.match(lines.at(-1), /And \d more like these/);
  const { messages } = JSON.parse(listOf(items, { groups: more.groups }, "--json").stdout);
  assert.equal(messages.filter(({ code }) => code === "above-year-sales").length, 9);
});
