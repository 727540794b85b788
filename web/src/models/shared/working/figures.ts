// The numbers of the working, with enough digits that a calculator gives the next line from them.

import { plural, rounded } from "../../../ui/format.ts";
import { perUnit, type Units } from "../../../work/units.ts";
import type { Line } from "./given-units.ts";

const PLAIN = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 15 });

/** An input has all its digits. A result has two decimals, or four digits if that is more. */
export function figure(value: number, exact = false): string {
  const size = Math.abs(value);
  // A chance near 1 keeps three digits of what it lacks.
  const nines = size > 0.99 && size < 1 - 1e-9 ? Math.floor(-Math.log10(1 - size)) + 3 : 0;
  const digits = Math.min(15, Math.max(exact ? 7 : 4, nines, Math.floor(Math.log10(size)) + 3));
  const tiny = size !== 0 && size < 1e-7;
  const text = tiny || size >= 1e15 ? size.toExponential(3) : PLAIN.format(rounded(size * (1 + 1e-14), digits));
  return value < 0 ? `−${text}` : text;
}

/** A line's value as it is said, such as "$489.90" and "a year". */
export function quantityOf({ value, unit, time }: Line, units: Units, exact = false): [amount: string, unit: string] {
  const period = time ?? units.time;
  const number = figure(value, exact);
  if (unit === "{time}") return [number, number === "1" ? period : plural(period)];
  const [, kind = "", rest = ""] = /^(\{currency\}|share|units|\{space\}|)(.*)$/.exec(unit) ?? [];
  const per = rest
    .replace("/unit", " a unit")
    .replace(/\/√?\{time\}$/, ` ${perUnit(period)}`)
    .replace(/\/\{time\}([²³])/, (_, power: string) => ` per ${period}${power}`)
    .replace("·{time}", ` × ${plural(period)}`);
  if (kind === "share") return [number, `(${figure(100 * value, exact)}%)${per}`];
  if (kind === "{currency}" && units.sign)
    return [number.replace(/\.\d$/, "$&0").replace(/^−?/, (minus) => minus + units.sign), per.trim()];
  const noun = { "{currency}": units.currency, "{space}": units.spaces, units: number === "1" ? "unit" : "units" }[
    kind
  ];
  return [number, `${noun ?? ""}${per}`.trim()];
}
