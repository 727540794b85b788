import assert from "node:assert/strict";
import { test } from "node:test";
import { columnsOf, rowsOf } from "../../wasm/src/columns.ts";
import { withValue } from "../../wasm/src/paths.ts";
import { cases, codesOf, engine, near } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";

const JUNK = [undefined, undefined, Infinity, -1, 0, 0.5, 1e300, "", "12", true, [], {}, [[]], { kind: "x" }, { a: 1 }];
const withItems = cases.filter(({ scenario }) => Array.isArray(scenario?.items) && scenario.items.length > 0);
const hasBlank = (value) =>
  value === null || Number.isNaN(value) || (typeof value === "object" && Object.values(value).some(hasBlank));

const pathsIn = (value, path) =>
  typeof value === "object" && value
    ? Object.entries(value).flatMap(([key, member]) => [`${path}.${key}`, ...pathsIn(member, `${path}.${key}`)])
    : [];

function assertAgree(scenario, what) {
  const inRows = engine.solve(scenario);
  const inColumns = engine.solveColumns({ ...scenario, items: columnsOf(scenario.items) });
  // No labels make no columns.
  for (const row of inRows.items ?? []) if (Object.keys(row.labels ?? {}).length === 0) delete row.labels;
  if (inColumns.items) inColumns.items = rowsOf(inColumns.items, 0, Infinity, null);
  const byPath = ({ messages, ...rest }) => ({
    ...rest,
    messages: messages.toSorted((a, b) => a.path.localeCompare(b.path)),
  });
  assert.deepEqual(byPath(inColumns), byPath(inRows), what);
  return inRows;
}

test("solve and solveColumns agree on every reference case", () => {
  const sound = withItems.filter(({ scenario }) => !hasBlank(scenario.items));
  for (const { id, scenario } of sound) assertAgree(scenario, id);
  const models = engine.describe().filter(({ fields }) => fields.some(({ key }) => key === "items"));
  for (const { name } of models)
    assert.ok(
      sound.some(({ scenario }) => scenario.model === name),
      name,
    );
  for (const { id, scenario } of cases.filter((one) => one.scenario?.model === "horizon").slice(0, 5))
    assert.deepEqual(engine.solveColumns(scenario), engine.solve(scenario), id);
});

test("solve and solveColumns agree on changed and damaged items", () => {
  const statuses = new Set();
  const quick = withItems.filter(
    ({ scenario }) => !scenario.method && !scenario.priceBreak && !hasBlank(scenario.items),
  );
  for (let seed = 0; seed < 1500; seed++) {
    const random = seeded(seed);
    let { scenario } = random.pick(quick);
    for (let count = random.whole(1, 3); count > 0; count--) {
      const item = `items.${random.whole(0, scenario.items.length - 1)}`;
      const own = pathsIn(scenario.items[Number(item.slice(6))], item);
      const path = random.pick([...own, `${item}.colour`, `${item}.labels.A`, `${item}.name`]);
      scenario = withValue(scenario, path, random.chance(0.4) ? random.spread(0.1, 100) : random.pick(JUNK));
    }
    statuses.add(assertAgree(scenario, `seed ${seed}`).status);
  }
  assert.ok(statuses.has("optimal") && statuses.has("invalid"));
});

const eoq = (items, rest = {}) => ({ version: 1, model: "eoq", items, ...rest });

test("a column is a typed array, an array, or one value for all", () => {
  const result = engine.solveColumns(
    eoq({
      name: ["Nut", null, "Öse"],
      demand: Int32Array.of(100, 400, 0),
      orderCost: 50,
      holdingCost: Float64Array.of(1, NaN, 1),
      holdingRate: [null, 0.1, NaN],
      unitCost: 10,
      priceBreaks: [null, [{ from: 1000, unitCost: 5 }], []],
      "labels.Bin no.": "B",
    }),
  );
  assert.deepEqual(result.items.quantity, Float64Array.of(100, 1000, 0));
  assert.deepEqual(result.items.cycleTime, Float64Array.of(1, 2.5, NaN));
  assert.deepEqual(result.items.name, ["Nut", null, "Öse"]);
  assert.deepEqual(result.items["labels.Bin no."], ["B", "B", "B"]);
  assert.deepEqual(result.items["breakdown.ordering"], Float64Array.of(50, 20, 0));
});

test("a result in columns is a plan, for either form of the scenario", () => {
  const items = { demand: [100, 400], orderCost: 50, holdingCost: 1 };
  const result = engine.solveColumns(eoq(items));
  near(engine.evaluateColumns(eoq(items), result).cost, 300);
  near(engine.evaluate(eoq(rowsOf(items)), result).cost, 300);
  assert.ok(engine.curve(eoq(items), result, "cost", { item: 1 }).data.quantity.includes(200));
});

test("solve still refuses NaN, null and columns", () => {
  const item = { demand: 100, orderCost: 50, holdingCost: 1 };
  for (const space of [NaN, null]) assert.deepEqual(codesOf(engine.solve(eoq([{ ...item, space }]))), ["wrong-type"]);
  assert.equal(engine.solve(eoq(item)).messages[0].path, "items");
});

test("faults of the columns themselves are named", () => {
  const faultOf = (items, model = "eoq") => engine.solveColumns({ ...eoq(items), model }).messages[0];
  const sound = { demand: [1, 2], orderCost: 1, holdingCost: 1 };
  assert.match(faultOf({ ...sound, space: new Float64Array(3) }).text, /"space" has 3 values, but "demand" has 2/);
  assert.match(faultOf({ ...sound, "labels.A": ["x"] }).text, /"labels.A" has 1 values/);
  assert.match(faultOf({ ...sound, spaec: [null, 1] }).text, /^Item 2: "spaec" .* Did you mean "space"/);
  assert.equal(faultOf({ ...sound, "labels.Bin": ["a", 7] }).path, "items.1.labels.Bin");
  assert.equal(faultOf({}).code, "too-few");
  assert.equal(faultOf({ ...sound, demand: new Float64Array(200_001) }).code, "too-large");
  assert.match(faultOf({ unitCost: [1], "unitCost.scale": 1 }, "pricing").text, /one value or by its parts/);
});

test("of very many faults, those of the first items are shown, whatever their column", () => {
  const { messages } = engine.solveColumns(eoq({ demand: new Float64Array(5000).fill(-1), holdingCost: 1 }));
  assert.deepEqual(
    messages.slice(0, 3).map(({ path }) => path),
    ["items.0.demand", "items.0.orderCost", "items.1.demand"],
  );
  assert.equal(messages.at(-1).text, "9000 more messages are left out.");
});

test("labels of any name survive the way through columns", () => {
  const rows = JSON.parse('[{"labels": {"__proto__": "x", "a.b": "y"}}, {}]');
  assert.deepEqual(rowsOf(columnsOf(rows)), rows);
  assert.deepEqual(rowsOf(columnsOf([{}, {}])), [{}, {}]);
});
