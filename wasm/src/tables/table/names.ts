// What items are called.

import { textOf, unguardFormula, type Cell } from "../files/sheet.ts";
import { named, type Notes } from "../notes.ts";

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

export function noteCaseTwins(names: Iterable<string>, notes: Notes): void {
  const first = new Map<string, string>();
  const twins = new Set<string>();
  for (const name of names) {
    const twin = first.get(name.toLowerCase());
    if (twin === undefined) first.set(name.toLowerCase(), name);
    else if (twin !== name) twins.add(twin).add(name);
  }
  if (twins.size === 0) return;
  notes.add(
    "info",
    "case-twins",
    `These codes differ only in upper and lower case, and are kept apart: ${named([...twins])}.`,
  );
}
