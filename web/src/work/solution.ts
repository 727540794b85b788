// Keeps the result in step with the scenario.

import { batch, computed, effect, signal } from "@preact/signals";
import { errorsIn } from "../../../wasm/src/messages.ts";
import type { Answer, Planned, Result, Scenario } from "../../../wasm/src/types/index.ts";
import { liveLane } from "../engine/lanes.ts";
import type { ChartRequest } from "../engine/service.ts";
import { itemsOf, origin, scenario } from "./document.ts";

// With this many items, a solve waits for a pause in the typing.
const MANY_ITEMS = 2000;

export interface Solved {
  scenario: Scenario;
  result: Planned;
  /** The points of the charts that were on screen, by their keys. */
  curves: Map<string, Answer<unknown>>;
}

/** The quick charts on screen, which are drawn along with each solve. */
export const chartsOnScreen = new Set<ChartRequest>();

/** The newest answer, which may have no plan. */
export const latest = signal<{ scenario: Scenario; result: Result } | undefined>(undefined);
const lastPlan = signal<(Solved & { origin: Scenario }) | undefined>(undefined);
export const solveCancelled = signal(false);

/** The newest plan for the open scenario or an earlier edit of it. */
export const solved = computed<Solved | undefined>(() =>
  lastPlan.value?.origin === origin.value ? lastPlan.value : undefined,
);
export const solving = computed(() => latest.value?.scenario !== scenario.value && !solveCancelled.value);
export const outOfDate = computed(() => solveCancelled.value || solved.value?.scenario !== latest.value?.scenario);

const NO_FAULTS = new Map<string, string>();

/** Why the values as they stand are refused, by path. */
export const faults = computed(() => {
  const { status, messages = [] } = latest.value?.result ?? {};
  return status === "invalid" ? new Map(errorsIn(messages).map(({ path, text }) => [path, text])) : NO_FAULTS;
});

export async function solveNow(): Promise<void> {
  const [asked, from] = [scenario.peek(), origin.peek()];
  solveCancelled.value = false;
  const answer = await liveLane.run("solve", (session) => session.solveAndDraw(asked, [...chartsOnScreen]));
  const result = answer?.result;
  batch(() => {
    if (result) latest.value = { scenario: asked, result };
    if (answer && result?.model) lastPlan.value = { scenario: asked, result, curves: answer.curves, origin: from };
    solveCancelled.value = !result && asked === scenario.peek();
  });
}

export const cancelSolve = (): void => liveLane.cancel("solve");

export function startSolving(): void {
  effect(() => {
    if (itemsOf(scenario.value).length < MANY_ITEMS) return void solveNow();
    const timer = setTimeout(() => void solveNow(), 250);
    return () => clearTimeout(timer);
  });
}
