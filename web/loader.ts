// The only script that runs as the page is read. The others are held as text, and compiled when their turn comes.

import { exceptions, simd } from "wasm-feature-detect";
import { unpacked } from "./unpack.ts";

// A worker cannot begin while the page's thread is busy, so the page's own code waits this long for its first word.
const HEAD_START = 200;

const TOO_OLD =
  "This browser cannot run Lotwise: it is too old, or WebAssembly is switched off. " +
  "Lotwise needs Chrome or Edge 123, Firefox 121, Safari 17.5, or later.";

const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));

/** Resolves as soon as that script has been read, so that the first plan does not wait for the rest of the file. */
const sourceOf = (name: HeldScript) =>
  new Promise<string>((resolve) => {
    const observer = new MutationObserver(look);
    function look() {
      const script = document.getElementById(`${name}-source`);
      if (!script?.nextSibling) return;
      observer.disconnect();
      resolve(script.textContent ?? "");
    }
    observer.observe(document, { childList: true, subtree: true });
    look();
  });

async function newWorker(name: WorkerScript): Promise<Worker> {
  const source = await sourceOf(name);
  // The first plan does not wait for the job worker, so that one is packed, to keep the file small.
  const code = name === "job-worker" ? await unpacked(source) : source;
  const address = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  // A classic worker, since module workers do not start from a file on disk.
  const worker = new Worker(address);
  worker.postMessage({ packed: await sourceOf("engine") });
  return worker;
}

function start(): void {
  const first = newWorker("live-worker");
  const unused = [first];
  window.startWorker = (name) => (name === "live-worker" && unused.pop()) || newWorker(name);
  window.runScript = async (name, type = "") =>
    document.head.append(Object.assign(document.createElement("script"), { type, text: await sourceOf(name) }));
  void new Promise((resolve) => {
    void first.then((worker) => worker.addEventListener("message", resolve));
    setTimeout(resolve, HEAD_START);
  }).then(() => window.runScript("page", "module"));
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
