import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { engine, root, scenarioOf } from "../support/engine.mjs";
import { TEXTBOOK } from "../support/scenarios.mjs";
import { pageTest } from "../support/visit.mjs";

const SERVED = { only: "served" };
const FROM_DISK = { only: "from disk" };

pageTest(
  "a bad value stays, marked, beside the last good plan; sliders work by keyboard, and the newest change wins",
  async ({ page, open, box, button, answer, shows }) => {
    await open(TEXTBOOK);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    assert.equal(await page.evaluate(() => document.activeElement.tagName), "H1");

    await box("Demand").fill("lots");
    await shows('Demand is "lots", but it must be a number.', ".inputs");
    await shows("Out of date");
    await answer("Order 1,000 ");
    assert.equal(await box("Demand").getAttribute("aria-invalid"), "true");
    await box("Space limit").focus();
    assert.equal(await box("Demand").inputValue(), "lots");
    await box("Demand").fill("100");

    await button("Order cost: help and options").click();
    await box(/^to$/).fill("144");
    await page.getByRole("slider", { name: "Order cost" }).press("End");
    await answer("Order 1,200 ");
    await shows(/Order 1,200.*Proved best/, ".answer [role=status]");
    await page.getByRole("slider", { name: "Space limit" }).evaluate((slider) => {
      for (let value = 100; value <= 500; value += 20) {
        slider.value = value;
        slider.dispatchEvent(new Event("input", { bubbles: true }));
      }
    });
    await answer("Order 500 ");
    await page.locator(".plot svg").first().hover();
    await page.locator(".readout").waitFor();
    await page.getByRole("tab", { name: "Picture" }).press("ArrowRight");
    await shows("Vary one input");
  },
  FROM_DISK,
);

pageTest(
  "values are typed with their units, and the file keeps one time unit",
  async ({ page, open, box, answer, downloaded, menu }) => {
    const item = { demand: 1200, orderCost: 50, unitCost: 10, holdingCost: 2, space: 1 };
    await open({
      version: 1,
      model: "eoq",
      units: { currency: "$", time: "year" },
      items: [item],
      limits: { space: 100 },
    });
    const saved = async () => JSON.parse(await downloaded(() => menu("Save the scenario")));
    const typings = [
      ["Lead time", "2/52", "leadTime", 2 / 52],
      ["Lead time", "3 days", "leadTime", 3 / 365],
      ["Lead time", "10", "leadTime", 10 / 365],
      ["Demand", "50 a month", "demand", 600],
      ["Holding", "25%", "holdingRate", 0.25],
      ["Holding", "20", "holdingRate", 0.2],
      ["Holding", "$0.25 a month", "holdingCost", 3],
    ];
    for (const [name, text, key, value] of typings) {
      await box(name).fill(text);
      const { items } = await saved();
      assert.ok(Math.abs(items[0][key] - value) < 1e-9, `"${text}" gave ${JSON.stringify(items[0])}`);
    }
    await page.getByLabel("Demand: time unit").selectOption("year");
    await box("Space limit").fill("");
    const { items, limits } = await saved();
    assert.deepEqual([items[0].demand, items[0].holdingRate, limits], [50, undefined, {}]);
    await answer("Order 40.8 ");
  },
  SERVED,
);

pageTest(
  "what if: a sweep marks where the limit binds and exports, inputs are ranked, and any item can be swept",
  async ({ page, open, tab, button, shows, downloaded }) => {
    await open(TEXTBOOK);
    await tab("What if");
    await shows("The space limit binds below 1,000.");
    await page.getByText("The figures").click();
    assert.match(String(await downloaded(() => button("Export the sweep as CSV").click())), /\n3000,optimal,20,1000/);
    await button("Rank them all").click();
    await shows(/the widest is for "Neon/);

    const items = Array.from({ length: 30 }, (_, at) => ({
      name: `Part ${at + 1}`,
      demand: 100,
      orderCost: 2,
      holdingCost: 1,
    }));
    await open({ version: 1, model: "eoq", items });
    await page.getByLabel("Search the items").fill("Part 27");
    await page.getByRole("rowheader", { name: "Part 27" }).click();
    await tab("What if");
    await shows("Part 27: lot against demand of Part 27");

    await button("Lessons").click();
    await page.locator(".shelf", { hasText: "Newsvendor" }).locator("summary").click();
    await button("Table 3: goal tolerance").click();
    await shows(/^49\.857/, "[aria-label='The sweep']");
  },
  SERVED,
);

pageTest(
  "long work can be cancelled, and a worker that dies is replaced",
  async ({ page, open, tab, box, button, shows, answer }) => {
    await open(TEXTBOOK);
    await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
    await shows("another was started");
    await box("Space limit").fill("500");
    await answer("Order 500 ");

    await open({ ...scenarioOf("horizon-free-schedule"), cycles: 35 });
    await tab("What if");
    await box("Steps").fill("1000");
    await page.locator("progress[value]").waitFor();
    await button("Cancel").click();
    await shows("Stopped.");
    await box("Steps").fill("2");
    await shows("Cost against");
  },
  FROM_DISK,
);

pageTest(
  "a plan that is not proved at once is shown, and its proof closes in the background",
  async ({ open, shows, menu, downloaded }) => {
    const scenario = JSON.parse(readFileSync(`${root}tests/fixtures/needs-long-proof.json`, "utf8"));
    assert.equal(
      engine.solve(scenario).status,
      "feasible",
      "The usual search now proves this. Give it a harder scenario.",
    );
    await open(scenario);
    await shows(/Best found/, ".answer");
    await shows("Proved best", ".answer .badge");
    const workbook = unzipSync(await downloaded(() => menu(/xlsx|workbook/i)));
    const text = Object.values(workbook)
      .map((part) => strFromU8(part))
      .join("");
    assert.match(text, /optimal/);
    assert.doesNotMatch(text, /feasible/);
  },
  FROM_DISK,
);

pageTest(
  "a plan of one's own is typed or dragged, and a pinned scenario is compared",
  async ({ page, open, tab, box, button, shows }) => {
    await open(TEXTBOOK);
    await tab("Your plan");
    await box("Your Neon: lot").fill("2000");
    await shows("Your plan costs 25.00: 5.00 more than the best, but it is not allowed.");
    await shows("breaks the space limit");
    await page.locator(".pickable").click({ position: { x: 90, y: 100 } });
    await shows(/more than the best\./);
    assert.ok(Number(await box("Your Neon: lot").inputValue()) < 700);

    await tab("Compare");
    await button("Pin this scenario").click();
    await box("Space limit").fill("500");
    await shows("Space limit", "[aria-label='Inputs that changed']");
    await shows("+5.00");
    await shows("−500");
    await shows("How the plan moved");
  },
  SERVED,
);

pageTest(
  "a lesson asks, charts its item, survives a reload, and gives the user's work back",
  async ({ page, open, box, button, shows, answer }) => {
    await open(TEXTBOOK);
    await box("Space limit").fill("500");
    await button("Lessons").click();
    await button("The square-root law").click();
    await shows("Helmets: cost against the lot");
    await button("It falls").click();
    await shows("Not this time. It rises from 72 units to 143 units.");
    await page.reload();
    await shows("Not this time.");
    await button("Next").click();
    await shows("step 2 of 3");
    await button("Leave the lesson").click();
    await answer("Order 500 ");
  },
  SERVED,
);

pageTest(
  "the table takes typing and a paste, and one value for all",
  async ({ page, open, button, box, cell, type }) => {
    const items = ["A", "B", "C"].map((name) => ({ name, demand: 100, orderCost: 2, holdingCost: 1 }));
    await open({ version: 1, model: "eoq", items });
    await button("Table").click();
    const lotIs = async (name, lot) =>
      page.waitForFunction(([one, text]) => one.textContent.trim() === text, [await cell(name, "Lot"), lot]);
    await type("A", "Demand", "400");
    await lotIs("A", "40");
    await page.keyboard.press("ArrowDown");
    await page.getByRole("grid").evaluate((grid) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "900\t2\n25\t8\n");
      grid.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    });
    await lotIs("B", "60");
    await lotIs("C", "20");
    await button("Set a value for all items").click();
    await button("One order cost").click();
    await box("Order cost").fill("18");
    await lotIs("A", "120");
    await lotIs("C", "30");
  },
  SERVED,
);
