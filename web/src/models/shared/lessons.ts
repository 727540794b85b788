import { withValue, type Scenario } from "../../../../wasm/src/index.ts";
import type { Lesson, LessonStep } from "../view.ts";

/** The lesson's scenario once `done` of its steps are taken. */
export const scenarioAfter = (example: Scenario, { start, steps }: Lesson, done: number): Scenario =>
  [start, ...steps.slice(0, done).map(({ set }) => set)]
    .flatMap((changes) => Object.entries(changes))
    .reduce<Scenario>((scenario, [path, value]) => withValue(scenario, path, value), example);

export const movement = (before = 0, after = 0): LessonStep["moves"] =>
  Math.abs(after - before) <= 1e-6 * Math.abs(before) ? "stays" : after > before ? "rises" : "falls";

/** The item that a step speaks of, if any. */
export function itemIn({ watch, set }: LessonStep): number | undefined {
  const index = /(?:^| )items\.(\d+)/.exec([watch, ...Object.keys(set)].join(" "))?.[1];
  return index === undefined ? undefined : Number(index);
}
