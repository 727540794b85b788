import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { root, scenarioOf } from "../support/engine.mjs";
import { TEXTBOOK } from "../support/scenarios.mjs";
import { pageTest } from "../support/visit.mjs";

const fixture = (name) => readFileSync(`${root}tests/fixtures/version-1/${name}`, "utf8");
const savedFile = async ({ downloaded, menu }) => JSON.parse(await downloaded(() => menu("Save the scenario")));
const SERVED = { only: "served" };

const stockList = (name, count) => ({
  version: 1,
  model: "eoq",
  name,
  items: Array.from({ length: count }, (_, at) => ({
    name: `Part ${at + 1}`,
    demand: 100 + Math.sqrt(at),
    orderCost: 100,
    holdingCost: 1,
  })),
});

const isOpen = (page, name) =>
  page.waitForFunction(
    (title) => document.querySelector(".planned") && document.querySelector("[aria-label=Title]").value === title,
    name,
  );

async function openFile({ page }, scenario) {
  const buffer = Buffer.from(JSON.stringify(scenario));
  await page.locator("input[type=file]").setInputFiles({ name: "list.json", mimeType: "application/json", buffer });
  await isOpen(page, scenario.name);
}

async function openEarlier({ page, button, menu }, name) {
  await menu("Your earlier work");
  await button(new RegExp(`^${name} `)).click();
  await isOpen(page, name);
}

const isStored = (page, name) =>
  page.waitForFunction((text) => Object.values(localStorage).some((entry) => entry.includes(text)), name);

/** Leaves the page's address with these records in local storage, and no others. */
async function storeOnly({ page, open }, records) {
  await open();
  await page.evaluate((all) => {
    localStorage.clear();
    for (const [key, value] of Object.entries(all)) localStorage.setItem(key, value);
  }, records);
}

const fillLocalStorage = (page) =>
  page.evaluate(() => {
    for (let size = 1 << 22; size >= 1; size /= 2) {
      try {
        // The last few characters go under the empty key, which takes no room itself.
        if (size > 64) localStorage.setItem(`${size}`, "x".repeat(size - `${size}`.length));
        else localStorage.setItem("", (localStorage.getItem("") ?? "") + "x".repeat(size));
      } catch {
        // Too much; try half.
      }
    }
  });

/** Gives IndexedDB room for `window.room` items, and lists in `window.removed` the work that is taken out of it. */
const limitIndexedDB = (page) =>
  page.addInitScript(() => {
    Object.assign(window, { room: 1000, removed: [] });
    const held = new Map();
    const { put, delete: remove } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (work, key) {
      if ([...held.values(), work.scenario].reduce((sum, { items }) => sum + items.length, 0) > window.room)
        throw new DOMException("full", "QuotaExceededError");
      held.set(key, work.scenario);
      return put.call(this, work, key);
    };
    IDBObjectStore.prototype.delete = function (key) {
      if (held.get(key)?.name) window.removed.push(held.get(key).name);
      held.delete(key);
      return remove.call(this, key);
    };
  });

pageTest("each tab keeps its own work, and a later one finds both", async (first) => {
  await first.open(TEXTBOOK);
  await isStored(first.page, "Lamps");
  const second = await first.newTab();
  await second.open();
  await second.box("Space limit").fill("300");
  await isStored(second.page, '"space":300');
  await first.box("Space limit").fill("500");
  await first.page.reload();
  await second.page.reload();
  await first.answer("Order 500 ");
  await second.answer("Order 300 ");

  const third = await first.newTab();
  await Promise.all([first.page.close(), second.page.close()]);
  await third.open();
  await third.answer("Order 500 ");
  await third.menu("Your earlier work");
  await third.button(/^Lamps /).click();
  await third.answer("Order 300 ");
});

pageTest(
  "work is listed once however often it is edited or opened, and can be removed",
  async (visit) => {
    const { page, open, box, button, menu, answer } = visit;
    await open(TEXTBOOK);
    for (const space of ["500", "400"]) {
      await box("Space limit").fill(space);
      await page.reload();
      await answer(`Order ${space} `);
    }
    await visit.choose(/^Example/);
    await button("Undo").click();
    await box("Space limit").fill("300");
    await openFile(visit, stockList("Bolts", 2));
    await menu("Your earlier work");
    const earlier = page.getByRole("dialog");
    assert.equal(await earlier.getByRole("button", { name: /^Remove/ }).count(), 1);
    page.once("dialog", (question) => question.accept());
    await button("Remove Lamps").click();
    await visit.shows("Nothing yet");
  },
  SERVED,
);

pageTest(
  "100,000 items survive a reload, with an edit made at the last moment",
  async (visit) => {
    const list = stockList("Warehouse", 100_000);
    await visit.open();
    await openFile(visit, list);
    await isStored(visit.page, "Warehouse");
    await visit.type("Part 2", "Demand", "7");
    await visit.page.reload();
    await visit.answer("100,000 items");
    list.items[1].demand = 7;
    assert.deepEqual(await savedFile(visit), list);
  },
  { only: "from disk" },
);

pageTest(
  "when local storage is full, the oldest work gives way and is named",
  async (visit) => {
    await visit.open();
    for (const name of ["Oldest", "Older"]) await openFile(visit, stockList(name, 20));
    await isStored(visit.page, "Older");
    await fillLocalStorage(visit.page);
    await openFile(visit, stockList("Newest", 20));
    await visit.shows(/made room: “Oldest”\./);
    await visit.page.reload();
    await isOpen(visit.page, "Newest");
    await openEarlier(visit, "Older");
  },
  SERVED,
);

pageTest(
  "when IndexedDB is full, earlier work gives way only if that makes room",
  async (visit) => {
    await limitIndexedDB(visit.page);
    await visit.open();
    for (const name of ["Oldest", "Older", "Newest"]) await openFile(visit, stockList(name, 400));
    await visit.shows(/made room: “Oldest”\./);
    await fillLocalStorage(visit.page);
    await openFile(visit, stockList("Too large", 1200));
    await visit.shows("will not survive a reload");
    assert.deepEqual(await visit.page.evaluate(() => window.removed), ["Oldest"]);
    await visit.page.reload();
    await isOpen(visit.page, "Newest");
    await openEarlier(visit, "Older");
  },
  SERVED,
);

pageTest(
  "when a filling disk has put IndexedDB over its quota, earlier work stays",
  async (visit) => {
    await limitIndexedDB(visit.page);
    await visit.open();
    await openFile(visit, stockList("Older", 400));
    await isStored(visit.page, "Older");
    await visit.page.evaluate(() => (window.room = 100));
    await fillLocalStorage(visit.page);
    await openFile(visit, stockList("Newer", 400));
    await visit.shows("will not survive a reload");
    await visit.page.reload();
    await isOpen(visit.page, "Older");
  },
  SERVED,
);

pageTest(
  "without IndexedDB or locks, work still survives a reload",
  async (visit) => {
    await visit.page.addInitScript(() => {
      delete window.indexedDB;
      const { request } = LockManager.prototype;
      LockManager.prototype.request = function (name, ...rest) {
        return name.startsWith("lotwise.saved") ? Promise.reject(new Error("none")) : request.call(this, name, ...rest);
      };
    });
    await visit.open();
    const list = stockList("Shelf", 600);
    await openFile(visit, list);
    await visit.page.reload();
    await visit.answer("600 items");
    assert.deepEqual(await savedFile(visit), list);
  },
  SERVED,
);

pageTest("a file, a link and the storage of version 1 open whole", async (visit) => {
  const { page, home, open, drop, button, answer, shows } = visit;
  const scenario = JSON.parse(fixture("scenario.json"));
  const checkWhole = async () => {
    await answer("Rolls");
    assert.deepEqual(await savedFile(visit), scenario);
  };
  const checkView = async () => {
    await shows("Inputs that changed");
    await button("Rolls").click();
    assert.equal(await page.getByRole("slider", { name: /price/i }).getAttribute("max"), "3");
  };
  const records = JSON.parse(fixture("storage.json"));
  await storeOnly(visit, records);
  // The first load moves the records, and the second reads what it wrote.
  for (let load = 0; load < 2; load++) {
    await page.reload();
    await checkWhole();
    await checkView();
  }
  assert.equal(await page.locator("html").getAttribute("data-theme"), "dark");
  await visit.menu("Reset");
  assert.deepEqual(await savedFile(visit), JSON.parse(records["lotwise.work"]).origin);
  await button("Undo").click();
  await openEarlier(visit, "Saturday bakery");
  await page.locator("dialog").waitFor({ state: "detached" });
  assert.deepEqual(await savedFile(visit), JSON.parse(records["lotwise.earlier"])[0].scenario);

  await page.goto(home + fixture("link.txt").trim());
  await checkWhole();
  await checkView();

  await open(TEXTBOOK);
  await drop("scenario.json", fixture("scenario.json"));
  await checkWhole();
});

pageTest(
  "a store that version 1 filled opens whole, and takes new work",
  async (visit) => {
    const recordOf = (name, count) => ({ version: 1, scenario: stockList(name, count) });
    const earlier = Array.from({ length: 30 }, (_, at) => recordOf(`List ${at + 1}`, 100));
    await storeOnly(visit, {
      "lotwise.work": JSON.stringify(recordOf("Current", 1000)),
      "lotwise.earlier": JSON.stringify(earlier),
    });
    await fillLocalStorage(visit.page);
    await visit.page.reload();
    await visit.answer("1,000 items");
    await visit.open(TEXTBOOK);
    await visit.page.reload();
    await visit.answer("Order 1,000 ");
    await openEarlier(visit, "List 30");
    assert.deepEqual(await savedFile(visit), earlier[29].scenario);
  },
  SERVED,
);

pageTest(
  "kept goal results survive a reload, and stay with their own work",
  async (visit) => {
    const { page, open, tab, button, shows } = visit;
    await open({ ...scenarioOf("bera-quadratic-backlog"), goals: undefined });
    await tab("Fuzzy goals");
    await button("Keep this round").click();
    await page.getByLabel("Membership", { exact: true }).selectOption("quadratic");
    await shows("85.4% satisfied");
    await page.reload();
    await shows(/^7[45].*%$/, "[aria-label='Kept rounds']");
    await openFile(visit, { ...scenarioOf("bera-quadratic-backlog"), name: "Another" });
    await tab("Fuzzy goals");
    await button("Keep this round").waitFor();
    assert.equal(await page.getByLabel("Kept rounds").count(), 0);
    await button("Undo").click();
    await button("Go back to 1").click();
    await shows(/7[45].*% satisfied/);
  },
  SERVED,
);

pageTest(
  "a class view is saved in the scenario file, and opens from it",
  async (visit) => {
    const { page, open, button, downloaded } = visit;
    await open(TEXTBOOK);
    await button("Share").click();
    await page.getByLabel("Show only the sliders").check();
    const file = JSON.parse(await downloaded(() => button("Save the scenario file").click()));
    await page.keyboard.press("Escape");
    await openFile(visit, { ...file, name: "For the class" });
    assert.equal(await page.getByRole("slider").count(), 1);
    assert.deepEqual((await savedFile(visit)).view, file.view);
  },
  { only: "from disk" },
);
