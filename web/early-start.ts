// Runs before the rest of the page is even parsed, so that the first worker starts up alongside it.

const source = document.getElementById("worker-source")?.textContent ?? "";
const address = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
// A classic worker, since module workers do not start from a file on disk.
const early = [new Worker(address)];

window.startWorker = () => early.pop() ?? new Worker(address);
