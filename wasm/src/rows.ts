// Builds a result's item rows from the block of numbers that core/scenario/rows.hpp fills.

export interface RowLayout {
  count: number;
  /** A column with a `group` lands in a nested object of that name. A group's columns are adjacent. */
  columns: { key: string; group: string; flag: boolean }[];
}

type Row = Record<string, unknown>;

export function buildRows({ count, columns }: RowLayout, numbers: Float64Array, items: { name?: string }[]): Row[] {
  const rows = new Array<Row>(count);
  let at = 0;
  for (let index = 0; index < count; index++) {
    const name = items[index]?.name;
    const row: Row = name === undefined ? {} : { name };
    let target = row;
    let group = "";
    for (const column of columns) {
      if (column.group !== group) {
        group = column.group;
        target = group ? (row[group] = {}) : row;
      }
      const number = numbers[at++] as number;
      target[column.key] = column.flag ? number !== 0 : Number.isNaN(number) ? null : number;
    }
    rows[index] = row;
  }
  return rows;
}
