import { computed } from "@preact/signals";
import { numberPaths } from "../../../wasm/src/fields.ts";
import { numberAt, valueAt } from "../../../wasm/src/paths.ts";
import type { Field } from "../../../wasm/src/types/index.ts";
import { model, scenario, setView, view } from "../work/document.ts";
import type { SliderRange } from "../work/work.ts";
import { roundStep } from "../ui/format.ts";
import { fieldAt } from "../ui/labels.ts";

/** From near zero to about twice the value, within what the field allows. */
export function rangeAround(value: number, field: Field | undefined): SliderRange {
  const size = Math.abs(value) || (field?.example ?? 1);
  const unit = roundStep(size / 2);
  const step = field?.type === "integer" ? 1 : roundStep(size / 20);
  const reach = Number((Math.ceil((2 * size) / unit) * unit).toPrecision(3));
  const least = field?.exclusiveMinimum === undefined ? field?.minimum : field.exclusiveMinimum + step;
  const most = field?.exclusiveMaximum === undefined ? field?.maximum : field.exclusiveMaximum - step;
  return {
    min: Math.min(value, Math.max(least ?? -Infinity, value < 0 ? -reach : 0)),
    max: Math.max(value, Math.min(most ?? Infinity, reach)),
  };
}

export function valueOrDefault(path: string): number | undefined {
  const fallback = fieldAt(scenario.value, path)?.default;
  return numberAt(scenario.value, path) ?? (typeof fallback === "number" ? fallback : undefined);
}

export const rangeFor = (path: string): SliderRange =>
  rangeAround(valueOrDefault(path) ?? 0, fieldAt(scenario.value, path));

const STANDING = [
  ...["space", "budget", "investment", "averageStock"].flatMap((name) => [
    `limits.${name}`,
    `limits.${name}.capacity`,
    `limits.${name}.tolerance`,
  ]),
  ...["goal.profit", "goal.tolerance", "priceBreak.level", "horizon", "orderCost", "holdingCost", "shortageCost"],
];

/** Limits and goals always have a slider, as do the main figures of a model that has no items. */
const standing = computed(() =>
  STANDING.filter((path) => ["number", "string"].includes(typeof valueAt(scenario.value, path))),
);

export const sliderPaths = computed(() => {
  const { sliders, slidersOnly } = view.value;
  const chosen = Object.keys(sliders).filter((path) => {
    const holder = valueAt(scenario.value, path.replace(/\.?[^.]*$/, ""));
    return holder !== undefined && fieldAt(scenario.value, path) && typeof valueAt(scenario.value, path) !== "object";
  });
  return slidersOnly ? chosen : [...new Set([...standing.value, ...chosen])];
});

export const inputPaths = (): string[] => numberPaths(model.value, scenario.value, 20);
export const hasSlider = (path: string): boolean => sliderPaths.value.includes(path);
export const isStanding = (path: string): boolean => standing.value.includes(path);

export function setRange(path: string, range: SliderRange | undefined): void {
  const others = Object.entries(view.value.sliders).filter(([other]) => range || other !== path);
  setView({ sliders: { ...Object.fromEntries(others), ...(range && { [path]: range }) } });
}

export const toggleSlider = (path: string): void => setRange(path, hasSlider(path) ? undefined : rangeFor(path));
