// Numbers as people write them. Only "1,234" and its like are in doubt, and the rest of the table usually settles those.

import { isShown, textOf, type Cell } from "../files/sheet.ts";

export type DecimalMark = "." | ",";

const PLAIN = /^-?(0|[1-9]\d*)(\.\d+)?$/;
const WHOLE = /^-?\d{1,15}$/;
const IN_DOUBT = /^[1-9]\d{0,2}[.,]\d{3}$/;
const CURRENCY =
  /^(?:[A-Z]{0,3}\p{Sc}|[A-Z]{3}(?![A-Za-z])|kr\.?|Rs\.?|Fr\.)\s*|\s*(?:\p{Sc}|(?<![A-Za-z])[A-Z]{3}|kr\.?|zł|Kč|Ft|円|元)$/u;
const GROUPED = { ".": /^(\d*|[1-9]\d{0,2}(,\d{2,3})*,\d{3})(\.\d*)?$/, ",": /^(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?$/ };

interface Written {
  /** Digits, points and commas. */
  body: string;
  negative: boolean;
  exponent: number;
  percent: boolean;
}

function takeApart(cell: string): Written | undefined {
  if (cell.length > 60 || /[²³¹¼-¾⁰-⁹⅐-⅞]/.test(cell)) return undefined;
  let text = cell
    .normalize("NFKC")
    .replace(/[\u200e\u200f]/g, "")
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[−‒–—]/g, "-")
    .replace(/^="(.*)"$|^'/, "$1")
    .trim();
  let signs = 0;
  const strip = (pattern: RegExp, keep = "") => {
    const found = pattern.test(text);
    text = text.replace(pattern, keep).trim();
    return Number(found);
  };
  signs += strip(/^\((.*)\)$/, "$1") + strip(/^-/);
  strip(/^\+/);
  strip(CURRENCY);
  signs += strip(/^\((.*)\)$/, "$1") + strip(/^-/);
  strip(/(?<=\d)[.,]-$/);
  signs += strip(/-$/);
  const percent = strip(/%$/) > 0;
  const [, body, exponent = "0"] =
    /^([\d.,]+)(?:e([+-]?\d+))?$/i.exec(text.replace(/(?<=^\d{1,3}(?:[ '’_]\d{3})*)[ '’_](?=\d{3}(?!\d))/g, "")) ?? [];
  return body && /\d/.test(body) && signs < 2
    ? { body, negative: signs === 1, exponent: Number(exponent), percent }
    : undefined;
}

/** The decimal mark that a cell proves. */
function evidenceIn(cell: Cell | undefined): DecimalMark | undefined {
  const text = typeof cell === "string" ? cell : "";
  const body = /[.,．，]/.test(text)
    ? PLAIN.test(text)
      ? text.replace("-", "")
      : takeApart(textOf(text))?.body
    : undefined;
  if (body === undefined || GROUPED["."].test(body) === GROUPED[","].test(body)) return undefined;
  return GROUPED["."].test(body) ? "." : ",";
}

/** The mark that the cells agree on, if they prove one. */
export function markOf(cells: Iterable<Cell | undefined>): DecimalMark | undefined {
  const marks = new Set<DecimalMark | undefined>();
  for (const cell of new Set(cells)) marks.add(evidenceIn(cell));
  return marks.has(".") === marks.has(",") ? undefined : marks.has(".") ? "." : ",";
}

export interface NumberStyle {
  /** What the user said, which every cell must follow. */
  stated?: DecimalMark;
  /** What the rest of the table suggests, for cells in doubt. */
  inferred?: DecimalMark;
  /** In a comma-separated file, an unexplained point is a decimal point. */
  pointByDefault?: boolean;
}

export type NumberFault = "not-a-number" | "in-doubt";

/** Without the last digits' noise, which a division leaves. */
export const tidy = (value: number): number => Number(value.toPrecision(15));

export const hundredth = (value: number): number => tidy(value / 100);

export function readNumber(cell: Cell | undefined, style: NumberStyle = {}): number | NumberFault {
  if (typeof cell === "number") return Number.isFinite(cell) ? cell : "not-a-number";
  if (isShown(cell)) return cell.percent || !cell.text.includes("%") ? cell.value : hundredth(cell.value);
  const text = textOf(cell);
  if (WHOLE.test(text)) return Number(text);
  if ((style.stated ?? style.inferred) === "." && text.length < 60 && PLAIN.test(text)) return Number(text);
  const written = takeApart(text);
  if (!written) return "not-a-number";
  const { body, negative, exponent, percent } = written;
  let mark = style.stated ?? (GROUPED["."].test(body) ? "." : ",");
  if (!style.stated && IN_DOUBT.test(body)) {
    const settled = exponent !== 0 ? (body.includes(".") ? "." : ",") : style.inferred;
    if (!settled && !(style.pointByDefault && body.includes("."))) return "in-doubt";
    mark = settled ?? ".";
  }
  if (!GROUPED[mark].test(body)) return "not-a-number";
  const digits = body.replaceAll(mark === "." ? "," : ".", "").replace(",", ".");
  const value = Number(`${negative ? "-" : ""}${digits}e${exponent - (percent ? 2 : 0)}`);
  return Number.isFinite(value) ? value : "not-a-number";
}

/** 1.234 is written as 1.2340, which cannot be taken for 1,234. */
export const numberText = (value: unknown): string => String(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, "$&0");

/** A long code that a spreadsheet cut down to 5.01235E+12. Different codes may have become the same text. */
export const isRoundedCode = (text: string): boolean => /^[1-9]([.,]\d{1,10})?E\+(0?[89]|[12]\d)$/i.test(text);

export const looksNumeric = (cell: Cell | undefined): boolean => readNumber(cell) !== "not-a-number";
