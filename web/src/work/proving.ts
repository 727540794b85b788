// A solve that cannot prove its plan at once gives the best that it found. The proof then goes on in the background.

import { computed, effect, signal } from "@preact/signals";
import { Lane } from "../engine/lanes.ts";
import { thoroughResults } from "../engine/session.ts";
import { scenario } from "./document.ts";
import { latest, solveNow } from "./solution.ts";

// The proof starts only once the values have been left alone this long.
const REST = 500;

/** A worker of its own, started when first needed, so that a long proof holds up no drag, picture or export. */
const proofLane = new Lane("live-worker");

export const proving = signal(false);

/** The scenario on show, if its plan has a bound that more work could close. */
const unproved = computed(() => {
  const { scenario: solvedFor, result } = latest.value ?? {};
  return solvedFor === scenario.value && result?.status === "feasible" && result.proof ? solvedFor : undefined;
});

export function startProving(): void {
  effect(() => {
    const asked = unproved.value;
    if (!asked || thoroughResults.has(asked)) return;
    const prove = async () => {
      proving.value = true;
      const result = await proofLane.run("proof", async (session) => (await session.holding(asked)).solveThoroughly());
      if (result?.model) thoroughResults.set(asked, result);
      if (unproved.peek() !== asked) return;
      if (result?.model) await solveNow();
      proving.value = false;
    };
    const timer = setTimeout(() => void prove(), REST);
    return () => {
      clearTimeout(timer);
      proofLane.cancel("proof");
      proving.value = false;
    };
  });
}
