import { computed, signal } from "@preact/signals";
import { Header } from "./Header.tsx";
import { Controls } from "./inputs/Controls.tsx";
import { ExampleWarning } from "./inputs/Defaults.tsx";
import { ItemTable } from "./inputs/ItemTable.tsx";
import { LessonCard, progress } from "./learn/LessonCard.tsx";
import { contextOf } from "./models/index.ts";
import { Answer } from "./results/Answer.tsx";
import { Report } from "./results/Report.tsx";
import { Results } from "./results/Results.tsx";
import { model, scenario, view } from "./work/document.ts";
import { dismiss, notices } from "./work/notices.ts";
import { solved } from "./work/solution.ts";
import { dialog } from "./ui/Dialog.tsx";

export const printing = signal(false);

const item = computed(() => view.value.item);
const other = computed(() => view.value.other);
const context = computed(() => solved.value && contextOf(solved.value, item.value, other.value));
const showsItems = computed(() => "items" in scenario.value && !view.value.slidersOnly);

// Each of these reads its own signals, so that a new result does not redraw the inputs.
const CurrentAnswer = () => <Answer context={context.value} />;
const CurrentResults = () => (context.value ? <Results context={context.value} /> : null);
const CurrentReport = () => (printing.value && context.value ? <Report context={context.value} /> : null);

function Notices() {
  return (
    <div class="notices" role="alert">
      {notices.value.map(({ level, text }) => (
        <p key={text} class={`message heading ${level}`}>
          <span>{text}</span>
          <button class="small" onClick={() => dismiss(text)}>
            Dismiss
          </button>
        </p>
      ))}
    </div>
  );
}

export function App() {
  return (
    <>
      <Header />
      <main>
        <Notices />
        {progress.value?.model === model.value.name && <LessonCard at={progress.value} />}
        <ExampleWarning />
        <CurrentAnswer />
        <div class="columns">
          <div class="inputs">
            <Controls />
            {showsItems.value && <ItemTable key={model.value.name} />}
          </div>
          <CurrentResults />
        </div>
        <CurrentReport />
      </main>
      {dialog.value}
    </>
  );
}
