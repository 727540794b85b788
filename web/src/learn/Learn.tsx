import { useLayoutEffect, useRef } from "preact/hooks";
import { ItemPickers } from "../charts/ModelChart.tsx";
import { viewOf } from "../models/index.ts";
import type { Context } from "../models/view.ts";
import { startLesson } from "./LessonCard.tsx";

function Formula({ tex, meaning }: { tex: string; meaning: string }) {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!window.renderFormula) window.runScript("formulas");
    if (holder.current) window.renderFormula?.(tex, holder.current);
  }, [tex]);
  return (
    <div>
      <div ref={holder} class="formula" />
      <p class="help">{meaning}</p>
    </div>
  );
}

export function Learn({ context }: { context: Context }) {
  const { model } = context.scenario;
  const { question, when, assumes, formulas, steps, lessons } = viewOf(model).teaching;
  return (
    <>
      <div>
        <h3>{question}</h3>
        <p>{when}</p>
      </div>
      <div class="row">
        {lessons.map((lesson) => (
          <button class="primary" onClick={() => startLesson(model, lesson)}>
            Lesson: {lesson.title}
          </button>
        ))}
      </div>
      <div>
        <h3>What it assumes</h3>
        <ul>
          {assumes.map((assumption) => (
            <li>{assumption}</li>
          ))}
        </ul>
      </div>
      <div>
        <h3>The formulas</h3>
        {formulas.map(([tex, meaning]) => (
          <Formula tex={tex} meaning={meaning} />
        ))}
      </div>
      <div>
        <div class="heading">
          <h3>The steps, with your numbers</h3>
          <ItemPickers context={context} picks={1} />
        </div>
        <ol>
          {steps(context).map((step) => (
            <li>{step}</li>
          ))}
        </ol>
      </div>
    </>
  );
}
