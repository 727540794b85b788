// What items are called.

import { textOf, unguardFormula, type Cell } from "../files/sheet.ts";

/** A cell's text as it shows. A file of text may guard it against being taken for a formula or a number. */
export function plainText(cell: Cell | undefined, delimited: boolean): string {
  const text = textOf(cell);
  return delimited && (text.startsWith("=") || text.startsWith("'"))
    ? unguardFormula(text.replace(/^="(\w*)"$/, "$1"))
    : text;
}

/** Spaces that look alike, and characters that do not show, make no second item. */
export const asName = (text: string): string =>
  /[^!-~ ]| {2}/.test(text)
    ? text
        .normalize("NFC")
        .replace(/[\u200b\u2060\u00ad\ufeff]/g, "")
        .replace(/\p{Zs}+/gu, " ")
    : text;

/** What is left of a name without case, spaces and joiners. A joiner between two digits still parts them. */
export const twinKey = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[\s_-]+/g, "-")
    .replace(/(?<!\d)-|-(?!\d)/g, "");

/** The sets of names that differ only in those. */
export function twinsAmong(names: Iterable<string>): string[][] {
  const sets = new Map<string, string[]>();
  for (const name of new Set(names)) if (!sets.get(twinKey(name))?.push(name)) sets.set(twinKey(name), [name]);
  return [...sets.values()].filter(({ length }) => length > 1);
}
