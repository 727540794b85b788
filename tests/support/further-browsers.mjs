// Each says what is `missing`, if anything, and `start`s a browser that ends with the test `t`.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer from "puppeteer-core";
import { onPath } from "../../wasm/toolchain/shell.ts";

const executablePath = onPath("firefox-esr") ?? onPath("firefox");

export const firefox = {
  missing: !executablePath && "Firefox is not on the PATH",
  async start(t) {
    const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 90_000 });
    const errors = [];
    t.after(() => browser.close());
    const page = await browser.newPage();
    page.on("pageerror", (error) => errors.push(String(error)));
    return {
      visit: (address) => page.goto(address),
      evaluate: (...call) => (assert.deepEqual(errors, []), page.evaluate(...call)),
    };
  },
};

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export const webkit = {
  missing: !(onPath("WebKitWebDriver") && onPath("Xvfb")) && "WebKitWebDriver and Xvfb are not both on the PATH",
  async start(t) {
    // WebKitGTK has no headless mode. Xvfb writes the number of the display that it took.
    const screen = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp"], { stdio: ["ignore", "pipe", "ignore"] });
    const [display] = await once(screen.stdout, "data");
    const port = await freePort();
    const env = { ...process.env, DISPLAY: `:${parseInt(display)}`, WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
    const driver = spawn("WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore" });
    const send = async (method, path, body) => {
      const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
      const { value } = await response.json();
      assert.ok(response.ok, `${path}: ${JSON.stringify(value)}`);
      return value;
    };
    let session = "";
    t.after(async () => {
      if (session) await send("DELETE", session).catch(() => undefined);
      driver.kill();
      screen.kill();
    });
    for (let tries = 0; tries < 300 && !(await send("GET", "/status").catch(() => false)); tries++) await sleep(100);
    session = `/session/${(await send("POST", "/session", { capabilities: {} })).sessionId}`;
    return {
      visit: (url) => send("POST", `${session}/url`, { url }),
      evaluate: (script, ...args) =>
        send("POST", `${session}/execute/sync`, { script: `return (${script})(...arguments)`, args }),
    };
  },
};
