// What a workbook's number shows, given its cell's style. A format never changes the number's value.

import { dateFromSerial, format, getFormatDateInfo, getFormatFromId, getFormatInfo, isValidFormat } from "numfmt";
import type { GridColumn } from "./grid.ts";
import { isShown, type Cell } from "./sheet.ts";
import { visit } from "./xml.ts";

export type Show = (value: number) => Cell;

const PLAIN = /^(general|@|[#,]*0(\.[0#]+)?(e\+0+)?)$/i;
const FIXED_DECIMALS = /^#*0\.(0{1,20})$/;
const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_DAY = 2_958_465;
/** The built-in formats of East Asian and Thai editions that are dates, in patterns that depend on the language. */
const LOCAL_DATES = [27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 77, 81];

const two = (part = 0) => String(part).padStart(2, "0");

/** A date becomes ISO text, whose order of day and month is never in doubt. */
const showDate =
  (epoch: number): Show =>
  (value) => {
    if (value < 0 || value > LAST_DAY) return value;
    const [year, month, day, hours, minutes] = dateFromSerial(value + epoch);
    return `${year}-${two(month)}-${two(day)}${hours || minutes ? ` ${two(hours)}:${two(minutes)}` : ""}`;
  };

/** The code 1.10 keeps its zero. A number that the format would round stays as it is. */
const showDecimals =
  (decimals: number): Show =>
  (value) => {
    const text = value.toFixed(decimals);
    return text.endsWith("0") && Number(text) === value ? { value, text, percent: false } : value;
  };

function showNumber(pattern: string): Show {
  const { isPercent: percent, scale: multiplier } = getFormatInfo(pattern);
  const scale = multiplier < 1 ? Math.round(1 / multiplier) : undefined;
  return (value) => {
    const text = format(pattern, value, { throws: false });
    // A format may show a zero, or any number, as a dash or as nothing.
    const isHidden = !/[\p{L}\d]/u.test(text);
    if (scale) return { value, text: isHidden ? String(value / scale) : text, percent, scale };
    if (!isHidden) return { value, text, percent };
    return percent ? { value, text: format("0.##########%", value).replace(".%", "%"), percent } : value;
  };
}

/** Equal numbers give one object, which the grid then holds once. */
function remembered(show: Show): Show {
  const seen = new Map<number, Cell>();
  return (value) => seen.get(value) ?? seen.set(value, show(value)).get(value) ?? value;
}

/** Undefined if the pattern shows just the number. */
export function showWith(pattern: string, from1904 = false): Show | undefined {
  const decimals = FIXED_DECIMALS.exec(pattern)?.[1]?.length;
  if (decimals) return remembered(showDecimals(decimals));
  if (PLAIN.test(pattern) || !isValidFormat(pattern)) return undefined;
  const { year, month, day } = getFormatDateInfo(pattern);
  return remembered(year || month || day ? showDate(from1904 ? DAYS_FROM_1900_TO_1904 : 0) : showNumber(pattern));
}

/** In a column of whole numbers, the code that shows as 1001.00 is the 1001 of other files. */
export function dropIdleDecimals(column: GridColumn): void {
  const numberIn = (cell: Cell) => (isShown(cell) ? cell.value : typeof cell === "number" ? cell : 0);
  if (!column.values.every((cell) => Number.isInteger(numberIn(cell)))) return;
  column.values = column.values.map((cell) =>
    isShown(cell) && !cell.scale && cell.text.replace(/\.0+$/, "") === String(cell.value) ? cell.value : cell,
  );
}

const builtIn = (id: number) => (LOCAL_DATES.includes(id) ? "yyyy-mm-dd" : getFormatFromId(id) || "General");

/** By style index. */
export function readStyles(xml: string | undefined, from1904: boolean): (Show | undefined)[] {
  const custom = new Map<number, string>();
  const ids: number[] = [];
  let within = "";
  visit(xml, {
    open(name, { numFmtId, formatCode }) {
      if (name === "numFmts" || name === "cellXfs") within = name;
      else if (within === "numFmts" && formatCode) custom.set(Number(numFmtId), formatCode);
      else if (within === "cellXfs" && name === "xf") ids.push(Number(numFmtId ?? 0));
    },
    close(name) {
      if (name === within) within = "";
    },
  });
  const shows = new Map([...new Set(ids)].map((id) => [id, showWith(custom.get(id) ?? builtIn(id), from1904)]));
  return ids.map((id) => shows.get(id));
}
