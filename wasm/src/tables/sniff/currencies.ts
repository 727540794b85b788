// The currencies that a list's amounts are in.

import { isNothing } from "../cells/quantity.ts";
import { readHeader } from "../cells/words.ts";
import { textOf } from "../files/sheet.ts";
import { named, type Notes } from "../notes.ts";
import type { Draft } from "./draft.ts";

const HEADER =
  /^((cost|price|purchase|purchasing|supplier|vendor|po)[ _]?)?(currency|curr|ccy|cur|währung|devise|moneda)([ _]?(code|name|id))?$/i;
const SIGN = /[A-Z]{0,2}\p{Sc}|(?<!\p{L})([A-Z]{3}|kr|zł|Kč|Ft|Rs|Fr)(?!\p{L})/u;
const NO_CURRENCY = /^(PCS|PER|DAY|BOX|CTN|DOZ)$/;
/** The codes that a sign may stand for. */
const CODES: Record<string, RegExp> = {
  $: /^[A-Z]{2}D$|^MXN$|.\$$/,
  "€": /^EUR$/,
  "£": /^GBP$/,
  "¥": /^(JPY|CNY|RMB)$/,
  "₹": /^INR$/,
  kr: /^(SEK|NOK|DKK|ISK)$/,
  zł: /^PLN$/,
  Kč: /^CZK$/,
  Ft: /^HUF$/,
  Rs: /^[A-Z]{2}R$|^₹$/,
  Fr: /^CHF$/,
};

/** Those that the headers and cells of the `columns` of money name, and any column of currencies. */
export function currenciesIn(table: Draft, columns: number[]): string[] {
  const found = new Set<string | undefined>();
  for (const column of columns) {
    const { currency = "" } = readHeader(`${table.headers[column]} ${table.units[column] ?? ""}`);
    found.add(/^(\p{Sc}|[A-Z]{3})$/u.exec(currency)?.[0]);
    for (const cell of table.distinct(column).keys()) found.add(SIGN.exec(textOf(cell))?.[0]);
  }
  for (const column of table.columns.filter((one) => HEADER.test(table.headers[one] ?? ""))) {
    const texts = new Set(table.rows.map((row) => table.text(row, column)).filter((text) => !isNothing(text)));
    const signs = [...texts].map((text) => SIGN.exec(text.toUpperCase())?.[0]);
    // A name, such as "Euro", can be told only from the other names in its column.
    [...texts].forEach((text, at) => found.add(signs[at] ?? (texts.size > 1 ? text : undefined)));
  }
  return [...found].filter((sign) => sign !== undefined);
}

/** The currency that the tables and the settings agree on; or else several, with a warning. */
export function currencyOf(inTables: string[], settings: Record<string, string>, notes: Notes): string | undefined {
  const found = new Set<string | undefined>(inTables);
  for (const [path, text] of Object.entries(settings))
    if (/(cost|price|salvage)$/i.test(path)) found.add(SIGN.exec(text)?.[0]);
  const signs = [...found].filter((sign): sign is string => sign !== undefined && !NO_CURRENCY.test(sign));
  const distinct = signs.filter((sign) => !signs.some((other) => CODES[sign]?.test(other)));
  if (distinct.length < 2) return signs[0];
  notes.warn(
    "mixed-currencies",
    `The amounts are in several currencies: ${named(distinct)}. None is converted, so totals and a budget are wrong, and so is the plan of an item whose own costs differ in currency. Bring them to one currency.`,
  );
  // So that no total looks like an amount of one currency.
  return distinct.slice(0, 3).join("/");
}
