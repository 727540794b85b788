import { useEffect, useId, useLayoutEffect, useState } from "preact/hooks";
import type { Effort } from "../ui/controls.tsx";
import { jobLane, PATIENCE, type Lane } from "./lanes.ts";
import type { Session } from "./session.ts";

export interface TaskState<Value> extends Effort {
  /** The latest that finished, which stays while the next is on its way. */
  value?: Value;
}

/** Runs `work` in a worker whenever `inputs` change. With none, the last value stays. */
export function useTask<Value>(
  work: ((session: Session, progress: (share: number) => void) => Promise<Value>) | undefined,
  inputs: unknown[],
  lane: Lane = jobLane,
): TaskState<Value> {
  const key = useId();
  const [value, setValue] = useState<Value>();
  const [state, setState] = useState<{ busy: boolean; progress?: number; cancelled?: boolean }>({
    busy: Boolean(work),
  });
  const [attempt, setAttempt] = useState(0);
  useLayoutEffect(() => {
    if (!work) return setState((now) => (now.busy || now.cancelled ? { busy: false } : now));
    let current = true;
    setState({ busy: true });
    const progress = (share: number) =>
      current && setState((now) => (now.busy ? { busy: true, progress: share } : now));
    void lane
      .run(key, (session) => work(session, progress))
      .then((finished) => {
        if (finished !== undefined) setValue(finished);
        if (current) setState({ busy: false, cancelled: finished === undefined });
      });
    return () => (current = false);
  }, [...inputs, attempt]);
  useEffect(() => () => lane.cancel(key, PATIENCE), []);
  return {
    value,
    ...state,
    cancelled: state.cancelled ?? false,
    cancel: () => lane.cancel(key),
    retry: () => setAttempt(attempt + 1),
  };
}
