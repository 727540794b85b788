import { useEffect, useId, useLayoutEffect, useState } from "preact/hooks";
import { jobLane, PATIENCE, type Lane } from "./lanes.ts";
import type { Session } from "./session.ts";

export interface TaskState<Value> {
  /** The latest that finished, which stays while the next is on its way. */
  value?: Value;
  busy: boolean;
  /** The share done, where the work reports it. */
  progress?: number;
  cancelled: boolean;
  cancel: () => void;
  retry: () => void;
}

/** Runs `work` in a worker whenever `inputs` change. */
export function useTask<Value>(
  work: (session: Session, progress: (share: number) => void) => Promise<Value>,
  inputs: unknown[],
  lane: Lane = jobLane,
): TaskState<Value> {
  const key = useId();
  const [value, setValue] = useState<Value>();
  const [state, setState] = useState<{ busy: boolean; progress?: number; cancelled?: boolean }>({ busy: true });
  const [attempt, setAttempt] = useState(0);
  useLayoutEffect(() => {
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
