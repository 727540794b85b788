// An item's figures must all count the goods in one way, since weights and the like are not converted.

import { goodsUnitOf, splitGoods } from "../cells/goods.ts";
import { isQuantity } from "../cells/quantity.ts";
import { wordsOf } from "../cells/words.ts";
import { isDemand, isOfGoods, type Input } from "../schema/inputs.ts";
import type { Draft } from "./draft.ts";

const unitOver = (table: Draft, column: number) =>
  wordsOf(`${table.headers[column]} ${table.units[column] ?? ""}`)
    .map(goodsUnitOf)
    .find(Boolean);

function unitIn(table: Draft, row: number, column: number): string | undefined {
  const { rest, unit } = splitGoods(table.cell(row, column));
  return unit && isQuantity(rest) ? unit : undefined;
}

/** Whether the column names such a unit, in its header or its first cells. */
export const namesGoodsUnit = (table: Draft, column: number): boolean =>
  unitOver(table, column) !== undefined || table.sample(column).some((cell) => splitGoods(cell).unit);

export function checkGoodsUnits(table: Draft, fields: [number, Input][]): void {
  const own = fields
    .filter(([column, input]) => isOfGoods(input) && !table.chosen("measures", column))
    .map(([column, input]) => ({ column, input, over: unitOver(table, column) }));
  const headed = own.filter(({ over }) => over);
  if (new Set(headed.map(({ over }) => over)).size > 1) {
    const titles = headed.map(({ column }) => table.title(column)).join(", ");
    const text = `${titles} name different weights or measures, and none is converted. Say how many of the smallest a figure is for.`;
    table.notes.warn("bulk-unit", text, `--unit "${table.keyOf(headed[0]?.column ?? 0)}=1000"`);
  }
  const demand = own.findIndex(({ input }) => isDemand(input));
  for (const row of table.rows) {
    const written = own.map(({ column }) => unitIn(table, row, column));
    if (!written.some(Boolean)) continue;
    const units = own.map(({ over }, at) => written[at] ?? over);
    own.forEach(({ column, input }, at) => {
      const unit = written[at];
      // A pack of "500 g" is one unit, unless demand is in grams too.
      const other = input.path === "packSize" ? (units[demand] ?? "units") : units.find((one) => one && one !== unit);
      if (!unit || !other || other === unit) return;
      const text = `${table.place(row, column)} is in ${unit}, but the item is also counted in ${other}. Write its figures in one of them.`;
      table.notes.add("error", "bulk-unit", text);
    });
  }
}
