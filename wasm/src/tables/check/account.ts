// What became of every column and every row of a sheet.

import { quote } from "../../messages.ts";
import type { Message } from "../../types/index.ts";
import type { Frame } from "../apply/frame.ts";
import { groupedBy, sumOf } from "../collections.ts";
import { columnLetters } from "../files/sheet.ts";
import { asMessage, counted, listed, named, type Basis, type Note, type Question } from "../notes.ts";
import type { Side, TableKind } from "../schema/choices.ts";
import { inputAt, type Input } from "../schema/inputs.ts";
import type { ColumnRecipe } from "../schema/recipe.ts";
import { ROLES } from "../schema/roles.ts";
import type { Draft } from "../sniff/draft.ts";

const MOST_ROWS_KEPT = 200;
const ORDER_WORDS: Record<string, string> = { dmy: "day first", mdy: "month first" };

export interface ColumnRead {
  /** Its key in the choices. */
  key: string;
  header: string;
  /** A field's path, a role of the vocabulary, "label", or "" if it is not used. */
  role: string;
  /** In plain words, with any conversion. */
  reading: string;
  basis: Basis;
  sample: string[];
}

export interface RowsRead {
  fate: string;
  used: boolean;
  count: number;
  /** The first of the rows that were not used, as a spreadsheet numbers them. */
  numbers: number[];
}

export interface TableRead {
  id: string;
  file: string;
  sheet: string;
  kind: TableKind | "unused";
  side: Side;
  /** Whether it follows an earlier recipe. */
  renews: boolean;
  columns: ColumnRead[];
  /** The rows under the header that are not empty. Each is counted in one of `rows`. */
  rowCount: number;
  rows: RowsRead[];
  summary: string;
  /** The keys in the choices that name one of these columns. */
  keysFound: string[];
}

export interface Reading {
  tables: TableRead[];
  notes: Note[];
  questions: Question[];
}

function wordsFor(table: Draft, { role, label, targets, period }: ColumnRecipe, inputs: Input[]): string {
  const { layout, dates } = table.recipe;
  if (targets) return `The unit of ${targets.map((target) => table.title(target)).join(" and ")}`;
  if (role === "quantity" && layout !== "lines") return period === undefined ? "An item's sales" : "A period's sales";
  const order =
    table.notes.questions.some(({ choice }) => choice.at(-1) === "dates") && ORDER_WORDS[dates?.reading.order ?? ""];
  if (role === "date" && order) return `Date, ${order}`;
  if (role === "shared") return "A value for all items";
  const known = ROLES[table.side][role] ?? inputAt(inputs, role)?.field.label ?? ROLES.list[role];
  return (
    known ??
    (label ? "Label" : role === "alias" ? "Another name of the item" : role === "mark" ? "Kind of row" : "Not used")
  );
}

function columnsRead(table: Draft, applied: Frame, inputs: Input[]): ColumnRead[] {
  return table.uses.flatMap((use, column) => {
    if (!use.role && !use.header && !table.isFilled(column)) return [];
    const words = wordsFor(table, use, inputs);
    return {
      key: table.keyOf(column),
      header: use.header || `Column ${columnLetters(column)}`,
      role: words === "Label" ? "label" : words === "Not used" ? "" : use.role,
      reading: [words, applied.readings.get(column)].filter(Boolean).join(", "),
      basis: use.basis,
      sample: table.rows.slice(0, 4).map((row) => table.text(row, column).slice(0, 60)),
    };
  });
}

function rowsRead(table: Frame, noun: string): RowsRead[] {
  const [returned, counted] = [table.marked("return"), new Set<number>()];
  const returns = returned.size ? table.rows.filter((row) => returned.has(row)).length : 0;
  const skips = table.steps.flatMap((step) => (step.action === "skip" ? step : []));
  // A row that is left out for two reasons counts under the first.
  const left = [...groupedBy(skips, ({ reason }) => reason)].map(([fate, steps]) => {
    const rows = steps.flatMap((step) => step.rows).filter((row) => counted.size < counted.add(row).size);
    return { fate, used: false, count: rows.length, numbers: rows.slice(0, MOST_ROWS_KEPT).map((row) => row + 1) };
  });
  const used = Object.entries({ [noun]: table.rows.length - returns, returns }).map(([fate, count]) => ({
    fate,
    used: true,
    count,
    numbers: [],
  }));
  return [...used, ...left].filter(({ count }) => count > 0);
}

/** `applied` is the frame that the recipe was applied to, or the draft itself where it came to no recipe. */
export function accountOf(
  table: Draft,
  applied: Frame,
  inputs: Input[],
): Pick<TableRead, "columns" | "rowCount" | "rows" | "summary" | "keysFound"> {
  const { side, recipe, choices } = table;
  const noun =
    side === "orders"
      ? "open orders"
      : side === "list"
        ? "items"
        : recipe.layout === "lines"
          ? "sales"
          : "rows of sales";
  const rows = rowsRead(applied, noun);
  const rowCount = sumOf(rows.map(({ count }) => count));
  const isFolded = side === "list" && (recipe.layout === "down" || (recipe.repeats?.as ?? "apart") !== "apart");
  const nameAt = applied.names(applied.having("name")[0]);
  const items = isFolded ? new Set(applied.rows.map(nameAt)).size : undefined;
  const parts = rows.map(({ fate, used, count }) => {
    const number = count.toLocaleString("en-US");
    if (!used) return `${number} left out (${fate})`;
    return items === undefined
      ? `${number} ${count === 1 ? fate.replace(/s\b/, "") : fate}`
      : `${number} make ${counted(items, "item")}`;
  });
  const keys = Object.keys({ ...choices.columns, ...choices.periods, ...choices.shares, ...choices.measures });
  return {
    columns: columnsRead(table, applied, inputs),
    rowCount,
    rows,
    summary:
      counted(rowCount, recipe.layout === "lines" ? "line" : "row") + (parts.length ? `: ${parts.join(", ")}` : ""),
    keysFound: keys.filter((key) => table.columnCalled(key) in table.headers),
  };
}

/** The reading for the command line: lines for each table's columns and rows, and then the notes. */
export function messagesOf({ tables, notes }: Reading): Message[] {
  const read = tables.filter(({ columns }) => columns.some(({ role }) => role));
  const lines = read.flatMap(({ id, side, columns, rows, summary }): Note[] => {
    // A column that is headed by its field's own path needs no word.
    const told = columns.filter(({ header, role, reading }) => role && (header !== role || reading.includes(",")));
    const parts = [...groupedBy(told, ({ role, reading }) => (role === "label" ? "labels" : reading))].map(
      ([reading, own]) =>
        `${listed(own.map(({ header }) => quote(header)))} as ${reading.charAt(0).toLowerCase()}${reading.slice(1)}`,
    );
    const unused = columns.filter(({ role }) => !role).map(({ header }) => header);
    const source = read.length > 1 ? quote(id) : `the ${side}`;
    const isPlain = rows.length < 2 && !summary.includes(" make ");
    const said: [Note["level"], string, string | false][] = [
      ["info", "columns", parts.length > 0 && `Read from ${source}: ${parts.join("; ")}.`],
      [
        side === "list" ? "warning" : "info",
        "unused-columns",
        unused.length > 0 && `Not used${read.length > 1 ? ` in ${source}` : ""}: ${named(unused)}.`,
      ],
      ["info", "rows", !isPlain && `In ${source}, ${summary}.`],
    ];
    return said.flatMap(([level, code, text]) => (text ? { level, code, path: "", text } : []));
  });
  const all = [...lines, ...notes];
  return [...all.filter(({ level }) => level === "error"), ...all.filter(({ level }) => level !== "error")].map(
    asMessage,
  );
}
