// Formulas that were never calculated. A program that writes a workbook without calculating it stores nothing as each
// formula's result, or it stores 0 and asks for a full calculation when the workbook is opened.

import type { FileNote } from "./decode.ts";
import type { GridBuilder } from "./grid.ts";
import { columnLetters, type Cell } from "./sheet.ts";
import { quote } from "../../messages.ts";

const UNCALCULATED = "Uncalculated formula in ";

export const isUncalculated = (cell: Cell | undefined): boolean =>
  typeof cell === "string" && cell.startsWith(UNCALCULATED);

/** The formulas of one sheet. */
export class Formulas {
  private readonly suspects: { row: number; column: number; isEmpty: boolean }[] = [];
  private readonly calculatedColumns = new Set<number>();

  constructor(private readonly asksForCalculation: boolean) {}

  /** `stored` is the result as the file has it. */
  add(row: number, column: number, stored: string): void {
    const isEmpty = stored === "";
    if (isEmpty || (this.asksForCalculation && Number(stored) === 0)) this.suspects.push({ row, column, isEmpty });
    else this.calculatedColumns.add(column);
  }

  /**
   * Replaces each uncalculated result by a text that says so. That is an error wherever a number is needed, and leaves
   * the other columns usable. A zero is believed if other formulas of its column have results.
   */
  mark(grid: GridBuilder, sheet: string, notes: FileNote[]): void {
    const places = this.suspects
      .filter(({ column, isEmpty }) => isEmpty || !this.calculatedColumns.has(column))
      .map(({ row, column }) => {
        const place = `${columnLetters(column)}${row + 1}`;
        grid.set(row, column, UNCALCULATED + place);
        return place;
      });
    if (places.length === 0) return;
    const which = places.length === 1 ? `The formula in ${places[0]}` : `${places.length} formulas, from ${places[0]},`;
    const text = `${which} of the sheet ${quote(sheet)} ${places.length === 1 ? "was" : "were"} never calculated. Open the workbook in a spreadsheet, and save it again.`;
    notes.push({ level: "warning", code: "formula", path: "", text });
  }
}
