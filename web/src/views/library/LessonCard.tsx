import { batch, computed, signal } from "@preact/signals";
import { numberAt } from "../../../../wasm/src/index.ts";
import { useTask } from "../../engine/use-task.ts";
import { itemIn, movement, scenarioAfter } from "../../models/shared/lessons.ts";
import type { Lesson, LessonStep, ModelView } from "../../models/view.ts";
import { amount } from "../../ui/format.ts";
import {
  bookmark,
  markUntouched,
  openExample,
  opening,
  replaceScenario,
  setView,
  type Opening,
} from "../../work/document.ts";

interface Progress {
  model: ModelView;
  lesson: Lesson;
  step: number;
  guess?: LessonStep["moves"];
  /** The lesson's own work, and the way back to the user's. */
  opened: Opening;
  goBack: () => void;
}

const GUESSES = { rises: "It rises", stays: "It stays the same", falls: "It falls" };

const takeFocus = (button: HTMLButtonElement | null) => button?.focus();

const progress = signal<Progress | undefined>(undefined);

export const lessonUnderWay = computed(() => progress.value?.opened === opening.value);

function turnTo(at: Omit<Progress, "guess">): void {
  const item = itemIn(at.lesson.steps[at.step] as LessonStep);
  if (item !== undefined) setView({ item });
  progress.value = { ...at, guess: undefined };
}

export function startLesson(model: ModelView, lesson: Lesson): void {
  const goBack = (lessonUnderWay.value && progress.value?.goBack) || bookmark();
  batch(() => {
    openExample(scenarioAfter(model.example, lesson, 0), lesson.view);
    turnTo({ model, lesson, step: 0, opened: opening.value, goBack });
  });
}

export function LessonCard() {
  const at = progress.value as Progress;
  const { model, lesson, step, guess, goBack } = at;
  const { ask, watch, why } = lesson.steps[step] as LessonStep;
  const after = (done: number) => scenarioAfter(model.example, lesson, done);
  const { value } = useTask(
    async (session) => {
      const results = await session.service.solveEach([after(step), after(step + 1)]);
      return { ask, figures: results.map((result) => numberAt(result, watch) ?? 0) };
    },
    [lesson, step],
  );
  const [was, is] = value?.ask === ask ? value.figures : [];
  const moved = movement(was, is);
  const predict = (choice: LessonStep["moves"]) => {
    const next = after(step + 1);
    markUntouched(next);
    replaceScenario(next);
    progress.value = { ...at, guess: choice };
  };
  const last = step + 1 === lesson.steps.length;
  return (
    <section class="lesson stack tight" aria-label="Lesson">
      <div class="heading">
        <h2>
          {lesson.title} · step {step + 1} of {lesson.steps.length}
        </h2>
        <button class="link" onClick={goBack}>
          Leave the lesson
        </button>
      </div>
      <p>{ask}</p>
      <div class="row" role="status">
        {guess ? (
          <>
            <p>
              {was !== undefined && (
                <b>
                  {guess === moved ? "Yes." : "Not this time."} It {moved}{" "}
                  {moved === "stays" ? "at" : `from ${amount(was)} to`} {amount(is)}.
                </b>
              )}{" "}
              {why}
            </p>
            <button class="primary" ref={takeFocus} onClick={last ? goBack : () => turnTo({ ...at, step: step + 1 })}>
              {last ? "Finish" : "Next"}
            </button>
          </>
        ) : (
          Object.entries(GUESSES).map(([choice, label]) => (
            <button onClick={() => predict(choice as LessonStep["moves"])}>{label}</button>
          ))
        )}
      </div>
    </section>
  );
}
