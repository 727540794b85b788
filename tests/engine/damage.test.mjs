import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { InputError } from "../../wasm/src/messages.ts";
import { valueAt, withValue } from "../../wasm/src/paths.ts";
import { itemsSheet, writeSheets } from "../../wasm/src/tables/index.ts";
import { unsoundPaths } from "../refute/soundness.mjs";
import { cases, codesOf, engine, modelNamed, root, scenarioOf } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";
import { open, planFrom, salesIn } from "../support/tables.mjs";

const ROUNDS = Number(process.env.DAMAGE_ROUNDS ?? 3000);
const JUNK = [
  undefined,
  null,
  NaN,
  Infinity,
  -1,
  0,
  0,
  1,
  0.5,
  1e-300,
  1e300,
  1e-12,
  1e12,
  "",
  "12",
  true,
  [],
  {},
  [[]],
  { kind: "x" },
  () => 1,
  10n,
];

const CURVES = Object.fromEntries(engine.describe().map(({ name, curves }) => [name, curves.map(({ key }) => key)]));

const pathsIn = (value, path = "") =>
  typeof value === "object" && value
    ? Object.entries(value).flatMap(([key, member]) => [path + key, ...pathsIn(member, `${path}${key}.`)])
    : [];

function damaged(random, value) {
  for (let count = random.whole(1, 2); count > 0; count--) {
    value = withValue(
      value,
      random.pick(pathsIn(value)),
      random.chance(0.25) ? random.spread(1e-6, 1e6) : random.pick(JUNK),
    );
  }
  return value;
}

function checkAnswer(answer, what, scenario) {
  assert.deepEqual(unsoundPaths(answer, scenario), [], what);
  const usable = ["optimal", "feasible", "evaluated"].includes(answer.status);
  assert.ok(
    usable ? (answer.model ?? answer.data) : answer.messages.some(({ level, text }) => level === "error" && text),
    what,
  );
  for (const limit of answer.proof ? Object.values(answer.limits ?? {}) : [])
    assert.ok(limit.used <= limit.allowed * (1 + 1e-9), what);
}

test("a damaged scenario gives a result or a message", () => {
  for (let seed = 0; seed < ROUNDS; seed++) {
    const random = seeded(seed);
    const scenario = damaged(random, random.pick(cases).scenario);
    checkAnswer(engine.solve(scenario), `seed ${seed}`, scenario);
  }
});

const SOLVED = cases
  .map(({ scenario }) => ({ scenario, result: engine.solve(scenario) }))
  .filter(({ result }) => result.model);

/** The fields that a plan is read from. */
function planOf(result) {
  const { items, priceBreak, cycles, stockSpan, schedule, basePeriod } = result;
  return JSON.parse(
    JSON.stringify(items ? { items, priceBreak, basePeriod } : stockSpan ? { cycles, stockSpan } : { schedule }),
  );
}

/** Damages one of a call's three arguments. */
function damagedCall(random, { scenario, result }, request) {
  const call = { scenario, plan: planOf(result), request };
  const part = random.pick(Object.keys(call));
  return { ...call, [part]: damaged(random, call[part]) };
}

test("a damaged plan gives a result or a message", () => {
  for (let seed = 0; seed < ROUNDS / 2; seed++) {
    const random = seeded(seed);
    const { scenario, result } = random.pick(SOLVED);
    checkAnswer(engine.evaluate(scenario, damaged(random, planOf(result))), `seed ${seed}`, scenario);
  }
});

test("a chart of a damaged scenario, plan or request gives points or a message", () => {
  const drawn = new Set();
  for (let seed = 0; seed < ROUNDS / 2; seed++) {
    const random = seeded(seed);
    const solved = random.pick(SOLVED);
    const name = random.pick(CURVES[solved.result.model]);
    const { scenario, plan, request } = damagedCall(random, solved, {
      item: 0,
      other: (solved.result.items?.length ?? 1) - 1,
    });
    const answer = engine.curve(scenario, plan, name, request);
    checkAnswer(answer, `seed ${seed}`, scenario);
    if (answer.data) drawn.add(`${scenario.model} ${name}`);
  }
  assert.ok(drawn.size >= 0.9 * Object.values(CURVES).flat().length, "most charts get past the checks of input");
});

test("a simulation of a damaged scenario, plan or request gives seasons or a message", () => {
  const seasonal = SOLVED.filter(({ result }) => result.model === "newsvendor");
  let simulated = 0;
  for (let seed = 0; seed < ROUNDS / 5; seed++) {
    const random = seeded(seed);
    const { scenario, plan, request } = damagedCall(random, random.pick(seasonal), { seasons: 50, seed: 1 });
    const answer = engine.simulate(scenario, plan, request);
    checkAnswer(answer, `seed ${seed}`, scenario);
    if (answer.data) simulated++;
  }
  assert.ok(simulated > ROUNDS / 50);
});

test("a NaN that became null is noticed", () => {
  for (const { scenario, result } of SOLVED) {
    const numbers = pathsIn(result).filter((path) => typeof valueAt(result, path) === "number");
    const totals = numbers.filter((path) => /^(items\.0\.)?(profit|cost|quantity|breakdown)|used$|bound$/.test(path));
    for (const path of totals) assert.ok(unsoundPaths(withValue(result, path, null), scenario).includes(path), path);
  }
});

test("damaged sales give a fit or a message", () => {
  const requests = [
    { kind: "history", values: [3, 0, 8, 5, 5, null, 12] },
    { kind: "price", prices: [4, 5, 6, 7], quantities: [90, 60, 41, 30], unitCost: 2 },
    { kind: "trend", sales: [10, 14, 19, 27], period: 1 },
  ];
  for (let seed = 0; seed < ROUNDS / 5; seed++)
    checkAnswer(engine.fit(damaged(seeded(seed), requests[seed % 3])), `seed ${seed}`);
});

test("a damaged file gives a result or a message", async () => {
  const files = [];
  for (const id of ["eoq-all-units-limited", "newsvendor-counts-whole-units", "kaur-3.5.4", "horizon-parabolic"]) {
    const model = modelNamed(scenarioOf(id).model);
    for (const format of ["csv", "tsv", "xlsx"])
      files.push([model, await writeSheets([itemsSheet(model, scenarioOf(id))], format)]);
    files.push([model, Buffer.from(JSON.stringify(scenarioOf(id), null, 1))]);
  }
  for (const name of readdirSync(`${root}tests/files`).filter((one) => /^[01].*\.csv$/.test(one)))
    files.push([modelNamed("eoq"), readFileSync(`${root}tests/files/${name}`)]);
  for (let seed = 0; seed < ROUNDS; seed++) {
    const random = seeded(seed);
    const [model, file] = random.pick(files);
    const bytes = [...file];
    for (let count = random.whole(1, 3); count > 0; count--) {
      const inserted = random.pick([
        [],
        [random.whole(0, 255)],
        [...Buffer.from(random.pick([...',;"\n\t.-e%{[:|', "1e999", "total"]))],
      ]);
      bytes.splice(random.whole(0, bytes.length), random.pick([0, 1, 1, 30]), ...inserted);
    }
    const damaged = Uint8Array.from(bytes);
    let opened;
    try {
      opened = open(damaged);
    } catch (error) {
      assert.ok(error instanceof InputError, error);
    }
    if (opened?.kind === "scenario") checkAnswer(engine.solve(opened.scenario), `seed ${seed}`, opened.scenario);
    if (opened?.kind !== "table") continue;
    const { sales, said } = salesIn(damaged);
    if (sales) for (const value of Object.values(sales).flat()) assert.ok(value === null || value >= 0, `seed ${seed}`);
    else assert.match(said, /^error: /, `seed ${seed}`);
    const { scenario, notes } = planFrom(damaged, { model: model.name });
    checkAnswer(scenario ? engine.solve(scenario) : { status: "invalid", messages: notes }, `seed ${seed}`, scenario);
  }
});

test("anything at all may be passed to any call", () => {
  const cyclic = { version: 1 };
  cyclic.items = [cyclic];
  const throwing = Object.defineProperty({}, "model", { enumerable: true, get: () => assert.fail("unreadable") });
  for (const junk of [...JUNK, cyclic, throwing, new Array(4e9)]) {
    const good = scenarioOf("taha-storage");
    const answers = [
      engine.solve(junk),
      engine.evaluate(good, junk),
      engine.curve(junk, junk, junk, junk),
      engine.curve(good, engine.solve(good), junk, {}),
      engine.simulate(junk, junk, junk),
      engine.simulate(scenarioOf("kar-crisp"), junk, {}),
      engine.fit(junk),
      engine.sweep(good, junk),
      engine.rank(junk),
    ];
    for (const { status } of answers) assert.equal(status, "invalid");
  }
});

test("every bad field is reported, with the item, the value and the rule", () => {
  const scenario = scenarioOf("taha-storage");
  Object.assign(scenario.items[0], { name: "Tea", orderCost: -3, productionRate: 1, holdngCost: 2 });
  scenario.limits.space = "big";
  assert.deepEqual(
    engine.solve(scenario).messages.map(({ path, text }) => [path, text]),
    [
      ["limits.space", 'Space limit is "big", but it must be a number.'],
      ["items.0.holdngCost", 'Item 1, "Tea": "holdngCost" is not a field here. Did you mean "holdingCost"?'],
      ["items.0.orderCost", 'Item 1, "Tea": order cost is -3, but it must be above 0.'],
      ["items.0.productionRate", 'Item 1, "Tea": production rate is 1, but it must be above the demand, 2.'],
    ],
  );
});

test("sizes past the limits, and newer versions, are refused by name", () => {
  const many = (id, count) => ({ ...scenarioOf(id), items: Array(count).fill(scenarioOf(id).items[0]) });
  assert.match(engine.solve(many("taha-storage", 200_001)).messages[0].text, /200000/);
  assert.match(engine.solve(many("mahapatra-table3-weighted", 201)).messages[0].text, /at most 200/);
  assert.match(engine.solve({ ...scenarioOf("horizon-parabolic"), cycles: 1001 }).messages[0].text, /at most 1000/);
  assert.deepEqual(codesOf(engine.solve({ ...scenarioOf("taha-storage"), version: 2, novelty: 1 })), ["newer-version"]);
});
