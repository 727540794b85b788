import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { root } from "../support/engine.mjs";
import { pageTest } from "../support/visit.mjs";

const site = (name) => readFileSync(`${root}dist/site/${name}`, "utf8");

/** A test against a host of its own. `redirects` maps paths to paths, and `prelude` runs first in the service worker. */
function hostTest(name, { redirects = {}, prelude = "" }, body) {
  const run = async ({ page, ...visit }) => {
    const sent = [];
    const server = createServer(({ url }, response) => {
      if (redirects[url]) return response.writeHead(302, { Location: redirects[url] }).end();
      const script = url.endsWith(".js");
      if (!script) sent.push(url);
      response.writeHead(200, {
        "Content-Type": script ? "text/javascript" : "text/html",
        "Cache-Control": "no-cache",
      });
      response.end(
        script ? prelude + site("service-worker.js") : site(url.includes("lotwise") ? "lotwise.html" : "index.html"),
      );
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const address = `http://127.0.0.1:${server.address().port}/`;
    const stop = () => server.close().closeAllConnections();
    const load = async (path = "") => {
      await page.goto(address + path);
      await page.locator(".planned").waitFor();
    };
    try {
      visit.allow(address);
      await load();
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      await body({ ...visit, page, sent, load, stop });
    } finally {
      stop();
    }
  };
  pageTest(name, run, { only: "served" });
}

hostTest("one visit fetches the page once and keeps one copy, which serves offline", {}, async (visit) => {
  const { page, sent, load, stop } = visit;
  assert.deepEqual(sent, ["/"]);
  const copies = await page.evaluate(async () => (await (await caches.open((await caches.keys())[0])).keys()).length);
  assert.equal(copies, 1);
  stop();
  await load("index.html?from=class");
  await load("lotwise.html");
  assert.equal(await page.locator("meta[name=hosted]").count(), 0);
});

hostTest("the single file downloads under its own name, offline too", {}, async ({ page, menu, stop }) => {
  for (let round = 0; round < 2; round++) {
    const [download] = await Promise.all([page.waitForEvent("download"), menu("Download Lotwise")]);
    assert.equal(download.suggestedFilename(), "lotwise.html");
    assert.ok(readFileSync(await download.path()).equals(readFileSync(`${root}dist/lotwise.html`)));
    stop();
  }
});

hostTest(
  "a host that redirects works, online and offline",
  { redirects: { "/": "/index.html", "/lotwise.html": "/lotwise" } },
  async ({ load, stop }) => {
    await load("lotwise.html");
    await load();
    stop();
    await load();
  },
);

hostTest(
  "a full quota does not break the site",
  {
    // Room for the first copy only, so that the service worker is in charge when it runs out.
    prelude: `{
      const { put } = Cache.prototype;
      Cache.prototype.put = async function (key, response) {
        if (await this.match(key)) throw new DOMException("full", "QuotaExceededError");
        return put.call(this, key, response);
      };
    }`,
  },
  async ({ page, load, sent, menu }) => {
    await load();
    assert.deepEqual(sent, ["/", "/"]);
    await page.evaluate(async () => caches.delete((await caches.keys())[0]));
    const [download] = await Promise.all([page.waitForEvent("download"), menu("Download Lotwise")]);
    assert.equal(download.suggestedFilename(), "lotwise.html");
  },
);

const LACKS = {
  WebAssembly: () => delete window.WebAssembly,
  "WebAssembly's SIMD": () => (WebAssembly.validate = () => false),
  "light-dark()": () => (CSS.supports = (...condition) => !condition.join().includes("light-dark")),
};

for (const [feature, remove] of Object.entries(LACKS)) {
  pageTest(
    `a browser without ${feature} is told what Lotwise needs`,
    async ({ page, home, shows }) => {
      await page.addInitScript(remove);
      await page.goto(home);
      await shows(/cannot run Lotwise.*Safari 17\.5/, "[role=alert]");
    },
    { only: "from disk" },
  );
}
