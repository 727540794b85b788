// Builds a result's item rows from the block of numbers that core/scenario/rows.hpp fills.

export interface RowLayout {
  count: number;
  /** A column with a `group` lands in a nested object of that name. A group's columns are adjacent. */
  columns: { key: string; group: string; flag: boolean }[];
}

type Row = Record<string, unknown>;

/** Copying a parsed object gives each row its final shape at once, where adding members one by one would regrow it. */
const blank = (keys: string[]) => JSON.parse(JSON.stringify(Object.fromEntries(keys.map((key) => [key, null])))) as Row;

export function buildRows({ count, columns }: RowLayout, numbers: Float64Array, items: { name?: string }[]): Row[] {
  const keys = columns.map(({ key, group }) => group || key);
  const [unnamed, named] = [blank(keys), blank(["name", ...keys])];
  const groups = columns.map(({ group }) =>
    blank(columns.filter((other) => other.group === group).map(({ key }) => key)),
  );
  const rows = new Array<Row>(count);
  let at = 0;
  for (let index = 0; index < count; index++) {
    const name = items[index]?.name;
    const row = { ...(name === undefined ? unnamed : named) };
    if (name !== undefined) row.name = name;
    let target = row;
    let group = "";
    for (let place = 0; place < columns.length; place++) {
      const column = columns[place] as RowLayout["columns"][0];
      if (column.group !== group) {
        group = column.group;
        target = group ? (row[group] = { ...groups[place] }) : row;
      }
      const number = numbers[at++] as number;
      target[column.key] = column.flag ? number !== 0 : Number.isNaN(number) ? null : number;
    }
    rows[index] = row;
  }
  return rows;
}
