import assert from "node:assert/strict";
import { checkInView, checkView } from "../support/views.mjs";
import { pageTest } from "../support/visit.mjs";

const YEAR = [10, 62, 12, 130, 154, 129, 88, 52, 124, 160, 238, 41];

pageTest(
  "the working: its table fits, a rule has its own steps, and it is copied and printed for every item",
  async ({ page, open, button, shows, tab, downloaded }) => {
    const items = [
      { name: "Bolts", demand: YEAR, orderCost: 54, holdingCost: 0.4 },
      { name: "Nuts", demand: [20, 50, 10, 50], orderCost: 120, holdingCost: 1, leadTime: 1, onHand: 20 },
    ];
    await open({ version: 1, model: "periods", units: { currency: "$", time: "month" }, items });
    await shows("501.2", ".working mark");
    await checkInView(page, ".plot", ".working li:first-child table");
    const [table, sheet] = await Promise.all(
      [".working table", ".working .sheet"].map((part) => page.locator(part).first().boundingBox()),
    );
    assert.ok(table.y + table.height <= sheet.y + sheet.height, "the table is cut off");

    await page.getByLabel("Method of working").selectOption("silverMeal");
    await button(/^Show all \d+ steps/).click();
    await shows("This rule costs $501.20, as the best plan does.");
    await checkView(page, "the whole working");
    const copied = async (form) => {
      await button("Copy the working").click();
      await button(`Copy as ${form}`).click();
      await shows(`The working is copied as ${form}.`);
      return page.evaluate(() => navigator.clipboard.readText());
    };
    assert.ok((await copied("text")).includes("(54 + 1 × 0.4 × 62) / 2 = $39.40 a month"));
    assert.ok((await copied("LaTeX")).includes(String.raw`(54+1\cdot 0.4\cdot 62)/2 =$ \textbf{\$39.40}`));

    await tab("MRP record");
    const record = String(await downloaded(() => button("Export every record as CSV").click()));
    assert.match(record, /Nuts,,,,,Planned releases,110,0,0,0/);

    // The working is printed though it is not on show, and with it the other item's.
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    for (const hasText of ["Bolts: Silver-Meal", "Nuts: Silver-Meal"])
      await page.locator(".report .working", { hasText }).locator(".katex").first().waitFor({ state: "attached" });
  },
  { only: "served", viewport: { width: 1366, height: 768 }, permissions: ["clipboard-read", "clipboard-write"] },
);
