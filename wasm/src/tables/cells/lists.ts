// A list in one cell: numbers as "3 5 8", and price breaks as "300: 11.64 | 900: 11.16".

import { isObject } from "../../paths.ts";
import type { Field } from "../../types/index.ts";
import type { Cell } from "../files/sheet.ts";
import { looksNumeric, numberText } from "./numbers.ts";

/** For a field that may be a number too. "1 200" is one number, but "100 120 110" is three. */
export function isListCell(cell: Cell | undefined): boolean {
  const parts = typeof cell === "string" ? cell.trim().split(/ *[|;] *|,? +/) : [];
  return parts.length > 1 && parts.every(looksNumeric) && (parts.length > 2 || !looksNumeric(cell));
}

/** The text of each number, grouped by element. */
export function splitList(text: string, list: Field): string[][] {
  const grouped = list.element?.type === "group";
  const elements = text
    .split(grouped || /[|;]/.test(text) ? /[|;\n]|,\s/ : /,?\s+/)
    .filter((element) => element.trim());
  return elements.map((element) => (grouped ? element.split(/[:@=]/) : [element]).map((part) => part.trim()));
}

/** An element from its numbers, which follow the order of its fields. */
export function elementOf(parts: unknown[], list: Field): unknown {
  const members = list.element?.fields;
  return members ? Object.fromEntries(members.map(({ key }, index) => [key, parts[index]])) : parts[0];
}

export function listText(value: unknown[], list: Field): string {
  const members = list.element?.fields;
  // With spaces, it could be taken for one number in groups of digits.
  if (!members) return value.map(numberText).join(list.type === "list" && value.length !== 2 ? " " : " | ");
  return value
    .map((element) =>
      isObject(element) ? members.map(({ key }) => numberText(element[key])).join(": ") : String(element),
    )
    .join(" | ");
}
