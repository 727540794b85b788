import { useState } from "preact/hooks";
import { model, scenario, setView, view } from "../work/document.ts";
import { faults } from "../work/solution.ts";
import { Select } from "../ui/controls.tsx";
import { inputLabel } from "../ui/labels.ts";
import { Defaults } from "./Defaults.tsx";
import { Members } from "./FieldForm.tsx";
import { Slider } from "./Slider.tsx";
import { hasSlider, inputPaths, sliderPaths, toggleSlider } from "./slider-ranges.ts";

const WORDING = ["name", "notes", "units"];
const NOT_SETTINGS = ["version", "model", "items", "defaults", "view", ...WORDING];

function AddSlider() {
  const [choosing, setChoosing] = useState(false);
  if (!choosing) return <button onClick={() => setChoosing(true)}>Add a slider</button>;
  const choices = inputPaths().flatMap((path) =>
    hasSlider(path) ? [] : [[path, inputLabel(scenario.value, path)] as const],
  );
  return (
    <Select
      label="Add a slider"
      hideLabel
      value=""
      choices={[["", "Choose a number…"], ...choices]}
      onChange={(path) => path && toggleSlider(path)}
    />
  );
}

export function Controls() {
  const [open, setOpen] = useState(false);
  const { fields } = model.value;
  const hiddenFault = [...faults.value.keys()].some(
    (path) => path && !/^(items|defaults)/.test(path) && !hasSlider(path),
  );
  const shown = !view.value.slidersOnly && (open || hiddenFault);
  return (
    <section class="controls card" aria-label="Limits and settings">
      {sliderPaths.value.map((path) => (
        <Slider key={path} path={path} />
      ))}
      {!view.value.slidersOnly && <Defaults />}
      <div class="row">
        {view.value.slidersOnly ? (
          <button onClick={() => setView({ slidersOnly: false })}>Show all inputs</button>
        ) : (
          <>
            <button aria-expanded={shown} onClick={() => setOpen(!shown)}>
              {fields.some(({ key }) => key === "items") ? "Limits, goals and settings" : "All inputs and settings"}
            </button>
            <AddSlider />
          </>
        )}
      </div>
      {shown && (
        <div onFocusIn={() => setOpen(true)}>
          <Members fields={fields.filter(({ key }) => !NOT_SETTINGS.includes(key))} path="" />
          <Members fields={fields.filter(({ key }) => WORDING.includes(key))} path="" />
        </div>
      )}
    </section>
  );
}
