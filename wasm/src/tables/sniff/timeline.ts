// Reads all of a history's dates together, since only the rest can tell what "01/02/2025" means.

import { quote } from "../../messages.ts";
import { stampsOf } from "../apply/times.ts";
import { axisOf, indexesOf, periodOf, sortedDistinct, stepOf, timeText } from "../cells/calendar.ts";
import { DATE_ORDERS, dateOf, type DateOrder, type Stamp } from "../cells/dates.ts";
import { isLonger, type TimeUnit } from "../cells/time.ts";
import { groupedBy, present } from "../collections.ts";
import { named } from "../notes.ts";
import type { TimeReading } from "../schema/recipe.ts";
import type { Draft } from "./draft.ts";

const ORDER_WORDS = { dmy: "day first", mdy: "month first", ymd: "year first" };

interface Reading {
  order: DateOrder;
  /** "1-01" to "3-12" count the years, and the months within each. */
  years?: boolean;
  stamps: (Stamp | undefined)[];
  count: number;
}

const FEWEST_TO_TELL = 6;

const kindOf = (stamp: Stamp) => `${stamp.unit} ${stamp.dated}`;

/** The period that each of the stamps stands for, if they are days. */
const likelyStep = (stamps: Stamp[]) =>
  stamps[0]?.unit === "day" && (stamps[0].dated || stamps[0].yearless)
    ? stepOf(sortedDistinct(indexesOf(stamps)))
    : undefined;

/** The share of the axis that has a date. A wrong order scatters the dates, and leaves the axis mostly empty. */
function densityOf({ stamps }: Reading, unit: TimeUnit | undefined): number {
  const read = present(stamps);
  const axis = new Set(read.map(kindOf)).size === 1 ? axisOf(read, likelyStep(read)) : undefined;
  const times = sortedDistinct(axis?.times ?? []);
  const density = times.length && times.length / ((times.at(-1) ?? 0) - (times[0] ?? 0) + 1);
  // On a tie: the header's unit, then a year's twelve months or the firsts of months, then days, then any other step,
  // and last a reading with no year.
  const firsts =
    times.length > 2 && stamps.every((stamp) => stamp?.unit !== "day" || dateOf(stamp.index).getUTCDate() === 1);
  const monthly = !unit && axis?.unit === "month" && (times.length === 12 || firsts);
  const liking = (unit && axis?.unit === unit) || monthly ? 3 : axis?.unit === "day" ? 2 : 1;
  return density + 1e-9 * (axis?.dated ? liking : 0);
}

function bestReading(table: Draft, texts: string[], unit?: TimeUnit, period?: TimeUnit): Reading {
  const readingIn = (order: DateOrder, years?: boolean): Reading => {
    const stamps = stampsOf(texts, { order: years ? "years" : order, counts: unit });
    return { order, years, stamps, count: present(stamps).length };
  };
  const readings = DATE_ORDERS.map((order) => {
    const [reading, counted] = [readingIn(order), order === "ymd" && readingIn(order, true)];
    return counted && counted.count === texts.length && densityOf(counted, unit) > densityOf(reading, unit)
      ? counted
      : reading;
  });
  const most = Math.max(...readings.map(({ count }) => count));
  const whole = readings.filter(({ count }) => count === most);
  // Sales that are to be summed by day or week are not monthly.
  const step = unit ?? (period && isLonger("month", period) ? "day" : undefined);
  const densities = whole.map((reading) => densityOf(reading, step));
  const likely = whole[densities.indexOf(Math.max(...densities))] as Reading;
  const chosen = table.choices.dates;
  const taken = readings.find(({ order }) => order === chosen) ?? likely;

  // Few people put a two-digit year first, or the month first between points, so those alone raise no doubt.
  const rivals = whole.filter(
    ({ order }) => order === likely.order || (order !== "ymd" && !(order === "mdy" && /^\d+\.\d/.test(texts[0] ?? ""))),
  );
  const differs = texts.findIndex(
    (text, at) =>
      /^\W*\d+\W+\d/.test(text) && rivals.some(({ stamps }) => stamps[at]?.index !== likely.stamps[at]?.index),
  );
  const example = texts[differs];
  // Next week's few dates may not show what this week's do.
  if (example === undefined && whole.length === 1 && taken.order !== "ymd") table.record(["dates"], taken.order);
  if (example === undefined) return taken;
  const meaning = ({ order, stamps }: Reading) =>
    ORDER_WORDS[order] + (stamps[differs]?.dated ? `, as ${timeText(stamps[differs].index, stamps[differs])}` : "");
  const answers = rivals.map((reading): [string, string] => [reading.order, meaning(reading)]);
  table.decide(
    {
      text: `How is the date ${quote(example)} written?`,
      choice: ["dates"],
      answers,
      stated: chosen,
      guess: likely.order,
    },
    {
      code: "date-order",
      text: `The dates can be read in two ways. ${quote(example)} is read ${meaning(taken)}; say so if that is wrong.`,
      option: `--dates ${rivals.find((other) => other !== taken)?.order}`,
    },
  );
  return taken;
}

export const sniffOrder = (table: Draft, texts: string[]): DateOrder => bestReading(table, texts, "day").order;

/** A few dates cannot show their step, so the step of the last file holds if they fit it. */
function stepFor(table: Draft, stamps: Stamp[], period: TimeUnit | undefined): TimeUnit | undefined {
  const [likely, earlier, days] = [likelyStep(stamps), table.choices.step, sortedDistinct(indexesOf(stamps))];
  if (!likely) return undefined;
  const fits = earlier && new Set(days.map((day) => periodOf(day, earlier))).size === days.length;
  const step = fits && days.length < FEWEST_TO_TELL ? earlier : likely;
  if (!period || step === period || !(step === "week" || isLonger(step, period))) return step;
  const text = `The dates are whole ${step}s apart. Each line is taken as one day's sales, with none on the days between.`;
  table.notes.warn("sparse-dates", text);
  return "day";
}

/** `unit` is what the header says a bare number counts, and `period` is what the sales will be summed by. */
export function sniffTimes(
  table: Draft,
  texts: string[],
  { unit, period }: { unit?: TimeUnit; period?: TimeUnit },
): TimeReading {
  const { stamps, order, years } = bestReading(table, texts, unit, period);
  // What is not of the commonest kind, such as a stray number among dates, is no date.
  const [kept = []] = [...groupedBy(present(stamps), kindOf).values()].sort((a, b) => b.length - a.length);
  if (!kept[0] || 2 * kept.length < texts.length) {
    const text = `Periods such as ${quote(texts[0] ?? "")} are no dates that can be read, so they are taken in the file's order.`;
    if (texts.length > 0) table.notes.warn("not-dates", text);
    return { order: "listed", counts: unit };
  }
  const odd = new Set(texts.filter((_, at) => stamps[at]?.overflow));
  const text = `The calendar has no such week as ${named([...odd])}, since that year has no week 53 or week 0. Its sales are added to those of the week that falls on the same days.`;
  if (odd.size > 0) table.notes.warn("week-53", text);
  const step = stepFor(table, kept, period);
  if (step) table.record(["step"], step);
  return { order: years ? "years" : order, counts: unit, written: { unit: kept[0].unit, dated: kept[0].dated }, step };
}
