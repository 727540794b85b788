import { capitalised, inWords, limitsOf, OUTPUTS } from "../../../wasm/src/outputs.ts";
import type { LimitUse } from "../../../wasm/src/types/index.ts";
import type { Context } from "../models/view.ts";
import { amount } from "../ui/format.ts";

const isMoney = (name: string) => name === "budget" || name === "investment";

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

export function Limits({ context }: { context: Context }) {
  const limits = limitsOf(context.result);
  if (limits.length === 0) return null;
  return (
    <div>
      <h3>Limits</h3>
      {limits.map(([name, limit]) => {
        const measure = isMoney(name) ? context.units.money : amount;
        return (
          <div class="limit">
            <p class="heading">
              <strong>{capitalised(inWords(name))}</strong>
              <span>
                {measure(limit.used)} of {measure(limit.capacity)}
                {limit.allowed > limit.capacity && `, stretched to ${measure(limit.allowed)}`}
              </span>
            </p>
            <div
              class={`bar ${limit.binding ? "full" : ""}`}
              style={{ "--share": limit.allowed > 0 ? limit.used / limit.allowed : 1 }}
            />
            <p class="help">{limitInWords(context, name, limit)}</p>
          </div>
        );
      })}
    </div>
  );
}
