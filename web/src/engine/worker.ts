import { expose, proxy } from "comlink";
import { createEngine } from "../../../wasm/src/index.ts";
import { unpacked } from "../../unpack.ts";
import { createService } from "./service.ts";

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
