// Reports that group their rows by item: under a heading, or with the item named only on its first row.

import { isBlank } from "../files/sheet.ts";
import { asName } from "../table/names.ts";
import type { Table } from "../table/table.ts";
import { namingOf } from "../table/vocabulary.ts";
import { markColumns, readMarks, type LineKind } from "./marks.ts";

/** A column that is filled only on rows of its own, over lines that leave it blank. */
export function headingColumn(table: Table, candidates: number[], date: number): number | undefined {
  const rows = table.rows.slice(0, 2000);
  const isLine = (row: number | undefined) => row !== undefined && !isBlank(table.cell(row, date));
  return candidates.find((column) => {
    const isFilled = (row: number) => !isBlank(table.cell(row, column));
    const first = rows.findIndex(isLine);
    return first > 0 && rows.slice(0, first).some(isFilled) && !rows.some((row) => isLine(row) && isFilled(row));
  });
}

/** With periods across, a row with no item belongs to the one above, unless another column names something else. */
function namesDown(table: Table, item: number): string[] {
  const others = table.columns.filter((column) => column !== item && namingOf(table.headers[column] ?? ""));
  const [filled, unnamed]: [number[], number[]] = [[], []];
  let [name, head] = ["", 0];
  const names = table.rows.map((row) => {
    const own = asName(table.text(row, item));
    const differs = (column: number) => ![table.text(head, column), ""].includes(table.text(row, column));
    if (own || others.some(differs)) [name, head] = [own, row];
    if (!own) (name ? filled : unnamed).push(row);
    return name;
  });
  if (filled.length)
    table.notes.add("warning", "filled-down", `${table.rowsText(filled)} without an item, and given the one above.`);
  if (unnamed.length)
    table.notes.add("warning", "no-name", `${table.rowsText(unnamed)} without an item, and kept apart.`);
  return names;
}

/**
 * Each row's item, where the periods go across. Of an item's several rows, those that are no sales, such as its
 * forecast, leave the table. An item's only row stays, whatever its type or status.
 */
export function itemRows(
  table: Table,
  item: number | undefined,
  free: number[],
  ahead = false,
): { names: string[]; kinds: (LineKind | undefined)[]; marks: number[] } {
  const names = item === undefined ? table.rows.map(() => "") : namesDown(table, item);
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  const shared = table.rows.filter((_, at) => names[at] && Number(counts.get(names[at])) > 1);
  const marked = readMarks(table, shared.length ? markColumns(table, free) : [], shared, ahead);
  const kindOf = new Map(shared.map((row, at) => [row, marked.kinds[at]]));
  const isKept = table.rows.map((row) => kindOf.get(row) !== "skip");
  table.rows = table.rows.filter((_, at) => isKept[at]);
  return {
    names: names.filter((_, at) => isKept[at]),
    kinds: table.rows.map((row) => kindOf.get(row)),
    marks: marked.columns,
  };
}
