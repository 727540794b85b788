// A buyer's weeks in the page. The document's own rules are tested in tests/engine/order-book.test.mjs.

import assert from "node:assert/strict";
import { pageTest } from "../support/visit.mjs";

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
