// Times in Chromium, on the single file.

import { FROM_DISK, launch, linkTo } from "../support/browser.mjs";

/** From each input event until the browser has painted the frame that holds the new pictures. */
async function drag() {
  const slider = document.querySelector(".shared input[type=range]");
  const plot = document.querySelector(".pictures");
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const start = slider.valueAsNumber;
  const times = [];
  const stalled = new Promise((_, reject) =>
    setTimeout(() => reject(new Error(`No redraw at ${slider.value}`)), 20_000),
  );
  slider.dispatchEvent(new PointerEvent("pointerdown"));
  for (let step = 1; step <= 150; step++) {
    await new Promise((resolve) => setTimeout(resolve, 10));
    const began = performance.now();
    const redrawn = new Promise((resolve) =>
      new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(plot, {
        attributes: true,
        subtree: true,
      }),
    );
    // Only tighter than at the start, where the limit binds and so every step moves the pictures.
    slider.value = start - Number(slider.step) * (1 + (step % 20));
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await Promise.race([redrawn, stalled]);
    const drawn = performance.now() - began;
    await painted();
    times.push({ drawn, painted: performance.now() - began });
  }
  return times.slice(30);
}

export async function pageTimes(scenarios) {
  let browser = await launch();
  const openings = [];
  for (let run = 0; run < 7; run++) {
    const page = await browser.newPage();
    await page.addInitScript(() => {
      new MutationObserver(
        () => document.querySelector(".planned") && (window.firstPlan ??= performance.now()),
      ).observe(document, { childList: true, subtree: true });
    });
    // The new tab's own start-up must not compete with the page's.
    await page.waitForTimeout(1500);
    await page.goto(FROM_DISK);
    openings.push(await (await page.waitForFunction(() => window.firstPlan)).jsonValue());
    await page.close();
  }
  await browser.close();

  // Frames are not held to the display's 60 a second, so the time is that of the work and not of the wait.
  browser = await launch("--disable-frame-rate-limit", "--disable-gpu-vsync");
  const drags = {};
  for (const scenario of scenarios) {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.goto(FROM_DISK + linkTo(scenario));
    await page.locator(".formula .katex:visible").first().waitFor();
    drags[scenario.model] = await page.evaluate(drag);
    await page.close();
  }
  await browser.close();
  return { openings, drags };
}
