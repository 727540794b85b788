// The theme and the projector setting, which belong to the browser and not to any one piece of work.

import { computed, effect, signal } from "@preact/signals";
import { valueAt } from "../../../wasm/src/index.ts";
import { measureScreen } from "../ui/screen.ts";
import { local, parsed } from "./storage.ts";

const KEY = "lotwise.display";
const THEMES = ["auto", "light", "dark"];

const chosen = parsed(local.read(KEY));

export const display = signal({
  theme: THEMES.find((theme) => theme === valueAt(chosen, "theme")) ?? "auto",
  projector: valueAt(chosen, "projector") === true,
});

export const projector = computed(() => display.value.projector);

export function setDisplay(changes: Partial<typeof display.value>): void {
  display.value = { ...display.value, ...changes };
  local.write(KEY, JSON.stringify(display.value));
}

export function startDisplay(): void {
  effect(() => {
    document.documentElement.dataset.theme = display.value.theme;
    document.documentElement.classList.toggle("projector", display.value.projector);
    measureScreen();
  });
}
