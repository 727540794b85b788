import { textOf } from "../files/sheet.ts";
import { named } from "../notes.ts";
import type { Table } from "../table/table.ts";
import type { Amounts } from "./amounts.ts";
import { isMoney } from "./inputs.ts";

const HEADER = /^((cost|price|purchase|supplier)[ _]?)?(currency|curr|ccy|cur|währung|devise|moneda)([ _]?code)?$/i;
const SIGN = /[A-Z]{0,2}\p{Sc}|(?<!\p{L})[A-Z]{3}(?!\p{L})/u;
const NO_CURRENCY = /^(PCS|PER|DAY|BOX|CTN|DOZ)$/;
/** The codes that a sign may stand for. */
const CODES: Record<string, RegExp> = {
  $: /^[A-Z]{2}D$|^MXN$|.\$$/,
  "€": /^EUR$/,
  "£": /^GBP$/,
  "¥": /^(JPY|CNY|RMB)$/,
  "₹": /^INR$/,
};

/** The currency that the headers, the cells and any column of currencies agree on. Warns if they differ. */
export function currencyOf(table: Table, all: Amounts[]): string | undefined {
  const found = new Set<string | undefined>();
  for (const { column, units } of all.filter(({ input }) => isMoney(input))) {
    found.add(/^(\p{Sc}|[A-Z]{3})$/u.exec(units.currency ?? "")?.[0]);
    for (const row of table.rows) found.add(SIGN.exec(textOf(table.cell(row, column)))?.[0]);
  }
  for (const column of table.columns.filter((one) => HEADER.test(table.headers[one] ?? "")))
    for (const row of table.rows) found.add(SIGN.exec(table.text(row, column).toUpperCase())?.[0]);
  const signs = [...found].filter((sign): sign is string => sign !== undefined && !NO_CURRENCY.test(sign));
  const distinct = signs.filter((sign) => !signs.some((other) => CODES[sign]?.test(other)));
  if (distinct.length < 2) return signs[0];
  table.notes.add(
    "warning",
    "mixed-currencies",
    `The amounts are in several currencies: ${named(distinct)}. None is converted, so totals and a budget are wrong, and so is the plan of an item whose own costs differ in currency. Bring them to one currency.`,
  );
  return undefined;
}
