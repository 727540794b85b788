// From the user's situation to a model, in two questions. Both are on one screen, so that neither hides an answer.

import { VIEWS } from "../../models/index.ts";
import { numbersIn } from "../../models/shared/inputs/examples.ts";
import type { Situation, Start } from "../../models/view.ts";
import { closeDialog, Dialog, dialog } from "../../ui/Dialog.tsx";
import { markUntouched, openExample, openScenario } from "../../work/document.ts";
import { openSamples } from "../import/samples.ts";
import { EarlierWork } from "./EarlierWork.tsx";

const SITUATIONS: Record<Situation, string> = {
  steady: "It sells steadily, all year",
  once: "It sells for one season, and I order once",
  uncertain: "It goes on selling, but I can't tell how much",
  changing: "I know the demand, and it changes over time",
};

function startBlank({ blank }: Start): void {
  closeDialog();
  markUntouched(blank);
  openScenario(blank, { began: "blank" }, numbersIn(blank));
}

function Choice({ model }: { model: Start }) {
  const { title, textbook, purpose, example } = model;
  const open = () => {
    closeDialog();
    openExample(example);
  };
  return (
    <li>
      <div>
        <h4>
          {title} <span class="unit">{textbook}</span>
        </h4>
        <p class="help">{purpose}</p>
      </div>
      <div class="row">
        <button class="quiet" aria-label={`Example: ${example.name}`} title={example.name} onClick={open}>
          Example
        </button>
        <button class="soft" aria-label={`Start blank: ${title}, ${textbook}`} onClick={() => startBlank(model)}>
          Start blank
        </button>
      </div>
    </li>
  );
}

export function Chooser() {
  const pickFiles = () => {
    closeDialog();
    document.querySelector<HTMLInputElement>("input[type=file]")?.click();
  };
  return (
    <Dialog title="How does it sell, and what must you decide?" wide>
      {Object.entries(SITUATIONS).map(([situation, words]) => {
        const models = VIEWS.filter((model) => model.situation === situation).flatMap((model) => [
          model,
          ...(model.starts ?? []),
        ]);
        return (
          models.length > 0 && (
            <section class="shelf">
              <h3>{words}</h3>
              <ul>
                {models.map((model) => (
                  <Choice model={model} />
                ))}
              </ul>
            </section>
          )
        );
      })}
      <div class="links closing">
        <button class="link" onClick={pickFiles}>
          Open your own spreadsheet
        </button>
        <button class="link" onClick={openSamples}>
          Try a made-up stock list and sales log
        </button>
        <button class="link" onClick={() => (dialog.value = <EarlierWork />)}>
          Your earlier work
        </button>
      </div>
    </Dialog>
  );
}
