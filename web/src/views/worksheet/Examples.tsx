// Which of the values that the answer rests on are not yet the user's own.

import { counted, listed, lowered } from "../../ui/format.ts";
import { Menu } from "../../ui/Menu.tsx";
import { examples, itemsOf, scenario, setExamples } from "../../work/document.ts";
import { inputLabel } from "../../work/inputs.ts";

export function StillExamples({ class: kind }: { class: string }) {
  const now = scenario.value;
  const labels = examples.value.map((path) => inputLabel(now, path));
  const names = itemsOf(now).length > 1 ? labels : labels.map((label) => lowered(label.replace(/^.*: /s, "")));
  return names.length > 0 ? <p class={kind}>Still examples: {listed(names)}.</p> : null;
}

export const ExamplesBadge = () =>
  examples.value.length > 0 ? (
    <Menu label={`Rests on ${counted(examples.value.length, "example value")}`} class="badge warning">
      <StillExamples class="help" />
      <button onClick={() => setExamples([])}>Keep them as my own</button>
    </Menu>
  ) : null;
