// What the page may claim of a plan. Each sentence rests on a field of the result.

import { capitalised, satisfactionOf } from "../../../../wasm/src/index.ts";
import { share } from "../../ui/format.ts";
import type { Context } from "../view.ts";

export type Claim = [badge: string, detail: string];

export function claimOf(context: Context): Claim {
  const { result, units, model } = context;
  const { status, proof, messages } = result;
  const scope = model.proofCovers?.(context);
  const within = (sentence: string) => (scope ? `With ${scope}, ${sentence}` : capitalised(sentence));
  if (status === "infeasible")
    return messages.some(({ code }) => code === "goal-out-of-reach")
      ? ["Goal out of reach", within("no plan meets the goals at all. This is the nearest plan.")]
      : ["Limit out of reach", "No plan keeps within the limits, and neither does this one."];
  if (!proof) return ["Best found", "It is not proved best."];
  const proved = status === "optimal";
  const claim =
    proof.of === "satisfaction"
      ? `satisfaction is ${share(satisfactionOf(result))}, and no plan reaches more${proved ? "" : ` than ${share(proof.bound)}`}.`
      : `no plan ${proof.of === "profit" ? "earns more" : "costs less"} than ${units.cents(proof.bound)}.`;
  return [proved ? `Proved best${scope ? ` for ${scope}` : ""}` : "Best found, not proved", within(claim)];
}

/** What to call the plan on show, beside another. */
export const bestInWords = ({ result }: Pick<Context, "result">): string =>
  result.status === "optimal" ? "the best" : result.status === "infeasible" ? "the nearest plan" : "the best found";
