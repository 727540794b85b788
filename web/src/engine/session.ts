// One worker, from its start until it is replaced.

import { wrap, type Remote } from "comlink";
import type { Scenario } from "../../../wasm/src/index.ts";
import type { FileService } from "./file-service.ts";
import type { Service } from "./service.ts";
import type { WorkerRoot } from "./worker.ts";

// Copying to a worker blocks the page, so long lists cross in pieces.
const PIECE = 2000;

export class Session {
  readonly service: Promise<Remote<Service>>;
  private readonly worker = window.startWorker();
  private readonly root = wrap<WorkerRoot>(this.worker);
  private fileService?: Promise<Remote<FileService>>;
  private held?: Scenario;
  private ended = false;

  constructor(onDeath: () => void) {
    const died = () => !this.ended && onDeath();
    this.service = this.root.start();
    this.worker.addEventListener("error", (event) => {
      event.preventDefault();
      died();
    });
    // A worker that the browser kills sends no event, but it does let go of its locks.
    const lock = `lotwise ${Math.random()}`;
    void this.root.holdLock(lock).then((held) => held && navigator.locks.request(lock, died));
  }

  get files(): Promise<Remote<FileService>> {
    return (this.fileService ??= this.root.startFiles());
  }

  end(): void {
    this.ended = true;
    this.worker.terminate();
  }

  /** The service, once it holds `scenario`. */
  async holding(scenario: Scenario): Promise<Remote<Service>> {
    const service = await this.service;
    if (scenario === this.held) return service;
    const before: unknown[] = this.held && "items" in this.held ? this.held.items : [];
    const { items, ...rest } = scenario as { items?: unknown[] };
    const changes = (items === before ? [] : (items ?? [])).flatMap((item, index): [number, unknown][] =>
      item === before[index] ? [] : [[index, item]],
    );
    for (let at = 0; at < changes.length; at += PIECE) await service.holdItems(changes.slice(at, at + PIECE));
    // Messages arrive in order, so the next call need not wait for this one.
    void service.hold(rest, items?.length);
    this.held = scenario;
    return service;
  }
}
