import { capitalised, inWords, limitsOf } from "../../../wasm/src/outputs.ts";
import { isMoney, limitInWords } from "../models/limit-words.ts";
import type { Context } from "../models/view.ts";
import { amount } from "../ui/format.ts";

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
