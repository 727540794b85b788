import assert from "node:assert/strict";
import { AxeBuilder } from "@axe-core/playwright";

/** Until every picture and formula on the page is drawn. */
export const settled = (page) =>
  page.waitForFunction(
    () =>
      !document.querySelector("progress, .formula:empty, .pictures:empty, [aria-busy=true]") &&
      [...document.querySelectorAll(".plot")].every((plot) => plot.querySelector("svg, .scroller, .status > *")),
  );

/** No axe violation, no formula that failed to parse, no figure that is not a number, and nothing too wide. */
export async function checkView(page, what, { axe = true } = {}) {
  await settled(page);
  const { violations } = axe ? await new AxeBuilder({ page }).setLegacyMode().analyze() : { violations: [] };
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${what}: ${id} at ${nodes[0].html.slice(0, 160)}`),
    [],
  );
  assert.equal(await page.locator(".katex-error").count(), 0, `${what} has a broken formula`);
  assert.doesNotMatch(await page.locator("#app").textContent(), /NaN|undefined|Infinity/, what);
  const spill = await page.evaluate(() =>
    Math.max(
      ...[...document.querySelectorAll("html, [role=tabpanel], dialog")].map(
        (box) => box.scrollWidth - box.clientWidth,
      ),
    ),
  );
  assert.equal(spill, 0, `${what} is too wide`);
}

/** Nothing named needs scrolling to be seen whole. */
export async function checkInView(page, ...selectors) {
  await settled(page);
  const hidden = await page.evaluate(
    (all) =>
      all.filter((selector) => {
        const boxes = [...document.querySelectorAll(selector)].map((part) => part.getBoundingClientRect());
        return (
          boxes.length === 0 ||
          boxes.some(({ top, bottom, right }) => top < 0 || bottom > innerHeight || right > innerWidth)
        );
      }),
    selectors,
  );
  assert.deepEqual(hidden, []);
}
