import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { openFile, rowsIn, writeSheets } from "../../wasm/src/tables/index.ts";
import { TEXTBOOK } from "../support/scenarios.mjs";
import { checkView } from "../support/views.mjs";
import { pageTest } from "../support/visit.mjs";

const made = (name) => readFileSync(new URL(`../files/${name}`, import.meta.url));

async function dropTogether(page, texts) {
  const dataTransfer = await page.evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const [name, text] of files) transfer.items.add(new File([text], name));
      return transfer;
    },
    Object.entries(texts).map(([name, text]) => [name, String(text)]),
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

pageTest(
  "a stock list goes from a drop to an exported plan",
  async ({ page, open, drop, button, box, shows, menu, downloaded }) => {
    await open();
    await drop("stock.csv", made("22-stock-list.csv"));
    await shows("in days, converted to weeks");
    assert.ok(await button("Import 40 items").isDisabled());
    await box("Order cost, for all items").fill("15");
    await box("Holding rate, for all items").fill("25%");
    assert.equal(await page.getByLabel("What period is the holding rate for?").inputValue(), "year");
    await button("Import 40 items").click();
    await shows("Citta", ".grid");
    // The square root of 2 × 26 × 15 / (3.62 × 0.25 × 7/365) is 212, and the cheapest whole packs of 24 are 216.
    assert.match(
      String(await downloaded(() => menu("Export the plan as CSV"))),
      /\nA-1000,216,.*,Olive oil 250g,Citta,/,
    );
  },
);

pageTest("a list and its sales are dropped together", async ({ page, open, button, shows, each }) => {
  await open();
  await dropTogether(page, { "sales.csv": made("23-sales.csv"), "items.csv": made("23-items.csv") });
  await shows(/not in the list.*X-9/);
  await page.getByRole("radio", { name: "A week" }).check();
  await page.getByText(/notes? on how the files were read/).click();
  await shows(/summed by week/);
  await button("Import 2 items").click();
  await each("10 T-1", "5 R-2");
});

/** Each day, A sells 10 and B sells 5. The last of the days is `ago` days before the clock's. */
function salesLog(days, ago, times = 1) {
  const dateOf = (day) => new Date(Date.now() - (ago + days - 1 - day) * 86_400_000).toISOString().slice(0, 10);
  const lines = Array.from(
    { length: days },
    (_, day) => `${dateOf(day)},A,${10 * times}\n${dateOf(day)},B,${5 * times}`,
  );
  return `Date,SKU,Qty\n${lines.join("\n")}\n`;
}

const STOCK = `SKU,Vendor,Bin,On hand,Unit cost ($),Lead time (days),Held
A,Acme,Shop,100,2,14,10
A,Acme,Yard,50,2,14,0
B,Bond,Shop,25,4,7,0
Total,,,175,,,10`;

pageTest("three files are accounted for, and later ones are previewed only if they are unlike them", async (visit) => {
  const { page, open, drop, button, shows } = visit;
  const total = (label, text) => page.locator(".totals div", { hasText: label }).getByText(text).waitFor();
  await open();
  await dropTogether(page, {
    "sales.csv": `${salesLog(70, 8)}${salesLog(1, 8).split("\n")[1].replace("A", "X-9")}`,
    "stock.csv": STOCK,
  });
  await shows("2 files, 2 items");
  await drop("orders.csv", "PO,SKU,Ordered,Received,Due date\nP1,B,30,10,2099-01-01");
  await total("On order", "$80");
  await total("Stock on hand", "$400");
  await total("A year's sales", "$14,600");
  await total("Lead times", "7 to 14 days");
  await button("See the 1 other code").click();
  await shows("Sold, but in no list: X-9.");
  await button(/^4 rows: 3 make 2 items/).click();
  await shows("1 left out: a total (row 5)");
  await page.getByRole("radio", { name: /Promised to customers/ }).check();
  await shows("Your answers");

  // A file that cannot be opened holds the others back, and loses no answer.
  await drop("broken.xlsx", "PK\u0003\u0004 cut short");
  await shows(/broken.xlsx could not be opened.*damaged/);
  assert.ok(await button("Make the order list").isDisabled());
  await checkView(page, "the preview of several files");
  await button("Go on without it").click();
  assert.equal(await page.getByLabel("Read Held as").inputValue(), "committed");
  await button("Make the order list").click();
  await shows("Acme", ".grid");

  await drop("week.csv", salesLog(7, 1, 12));
  await shows(/not like the last file.*from 7.5 to 90|not like the last file.*from 10 to 120/);
  await button("Close").click();
  await drop("week.csv", salesLog(7, 1));
  await shows(/7 days of sales added/, "main");
  await drop("count.csv", STOCK.replace("On hand", "Counted stock"));
  await shows('The column "On hand" is gone');
  assert.equal(await page.getByLabel("Read Held as").inputValue(), "committed");
  await button("Renew the order list").waitFor();
});

pageTest(
  "a log on its own leads to an order list, on a phone",
  async ({ page, open, drop, button, shows }) => {
    await open();
    await drop("sales.csv", salesLog(70, 1));
    await shows("No file says what is in stock");
    await checkView(page, "the preview on a phone");
    await button("Make the order list").click();
    await page.locator("header.over-orders").waitFor();
    await drop("stock.csv", STOCK);
    await button("Renew the order list").click();
    await shows("Acme", "main");
  },
  { only: "served", viewport: { width: 390, height: 844 } },
);

pageTest(
  "a list's readings and typed values are offered again for the next file with its columns",
  async ({ page, open, drop, button, box, shows, answer }) => {
    const list = (demand) => `SKU,Annual demand,Fee,Unit cost\nBolts,${demand},10,4`;
    await open();
    await drop("may.csv", list(800));
    await page.getByLabel("Read Fee as").selectOption("orderCost");
    await box("Holding rate").fill("10%/year");
    await button("Import 1 item").click();
    await answer("Order 200 ");
    await page.reload();
    await answer("Order 200 ");
    await drop("june.csv", list(1800));
    await shows("Read as last time");
    await button("Import 1 item").click();
    await answer("Order 300 ");
  },
  { only: "served" },
);

pageTest(
  "an export that fails says so",
  async ({ open, drop, menu, shows, answer }) => {
    const labels = Object.fromEntries(Array.from({ length: 16_400 }, (_, at) => [`Label ${at}`, "x"]));
    await open();
    await drop("wide.json", JSON.stringify({ ...TEXTBOOK, items: [{ ...TEXTBOOK.items[0], labels }] }));
    await answer("Order 1,000 ");
    await menu("Export everything");
    await shows(/could not be exported.*16,384 columns/);
  },
  { only: "served" },
);

pageTest(
  "example values stay marked through a reload, until they are replaced",
  async ({ page, open, drop, button, box, shows }) => {
    await open();
    await drop("items.csv", "SKU,Annual demand,Cost\nBolts,800,4");
    await box("Order cost").fill("10");
    await button("Use example values for now").click();
    await button("Import 1 item").click();
    await shows("Rests on 1 example value");
    await page.reload();
    await shows("Rests on 1 example value");
    await box(/^Holding rate/).fill("10");
    await shows("Order 200 ");
    assert.equal(await page.getByText(/Rests on|^example$/).count(), 0);
  },
);

pageTest(
  "opening a long log shows its progress, and can be cancelled",
  async ({ page, open, button, shows, answer }) => {
    await open(TEXTBOOK);
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["Date,SKU,Qty\n", '2025-03-03,"A",1\n'.repeat(4_000_000)], "log.csv"));
      return transfer;
    });
    await page.dispatchEvent("main", "drop", { dataTransfer });
    await page.waitForFunction(() => document.querySelector("dialog progress")?.value > 0);
    await button("Cancel").click();
    await shows("Stopped.");
    await button("Close").click();
    await answer("Order 1,000 ");
  },
  { only: "from disk" },
);

pageTest(
  "from a dropped history to an exported plan",
  async ({ page, open, drop, button, box, answer, each, menu, downloaded }) => {
    await open();
    const days = Array.from({ length: 10 }, (_, day) => `2026-03-${10 + day},0,${10 * (day + 1)},7`);
    await drop("sales.csv", ["date,closed,=1+1,buns", ...days, "2026-03-20,1,0,0"].join("\n"));
    await page.getByLabel("the history itself").check();
    await button("Use the fits for all 2 items").click();
    await answer("buns");
    await box(/^Price/).fill("14");
    // A sale earns 8 and a leftover loses 6, so the order covers four sevenths of the days.
    await each("60 =1\\+1", "7 buns");
    assert.match(String(await downloaded(() => menu("Export the plan as CSV"))), /\n'=1\+1,60,/);
    const { grids } = openFile(await downloaded(() => menu("Export everything")), "plan.xlsx");
    assert.deepEqual(rowsIn(grids[0])[1].slice(0, 2), ["=1+1", 60]);
  },
);

pageTest("prices and a trend are fitted into their models", async ({ page, open, drop, button, box, shows }) => {
  await open();
  await drop("prices.csv", "price,quantity\n10,160\n20,150\n30,140");
  await shows(/best price, 85, lies outside the prices seen/);
  await button("Use this fit").click();
  assert.equal(Math.round(await box("Demand at price 0").inputValue()), 170);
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
    await page.getByLabel("Read Per year as").selectOption("demand");
    await shows(/Row 2, column B.*decimal/);
    await page.getByRole("radio", { name: /Decimal point/ }).check();
    await button("Import 1 item").click();
    await answer("Order 100 ");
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
    await drop("book.xlsx", await writeSheets([sheet("Draft", "soon"), sheet("Final", 50)], "xlsx"));
    await shows('"soon" is not a number');
    assert.ok(await button(/^Import/).isDisabled());
    await answer("Order 1,000 ");
    await page.getByRole("radio", { name: "Final" }).check();
    await button("Import 1 item").click();
    await answer("Order 20 ");
  },
);

pageTest(
  "100,000 items are imported, scrolled, sorted, searched and edited",
  async ({ page, open, drop, button, cell, type, shows }) => {
    await open();
    const rows = Array.from({ length: 100_000 }, (_, at) => `part ${at},${at + 1},2,1`);
    await drop("parts.csv", `name,demand,orderCost,holdingCost\n${rows.join("\n")}`);
    await button("Import 100,000 items").click();
    await shows("100,000 items:");
    assert.ok((await page.locator("tr").count()) < 100);
    await page.locator(".grid").evaluate((grid) => grid.scrollTo(0, grid.scrollHeight));
    await shows("part 99999");
    await page.locator(".grid").evaluate((grid) => grid.scrollTo(0, 0));
    for (let clicks = 0; clicks < 2; clicks++) await page.getByRole("columnheader", { name: /^Demand/ }).click();
    assert.equal((await page.locator(".grid tbody th").first().textContent()).trim(), "part 99999");
    await page.getByLabel("Search the items").fill("part 0");
    await type("part 0", "Demand", "2500");
    await (await cell("part 0", "Item")).click();
    await page.locator(".labels").getByText("100", { exact: true }).waitFor();
  },
  { only: "from disk" },
);
