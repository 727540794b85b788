import { withValue } from "../../../wasm/src/paths.ts";
import type { ModelName, Scenario } from "../../../wasm/src/types/index.ts";
import { EVERYDAY } from "../../catalogue/everyday.ts";
import type { LessonStep, Teaching } from "../models/view.ts";

export type Lesson = Teaching["lessons"][number];

/** The lesson's scenario once `done` of its steps are taken. */
export const scenarioAfter = (model: ModelName, { start, steps }: Lesson, done: number): Scenario =>
  [start, ...steps.slice(0, done).map(({ set }) => set)]
    .flatMap((changes) => Object.entries(changes))
    .reduce<Scenario>((scenario, [path, value]) => withValue(scenario, path, value), EVERYDAY[model]);

export const movement = (before = 0, after = 0): LessonStep["moves"] =>
  Math.abs(after - before) <= 1e-6 * Math.abs(before) ? "stays" : after > before ? "rises" : "falls";
