import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Answer, ModelName } from "../../../../wasm/src/index.ts";
import { jobLane, liveLane } from "../../engine/lanes.ts";
import type { Session } from "../../engine/session.ts";
import { useTask } from "../../engine/use-task.ts";
import { Busy } from "../../ui/controls.tsx";
import { curvesOnScreen } from "../../work/solution.ts";
import type { Context, Drawn } from "../view.ts";
import { contextOf } from "./context.ts";
import { hasOwnPlan, ownPlan, planChanges } from "./own-plan.ts";

/** With more items, a curve is too slow to come with every solve. */
export const MOST_LIVE_ITEMS = 200;

type Fetched = Partial<Answer<unknown>> & { context: Context; curve?: string };

/** Asks the engine for a curve, and draws it with the context that its points were made for. */
export function useDrawn<M extends ModelName, Made>(source: Drawn<M, Made>, given: Context<M>) {
  const context = given as unknown as Context;
  const { scenario, item, other, count } = context;
  const curve: string | undefined = source.curve;
  const trying = Boolean(source.ofOwnPlan && hasOwnPlan.value);
  const quick = !source.slow && count <= MOST_LIVE_ITEMS;
  const request = { item, other, method: source.method };
  const key = [curve, item, other, source.method].join(" ");
  const calls = curve ? [{ key, model: scenario.model, name: curve, request }] : [];
  useLayoutEffect(() => {
    const [call] = calls;
    if (call && quick) curvesOnScreen.add(call);
    return () => call && curvesOnScreen.delete(call);
  }, [key, quick]);

  const fetch = async (session: Session): Promise<Fetched> => {
    const service = await session.holding(scenario);
    if (!trying) return { context, curve, ...(await service.curve(curve ?? "", request)) };
    const { result, curves } = await service.tryPlan(planChanges(context), calls);
    if (!result.model) return { context, curve, ...(curve && (await service.curve(curve, request))) };
    return { context: contextOf(context.model, { scenario, result, curves }, item, other), curve, ...curves.get(key) };
  };
  const ready = useMemo(() => {
    const answer = curve ? context.curves.get(key) : {};
    return answer && !trying ? { context, curve, ...answer } : undefined;
  }, [context, key, trying]);
  const task = useTask(
    ready ? undefined : fetch,
    ready ? [0, 0, 0] : [context.result, key, trying && ownPlan.value],
    quick ? liveLane : jobLane,
  );

  // Whichever arrived last stays up, until the next does.
  const latest = useRef<Fetched>(undefined);
  useMemo(() => (latest.current = task.value), [task.value]);
  useMemo(() => ready && (latest.current = ready), [ready]);
  const value = latest.current?.curve === curve ? latest.current : undefined;
  const made = useMemo(
    () => (value && (value.data || !curve) ? source.draw(value.data as never, value.context as never) : undefined),
    [value, source],
  );
  const status = (
    <>
      <Busy task={task} what="Drawing" />
      {!made && value?.messages?.[0] && <p class="help">{value.messages[0].text}</p>}
    </>
  );
  return { made, status };
}
