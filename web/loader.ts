// The only script that runs as the page is read. The others are held as text, and compiled when their turn comes.

// A worker cannot begin while the page's thread is busy, so the page's own code waits this long for it.
const HEAD_START = 10;

const sourceOf = (name: string) => document.getElementById(`${name}-source`)?.textContent ?? "";

const address = URL.createObjectURL(new Blob([sourceOf("worker")], { type: "text/javascript" }));
// A classic worker, since module workers do not start from a file on disk.
const early = [new Worker(address)];

window.startWorker = () => early.pop() ?? new Worker(address);
window.runScript = (name, type) =>
  document.head.append(Object.assign(document.createElement("script"), { type: type ?? "", text: sourceOf(name) }));

addEventListener("DOMContentLoaded", () => setTimeout(() => window.runScript("page", "module"), HEAD_START));
