import { useId, useMemo, useState } from "preact/hooks";
import { valueAt } from "../../../wasm/src/paths.ts";
import { edit, origin, scenario, view } from "../work/document.ts";
import { faults } from "../work/solution.ts";
import type { SliderRange } from "../work/work.ts";
import { NumberBox, Typed } from "../ui/controls.tsx";
import { precise, roundStep, unitsOf } from "../ui/format.ts";
import { fieldAt, inputLabel } from "../ui/labels.ts";
import { isStanding, rangeFor, setRange, valueOrDefault } from "./slider-ranges.ts";

interface Props {
  path: string;
  /** For a field that is derived when left out: its derived value, and a range that suits it. */
  derived?: SliderRange & { value: number };
}

export function Slider({ path, derived }: Props) {
  const id = useId();
  const [editing, setEditing] = useState(false);
  const field = fieldAt(scenario.value, path);
  const typed = valueAt(scenario.value, path);
  const value = valueOrDefault(path) ?? derived?.value;
  // The range must hold still while the value moves in it, and widen only for a value typed beyond it.
  const [refits, setRefits] = useState(0);
  const usual = useMemo(() => rangeFor(path), [path, origin.value, refits]);
  const { min, max } = view.value.sliders[path] ?? derived ?? usual;
  if (value !== undefined && usual.max === max && (value > max || value < min)) setRefits(refits + 1);

  const step = field?.type === "integer" ? 1 : max > min ? roundStep((max - min) / 150) : 1;
  const label = inputLabel(scenario.value, path);
  const unit = unitsOf(scenario.value).fill(field?.unit);
  const fault = faults.value.get(path);
  // An emptied box keeps its slider, until the limit is removed on purpose.
  const emptied = isStanding(path) ? "" : undefined;
  return (
    <div class="slider">
      <label for={id} title={field?.help}>
        {label} <span class="unit">{unit}</span>
      </label>
      <Typed
        id={id}
        class="number"
        value={typed}
        placeholder={precise(value)}
        aria-invalid={fault !== undefined}
        aria-describedby={fault && `${id}-fault`}
        onChange={(next) => edit(path, next ?? emptied)}
      />
      <input
        type="range"
        aria-label={`${label} slider`}
        aria-valuetext={`${precise(value)} ${unit}`}
        {...{ min: Number((Math.ceil(min / step) * step).toPrecision(12)), max, step }}
        value={value ?? min}
        onInput={(event) => edit(path, event.currentTarget.valueAsNumber)}
      />
      <button
        class="small"
        aria-expanded={editing}
        aria-label={`Range of ${label}`}
        onClick={() => setEditing(!editing)}
      >
        Range
      </button>
      {editing && (
        <div class="row whole">
          <NumberBox label="From" value={min} onChange={(next) => setRange(path, { min: next, max })} />
          <NumberBox label="To" value={max} onChange={(next) => setRange(path, { min, max: next })} />
          {!isStanding(path) && !derived && <button onClick={() => setRange(path, undefined)}>Remove slider</button>}
          {/^limits\.\w+$/.test(path) && <button onClick={() => edit(path, undefined)}>Remove limit</button>}
        </div>
      )}
      {fault && (
        <p id={`${id}-fault`} class="fault whole">
          {fault}
        </p>
      )}
    </div>
  );
}
