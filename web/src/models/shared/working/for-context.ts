import type { WorkingMethod } from "../../../../../wasm/src/index.ts";
import { shownUnit } from "../../../work/inputs.ts";
import type { Context } from "../../view.ts";
import { inGivenUnits } from "./given-units.ts";
import { worked, type Worked } from "./worked.ts";

/** One method of the curve `steps`, in the units that are on show, and ending on the context's headline. */
export function workedOut(method: WorkingMethod, context: Context): Worked {
  const { scenario, units, count, name, model } = context;
  const clock = { model: scenario.model, own: units.timeUnit, shownUnit: (path: string) => shownUnit(scenario, path) };
  // A shared delivery has one working for all its items.
  const title = count > 1 && scenario.model !== "joint" ? `${name()}: ${method.label}` : method.label;
  return worked(inGivenUnits(method, clock), units, title, model.answer(context).headline);
}
