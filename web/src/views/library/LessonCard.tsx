// A lesson under way. Its progress is part of the view, so that it survives a reload.

import { batch, computed } from "@preact/signals";
import { numberAt } from "../../../../wasm/src/index.ts";
import { useTask } from "../../engine/use-task.ts";
import { modelView } from "../../models/index.ts";
import { itemIn, movement, scenarioAfter } from "../../models/shared/lessons.ts";
import { resultInWords } from "../../models/shared/spans.ts";
import type { Lesson, LessonStep, ModelView } from "../../models/view.ts";
import {
  bookmark,
  markUntouched,
  openExample,
  opening,
  replaceScenario,
  setView,
  view,
  type Opening,
} from "../../work/document.ts";
import { earlierWork, openEarlier } from "../../work/persistence.ts";

const GUESSES = { rises: "It rises", stays: "It stays the same", falls: "It falls" };

const takeFocus = (button: HTMLButtonElement | null) => button?.focus();

/** From a lesson's work, the way back to the user's own. */
const waysBack = new WeakMap<Opening, () => void>();

const lesson = computed(() =>
  modelView.value.lessons.find(
    ({ title, steps }) => title === view.value.lesson && view.value.lessonStep < steps.length,
  ),
);

export const lessonUnderWay = computed(() => lesson.value !== undefined);

function turnTo({ title, steps }: Lesson, step: number): void {
  const item = itemIn(steps[step] as LessonStep) ?? view.value.item;
  setView({ lesson: title, lessonStep: step, lessonGuess: "", item });
}

export function startLesson(model: ModelView, chosen: Lesson): void {
  const goBack = lessonUnderWay.value ? waysBack.get(opening.value) : bookmark();
  batch(() => {
    openExample(scenarioAfter(model.example, chosen, 0), chosen.view);
    turnTo(chosen, 0);
  });
  if (goBack) waysBack.set(opening.value, goBack);
}

/** After a reload, the user's own work is the newest that was saved. */
function leave(): void {
  const goBack = waysBack.get(opening.value);
  if (goBack) return goBack();
  setView({ lesson: "" });
  const [newest] = earlierWork();
  if (newest) void openEarlier(newest.id);
}

function Card({ shown }: { shown: Lesson }) {
  const { lessonStep: step, lessonGuess: guess } = view.value;
  const { ask, watch, why } = shown.steps[step] as LessonStep;
  const after = (done: number) => scenarioAfter(modelView.value.example, shown, done);
  const { value } = useTask(
    async (session) => {
      const results = await session.service.solveEach([after(step), after(step + 1)]);
      return { ask, figures: results.map((result) => numberAt(result, watch) ?? 0) };
    },
    [shown, step],
  );
  const [was, is] = value?.ask === ask ? value.figures : [];
  const moved = movement(was, is);
  const inWords = (figure?: number) => resultInWords(after(step), watch, figure);
  const predict = (choice: string) => {
    const next = after(step + 1);
    markUntouched(next);
    replaceScenario(next);
    setView({ lessonGuess: choice });
  };
  const last = step + 1 === shown.steps.length;
  return (
    <section class="lesson stack tight" aria-label="Lesson">
      <div class="heading">
        <h2>
          {shown.title} · step {step + 1} of {shown.steps.length}
        </h2>
        <button class="link" onClick={leave}>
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
                  {moved === "stays" ? "at" : `from ${inWords(was)} to`} {inWords(is)}.
                </b>
              )}{" "}
              {why}
            </p>
            <button class="primary" ref={takeFocus} onClick={last ? leave : () => turnTo(shown, step + 1)}>
              {last ? "Finish" : "Next"}
            </button>
          </>
        ) : (
          Object.entries(GUESSES).map(([choice, label]) => <button onClick={() => predict(choice)}>{label}</button>)
        )}
      </div>
    </section>
  );
}

export const LessonCard = () => (lesson.value ? <Card shown={lesson.value} /> : null);
