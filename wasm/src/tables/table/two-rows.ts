// A header of two rows: each month over "Qty" and "Value", or each of those over the months.

import { DATE_ORDERS, readStamp } from "../cells/dates.ts";
import { isNothing, isQuantity } from "../cells/quantity.ts";
import { wordsOf } from "../cells/words.ts";
import { canonical } from "./vocabulary.ts";

const isPeriod = (text: string) => text.length < 40 && DATE_ORDERS.some((order) => readStamp(text, order)?.unit);
const isSales = (text: string) => canonical(wordsOf(text)).some((word) => /^(quantity|unit|demand|actual)$/.test(word));

/** One header for each column, if the upper row is what tells the lower row's repeated headers apart. */
export function joinedHeaders(upper: string[], lower: string[], leastKinds: number): string[] | undefined {
  const seen = new Set<string>();
  const repeated = new Set(lower.filter((text) => text && seen.size === seen.add(text).size));
  const first = lower.findIndex((text) => repeated.has(text));
  const groups = [...new Set(upper.slice(first).filter(Boolean))];
  if (repeated.size < leastKinds || !upper[first] || groups.length < 2) return undefined;
  const below = [...repeated];
  const areMeasures = (texts: string[]) =>
    texts.some(isSales) && !texts.some((text) => isQuantity(text) || isNothing(text));
  const arePeriods = (texts: string[]) => texts.filter(isPeriod).length >= 2;
  if (!(arePeriods(groups) && areMeasures(below)) && !(arePeriods(below) && areMeasures(groups))) return undefined;
  let group = "";
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [over = "", own = ""] = [upper[column], lower[column]];
    group = over || group;
    return repeated.has(own) ? `${group} ${own}` : own || over;
  });
}
