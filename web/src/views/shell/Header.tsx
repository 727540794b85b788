import { computed } from "@preact/signals";
import type { ComponentType } from "preact";
import { templateSheet } from "../../../../wasm/src/tables/index.ts";
import { modelView } from "../../models/index.ts";
import { Segments } from "../../ui/controls.tsx";
import { dialog } from "../../ui/Dialog.tsx";
import { pickFiles } from "../../ui/FilePicker.tsx";
import { asText } from "../../ui/format.ts";
import { Icon, IconButton } from "../../ui/Icon.tsx";
import { Menu } from "../../ui/Menu.tsx";
import { narrow } from "../../ui/screen.ts";
import { Typed } from "../../ui/Typed.tsx";
import { display, setDisplay } from "../../work/display.ts";
import {
  edit,
  future,
  mode,
  model,
  origin,
  past,
  practising,
  redo,
  reset,
  scenario,
  setView,
  undo,
  view,
} from "../../work/document.ts";
import { exportSheet, saveScenario } from "../../work/exports.ts";
import { isForClass } from "../../work/work.ts";
import { lastFiles, reviewImport } from "../import/Import.tsx";
import { Chooser } from "../library/Chooser.tsx";
import { EarlierWork } from "../library/EarlierWork.tsx";
import { Lessons } from "../library/Lessons.tsx";
import { ExportButtons } from "../table/Exports.tsx";
import { downloadSingleFile, hosted } from "./hosting.ts";
import { Share } from "./Share.tsx";
import { Theme } from "./Theme.tsx";

// Of the model's two names, on a phone.
const MOST_LETTERS = 20;

const MODES = [
  ["worksheet", "Worksheet"],
  ["table", "Table"],
] as const;

// The header redraws only when one of these changes, and not with every edit.
const title = computed(() => asText(scenario.value.name));
const hasTable = computed(() => "items" in scenario.value && !isForClass(view.value));
const canUndo = computed(() => past.value.length > 0);

const show = (Shown: ComponentType) => () => (dialog.value = <Shown />);

function FileButtons() {
  return (
    <>
      <button onClick={show(Chooser)}>New…</button>
      <button onClick={pickFiles}>Open a spreadsheet or scenario…</button>
      {lastFiles.value.length > 0 && <button onClick={reviewImport}>Check the last import…</button>}
      <button onClick={show(EarlierWork)}>Your earlier work…</button>
      <button onClick={() => saveScenario()}>Save the scenario</button>
      <button disabled={scenario.value === origin.value} onClick={reset}>
        Reset to how it opened
      </button>
      <hr />
      <button onClick={() => print()}>Print the {practising.value ? "problem" : "plan"}</button>
      {!practising.value && <ExportButtons />}
      <hr />
      <button onClick={() => void exportSheet(templateSheet(model.value), "csv", `${model.value.name}-template.csv`)}>
        Get a table template
      </button>
      {hosted && <button onClick={() => void downloadSingleFile()}>Download Lotwise as one file</button>}
      <hr />
      <Theme />
    </>
  );
}

export function Header() {
  const names = `${modelView.value.title} · ${modelView.value.textbook}`;
  const { projector } = display.value;
  const files = <FileButtons />;
  const modes = hasTable.value && (
    <Segments label="View" value={mode.value} choices={MODES} onChange={(next) => setView({ mode: next })} />
  );
  const undoButton = <IconButton icon="undo" label="Undo" disabled={!canUndo.value} onClick={undo} />;
  return (
    <header>
      <button class="skip" onClick={() => document.querySelector<HTMLElement>("h1")?.focus()}>
        Skip to the answer
      </button>
      <span class="brand">Lotwise</span>
      <button class="soft model" aria-haspopup="dialog" title="Choose a model" onClick={show(Chooser)}>
        <span class="clipped">{narrow.value && names.length > MOST_LETTERS ? modelView.value.title : names}</span>
        <Icon name="down" />
      </button>
      {narrow.value ? (
        <div class="actions">
          {undoButton}
          <Menu label={<Icon name="menu" />} name="Menu" class="quiet square">
            {modes}
            <button onClick={show(Lessons)}>Lessons</button>
            <button onClick={show(Share)}>Share</button>
            <button disabled={future.value.length === 0} onClick={redo}>
              Redo
            </button>
            <hr />
            {files}
          </Menu>
        </div>
      ) : (
        <>
          <span class="title">
            <Typed
              snug
              aria-label="Title"
              placeholder="Untitled"
              text={title.value}
              onType={(text) => edit("name", text || undefined)}
            />
          </span>
          {modes}
          <div class="actions">
            <button class="drop" title="Drop a stock list, sales or any table anywhere on the page" onClick={pickFiles}>
              Drop your files
            </button>
            {undoButton}
            <IconButton icon="redo" label="Redo" disabled={future.value.length === 0} onClick={redo} />
            <button class="quiet" onClick={show(Lessons)}>
              Lessons
            </button>
            <button
              class="quiet"
              aria-pressed={projector}
              title="Larger type and lines"
              onClick={() => setDisplay({ projector: !projector })}
            >
              Projector
            </button>
            <Menu label="File">{files}</Menu>
            <button class="primary" onClick={show(Share)}>
              Share
            </button>
          </div>
        </>
      )}
    </header>
  );
}
