import { expose, proxy } from "comlink";
import { createEngine } from "../../../wasm/src/index.ts";
import { createService } from "./service.ts";

function decoded(base64: string): Uint8Array<ArrayBuffer> {
  // Newer browsers do this many times faster.
  const { fromBase64 } = Uint8Array as { fromBase64?: typeof decoded };
  if (fromBase64) return fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

function unpacked(packed: string): Promise<ArrayBuffer> {
  return new Response(new Response(decoded(packed)).body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

// The first message is web/loader.ts's, with the module. In this script, it would be parsed along with the code.
const engine = new Promise<MessageEvent<{ packed: string }>>((resolve) =>
  addEventListener("message", resolve, { once: true }),
).then(async ({ data }) => createEngine(await unpacked(data.packed)));

// web/loader.ts holds the page back for this.
postMessage("begun");

const root = {
  serve: async (port: MessagePort) => expose(createService(await engine), port),
  /** What is imported on demand is left out of the live lane's worker, so that the first plan does not wait for it. */
  startFiles: async () => proxy((await import("./file-service.ts")).createFileService(await engine)),
  startOrders: async () => proxy((await import("./order-service.ts")).createOrderService(await engine)),
  /** Holds a lock for as long as this worker lives. False where the browser has no locks. */
  holdLock: (name: string) =>
    new Promise<boolean>((resolve, reject) => {
      navigator.locks.request(name, () => new Promise(() => resolve(true))).catch(reject);
    }).catch(() => false),
};

export type WorkerRoot = typeof root;
expose(root);
