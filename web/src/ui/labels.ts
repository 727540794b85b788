// Plain words for a path, in a scenario or in a result.

import { fieldsAlong } from "../../../wasm/src/fields.ts";
import { capitalised, inWords, itemName, OUTPUTS } from "../../../wasm/src/outputs.ts";
import type { Field, Scenario } from "../../../wasm/src/types/index.ts";
import { itemsOf, modelNamed } from "../work/document.ts";

export const fieldAt = (scenario: Scenario, path: string): Field | undefined =>
  fieldsAlong(modelNamed(scenario.model), scenario, path)?.at(-1);

function withItem(scenario: Scenario, path: string, label: string): string {
  const index = Number(/^items\.(\d+)\./.exec(path)?.[1]);
  return Number.isNaN(index) ? capitalised(label) : `${itemName(itemsOf(scenario)[index], index)}: ${label}`;
}

const lowered = (label: string) => label.charAt(0).toLowerCase() + label.slice(1);

export function inputLabel(scenario: Scenario, path: string): string {
  const along = fieldsAlong(modelNamed(scenario.model), scenario, path);
  const label = lowered(along?.at(-1)?.label ?? inWords(path.replace(/^items\.\d+\./, "").replaceAll(".", " ")));
  const position = /priceBreaks\.(\d+)/.exec(path)?.[1];
  if (position) return withItem(scenario, path, `${label} ${Number(position) + 1}`);
  return withItem(
    scenario,
    path,
    along?.length === 3 && path.startsWith("goals.") ? `${along[1]?.label}: ${label}` : label,
  );
}

export function resultLabel(scenario: Scenario, path: string): string {
  const key = path.replace(/^items\.\d+\./, "");
  const { overall: decisions, columns } = OUTPUTS[scenario.model];
  const known = [...decisions, ...columns].find((output) => output.key === key);
  return withItem(scenario, path, lowered(known?.label ?? inWords(key.split(".").reverse().join(" "))));
}
