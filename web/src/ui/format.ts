// Numbers and lists as people write them.

const formatter = (options: Intl.NumberFormatOptions) => new Intl.NumberFormat("en-US", options);
const SIGNIFICANT = formatter({ maximumSignificantDigits: 4 });
const ROUGH = formatter({ maximumSignificantDigits: 3 });
const WHOLE = formatter({ maximumFractionDigits: 0 });
const CENTS = formatter({ minimumFractionDigits: 2, maximumFractionDigits: 2 });
const SMALL = formatter({ maximumSignificantDigits: 2 });
const PRECISE = formatter({ maximumSignificantDigits: 7 });
const COMPACT = formatter({ notation: "compact", maximumSignificantDigits: 4 });
const PERCENT = formatter({ style: "percent", maximumFractionDigits: 1 });
const FINE_PERCENT = formatter({ style: "percent", maximumFractionDigits: 3 });

export type Figure = number | null | undefined;

function written(value: Figure, choose: (size: number) => Intl.NumberFormat): string {
  if (typeof value !== "number" || Number.isNaN(value)) return "–";
  const size = Math.abs(value);
  const text = size !== 0 && (size < 1e-4 || size >= 1e13) ? size.toExponential(2) : choose(size).format(size);
  return value < 0 ? `−${text}` : text;
}

export const amount = (value: Figure) => written(value, (size) => (size >= 1000 ? WHOLE : SIGNIFICANT));
export const rough = (value: Figure) => written(value, (size) => (size >= 100 ? WHOLE : ROUGH));
export const precise = (value: Figure) => written(value, (size) => (size >= 1e7 ? WHOLE : PRECISE));
export const tick = (value: number) => written(value, (size) => (size >= 1e6 ? COMPACT : PRECISE));

/** Money is never written with an exponent when it is small. Below a billionth it is only the arithmetic's rounding. */
export function cents(value: Figure): string {
  if (typeof value !== "number" || !(Math.abs(value) < 0.095)) return written(value, () => CENTS);
  return Math.abs(value) < 1e-9 ? "0.00" : SMALL.format(value).replace("-", "−");
}

/** A share that falls just short of the whole is not rounded up to 100%. */
export function share(value: Figure): string {
  if (typeof value !== "number") return "–";
  return (value >= 0.9995 && value < 1 ? FINE_PERCENT : PERCENT).format(Math.max(value, 0));
}

/** "Square foot" becomes "square feet", and "unit of space" "units of space". A sign such as m² stays. */
export const plural = (noun: string) =>
  noun.replace(/foot$|([a-z]{2}[a-rt-z])(?= of |$)/, (_, end?: string) => (end ? `${end}s` : "feet"));
export const counted = (count: number, noun: string) => `${amount(count)} ${count === 1 ? noun : plural(noun)}`;
export const lowered = (text: string) => text.charAt(0).toLowerCase() + text.slice(1);

export const listed = (parts: string[]) => new Intl.ListFormat("en-GB").format(parts);

/** The page writes 1,200 for twelve hundred, so that is what it means when typed. */
export const ungrouped = (text: string): string =>
  text.replace(/(?<![\d.,])[1-9]\d{0,2}(,\d{3})+(?![\d,])/g, (number) => number.replaceAll(",", ""));

export const asText = (value: unknown): string => (typeof value === "string" ? value : (JSON.stringify(value) ?? ""));

/** To so many significant digits. */
export const rounded = (value: number, digits = 12): number => Number(value.toPrecision(digits));

/** The nearest round number: 1, 2 or 5 times a power of ten, at or below `value`. */
export function roundStep(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return rounded(power * ([5, 2].find((factor) => factor * power <= value) ?? 1), 1);
}
