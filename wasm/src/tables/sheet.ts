export type Cell = string | number | boolean | null;

export interface Sheet {
  name: string;
  /** Row 1 of the file is `rows[0]`, so that messages can name the row. */
  rows: Cell[][];
  /** Absent for a workbook. */
  delimiter?: string;
}

export const textOf = (cell: Cell | undefined): string =>
  cell === null || cell === undefined
    ? ""
    : String(cell)
        .replace(/^[\u200b\ufeff]+|[\u200b\ufeff]+$/g, "")
        .trim();

export const isBlank = (cell: Cell | undefined): boolean => textOf(cell) === "";

/** 0 is A, 26 is AA. */
export const columnLetters = (index: number): string =>
  (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));

const FORMULA_START = /^'*\s*[=+\-@\t\r]/;

/** A spreadsheet would run text such as `=1+1` from a CSV file. A leading apostrophe keeps it text. */
export const guardFormula = (text: string): string => (FORMULA_START.test(text) ? `'${text}` : text);

export const unguardFormula = (text: string): string =>
  text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text;
