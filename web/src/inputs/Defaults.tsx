// The values that all items share, and which of the scenario's values are only examples.

import { useMemo } from "preact/hooks";
import { isNumeric } from "../../../wasm/src/fields.ts";
import { isObject, valueAt } from "../../../wasm/src/paths.ts";
import { inputsOf, rowField } from "../../../wasm/src/tables/index.ts";
import { listed } from "../ui/format.ts";
import { inputLabel } from "../ui/labels.ts";
import { examples, model, origin, scenario } from "../work/document.ts";
import { FieldForm } from "./FieldForm.tsx";

/** A field stays once it has been shown, so that emptying it does not take it away. */
export function Defaults() {
  const shown = useMemo(() => new Set<string>(), [origin.value]);
  const inputs = inputsOf(rowField(model.value)).filter(({ path, field }) => {
    const value = valueAt(scenario.value, `defaults.${path}`);
    if (value !== undefined && !isObject(value) && (isNumeric(field) || field.type === "choice")) shown.add(path);
    return shown.has(path);
  });
  if (inputs.length === 0) return null;
  return (
    <fieldset>
      <legend>For every item that has none of its own</legend>
      {inputs.map(({ path, field }) => (
        <FieldForm key={path} field={field} path={`defaults.${path}`} />
      ))}
    </fieldset>
  );
}

export function ExampleWarning() {
  const labels = examples.value.map((path) => inputLabel(scenario.value, path).toLowerCase());
  if (labels.length === 0) return null;
  return (
    <p class="message warning">
      This plan rests on {labels.length === 1 ? "an example" : "examples"}: {listed(labels)}. Type in your own.
    </p>
  );
}
