// Keeps the result in step with the scenario.

import { batch, computed, effect, signal } from "@preact/signals";
import {
  errorsIn,
  type Answer,
  type ColumnPlanned,
  type ColumnResult,
  type Message,
  type Scenario,
} from "../../../wasm/src/index.ts";
import { liveLane } from "../engine/lanes.ts";
import type { CurveCall } from "../engine/service.ts";
import { withRedraw } from "../ui/redraw.ts";
import { halfTyped } from "../ui/Typed.tsx";
import { itemsOf, opening, scenario, type Opening } from "./document.ts";
import { reworded } from "./messages.ts";

// With this many items, a solve waits for a pause in the typing.
const MANY_ITEMS = 2000;
const PAUSE = 150;

export interface Solved {
  scenario: Scenario;
  result: ColumnPlanned;
  /** The curves that were on screen, by their keys. */
  curves: Map<string, Answer<unknown>>;
}

/** The quick curves on screen, which are drawn along with each solve. */
export const curvesOnScreen = new Set<CurveCall>();

/** The newest answer, which may have no plan. */
export const latest = signal<{ scenario: Scenario; result: ColumnResult } | undefined>(undefined);
const lastPlan = signal<(Solved & { opening: Opening }) | undefined>(undefined);
export const solveCancelled = signal(false);

/** The newest plan for the open scenario or an earlier edit of it. */
export const solved = computed<Solved | undefined>(() =>
  lastPlan.value?.opening === opening.value ? lastPlan.value : undefined,
);
export const solving = computed(() => latest.value?.scenario !== scenario.value && !solveCancelled.value);
/** The plan on show is not for the values on show, and no solve is under way that would change that. */
export const outOfDate = computed(
  () => halfTyped.value || solveCancelled.value || solved.value?.scenario !== latest.value?.scenario,
);

const NO_ERRORS: Message[] = [];

/** The errors in the newest answer, in the page's words. */
export const latestErrors = computed(() => {
  const { scenario: asked, result } = latest.value ?? {};
  const errors = errorsIn(result?.messages ?? []);
  return asked && errors.length > 0 ? errors.map((error) => reworded(error, asked)) : NO_ERRORS;
});

const NO_FAULTS = new Map<string, string>();

/** Why the values as they stand are refused, by path. */
export const faults = computed(() =>
  latest.value?.result.status === "invalid"
    ? new Map(latestErrors.value.map(({ path, text }) => [path, text]))
    : NO_FAULTS,
);

export async function solveNow(): Promise<void> {
  const [asked, from] = [scenario.peek(), opening.peek()];
  solveCancelled.value = false;
  const answer = await liveLane.run("solve", async (session) =>
    (await session.holding(asked)).solve([...curvesOnScreen]),
  );
  const result = answer?.result;
  const show = () => {
    if (result) latest.value = { scenario: asked, result };
    if (answer && result?.model) lastPlan.value = { scenario: asked, result, curves: answer.curves, opening: from };
    solveCancelled.value = !result && asked === scenario.peek();
  };
  withRedraw(() => batch(show));
}

export const cancelSolve = (): void => liveLane.cancel("solve");

export function startSolving(): void {
  const wanted = computed(() => ({ opened: opening.value, count: itemsOf(scenario.value).length }));
  effect(() => {
    if (wanted.value.count < MANY_ITEMS) return void solveNow();
    const timer = setTimeout(() => void solveNow(), PAUSE);
    return () => clearTimeout(timer);
  });
}
