// A `reorder` scenario's own table, and its way into an order list.

import assert from "node:assert/strict";
import { pageTest } from "../support/visit.mjs";

pageTest(
  "stock that will not last the lead time is flagged, in the table and in its order list",
  async ({ page, open, button, answer, box, shows }) => {
    // Ten sell in a week, so twenty in the lead time.
    const defaults = {
      demand: { kind: "poisson", mean: 10 },
      leadTime: 2,
      reviewPeriod: 1,
      holdingCost: 1,
      minFillRate: 0.9,
    };
    const items = [
      { name: "Short", onHand: 19 },
      { name: "Just enough", onHand: 20 },
      { name: "On its way", onHand: 5, onOrder: 16 },
      { name: "Far off", onHand: 25, leadTime: 3 },
      { name: "Empty", onHand: 0, onOrder: 25 },
      { name: "Uncounted" },
    ];
    const namesOf = async (rows) => (await page.locator(`.grid ${rows} > :first-child`).allInnerTexts()).join();
    await open({ version: 1, model: "reorder", units: { time: "week" }, defaults, items, view: { mode: "table" } });
    await answer("3 items will run out");
    assert.match(await namesOf("tr:has(.tag)"), /^\s*Short,\s*Far off,\s*Empty$/);

    await button("Open as an order list").click();
    await button("Open the order list").click();
    await shows(/^Order 5 of 6 items$/);
    assert.match(await namesOf("tr:has(.alarm)"), /^Short\s*,Far off\s*,Empty\s*$/);
    assert.equal(await box("Demand to meet").inputValue(), "90%");
  },
  { only: "served" },
);

pageTest(
  "work that the last release stored opens with its sales, and takes them into an order list",
  async ({ page, open, button, shows }) => {
    const scenario = {
      version: 1,
      model: "reorder",
      name: "stock",
      units: { time: "week" },
      defaults: { minFillRate: 0.97, reviewPeriod: 1, holdingRate: 0.005 },
      items: [{ name: "A", unitCost: 2, leadTime: 2, onHand: 30, demand: { kind: "poisson", mean: 20 } }],
    };
    const sales = { names: ["A"], values: [Array(30).fill(20)], period: 1, cycles: [365.25 / 7], unit: "week" };
    const work = { version: 1, scenario, view: { mode: "table" }, source: { choices: {}, outline: [], sales } };
    const entry = { id: "1-a", savedAt: 1, name: "stock", model: "reorder", items: 1, change: { is: work } };
    await page.addInitScript((text) => localStorage.setItem("lotwise.saved.1-a", text), JSON.stringify(entry));
    await open();
    await page.getByRole("img", { name: "Sales of A" }).waitFor();
    await button("Open as an order list").click();
    await page.getByLabel("The last day of its sales").fill("2026-03-01");
    await button("Open the order list").click();
    await shows("Stock and sales to 1 Mar.");
    await page.locator(".code").click();
    await shows(/Demand until it arrives, on 15 Mar\s*40/, "aside");
  },
  { only: "served" },
);
