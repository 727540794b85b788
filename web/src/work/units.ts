// Figures in a scenario's own units.

import { valueAt, type Output } from "../../../wasm/src/index.ts";
import { converted, timeUnitOf, type TimeUnit } from "../../../wasm/src/tables/index.ts";
import { amount, cents, counted, plural, rough, rounded, share, tick, type Figure } from "../ui/format.ts";

const SHORT: Record<string, string> = { "square foot": "sq ft", "square metre": "m²", "square meter": "m²" };
// A span is said in the first of these of which it makes fewer than so many.
const SPOKEN: [TimeUnit, number][] = [
  ["hour", 24],
  ["day", 13.5],
  ["week", 9],
  ["month", 24],
  ["year", Infinity],
];

export const inUnit = (value: number, power: number, from: TimeUnit, to: TimeUnit) =>
  converted(value, power, { unit: from, count: 1 }, to);

/** The unit in which people would say a span: 1.5 days, not 0.2143 weeks. */
export function spokenUnit(span: number, own: TimeUnit): TimeUnit {
  if (span >= 1 && span < 60) return own;
  if (!(span > 0)) return own === "year" ? "week" : own;
  return SPOKEN.find(([unit, most]) => inUnit(span, 1, own, unit) < most)?.[0] ?? own;
}

export const perUnit = (time: string) => `${/^(hour|[aeio])/.test(time) ? "an" : "a"} ${time}`;

export function unitsOf(scenario: unknown) {
  const word = (key: string) => {
    const value = valueAt(scenario, `units.${key}`);
    return typeof value === "string" ? value : "";
  };
  const [currency, time, space] = [word("currency"), word("time") || "period", word("space") || "unit of space"];
  const timeUnit = timeUnitOf(time);
  const sign = /\p{Sc}$/u.test(currency) ? currency : "";
  const priced = (text: string) =>
    !currency || text === "–" ? text : sign ? text.replace(/^−?/, (minus) => minus + sign) : `${text} ${currency}`;
  const money = (value: Figure) =>
    priced(Number.isInteger(value) || Math.abs(value ?? 0) >= 1000 ? amount(value) : cents(value));
  return {
    currency,
    /** The currency, if it is written before the number. */
    sign,
    time,
    /** The time unit, if it is one that others convert to. */
    timeUnit,
    /** "a year" */
    per: perUnit(time),
    space,
    spaces: plural(space),
    oneSpace: SHORT[space] ?? space,
    shortSpace: SHORT[space] ?? plural(word("space")),
    money,
    cents: (value: Figure) => priced(cents(value)),
    moneyTick: (value: number) => (sign ? priced(tick(value).replace(/\.\d$/, "$&0")) : tick(value)),
    /** An axis of time, in the unit that suits `span`. */
    timeAxis(span: Figure) {
      const unit = timeUnit && spokenUnit(span ?? 0, timeUnit);
      return { label: plural(unit ?? time), factor: timeUnit && unit ? inUnit(1, 1, timeUnit, unit) : 1 };
    },
    duration(this: void, span: Figure): string {
      if (typeof span !== "number" || !timeUnit) return typeof span === "number" ? counted(span, time) : "–";
      const unit = spokenUnit(Math.abs(span), timeUnit);
      const count = inUnit(span, 1, timeUnit, unit);
      return counted(rounded(count, Math.abs(count) < 99 ? 2 : 4), unit);
    },
    output(value: unknown, kind: Output["kind"]): string {
      if (Array.isArray(value)) return value.slice(0, 12).map(rough).join(" ") + (value.length > 12 ? " …" : "");
      if (typeof value !== "number") return typeof value === "string" ? value.replace("-", " ") : "–";
      return kind === "money" ? priced(cents(value)) : kind === "share" ? share(value) : rough(value);
    },
  };
}

export type Units = ReturnType<typeof unitsOf>;
