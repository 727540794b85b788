// The only script that runs as the page is read. The others are held as text, and compiled when their turn comes.

import { exceptions, simd } from "wasm-feature-detect";

// A worker cannot begin while the page's thread is busy, so the page's own code waits this long for it.
const HEAD_START = 10;

const TOO_OLD =
  "This browser cannot run Lotwise: it is too old, or WebAssembly is switched off. " +
  "Lotwise needs Chrome or Edge 123, Firefox 121, Safari 17.5, or later.";

const sourceOf = (name: string) => document.getElementById(`${name}-source`)?.textContent ?? "";

const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));

function start(): void {
  const address = URL.createObjectURL(new Blob([sourceOf("worker")], { type: "text/javascript" }));
  // A classic worker, since module workers do not start from a file on disk.
  const early = [new Worker(address)];
  const withEngine = (worker: Worker) => (worker.postMessage({ packed: sourceOf("engine") }), worker);
  void parsed.then(() => early.forEach(withEngine));
  window.startWorker = () => early.pop() ?? withEngine(new Worker(address));
  window.runScript = (name, type) =>
    document.head.append(Object.assign(document.createElement("script"), { type: type ?? "", text: sourceOf(name) }));
  void parsed.then(() => setTimeout(() => window.runScript("page", "module"), HEAD_START));
}

function refuse(): void {
  const message = Object.assign(document.createElement("p"), { textContent: TOO_OLD });
  message.setAttribute("role", "alert");
  message.style.cssText = "margin: 2em; font: 1.2em sans-serif";
  void parsed.then(() => document.body.appendChild(message));
}

// The two style features are the newest that the page uses, so they stand for its scripts' needs too.
const isRecent = async () =>
  CSS.supports("color", "light-dark(red, red)") &&
  CSS.supports("selector(:has(a))") &&
  (await simd()) &&
  (await exceptions());

isRecent().then((recent) => (recent ? start() : refuse()), refuse);
