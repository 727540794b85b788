// The rows under a header that hold no data: units, notes, headings and totals.

import { quote } from "../../messages.ts";
import { measureIn } from "../cells/measure.ts";
import { readQuantity, isQuantity } from "../cells/quantity.ts";
import { unitsIn, wordsOf } from "../cells/words.ts";
import { rowAt } from "../files/grid.ts";
import { isBlank, textOf, type Cell } from "../files/sheet.ts";
import type { Draft } from "./draft.ts";

const TOTAL =
  "(grand ?|sub-? ?)?totals?|sum|summe|gesamt|zwischensumme|(gesamt)?ergebnis|sous-total|totaal|totale|итого|合計|合计|总计|小計";
const ONLY_TOTAL = new RegExp(`^((daily|weekly|monthly|day|week|month|item|page|overall) )?(${TOTAL})[\\s:]*$`, "iu");
const STARTS_WITH_TOTAL = new RegExp(`^(${TOTAL})(?![\\p{L}\\d])[\\s:()\\w]{0,12}$`, "iu");
const HAS_TOTAL = new RegExp(`^\\W{0,5}(${TOTAL})(?![\\p{L}\\d])|[\\s(-](${TOTAL})[\\s:)]{0,5}$`, "iu");
const SUMMARY = /^(average|avg|mean|median|min|max|minimum|maximum|std ?dev|count)[\s:.]*$/i;
const MOST_SUMMED = 60;

export interface Shape {
  numeric: number[];
  /** The columns that say what a row is about: its item, and its date. */
  keys: number[];
}

function takeUnits(table: Draft, { numeric, keys }: Shape): void {
  const [first] = table.rows;
  if (first === undefined || table.rows.length < 2) return;
  // A header merged over both rows shows again in this one.
  const texts = table.headers.map((header, column) =>
    table.text(first, column) === header ? "" : table.text(first, column),
  );
  const units = numeric.map((column) => texts[column] ?? "").filter((text) => !/^-*$/.test(text));
  const isUnit = (text: string) => {
    const { rest } = measureIn(text);
    return !/^(#|n\/?a$|tb[acd]$|closed$|\?|\W*\d)/i.test(rest) && !isQuantity(rest);
  };
  const isUnnamed = (column: number) =>
    /^([([].*[)\]]|units?|text|code|-|date|string|y.*d|d.*y|)$/i.test(texts[column] ?? "");
  const isTimed = units.some((text) => unitsIn(wordsOf(text)).span);
  const unnamed = (isTimed ? keys : table.columns.filter((column) => !numeric.includes(column))).every(isUnnamed);
  if (
    !texts.some(Boolean) ||
    !units.every(isUnit) ||
    !unnamed ||
    (units.length === 0 && !numeric.some((column) => texts[column]))
  )
    return;
  table.units = texts;
  table.drop([first], "a row of units");
}

/** Sums of the rows since the last total, and of all rows, in each numeric column. */
class Sums {
  private readonly group: number[];
  private readonly all: number[];
  private rows = 0;
  private allRows = 0;

  constructor(
    private readonly table: Draft,
    private readonly columns: number[],
  ) {
    this.group = columns.map(() => 0);
    this.all = columns.map(() => 0);
  }

  add(row: number): void {
    this.rows++;
    this.allRows++;
    this.valuesIn(row).forEach((value, at) => {
      this.group[at] = (this.group[at] ?? 0) + value;
      this.all[at] = (this.all[at] ?? 0) + value;
    });
  }

  endGroup(): void {
    this.group.fill(0);
    this.rows = 0;
  }

  /** The share of the row's numbers that are sums of at least `least` rows. */
  shareIn(row: number, least: number): number {
    const values = this.valuesIn(row);
    const matching = (sums: number[], count: number) =>
      count < least
        ? 0
        : values.filter((value, at) => value !== 0 && Math.abs(value - (sums[at] ?? 0)) <= 1e-3 * Math.abs(value))
            .length;
    return (
      Math.max(matching(this.group, this.rows), matching(this.all, this.allRows)) / (values.filter(Boolean).length || 1)
    );
  }

  /** Whether the row follows a total, or is the last and holds the means of the rows above. */
  endsWith(row: number): boolean {
    const isMean = (value: number, at: number) =>
      value === 0 || Math.abs(value - (this.all[at] ?? 0) / this.allRows) <= 0.01 * Math.abs(value);
    return this.rows === 0 || (this.allRows > 1 && row === this.table.rows.at(-1) && this.valuesIn(row).every(isMean));
  }

  private valuesIn(row: number): number[] {
    return this.columns.map((column) => {
      const read = readQuantity(this.table.cell(row, column), {
        inferred: this.table.grid.delimiter === ";" ? "," : ".",
      });
      return typeof read === "string" ? 0 : read.value;
    });
  }
}

/** An item may be called "Total" or "Colgate Total", so the word is seldom enough: the row has gaps, or holds sums. */
function totalsIn(table: Draft, { numeric, keys }: Shape): number[] {
  const worded = table.columns.filter((column) => !numeric.includes(column));
  const texts = (row: number, columns: number[]) => columns.map((column) => textOf(table.cell(row, column)));
  const namesTotal = (cell: Cell) => {
    const text = textOf(cell);
    return text && !/^[\d :./T+Z-]*$/.test(text)
      ? [HAS_TOTAL, ONLY_TOTAL, SUMMARY].some((one) => one.test(text))
      : false;
  };
  const [inKeys, inWords] = [keys, worded].map((columns) => columns.map((column) => table.each(column, namesTotal)));
  const blanks = keys.map((column) => table.each(column, isBlank));
  const isSuspect = (row: number) => {
    let gaps = 0;
    for (const isBlankAt of blanks) if (isBlankAt(row)) gaps++;
    if (gaps > 0 && gaps === keys.length) return true;
    return (keys.length > 0 && gaps === 0 ? inKeys : inWords)?.some((says) => says(row));
  };
  const suspects = new Set(table.rows.filter(isSuspect));
  if (suspects.size === 0) return [];

  const sums = new Sums(table, numeric.slice(0, MOST_SUMMED));
  const ofItem = new Sums(table, numeric.slice(0, MOST_SUMMED));
  const isTotal = (row: number, above: number | undefined) => {
    const [own, all] = [texts(row, keys), texts(row, worded)];
    const says = (pattern: RegExp) => all.some((text) => pattern.test(text));
    const labelled = says(HAS_TOTAL) || says(ONLY_TOTAL);
    if (table.side !== "list" && (own.some((text) => ONLY_TOTAL.test(text)) || (labelled && !own.every(Boolean))))
      return true;
    if (above === undefined) return false;
    if (says(SUMMARY)) {
      const isLast = own.some((text) => SUMMARY.test(text)) && row >= (table.rows.at(-4) ?? 0);
      // In a list, "Average" may be a case to plan, between "Low" and "High".
      return isLast && (table.side !== "list" || sums.endsWith(row));
    }
    // Where most rows name nothing, one that happens to be a sum is no total.
    if (!labelled && suspects.size > table.rows.length / 2) return false;
    const hasGaps = numeric.some((column) => isBlank(table.cell(row, column)) && !isBlank(table.cell(above, column)));
    if (labelled && table.side !== "list" && ofItem.shareIn(row, 2) === 1) return true;
    if (says(STARTS_WITH_TOTAL) && (hasGaps || sums.shareIn(row, 2) > 0)) return true;
    return (
      sums.shareIn(row, 2) >= (labelled || row !== table.rows.at(-1) ? 0.5 : 0.01) ||
      (labelled && sums.shareIn(row, 1) === 1)
    );
  };
  let above: number | undefined;
  let item = "";
  return table.rows.filter((row) => {
    const total = suspects.has(row) && isTotal(row, above);
    if (total) sums.endGroup();
    else {
      const [name] = texts(row, keys);
      if (name && name !== item) ofItem.endGroup();
      item = name || item;
      for (const one of [sums, ofItem]) one.add((above = row));
    }
    return total;
  });
}

export function trim(table: Draft, shape: Shape): void {
  takeUnits(table, shape);
  const hasNumbers = (row: number) => shape.numeric.some((column) => isQuantity(table.cell(row, column)));
  const isNote = (row: number) =>
    shape.numeric.length > 0 &&
    !hasNumbers(row) &&
    rowAt(table.grid, row).filter((cell) => !isBlank(cell)).length === 1 &&
    !isBlank(table.cell(row, 0));
  const end = table.rows.findLastIndex((row) => !isNote(row));
  const isBareTotal = (row: number) => ONLY_TOTAL.test(table.text(row, 0));
  const isComment = (row: number) =>
    textOf(table.cell(row, 0)).startsWith("#") && shape.numeric.length > 0 && !hasNumbers(row);
  const notes = table.rows.filter((row, at) => (at > end && end >= 0) || isComment(row));
  table.drop(notes.filter(isBareTotal), "a total");
  table.drop(
    notes.filter((row) => !isBareTotal(row)),
    "a note",
    "warning",
  );
  table.drop(totalsIn(table, shape), "a total");
  const { delimiter, widths, columns } = table.grid;
  const width = Math.max(widths?.[table.header] ?? Infinity, table.headers.findLastIndex(Boolean) + 1);
  for (const row of delimiter && columns.length > width ? table.rows : []) {
    const text = `Row ${row + 1} has more cells than the header. Put quotes around a cell that holds ${quote(delimiter ?? "")}.`;
    if (!rowAt(table.grid, row).slice(width).every(isBlank)) table.notes.refuse("extra-cells", text);
  }
}
