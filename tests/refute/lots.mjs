// Which lots an item may take, for the models with lot rules.

import { clamp } from "./draw.mjs";

const unitOf = (scenario, item) => item.packSize ?? (scenario.wholeUnits ? 1 : 0);

/** The allowed lot nearest to `wanted`, moved by `shift` packs or whole units. `positive` rules out a lot of none. */
export function allowedLot(scenario, item, wanted, { shift = 0, cap = Infinity, positive = false } = {}) {
  const unit = unitOf(scenario, item);
  const [low, high] = [item.minQuantity ?? 0, Math.min(item.maxQuantity ?? Infinity, cap)];
  if (!unit) return clamp(wanted, low, high);
  const least = Math.max(Math.ceil(low / unit - 1e-9), positive ? 1 : 0);
  const count = clamp(Math.round(wanted / unit) + shift, least, Math.floor(high / unit + 1e-9));
  return Number((count * unit).toPrecision(14));
}

export function* lotBreaches(scenario, item, quantity, rules) {
  const allowed = allowedLot(scenario, item, quantity, rules);
  if (Math.abs(allowed - quantity) > 1e-12 * quantity) yield `lot-not-allowed: ${quantity}, next to ${allowed}`;
}
