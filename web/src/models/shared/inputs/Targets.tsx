// Choosing the kind of target, where a model has several.

import { batch } from "@preact/signals";
import { withValue, type Field } from "../../../../../wasm/src/index.ts";
import { examples, replaceScenario, scenario, setExamples } from "../../../work/document.ts";
import { defaultFor, fieldAt, inputAt, isInherited, parentOf } from "../../../work/inputs.ts";
import { isPercent } from "../../../work/quantity.ts";
import { isExample } from "./examples.ts";
import { hide } from "./shown.ts";

/** One share carries over to another, and a cost starts from an example. A target for all is replaced for all. */
function replaceTarget(path: string, field: Field): void {
  const now = scenario.value;
  const from = isInherited(now, path) ? defaultFor(path) : path;
  const to = `${parentOf(from)}.${field.key}`;
  const carried = isPercent(field) && isPercent(fieldAt(now, path) as Field) ? inputAt(now, path) : undefined;
  const own = inputAt(now, to) ?? (isExample(from) ? undefined : carried);
  hide(path);
  batch(() => {
    replaceScenario(withValue(withValue(now, from, undefined), to, own ?? carried ?? field.example ?? 0.95));
    if (own === undefined) setExamples([...examples.value, to]);
  });
}

export function Targets({ path, keys }: { path: string; keys: string[] }) {
  return keys.map((key) => {
    const other = `${parentOf(path)}.${key}`;
    const field = fieldAt(scenario.value, other) as Field;
    return (
      <button aria-pressed={other === path} onClick={() => other === path || replaceTarget(path, field)}>
        {field.label}
      </button>
    );
  });
}
