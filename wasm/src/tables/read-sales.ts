// A sales history: a column for each item, or rows of item, date and quantity, with a price if there is one.

import { errorsIn } from "../messages.ts";
import type { FitKind, Fits, Message } from "../types/index.ts";
import { looksNumeric, type DecimalMark } from "./numbers.ts";
import { isBlank, textOf, unguardFormula, type Cell, type Sheet } from "./sheet.ts";
import { simplify, Table, type Row } from "./table.ts";

const ROLES = {
  item: /^(item|sku|product|article|name|dish|description)(name|id|code)?$/,
  date: /^(date|datum|day|week|month|quarter|period|time|timestamp|season|year|t|salesdate|orderdate)(no|number)?$/,
  quantity: /^(quantity|qty|sales|demand|units|sold|volume|count)(sold|units)?$/,
  price: /^(unit|selling|sale|list)?price$/,
  closed: /^(is|shop|store)?closed$/,
  other: /^(weekday|dayofweek|dow|id|index|row|total|sum|(is)?holiday|(is)?weekend|notes?|comments?|)$/,
};
const GAP = /^(|-|–|n\/?a|nan|null|none|closed)$/i;

export interface SalesSeries {
  name: string;
  /** `null` is a gap. */
  quantities: (number | null)[];
  prices?: (number | null)[];
}

export interface SalesRead {
  series: SalesSeries[];
  messages: Message[];
}

export interface SalesOptions {
  decimal?: DecimalMark;
  /** In rows of item, date and quantity: a date with no row for an item sold none of it, and is no gap. */
  missingIsZero?: boolean;
}

const roleOf = (header: string) =>
  (Object.keys(ROLES) as (keyof typeof ROLES)[]).find((role) => ROLES[role].test(simplify(header)));
const isGap = (cell: Cell | undefined) => GAP.test(textOf(cell));

/** The header is the first row with the most words in it. */
const headerScore = (cells: Cell[]) =>
  cells
    .filter((cell) => !isBlank(cell))
    .reduce((score: number, cell) => score + (roleOf(textOf(cell)) ? 2 : looksNumeric(cell) ? 0.9 : 1), 0);

export const looksLikeSales = (sheet: Sheet): boolean =>
  sheet.rows
    .slice(0, 20)
    .some((cells) => cells.some((cell) => ["date", "closed"].includes(roleOf(textOf(cell)) ?? "")));

class SalesReader {
  readonly table: Table;
  private readonly roles: ReturnType<typeof roleOf>[];

  constructor(
    sheet: Sheet,
    private readonly options: SalesOptions,
  ) {
    this.table = new Table(sheet, headerScore);
    this.roles = this.table.headers.map(roleOf);
  }

  read(): SalesSeries[] {
    const { table, roles } = this;
    const [item, quantity, price] = [roles.indexOf("item"), roles.indexOf("quantity"), roles.indexOf("price")];
    const inRows = quantity >= 0 && (item >= 0 || price >= 0);
    const holdsNumbers = (column: number) => table.rows.some(({ cells }) => looksNumeric(cells[column]));
    const columns = inRows
      ? [quantity, price].filter((column) => column >= 0)
      : [...roles.keys()].filter((column) => [undefined, "quantity"].includes(roles[column]) && holdsNumbers(column));
    if (columns.length === 0 || table.headers.every((header) => !header || looksNumeric(header))) {
      table.report(
        "error",
        "missing-column",
        "No sales were found. Under a header row, give a column for each item, or the columns item, date and quantity.",
      );
      return [];
    }
    table.trim(columns);
    table.settleNumbers(columns, this.options.decimal);
    table.noteUnused(
      [...roles.keys()].filter(
        (column) => !columns.includes(column) && !["item", "date", "closed"].includes(roles[column] ?? ""),
      ),
    );
    const closed = table.rows.filter((row) => this.isClosed(row)).length;
    if (closed) table.report("info", "closed-days", `${closed} rows are marked closed, and count as gaps.`);
    const rows = this.inTimeOrder();
    if (inRows) return this.byItem(rows, item, quantity, price);
    return columns.map((column) => ({
      name: unguardFormula(table.headers[column] ?? ""),
      quantities: rows.map((row) => this.valueAt(row, column)),
    }));
  }

  private dateOf({ cells }: Row): string {
    return cells
      .filter((_, column) => this.roles[column] === "date")
      .map(textOf)
      .join(" ");
  }

  /** Dates that sort without a guess, which are ISO dates and plain counts, are sorted. Others keep the file's order. */
  private inTimeOrder(): Row[] {
    const dated = this.table.rows.map((row) => ({ row, date: this.dateOf(row) }));
    if (!dated.every(({ date }) => /^(\d+|\d{4}-\d\d.*)$/.test(date))) return this.table.rows;
    return dated
      .sort((a, b) => a.date.length - b.date.length || Number(a.date > b.date) - Number(a.date < b.date))
      .map(({ row }) => row);
  }

  private isClosed({ cells }: Row): boolean {
    return /^(1|true|yes|y|x|closed)$/i.test(textOf(cells[this.roles.indexOf("closed")]));
  }

  private valueAt(row: Row, column: number): number | null {
    if (this.isClosed(row) || isGap(row.cells[column])) return null;
    const value = this.table.number(row, column) ?? null;
    if (value !== null && value < 0)
      this.table.report("error", "out-of-range", `${this.table.place(row, column)}: ${value} is negative.`);
    return value;
  }

  private byItem(rows: Row[], item: number, quantity: number, price: number): SalesSeries[] {
    const groups = new Map<string, Row[]>();
    for (const row of rows) {
      const name = unguardFormula(textOf(row.cells[item])) || "Sales";
      groups
        .set(name, groups.get(name) ?? [])
        .get(name)
        ?.push(row);
    }
    const dates = [...new Set(rows.map((row) => this.dateOf(row)))];
    const closedDates = new Set(rows.filter((row) => this.isClosed(row)).map((row) => this.dateOf(row)));
    if (dates.length * groups.size > 20_000_000) {
      this.table.report("error", "too-large", "The history spans over 20,000,000 item-days.");
      return [];
    }
    let missing = 0;
    const series = [...groups].map(([name, own]) => {
      const quantities = own.map((row) => this.valueAt(row, quantity));
      if (price >= 0) return { name, quantities, prices: own.map((row) => this.valueAt(row, price)) };
      if (!this.roles.includes("date")) return { name, quantities };
      // Several rows for one date are one day's sales.
      const byDate = new Map<string, number | null>();
      own.forEach((row, index) => {
        const [earlier, sold] = [byDate.get(this.dateOf(row)) ?? null, quantities[index] ?? null];
        byDate.set(this.dateOf(row), earlier === null ? sold : earlier + (sold ?? 0));
      });
      missing += dates.length - byDate.size;
      const absent = (date: string) => (this.options.missingIsZero && !closedDates.has(date) ? 0 : null);
      return { name, quantities: dates.map((date) => (byDate.has(date) ? (byDate.get(date) ?? null) : absent(date))) };
    });
    if (missing && !this.options.missingIsZero) {
      this.table.report(
        "warning",
        "missing-dates",
        `${missing} times, an item has no row for a date. These count as gaps; if none was sold, count them as zero (--missing-as-zero).`,
      );
    }
    return series;
  }
}

export function readSales(sheet: Sheet, options: SalesOptions = {}): SalesRead {
  const reader = new SalesReader(sheet, options);
  const series = reader.read();
  const { messages } = reader.table;
  return { series: errorsIn(messages).length ? [] : series, messages };
}

export function fitRequest(
  kind: FitKind,
  { quantities, prices = [] }: SalesSeries,
  unitCost?: number,
): Fits[FitKind]["request"] {
  if (kind === "price") return { kind, prices, quantities, unitCost };
  return kind === "trend" ? { kind, sales: quantities } : { kind, values: quantities };
}
