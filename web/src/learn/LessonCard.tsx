import { signal } from "@preact/signals";
import { numberAt } from "../../../wasm/src/paths.ts";
import type { ModelName } from "../../../wasm/src/types/index.ts";
import { useTask } from "../engine/use-task.ts";
import type { LessonStep } from "../models/view.ts";
import { openExample, replaceScenario } from "../work/document.ts";
import { amount } from "../ui/format.ts";
import { movement, scenarioAfter, type Lesson } from "./lessons.ts";

interface Progress {
  model: ModelName;
  lesson: Lesson;
  step: number;
  guess?: LessonStep["moves"];
}

export const progress = signal<Progress | undefined>(undefined);

export function startLesson(model: ModelName, lesson: Lesson): void {
  openExample(scenarioAfter(model, lesson, 0));
  progress.value = { model, lesson, step: 0 };
  scrollTo(0, 0);
}

const GUESSES = { rises: "It rises", stays: "It stays the same", falls: "It falls" };

export function LessonCard({ at }: { at: Progress }) {
  const { model, lesson, step, guess } = at;
  const { ask, watch, why } = lesson.steps[step] as LessonStep;
  const { value } = useTask(
    async (session) => {
      const results = await (
        await session.service
      ).solveEach([step, step + 1].map((done) => scenarioAfter(model, lesson, done)));
      return { ask, figures: results.map((result) => numberAt(result, watch) ?? 0) };
    },
    [lesson, step],
  );
  const [before, after] = value?.ask === ask ? value.figures : [];
  const moved = movement(before, after);
  const predict = (choice: LessonStep["moves"]) => {
    replaceScenario(scenarioAfter(model, lesson, step + 1));
    progress.value = { ...at, guess: choice };
  };
  const last = step + 1 === lesson.steps.length;
  return (
    <section class="lesson card" aria-label="Lesson">
      <div class="heading">
        <h2>
          {lesson.title}{" "}
          <span class="unit">
            step {step + 1} of {lesson.steps.length}
          </span>
        </h2>
        <button onClick={() => (progress.value = undefined)}>Leave the lesson</button>
      </div>
      <p>{ask}</p>
      <p role="status">
        {guess && before !== undefined && (
          <>
            <strong>
              {guess === moved ? "Yes." : "Not this time."} It {moved}{" "}
              {moved === "stays" ? "at" : `from ${amount(before)} to`} {amount(after)}.
            </strong>{" "}
            {why}
          </>
        )}
      </p>
      <div class="row">
        {guess ? (
          <button
            class="primary"
            onClick={() => (progress.value = last ? undefined : { model, lesson, step: step + 1 })}
          >
            {last ? "Finish" : "Next"}
          </button>
        ) : (
          Object.entries(GUESSES).map(([choice, label]) => (
            <button onClick={() => predict(choice as LessonStep["moves"])}>{label}</button>
          ))
        )}
      </div>
    </section>
  );
}
