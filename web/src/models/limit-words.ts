import { inWords, limitsOf, OUTPUTS } from "../../../wasm/src/outputs.ts";
import type { LimitUse } from "../../../wasm/src/types/index.ts";
import { amount } from "../ui/format.ts";
import type { Context } from "./view.ts";

export const isMoney = (name: string) => name === "budget" || name === "investment";

export function limitInWords(
  { result, units }: Context,
  name: string,
  { shadowPrice, binding, slack }: LimitUse,
): string {
  const measure = isMoney(name) ? units.money : amount;
  if (!binding && !shadowPrice)
    return `${measure(slack)} is spare${shadowPrice === null ? "" : ", so a little more would change nothing"}.`;
  if (!shadowPrice)
    return shadowPrice === null ? "It is used up." : "It is used up, but more of it alone would not help.";
  const more =
    name === "space"
      ? units.space
      : isMoney(name)
        ? `${units.money(1).replace(".00", "")} of ${name}`
        : "unit of average stock";
  if (result.model === "production" && result.method !== "total") {
    return `One more ${more} adds ${amount(100 * shadowPrice)} points of satisfaction.`;
  }
  return `${isMoney(name) ? "Another" : "One more"} ${more} ${OUTPUTS[result.model].total === "cost" ? "saves" : "earns"} ${units.money(shadowPrice)}.`;
}

/** The step that every model with shared limits has in common. */
export function limitSteps(context: Context): string[] {
  const limits = limitsOf(context.result);
  if (limits.length === 0) return ["There are no shared limits, so each item is planned on its own."];
  const prices = limits.map(
    ([name, limit]) =>
      `For ${inWords(name)}: ${limitInWords(context, name, limit).replace(/^./, (first) => first.toLowerCase())}`,
  );
  return [`Each limit gets a price, which rises until the items together just fit. ${prices.join(" ")}`];
}
