// Which row of a sheet is the header, or which two.

import { plainText } from "../cells/names.ts";
import { rowAt, type Grid } from "../files/grid.ts";
import { textOf } from "../files/sheet.ts";
import { groupedHeaders, joinedHeaders } from "./two-rows.ts";

const HEADER_SEARCH = 50;
const WIDEST_SCORED = 200;

export type HeaderScore = (texts: string[]) => number;

/** The early row that `scoreOf` rates highest. */
function findHeader(grid: Grid, scoreOf: HeaderScore): number {
  let best = { row: 0, score: -Infinity };
  for (let row = 0, seen = 0; row < grid.height && seen < HEADER_SEARCH; row++) {
    const texts = rowAt(grid, row).slice(0, WIDEST_SCORED).map(textOf);
    if (!texts.some(Boolean)) continue;
    seen++;
    const score = scoreOf(texts);
    if (score > best.score) best = { row, score };
  }
  return best.row;
}

/** `start` is the header's last row, and `own` that row's texts. With `groups`, the upper row may name groups of fields. */
export function headerOf(grid: Grid, scoreOf: HeaderScore, groups: boolean) {
  const found = findHeader(grid, scoreOf);
  const textsIn = (row: number) => rowAt(grid, row).map((cell) => plainText(cell, grid.delimiter !== undefined));
  const joinedAt = (lower: number, leastKinds: number) =>
    joinedHeaders(textsIn(lower - 1), textsIn(lower), leastKinds) ??
    (groups ? groupedHeaders(textsIn(lower - 1), textsIn(lower), scoreOf) : undefined);
  const under = joinedAt(found + 1, 2);
  const start = under ? found + 1 : found;
  const own = textsIn(start);
  const joined = under ?? joinedAt(start, 1);
  const above = rowAt(grid, start - (joined ? 2 : 1)).map(textOf);
  // A header of two rows leaves blanks in the lower one. A title is a single cell.
  const upper = above.filter(Boolean).length > 1 ? above : [];
  const headers = grid.columns.map((_, column) => (joined ? joined[column] : own[column] || upper[column]) ?? "");
  return { start, own, joined: joined !== undefined, above, headers };
}
