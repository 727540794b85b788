// Queues of work for the workers. Among tasks with one key the newest wins, and a task is cancelled by replacing its worker.

import { notify } from "../ui/notices.ts";
import { Session } from "./session.ts";

// Replacing a worker takes about this long, so a task that has run for less is left to finish.
export const PATIENCE = 400;
const MOST_ATTEMPTS = 2;

interface Task {
  key: string;
  work: (session: Session) => Promise<unknown>;
  settle: (value: unknown) => void;
  attempts: number;
}

export class Lane {
  private session?: Session;
  private waiting: Task[] = [];
  private running?: Task;
  private startedAt = 0;

  constructor(private readonly script: WorkerScript) {}

  /** Resolves to `undefined` if the task is superseded, cancelled, or fails. */
  run<Value>(key: string, work: (session: Session) => Promise<Value>): Promise<Value | undefined> {
    return new Promise((resolve) => {
      this.cancel(key, PATIENCE);
      this.waiting.push({ key, work, settle: resolve as Task["settle"], attempts: 0 });
      this.advance();
    });
  }

  /** Drops the waiting task, and stops the running one once it has had `grace` milliseconds. */
  cancel(key: string, grace = 0): void {
    for (const task of this.waiting) if (task.key === key) task.settle(undefined);
    this.waiting = this.waiting.filter((task) => task.key !== key);
    const { running } = this;
    if (running?.key !== key) return;
    setTimeout(
      () => {
        if (this.running !== running) return;
        running.settle(undefined);
        this.replaceWorker();
      },
      this.startedAt + grace - performance.now(),
    );
  }

  private replaceWorker(): void {
    this.session?.end();
    this.session = this.running = undefined;
    this.advance();
  }

  private recover(): void {
    const task = this.running;
    const givenUp = task !== undefined && task.attempts >= MOST_ATTEMPTS;
    if (task && !givenUp && this.waiting.every(({ key }) => key !== task.key)) this.waiting.unshift(task);
    else task?.settle(undefined);
    if (givenUp)
      notify("error", "The solver stopped twice on this request, and gave up on it. Your scenario is unchanged.");
    else notify("warning", "The solver stopped unexpectedly, so another was started. Nothing was lost.");
    this.replaceWorker();
  }

  private advance(): void {
    const task = this.running ? undefined : this.waiting.shift();
    if (!task) return;
    const session = (this.session ??= new Session(this.script, () => this.recover()));
    this.running = task;
    task.attempts++;
    // A new worker's start is not counted against the task.
    this.startedAt = performance.now() + PATIENCE;
    const started = session.started.then(() => this.running === task && (this.startedAt = performance.now()));
    Promise.all([Promise.resolve(session).then(task.work), started]).then(
      ([value]) => {
        if (this.session !== session) return;
        this.running = undefined;
        task.settle(value);
        this.advance();
      },
      () => this.session === session && this.recover(),
    );
  }
}

/** For what must follow a drag. */
export const liveLane = new Lane("live-worker");
/** For everything that may take long. */
export const jobLane = new Lane("job-worker");
