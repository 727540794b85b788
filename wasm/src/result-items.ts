// A result's items, from the columns that core/scenario/rows.hpp fills. Names and labels never leave JavaScript.

import type { CoreModule } from "#core";
import { cellAt, columnsOf, LABEL_PREFIX } from "./columns.ts";
import type { Columns } from "./types/index.ts";

export interface Layout {
  count: number;
  /** A column with a `group` lands in a nested object of that name. A group's columns are adjacent. */
  columns: { key: string; group: string; holds: "numbers" | "flags" | "lists" }[];
}

interface Texts {
  name?: string;
  labels?: Record<string, string>;
}

export interface WithItems {
  items: Texts[] | Columns;
  defaults?: Texts;
}

type Row = Record<string, unknown>;

/** Numbers are a view into the module's memory. */
function cellsOf(core: CoreModule, index: number, holds: Layout["columns"][0]["holds"]): Float64Array | unknown[] {
  const numbers = core.resultNumbers(index);
  if (holds === "numbers") return numbers;
  const cells = new Array<unknown>(numbers.length);
  if (holds === "flags") {
    cells.fill(true);
    for (let row = numbers.indexOf(0); row >= 0; row = numbers.indexOf(0, row + 1)) cells[row] = false;
    return cells;
  }
  const elements = core.resultElements(index);
  for (let row = 0, at = 0; row < cells.length; row++) {
    const list = (cells[row] = new Array<number>((numbers[row] as number) - at));
    for (let place = 0; place < list.length; place++) list[place] = elements[at++] as number;
  }
  return cells;
}

function textColumns({ items, defaults }: WithItems, count: number): Columns {
  const each = <Cell>(cell: (row: number) => Cell) => Array.from({ length: count }, (_, row) => cell(row));
  const given = Array.isArray(items)
    ? columnsOf(items.map(({ name, labels }) => ({ name, labels })))
    : { ...(items.labels ? columnsOf(each((row) => ({ labels: cellAt(items.labels, row) }))) : {}), ...items };
  const shared = new Map(Object.entries(defaults?.labels ?? {}).map(([name, text]) => [LABEL_PREFIX + name, text]));
  const paths = [...new Set([...Object.keys(given), ...shared.keys()])];
  const texts = paths
    .filter((path) => path === "name" || path.startsWith(LABEL_PREFIX))
    .map((path) => [path, each((row) => cellAt(given[path], row) ?? shared.get(path) ?? null)] as const);
  return Object.fromEntries(texts.filter(([, cells]) => cells.some((cell) => cell !== null)));
}

export function resultColumns(core: CoreModule, { count, columns }: Layout, scenario: WithItems): Columns {
  const made = textColumns(scenario, count);
  columns.forEach(({ key, group, holds }, index) => {
    const cells = cellsOf(core, index, holds);
    made[group ? `${group}.${key}` : key] = holds === "numbers" ? cells.slice() : cells;
  });
  return made;
}

/** Copying a parsed object gives each row its final shape at once, where adding members one by one would regrow it. */
const blank = (keys: string[]) => JSON.parse(JSON.stringify(Object.fromEntries(keys.map((key) => [key, null])))) as Row;

export function resultRows(core: CoreModule, { count, columns }: Layout, { items, defaults }: WithItems): Row[] {
  const keys = columns.map(({ key, group }) => group || key);
  const [unnamed, named] = [blank(keys), blank(["name", ...keys])];
  const parts = columns.map(({ key, group, holds }, index) => ({
    key,
    group,
    members: blank(columns.filter((other) => other.group === group).map((other) => other.key)),
    numbers: core.resultNumbers(index),
    others: holds === "numbers" ? undefined : cellsOf(core, index, holds),
  }));
  const rows = new Array<Row>(count);
  for (let index = 0; index < count; index++) {
    const { name, labels } = (items as Texts[])[index] as Texts;
    const row = { ...(name === undefined ? unnamed : named) };
    if (name !== undefined) row.name = name;
    if (labels ?? defaults?.labels) row.labels = { ...defaults?.labels, ...labels };
    let target = row;
    let group = "";
    for (const part of parts) {
      if (part.group !== group) {
        group = part.group;
        target = group ? (row[group] = { ...part.members }) : row;
      }
      const number = part.numbers[index] as number;
      target[part.key] = part.others ? part.others[index] : Number.isNaN(number) ? null : number;
    }
    rows[index] = row;
  }
  return rows;
}
