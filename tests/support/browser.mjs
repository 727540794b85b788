import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { onPath } from "../../wasm/toolchain/shell.ts";
import { root } from "./engine.mjs";

export const FROM_DISK = pathToFileURL(`${root}dist/lotwise.html`).href;

export const launch = (...flags) =>
  chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath("chromium"),
    args: [
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      ...flags,
    ],
  });

export const linkTo = (scenario) => `#json=${encodeURIComponent(JSON.stringify(scenario))}`;
