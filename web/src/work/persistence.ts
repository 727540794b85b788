// Opens saved work or a link at the start, and saves as the work changes.

import { effect, signal } from "@preact/signals";
import { isObject } from "../../../wasm/src/paths.ts";
import { openWork, restore, work } from "./document.ts";
import { fromHash } from "./link.ts";
import { notify } from "./notices.ts";
import { loadWork, read, saveWork, write } from "./storage.ts";

const DISPLAY = "lotwise.display";
const THEMES = ["auto", "light", "dark"];

export const display = signal({ theme: "auto", projector: false });

export function setDisplay(changes: Partial<typeof display.value>): void {
  display.value = { ...display.value, ...changes };
  write(DISPLAY, display.value);
}

function openLink(): void {
  try {
    const linked = fromHash(location.hash);
    if (!linked) return;
    openWork(linked);
    // A reload should bring back the edits, and not the link again.
    history.replaceState(null, "", location.href.replace(/#.*/, ""));
  } catch (error) {
    notify("error", `The link could not be opened, so your scenario is as it was. ${(error as Error).message}`);
  }
}

export function startPersistence(): void {
  const saved = loadWork();
  if (saved) restore(saved);
  let stored = work.peek();
  openLink();
  addEventListener("hashchange", openLink);

  // A tab in which nothing changed must not overwrite what another has saved.
  const save = () => stored !== work.peek() && saveWork((stored = work.peek()));
  addEventListener("pagehide", save);
  effect(() => {
    const timer = work.value && setTimeout(save, 300);
    return () => clearTimeout(timer);
  });

  const chosen = read(DISPLAY);
  if (isObject(chosen))
    display.value = {
      theme: THEMES.find((theme) => theme === chosen.theme) ?? "auto",
      projector: chosen.projector === true,
    };
  effect(() => {
    document.documentElement.dataset.theme = display.value.theme;
    document.documentElement.classList.toggle("projector", display.value.projector);
  });
}
