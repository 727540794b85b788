import type { Field } from "../../../../../wasm/src/index.ts";
import { rounded, roundStep } from "../../../ui/format.ts";
import { setView, view } from "../../../work/document.ts";
import type { SliderRange } from "../../../work/work.ts";

/** From near zero to about twice the value, within what the field allows. It is round once multiplied by `factor`. */
export function rangeAround(value: number, field: Field | undefined, factor = 1): SliderRange {
  const size = Math.abs(value * factor) || (field?.example ?? 0) * factor || (factor === 100 ? 25 : 5);
  const unit = roundStep(size / 2);
  const step = field?.type === "integer" ? 1 : roundStep(size / 20) / factor;
  const reach = rounded(Math.ceil((2 * size) / unit) * unit, 3) / factor;
  const least = field?.exclusiveMinimum === undefined ? field?.minimum : field.exclusiveMinimum + step;
  const most =
    field?.exclusiveMaximum === undefined
      ? field?.maximum
      : field.exclusiveMaximum - Math.min(step, field.exclusiveMaximum / 200);
  return {
    min: Math.min(value, Math.max(least ?? -Infinity, value < 0 ? -reach : 0)),
    max: Math.max(value, Math.min(most ?? Infinity, reach)),
  };
}

export const setRange = (path: string, range: SliderRange): void =>
  setView({ sliders: { ...view.value.sliders, [path]: range } });
