// The shared limits, in words.

import { inWords, OUTPUTS, type LimitUse } from "../../../../wasm/src/index.ts";
import { amount } from "../../ui/format.ts";
import { fieldAt } from "../../work/inputs.ts";
import { isPriced } from "../../work/quantity.ts";
import type { Context } from "../view.ts";

type Setting = Pick<Context, "scenario" | "units" | "result" | "model">;

export function limitWording({ scenario, units, result }: Setting, name: string) {
  const field = fieldAt(scenario, `limits.${name}`);
  const priced = field !== undefined && isPriced(field);
  const spatial = field?.unit === "{space}";
  return {
    priced,
    /** "square foot" */
    one:
      priced && units.currency
        ? `${units.money(1)} of ${inWords(name)}`
        : spatial
          ? units.space
          : `unit of ${inWords(name)}`,
    /** "square feet" */
    many: spatial ? units.spaces : inWords(name),
    measure: (value: number) =>
      priced ? units.money(value) : `${amount(value)} ${spatial ? units.shortSpace : "units"}`.trim(),
    gains: OUTPUTS[result.model].total === "cost" ? "saves" : "earns",
  };
}

/** With whole units a limit has no shadow price, and `nearPrice` is what it would be without them. */
export function limitInWords(context: Setting, name: string, limit: LimitUse, nearPrice?: number): string {
  const { one, measure, gains, priced } = limitWording(context, name);
  const price = limit.shadowPrice ?? nearPrice;
  const stretch = limit.used - limit.capacity;
  const over = stretch > 1e-6 * limit.capacity;
  // A tolerance is not room to spare, so what is left is counted from the capacity.
  const full = limit.binding && stretch >= -1e-6 * limit.capacity;
  const state = over ? `Over by ${measure(stretch)}` : full ? "Full" : `${measure(Math.max(0, -stretch))} to spare`;
  if (!price) return full && !over ? "Full, but more of it alone would not help." : `${state}.`;
  const gain =
    context.model.shadowPriceInWords?.(price, context.result) ??
    `${gains} ${limit.shadowPrice === null ? "about " : ""}${context.units.cents(price)}`;
  return `${state}. ${priced ? "Another" : "One more"} ${one === context.units.space ? context.units.oneSpace : one} ${gain}.`;
}
