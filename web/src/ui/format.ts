import type { Output } from "../../../wasm/src/outputs.ts";
import { valueAt } from "../../../wasm/src/paths.ts";

const formatter = (options: Intl.NumberFormatOptions) => new Intl.NumberFormat("en-US", options);
const SIGNIFICANT = formatter({ maximumSignificantDigits: 4 });
const WHOLE = formatter({ maximumFractionDigits: 0 });
const CENTS = formatter({ minimumFractionDigits: 2, maximumFractionDigits: 2 });
const SMALL = formatter({ minimumSignificantDigits: 2, maximumSignificantDigits: 2 });
const PRECISE = formatter({ maximumSignificantDigits: 7 });
const COMPACT = formatter({ notation: "compact", maximumSignificantDigits: 4 });
const PERCENT = formatter({ style: "percent", maximumFractionDigits: 1 });

type Figure = number | null | undefined;

function written(value: Figure, choose: (size: number) => Intl.NumberFormat): string {
  if (typeof value !== "number") return "–";
  const size = Math.abs(value);
  const text = size !== 0 && (size < 1e-4 || size >= 1e13) ? size.toExponential(2) : choose(size).format(size);
  return value < 0 ? `−${text}` : text;
}

export const amount = (value: Figure) => written(value, (size) => (size >= 1000 ? WHOLE : SIGNIFICANT));
export const precise = (value: Figure) => written(value, () => PRECISE);
export const tick = (value: number) => written(value, (size) => (size >= 1e6 ? COMPACT : PRECISE));
export const share = (value: Figure) => (typeof value === "number" ? PERCENT.format(Math.max(value, 0)) : "–");
export const counted = (count: number, noun: string) => `${amount(count)} ${noun}${count === 1 ? "" : "s"}`;

const LIST = new Intl.ListFormat("en-GB");
export const listed = (parts: string[]) => LIST.format(parts);

/** Wording in a scenario's own units. */
export function unitsOf(scenario: unknown) {
  const word = (key: string) => {
    const value = valueAt(scenario, `units.${key}`);
    return typeof value === "string" ? value : "";
  };
  const [currency, time, space] = [word("currency"), word("time") || "time unit", word("space") || "unit of space"];
  const money = (value: Figure) => {
    const text = written(value, (size) => (size > 0 && size < 0.095 ? SMALL : size >= 1e6 ? WHOLE : CENTS));
    if (!currency || typeof value !== "number") return text;
    return /\p{Sc}$/u.test(currency) ? text.replace(/^−?/, (sign) => sign + currency) : `${text} ${currency}`;
  };
  return {
    time,
    space,
    money,
    duration: (value: number) => counted(value, time),
    /** A field's unit, with the scenario's words filled in. */
    fill: (unit = "") => {
      const stand = (key: string) => (unit === `{${key}}` ? "" : key === "currency" ? "money" : key);
      return unit.replace(/\{(\w+)\}/g, (_, key: string) => word(key) || stand(key));
    },
    output: (value: unknown, kind: Output["kind"]) =>
      kind === "text"
        ? typeof value === "string"
          ? value.replace("-", " ")
          : "–"
        : { amount, money, share }[kind](value as Figure),
  };
}

export type Units = ReturnType<typeof unitsOf>;

/** The nearest round number: 1, 2 or 5 times a power of ten, at or below `value`. */
export function roundStep(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return Number((power * ([5, 2].find((factor) => factor * power <= value) ?? 1)).toPrecision(1));
}
