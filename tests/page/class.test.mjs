// What a teacher sends, and what the class then sees.

import assert from "node:assert/strict";
import { libraryOf } from "../support/library.mjs";
import { checkView } from "../support/views.mjs";
import { pageTest } from "../support/visit.mjs";

const SERVED = { only: "served", permissions: ["clipboard-write"] };
const LOTS = {
  version: 1,
  model: "eoq",
  name: "Homework",
  units: { currency: "$", time: "year" },
  items: [{ demand: 1200, orderCost: 50, unitCost: 15, holdingRate: 0.2 }],
};

pageTest(
  "a class link holds the student to its sliders, whole or embedded, and the dialog remembers",
  async ({ page, open, choose, box, button, shows, answer, newTab }) => {
    await open();
    await choose(/^Start blank.*EOQ/);
    await button("Table").click();
    await button("Share").click();
    await page.getByLabel("Show only the sliders").check();
    await button("Copy the link").click();
    await shows("Copied");
    await page.getByRole("checkbox", { name: "Demand" }).check();
    assert.equal(await page.getByText("Copied").count(), 0);
    const link = await box("Link").inputValue();
    await page.keyboard.press("Escape");
    await button("Share").click();
    assert.equal(await box("Link").inputValue(), link);
    await page.getByLabel("Leave out the header").check();
    const code = await box("Code for a page").inputValue();

    const student = await newTab();
    await student.page.goto(link);
    await student.box("Demand").fill("4000");
    await student.answer("Order 400 ");
    assert.equal(await student.page.getByRole("slider").count(), 1);
    assert.equal(await student.page.getByText(/^Table$|Show all inputs|example/).count(), 0);
    await student.page.getByText("The whole problem").click();
    await student.shows("$40", ".statement");
    await student.button("Reset").click();
    await student.answer("Order 200 ");

    const stored = () => page.evaluate(() => localStorage.length);
    await student.page.close();
    const [before, course] = [await stored(), await newTab()];
    await course.page.setContent(code);
    const frame = course.page.frameLocator("iframe");
    await frame.getByRole("textbox", { name: "Demand" }).fill("9000");
    await frame.locator("h1", { hasText: "Order 600 " }).waitFor();
    assert.equal(await frame.locator("header").count(), 0);
    await course.page.close();
    assert.equal(await stored(), before);
    await page.keyboard.press("Escape");
    await answer("Order 200 ");
  },
  SERVED,
);

pageTest(
  "practice hides the answer, marks the student's, and prints a set whose key fits the screen's problems",
  async ({ page, open, box, button, shows, newTab }) => {
    await page.addInitScript(() => (window.print = () => undefined));
    await open(LOTS);
    await button("Lessons").click();
    await button("Practise this problem").click();
    await button("Print a set…").click();
    await box(/^Problems, up to/).fill("3");
    await button("Print them, with the key").click();
    const key = await page.locator(".key tbody tr").nth(1).textContent();
    assert.equal((await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g).length, 4);
    await button("Print a set…").click();
    await page.getByLabel("Add each problem's working").check();
    await button("Print them, with the key").click();
    await page.locator(".printed-set .working .katex").first().waitFor({ state: "attached" });
    assert.equal(await page.locator(".printed-set .working").count(), 3);
    await button("Share").click();

    const student = await newTab();
    await student.page.goto(await box("Link").inputValue());
    await student.box("Your answer: Lot").fill("775");
    assert.doesNotMatch(await student.page.locator("#app").textContent(), /\b200 u|18,600|Leave practice|Print a set/);
    await student.page.keyboard.press("Enter");
    await student.shows(/The answer is 200 units\. A likely slip: the holding rate was taken for a cost/);
    await student.shows(/more than the best/);
    await student.button("Show the first step").click();
    await student.shows(/^1 · /, ".working");
    assert.equal(await student.page.locator(".working li").count(), 1);
    await checkView(student.page, "practice");

    await student.button("New numbers").click();
    await student.button("New numbers").click();
    await student.page.reload();
    await student.shows("Homework: problem 2");
    await student.box("Your answer: Lot").fill(/Lot: ([\d.,]+)/.exec(key)[1]);
    await student.button("Check my answer").click();
    await student.shows("Right");
    await page.keyboard.press("Escape");
    await button("Leave practice").click();
    await shows("Order 200 ");
  },
  SERVED,
);

pageTest(
  "for a paper: a sweep has one unit and finds its plans, a picture has one size, and no number is cut",
  async ({ page, open, box, tab, button, shows, downloaded }) => {
    await open({ ...LOTS, items: [{ ...LOTS.items[0], leadTime: 7 / 365 }] });
    await tab("What if");
    for (const [input, header] of [
      ["leadTime", /Lead time \(days\),Status,Cost \(\$ a year\),Item 1: lot \(units\).*\n7,/s],
      ["holdingRate", /Holding rate \(% a year\).*\n20,/s],
    ]) {
      await page.getByLabel("Input", { exact: true }).selectOption(`items.0.${input}`);
      await page.locator("details").evaluate((details) => (details.open = true));
      await shows(input === "leadTime" ? "(days)" : "(% a year)");
      assert.match(String(await downloaded(() => button("Export the sweep as CSV").click())), header);
    }
    await button("Save or tabulate the picture").click();
    const svg = String(await downloaded(() => button("Save as SVG").click()));
    assert.match(svg, /^<svg[^>]* width="720" height="480".*solved again at each value/s);
    assert.doesNotMatch(svg, /rgb\(236, 238, 242\)/, "It has the dark theme's ink");

    await button("Lessons").click();
    await button("Check the papers").click();
    await button("Open Three items, fuzzy goal and limits").click();
    await tab("What if");
    await page.locator("table[aria-label='The sweep']", { hasText: "optimal" }).waitFor({ state: "attached" });
    assert.doesNotMatch(await page.locator("table[aria-label='The sweep']").textContent(), /infeasible/);
    await button("Table 4: space tolerance").click();
    await box("Markup").fill("1.7");
    assert.match(await box("Title").inputValue(), /^Edited from: Kar/);

    await open((await libraryOf("pricing")).example);
    await tab("Compare");
    await box("Unit cost").fill("30");
    await shows("How the plan moved");
    for (const width of [1280, 1366]) {
      await page.setViewportSize({ width, height: 768 });
      const cut = await page
        .locator(".scroller")
        .evaluateAll((all) => all.map((one) => one.scrollWidth - one.clientWidth));
      assert.deepEqual(cut, [0, 0]);
    }
  },
  { only: "served", colorScheme: "dark" },
);
