// The rule of the working, over every model's options: each number is an input or the result of an earlier line, each
// line's arithmetic is right, and the answer is the result's.

import assert from "node:assert/strict";
import { test } from "node:test";
import { valueAt } from "../../wasm/src/paths.ts";
import { inGivenUnits } from "../../web/src/models/shared/working/given-units.ts";
import { CHALLENGERS } from "../refute/challengers.mjs";
import { drawScenario } from "../refute/judge.mjs";
import { cases, engine } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";
import { faultsIn } from "../support/working.mjs";

const DRAWS = Number(process.env.STEPS_COUNT ?? 42);

/** The inputs that default to 1. Every other default is 0. */
const ONE_BY_DEFAULT = /(quality|qualityScale|backlogFraction|shape|outlookStep)$/;

function inputAt(scenario, path) {
  const [, item, local] = /^items\.(\d+)\.(.*)/.exec(path) ?? [];
  const labels = scenario.items?.[item]?.labels ?? {};
  const groups = (scenario.groups ?? []).filter(({ label, value }) => labels[label] === value).reverse();
  const shared = local ? [...groups, scenario].map(({ defaults }) => valueAt(defaults, local)) : [];
  return [valueAt(scenario, path), ...shared].find((value) => value != null) ?? Number(ONE_BY_DEFAULT.test(path));
}

/** What each model's headline is made of: for a lone item, and for several. */
const HEADLINES = {
  eoq: (row) =>
    row.cycleTime ? [["quantity", ...(row.reorderPoint ? ["reorderPoint"] : [])], ["cost"]] : [[], ["cost"]],
  newsvendor: () => [["quantity"], ["profit"]],
  reorder: (row) => [
    row.orderRate ? (row.quantity ? ["quantity", "reorderPoint"] : ["orderUpTo"]) : [],
    ["overallFillRate"],
  ],
  periods: (row) => [row.firstPeriod ? [`orders.${row.firstPeriod - 1}`] : [], ["cost"]],
  pricing: (row) => [row.stocked ? ["price", "quantity"] : ["profit"], ["profit"]],
  production: (row) => [row.runEnd ? ["runEnd", "cycleTime"] : ["profit"], ["profit"]],
};

function headlineFigures(result) {
  if (result.model === "joint") return [result.basePeriod];
  if (result.model === "horizon") return [result.cycles, result.stockSpan ?? result.cost.centre];
  const [alone, together] = HEADLINES[result.model](result.items[0]);
  return result.items.length > 1
    ? together.map((key) => result[key])
    : alone.map((key) => valueAt(result.items[0], key));
}

function* faultsOf(scenario, result, item, random) {
  const { data, messages } = engine.curve(scenario, result, "steps", result.items ? { item } : {});
  if (!data) return yield `no working: ${messages[0].text}`;
  // Plain numbers count periods or demands, or belong to a formula, as the 12 of an integral does.
  const periods = scenario.model === "periods" ? result.items[item].orders.length : 0;
  const mostCounted = Math.max(/newsvendor|reorder/.test(scenario.model) ? 30 : 12, periods);
  const parts = Object.values(result.breakdown).reduce((sum, part) => sum + Math.abs(part), 0);
  const agrees = ({ value, unit }, expected) =>
    Math.abs(value - expected) <= 1e-5 * Math.abs(expected) + 1e-7 * (unit.startsWith("{currency}") ? parts : 1);

  for (const method of data.methods) {
    yield* faultsIn(method, mostCounted);
    for (const { symbol, value, path } of method.given)
      if (value !== inputAt(scenario, path)) yield `not the input: ${symbol} is ${value}, but ${path} is not`;
    const lines = method.steps.flatMap((step) => step.lines);
    for (const line of lines.filter(({ path }) => path))
      if (!agrees(line, valueAt(result, line.path)))
        yield `not the result's ${line.path.replace(/\d+/g, "N")}: ${line.value}`;

    const shownUnit = () => random.pick(["day", "week", "month", "year"]);
    const restated = inGivenUnits(method, { model: scenario.model, own: "week", shownUnit });
    for (const fault of faultsIn(restated, mostCounted)) yield `in other units, ${fault}`;
  }

  const [{ given, steps, answer }] = data.methods;
  const ending = [...given, ...steps.flatMap(({ lines }) => lines)].filter(({ symbol }) => answer.includes(symbol));
  for (const figure of headlineFigures(result))
    if (!ending.some((line) => agrees(line, figure))) yield `not in the answer: the headline's ${figure}`;
}

/** Adds today's facts to a drawn `reorder` scenario. */
function withToday(scenario, random) {
  if (scenario.model !== "reorder" || random.chance(0.4)) return scenario;
  const maybe = (share, facts) => (random.chance(share) ? facts : {});
  const items = scenario.items.map((item) => {
    const amount = () => Math.round(item.demand.mean * random.between(0, 3));
    const factors = Array.from({ length: random.whole(1, 6) }, () => random.pick([0, 0.5, 1, 1.25, 3]));
    return {
      ...item,
      onHand: amount(),
      ...maybe(0.5, { outlook: factors }),
      ...maybe(0.3, { committed: amount() }),
      ...maybe(0.4, { openOrders: [-1, 1, 500].map((dueIn) => ({ quantity: amount(), dueIn })) }),
      ...maybe(0.1, { stopped: true }),
      ...maybe(0.1, { fixedOrder: amount() }),
    };
  });
  const today = { ...scenario, items, ...maybe(0.5, { unmetDemand: "lost" }), ...maybe(0.5, { outlookStep: 0.5 }) };
  const spend = engine.solve(today).today?.spend;
  return spend && random.chance(0.4) ? { ...today, limits: { ...today.limits, spend: spend / 2 } } : today;
}

for (const model of CHALLENGERS) {
  test(`${model.name}: every number of the working is an input or follows from earlier lines`, () => {
    const drawn = Array.from({ length: DRAWS }, (_, seed) =>
      withToday(drawScenario(engine, model, seed, [1, 1, 2, 3, 1, 10][seed % 6]), seeded(seed)),
    );
    const known = cases.filter(
      ({ scenario, plan }) => scenario.model === model.name && !plan && !(scenario.items?.length > 20),
    );
    const kinds = new Map();
    let checked = 0;
    for (const [seed, scenario] of [...known.map((one) => one.scenario), ...drawn].entries()) {
      const result = engine.solve(scenario);
      if (!result.model) continue;
      checked++;
      for (const fault of faultsOf(scenario, result, seed % (result.items?.length ?? 1), seeded(seed))) {
        const [kind, report] = [fault.replace(/[-\d.e]{2,}|\d/g, ""), `${fault}\n${JSON.stringify(scenario)}`];
        if (!(kinds.get(kind)?.length < report.length)) kinds.set(kind, report);
      }
    }
    assert.ok(checked > DRAWS / 2);
    assert.ok(kinds.size === 0, `The shortest scenario for each kind of fault:\n${[...kinds.values()].join("\n\n")}`);
  });
}

test("the check finds a number from nowhere, a bare number and a wrong sum", () => {
  const given = [{ symbol: "D", value: 10 }];
  const faults = (line, note = "") => [
    ...faultsIn({ given, steps: [{ title: "", note, lines: [line] }], answer: [], conclusion: "" }),
  ];
  assert.deepEqual(faults({ symbol: "Q", formula: "2*D", value: 20 }), []);
  assert.deepEqual(faults({ symbol: "Q", formula: "rho*D", value: 6 }), ["from nowhere: rho"]);
  assert.deepEqual(faults({ symbol: "Q", formula: "0.6*D", value: 6 }), ["a bare number: Q = 0.6*D"]);
  assert.deepEqual(faults({ symbol: "Q", formula: "2*D", value: 21 }), ["wrong: Q = 2*D is 20, not 21"]);
  assert.deepEqual(faults({ symbol: "Q", value: 186 }, "It is 186."), [
    "unexplained: Q",
    "a number in words: It is 186.",
  ]);
});
