// Three people's tasks, each from an empty profile.

import assert from "node:assert/strict";
import { root } from "../support/engine.mjs";
import { checkInView, checkView, settled } from "../support/views.mjs";
import { pageTest } from "../support/visit.mjs";

const PHONE = { only: "served", viewport: { width: 390, height: 844 }, hasTouch: true };
const LAPTOP = { only: "from disk", viewport: { width: 1366, height: 768 } };

async function write({ page, box }, entries) {
  for (const [name, text] of Object.entries(entries)) {
    await box(new RegExp(`^${name}`)).click();
    await page.keyboard.type(text);
  }
}

const workingOn = async (page) => (await page.locator(".working .equation").allTextContents()).join("\n");

pageTest(
  "a student types two problems as they are written, on a phone",
  async (visit) => {
    const { page, open, choose, answer, tab } = visit;
    await open();
    await choose(/^Start blank.*EOQ/);
    await write(visit, {
      Demand: "1,200 a year",
      "Order cost": "$50",
      Holding: "20% a year",
      "Unit cost": "$10",
      "Price break": "$9.50 from 500 units",
      "Lead time": "two weeks",
    });
    await answer("Order 500 when stock falls to 46");
    await answer("Every 5 months, at $11,995 a year");
    assert.equal(await page.locator(".tag.example").count(), 0);
    await checkInView(page, "h1", ".plot svg");
    await checkView(page, "the inputs");
    await tab("Working");
    await page.locator(".working .katex").first().waitFor();
    await checkView(page, "the working");
    const working = await workingOn(page);
    for (const step of [
      /\\sqrt\{2\\cdot 1\{,\}200\\cdot 50\/2\}.*244\.95 units/,
      /\$12,489\.90 a year/,
      /\\max\(251\.31,\\ 500\).*500 units/,
      /\$11,995 a year/,
      /46\.03 units/,
    ])
      assert.match(working, step);

    await choose(/^Start blank.*Newsvendor/);
    await write(visit, {
      "Unit cost": "20",
      Price: "50",
      Salvage: "5",
      "Mean demand": "300",
      "Standard deviation": "60",
    });
    await answer("Order 326");
    await checkView(page, "the second problem");
  },
  PHONE,
);

pageTest(
  "a teacher shows why items give way unequally, then a fuzzy compromise, with no scrolling",
  async ({ page, open, button, shows }) => {
    await open();
    await button("Projector").click();
    const inView = () => checkInView(page, "h1", ".plot svg", ".working", ".shared");
    await shows("Why this split");
    await inView();
    const orders = async () => (await page.locator(".each b").allTextContents()).map(Number);
    const axes = () => page.locator(".axes").allTextContents();
    const [before, axesBefore] = [await orders(), await axes()];
    const { x, y, width, height } = await page.getByRole("slider", { name: "Space limit" }).boundingBox();
    await page.mouse.move(x + 0.45 * width, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + 0.34 * width, y + height / 2, { steps: 4 });
    await page.waitForFunction(
      (wreaths) => Number(document.querySelectorAll(".each b")[2].textContent) < 0.7 * wreaths,
      before[2],
    );
    assert.deepEqual(await axes(), axesBefore);
    assert.ok((await page.locator(".ghost > *").count()) > 0);
    await page.mouse.up();
    assert.ok(
      (await orders())[0] > 0.9 * before[0],
      "the scarves, which earn most by the square foot, hardly give way",
    );
    await checkView(page, "the competition");

    await button("Make the space fuzzy").click();
    await shows("How far the space may stretch");
    await button("+ Fuzzy goal").click();
    await shows(/^both \d\d(\.\d)?%$/);
    await inView();
    const satisfied = async () => parseFloat(await page.getByText(/% satisfied/).textContent());
    const reached = await satisfied();
    const goal = await page.locator("figure", { hasText: "The compromise" }).locator(".handle").first().boundingBox();
    await page.mouse.move(goal.x + 5, goal.y + 5);
    await page.mouse.down();
    await page.mouse.move(goal.x - 60, goal.y + 5, { steps: 3 });
    await page.mouse.up();
    await page.waitForFunction(
      (was) => !(parseFloat(document.querySelector(".headline .badge:not(button)")?.textContent) <= was),
      reached,
    );
    await checkView(page, "the compromise");
  },
  LAPTOP,
);

pageTest(
  "a planner opens a stock list, limits the investment, finds an item and prints by supplier",
  async (visit) => {
    const { page, open, menu, button, box, cell, shows } = visit;
    await open();
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), menu("Open a spreadsheet")]);
    await chooser.setFiles(`${root}tests/files/22-stock-list.csv`);
    await write(visit, { "Order cost": "15", "Holding rate": "25%" });
    await checkView(page, "the preview");
    await button("Import 40 items").click();
    // √(2 × 26 × 15 / (3.62 × 0.25 × 7/365)) is 212, and the cheapest whole packs of 24 are 216.
    await shows("216", ".grid");
    assert.equal(await box("Holding rate").inputValue(), "25%");
    await write(visit, { "Investment limit": "$20,000" });
    await shows(/^Full|to spare/);
    await page.getByLabel("Search the items").fill("olive oil 250");
    await shows("1 of 40 items");
    await page.waitForFunction((lot) => parseInt(lot.textContent) < 216, await cell("A-1000", "Lot"));
    await page.getByLabel("Group by").selectOption({ label: "Supplier" });
    await checkView(page, "the table");

    await page.evaluate(() => (window.print = () => dispatchEvent(new Event("beforeprint"))));
    await button(/^Print or export/).click();
    await button("Print by supplier").click();
    const groups = await page.locator(".report .group th").allTextContents();
    assert.deepEqual(
      groups.map((group) => group.split(" ")[0]),
      ["Acme", "Borough", "Citta"],
    );
    assert.equal(await page.locator(".plan-table tbody tr:not(.group)").count(), 40);
    const pages = (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g).length;
    assert.ok(pages <= 2, `${pages} pages`);

    await (await cell("A-1000", "Item")).click();
    await shows("A-1000: cost against the lot");
    await settled(page);
  },
  LAPTOP,
);
