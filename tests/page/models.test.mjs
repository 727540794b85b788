import { scenarioOf } from "../support/engine.mjs";
import { libraryOf, MODELS_ON_PAGE } from "../support/library.mjs";
import { checkInView, checkView } from "../support/views.mjs";
import { pageTest } from "../support/visit.mjs";

const SERVED = { only: "served" };

pageTest(
  "newsvendor: the plan follows the budget, and the paper's figures are beside ours",
  async ({ page, open, box, button, tab, answer, shows }) => {
    await open(scenarioOf("newsvendor-mixed-tight-budget"));
    await box("Budget").fill("0");
    // With nothing ordered, only the shortage costs are left.
    await answer("loss of 90");
    await button("Lessons").click();
    await page
      .getByText(/worked examples/)
      .first()
      .click();
    await button("Three items, crisp limits").click();
    await shows("One more sq ft earns $2.60.");
    await shows("149.107");
    await shows(/own equations value its printed plan/);
    await open(scenarioOf("newsvendor-kar-no-limits"));
    await tab("Simulate");
    await button("1 season").click();
    await shows(/This season earned.*against 49\.81/);
    await button("100,000 seasons").click();
    await shows(/Over \d{1,3} seasons/);
    await shows(/Over 100,000 seasons the plan averaged (48|49|50|51)\./);
  },
  SERVED,
);

pageTest(
  "eoq, pricing and production: breaks, dropped items, conditions and methods",
  async ({ open, box, button, answer, shows, tab }) => {
    await open(scenarioOf("taha-price-break"));
    await answer("Order 1,000 ");
    await answer("482.50");
    await box(/^Price break$/).fill("20000: 2.5");
    await answer("Order 612 ");

    await open(scenarioOf("pricing-break-best-case"));
    await answer(/10,808.*above the break/);
    await tab("Details");
    await shows("Below", "[aria-label='Both sides of the price break']");
    await button("Item 3").click();
    await box("Unit cost").fill("500");
    await shows(/Item 3: not stocked, because/);
    await tab("Conditions");
    await shows("this is a local maximum");

    await open(scenarioOf("mahapatra-table2-total"));
    await tab("Fuzzy goals");
    await shows("8,921.73");
    await shows("2,560.17");
    await button("Max-min").click();
    await answer("8,873");
    await shows("Each item's goal");
  },
  SERVED,
);

pageTest(
  "horizon: the goals follow a membership, and a kept round shows its goals",
  async ({ page, open, tab, button, shows }) => {
    await open({ ...scenarioOf("bera-quadratic-backlog"), goals: undefined });
    await button(/\d warning/).click();
    await shows(/losing sales looks cheap/);
    await tab("Fuzzy goals");
    await shows(/7[45].*satisfied.*Strongly Pareto/);
    await button("Keep this round").click();
    await shows(/\d to [\d,.]+/, "[aria-label='Kept rounds']");
    await page.getByLabel("Membership", { exact: true }).selectOption("quadratic");
    await shows("85.4% satisfied");
    await button("Low cost").click();
    await page.getByRole("slider", { name: "Worst" }).press("Home");
    await shows("Goal out of reach");
    await button("Go back to 1").click();
    await shows(/7[45].*% satisfied/);
  },
  SERVED,
);

pageTest(
  "the page says what a proof covers, and which goals are in use",
  async ({ open, tab, button, shows }) => {
    const { example } = await libraryOf("horizon");
    const goals = {
      low: { best: 14000, worst: 14500 },
      centre: { best: 15000, worst: 15500 },
      high: { best: 15900, worst: 16000 },
    };
    await open({ ...example, goals });
    await shows(/Proved best for \d cycles/);
    await shows("A plan with 4 cycles reaches 100%");
    await button("Use 4 cycles").click();
    await shows("Proved best for 4 cycles");

    await open({ ...scenarioOf("mahapatra-table2-max-min"), shortages: false });
    await tab("Fuzzy goals");
    await shows(/were typed.*2,051\.98 to 2,560\.07/);
    await button("Clear the typed goals").click();
    await shows("from its column's least to its greatest");
  },
  SERVED,
);

const SETTINGS = [
  { only: "served", colorScheme: "light", viewport: { width: 1366, height: 768 } },
  { only: "from disk", colorScheme: "dark", viewport: { width: 360, height: 740 } },
];

for (const setting of SETTINGS) {
  const wide = setting.viewport.width > 400;
  pageTest(
    `every model's views fit and pass axe, ${setting.colorScheme}`,
    async ({ page, open, button, tab }) => {
      // Axe is slow, so a view that all models share is checked once.
      const checked = new Set();
      const check = async (model, view, own = false) => {
        await checkView(page, `${model}, ${view}`, { axe: own || !checked.has(view) });
        checked.add(view);
      };
      for (const model of MODELS_ON_PAGE) {
        const { example, blank } = await libraryOf(model);
        await open(blank);
        await check(model, "blank");
        await open(example);
        await page.locator("figure").first().waitFor();
        if (wide) await checkInView(page, "h1", ".plot", ".working", ".inputs > *");
        await check(model, "worksheet", true);
        const picker = page.getByLabel("Picture", { exact: true }).and(page.locator("select"));
        for (const index of wide ? (await picker.locator("option").all()).keys() : []) {
          await picker.selectOption({ index });
          await check(model, "picture");
        }
        await button("More inputs").click();
        await check(model, "more inputs");
        await button("Fewer inputs").click();
        for (const name of (await page.getByRole("tab").allTextContents()).slice(1)) {
          await tab(name);
          await check(model, name);
        }
        for (const further of await page.getByLabel("More views").getByRole("button").all()) {
          await further.click();
          await check(model, await further.textContent());
        }
        if (!example.items) continue;
        if (!wide) await button("Menu").click();
        await button("Table").click();
        await check(model, "table");
      }
    },
    { ...setting, reducedMotion: "reduce" },
  );

  pageTest(
    `the dialogs and menus pass axe, ${setting.colorScheme}`,
    async ({ page, open, button, drop, shows }) => {
      await open();
      const fromHeader = async (name) => {
        if (!wide) await button("Menu").click();
        await button(name).click();
      };
      const openers = [
        () => fromHeader("Share"),
        () => button(wide ? "File" : "Menu").click(),
        () => button(/^Mean demand.*options/).click(),
        () => page.locator("header .model").click(),
        () => fromHeader("Lessons"),
        () =>
          fromHeader("Lessons")
            .then(() => button("Check the papers").click())
            .then(() => shows(/18 of 26 agree/)),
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
