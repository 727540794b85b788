import MODELS from "lotwise:fields";
import type { Scenario } from "../../../wasm/src/types/index.ts";
import { EVERYDAY } from "../../catalogue/everyday.ts";
import { compareWithPrinted, PUBLISHED, withTitle } from "../../catalogue/published.ts";
import { useTask } from "../engine/use-task.ts";
import { ToleranceTables } from "../explore/Sweep.tsx";
import { viewOf } from "../models/index.ts";
import { PrintedFigures, Verdict } from "../results/Printed.tsx";
import { openExample } from "../work/document.ts";
import { Busy } from "../ui/controls.tsx";
import { closeDialog, Dialog, dialog } from "../ui/Dialog.tsx";
import { counted } from "../ui/format.ts";
import { EarlierWork } from "./EarlierWork.tsx";

function open(example: Scenario): void {
  closeDialog();
  openExample(example);
}

function PublishedList() {
  const task = useTask(
    async (session) => (await session.service).solveEach(PUBLISHED.map(({ scenario }) => scenario)),
    [],
  );
  const solved = PUBLISHED.flatMap((entry, index) =>
    task.value?.[index] ? [{ entry, result: task.value[index] }] : [],
  );
  const agreeing = solved.filter(({ entry, result }) => compareWithPrinted(entry, result).agrees).length;
  return (
    <Dialog title="The published examples, recomputed" wide>
      <Busy task={task} what="Solving" />
      {solved.length > 0 && (
        <p>
          Solved just now: {agreeing} of {solved.length} agree with every printed figure to within 0.25%.
        </p>
      )}
      {solved.map(({ entry, result }) => (
        <div class="published">
          <div class="heading">
            <h3>
              <Verdict entry={entry} result={result} /> {entry.title} <span class="unit">{entry.source}</span>
            </h3>
            <button class="small" aria-label={`Open ${entry.title}`} onClick={() => open(withTitle(entry))}>
              Open
            </button>
          </div>
          {entry.note && <p>{entry.note}</p>}
          <details>
            <summary>The figures</summary>
            <PrintedFigures entry={entry} result={result} />
          </details>
        </div>
      ))}
    </Dialog>
  );
}

export function Gallery() {
  return (
    <Dialog title="What do you need to decide?" wide>
      <div class="gallery">
        {MODELS.map(({ name }) => {
          const { question, when } = viewOf(name).teaching;
          const published = PUBLISHED.filter(({ scenario }) => scenario.model === name);
          return (
            <div class="card">
              <h3>{question}</h3>
              <p class="help">{when}</p>
              <button class="primary" onClick={() => open(EVERYDAY[name])}>
                {EVERYDAY[name].name}
              </button>
              <details>
                <summary>{counted(published.length, "published example")}</summary>
                <div class="row">
                  {published.map((entry) => (
                    <button title={entry.source} onClick={() => open(withTitle(entry))}>
                      {entry.title}
                    </button>
                  ))}
                  {name === "newsvendor" && (
                    <span class="row" onClick={closeDialog}>
                      <ToleranceTables />
                    </span>
                  )}
                </div>
              </details>
            </div>
          );
        })}
        <div class="card">
          <h3>Do the papers' figures hold?</h3>
          <p class="help">
            Every published example, solved again beside what was printed, with the reason where they differ.
          </p>
          <button class="primary" onClick={() => (dialog.value = <PublishedList />)}>
            Check the papers
          </button>
        </div>
      </div>
      <EarlierWork />
    </Dialog>
  );
}
