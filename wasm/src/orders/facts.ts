// What the files say, joined and brought to days. It holds no decision of the buyer's, but for items added by hand.

import { cellAt, isPerItem, LABEL_PREFIX } from "../columns.ts";
import { InputError } from "../messages.ts";
import { valueAt } from "../paths.ts";
import {
  converted,
  inputsOf,
  joinTables,
  powerOf,
  rowField,
  timeUnitOf,
  type Joined,
  type Note,
} from "../tables/index.ts";
import type { Columns, Message, ModelDescription, Sales } from "../types/index.ts";
import { ABC_LABEL, abcClasses } from "./abc.ts";
import { LIST_SETTINGS, type Book } from "./book.ts";
import { DAYS_IN, firstDayOf, periodAt, type Calendar } from "./calendar.ts";
import { addDays, dateOfDay, type IsoDate } from "./dates.ts";

export type HeldSales = Calendar & Omit<Sales, "values" | "start"> & { values: Float64Array[] };

export interface Delivery {
  units: number;
  due: IsoDate;
  /** The order's number. */
  reference?: string;
}

export interface Facts {
  codes: string[];
  /** Each code's index. */
  places: Map<string, number>;
  items: Columns;
  descriptions: string[];
  suppliers: string[];
  supplierCodes: string[];
  supplierLabel: string;
  currency?: string;
  /** They reach to today, with gaps after the last recorded period. */
  sales?: HeldSales;
  /** For each item, the files' open orders. */
  deliveries: Delivery[][];
  messages: Message[];
}

type Listed = Pick<Facts, "codes" | "items">;

export const numbersOf = ({ codes, items }: Listed, path: string): Float64Array =>
  new Float64Array(codes.map((_, at) => Number(cellAt(items[path], at) ?? NaN)));

export const textsOf = ({ codes, items }: Listed, path: string): string[] =>
  codes.map((_, at) => (cellAt(items[path], at) as string | undefined) ?? "");

export const labelsOf = (items: Columns): string[] =>
  Object.keys(items).flatMap((path) => (path.startsWith(LABEL_PREFIX) ? path.slice(LABEL_PREFIX.length) : []));

const SUPPLIERS_CODE = /(supplier|vendor|manufacturer|mfr).*(sku|part|item|art|ref)|^mpn$/i;
const DESCRIPTION = /descr|name|product|title|bezeichnung|désignation|libell/i;

/** The list says how old its sales are itself, the preview has shown the conversions, and the stand-ins are not in use. */
const concernsBuyer = ({ code, asks = [], path }: Note) =>
  !["sales-old", "converted"].includes(code) && ![...asks, path].some((key) => Object.hasOwn(LIST_SETTINGS, key));

/** Without `today`, the join takes the last day of the sales. */
export function joined({ tables, choices }: Book, model: ModelDescription, today?: IsoDate): Joined {
  const whole = joinTables(tables, model, { ...choices, today, settings: { ...choices.settings, ...LIST_SETTINGS } });
  if (whole.scenario) return whole;
  const faults = whole.notes.filter(({ level }) => level === "error").map(({ text }) => text);
  const lacking = whole.wanted.map(({ field }) => `The files give no ${field.label.toLowerCase()}.`);
  throw new InputError("invalid", [...faults, ...lacking].slice(0, 3).join(" "));
}

/** Decisions are kept by code, so rows that have none, or that share one, are told apart by their order. */
function distinctCodes({ scenario, count }: Joined): string[] {
  const seen = new Map<string, number>();
  return Array.from({ length: count }, (_, at) => {
    const code = (cellAt((scenario?.items as Columns).name, at) as string | undefined) ?? `Item ${at + 1}`;
    const times = (seen.get(code) ?? 0) + 1;
    seen.set(code, times);
    return times > 1 ? `${code} (${times})` : code;
  });
}

/** Every field as a column of `count` cells in days. Values that a file gives for all its items fill the blanks. */
function columnsInDays(
  { scenario, count: filed }: Joined,
  model: ModelDescription,
  count: number,
  days: number,
): Columns {
  const items = { ...(scenario?.items as Columns) };
  for (const [path, column] of Object.entries(items))
    items[path] = Array.from({ length: count }, (_, at) => (at < filed ? (cellAt(column, at) ?? null) : null));
  for (const input of inputsOf(rowField(model))) {
    const { path } = input;
    const shared = `defaults.${path}` in LIST_SETTINGS ? undefined : valueAt(scenario, `defaults.${path}`);
    if (shared === undefined && !(path in items)) continue;
    items[path] = Array.from({ length: count }, (_, at) => {
      const cell = cellAt(items[path], at) ?? shared ?? null;
      return typeof cell === "number" ? cell * days ** powerOf(input) : cell;
    });
  }
  return items;
}

/** Sales with no dates are taken to end on the date of the stock list. */
function salesToToday({ sales, salesUnit }: Joined, book: Book, count: number): HeldSales | undefined {
  if (!sales) return undefined;
  const unit = salesUnit === undefined || salesUnit === "hour" ? "day" : salesUnit;
  const recorded = sales.values[0]?.length ?? 0;
  const start = sales.start ?? firstDayOf({ start: addDays(book.stockDate, 1), unit }, -recorded);
  const length = Math.max(recorded, periodAt({ start, unit }, addDays(book.today, 1)));
  const padded = (row: ArrayLike<number | null> | null | undefined, blank: number) => {
    if (row instanceof Float64Array && row.length === length) return row;
    const cells = new Float64Array(length).fill(blank);
    cells.set(Array.from(row ?? [], (cell) => cell ?? blank));
    return cells;
  };
  const values = Array.from({ length: count }, (_, at) => padded(sales.values[at], NaN));
  const outOfStock = sales.outOfStock && values.map((_, at) => sales.outOfStock?.[at] ?? null);
  return {
    values,
    outOfStock: outOfStock?.map((row) => row && padded(row, 0)),
    cycles: sales.cycles,
    period: DAYS_IN[unit],
    start,
    unit,
  };
}

/** Where the stock list is newer than the open orders, those that were due by its date are taken to be in it. */
function deliveriesInFiles(book: Book, { codes, items }: Listed, days: number): Delivery[][] {
  const references = new Map<string, string | undefined>();
  for (const { name, due, reference } of book.tables.flatMap(({ orders }) => orders ?? []))
    if (due !== undefined) references.set(`${dateOfDay(due)} ${name}`, reference);
  return codes.map((code, at) =>
    ((cellAt(items.openOrders, at) ?? []) as { quantity: number; dueIn: number }[])
      .map(({ quantity, dueIn }) => {
        const due = addDays(book.today, Math.round(dueIn * days));
        return { units: quantity, due, reference: references.get(`${due} ${code}`) };
      })
      .filter(({ due }) => book.ordersDate >= book.stockDate || due > book.stockDate),
  );
}

/** A year's sales at cost, or the demand at cost where there are no sales. */
function salesValues(listed: Listed, sales: HeldSales | undefined): number[] {
  const [costs, means] = [numbersOf(listed, "unitCost"), numbersOf(listed, "demand.mean")];
  const lastYear = (row: Float64Array) => row.subarray(-Math.round(365 / Number(sales?.period)));
  return listed.codes.map((_, at) => {
    const row = sales?.values[at];
    const units = row ? lastYear(row).reduce((sum, sold) => sum + (sold || 0), 0) : means[at];
    return (units || 0) * (isPerItem(listed.items.unitCost) ? costs[at] || 0 : 1);
  });
}

export function factsOf(book: Book, model: ModelDescription): Facts {
  const whole = joined(book, model, book.today);
  const unit = timeUnitOf(String(valueAt(whole.scenario, "units.time"))) ?? "day";
  const days = converted(1, 1, { unit, count: 1 }, "day");
  const filed = distinctCodes(whole);
  const known = new Set(filed);
  const added = book.items.filter(({ code, added }) => added && !known.has(code));
  const codes = [...filed, ...added.map(({ code }) => code)];
  const { openOrders = null, ...items } = columnsInDays(whole, model, codes.length, days);
  const listed = { codes, items };

  const labels = labelsOf(items);
  const supplierLabel =
    book.settings.supplierLabel ??
    whole.supplier ??
    labels.find((label) => /^(supplier|vendor)/i.test(label)) ??
    "Supplier";
  const ownLabels = labels.filter((label) => label !== supplierLabel && !/supplier|vendor/i.test(label));
  const label = (name: string | undefined) => textsOf(listed, LABEL_PREFIX + (name ?? ""));
  const [suppliers, descriptions] = [label(supplierLabel), label(ownLabels.find((name) => DESCRIPTION.test(name)))];
  const onHand = numbersOf(listed, "onHand").fill(0, filed.length);
  for (const [index, decision] of added.entries()) {
    suppliers[filed.length + index] = decision.added?.supplier ?? "";
    descriptions[filed.length + index] = decision.added?.description ?? "";
  }
  const sales = salesToToday(whole, book, codes.length);
  return {
    codes,
    places: new Map(codes.map((code, at) => [code, at])),
    items: {
      [LABEL_PREFIX + ABC_LABEL]: abcClasses(salesValues(listed, sales)),
      ...items,
      name: codes,
      onHand,
      [LABEL_PREFIX + supplierLabel]: suppliers,
    },
    descriptions,
    suppliers,
    supplierCodes: label(labels.find((name) => SUPPLIERS_CODE.test(name))),
    supplierLabel,
    currency: valueAt(whole.scenario, "units.currency") as string | undefined,
    sales,
    deliveries: deliveriesInFiles(book, { codes, items: { openOrders } }, days),
    messages: whole.notes.filter(concernsBuyer).map(({ level, code, text }) => ({ level, code, text, path: "" })),
  };
}
