// What a workbook's number shows, given its cell's style.

import { dateFromSerial, format, getFormatDateInfo, getFormatFromId, isPercentFormat, isValidFormat } from "numfmt";
import { visit } from "./parts.ts";
import type { Cell } from "./sheet.ts";

export type Show = (value: number) => Cell;

const PLAIN = /^(general|@|[#,]*0(\.[0#]+)?(e\+0+)?)$/i;
const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_DAY = 2_958_465;

const two = (part = 0) => String(part).padStart(2, "0");

/** A date becomes ISO text, whose order of day and month is never in doubt. */
function showWith(pattern: string, epoch: number): Show | undefined {
  if (PLAIN.test(pattern) || !isValidFormat(pattern)) return undefined;
  const { year, month, day } = getFormatDateInfo(pattern);
  const percent = isPercentFormat(pattern);
  const seen = new Map<number, Cell>();
  const show: Show = (value) => {
    if (!(year || month || day)) return { value, text: format(pattern, value, { throws: false }), percent };
    if (value < 0 || value > LAST_DAY) return value;
    const [y, m, d, hours, minutes] = dateFromSerial(value + epoch);
    return `${y}-${two(m)}-${two(d)}${hours || minutes ? ` ${two(hours)}:${two(minutes)}` : ""}`;
  };
  return (value) => seen.get(value) ?? seen.set(value, show(value)).get(value) ?? value;
}

/** The built-in formats of East Asian editions are dates whose patterns depend on the language. */
const builtIn = (id: number) =>
  (id >= 27 && id <= 31) || id === 36 || (id >= 50 && id <= 58) ? "yyyy-mm-dd" : getFormatFromId(id) || "General";

/** By style index. A style that shows just the number has none. */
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
  const epoch = from1904 ? DAYS_FROM_1900_TO_1904 : 0;
  const shows = new Map([...new Set(ids)].map((id) => [id, showWith(custom.get(id) ?? builtIn(id), epoch)]));
  return ids.map((id) => shows.get(id));
}
