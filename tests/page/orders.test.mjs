// A buyer's weeks in the page. The document's own rules are tested in tests/engine/order-book.test.mjs.

import assert from "node:assert/strict";
import { addDays } from "../../wasm/src/orders/index.ts";
import { MONDAY, ordersFile, salesFile, stockFile } from "../support/shop.mjs";
import { pageTest } from "../support/visit.mjs";

const [WEEK_2, WEEK_3] = [addDays(MONDAY, 7), addDays(MONDAY, 14)];

function buyer(visit) {
  const { page, button } = visit;
  const settled = () => page.locator(".orders[aria-busy=false]").waitFor();
  const row = (code) => page.locator(".grid tr", { has: page.locator(".code", { hasText: new RegExp(`^${code}$`) }) });
  return {
    ...visit,
    settled,
    row,
    setDate: (date) => page.clock.setFixedTime(new Date(`${date}T12:00`)),
    async dropFiles(...files) {
      const dataTransfer = await page.evaluateHandle((given) => {
        const transfer = new DataTransfer();
        for (const { name, text } of given) transfer.items.add(new File([text], name));
        return transfer;
      }, files);
      await page.dispatchEvent("main", "drop", { dataTransfer });
    },
    async order(code, units) {
      await row(code).locator(".quantity").click();
      await page.locator(".grid input").fill(String(units));
      await page.keyboard.press("Enter");
      await row(code).getByText("Your figure").waitFor();
    },
    async set(name, text) {
      await page.getByRole("textbox", { name, exact: true }).fill(text);
      await page.keyboard.press("Enter");
      await settled();
    },
    async coming(code) {
      await settled();
      await button(/^All/).click();
      return row(code).locator("td").nth(2).textContent();
    },
    async printed(action) {
      await page.evaluate(() => (globalThis.print = () => undefined));
      await action();
      const pages = page.locator(".purchase-order");
      await pages.first().waitFor({ state: "attached" });
      const texts = await pages.allTextContents();
      await page.evaluate(() => globalThis.dispatchEvent(new Event("afterprint")));
      return texts;
    },
  };
}

pageTest("three weeks of one shop: nothing is lost, and nothing is counted twice", async (visit) => {
  const shop = buyer(visit);
  const { page, open, button, shows, row, downloaded } = shop;
  await shop.setDate(MONDAY);
  await open();
  await shop.dropFiles(stockFile({ A: 150, B: 80, C: 16 }), salesFile(MONDAY, 210), ordersFile("PO-1,C,3,2026-03-05"));
  await button("Make the order list").click();
  await shows(/^Order 3 of 3 items/);
  await button("They go elsewhere").click();
  await shop.set("Your firm's name", "Corner shop");
  await shop.set("Order every", "weekly");

  await shop.order("A", 100);
  await row("B").locator("th").click();
  await shows("Demand until it arrives, on 16 Mar", "aside");
  await button("Stop buying").click();
  await row("B").waitFor({ state: "detached" });
  await button("Close the item").click();
  await button("Place order with Acme").click();
  const [paper, ...others] = await shop.printed(() => button("Print the purchase order").click());
  assert.match(
    paper,
    /PO-260302-1ToAcmeFromCorner shopDate2 March 2026Deliver by16 March 2026.*Nails.*total \$200\.00$/,
  );
  assert.doesNotMatch(paper + others.join(), /Glue|Bolts/);
  await button("Order PO-260302-1").click();
  const csv = String(await downloaded(() => button("Download as CSV").click()));
  assert.match(csv, /\nPO-260302-1,2026-03-02,Acme,A,Nails,10 × 10,100,2,200,2026-03-16\s*$/);
  await shows("Your changes are only in this browser");
  await shop.order("C", 77);

  // A week later, the log has only the newest week, and the old open order has come.
  await shop.setDate(WEEK_2);
  await page.reload();
  await row("C").getByText("77").waitFor();
  await shop.dropFiles(stockFile({ A: 80, B: 45, C: 5, D: 9 }), salesFile(WEEK_2, 7));
  await shows(/7 days of sales added\. 1 new item: D\./);
  assert.deepEqual([await shop.coming("A"), await shop.coming("C")], ["100", "–"]);
  await row("B").getByText("Stopped").waitFor();
  assert.equal(await row("C").getByText("Your figure").count(), 0);

  const other = buyer(await visit.newTab());
  await other.page.goto(visit.home);
  await other.order("C", 12);
  await row("C").getByText("Your figure").waitFor();
  await other.page.close();

  // The file alone carries it to a browser with empty storage.
  const file = String(await downloaded(() => button("Save a file").click()));
  await page.evaluate(() => {
    for (const area of [localStorage, sessionStorage]) area.clear();
    globalThis.indexedDB.deleteDatabase("lotwise-orders");
  });
  await shop.setDate(WEEK_3);
  await open();
  await shop.dropFiles({ name: "shop.json", text: file });
  await row("C").getByText("Your figure").waitFor();
  await shop.dropFiles(stockFile({ A: 110, B: 10, C: 3, D: 9 }));
  await shows(/Taken to be in the new stock figures: PO-260302-1/);
  await shows("Stock of 16 Mar, sales to 9 Mar.");
  assert.equal(await shop.coming("A"), "–");
  await row("B").getByText("Stopped").waitFor();
});

pageTest(
  "the sample: corrections, limits, the replay, the keyboard, and a page for each supplier",
  async (visit) => {
    const shop = buyer(visit);
    const { page, open, choose, button, shows, menu } = shop;
    await open();
    await choose(/made-up garden shop/);
    await shows(/^Order \d+ of 60 items/);
    await button(/of last year's demand/).click();
    await shows("spreadsheet rule", "dialog svg");
    await button("Close").click();

    await button(/^Check first/).click();
    await page.getByRole("grid").focus();
    for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
    await shows(/sold, left out as a one-off/, "aside");
    await button("Count as recorded").click();
    await shows(/counted as recorded/, "aside");
    await page.keyboard.press("Control+z");
    await shows(/sold, left out as a one-off/, "aside");
    await button(/^To order/).click();

    await shop.set("Spend at most", "$500");
    await shows(/The cap cuts \d+ lines\. Expect [\d.]+ more units/);
    await shows(/, for \$(49\d|500)$/, "h1");
    await shop.set("Spend at most", "");
    await button("By supplier or class").click();
    await shop.set("Least order, Tarn Tools", "600");
    await shop.set("Most average stock, at cost", "1500");
    await button("Close").click();
    await shows(/A target of [\d.]+% for every item would fit it/);
    await button("Top up or wait").click();
    await button(/^Top up to \$6[0-3]\d/).click();
    await button("Top up or wait").waitFor({ state: "detached" });

    const papers = await shop.printed(() => menu("Place and print every order"));
    assert.deepEqual(
      papers.map((text) => new Set(text.match(/[GNPT](?=-1\d\d)/g)).size),
      [1, 1, 1, 1],
    );
    await shows(/^4 orders placed/);

    // A scenario takes the page, and the list is still there to come back to.
    await choose(/^Start blank/);
    await menu("Your earlier work…");
    await button(/^A made-up garden shop/).click();
    await button("Try next week's files").click();
    await shows(/7 days of sales added/);
  },
  { only: "served" },
);
