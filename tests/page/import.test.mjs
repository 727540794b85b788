import assert from "node:assert/strict";
import { openFile } from "../../wasm/src/tables/open.ts";
import { writeWorkbook } from "../../wasm/src/tables/workbook.ts";
import { TEXTBOOK } from "../support/scenarios.mjs";
import { pageTest } from "../support/visit.mjs";

pageTest(
  "from a dropped history to an exported plan",
  async ({ page, open, drop, button, box, answer, menu, downloaded }) => {
    await open();
    const days = Array.from({ length: 10 }, (_, day) => `2026-03-${10 + day},0,${10 * (day + 1)},7`);
    await drop("sales.csv", ["date,closed,=1+1,buns", ...days, "2026-03-20,1,0,0"].join("\n"));
    await page.getByLabel("the history itself").check();
    await button("Use the fits for all 2 items").click();
    await box("=1+1: Price").fill("14");
    // A sale earns 8 and a leftover loses 4, so the order covers two thirds of the days.
    await answer("70 of =1+1 and 7 of buns");
    assert.match(String(await downloaded(() => menu("Export the plan as CSV"))), /\n'=1\+1,70,/);
    const { sheets } = await openFile(await downloaded(() => menu("Export everything")), "plan.xlsx");
    assert.deepEqual(sheets[0].rows[1].slice(0, 2), ["=1+1", 70]);
  },
);

pageTest("prices and a trend are fitted into their models", async ({ page, open, drop, button, box, shows }) => {
  await open();
  await drop("prices.csv", "price,quantity\n10,160\n20,150\n30,140");
  await shows(/best price, 85, lies outside the prices seen/);
  await button("Use this fit").click();
  assert.equal(Math.round(await box("Sales: Demand at price 0").inputValue()), 170);
  await drop("weeks.csv", "week,sales\n1,105\n2,115\n3,125\n4,135");
  await page.getByLabel("Fit", { exact: true }).selectOption("trend");
  await shows("b 10, c 100");
  await button("Use this fit").click();
  assert.equal(await box("Season length").inputValue(), "4");
});

pageTest(
  "pasted cells are previewed, matched by hand, and asked about",
  async ({ page, open, button, shows, answer }) => {
    await open(TEXTBOOK);
    await page.evaluate(() => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "SKU\tPer year\tSetup cost\tHolding cost\nBolts\t1,250\t4\t1\n");
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    });
    await shows('Not used: the column "Per year".');
    await page.getByLabel("Field for Per year").selectOption("demand");
    await shows(/Row 2, column B.*decimal/);
    await button("Decimal point: 1,234.5").click();
    await button("Import 1 item").click();
    await answer("100 of Bolts");
  },
);

pageTest(
  "a workbook's sheet is chosen, and a failed import changes nothing",
  async ({ page, open, drop, button, shows, answer }) => {
    await open(TEXTBOOK);
    await drop("broken.json", '{\n"model": eoq }');
    await shows(/broken\.json could not be opened.*Line 2, column 10/);
    const sheet = (name, demand) => ({
      name,
      rows: [
        ["name", "demand", "orderCost", "holdingCost"],
        [name, demand, 4, 1],
      ],
    });
    await drop("book.xlsx", await writeWorkbook([sheet("Draft", "soon"), sheet("Final", 50)]));
    await shows('"soon" is not a number');
    assert.ok(await button("Import 1 item").isDisabled());
    await answer("1,000 of Neon");
    await page.getByLabel("Sheet").selectOption("Final");
    await button("Import 1 item").click();
    await answer("20 of Final");
  },
);

pageTest(
  "100,000 items are imported, scrolled, sorted, searched and edited",
  async ({ page, open, drop, button, box, shows }) => {
    await open();
    const rows = Array.from({ length: 100_000 }, (_, at) => `part ${at},${at + 1},2,1`);
    await drop("parts.csv", `name,demand,orderCost,holdingCost\n${rows.join("\n")}`);
    await button("Import 100,000 items").click();
    await shows("The largest items by cost");
    assert.ok((await page.locator("tr").count()) < 100);
    await page.locator(".editable").evaluate((table) => table.scrollTo(0, table.scrollHeight));
    await box("part 99999: Demand").waitFor();
    await page.locator(".editable").evaluate((table) => table.scrollTo(0, 0));
    for (let clicks = 0; clicks < 2; clicks++) await button(/^Demand units/).click();
    assert.equal(await page.locator(".editable input").first().inputValue(), "part 99999");
    await page.getByLabel("Search the items").fill("part 0");
    await box("part 0: Demand").fill("2500");
    await shows(/A lot of 100 costs 100\.00/);
  },
  { only: "from disk" },
);
