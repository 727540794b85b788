/** A workbook's number whose format says more than its value: "00042", "25%", "14 days". */
export interface Shown {
  value: number;
  text: string;
  /** The value is the fraction that the text shows as a percentage. */
  percent: boolean;
  /** 1000 where the text shows thousands. The value is in units all the same. */
  scale?: number;
}

export type Cell = string | number | boolean | null | Shown;

export interface Sheet {
  name: string;
  /** Row 1 of the file is `rows[0]`, so that messages can name the row. */
  rows: Cell[][];
  /** Absent for a workbook. */
  delimiter?: string;
  /** Indexes into `rows`. */
  hiddenRows?: number[];
}

export const isShown = (cell: Cell | undefined): cell is Shown => typeof cell === "object" && cell !== null;

const isMark = (code: number) => code === 0x200b || code === 0x200e || code === 0x200f;

export function textOf(cell: Cell | undefined): string {
  if (cell === null || cell === undefined) return "";
  const text = (isShown(cell) ? cell.text : String(cell)).trim();
  const marked = isMark(text.charCodeAt(0)) || isMark(text.charCodeAt(text.length - 1));
  return marked
    ? text.replace(/^[\s\u200b\u200e\u200f]+|(?<![\s\u200b\u200e\u200f])[\s\u200b\u200e\u200f]+$/g, "")
    : text;
}

export const isBlank = (cell: Cell | undefined): boolean => textOf(cell) === "";

/** 0 is A, 26 is AA. */
export const columnLetters = (index: number): string =>
  (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));

const FORMULA_START = /^'*\s*[=+\-@\t\r]/;

/** A spreadsheet would run text such as `=1+1` from a CSV file. A leading apostrophe keeps it text. */
export const guardFormula = (text: string): string => (FORMULA_START.test(text) ? `'${text}` : text);

export const unguardFormula = (text: string): string =>
  text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text;
