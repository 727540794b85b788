import assert from "node:assert/strict";
import { pageTest } from "../support/visit.mjs";

const SERVED = { only: "served" };
const units = { currency: "$", time: "week" };

pageTest(
  "periods: a click removes or adds an order, and the inputs go by period",
  async ({ page, open, answer, shows, box, button, tab }) => {
    const items = [{ demand: [20, 50, 10, 120], orderCost: 100, holdingCost: 1 }];
    await open({ version: 1, model: "periods", units, items });
    await answer("Order 80 for week 1");
    await answer("Then 120 for week 4, at $270");
    await shows("170", ".working");
    assert.deepEqual(await page.locator(".working mark").allTextContents(), ["170", "270"]);

    const plot = page.locator(".plot svg").first();
    const clickWeek = async (week) => {
      const [tick, frame] = await Promise.all(
        [plot.locator(".axes text").nth(week - 1), plot].map((one) => one.boundingBox()),
      );
      await page.mouse.click(tick.x + tick.width / 2, frame.y + frame.height / 2);
    };
    await clickWeek(4);
    // 120 units are held for three weeks, in place of an order.
    await shows("Your plan costs $530.00: $260.00 more than the best.");
    await shows("+200", ".plot");
    await clickWeek(2);
    await shows("Your plan costs $450.00");
    await tab("Your plan");
    await page.getByLabel("Order for week 1").uncheck();
    await shows(/20 short in period 1/);
    await button("Back to the best plan").click();

    await button(/^Order cost.*options/).click();
    await button("One for each period").click();
    await box("Order cost, week 3").fill("5");
    await answer("at $255");
    await button("Add one week").click();
    await box("Demand, week 4").fill("0 0");
    await page.keyboard.press("Enter");
    await answer("Then 10 for week 3, at $155");
  },
  SERVED,
);

pageTest(
  "periods: a forecast imports as it is, and its orders stand under its months",
  async ({ open, drop, button, answer, cell, page }) => {
    await open();
    const rows = [
      "SKU,Order cost,Holding cost a month,Jan 2099,Feb 2099,Mar 2099",
      "A-1,90,1,10,40,100",
      "B-2,15,1,0,5,30",
    ];
    await drop("plan.csv", rows.join("\n"));
    await button("Import 2 items").click();
    await answer("The best orders cost 250");
    await page.getByRole("button", { name: "Table", exact: true }).click();
    await page.locator(".grid td.plan").first().waitFor();
    assert.equal(await (await cell("A-1", "2099-01")).textContent(), "50");
  },
  SERVED,
);

pageTest(
  "joint: the savings, the calendar, and a base period of one's own",
  async ({ page, open, answer, shows, box, tab }) => {
    const items = [
      { name: "Fast", demand: 100, orderCost: 0, holdingCost: 0.5 },
      { name: "Slow", demand: 1, orderCost: 24, holdingCost: 0.75 },
    ];
    await open({ version: 1, model: "joint", units, jointOrderCost: 100, items });
    // With multiples of 1 and 4, the cost is 106/T + 53·T/2.
    await answer("Deliver every 2 weeks");
    await answer("Fast every time, Slow every 4th time");
    await answer("$106 a week: $7.64 less than each item alone, and $6.19 less than all every time");
    await shows("Slow comes on one in 4, 8 at a time.");
    await tab("Your plan");
    await box("Your Base period").fill("14 days");
    await shows("Your plan costs $106.00");
    await box("Your Base period").fill("4");
    await shows("Your plan costs $131.00");
    await tab("Picture");
    await shows("Slow comes on one in 2");
    assert.equal(await page.locator(".plot").first().locator(".marks rect").count(), 13 + 7);
  },
  SERVED,
);

pageTest(
  "periods, on a phone: what was not typed stays marked, and the rules follow the working",
  async ({ page, open, choose, answer, shows, box, button, tab }) => {
    await open();
    await choose(/^Start blank.*Wagner/);
    await answer("Rests on 8 example values");
    // The third is typed as it stood.
    await box("Demand, week 1").fill("20,50,0,10");
    await page.keyboard.press("Enter");
    await box("Order cost").fill("100");
    assert.equal(await box("Demand, week 5").count(), 0);
    await button("Rests on 1 example value").click();
    await shows(/Still (an )?examples?: holding cost/);
    await button("Keep them as my own").click();
    await page.locator(".example").first().waitFor({ state: "detached" });
    await button("+ Item").click();
    await answer(/Rests on \d example values/);
    await tab("Working");
    await shows("Silver-Meal", "[role=tabpanel] figure");
  },
  { ...SERVED, viewport: { width: 390, height: 844 } },
);
