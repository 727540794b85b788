import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { serve } from "../../wasm/src/cli/serve.ts";
import { onPath } from "../../wasm/toolchain/shell.ts";
import { FROM_DISK, linkTo } from "../support/browser.mjs";
import { TEXTBOOK } from "../support/scenarios.mjs";

// Playwright drives only its own build of Firefox.
const executablePath = onPath("firefox-esr") ?? onPath("firefox");

test(
  "Firefox solves, draws and follows an edit, served and from disk",
  { skip: !executablePath && "Firefox is not on the PATH" },
  async () => {
    const { server, address } = await serve(0, "/lotwise/");
    const browser = await puppeteer.launch({ browser: "firefox", executablePath });
    try {
      for (const home of [address, FROM_DISK]) {
        const page = await browser.newPage();
        const errors = [];
        page.on("pageerror", (error) => errors.push(String(error)));
        await page.goto(home + linkTo(TEXTBOOK));
        await page.waitForSelector(".plot svg path");
        await page.focus("[data-path='items.0.demand']");
        await page.keyboard.press("End");
        await page.keyboard.press("Backspace");
        await page.keyboard.press("Backspace");
        for (
          let tries = 0;
          !(await page.$eval(".sentence", (answer) => answer.textContent.includes(" 100 of Neon")));
          tries++
        ) {
          assert.ok(tries < 200, "the plan did not follow");
          await new Promise((resolve) => setTimeout(resolve, 100));
        }
        assert.deepEqual(errors, []);
      }
    } finally {
      await browser.close();
      server.close().closeAllConnections();
    }
  },
);
