// From the user's situation to a model, in two questions. Both are on one screen, so that neither hides an answer.

import { VIEWS } from "../../models/index.ts";
import { numbersIn } from "../../models/shared/inputs/examples.ts";
import type { Situation, Start } from "../../models/view.ts";
import { closeDialog, Dialog, dialog } from "../../ui/Dialog.tsx";
import { pickFiles } from "../../ui/FilePicker.tsx";
import { markUntouched, openExample, openScenario } from "../../work/document.ts";
import { openSample } from "../../work/orders/intake.ts";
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
  const closing = (action: () => unknown) => () => {
    closeDialog();
    action();
  };
  return (
    <Dialog title="How does it sell, and what must you decide?" wide>
      <section class="shelf">
        <h3>I have a stock list and its sales</h3>
        <ul>
          <li>
            <div>
              <h4>
                Orders <span class="unit">The weekly order</span>
              </h4>
              <p class="help">What to order from each supplier today. Drop your files anywhere on the page</p>
            </div>
            <div class="row">
              <button class="quiet" aria-label="A made-up garden shop, as an example" onClick={closing(openSample)}>
                Example
              </button>
              <button class="soft" onClick={closing(pickFiles)}>
                Open files
              </button>
            </div>
          </li>
        </ul>
      </section>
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
        <button class="link" onClick={closing(pickFiles)}>
          Open your own spreadsheet
        </button>
        <button class="link" onClick={() => (dialog.value = <EarlierWork />)}>
          Your earlier work
        </button>
      </div>
    </Dialog>
  );
}
