// A smoke test in each further browser. Playwright drives only its own builds of these.

import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { serve } from "../../wasm/src/cli/serve.ts";
import { FROM_DISK, linkTo } from "../support/browser.mjs";
import { firefox, webkit } from "../support/further-browsers.mjs";
import { TEXTBOOK } from "../support/scenarios.mjs";

async function checkWorks(browser, home) {
  const until = async (what, condition, ...args) => {
    for (let tries = 0; !(await browser.evaluate(condition, ...args)); tries++) {
      assert.ok(tries < 300, `${home}: ${what}`);
      await sleep(200);
    }
  };
  const answers = (text) =>
    until(`no answer of ${text}`, (part) => document.querySelector("h1")?.textContent.includes(part), text);

  await browser.visit(home + linkTo(TEXTBOOK));
  await answers("Order 1,000 ");
  await until("no chart", () => document.querySelector(".plot .curve") !== null);
  await browser.evaluate(() => {
    window.faults = [];
    for (const type of ["error", "unhandledrejection"])
      addEventListener(type, (event) => window.faults.push(String(event.message ?? event.reason)));
    const demand = document.querySelector("[data-path='items.0.demand']");
    demand.focus();
    demand.value = "1";
    demand.dispatchEvent(new Event("input", { bubbles: true }));
  });
  await answers("Order 100 ");
  assert.deepEqual(await browser.evaluate(() => window.faults), []);
  await browser.visit("about:blank");
  await browser.visit(home);
  await answers("Order 100 ");

  const press = (words) =>
    until(
      `no button ${words}`,
      (start) => {
        const found = [...document.querySelectorAll("button:enabled")].find((one) =>
          one.textContent.trim().startsWith(start),
        );
        return Boolean(found) && (found.click(), true);
      },
      words,
    );
  await browser.evaluate(() => {
    const rows = Array.from({ length: 1500 }, (_, at) => `part ${at},${at + 1},2,1`);
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([`name,demand,orderCost,holdingCost\n${rows.join("\n")}`], "parts.csv"));
    dispatchEvent(Object.assign(new Event("drop"), { dataTransfer }));
    HTMLAnchorElement.prototype.click = function () {
      window.saved = this.download;
    };
  });
  await press("Import 1,500 items");
  await until("no plan", () => document.querySelector("main")?.textContent.includes("1,500 items:"));
  await press("Print or export");
  await press("Export everything as xlsx");
  await until("no workbook", () => window.saved === "parts-plan.xlsx");
  await browser.visit("about:blank");
}

for (const [name, { missing, start }] of Object.entries({ Firefox: firefox, WebKit: webkit })) {
  test(
    `${name} solves, draws, keeps an edit, imports and exports, served and from disk`,
    { skip: missing },
    async (t) => {
      const { server, address } = await serve(0, "/lotwise/");
      t.after(() => server.close().closeAllConnections());
      const browser = await start(t);
      for (const home of [address, FROM_DISK]) await checkWorks(browser, home);
    },
  );
}
