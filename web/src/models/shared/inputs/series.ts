// A row of numbers as people type it: with spaces, semicolons or only commas between them.

import type { Field } from "../../../../../wasm/src/index.ts";
import { splitList } from "../../../../../wasm/src/tables/index.ts";
import { parseTyped } from "../../../ui/controls.tsx";

const IN_THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;

/**
 * One comma is part of a number, as in 1,200. More make a list, unless they can only mark thousands, as in 1,200,000,
 * or the numbers beside this one are in the millions too.
 */
function partsOf(word: string, beside: unknown[]): string[] {
  const parts = word.split(",").filter(Boolean);
  const isLarge = /,0/.test(word) || beside.some((value) => Number(value) >= 1e6);
  return parts.length < 3 || (IN_THOUSANDS.test(word) && isLarge) ? [word] : parts;
}

/** The text of each number in a list. `beside` are the values that the list has already. */
export function splitSeries(text: string, list: Field, beside: unknown[] = []): string[] {
  const words = splitList(text, list).flat();
  // Where something else stands between the numbers, a comma within one marks its thousands.
  return words.flatMap((word) => (words.length > 1 && IN_THOUSANDS.test(word) ? word : partsOf(word, beside)));
}

/** Nothing unless the text is two numbers or more. */
export function parseSeries(text: string, list: Field, beside?: unknown[]): number[] | undefined {
  const values = splitSeries(text, list, beside).map(parseTyped);
  return values.length > 1 && values.every((value) => typeof value === "number") ? values : undefined;
}
