// Times the page's order list in Chromium, on a made-up shop of 5,000 items and two years of daily sales.

import { mkdirSync, writeFileSync } from "node:fs";
import { addDays, bookText, emptyBook } from "../../wasm/src/orders/index.ts";
import { FROM_DISK, launch } from "../support/browser.mjs";
import { root } from "../support/engine.mjs";
import { seeded } from "../support/random.mjs";
import { MONDAY, withFiles } from "../support/shop.mjs";
import { percentile } from "./measure.mjs";

const [ITEMS, DAYS] = [5000, 728];

function largeBook() {
  const random = seeded(1);
  const dates = Array.from({ length: DAYS }, (_, day) => addDays(MONDAY, day + 1 - DAYS));
  const [stock, sales] = [["SKU,Supplier,Unit cost,Case pack,Lead time (days),On hand"], ["Date,SKU,Qty sold"]];
  for (let item = 0; item < ITEMS; item++) {
    const chance = 0.02 + 0.7 * random.between(0, 1) ** 3;
    const onHand = Math.round(chance * random.between(30, 150));
    stock.push(
      `P-${item},Supplier ${item % 40},${1 + (item % 30)},${[1, 6, 12][item % 3]},${7 + (item % 15)},${onHand}`,
    );
    for (const date of dates) if (random.between(0, 1) < chance) sales.push(`${date},P-${item},${random.whole(1, 5)}`);
  }
  const files = Object.entries({ stock, sales }).map(([name, rows]) => ({
    name: `${name}.csv`,
    text: rows.join("\n"),
  }));
  return withFiles(emptyBook("Bench", MONDAY), MONDAY, ...files);
}

/** Runs in the page: from Enter in the box that has the focus, until the headline changes. */
function timeEnter() {
  const start = performance.now();
  const changed = new Promise((resolve) =>
    new MutationObserver(() => resolve(performance.now() - start)).observe(document.querySelector("h1"), {
      characterData: true,
      subtree: true,
    }),
  );
  document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
  return changed;
}

export async function orderList(report) {
  const file = `${root}build/bench/order-list.json`;
  mkdirSync(`${root}build/bench`, { recursive: true });
  writeFileSync(file, bookText(largeBook()));
  const browser = await launch();
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(() => {
    const look = () => document.querySelector(".orders .quantity") && (window.listed ??= performance.now());
    new MutationObserver(look).observe(document, { childList: true, subtree: true });
  });
  const listed = async () => (await page.waitForFunction(() => window.listed)).jsonValue();
  await page.goto(FROM_DISK);
  await page.locator("input[type=file]").setInputFiles(file);
  await listed();
  await page.waitForFunction(() => localStorage.getItem("lotwise.orders.saved"));
  await page.reload();
  const reopening = await listed();
  await page.locator(".orders[aria-busy=false]").waitFor();
  const [typed, capped] = [[], []];
  for (let run = 1; run <= 5; run++) {
    await page.locator(".quantity").first().click();
    await page.locator(".grid input").fill(String(1000 * run));
    typed.push(await page.evaluate(timeEnter));
    await page.locator(".orders[aria-busy=false]").waitFor();
  }
  for (let run = 1; run <= 5; run++) {
    await page.getByRole("textbox", { name: "Spend at most" }).fill(String(100_000 + 10_000 * run));
    capped.push(await page.evaluate(timeEnter));
  }
  await browser.close();
  for (const [name, time, aim] of [
    ["Reopening an order list of 5,000 items", reopening, 1500],
    ["A typed order in it", percentile(typed, 0.5), 100],
    ["A new spending cap on it", percentile(capped, 0.5), 100],
  ])
    report(name, `${Math.round(time)} ms`, `${aim} ms`, time <= aim);
}
