// The page within slides or a course page. It has no header, and it neither reads nor saves the reader's own work.

import { notify } from "../../ui/notices.ts";
import { origin, reset, restore, scenario, view, work } from "../../work/document.ts";
import { EMBEDDED, fromHash, toHash } from "../../work/link.ts";
import { isForClass } from "../../work/work.ts";

export const embedded = location.hash.startsWith(EMBEDDED);

export function openEmbedded(): void {
  addEventListener("hashchange", () => location.reload());
  try {
    const linked = fromHash(location.hash);
    if (linked) restore(linked);
  } catch (error) {
    notify("error", `The link could not be opened, so this is only an example. ${(error as Error).message}`);
  }
}

const openWhole = () => open(location.href.replace(/#.*/, "") + toHash(work.value), "_blank", "noopener");

export const EmbeddedFooter = () => (
  <footer class="links embedded">
    {!isForClass(view.value) && (
      <button class="link" disabled={scenario.value === origin.value} onClick={reset}>
        Reset
      </button>
    )}
    <button class="link" onClick={openWhole}>
      Open in Lotwise
    </button>
  </footer>
);
