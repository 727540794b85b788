// A pivot table in its compact form: items and dates in one column, each group under its own subtotal.

import { readStamp } from "../cells/dates.ts";
import { textOf } from "../files/sheet.ts";
import type { Source } from "../table/table.ts";

const isPeriod = (text: string) =>
  !/^\d+$|^\p{L}\W?\d+$/u.test(text) && (readStamp(text, "dmy") ?? readStamp(text, "mdy"))?.unit !== undefined;

/** Such a table with a column each for the item and the date. Any other stays as it is. */
export function unfolded(source: Source): Source {
  const { rows } = source.sheet;
  const start = rows.slice(0, 20).findIndex((cells) => /^row labels$/i.test(textOf(cells?.[0])));
  if (start < 0) return source;
  const labels = Array.from(rows, (cells, row) =>
    row > start ? textOf(cells?.[0]).replace(/^grand total$/i, "") : "",
  );
  const kinds = new Map([...new Set(labels)].filter(Boolean).map((label) => [label, isPeriod(label)]));
  const [outer] = kinds.values();
  // Years over their months are no items.
  if (new Set(kinds.values()).size < 2 || /^(19|20)\d\d$/.test(labels[start + 1] ?? "")) return source;
  let group = "";
  const flat = rows.map((cells, row) => {
    const label = labels[row];
    if (row === start) return [...(outer ? ["Date", "Item"] : ["Item", "Date"]), ...cells.slice(1)];
    if (!label) return row < start ? cells : [];
    if (kinds.get(label) !== outer) return [group, label, ...cells.slice(1)];
    group = label;
    return [];
  });
  const text =
    '"Row Labels" is read as two columns, the item and the date. Its subtotals and its total are passed over.';
  source.notes.add("info", "row-skipped", text);
  return { ...source, sheet: { ...source.sheet, rows: flat } };
}
