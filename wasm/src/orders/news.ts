// What new files changed, in sentences.

import { VALUE_KEYS, VALUE_NAMES, type Book, type News, type PlacedOrder } from "./book.ts";
import { DAYS_IN } from "./calendar.ts";
import { shortDate } from "./dates.ts";
import { decisionFor } from "./decisions.ts";
import { numbersOf, type Facts } from "./facts.ts";
import type { Line } from "./line.ts";
import { lastDue } from "./placed.ts";
import { overruled } from "./scenario.ts";

export interface Edition {
  book: Book;
  facts: Facts;
  lines: Line[];
}

const MOST_NAMED = 3;

const counted = (count: number, noun: string) => `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
const figure = (value: number) => String(Number(value.toPrecision(6)));

function named(names: string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

/** The days on which any item has a record. */
function daysRecorded({ sales }: Facts): number {
  const periods = sales?.values[0]?.filter((_, at) => sales.values.some((row) => !Number.isNaN(row[at]))).length ?? 0;
  return Math.round(periods * DAYS_IN[sales?.unit ?? "day"]);
}

function summary(before: Edition, after: Edition): string {
  const missingFrom = (one: Facts, other: Facts) => other.codes.filter((code) => !one.places.has(code));
  const [added, gone] = [missingFrom(before.facts, after.facts), missingFrom(after.facts, before.facts)];
  const days = daysRecorded(after.facts) - daysRecorded(before.facts);
  const moves = after.lines
    .flatMap(({ code, order, placed, values }) => {
      const last = before.lines[before.facts.places.get(code) ?? -1];
      const [from, to] = [last ? last.order + last.placed : 0, order + placed];
      const size = Math.abs(to - from) * (values.unitCost ?? 1);
      return from === to ? [] : { size, text: `${code} from ${figure(from)} to ${figure(to)}` };
    })
    .sort((one, other) => other.size - one.size)
    .slice(0, MOST_NAMED);
  return [
    days > 0 && `${counted(days, "day")} of sales added.`,
    added.length > 0 && `${counted(added.length, "new item")}: ${named(added)}.`,
    gone.length > 0 && `${counted(gone.length, "item")} no longer listed: ${named(gone)}.`,
    moves.length > 0 ? `Largest moves in the order: ${named(moves.map(({ text }) => text))}.` : "No order changed.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** Values that the files changed, where the buyer's own value still holds. */
function changedUnderDecisions(before: Facts, { book, facts }: Edition): string[] {
  return VALUE_KEYS.flatMap((key) => {
    const [earlier, now, own] = [numbersOf(before, key), numbersOf(facts, key), overruled(book, facts, key)];
    return facts.codes.flatMap((code, at) => {
      const [was = NaN, is = NaN, yours = NaN] = [earlier[before.places.get(code) ?? -1], now[at], own[at]];
      if (Number.isNaN(yours) || Number.isNaN(is) || is === was || !before.places.has(code)) return [];
      const from = Number.isNaN(was) ? "" : ` from ${figure(was)}`;
      return `the ${VALUE_NAMES[key]} of ${code}${from} to ${figure(is)} (yours is ${figure(yours)})`;
    });
  });
}

export function newsOf(before: Edition, after: Edition): News[] {
  const { book } = after;
  const turned = (status: PlacedOrder["status"]) =>
    book.orders.filter((order, at) => order.status === status && before.book.orders[at]?.status !== status);
  const numbers = (orders: PlacedOrder[]) => named(orders.map(({ number }) => number));
  const coming = (code: string) => after.lines[after.facts.places.get(code) ?? -1]?.coming ?? 0;
  const missing = turned("replaced").filter(
    (order) => lastDue(order) > book.stockDate && order.lines.some(({ code, units }) => coming(code) < units),
  );
  const [replaced, closed] = [turned("replaced").filter((order) => !missing.includes(order)), turned("closed")];
  const conflicts = changedUnderDecisions(before.facts, after);
  const typed = before.book.list.typed.length - book.list.typed.length;
  const ended = before.book.items.filter(({ forecast }) => forecast && forecast.until <= book.today);
  const recounted = before.book.items.filter(({ code, onHand }) => onHand !== decisionFor(book, code).onHand);
  const staleOrders =
    book.ordersDate < book.stockDate &&
    book.stockDate > before.book.stockDate &&
    book.tables.some(({ orders }) => orders);
  const all: [News["level"], string | false][] = [
    ["info", summary(before, after)],
    ["warning", conflicts.length > 0 && `The files changed ${named(conflicts)}. Your values still hold.`],
    [
      "warning",
      missing.length > 0 &&
        `The new open orders lack some of ${numbers(missing)}, which you placed. If it is still to come, mark it so under Placed orders, or it may be ordered again.`,
    ],
    ["info", replaced.length > 0 && `The new open orders take the place of ${numbers(replaced)}.`],
    ["info", closed.length > 0 && `Taken to be in the new stock figures: ${numbers(closed)}.`],
    [
      "info",
      staleOrders &&
        `The open orders are those of ${shortDate(book.ordersDate)}. Any that were due by ${shortDate(book.stockDate)} are taken to have arrived.`,
    ],
    [
      "info",
      typed > 0 &&
        `The last list had ${counted(typed, "typed order")} that you did not place. This list starts afresh.`,
    ],
    [
      "info",
      recounted.length > 0 &&
        `The new stock list takes the place of your count of ${named(recounted.map(({ code }) => code))}.`,
    ],
    ["info", ended.length > 0 && `Your change of forecast has ended for ${named(ended.map(({ code }) => code))}.`],
  ];
  return all.flatMap(([level, text]) => (text ? { level, text } : []));
}
