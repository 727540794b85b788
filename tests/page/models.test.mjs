import assert from "node:assert/strict";
import { AxeBuilder } from "@axe-core/playwright";
import { EVERYDAY } from "../../web/catalogue/everyday.ts";
import { scenarioOf } from "../support/engine.mjs";
import { pageTest } from "../support/visit.mjs";

pageTest("newsvendor: the plan follows the budget", async ({ open, box, button, answer, shows }) => {
  await open();
  await answer(/Wool scarves.*expected profit/);
  await open(scenarioOf("newsvendor-mixed-tight-budget"));
  await box("Budget").fill("0");
  // With nothing ordered, only the shortage costs are left.
  await answer("loss of 90.00");
  await button("The paper's example").click();
  await shows("One more square foot earns $2.60.");
  await shows("149.107");
  await shows(/own equations value its printed plan/);
});

pageTest("eoq: a price break moves the lot", async ({ open, box, answer }) => {
  await open(scenarioOf("taha-price-break"));
  await answer(/1,000 of Item 1.*482\.50/);
  await box("Item 1: Price breaks").fill("20000: 2.5");
  await answer("612.4 of Item 1");
});

pageTest(
  "pricing: both sides of the break, a dropped item and the conditions",
  async ({ open, box, answer, shows, tab }) => {
    await open(scenarioOf("pricing-break-best-case"));
    await answer(/above the break.*10,807\.78/);
    await shows("Below", "[aria-label='Both sides of the price break']");
    await box("Item 3: Unit cost").fill("500");
    await shows(/Item 3: not stocked, because/);
    await tab("Conditions");
    await shows("this is a local maximum");
  },
);

pageTest("production: a method is chosen from the comparison", async ({ open, tab, button, answer, shows }) => {
  await open(scenarioOf("mahapatra-table2-total"));
  await answer("8,921.73");
  await tab("Methods");
  await shows("2,560.17");
  await button("Max-min").click();
  await answer("8,873.48");
});

pageTest(
  "horizon: the goals panel follows a membership, and keeps a result",
  async ({ page, open, tab, button, shows }) => {
    await open({ ...scenarioOf("bera-quadratic-backlog"), goals: undefined });
    await shows(/losing sales looks cheap/);
    await tab("Goals");
    await shows(/Satisfaction is 7[45].*strongly Pareto/, ".sticky");
    await button("Keep this result").click();
    await page.getByLabel("Membership").last().selectOption("quadratic");
    await shows("Satisfaction is 85.4%", ".sticky");
    await page.getByRole("slider", { name: "Low cost goal: worst" }).press("Home");
    await shows("Goal out of reach");
    await button("Go back to 1").click();
    await shows(/Satisfaction is 7[45]/, ".sticky");
  },
);

const RICH = {
  ...EVERYDAY,
  newsvendor: scenarioOf("kar-fuzzy-derived-goal"),
  pricing: { ...EVERYDAY.pricing, priceBreak: { level: 8000 } },
};

async function checkView(page, what) {
  await page.waitForFunction(() => !document.querySelector(".chart:empty, progress"));
  await page.waitForTimeout(150);
  const { violations } = await new AxeBuilder({ page }).analyze();
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${what}: ${id} at ${nodes[0].html.slice(0, 120)}`),
    [],
  );
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), 0, `${what} is too wide`);
}

const SETTINGS = [
  { only: "served", colorScheme: "light" },
  { only: "from disk", colorScheme: "dark", viewport: { width: 360, height: 740 } },
];

for (const setting of SETTINGS) {
  for (const [model, scenario] of Object.entries(RICH)) {
    pageTest(
      `${model}: every view fits and passes axe, ${setting.colorScheme}`,
      async ({ page, open, button }) => {
        await open(scenario);
        for (const tab of await page.getByRole("tab").all()) {
          await tab.click();
          await checkView(page, await tab.textContent());
        }
        await button(/and settings$/).click();
        await checkView(page, "the settings");
      },
      setting,
    );
  }

  pageTest(
    `the dialogs pass axe, ${setting.colorScheme}`,
    async ({ page, open, button, drop, shows }) => {
      await open();
      const openers = [
        () => button("Share").click(),
        () => button("All fields of Candles").click(),
        () => button("Models").click(),
        () =>
          button("Models")
            .click()
            .then(() => button("Check the papers").click())
            .then(() => shows("Solved just now")),
        () => drop("items.csv", "demand,orderCost,holdingCost\n1,2,x").then(() => shows("is not a number")),
        () => drop("sales.csv", "date,tea\n1,4\n2,9\n3,5").then(() => shows("Largest gap")),
      ];
      for (const [index, show] of openers.entries()) {
        await show();
        await checkView(page, `dialog ${index}`);
        await page.keyboard.press("Escape");
      }
    },
    setting,
  );
}
