// The published examples, solved again beside what was printed.

import { numberAt } from "../../../../wasm/src/index.ts";
import { useTask } from "../../engine/use-task.ts";
import { VIEWS } from "../../models/index.ts";
import { compareWithPrinted, withTitle } from "../../models/shared/published.ts";
import type { ModelView, Published } from "../../models/view.ts";
import { Busy } from "../../ui/controls.tsx";
import { closeDialog, Dialog } from "../../ui/Dialog.tsx";
import { precise } from "../../ui/format.ts";
import { Rows } from "../../ui/Table.tsx";
import { openExample } from "../../work/document.ts";
import { resultLabel } from "../../work/inputs.ts";

interface Props {
  entry: Published;
  figureAt: (path: string) => number | undefined;
}

export function openPublished(entry: Published, model: ModelView): void {
  closeDialog();
  openExample(withTitle(entry, model), { tab: "details", began: "paper" });
}

/** Links to the further tables of a model's paper. */
export function Studies({ model: { studies = [] } }: { model: ModelView }) {
  return studies.length > 0 ? (
    <div class="links">
      {studies.map(({ label, run }) => (
        <button class="link" onClick={() => (closeDialog(), run())}>
          {label}
        </button>
      ))}
    </div>
  ) : null;
}

export function Verdict({ entry, figureAt }: Props) {
  const { agrees } = compareWithPrinted(entry, figureAt);
  return <span class={`badge ${agrees ? "proved" : "warning"}`}>{agrees ? "Agrees" : "Differs"}</span>;
}

export function PrintedFigures({ entry, figureAt }: Props) {
  const rows = compareWithPrinted(entry, figureAt).figures.map(({ path, printed, ours, agrees }) => [
    resultLabel(entry.scenario, path),
    precise(printed),
    agrees ? precise(ours) : <b title="Differs by over 0.25%">≠ {precise(ours)}</b>,
  ]);
  return (
    <Rows label={`Printed and recomputed: ${entry.title}`} rows={[["Figure", "Printed", "Recomputed"], ...rows]} />
  );
}

export function Papers() {
  const all = VIEWS.flatMap((model) => (model.published ?? []).map((entry) => ({ entry, model })));
  const task = useTask((session) => session.service.solveEach(all.map(({ entry }) => entry.scenario)), []);
  const solved = (task.value ? all : []).map((one, index) => ({
    ...one,
    figureAt: (path: string) => numberAt(task.value?.[index], path),
  }));
  const agreeing = solved.filter(({ entry, figureAt }) => compareWithPrinted(entry, figureAt).agrees).length;
  return (
    <Dialog title="The published examples, recomputed" wide>
      <Busy task={task} what="Solving" />
      {solved.length > 0 && (
        <p>
          Solved just now: {agreeing} of {solved.length} agree with every printed figure to within 0.25%.
        </p>
      )}
      {solved.map(({ entry, model, figureAt }) => (
        <div class="published stack tight">
          <div class="heading">
            <h3>
              <Verdict entry={entry} figureAt={figureAt} /> {entry.title} <span class="unit">{entry.source}</span>
            </h3>
            <button class="link" aria-label={`Open ${entry.title}`} onClick={() => openPublished(entry, model)}>
              Open
            </button>
          </div>
          {entry.note && <p>{entry.note}</p>}
          <details>
            <summary>The figures</summary>
            <PrintedFigures entry={entry} figureAt={figureAt} />
          </details>
          {entry === model.published?.at(-1) && <Studies model={model} />}
        </div>
      ))}
    </Dialog>
  );
}
