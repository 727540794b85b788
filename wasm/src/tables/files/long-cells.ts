// Excel holds at most 32,767 characters in a cell. A longer text runs on in further columns, and is joined when read.

import { gridOf, rowAt, rowsIn, type Grid } from "./grid.ts";
import { guardFormula, textOf, unguardFormula, type Cell, type Sheet } from "./sheet.ts";

const LONGEST = 32_000;
const CONTINUED = "(continued)";

/** Cuts fall between characters that survive a cell's edge: not in a surrogate pair, and not beside a space. */
function pieces(text: string): string[] {
  const all: string[] = [];
  let start = 0;
  while (text.length - start > LONGEST) {
    let end = start + LONGEST;
    const isFragile = () => /\s|[\udc00-\udfff]$/.test(text.slice(end - 1, end + 1));
    while (end > start + LONGEST - 100 && isFragile()) end--;
    if (/[\udc00-\udfff]/.test(text.charAt(end))) end--;
    all.push(text.slice(start, end));
    start = end;
  }
  return [...all, text.slice(start)];
}

const isLong = (cell: Cell): cell is string => typeof cell === "string" && cell.length > LONGEST;

export function splitLongCells(sheet: Sheet): Sheet {
  if (!sheet.rows.some((row) => row.some(isLong))) return sheet;
  const split = sheet.rows.map((row) => row.map((cell): Cell[] => (isLong(cell) ? pieces(cell) : [cell])));
  const widths = (split[0] ?? []).map((_, at) => split.reduce((most, row) => Math.max(most, row[at]?.length ?? 1), 1));
  const rows = split.map((row, index) =>
    widths.flatMap((width, column) =>
      Array.from({ length: width }, (_, part): Cell =>
        index === 0 && part > 0 ? CONTINUED : (row[column]?.[part] ?? null),
      ),
    ),
  );
  return { ...sheet, rows };
}

export function joinLongCells(sheet: Grid): Grid {
  const header = rowAt(sheet, 0);
  if (!header.includes(CONTINUED, 1)) return sheet;
  const continues = (column: number) => column > 0 && header[column] === CONTINUED;
  const plain = (cell: Cell | undefined) => (sheet.delimiter ? unguardFormula(textOf(cell)) : textOf(cell));
  const guarded = (text: string) => (sheet.delimiter ? guardFormula(text) : text);
  const rows = rowsIn(sheet)
    .slice(1)
    .map((row) => {
      const joined: Cell[] = [];
      row.forEach((cell, column) => {
        if (!continues(column)) joined.push(cell);
        else if (plain(cell)) joined.push(guarded(plain(joined.pop()) + plain(cell)));
      });
      return joined;
    });
  return gridOf([header.filter((_, column) => !continues(column)), ...rows], { ...sheet, widths: undefined });
}
