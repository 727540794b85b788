import inter from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline";
import { render } from "preact";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/shell.css";
import "./styles/inputs.css";
import "./styles/worksheet.css";
import "./styles/working.css";
import "./styles/figures.css";
import "./styles/tables.css";
import "./styles/print.css";
import { FIRST_EXAMPLE, VIEWS } from "./models/index.ts";
import { startRedrawing } from "./ui/redraw.ts";
import { measureScreen } from "./ui/screen.ts";
import { acceptDropsAndPastes } from "./views/import/Import.tsx";
import { App } from "./views/shell/App.tsx";
import { embedded, openEmbedded } from "./views/shell/Embedded.tsx";
import { keepForOffline } from "./views/shell/hosting.ts";
import { setPrinting } from "./views/table/Report.tsx";
import { startDisplay } from "./work/display.ts";
import { beginWith, redo, undo } from "./work/document.ts";
import { book, redoChange, undoChange } from "./work/orders/book.ts";
import { startKeepingBooks } from "./work/orders/keeping.ts";
import { startListing } from "./work/orders/list.ts";
import { startPersistence } from "./work/persistence.ts";
import { startProving } from "./work/proving.ts";
import { startSolving } from "./work/solution.ts";
import { offerModels } from "./work/work.ts";

function onShortcut(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || document.querySelector("dialog[open]"))
    return;
  event.preventDefault();
  const [back, forward] = book.value ? [undoChange, redoChange] : [undo, redo];
  (key === "y" || event.shiftKey ? forward : back)();
}

document.fonts.add(new FontFace("Inter", `url(${inter})`, { weight: "100 900", display: "swap" }));
offerModels(VIEWS.map(({ name }) => name));
beginWith(FIRST_EXAMPLE);
startDisplay();
startRedrawing();
if (embedded) openEmbedded();
else {
  const openedByLink = /^#(s|json)=/.test(location.hash);
  await startPersistence();
  await startKeepingBooks(!openedByLink);
}
startListing();
startSolving();
startProving();
if (!embedded) acceptDropsAndPastes();
addEventListener("keydown", onShortcut);
addEventListener("resize", measureScreen);
addEventListener("beforeprint", () => setPrinting(true));
addEventListener("afterprint", () => setPrinting(false));
render(<App />, document.getElementById("app") as HTMLElement);
keepForOffline();
