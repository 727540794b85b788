import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { onPath } from "../../wasm/toolchain/shell.ts";
import { root } from "./engine.mjs";

export const FROM_DISK = pathToFileURL(`${root}dist/lotwise.html`).href;

const start = (found, flags) =>
  chromium.launch({
    executablePath: process.env.CHROMIUM ?? found ?? onPath("chromium"),
    args: [
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      ...flags,
    ],
  });

export const launch = (...flags) => start(undefined, flags);

/** The same engine with no window around each page, which is most of a short test's cost. */
export const launchLight = () => start(onPath("chromium-headless-shell"), ["--disable-gpu"]);

export const linkTo = (scenario) => `#json=${encodeURIComponent(JSON.stringify(scenario))}`;
