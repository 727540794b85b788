// A form for any field, built from the engine's table.

import { useId } from "preact/hooks";
import { exampleOf, formOf, formsOf, isNumeric } from "../../../wasm/src/fields.ts";
import { join, valueAt } from "../../../wasm/src/paths.ts";
import type { Field } from "../../../wasm/src/types/index.ts";
import { edit, examples, scenario } from "../work/document.ts";
import { unitsOf } from "../ui/format.ts";
import { inputLabel } from "../ui/labels.ts";
import { hasSlider, toggleSlider } from "./slider-ranges.ts";
import { faultAt, FormSelect, ValueInput } from "./ValueInput.tsx";

interface Props {
  field: Field;
  path: string;
}

function Leaf({ field, path }: Props) {
  const id = useId();
  const fault = faultAt(path, field);
  const slidable = isNumeric(field) && typeof (valueAt(scenario.value, path) ?? field.default) === "number";
  return (
    <div class="field">
      <label for={id}>
        {field.label} {field.symbol && <var>{field.symbol}</var>}{" "}
        <span class="unit">{unitsOf(scenario.value).fill(field.unit)}</span>
        {examples.value.includes(path) && <span class="example">Example</span>}
      </label>
      <span class="row">
        <ValueInput id={id} aria-describedby={`${id}-help`} field={field} path={path} />
        {slidable && (
          <button
            class="small"
            aria-pressed={hasSlider(path)}
            aria-label={`Slider for ${inputLabel(scenario.value, path)}`}
            onClick={() => toggleSlider(path)}
          >
            Slider
          </button>
        )}
      </span>
      <p id={`${id}-help`} class={fault ? "fault" : "help"}>
        {fault ?? `${field.help}${field.absent ? ` If empty: ${field.absent}.` : ""}`}
      </p>
    </div>
  );
}

export function FieldForm({ field, path }: Props) {
  const value = valueAt(scenario.value, path);
  const forms = formsOf(field);
  const form = formOf(field, value);
  if (forms.length === 1 && form?.type !== "group") return <Leaf field={field} path={path} />;

  // A group with nothing required needs no step to add it: filling in any member does that.
  const addable = field.type === "group" && !field.required && field.fields?.some(({ required }) => required);
  const fault = form?.type === "group" ? faultAt(path, field) : undefined;
  return (
    <fieldset>
      <legend>{field.label}</legend>
      <div class="row">
        {forms.length > 1 && <FormSelect aria-label={`${field.label}: kind`} field={field} path={path} forms={forms} />}
        {addable && (
          <button class="small" onClick={() => edit(path, value === undefined ? exampleOf(field) : undefined)}>
            {value === undefined ? "Add" : "Remove"} {field.label.toLowerCase()}
          </button>
        )}
        {form?.type === "group" && <p class={fault ? "fault" : "help"}>{fault ?? form.help}</p>}
      </div>
      {form && form.type !== "group" && <Leaf field={form} path={path} />}
      {!(addable && value === undefined) && <Members fields={form?.fields ?? []} path={path} />}
    </fieldset>
  );
}

export function Members({ fields, path }: { fields: Field[]; path: string }) {
  return (
    <>
      {fields
        .filter(
          ({ key, type }) =>
            type !== "map" && type !== "object" && (key !== "defaults" || valueAt(scenario.value, key)),
        )
        .map((member) => (
          <FieldForm key={member.key} field={member} path={join(path, member.key)} />
        ))}
    </>
  );
}
