// Problems that must go in as they are written, with nothing misread.

import assert from "node:assert/strict";
import { TEXTBOOK } from "../support/scenarios.mjs";
import { pageTest } from "../support/visit.mjs";

const SERVED = { only: "served" };

const saved = async ({ downloaded, menu }) => JSON.parse(await downloaded(() => menu("Save the scenario")));
const formula = (page, tex, result) =>
  page
    .locator(".working .equation", { hasText: tex })
    .filter({ hasText: result })
    .first()
    .waitFor({ state: "attached" });

async function enter({ box, page }, name, text) {
  await box(name).fill(text);
  await page.keyboard.press("Enter");
}

pageTest(
  "periods: the length of a period is chosen beside the demand, and a cost keeps its own unit",
  async (visit) => {
    const { page, open, choose, answer, box, button } = visit;
    await open();
    await choose(/^Start blank.*Wagner/);
    await enter(visit, "Demand, week 1", "10 62 12 130 154 129");
    await enter(visit, "Order cost", "$54");
    await enter(visit, "Holding cost", "$0.40");
    await page.getByLabel("Holding cost: time unit").selectOption("month");
    await page.getByLabel("Length of a period").selectOption("month");
    // Orders in months 1, 4 and 5: 3 × 54 + 0.4 × (74 + 12 + 129).
    await answer(/for month 5, at \$248(\.00)? in all/);
    assert.equal(await box("Holding cost").inputValue(), "$0.40");

    await button("More inputs").click();
    await box(/^Time unit/).fill("");
    await box(/^Time unit/).pressSequentially("year");
    await answer("for year 1");
    assert.equal(await box("Holding cost").inputValue(), "$0.40");
    assert.equal((await saved(visit)).items[0].holdingCost, 4.8);
  },
  SERVED,
);

pageTest(
  "a percent in a limit is a share of what the plan takes, and no other amount takes one",
  async (visit) => {
    const { page, open, answer, shows, button } = visit;
    // Each lot is √(2 × 1,000 × 20 / 4) = 100, worth $1,000.
    const item = { demand: 1000, orderCost: 20, holdingCost: 4, unitCost: 10 };
    await open({ ...TEXTBOOK, units: { currency: "$", time: "year" }, items: [item, item] });
    await button("Table").click();
    await shows("The plan takes $2,000.");
    await enter(visit, "Investment limit", "75%");
    await shows(/^Full\./);
    assert.equal((await saved(visit)).limits.investment, 1500);
    await enter(visit, "Investment limit", "50%");
    await button("Worksheet").click();
    await visit.each("50 Item 1");

    await enter(visit, "Order cost", "75%");
    await answer("75%");
    assert.equal(await page.locator("[aria-invalid=true]").inputValue(), "75%");
  },
  SERVED,
);

pageTest(
  "reorder: a cycle service target replaces the fill rate, and a holding cost the rate",
  async (visit) => {
    const { page, open, choose, answer, box, button } = visit;
    await open();
    await choose(/^Start blank.*Reorder/);
    await enter(visit, /^Mean demand/, "80");
    await enter(visit, "Standard deviation", "20");
    await enter(visit, "Lead time", "3 weeks");
    await button(/^Fill rate target.*options/).click();
    await button("Cycle service target").click();
    await enter(visit, "Cycle service target", "95");
    await enter(visit, "Holding rate", "6");
    await button(/^Holding rate.*options/).click();
    await button("Give a holding cost instead").click();
    // 240 + 1.645 × 20 × √3 = 296.98.
    await answer("when stock falls to 297");
    await answer("A safety stock of 57 gives 95% cycle service");
    await formula(page, String.raw`1.645\cdot 34.64`, "56.98 units");
    await formula(page, "6/52.14", "$0.1151 a unit a week");
    assert.equal(await box("Fill rate target").count(), 0);
    const [{ minFillRate, minCycleService }] = (await saved(visit)).items;
    assert.deepEqual([minFillRate, minCycleService], [undefined, 0.95]);

    for (const text of ["6", "60"]) {
      await box("Holding cost").click();
      await page.keyboard.type(text);
    }
    assert.equal(await box("Holding cost").inputValue(), "60");

    await button("More inputs").click();
    await enter(visit, /^Time unit/, "day");
    await answer(/at \$[\d,.]+ a day/);
    const [{ demand, leadTime }] = (await saved(visit)).items;
    assert.deepEqual([demand.mean, leadTime], [80, 21]);
    assert.equal(await box("Holding cost").inputValue(), "$60");
  },
  SERVED,
);

pageTest(
  "a blank start takes its unit from the problem, a spread follows its mean, and a fraction is a share",
  async (visit) => {
    const { page, open, choose, answer, box, button, shows } = visit;
    await open();
    await choose(/^Start blank.*Reorder/);
    await enter(visit, "Standard deviation", "6");
    await enter(visit, "Holding rate", "0.2");
    await shows("Read as 20%.");
    await box(/^Mean demand/).click();
    await page.keyboard.type("40 a day");
    await enter(visit, "Lead time", "9");
    await button(/^Fill rate target.*options/).click();
    await button("Cycle service target").click();
    await enter(visit, "Cycle service target", "0.97");
    // 1.881 × 6 × √9 = 33.9.
    await answer("A safety stock of 34 ");
    const { units, items } = await saved(visit);
    assert.deepEqual([units.time, items[0].demand.sd, items[0].leadTime], ["day", 6, 9]);
    assert.ok(Math.abs(365 * items[0].holdingRate - 0.2) < 1e-9);

    await choose(/^Start blank.*EPQ/);
    const given = { Demand: "10,000 a year", "Production rate": "25,000", "Order cost": "$300", "Holding cost": "$4" };
    for (const [name, text] of Object.entries(given)) await enter(visit, name, text);
    // With 1 − D/P = 0.6, the lot is √(2 × 10,000 × 300 / 2.4), at √(2 × 10,000 × 300 × 2.4).
    await answer("Make 1,581 ");
    await answer("$3,795 a year");
    await box("Demand").fill("10,000 a ye");
    assert.equal(await page.locator(".badge.proved").count(), 0);

    await choose(/^Start blank.*Wagner/);
    await enter(visit, "Holding cost", "$1 a month");
    await answer("for month 1");
  },
  SERVED,
);

pageTest(
  "the file saved from Share opens on its view, and a search stays with its own list",
  async ({ page, open, button, tab, downloaded, drop, answer }) => {
    await open(TEXTBOOK);
    await tab("What if");
    await button("Share").click();
    const file = JSON.parse(await downloaded(() => button("Save the scenario file").click()));
    await page.keyboard.press("Escape");
    const list = (length) => JSON.stringify({ ...TEXTBOOK, items: Array.from({ length }, () => TEXTBOOK.items[0]) });
    await drop("first.json", list(13));
    await page.getByRole("searchbox").fill("no such item");
    await drop("second.json", list(14));
    await answer("14 items");
    assert.equal(await page.getByRole("searchbox").inputValue(), "");
    await drop("shared.json", JSON.stringify(file));
    await page.getByRole("tab", { name: "What if", selected: true }).waitFor();
  },
  SERVED,
);
