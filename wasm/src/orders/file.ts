// The book as one JSON file.

import { InputError } from "../messages.ts";
import { isObject } from "../paths.ts";
import { BOOK_FORMAT, BOOK_VERSION, type Book } from "./book.ts";
import { isDate } from "./dates.ts";

// JSON has no typed arrays, so each is written as { "$float64": [...] } or { "$int32": [...] }, with null for NaN.
function packed(_: string, value: unknown): unknown {
  if (value instanceof Float64Array) return { $float64: Array.from(value) };
  return value instanceof Int32Array ? { $int32: Array.from(value) } : value;
}

function unpacked(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unpacked);
  if (!isObject(value)) return value;
  const { $float64: floats, $int32: integers } = value;
  if (Array.isArray(floats)) return new Float64Array(floats.map((cell) => (typeof cell === "number" ? cell : NaN)));
  if (Array.isArray(integers)) return new Int32Array(integers as number[]);
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, unpacked(member)]));
}

export const bookText = (book: Book): string =>
  `${JSON.stringify({ format: BOOK_FORMAT, version: BOOK_VERSION, ...book }, packed)}\n`;

export const isBook = (json: unknown): json is Record<string, unknown> => isObject(json) && json.format === BOOK_FORMAT;

const READS = `This Lotwise reads version ${BOOK_VERSION}.`;

type Check = (value: unknown) => boolean;

const text: Check = (value) => typeof value === "string";
const amount: Check = (value) => typeof value === "number" && value >= 0;
const optional = (check: Check) => (value: unknown) => value === undefined || check(value);
const listOf = (check: Check) => (value: unknown) => Array.isArray(value) && value.every(check);
const shaped = (members: Record<string, Check>) => (value: unknown) =>
  isObject(value) && Object.entries(members).every(([key, check]) => check(value[key]));
const values: Check = (value) => isObject(value) && Object.values(value).every(amount);

const PARTS: Record<keyof Book, Check> = {
  id: text,
  name: text,
  today: isDate,
  renewedOn: isDate,
  stockDate: isDate,
  ordersDate: isDate,
  tables: listOf(shaped({ id: text, recipe: shaped({ kind: text }) })),
  choices: isObject,
  tablesId: text,
  settings: shaped({
    values,
    unmetDemand: optional(text),
    spend: optional(amount),
    stockValue: optional(amount),
    currency: optional(text),
    supplierLabel: optional(text),
  }),
  groups: listOf(shaped({ label: text, value: text, values, leastOrder: optional(amount) })),
  items: listOf(
    shaped({
      code: text,
      values: optional(values),
      forecast: optional(shaped({ factor: amount, until: isDate })),
      onHand: optional(amount),
      sellsLike: optional(text),
      periods: optional(listOf(shaped({ kind: text, from: isDate, to: isDate }))),
      added: optional(shaped({ description: text, supplier: text })),
    }),
  ),
  list: shaped({ typed: listOf(shaped({ code: text, units: amount })), waiting: listOf(text), placed: listOf(text) }),
  orders: listOf(
    shaped({
      number: text,
      supplier: text,
      date: isDate,
      status: text,
      lines: listOf(
        shaped({ code: text, description: text, supplierCode: text, units: amount, unitCost: amount, due: isDate }),
      ),
    }),
  ),
  ordersPlaced: amount,
  sample: optional(text),
  news: listOf(shaped({ level: text, text })),
};

/** Throws an `InputError` for a file that is damaged, or from a later Lotwise. The engine checks the tables' figures. */
export function bookFrom(json: Record<string, unknown>): Book {
  if (typeof json.version === "number" && json.version > BOOK_VERSION) {
    throw new InputError("newer-version", `This order list has format version ${json.version}. ` + READS);
  }
  const parts = Object.entries(PARTS).map(([key, check]) => {
    if (!check(json[key])) throw new InputError("invalid", `This order list is damaged: its "${key}" cannot be read.`);
    return [key, unpacked(json[key])];
  });
  return Object.fromEntries(parts.filter(([, part]) => part !== undefined)) as Book;
}
