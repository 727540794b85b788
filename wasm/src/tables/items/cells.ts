// The cells of a list that are no single number.

import { quote } from "../../messages.ts";
import type { Columns } from "../../types/index.ts";
import { elementOf, splitList } from "../cells/lists.ts";
import { readNumber } from "../cells/numbers.ts";
import type { Table } from "../table/table.ts";
import type { Input } from "./inputs.ts";
import { choiceIn } from "./layout.ts";

/** A choice, a list or a text. */
export function readCell(table: Table, row: number, column: number, input: Input, path: string): unknown {
  const [cell, text, { field }] = [table.cell(row, column), table.text(row, column), input];
  const fault = (rule: string) =>
    table.notes.add("error", "wrong-type", `${table.place(row, column)}: ${quote(text)} ${rule}.`, { path });
  if (text === "") return null;
  if (field.type === "choice")
    return choiceIn(input, cell) ?? fault(`must be one of ${field.choices?.map(({ value }) => value).join(", ")}`);
  if (field.type !== "list") return text;
  if (typeof cell === "number" && !field.element?.fields) return [cell];
  const elements = splitList(text, field);
  if (elements.some(({ length }) => length !== (field.element?.fields?.length ?? 1)))
    return fault('must be like "300: 11.64 | 900: 11.16"');
  const numberIn = (part: string) => {
    const value = readNumber(part, table.styleOf(column));
    return typeof value === "number" ? value : table.refuseNumber(value, row, column, part, path);
  };
  return elements.map((parts) => elementOf(parts.map(numberIn), field));
}

/** Turns numbered columns, such as `priceBreaks.1.from`, into one column of lists. */
export function gatherLists(columns: Columns, count: number): void {
  const parts = Object.keys(columns).flatMap((path) => {
    const [, list, position, key] = /^(?!labels\.)(\w+)\.(\d+)\.(\w+)$/.exec(path) ?? [];
    return list && key ? [{ path, list, position: Number(position), key, values: columns[path] as Float64Array }] : [];
  });
  for (const list of new Set(parts.map((part) => part.list))) {
    const written = (columns[list] ?? []) as (unknown[] | null)[];
    columns[list] = Array.from({ length: count }, (_, index) => {
      const elements: Record<number, Record<string, number>> = {};
      for (const { position, key, values } of parts.filter((part) => part.list === list))
        if (!Number.isNaN(values[index])) (elements[position] ??= {})[key] = values[index] ?? NaN;
      const all = [...(written[index] ?? []), ...Object.values(elements)];
      return all.length ? all : null;
    });
  }
  for (const { path } of parts) delete columns[path];
}
