// A header of two rows: each month over "Qty" and "Value", those over the months, or "Lead time" over "Mean" and "SD".

import { DATE_ORDERS, readStamp } from "../cells/dates.ts";
import { isNothing, isQuantity } from "../cells/quantity.ts";
import { canonical, headerWords } from "../cells/words.ts";

const WIDEST = 40;

const isPeriod = (text: string) => text.length < 40 && DATE_ORDERS.some((order) => readStamp(text, order)?.unit);
const isSales = (text: string) =>
  canonical(headerWords(text)).some((word) => /^(quantity|unit|demand|actual)$/.test(word));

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

/** Puts a group's name before the headers under it, if more of them are understood that way. */
export function groupedHeaders(upper: string[], lower: string[], scoreOf: (texts: string[]) => number) {
  const width = Math.max(upper.length, lower.length);
  if (width > WIDEST || new Set(upper.filter(Boolean)).size < 2 || lower.some(isQuantity)) return undefined;
  const plain = Array.from({ length: width }, (_, column) => lower[column] || (upper[column] ?? ""));
  const groups = plain.map((_, column) => (lower[column] && upper.slice(0, column + 1).findLast(Boolean)) || "");
  const isShared = (group: string) => group && groups.indexOf(group) !== groups.lastIndexOf(group);
  if (!groups.some(isShared)) return undefined;
  const headers = plain.map((own, column) => (isShared(groups[column] ?? "") ? `${groups[column]} ${own}` : own));
  plain.forEach((own, column) => {
    if (scoreOf([own]) > scoreOf(headers.slice(column, column + 1))) headers[column] = own;
  });
  return scoreOf(headers) > Math.max(scoreOf(plain) + 0.5, scoreOf(upper) - 0.5) ? headers : undefined;
}
