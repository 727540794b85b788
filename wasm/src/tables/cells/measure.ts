// What a figure counts, where that is not single units: "per 100", "(000s)", "cases".

import { timeUnitOf } from "./time.ts";

export interface Measure {
  /** As it was written. */
  text: string;
  /** The figure is in thousands, millions or cents. */
  times?: number;
  /** How many units make the lot that it counts, or is the price of. "pack" is the item's own pack. */
  size?: number | "pack" | "unknown";
}

const PACK = "cases?|cs|packs?|pks?|cartons?|ctns?|box|boxes|bx";
const POWER = "1[,.' ]?000|100";
const SIZES: Record<string, number> = { hundred: 100, thousand: 1000, k: 1000, "000": 1000 };

const sizeOf = (text = "") => SIZES[text.toLowerCase()] ?? Number(text.replace(/\D/g, ""));
const whole = (pattern: string) => new RegExp(`(?:${pattern})(?![\\p{L}\\d]|[.,]\\d)`, "iu");
const lot = (names: string) => whole(`(?:\\bper\\s+|\\bin\\s+|/\\s*|(?<!\\p{L}))(?:${names})`);

const FORMS: [RegExp, (found?: string) => Omit<Measure, "text">][] = [
  [lot(`(?:${PACK}) of (\\d+)`), (size) => ({ size: sizeOf(size) })],
  [whole(`\\bper\\s*'?(${POWER}|000|[1-9]\\d*|hundred|thousand|k)`), (size) => ({ size: sizeOf(size) })],
  [whole(`/\\s*'?(${POWER}|000|hundred|thousand|k)`), (size) => ({ size: sizeOf(size) })],
  [
    whole(`(?<![\\d.,])(?:in )?(?:['’]?000['’]?s?|1[,.]?000['’]?s)|(?<!\\p{L})[x×] ?1[,.]?000`),
    () => ({ times: 1000 }),
  ],
  [lot("thousands?|tsd"), () => ({ times: 1000 })],
  [
    /(?<=[\d\p{Sc}])k(?!\p{L})|(?<!\p{L})k(?=\p{Sc}| ?(?:units|pcs|usd|eur|gbp))|(?<=\()k(?=[)/])/iu,
    () => ({ times: 1000 }),
  ],
  [lot("millions?|mio|mn"), () => ({ times: 1e6 })],
  [whole("(?<!\\p{L}|per )(?:in )?(?:cents|pence)"), () => ({ times: 0.01 })],
  [lot("hundreds|(?<!\\d)100['’]?s"), () => ({ size: 100 })],
  [lot("dozens?|doz|dz"), () => ({ size: 12 })],
  [lot(`(?<!(?:base|best|worst|likely)[ -])(?:${PACK})`), () => ({ size: "pack" })],
  [lot("pallets?|crates?"), () => ({ size: "unknown" })],
];

/** The measure that a header or a cell names, and the text without it. */
export function measureIn(written: string): { measure?: Measure; rest: string } {
  const text = written
    .slice(0, 200)
    .replace(/_|(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .replace(/\bper(?=\d)/i, "per ");
  for (const [pattern, meaning] of FORMS) {
    const found = pattern.exec(text);
    if (!found) continue;
    const after = text.slice(found.index + found[0].length);
    // "Per 100 days" is a span of time.
    if (/\d$/.test(found[0]) && timeUnitOf(/^[\s-]*(\p{L}+)/u.exec(after)?.[1] ?? "")) continue;
    const rest = `${text.slice(0, found.index)} ${after}`.replace(/[([]\s*[)\]]/, "").trim();
    return { measure: { text: found[0].trim(), ...meaning(found[1]) }, rest };
  }
  return { rest: written };
}

const SINGLE = /^(per |\/)?(e|ea|each|eaches|units?|un|pcs?|pce|pieces?|singles?|items?|st|stk|nos?)\.?$/i;
const SIZED_PACK = new RegExp(`^(?:(?:${PACK})[\\sx/-]*([1-9]\\d*)|([1-9]\\d*)[\\s/-]*(?:${PACK}))$`, "i");

/** A cell that holds only a unit of measure, such as "EA", "CS12", "per 100" or "100". */
export function unitOfMeasure(text: string): Measure | undefined {
  if (SINGLE.test(text)) return { text, size: 1 };
  const size = SIZED_PACK.exec(text)?.slice(1).find(Boolean) ?? /^(1[,.]000|[1-9]\d*)$/.exec(text)?.[0];
  if (size) return { text, size: sizeOf(size) };
  const { measure, rest } = measureIn(text);
  return measure && !rest ? { text, size: measure.size ?? measure.times } : undefined;
}

/** The answers to "how many units is that?", with the one that is taken among them. */
export const sizeAnswers = (taken?: string): [string, string][] =>
  [...new Set([1, 2, 4, 5, 6, 8, 10, 12, 20, 24, 25, 36, 48, 50, 100, 144, 1000, Number(taken) || 1])]
    .sort((a, b) => a - b)
    .map((size) => [String(size), size === 1 ? "1: as it stands" : size.toLocaleString("en-US")]);
