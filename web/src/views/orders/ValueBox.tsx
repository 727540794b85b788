// A box for one of the buyer's values, and how each kind of value is written and read.

import type { ValueKey } from "../../../../wasm/src/orders/index.ts";
import { converted, timeUnitOf } from "../../../../wasm/src/tables/index.ts";
import { parseNumber, parseTyped } from "../../ui/controls.tsx";
import { counted, precise, rounded } from "../../ui/format.ts";
import { notify } from "../../ui/notices.ts";
import { Typed } from "../../ui/Typed.tsx";
import { units } from "../../work/orders/list.ts";

export interface Wording {
  write: (value: number) => string;
  /** Nothing if the text is not such a value. */
  read: (text: string) => number | undefined;
  /** Completes "It must be …". */
  rule: string;
}

const within = (value: unknown, allowed: (value: number) => boolean) =>
  typeof value === "number" && value < 1e12 && allowed(value) ? value : undefined;

/** Reads "10", "10 days", "2 weeks", "week", "weekly" and "fortnightly". */
function daysIn(text: string): number | undefined {
  const [, count = "", word = ""] = /^(?:every |an? )?([\d.,]*)\s*(\p{L}*)$/iu.exec(text) ?? [];
  const fortnights = /^(fortnight|biweekly)/i.test(word);
  const unit = fortnights ? "week" : word ? timeUnitOf(word, true) : "day";
  const number = count ? parseNumber(count) : word && 1;
  return unit && typeof number === "number"
    ? converted(number, 1, { unit, count: fortnights ? 2 : 1 }, "day")
    : undefined;
}

function inDays(days: number): string {
  if (days === 365 / 12) return "1 month";
  return days > 0 && days % 7 === 0 ? counted(days / 7, "week") : counted(days, "day");
}

export const QUANTITY: Wording = {
  write: precise,
  read: (text) => within(parseTyped(text), (value) => value >= 0),
  rule: "a number, and not negative",
};

export const MONEY: Wording = {
  write: (value) => units.value.money(value),
  read: (text) => QUANTITY.read(text.replace(units.value.currency, "").replace(/\p{Sc}/u, "")),
  rule: "an amount of money, and not negative",
};

export const WORDINGS: Record<ValueKey, Wording & { label: string }> = {
  minFillRate: {
    label: "Demand to meet",
    write: (value) => `${rounded(100 * value, 6)}%`,
    read(text) {
      const number = Number(parseNumber(text.replace("%", "")));
      return within(
        number >= 1 || text.includes("%") ? rounded(number / 100) : number,
        (value) => value > 0 && value < 1,
      );
    },
    rule: "above 0% and below 100%",
  },
  leadTime: {
    label: "Lead time",
    write: (days) => counted(days, "day"),
    read: (text) => within(daysIn(text), (days) => days <= 1000),
    rule: "a span of time of at most 1,000 days, such as 10 days or 2 weeks",
  },
  reviewPeriod: {
    label: "Order every",
    write: (days) => inDays(days).replace(/^1 /, ""),
    read: (text) => within(daysIn(text), (days) => days >= 1 && days <= 366),
    rule: "a span of time from a day to a year, such as weekly or 10 days",
  },
  packSize: {
    label: "Pack size",
    write: precise,
    read: (text) => within(parseTyped(text), (value) => value > 0),
    rule: "a number above 0",
  },
  minQuantity: { ...QUANTITY, label: "Least quantity" },
  unitCost: { ...MONEY, label: "Unit cost", write: (value) => units.value.cents(value) },
};

/** A number, or `undefined` for a blank. Any other text gets a notice and gives `null`. */
export function readOrExplain(text: string, label: string, { read, rule }: Wording): number | undefined | null {
  if (text.trim() === "") return undefined;
  const value = read(text.trim());
  if (value === undefined) notify("error", `${label}: “${text}” was not taken. It must be ${rule}.`);
  return value ?? null;
}

interface Props {
  label: string;
  wording: Wording;
  value: number | undefined;
  /** What holds while the box is blank. */
  placeholder?: string;
  snug?: boolean;
  onChange: (value: number | undefined) => void;
}

/** The value is taken on Enter or on leaving the box, so that "1" on the way to "14" orders nothing. */
export function ValueBox({ label, wording, value, onChange, ...look }: Props) {
  return (
    <Typed
      {...look}
      aria-label={label}
      text={value === undefined ? "" : wording.write(value)}
      onType={(text, finished) => {
        if (finished !== "left") return false;
        const read = readOrExplain(text, label, wording);
        if (read !== null && read !== value) onChange(read);
        return true;
      }}
    />
  );
}

/** The same under its label, for a form. */
export const LabelledValue = (props: Props) => (
  <label class="labelled">
    {props.label} <ValueBox {...props} />
  </label>
);
