// Changing the scenario's time unit.

import { batch } from "@preact/signals";
import { formOf, isObject, join, rootField, withValue, type Field, type Scenario } from "../../../wasm/src/index.ts";
import { timeUnitOf } from "../../../wasm/src/tables/index.ts";
import { examples, model, replaceScenario, scenario, setExamples, setView, view } from "./document.ts";
import { isPercent, powerOf, usualUnit } from "./quantity.ts";
import { inUnit, unitsOf } from "./units.ts";

/** `path` is within an item, or within the defaults. Lists of numbers are left as they are. */
function mapNumbers(
  field: Field | undefined,
  value: unknown,
  path: string,
  map: (field: Field, value: number, path: string) => number,
): unknown {
  const form = field && formOf(field, value);
  if (!form) return value;
  if (typeof value === "number") return map(form, value, path);
  if (Array.isArray(value))
    return path === "items" ? value.map((one) => mapNumbers(form.element, one, "", map)) : value;
  if (!isObject(value)) return value;
  const members = Object.entries(value).map(([key, member]) => {
    const inner = form.fields?.find((one) => one.key === key);
    return [key, mapNumbers(inner, member, key === "defaults" ? "" : join(path, key), map)];
  });
  return Object.fromEntries(members);
}

/** A value on show in a unit of its own, such as "25% a year", keeps reading so. The others keep their numbers. */
export function setTimeUnit(word: string): void {
  const [now, marked] = [scenario.value, examples.value];
  const [from, to] = [unitsOf(now).timeUnit, timeUnitOf(word)];
  const timeUnits = { ...view.value.timeUnits };
  const following = new Set<string>();
  const convert = (field: Field, value: number, path: string) => {
    if (!from || !to || !powerOf(field) || following.has(path)) return value;
    const usual = usualUnit(field, value, from);
    if (usual !== from || isPercent(field)) timeUnits[path] ??= usual;
    if (timeUnits[path]) return inUnit(value, powerOf(field), from, to);
    // The first item decides for all.
    following.add(path);
    return value;
  };
  const next = mapNumbers(rootField(model.value), now, "", convert) as Scenario;
  batch(() => {
    replaceScenario(withValue(next, "units.time", word || undefined), "units.time");
    setExamples(marked);
    setView({ timeUnits });
  });
}
