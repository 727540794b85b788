import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openFile } from "../../wasm/src/tables/index.ts";
import { lotwise, root, scratchFolder } from "../support/engine.mjs";
import { pageTest } from "../support/visit.mjs";

const [STOCK, SALES] = ["stock", "sales"].map((name) =>
  readFileSync(join(root, `samples/made-up-${name}.csv`), "utf8"),
);

async function dropBoth(page, stock, sales) {
  const dataTransfer = await page.evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const [name, text] of files) transfer.items.add(new File([text], name));
      return transfer;
    },
    [
      ["sales.csv", sales],
      ["stock.csv", stock],
    ],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

function commandsList(stock, sales, ...settings) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "stock.csv"), stock);
  writeFileSync(join(cwd, "sales.csv"), sales);
  const sets = ["reviewPeriod=1 week", "holdingRate=25%/year", ...settings].flatMap((one) => [
    "--set",
    `defaults.${one}`,
  ]);
  lotwise(
    [
      "solve",
      "stock.csv",
      "--sales",
      "sales.csv",
      "--model",
      "reorder",
      ...sets,
      "--table",
      "orders",
      "--out",
      "orders.csv",
    ],
    { cwd },
  );
  return readFileSync(join(cwd, "orders.csv"), "utf8");
}

pageTest("two dropped files become an order list, and next week's take one step", async (visit) => {
  const { page, open, button, box, answer, shows, downloaded } = visit;
  const download = async (format) => {
    await button("Order list").click();
    return downloaded(() => button(`Download it as ${format}`).click());
  };
  const renamed = (stock) => stock.replace("On hand", "Shelf A");
  await open();
  await dropBoth(page, renamed(STOCK), SALES);
  await box("Fill rate target, for all items").fill("97%");
  await box("Review period, for all items").fill("1 week");
  await box("Holding rate, for all items").fill("25%/year");
  await page.getByLabel("Read Shelf A as").selectOption("onHand");
  const { y, height } = await button("Import 14 items").boundingBox();
  assert.ok(y + height <= page.viewportSize().height, "The button is in view under a long preview");
  await button("Import 14 items").click();
  await answer(/Order \d+ of 14 items today/);
  await answer(/Replayed on your last 13 weeks/);
  await shows("Harbour Foods", ".grid");
  assert.equal(String(await download("CSV")), commandsList(STOCK, SALES, "minFillRate=97%"));
  const { sheets } = openFile(await download("xlsx"), "orders.xlsx");
  assert.deepEqual(
    sheets.map(({ name }) => name),
    ["Orders", "Order totals"],
  );

  // The match of "Shelf A" and the changed target must outlast a reload.
  const before = await page.locator("h1").textContent();
  await box("Fill rate target").fill("90");
  await page.locator("h1", { hasNotText: before }).waitFor();
  await page.reload();
  await answer(/Replayed on your last 13 weeks/);
  const [stock, sales] = [STOCK.replace("7,240,0", "7,3,0"), `${SALES}2026-01-05,A-1002,61\n2026-01-05,A-1009,140\n`];
  await dropBoth(page, renamed(stock), sales);
  await shows(/read as last time/);
  await page.locator(".items:not(.stale) tr", { hasText: /Penne.*× 24/ }).waitFor();
  assert.equal(String(await download("CSV")), commandsList(stock, sales, "minFillRate=90%"));
});

pageTest(
  "the samples open in one click, with their replay, their curve and a printed order list",
  async ({ page, open, choose, button, answer, shows }) => {
    await open();
    await choose(/made-up stock list/);
    await answer(/Order \d+ of 14 items today/);
    await button(/See the replay/).click();
    await shows("Spreadsheet rule", "dialog");
    await shows(/A-1021 are rising/, "dialog");
    await button("Close").click();
    await button("What service costs").click();
    await shows(/this plan: 9/, "dialog");
    await button("Close").click();

    await page.evaluate(() => (globalThis.print = () => globalThis.dispatchEvent(new Event("beforeprint"))));
    await button("Order list").click();
    await button("Print the order list").click();
    const printed = await page.locator(".report").textContent();
    assert.match(printed, /Order list: \$[\d,.]+.*Harbour Foods \d items.*Basmati.*Olive Grove.*Spice Road/);
    assert.doesNotMatch(printed, /Penne/);
  },
  { only: "served" },
);

pageTest(
  "stock that will not last the lead time is flagged, on the page and in print",
  async ({ page, open, button, answer, box }) => {
    // Ten sell in a week, so twenty in the lead time.
    const defaults = {
      demand: { kind: "poisson", mean: 10 },
      leadTime: 2,
      reviewPeriod: 1,
      holdingCost: 1,
      minFillRate: 0.95,
    };
    const items = [
      { name: "Short", onHand: 19 },
      { name: "Just enough", onHand: 20 },
      { name: "On its way", onHand: 5, onOrder: 16 },
      { name: "Far off", onHand: 25, leadTime: 3 },
      { name: "Uncounted" },
    ];
    const flagged = (within) => page.locator(`${within} tr:has(.tag) > :first-child`).allInnerTexts();
    await open({ version: 1, model: "reorder", units: { time: "week" }, defaults, items, view: { mode: "table" } });
    await answer("2 items will run out");
    assert.match((await flagged(".grid")).join(), /^\s*Short,\s*Far off$/);
    await page.evaluate(() => (globalThis.print = () => globalThis.dispatchEvent(new Event("beforeprint"))));
    await button("Order list").click();
    await button("Print the order list").click();
    assert.deepEqual(await flagged(".report"), ["Short", "Far off"]);
    await box("Lead time").fill("1");
    await answer("1 item will run out");
  },
  { only: "served" },
);
