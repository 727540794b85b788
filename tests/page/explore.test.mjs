import assert from "node:assert/strict";
import { scenarioOf } from "../support/engine.mjs";
import { TEXTBOOK } from "../support/scenarios.mjs";
import { pageTest } from "../support/visit.mjs";

pageTest("a bad value stays, marked, beside the last good plan", async ({ open, box, answer, shows }) => {
  await open(TEXTBOOK);
  await box("Neon: Demand").fill("lots");
  await shows('Item 1, "Neon": demand is "lots", but it must be a number.', ".items");
  await shows("Out of date");
  await answer("1,000 of Neon");
  assert.equal(await box("Neon: Demand").getAttribute("aria-invalid"), "true");
  await box("Space limit").focus();
  assert.equal(await box("Neon: Demand").inputValue(), "lots");
  await box("Neon: Demand").fill("25");
  await answer("500 of Neon");
});

pageTest(
  "any number becomes a slider with its own range, worked by keyboard",
  async ({ page, open, box, button, answer, shows }) => {
    await open(TEXTBOOK);
    await button("Add a slider").click();
    await page.getByLabel("Add a slider").selectOption("items.0.orderCost");
    await button("Range of Neon: order cost").click();
    await box(/^To$/).fill("144");
    await page.getByRole("slider", { name: "Neon: order cost" }).press("End");
    await answer("1,200 of Neon");
    await shows(/1,200 of Neon.*Proved best/, ".answer [role=status]");
    await page.getByRole("tab", { name: "Plan", exact: true }).press("ArrowRight");
    await shows("Stock of Neon");
  },
);

pageTest("of many quick changes the newest wins", async ({ page, open, answer }) => {
  await open(TEXTBOOK);
  await page.getByRole("slider").evaluate((slider) => {
    for (let value = 100; value <= 500; value += 20) {
      slider.value = value;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
  await answer(/500 of Neon.*25\.00/);
});

pageTest(
  "a sweep marks where the limit binds, exports, and the inputs are ranked",
  async ({ open, tab, button, shows, downloaded }) => {
    await open(TEXTBOOK);
    await tab("Sweep");
    await shows("The space limit binds below 1,000.");
    assert.match(String(await downloaded(() => button("Export the sweep as CSV").click())), /\n3000,optimal,20,1000/);
    await button("Rank all inputs").click();
    await shows(/the widest is for "Neon/);
  },
);

pageTest("the paper's tolerance tables are ready-made", async ({ open, tab, button, shows }) => {
  await open();
  await tab("Sweep");
  await button("Table 3: goal tolerance").click();
  await shows(/^0\.49857/, "[aria-label='The sweep']");
});

pageTest(
  "long work shows progress and can be cancelled while the page stays live",
  async ({ page, open, tab, box, button, shows }) => {
    await open({ ...scenarioOf("horizon-free-schedule"), cycles: 35 });
    await tab("Sweep");
    await box("Steps").fill("1000");
    await page.locator("progress[value]").waitFor();
    await button("Cancel").click();
    await shows("Stopped.");
    await box("Steps").fill("2");
    await shows("Cost against season length");
  },
);

pageTest("a plan of one's own is typed or dragged", async ({ page, open, tab, box, shows }) => {
  await open(TEXTBOOK);
  await tab("Your plan");
  await box("Your Neon: lot").fill("2000");
  await shows("Your plan costs 25.00: 5.00 more than the best, and it is not allowed.");
  await shows("breaks the space limit");
  await page.locator(".draggable svg").click({ position: { x: 120, y: 100 } });
  assert.ok(Number(await box("Your Neon: lot").inputValue()) < 700);
  await shows(/more than the best\.$/);
});

pageTest("a pinned scenario is compared with the current one", async ({ open, tab, box, button, shows }) => {
  await open(TEXTBOOK);
  await tab("Compare");
  await button("Pin this scenario").click();
  await box("Space limit").fill("500");
  await shows("Space limit", "[aria-label='Inputs that changed']");
  await shows("+5.00");
  await shows("−500");
});

pageTest("seasons are simulated, one or many", async ({ open, tab, button, shows }) => {
  await open(scenarioOf("newsvendor-kar-no-limits"));
  await tab("Simulate");
  await button("1 season").click();
  await shows(/This season earned.*against 49\.81/);
  await button("100,000 seasons").click();
  await shows(/Over 100,000 seasons the plan averaged (48|49|50|51)\./);
});

pageTest(
  "a lesson asks, then moves the scenario; the steps have the current numbers",
  async ({ page, open, tab, button, shows }) => {
    await open(TEXTBOOK);
    await tab("Learn");
    await shows("the cheapest lot is 1,000");
    await page.locator(".formula .katex").first().waitFor();
    await button("Lesson: The square-root law").click();
    await button("It falls").click();
    await shows("Not this time. It rises from 71.71 to 143.4.");
    await button("Next").click();
    await shows("step 2 of 3");
  },
);

pageTest("the gallery opens a model, and checks the papers", async ({ open, button, shows, answer }) => {
  await open();
  await button("Models").click();
  await button("Farm dairy").click();
  await answer("Yoghurt");
  await button("Models").click();
  await button("Check the papers").click();
  await shows(/18 of 26 agree/);
});

pageTest("a worker that dies is replaced", async ({ page, open, box, answer, shows }) => {
  await open(TEXTBOOK);
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await shows("another was started");
  await box("Space limit").fill("500");
  await answer("500 of Neon");
});
