import assert from "node:assert/strict";
import { test } from "node:test";
import { columnsOf } from "../../wasm/src/columns.ts";
import { cases, codesOf, engine } from "../support/engine.mjs";

const group = (label, value, defaults) => ({ label, value, defaults });
const eoq = (items, groups, defaults) => ({ version: 1, model: "eoq", items, groups, defaults });

test("an item's own field wins, then the last group, then the defaults, in rows and in columns", () => {
  const items = [
    { labels: { Supplier: "North", Class: "A" }, orderCost: 1 },
    { labels: { Supplier: "North", Class: "A" } },
    { labels: { Supplier: "North" } },
    { labels: { Supplier: "South" } },
    {},
    { labels: { Supplier: "East" } },
  ];
  const groups = [
    group("Supplier", "North", { orderCost: 9 }),
    group("Class", "A", { orderCost: 4 }),
    group("Supplier", "East", { holdingRate: 0.8 }),
  ];
  const defaults = { demand: 100, unitCost: 10, orderCost: 16, holdingCost: 2, labels: { Supplier: "East" } };
  // Each lot is √(2·K·100 / h), with h = 2, or 0.8 · 10 where the group's rate sets the default aside.
  const lots = [10, 20, 30, 40, 20, 20];
  const rows = engine.solve(eoq(items, groups, defaults)).items.map(({ quantity }) => quantity);
  const columns = engine.solveColumns(eoq(columnsOf(items), groups, defaults)).items.quantity;
  for (const found of [rows, columns]) assert.deepEqual(Array.from(found, Math.round), lots);
});

test("every model with items gives the same plan with an item's fields moved to a group", () => {
  const withItems = engine.describe().filter(({ fields }) => fields.some(({ key }) => key === "items"));
  for (const { name } of withItems) {
    const { scenario } = cases.find(
      ({ scenario, expect }) => scenario.model === name && !expect.status && scenario.items.length < 6,
    );
    const grouped = {
      ...scenario,
      items: scenario.items.map((item, at) => ({ name: item.name, labels: { Place: `${at}` } })),
      groups: scenario.items.map((item, at) => group("Place", `${at}`, { ...item, name: undefined })),
    };
    const [expected, found] = [scenario, grouped].map((one) => engine.solve(one));
    assert.deepEqual([found.status, found.breakdown], [expected.status, expected.breakdown], name);
  }
});

test("the kind of demand decides which of a group's members an item takes", () => {
  const { items, status } = engine.solve({
    version: 1,
    model: "reorder",
    defaults: { reviewPeriod: 1, minCycleService: 0.5, demand: { kind: "poisson" }, labels: { Class: "C" } },
    groups: [group("Class", "C", { demand: { mean: 10.5, sd: 3 } })],
    items: [{}, { demand: { kind: "normal" } }],
  });
  assert.equal(status, "optimal");
  assert.deepEqual(
    items.map(({ orderUpTo }) => Number(orderUpTo.toFixed(6))),
    [10, 10.5],
  );
});

test("a fault in a group is reported once, at the group, and a group with no items is remarked on", () => {
  const items = [{ labels: { Class: "A" } }, { labels: { Class: "A" } }];
  const defaults = { demand: 100, unitCost: 10, orderCost: 16, holdingCost: 2 };
  const pathsFor = (groups) => engine.solve(eoq(items, groups, defaults)).messages.map(({ path }) => path);
  assert.deepEqual(pathsFor([group("Class", "A", { orderCost: -1 })]), ["groups.0.defaults.orderCost"]);
  assert.deepEqual(pathsFor([{ label: "Class", value: 1 }]), ["groups.0.value", "groups.0.defaults"]);
  assert.deepEqual(pathsFor("Class"), ["groups"]);
  assert.deepEqual(codesOf(engine.solve(eoq(items, [group("Class", "B", {})], defaults))), ["empty-group"]);
});
