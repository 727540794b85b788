import { modelView, VIEWS } from "../../models/index.ts";
import { closeDialog, Dialog, dialog } from "../../ui/Dialog.tsx";
import { counted } from "../../ui/format.ts";
import { setView, view } from "../../work/document.ts";
import { isForClass } from "../../work/work.ts";
import { startLesson } from "./LessonCard.tsx";
import { openPublished, Papers } from "./Papers.tsx";

const closing = (run: () => void) => () => {
  closeDialog();
  run();
};

export function Lessons() {
  const current = modelView.value;
  return (
    <Dialog title="Lessons" wide>
      <div class="row papers">
        <button onClick={closing(() => setView({ practice: true }))} disabled={isForClass(view.value)}>
          Practise this problem
        </button>
        <span class="help">The answer is hidden until you give yours. New numbers make another problem.</span>
      </div>
      <div class="row papers">
        <button onClick={() => (dialog.value = <Papers />)}>Check the papers</button>
        <span class="help">Every published example, solved again beside what was printed.</span>
      </div>
      <p class="help">In a lesson, predict what a change will do, then see it. Your own work stays as it is.</p>
      {[current, ...VIEWS.filter((model) => model !== current)].map((model) => {
        const { title, textbook, lessons, published = [], studies = [] } = model;
        return (
          <section class="shelf">
            <h3>
              {title} <span class="unit">{textbook}</span>
            </h3>
            <div class="stack tight">
              <div class="row">
                {lessons.map((lesson) => (
                  <button class="soft" onClick={closing(() => startLesson(model, lesson))}>
                    {lesson.title}
                  </button>
                ))}
              </div>
              {published.length + studies.length > 0 && (
                <details>
                  <summary>{counted(published.length + studies.length, "worked example")}</summary>
                  <div class="links">
                    {published.map((entry) => (
                      <button class="link" title={entry.source} onClick={() => openPublished(entry, model)}>
                        {entry.title}
                      </button>
                    ))}
                    {studies.map(({ label, run }) => (
                      <button class="link" onClick={closing(run)}>
                        {label}
                      </button>
                    ))}
                  </div>
                </details>
              )}
            </div>
          </section>
        );
      })}
    </Dialog>
  );
}
