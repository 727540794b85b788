import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { clearBrowser, loadPage } from "../support/document-layer.mjs";
import { seeded } from "../support/random.mjs";

const workNamed = (name) => ({ version: 1, model: "eoq", name, items: [{ demand: 1, orderCost: 2, holdingCost: 3 }] });
const EXAMPLE = workNamed("Example");
const DEMAND = "items.0.demand";

const stateOf = ({ name, items }) => `${name}: ${items[0].demand}`;

const contentOf = ({ scenario, origin, pinned, kept }) =>
  [scenario, origin, pinned, ...kept].map((one) => one && stateOf(one)).join();

const stored = (page) => Promise.all(page.entries().map(async (entry) => contentOf((await page.readWork(entry)).work)));

async function reload(page) {
  page.close();
  return loadPage(EXAMPLE);
}

beforeEach(clearBrowser);

test("going back to a pin from other work leaves this work whole, before a reload and after one", async () => {
  let page = await loadPage(EXAMPLE);
  page.openScenario(workNamed("First"));
  page.pinScenario();
  for (const name of ["Second", "Third"]) {
    page.openScenario(workNamed(name));
    page.edit(DEMAND, 7);
    if (name === "Third") page = await reload(page);
    page.returnToPin();
    assert.equal(stateOf(page.scenario.value), "First: 1");
  }
  page = await reload(page);
  const scenarios = (await stored(page)).map((content) => content.split(",")[0]);
  assert.deepEqual([...new Set(scenarios)].sort(), ["First: 1", "Second: 7", "Third: 7"]);
});

for (const seed of [1, 2, 3, 4]) {
  test(`after random actions, every work is found as it was left (seed ${seed})`, async () => {
    const random = seeded(seed);
    let page = await loadPage(EXAMPLE);
    let serial = 1;
    let bookmarks = [];
    // Each work is a record of how it was left. Opening it again, or reloading it, carries the record on.
    const works = new Set();
    const records = new Map();
    const resume = (state) => {
      const record = [...works].find((work) => work.state === state);
      for (const [opening, other] of records) if (other === record) records.delete(opening);
      if (record) records.set(page.opening.value, record);
    };
    const actions = {
      edit: () => page.edit(DEMAND, ++serial),
      editAgain: () => page.edit(DEMAND, ++serial),
      open: () => page.openScenario(workNamed(`Work ${++serial}`)),
      example: () => page.openExample(workNamed(`Example ${++serial}`)),
      link: () =>
        page.openWork(
          page.fromHash(page.toHash({ ...page.workOf(workNamed(`Link ${++serial}`)), pinned: workNamed("Sent") })),
        ),
      pin: () => page.pinScenario(),
      unpin: () => page.unpin(),
      returnToPin: () => page.returnToPin(),
      returnToPinAgain: () => page.returnToPin(),
      keep: () => page.setKept([...page.kept.value, page.scenario.value]),
      undo: () => page.undo(),
      redo: () => page.redo(),
      reset: () => page.reset(),
      lesson: () => {
        bookmarks.push(page.bookmark());
        actions.example();
      },
      leaveLesson: () => bookmarks.pop()?.(),
      async earlier() {
        const entry = random.pick(page.earlierWork());
        if (!entry) return;
        const { work } = await page.readWork(entry);
        await page.openEarlier(entry.id);
        resume(contentOf(work));
      },
    };
    const taken = [];
    for (let step = 1; step <= 120; step++) {
      taken.push(step % 40 === 0 ? "reload" : random.pick(Object.keys(actions)));
      if (step % 40 === 0) {
        [page, bookmarks] = [await reload(page), []];
        resume(contentOf(page.work.value));
      } else await actions[taken.at(-1)]();

      const [opening, scenario] = [page.opening.value, page.scenario.value];
      const record = records.get(opening) ?? { name: scenario.name };
      assert.equal(scenario.name, record.name, `One work took another's place after ${taken.join(", ")}`);
      Object.assign(record, { state: contentOf(page.work.value), isExample: page.isUntouched(page.work.value) });
      records.set(opening, record);
      // Storage keeps exact copies as one work.
      for (const other of works) if (other.state === record.state) works.delete(other);
      works.add(record);
    }
    const found = await stored(await reload(page));
    const lost = [...works].filter(({ state, isExample }) => !isExample && !found.includes(state));
    assert.ok(works.size > 10);
    assert.deepEqual(lost, [], taken.join(", "));
  });
}

test("removing a kept round can be undone", async () => {
  const page = await loadPage(EXAMPLE);
  page.setKept([EXAMPLE]);
  page.setKept([]);
  page.undo();
  assert.deepEqual(page.kept.value, [EXAMPLE]);
});

test("a class link takes edits of its sliders alone, never shows the table, and can be reset", async () => {
  const page = await loadPage(EXAMPLE);
  page.openScenario(workNamed("Class"), {
    mode: "table",
    slidersOnly: true,
    sliders: { [DEMAND]: { min: 1, max: 9 } },
  });
  page.edit(DEMAND, 5);
  page.edit("items.0.orderCost", 9);
  page.edit("items.1", { demand: 1 });
  assert.deepEqual(page.scenario.value.items, [{ demand: 5, orderCost: 2, holdingCost: 3 }]);
  assert.equal(page.mode.value, "worksheet");
  page.reset();
  assert.deepEqual(page.scenario.value, workNamed("Class"));
});

test("a shared file holds the pin and the kept rounds", async () => {
  const page = await loadPage(EXAMPLE);
  const [pinned, kept] = [workNamed("Pinned"), [workNamed("Kept")]];
  page.openScenario(JSON.parse(JSON.stringify(page.fileOf({ ...page.work.value, pinned, kept }, true))));
  assert.deepEqual([page.scenario.value, page.pinned.value, page.kept.value], [EXAMPLE, pinned, kept]);
});

test("an edited paper says so in its title, until it is reset", async () => {
  const page = await loadPage(EXAMPLE);
  page.openExample(workNamed("Table 2"), { began: "paper" });
  page.edit(DEMAND, 5);
  page.edit(DEMAND, 6);
  assert.equal(page.scenario.value.name, "Edited from: Table 2");
  page.reset();
  assert.equal(page.scenario.value.name, "Table 2");
});
