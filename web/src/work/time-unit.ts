// Changing the scenario's time unit.

import { batch } from "@preact/signals";
import {
  formOf,
  isObject,
  join,
  numberPaths,
  rootField,
  valueAt,
  withValue,
  type Field,
  type Scenario,
} from "../../../wasm/src/index.ts";
import { timeUnitOf, type TimeUnit } from "../../../wasm/src/tables/index.ts";
import { examples, itemsOf, model, replaceScenario, scenario, setExamples, setView, view } from "./document.ts";
import { fieldAt, localPath, shownUnit } from "./inputs.ts";
import { isPercent, powerOf, usualUnit } from "./quantity.ts";
import { inUnit, unitsOf } from "./units.ts";
import type { View } from "./work.ts";

/** The spread that belongs to each mean. */
const SPREADS: Record<string, string | undefined> = { "demand.mean": "demand.sd", leadTime: "leadTimeSd" };
/** These place things on the calendar, so they are always converted. */
const CALENDAR = ["openOrders.dueIn", "outlookStep"];
/** The number that says how large demand is, in each of its forms. */
const DEMANDS = ["demand", "demand.0", "demand.mean", "demand.a", "demand.c", "demand.base", "demand.scale"];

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
    return value.map((one: unknown) =>
      isObject(one) ? mapNumbers(form.element, one, path === "items" ? "" : path, map) : one,
    );
  if (!isObject(value)) return value;
  const members = Object.entries(value).map(([key, member]) => {
    const inner = form.fields?.find((one) => one.key === key);
    return [key, mapNumbers(inner, member, key === "defaults" ? "" : join(path, key), map)];
  });
  return Object.fromEntries(members);
}

/** A value with a unit of its own, in `shown` or as in "25% a year", keeps reading so. The others keep their numbers. */
function changeTimeUnit(word: string, shown: View["timeUnits"], editedPath: string): void {
  const [now, marked] = [scenario.value, examples.value];
  const [from, to] = [unitsOf(now).timeUnit, timeUnitOf(word)];
  const timeUnits = { ...shown };
  const following = new Set<string>();
  const convert = (field: Field, value: number, path: string) => {
    if (!from || !to || !powerOf(field) || following.has(path)) return value;
    if (CALENDAR.includes(path)) return inUnit(value, powerOf(field), from, to);
    const usual = usualUnit(field, value, from);
    if (usual !== from || isPercent(field)) timeUnits[path] ??= usual;
    if (timeUnits[path]) return inUnit(value, powerOf(field), from, to);
    // The first item decides for all.
    following.add(path);
    return value;
  };
  const hasOutlook = [valueAt(now, "defaults"), ...itemsOf(now)].some((item) => valueAt(item, "outlook"));
  const stated = hasOutlook ? { outlookStep: 1, ...now } : now;
  const next = mapNumbers(rootField(model.value), stated, "", convert) as Scenario;
  batch(() => {
    replaceScenario(withValue(next, "units.time", word || undefined), editedPath);
    setExamples(marked);
    setView({ timeUnits });
  });
}

export const setTimeUnit = (word: string): void => changeTimeUnit(word, view.value.timeUnits, "units.time");

/** In a blank start, the first unit that is typed becomes the problem's. The demand's unit has the last word. */
function decidesTimeUnit(path: string): boolean {
  const { began, timeUnits } = view.value;
  const field = fieldAt(scenario.value, path);
  if (began !== "blank" || itemsOf(scenario.value).length > 1 || !field || isPercent(field)) return false;
  const isDemand = (at: string) => DEMANDS.includes(localPath(at));
  const isFirst = Object.keys(timeUnits).every((key) => key === localPath(path));
  return isDemand(path) || (isFirst && examples.value.some(isDemand));
}

/** The units in which the user's own values are on show, so that those read the same in another time unit. */
function unitsOfOwnValues(): View["timeUnits"] {
  const now = scenario.value;
  const own = numberPaths(model.value, now, 1).filter((path) => !examples.value.includes(path));
  const units = own.flatMap((path) => {
    const unit = shownUnit(now, path);
    return unit ? [[localPath(path), unit] as const] : [];
  });
  return { ...Object.fromEntries(units), ...view.value.timeUnits };
}

/** The user gives the input at `path` in `unit`. Its spread follows, unless that was given a unit of its own. */
export function giveIn(path: string, unit: TimeUnit): void {
  const { timeUnits } = view.value;
  const key = localPath(path);
  const spread = SPREADS[key];
  const keys = spread && timeUnits[spread] === timeUnits[key] ? [key, spread] : [key];
  if (unit !== unitsOf(scenario.value).timeUnit && decidesTimeUnit(path)) {
    const others = Object.entries(unitsOfOwnValues()).filter(([other]) => !keys.includes(other));
    changeTimeUnit(unit, Object.fromEntries(others), path);
  }
  setView({ timeUnits: { ...view.value.timeUnits, ...Object.fromEntries(keys.map((one) => [one, unit])) } });
}
