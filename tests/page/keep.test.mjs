import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { root } from "../support/engine.mjs";
import { TEXTBOOK } from "../support/scenarios.mjs";
import { pageTest } from "../support/visit.mjs";

pageTest("undo, redo and reset, and work survives a reload", async ({ page, open, box, button, menu, answer }) => {
  await open(TEXTBOOK);
  await box("Space limit").fill("500");
  await button("Undo").click();
  await answer("Order 1,000 ");
  await page.keyboard.press("Control+Shift+Z");
  await answer("Order 500 ");
  await page.reload();
  await answer("Order 500 ");
  await menu("Reset");
  await answer("Order 1,000 ");
});

pageTest("with storage blocked, the page says so and carries on", async ({ page, open, box, answer, shows }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    }),
  );
  await open(TEXTBOOK);
  await shows("storage is full or blocked");
  await box("Space limit").fill("500");
  await answer("Order 500 ");
});

pageTest("a teacher's link holds the view and only its sliders, and keeps the reader's work", async (visit) => {
  const { page, home, open, box, button, tab, answer, shows } = visit;
  await open(TEXTBOOK);
  await tab("Compare");
  await button("Share").click();
  if (home.startsWith("file:")) await shows("Send the scenario file instead.");
  await page.getByLabel("Show only the sliders").check();
  const link = await box("Link").inputValue();
  await page.keyboard.press("Escape");
  await box("Demand").fill("25");
  await page.goto("about:blank");

  await page.goto(link);
  await shows("Pin this scenario");
  assert.equal(await page.getByRole("slider").count(), 1);
  await page.reload();
  await visit.menu("Your earlier work");
  await button(/^Lamps/).click();
  await answer("Order 500 ");
});

pageTest(
  "a damaged or inflating link leaves the scenario as it was",
  async ({ page, home, open, button, answer, shows }) => {
    await open(TEXTBOOK);
    const packed = (text) => deflateSync(text).toString("base64url");
    const links = {
      [`#s=${packed(JSON.stringify({ version: 1, scenario: TEXTBOOK })).slice(0, -9)}`]: "damaged",
      [`#s=${packed(" ".repeat(101_000_000))}`]: "100 MB",
      "#json=%7B%22model": "Line 1",
      '#json={"version":2}': "format version 2",
    };
    for (const [hash, reason] of Object.entries(links)) {
      await page.goto(home + hash);
      await shows(reason, ".notices");
      await button("Dismiss").click();
      await answer("Order 1,000 ");
    }
  },
);

pageTest(
  "a scenario too large for a link is offered as a file, which opens again",
  async ({ page, open, button, shows, downloaded, answer }) => {
    const items = Array.from({ length: 600 }, (_, at) => ({
      demand: Math.sqrt(at + 2),
      orderCost: Math.log(at + 2),
      holdingCost: 1,
    }));
    await open({ ...TEXTBOOK, items });
    await button("Share").click();
    await shows("too large for a link");
    const buffer = await downloaded(() => button("Save the scenario file").click());
    assert.deepEqual(JSON.parse(buffer).items, items);
    await page.keyboard.press("Escape");
    await open(TEXTBOOK);
    await page.locator("input[type=file]").setInputFiles({ name: "saved.json", mimeType: "application/json", buffer });
    await answer("600 items");
  },
);

pageTest(
  "a name stays text in the page, the chart files and the report",
  async ({ page, open, button, shows, downloaded }) => {
    const name = '<img src=x onerror="console.error(1)">';
    await open({ ...TEXTBOOK, name, items: [{ ...TEXTBOOK.items[0], name }] });
    await shows(name, "figure");
    const save = async (format) => {
      await button("Save or tabulate the picture").click();
      await button(`Save as ${format}`).click();
    };
    const svg = String(await downloaded(() => save("SVG")));
    assert.match(svg, /&lt;img.*cost against the lot/);
    assert.doesNotMatch(svg, /<img|var\(/);
    assert.equal((await downloaded(() => save("PNG"))).toString("latin1", 1, 4), "PNG");
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    assert.ok((await page.locator(".report").textContent()).includes(name));
    assert.equal(await page.locator("img").count(), 0);
  },
);

pageTest(
  "a worksheet prints on one page with its pictures, and a picture has a table",
  async ({ page, open, button, shows }) => {
    await open(TEXTBOOK);
    await page.locator(".working li .katex").first().waitFor();
    assert.equal((await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g).length, 1);
    await button("Save or tabulate the picture").click();
    await button("Show as a table").click();
    await shows("Ordering", "[aria-label$='as a table']");
  },
  { only: "served" },
);

pageTest("the projector setting enlarges the type, and the theme is kept", async ({ page, open, button, menu }) => {
  await open();
  await button("Projector").click();
  await menu("Dark");
  await page.reload();
  await page.locator("main").waitFor();
  const style = await page.evaluate(() =>
    ["fontSize", "colorScheme"].map((name) => getComputedStyle(document.documentElement)[name]),
  );
  assert.deepEqual(style, ["17.5px", "dark"]);
});

pageTest(
  "the security policy blocks a request even to the page's own address",
  async ({ page, home, open }) => {
    await open();
    const blocked = page.evaluate(
      () =>
        new Promise((resolve) =>
          addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective)),
        ),
    );
    await page.evaluate((address) => fetch(address).catch(() => undefined), home);
    assert.equal(await blocked, "connect-src");
  },
  { expectedErrors: /Content Security Policy/ },
);

test("the single file is at most 3 MB", () => assert.ok(statSync(`${root}dist/lotwise.html`).size <= 3_000_000));

pageTest(
  "a link to a tab of release 1.0 opens on the nearest view",
  async ({ page, home, shows }) => {
    const view = { tab: "charts", chart: "stock" };
    await page.goto(
      `${home}#s=${deflateSync(JSON.stringify({ version: 1, scenario: TEXTBOOK, view })).toString("base64url")}`,
    );
    await shows("Neon: stock over time");
  },
  { only: "served" },
);
