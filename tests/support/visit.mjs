// Runs each browser test twice: served under a sub-path, and from disk with the network off.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { serve } from "../../wasm/src/cli/serve.ts";
import { FROM_DISK, launchLight, linkTo } from "./browser.mjs";

export const browser = await launchLight();
const { server, address } = await serve(0, "/courses/inventory/");
export const SERVED = address;
after(async () => {
  await browser.close();
  server.close().closeAllConnections();
});

function helpersFor(page, home) {
  const button = (name) => page.getByRole("button", { name, exact: typeof name === "string" }).first();
  const shows = (text, within = "body") =>
    page.locator(within).getByText(text).filter({ visible: true }).first().waitFor();
  const menu = async (name) => {
    await button(/^(File|Menu)$/).click();
    await page.locator("header .panel").getByText(name).click();
  };
  const cell = (row, column) =>
    page.locator(".grid").evaluateHandle(
      (grid, [name, label]) => {
        const at = [...grid.querySelector("thead tr:last-child").cells].findIndex((one) =>
          one.textContent.startsWith(label),
        );
        return [...grid.querySelectorAll("tbody tr")].find((one) => one.cells[0]?.textContent.trim() === name).cells[
          at
        ];
      },
      [row, column],
    );
  return {
    page,
    home,
    shows,
    button,
    menu,
    box: (name) => page.getByRole("textbox", { name }).first(),
    tab: (name) => page.getByRole("tab", { name }).click(),
    answer: (text) => page.locator(".answer :is(h1, .detail)").filter({ hasText: text }).first().waitFor(),
    /** Each item's figure and name, as the line under the headline gives them. */
    async each(...figures) {
      for (const hasText of figures) await page.locator(".each", { hasText: new RegExp(`^\\s*${hasText}$`) }).waitFor();
    },
    cell,
    async type(row, column, text) {
      await page.getByRole("rowheader", { name: row, exact: true }).waitFor();
      await (await cell(row, column)).click();
      await page.locator(".grid input").fill(text);
      await page.keyboard.press("Enter");
    },
    async choose(name) {
      await page.locator("header .model").click();
      await button(name).click();
    },
    async open(scenario) {
      await page.goto(home + (scenario ? linkTo(scenario) : ""));
      await page.locator(".planned").waitFor();
    },
    newTab: async () => helpersFor(await page.context().newPage(), home),
    async downloaded(action) {
      const [download] = await Promise.all([page.waitForEvent("download"), action()]);
      return readFileSync(await download.path());
    },
    async drop(name, content) {
      const dataTransfer = await page.evaluateHandle(
        ([fileName, bytes]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([Uint8Array.fromBase64(bytes)], fileName));
          return transfer;
        },
        [name, Buffer.from(content).toString("base64")],
      );
      await page.dispatchEvent("main", "drop", { dataTransfer });
    },
  };
}

/** The test fails on any console error, and on any request beyond the page's own address. */
export function pageTest(name, body, { only, expectedErrors = /^$/, ...options } = {}) {
  for (const [where, home] of Object.entries({ served: SERVED, "from disk": FROM_DISK })) {
    if (only && only !== where) continue;
    test(`${name} (${where})`, async () => {
      const context = await browser.newContext({
        viewport: { width: 1280, height: 900 },
        offline: home === FROM_DISK,
        ...options,
      });
      const page = await context.newPage();
      const faults = [];
      context.setDefaultTimeout(30_000);
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      context.on("weberror", (error) => faults.push(String(error.error())));
      const allowed = ["blob:", "data:", home];
      context.on("request", (sent) => allowed.some((start) => sent.url().startsWith(start)) || faults.push(sent.url()));
      try {
        await body({ ...helpersFor(page, home), allow: (address) => allowed.push(address) });
        assert.deepEqual(
          faults.filter((fault) => !expectedErrors.test(fault)),
          [],
        );
      } finally {
        await context.close();
      }
    });
  }
}
