import { OUTPUTS } from "../outputs.ts";
import { valueAt } from "../paths.ts";
import type { ModelDescription } from "../types/index.ts";

/** Which of the plan's columns go by time, and how: "Cycle in years; Cost per year." */
export function timeUnitsSaid(model: ModelDescription, scenario: unknown): string[] {
  const time = valueAt(scenario, "units.time");
  const { rows, columns } = OUTPUTS[model.name];
  const fields = model.result.find(({ key }) => key === rows)?.element?.fields ?? [];
  if (typeof time !== "string" || !time) return [];
  const parts = Object.entries({
    [`per ${time}`]: /\/\{time\}$/,
    [`in ${time.replace(/s$/, "")}s`]: /^\{time\}$/,
  }).flatMap(([words, unit]) => {
    const own = columns.filter(({ key }) => unit.test(fields.find((field) => field.key === key)?.unit ?? ""));
    return own.length ? `${own.map(({ label }) => label).join(", ")} ${words}` : [];
  });
  return parts.length ? [`${parts.join("; ")}.`] : [];
}
