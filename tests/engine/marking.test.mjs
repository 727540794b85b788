// Ten textbook problems, as a marker reads them: each line that earns a mark, with figures worked out on paper.

import assert from "node:assert/strict";
import { test } from "node:test";
import katex from "katex";
import { requirementsSheet } from "../../wasm/src/exports/index.ts";
import { asLatex, asText } from "../../web/src/models/shared/working/documents.ts";
import { inGivenUnits } from "../../web/src/models/shared/working/given-units.ts";
import { TEX, TEXT, writeFormula } from "../../web/src/models/shared/working/notation.ts";
import { worked } from "../../web/src/models/shared/working/worked.ts";
import { unitsOf } from "../../web/src/work/units.ts";
import { cases, engine } from "../support/engine.mjs";

/** `shown` has the inputs that are given in a unit other than the scenario's. */
function workingOf({ time = "year", shown = {}, by = "best", ...fields }) {
  const scenario = { version: 1, units: { currency: "$", time }, ...fields };
  const [chosen] = engine.curve(scenario, engine.solve(scenario), "steps", { method: by }).data.methods;
  const clock = { model: scenario.model, own: time, shownUnit: (path) => shown[path.replace(/^items\.\d+\./, "")] };

  return worked(inGivenUnits(chosen, clock), unitsOf(scenario), chosen.label, "The headline");
}

const problem = (model, item, rest) => ({ model, items: [item], ...rest });
const normal = (mean, sd) => ({ kind: "normal", mean, sd });

const PROBLEMS = {
  "an EOQ with a holding rate, and a lead time in days": [
    problem(
      "eoq",
      { demand: 7300, orderCost: 73, unitCost: 10, holdingRate: 0.2, leadTime: 9 / 365 },
      { shown: { leadTime: "day" } },
    ),
    "L = L_day / 365 = 9 / 365 = 0.02466 years",
    "h = i × C = 0.2 × 10 = $2 a unit a year",
    "Q = √(2 × D × K / h) = √(2 × 7,300 × 73 / 2) = 730 units",
    "= 730 + 730 = $1,460 a year",
    "= 7,300 × 10 + 1,460 = $74,460 a year",
    "r = D × L = 7,300 × 0.02466 = 180 units",
  ],
  "a production lot in days, in a scenario that counts in weeks": [
    problem(
      "eoq",
      { demand: 280, productionRate: 700, orderCost: 75, holdingCost: 0.07, leadTime: 18 / 7 },
      { time: "week", shown: { demand: "day", productionRate: "day", holdingCost: "year", leadTime: "day" } },
    ),
    "h = h_year / 365 = 3.65 / 365 = $0.01 a unit a day",
    "ρ = 1 − D / P = 1 − 40 / 100 = 0.6",
    "√(2 × 40 × 75 / (0.01 × 0.6)) = 1,000 units",
    "I_max = ρ × Q = 0.6 × 1,000 = 600 units",
    "r = (P − D) × (T − L) = (100 − 40) × (25 − 18) = 420 units",
    "TC_week = TC × 7 = 6 × 7 = $42 a week",
    "TC_year = TC × 365 = 6 × 365 = $2,190 a year",
  ],
  "planned backorders, with a lead time longer than the cycle": [
    problem("eoq", { demand: 600, orderCost: 25, holdingCost: 4, backorderCost: 12, leadTime: 0.25 }),
    "x = b / (b + h) = 12 / (12 + 4) = 0.75",
    "√(2 × 600 × 25 / (4 × 0.75)) = 100 units",
    "b × Q × (1 − x)² / 2 = 12 × 100 × (1 − 0.75)² / 2 = $37.50 a year",
    "B = Q × (1 − x) = 100 × (1 − 0.75) = 25 units",
    "r = D × L_e − B = 600 × 0.08333 − 25 = 25 units",
  ],
  "all-units discounts, where the list price is ruled out": [
    problem("eoq", {
      demand: 5000,
      orderCost: 49,
      unitCost: 5,
      holdingRate: 0.2,
      priceBreaks: [
        { from: 2000, unitCost: 4.75 },
        { from: 500, unitCost: 4.9 },
      ],
    }),
    "√(2 × 5,000 × 49 / 1) = 700 units",
    "That lot reaches the next break, at 500 units, so this price is ruled out.",
    "√(2 × 5,000 × 49 / 0.98) = 707.11 units",
    "= max(718.18, 2,000) = 2,000 units",
    "min(25,192.96, 24,822.5) = $24,822.50 a year",
  ],
  "a newsvendor with normal demand": [
    problem("newsvendor", { unitCost: 20, price: 50, salvage: 10, demand: normal(300, 60) }),
    "CR = c_u / (c_u + c_o) = 30 / (30 + 10) = 0.75",
    "z = Φ⁻¹(CR) = Φ⁻¹(0.75) = 0.6745",
    "= 300 + 0.6745 × 60 = 340.47 units",
    "G(0.6745) = 0.1492",
    "= $8,237.34",
  ],
  "a newsvendor with a table of chances": [
    problem("newsvendor", {
      unitCost: 2,
      price: 5,
      salvage: 0.5,
      demand: { kind: "history", values: [10, 20, 30, 40], weights: [0.2, 0.3, 0.4, 0.1] },
    }),
    "= 3 / (3 + 1.5) = 0.6667",
    "Chance of no more  0.2  0.5  [0.9]   1",
    "= 0.1 × (40 − 30) = 1 unit",
    "= 5 × 23 + 0.5 × 7 − 2 × 30 = $58.50",
  ],
  "a reorder point for a cycle service": [
    problem(
      "reorder",
      { demand: normal(40, 12), leadTime: 9, orderCost: 20, holdingCost: 0.01, minCycleService: 0.95 },
      { time: "day", shown: { holdingCost: "year" }, by: "textbook" },
    ),
    "σ_X = σ × √(L) = 12 × √(9) = 36 units",
    "√(2 × 40 × 20 / 0.01) = 400 units",
    "= 1.645 × 36 = 59.21 units",
    "Order 400 units when the stock position falls to 419.21 units.",
  ],
  "a periodic review, and today's order": [
    problem(
      "reorder",
      { demand: normal(10, 3), leadTime: 6, reviewPeriod: 30, minCycleService: 0.98, onHand: 150, onOrder: 20 },
      { time: "day" },
    ),
    "= 10 × (6 + 30) = 360 units",
    "= 2.054 × 18 = 36.97 units",
    "= 150 + 20 = 170 units",
    "= 396.97 − 170 = 226.97 units",
  ],
  "Silver-Meal": [
    problem(
      "periods",
      { demand: [20, 50, 10, 50], orderCost: 100, holdingCost: 1, leadTime: 1 },
      { time: "week", by: "silverMeal" },
    ),
    "Each order takes in one more period until its cost per period would rise.",
    "= 100 / 1 = $100 a week",
    "= (100 + 1 × 1 × 50) / 2 = $75 a week",
    "= (100 + 1 × 1 × 50 + 2 × 1 × 10) / 3 = $56.67 a week",
    "+ 3 × 1 × 50) / 4 = $80 a week",
    "= 20 + 50 + 10 = 80 units",
    "Planned releases    80      50",
    "= 200 + 70 = $270",
  ],
  "a shared delivery, where two plans tie": [
    {
      model: "joint",
      jointOrderCost: 4000,
      items: [12_000, 1200, 120].map((demand) => ({ demand, orderCost: 1000, holdingCost: 100 })),
    },
    // Multiples of 1, 1, 4 and of 1, 2, 5 both have A·B = 8.55 billion.
    "A = K + k_1 / m_1 + k_2 / m_2 + k_3 / m_3 = 4,000 + 1,000 / 1",
    "= $6,250",
    "= $5,700",
    "They tie with the plan, so either answer is right.",
    "= 155,139.98 − 130,766.97 = $24,373.01 a year",
  ],
};

for (const [name, [fields, ...marks]] of Object.entries(PROBLEMS)) {
  test(`full marks for ${name}`, () => {
    const working = workingOf(fields);
    const text = asText(working);
    for (const mark of marks) assert.ok(text.includes(mark), `"${mark}" is not in\n${text}`);
    assert.equal(working.steps.at(-1).title, "Answer");
    if (!fields.by) assert.ok(text.endsWith("The headline.\n"));
  });
}

test("a formula keeps its meaning in both notations", () => {
  const numbers = (symbol) => ({ a: "−2", b: "1,200", c: "1.500e-9" })[symbol];
  assert.equal(writeFormula("a^2-a*b+c", TEXT, numbers), "(−2)² − (−2) × 1,200 + (1.500e-9)");
  assert.equal(writeFormula("-b*max(a,a)", TEXT, numbers), "−1,200 × max(−2, −2)");
  const symbols = () => undefined;
  assert.equal(writeFormula("sqrt(2*D/h*x)", TEX, symbols), String.raw`\sqrt{2\,D/h\cdot x}`);
  assert.equal(writeFormula("p*sold^(-e_K)", TEX, symbols), String.raw`p\cdot \mathrm{sold}^{-e_{K}}`);
});

test("every reference case's working is sound TeX", () => {
  const formulas = new Set();
  for (const { scenario, plan } of cases) {
    if (plan || scenario.items?.length > 4 || !engine.solve(scenario).model) continue;
    const { given, steps } = workingOf({ ...scenario, units: { currency: "€", time: "year" } });
    for (const { tex } of [...given, ...steps.flatMap(({ lines }) => lines)]) formulas.add(tex.replace(/[\d.]+/g, "1"));
  }
  assert.ok(formulas.size > 200);
  for (const formula of formulas) katex.renderToString(formula, { strict: "error" });
});

test("names stay text in LaTeX", () => {
  const items = [{ name: String.raw`50% R&D_{x} \input $5`, demand: 10, holdingCost: 1, orderCost: 2 }];
  const latex = asLatex(workingOf({ model: "joint", jointOrderCost: 10, items }));
  assert.ok(latex.includes(String.raw`Lot of 50\% R\&D\_\{x\} \textbackslash{}input \$5: $Q_{1}`), latex);
  assert.ok(latex.includes(String.raw`$K =$ \textbf{\$10}`));
});

test("the MRP record is exported with its periods across", () => {
  const inputs = {
    demand: [30, 40, 20],
    receipts: [0, 25],
    onHand: 45,
    safetyStock: 10,
    leadTime: 1,
    orderCost: 30,
    holdingCost: 1,
  };
  const scenario = { version: 1, model: "periods", periodNames: ["Jan", "Feb", "Mar"], items: [inputs] };
  const [plan] = engine.solve(scenario).items;
  const later = (...cells) => ["Axle", null, null, null, null, ...cells];
  assert.deepEqual(requirementsSheet([{ name: "Axle", inputs, plan }], scenario).rows, [
    ["Item", "On hand", "Safety stock", "Final stock", "Lead time", "Measure", "Jan", "Feb", "Mar"],
    ["Axle", 45, 10, 0, 1, "Gross requirements", 30, 40, 20],
    later("Scheduled receipts", 0, 25, 0),
    later("Projected stock", 15, 30, 10),
    later("Net requirements", 0, 10, 0),
    later("Planned receipts", 0, 30, 0),
    later("Planned releases", 30, 0, 0),
  ]);
});
