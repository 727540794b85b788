// What only the hosted site does.

import { HOSTED_MARK } from "../../../hosted.ts";
import { download } from "../../ui/download.ts";

const SINGLE_FILE = "lotwise.html";

/** The hosted copy of the page says so; the single file does not. */
export const hosted = document.querySelector("meta[name=hosted]") !== null && location.protocol !== "file:";

/** Where a service worker is not allowed, the page still works; it only needs the network to load. */
export function keepForOffline(): void {
  if (hosted) void navigator.serviceWorker?.register("service-worker.js").catch(() => undefined);
}

/** Chromium sends a link's download past the service worker, so the kept copy is read here, to work offline. */
export async function downloadSingleFile(): Promise<void> {
  const copy = await globalThis.caches?.match("./").catch(() => undefined);
  if (copy) download(SINGLE_FILE, (await copy.text()).replace(HOSTED_MARK, ""), "text/html");
  else Object.assign(document.createElement("a"), { href: SINGLE_FILE, download: SINGLE_FILE }).click();
}
