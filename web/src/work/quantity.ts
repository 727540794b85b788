// An input as people write it, "2 weeks" or "20% a year", and as the scenario holds it, in its one time unit.

import type { Field } from "../../../wasm/src/index.ts";
import { readQuantity, type TimeUnit } from "../../../wasm/src/tables/index.ts";
import { asText, plural, precise, rounded } from "../ui/format.ts";
import { plainly, withoutGoods } from "./phrases.ts";
import { inUnit, perUnit, spokenUnit, type Units } from "./units.ts";

const TYPED = { fractions: true, pointByDefault: true };
const POWERS = { duration: 1, rate: -1, spread: -0.5 };

export const isPercent = (field: Field) => field.unit?.startsWith("share") ?? false;
export const isPriced = (field: Field) => field.unit?.startsWith("{currency}") ?? false;

/** How the value scales with time; 0 unless its unit can be put as "weeks" or "a week". */
export function powerOf({ dimension, unit = "" }: Field): number {
  const sayable = dimension === "spread" || /(^|\/)\{time\}$/.test(unit);
  return dimension && sayable ? POWERS[dimension] : 0;
}

/** The time unit that people would give it in. A rate in percent is for a year. */
export const usualUnit = (field: Field, value: number, own: TimeUnit): TimeUnit =>
  powerOf(field) > 0 ? spokenUnit(value, own) : isPercent(field) ? "year" : own;

export interface Typing {
  value: number;
  /** The time unit that it was written in. */
  unit?: TimeUnit;
  /** That unit was spelled out. */
  named?: boolean;
  percent: boolean;
  priced: boolean;
  /** It had no percent sign, and was taken for a fraction: 0.97 as 97%. */
  fraction: boolean;
}

/** Nobody means a service level of 0.97%, or a holding rate of 0.2%. A share that cannot pass 100% may be written as 1. */
function isFraction(value: number, { maximum, exclusiveMaximum }: Field): boolean {
  return value > 0 && (value < 1 || (value === 1 && (maximum ?? exclusiveMaximum) === 1));
}

/** `unit` is the time unit on show, which a bare number is read in. */
export function wordingOf(field: Field, units: Units, unit: TimeUnit | undefined = units.timeUnit) {
  const power = powerOf(field);
  const own = units.timeUnit;
  const inTime = own && unit ? inUnit(1, power, own, unit) : 1;
  /** The number on show is the value times this. */
  const factor = inTime * (isPercent(field) ? 100 : 1);
  const timeWords = (time: string, count?: number) => (power < 0 ? perUnit(time) : count === 1 ? time : plural(time));
  const shown = (value: number) => rounded(value * factor, inTime === 1 ? 7 : 4);
  return {
    factor,
    shown,
    timeWords,
    print(value: unknown): string {
      if (typeof value !== "number") return asText(value);
      const text = precise(shown(value)).replace("−", "-");
      if (isPercent(field)) return `${text}%`;
      return isPriced(field) && units.sign
        ? text.replace(/\.\d$/, "$&0").replace(/^-?/, (minus) => minus + units.sign)
        : text;
    },
    /** The number and what follows it. */
    inWords(value: unknown): string {
      return `${this.print(value)} ${this.suffix(value)}`.trim();
    },
    /** What follows the number. */
    suffix(value: unknown): string {
      const code = isPriced(field) && !units.sign ? units.currency : "";
      const other = field.unit === "{space}" ? units.shortSpace : field.unit === "×" ? "×" : "";
      const time = power ? timeWords(unit ?? units.time, typeof value === "number" ? shown(value) : undefined) : "";
      return [code, other, time].filter(Boolean).join(" ");
    },
    read(text: string): Typing | undefined {
      const words = [units.currency, units.shortSpace, units.spaces, units.space, "×"].filter(Boolean);
      const bare = words.reduce((rest, word) => rest.replace(word, ""), text).trim();
      const plain = plainly(bare);
      const asWritten = readQuantity(plain, TYPED);
      const namesGoods = typeof asWritten === "string" && field.unit?.startsWith("units");
      const quantity = namesGoods ? readQuantity(withoutGoods(plain), TYPED) : asWritten;
      if (typeof quantity === "string") return undefined;
      const { percent } = quantity;
      // 75% is no amount of money, goods or time.
      if (percent && field.unit && !isPercent(field)) return undefined;
      const priced = /\p{Sc}/u.test(text + plain) || (units.currency !== "" && text.includes(units.currency));
      const unsigned = isPercent(field) && !percent && !priced;
      const fraction = unsigned && isFraction(quantity.value, field);
      const value = unsigned && !fraction ? quantity.value / 100 : quantity.value;
      // Textbooks write two weeks as 2/52.
      const ofYear = power > 0 && own === "year" && /\/\s*(12|50|52|250|360|365)$/.test(bare);
      const span = quantity.span ?? (ofYear ? { unit: own, count: 1 } : unit && { unit, count: 1 });
      if (!power || !span) return { value: rounded(value, 15), percent, priced, fraction };
      return (
        own && {
          value: rounded(inUnit(value * span.count ** power, power, span.unit, own), 15),
          unit: span.unit,
          named: quantity.span !== undefined,
          percent,
          priced,
          fraction,
        }
      );
    },
  };
}
