// Sheets that have to be rearranged before they are a table.

import { readStamp } from "../cells/dates.ts";
import { gridOf, rowsIn, type Grid } from "../files/grid.ts";
import { isBlank, textOf, type Cell } from "../files/sheet.ts";
import type { Recipe } from "../schema/recipe.ts";

export const isPeriodLabel = (text: string): boolean =>
  !/^\d+$|^\p{L}\W?\d+$/u.test(text) && (readStamp(text, "dmy") ?? readStamp(text, "mdy"))?.unit !== undefined;

/** A compact pivot table has its items and dates in one column, each group under its own subtotal. */
function unfolded(rows: Cell[][], start: number): Cell[][] {
  const labelOf = (row: number) => textOf(rows[row]?.[0]).replace(/^grand total$/i, "");
  const outer = isPeriodLabel(labelOf(start + 1));
  let group = "";
  return rows.map((cells, row) => {
    const label = labelOf(row);
    if (row < start) return cells;
    if (row === start) return [...(outer ? ["Date", "Item"] : ["Item", "Date"]), ...cells.slice(1)];
    if (label && isPeriodLabel(label) !== outer) return [group, label, ...cells.slice(1)];
    group = label || group;
    return [];
  });
}

/** Whether the row heads one item's block of a requirements plan, by repeating the periods of the first block. */
export const headsBlock = (cells: Cell[], first: Cell[]): boolean =>
  cells.length === first.length && cells.every((cell, at) => at === 0 || textOf(cell) === textOf(first[at]));

/** Each block's rows, with the item before them. It is named in the block's corner, or on a row of its own above that. */
function unblocked(rows: Cell[][], start: number): Cell[][] {
  const first = rows[start] ?? [];
  const isTitled = rows.some((cells, row) => row > start && headsBlock(cells, first) && cells[0] === first[0]);
  let item = "";
  return rows.map((cells, row) => {
    if (row < start) return cells;
    if (cells.length < 2) return [];
    if (!headsBlock(cells, first)) return [item, ...cells];
    item = textOf((isTitled ? rows.slice(0, row).findLast(({ length }) => length > 0) : cells)?.[0]).replace(
      /^(item|part|product|sku) ?: */i,
      "",
    );
    return row === start ? ["Item", "Measure", ...cells.slice(1)] : [];
  });
}

/** A forecast as textbooks print it has the periods across, and a row each for demand and the costs. */
function turned(rows: Cell[][], start: number, corner: string): Cell[][] {
  const [header = [], ...body] = rows.slice(start).filter((cells) => !cells.every(isBlank));
  const down = header.map((period, column) => [column ? period : corner, ...body.map((row) => row[column] ?? null)]);
  return [...rows.slice(0, start), ...down];
}

export function reshaped(grid: Grid, reshape: Recipe["reshape"]): Grid {
  if (!reshape) return grid;
  const { form, start, corner = "" } = reshape;
  const rows = { pivot: unfolded, blocks: unblocked, turned }[form](rowsIn(grid), start, corner);
  return gridOf(rows, {
    name: grid.name,
    delimiter: grid.delimiter,
    hiddenRows: form === "turned" ? [] : grid.hiddenRows,
  });
}
