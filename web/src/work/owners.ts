// Which tab may write to which saved work. A tab holds a lock on each of its own, which the browser frees when it closes.

const PREFIX = "lotwise.saved ";

const mine = new Set<string>();
let theirs = new Set<string>();

// Locks need HTTPS, loopback or a file. Without them, a tab can be sure only of the work that it had before a reload.
const reloaded = () =>
  (performance.getEntriesByType("navigation")[0] as PerformanceNavigationTiming | undefined)?.type === "reload";

/** Whether this tab now owns the work, which it then does until it closes. */
export async function claim(id: string, hadIt = false): Promise<boolean> {
  if (mine.has(id)) return true;
  const granted = await new Promise<boolean>((resolve, reject) => {
    const hold = (lock: Lock | null) => (resolve(lock !== null), lock && new Promise(() => undefined));
    navigator.locks.request(PREFIX + id, { ifAvailable: true }, hold).catch(reject);
  }).catch(() => hadIt && reloaded());
  if (granted) mine.add(id);
  return granted;
}

export async function lookAtOtherTabs(): Promise<void> {
  const { held = [] } = await Promise.resolve()
    .then(() => navigator.locks.query())
    .catch((): LockManagerSnapshot => ({}));
  theirs = new Set(held.map(({ name = "" }) => name.replace(PREFIX, "")));
}

/** As of the last look. */
export const inOtherTab = (id: string): boolean => theirs.has(id) && !mine.has(id);
