// A result's figures, in the units that its fields give them.

import type { Field, Scenario } from "../../../../wasm/src/index.ts";
import { amount, share } from "../../ui/format.ts";
import { modelNamed } from "../../work/document.ts";
import { isPercent, isPriced, powerOf, wordingOf } from "../../work/quantity.ts";
import { spokenUnit, unitsOf } from "../../work/units.ts";
import type { Context } from "../view.ts";

export function resultFieldAt({ model }: Scenario, path: string): Field | undefined {
  let field: Partial<Field> | undefined = { fields: modelNamed(model).result };
  for (const key of path.split(".")) field = field?.element ?? field?.fields?.find((one) => one.key === key);
  return field as Field | undefined;
}

/** The result's field at `path`, if it is a length of time, which people say as "1.5 days" and not as 0.2143. */
export function spanAt({ scenario }: Pick<Context, "scenario">, path: string): Field | undefined {
  const field = resultFieldAt(scenario, path);
  return field?.unit === "{time}" ? field : undefined;
}

/** How a length of time at `path` is shown and typed: in the unit that suits one of about `size`. */
export function spanWording(context: Pick<Context, "scenario" | "units">, path: string, size = 0) {
  const [field, { units }] = [spanAt(context, path), context];
  return field && wordingOf(field, units, units.timeUnit && spokenUnit(size, units.timeUnit));
}

/** "143 units", "$2,150 a year" or "1.5 days". */
export function resultInWords(scenario: Scenario, path: string, value: number | undefined): string {
  const [field, units] = [resultFieldAt(scenario, path), unitsOf(scenario)];
  if (path.endsWith(".shadowPrice")) return units.cents(value);
  if (!field) return amount(value);
  if (field.unit === "{time}") return units.duration(value);
  if (isPercent(field)) return share(value);
  const counts = field.unit?.startsWith("units") ? (value === 1 ? " unit" : " units") : "";
  const figure = isPriced(field) ? units.money(value) : amount(value) + counts;
  return powerOf(field) < 0 ? `${figure} ${units.per}` : figure;
}
