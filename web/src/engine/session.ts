// One worker, from its start until it is replaced.

import { transfer, wrap, type Remote } from "comlink";
import type { ColumnResult, Scenario } from "../../../wasm/src/index.ts";
import type { Book } from "../../../wasm/src/orders/index.ts";
import type { FileService } from "./file-service.ts";
import type { Arguments, OrderService, Question, Reply } from "./order-service.ts";
import type { Service } from "./service.ts";
import type { WorkerRoot } from "./worker.ts";

// Copying to a worker blocks the page, so long lists cross in pieces.
const PIECE = 2000;

/** The results of thorough solves. Every worker is given these, so that pictures and exports are of the plan on show. */
export const thoroughResults = new WeakMap<Scenario, ColumnResult>();

export class Session {
  private readonly channel = new MessageChannel();
  /** Calls wait in the channel until the engine has started. */
  readonly service = wrap<Service>(this.channel.port1);
  readonly started: Promise<void>;
  private readonly worker: Promise<Worker>;
  private readonly root: Promise<Remote<WorkerRoot>>;
  private fileService?: Promise<Remote<FileService>>;
  private orderService?: Promise<Remote<OrderService>>;
  private held?: Scenario;
  private heldResult?: ColumnResult;
  private heldTables?: string;
  private ended = false;

  constructor(script: WorkerScript, onDeath: () => void) {
    const died = () => !this.ended && onDeath();
    this.worker = window.startWorker(script);
    this.root = this.worker.then((worker) => {
      worker.addEventListener("error", (event) => {
        event.preventDefault();
        died();
      });
      return wrap<WorkerRoot>(worker);
    });
    const { port2 } = this.channel;
    this.started = this.root.then((root) => root.serve(transfer(port2, [port2])));
    // A worker that the browser kills sends no event, but it does let go of its locks.
    const lock = `lotwise ${Math.random()}`;
    void this.root.then(async (root) => (await root.holdLock(lock)) && navigator.locks.request(lock, died));
  }

  /** Only the job lane's worker has the table readers. */
  get files(): Promise<Remote<FileService>> {
    return (this.fileService ??= this.root.then((root) => root.startFiles()));
  }

  /** Asks the planner about an order list. Only a worker with the table readers has one. */
  async ask<Name extends Question>(name: Name, book: Book, ...rest: Arguments<Name>): Promise<Reply<Name>> {
    const service = await (this.orderService ??= this.root.then((root) => root.startOrders()));
    const { tables, ...others } = book;
    if (book.tablesId !== this.heldTables) void service.hold(tables);
    this.heldTables = book.tablesId;
    return (await service.ask(name, others, ...rest)) as Reply<Name>;
  }

  end(): void {
    this.ended = true;
    this.channel.port1.close();
    void this.worker.then((worker) => worker.terminate());
  }

  /** The service, once it holds `scenario`. */
  async holding(scenario: Scenario): Promise<Remote<Service>> {
    const { service } = this;
    const result = thoroughResults.get(scenario);
    if (scenario === this.held && result === this.heldResult) return service;
    const before: unknown[] = this.held && "items" in this.held ? this.held.items : [];
    const { items, ...rest } = scenario as { items?: unknown[] };
    const changes = (items === before ? [] : (items ?? [])).flatMap((item, index): [number, unknown][] =>
      item === before[index] ? [] : [[index, item]],
    );
    while (changes.length > PIECE) await service.holdItems(changes.splice(0, PIECE));
    // Messages arrive in order, so the next call need not wait for these.
    if (changes.length > 0) void service.holdItems(changes);
    void service.hold(rest, items?.length);
    if (result) void service.adopt(result);
    [this.held, this.heldResult] = [scenario, result];
    return service;
  }
}
