import { inWords, limitsOf } from "../../../wasm/src/outputs.ts";
import { limitInWords } from "../results/Limits.tsx";
import type { Context } from "./view.ts";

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
