import { useRef } from "preact/hooks";
import { templateSheet } from "../../wasm/src/tables/index.ts";
import { PUBLISHED, withTitle } from "../catalogue/published.ts";
import { exportResult, exportSheet, saveScenario } from "./files/exports.ts";
import { Share } from "./files/Share.tsx";
import { downloadSingleFile, hosted } from "./hosting.ts";
import { Gallery } from "./learn/Gallery.tsx";
import { future, model, openExample, origin, past, redo, reset, scenario, undo } from "./work/document.ts";
import { display, setDisplay } from "./work/display.ts";
import { outOfDate, solved } from "./work/solution.ts";
import { Check, Menu, Select } from "./ui/controls.tsx";
import { dialog } from "./ui/Dialog.tsx";
import { importFiles } from "./views/import/Import.tsx";

const THEMES = [
  ["auto", "Automatic"],
  ["light", "Light"],
  ["dark", "Dark"],
] as const;

function FileMenu() {
  const picker = useRef<HTMLInputElement>(null);
  const disabled = !solved.value || outOfDate.value;
  const { name } = model.value;
  return (
    <>
      <Menu label="File">
        <button onClick={() => picker.current?.click()}>Open a scenario, items or sales…</button>
        <button onClick={() => saveScenario()}>Save the scenario</button>
        <hr />
        <button disabled={disabled} onClick={() => void exportResult("xlsx")}>
          Export everything as xlsx
        </button>
        {(["plan", "limits", "items"] as const).map((table) => (
          <button disabled={disabled && table !== "items"} onClick={() => void exportResult("csv", table)}>
            Export the {table} as CSV
          </button>
        ))}
        <button onClick={() => print()}>Print a report</button>
        <hr />
        <button onClick={() => void exportSheet(templateSheet(model.value), "csv", `${name}-template.csv`)}>
          Get a table template
        </button>
        {hosted && <button onClick={() => void downloadSingleFile()}>Download Lotwise as one file</button>}
      </Menu>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        accept=".json,.csv,.tsv,.txt,.xlsx"
        onChange={({ currentTarget }) => {
          importFiles(currentTarget.files);
          currentTarget.value = "";
        }}
      />
    </>
  );
}

export function Header() {
  const paper = PUBLISHED.find((entry) => entry.scenario.model === model.value.name);
  return (
    <header>
      <h1>Lotwise</h1>
      <div class="row">
        <button class="primary" onClick={() => (dialog.value = <Gallery />)}>
          Models
        </button>
        {paper && <button onClick={() => openExample(withTitle(paper))}>The paper's example</button>}
      </div>
      <div class="row actions">
        <button disabled={past.value.length === 0} onClick={undo}>
          Undo
        </button>
        <button disabled={future.value.length === 0} onClick={redo}>
          Redo
        </button>
        <button disabled={scenario.value === origin.value} onClick={reset}>
          Reset
        </button>
        <button onClick={() => (dialog.value = <Share />)}>Share</button>
        <FileMenu />
        <Menu label="View">
          <Select
            label="Theme"
            value={display.value.theme}
            choices={THEMES}
            onChange={(theme) => setDisplay({ theme })}
          />
          <Check
            label="Projector: larger type and lines"
            checked={display.value.projector}
            onChange={(projector) => setDisplay({ projector })}
          />
        </Menu>
      </div>
    </header>
  );
}
