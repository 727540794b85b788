import { options, render } from "preact";
import { App, printing } from "./App.tsx";
import { keepForOffline } from "./hosting.ts";
import { acceptDropsAndPastes } from "./views/import/Import.tsx";
import { startDisplay } from "./work/display.ts";
import { redo, undo } from "./work/document.ts";
import { startPersistence } from "./work/persistence.ts";
import { startSolving } from "./work/solution.ts";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/forms.css";
import "./styles/tables.css";
import "./styles/results.css";
import "./styles/print.css";

/** The browser lays out the printed page as soon as its event returns, so this redraw cannot wait. */
function setPrinting(on: boolean): void {
  options.debounceRendering = (draw) => draw();
  printing.value = on;
  delete options.debounceRendering;
}

function onShortcut(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  (key === "y" || event.shiftKey ? redo : undo)();
}

function closeMenus({ target }: PointerEvent): void {
  for (const menu of document.querySelectorAll<HTMLDetailsElement>(".menu[open]"))
    menu.open = menu.contains(target as Node);
}

startDisplay();
await startPersistence();
startSolving();
acceptDropsAndPastes();
addEventListener("keydown", onShortcut);
addEventListener("pointerdown", closeMenus);
addEventListener("beforeprint", () => setPrinting(true));
addEventListener("afterprint", () => setPrinting(false));
render(<App />, document.getElementById("app") as HTMLElement);
keepForOffline();
