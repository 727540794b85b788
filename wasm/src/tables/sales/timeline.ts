// Reads all of a history's dates together, since only the rest can tell what "01/02/2025" means.

import { quote } from "../../messages.ts";
import { DATE_ORDERS, dateOf, readStamp, type DateOrder, type Stamp } from "../cells/dates.ts";
import { isLonger, type TimeUnit } from "../cells/time.ts";
import type { Table } from "../table/table.ts";
import { axisOf, sortedDistinct, timeText, type Axis } from "./calendar.ts";

const ORDER_WORDS = { dmy: "day first", mdy: "month first", ymd: "year first" };

interface Reading {
  order: DateOrder;
  stamps: (Stamp | undefined)[];
  count: number;
}

/** The share of the axis that has a date. A wrong order scatters the dates, and leaves the axis mostly empty. */
function densityOf({ stamps }: Reading, unit: TimeUnit | undefined): number {
  const axis = axisOf(stamps.filter((stamp) => stamp !== undefined));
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

/** "1-01" to "3-12" may count the years, and the months within each. */
function countedYears(texts: string[]): Reading | undefined {
  const stamps = texts.map((text): Stamp | undefined => {
    const [, year, month] = /^(\d\d?)[-/.](0[1-9]|1[0-2])$/.exec(text) ?? [];
    return month ? { unit: "month", index: 12 * (Number(year) - 1) + Number(month), dated: false } : undefined;
  });
  return stamps.every(Boolean) ? { order: "ymd", stamps, count: stamps.length } : undefined;
}

function bestReading(table: Table, texts: string[], unit?: TimeUnit, period?: TimeUnit): Reading {
  const readings = DATE_ORDERS.map((order): Reading => {
    const read = new Map([...new Set(texts)].map((text) => [text, readStamp(text, order, unit)]));
    const stamps = texts.map((text) => read.get(text));
    const reading = { order, stamps, count: stamps.filter(Boolean).length };
    const counted = order === "ymd" && countedYears(texts);
    return counted && densityOf(counted, unit) > densityOf(reading, unit) ? counted : reading;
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
  if (example === undefined) return taken;
  const meaning = ({ order, stamps }: Reading) =>
    ORDER_WORDS[order] + (stamps[differs]?.dated ? `, as ${timeText(stamps[differs].index, stamps[differs])}` : "");
  table.notes.ask(
    {
      text: `How is the date ${quote(example)} written?`,
      choice: [table.side, "dates"],
      answers: rivals.map((reading) => [reading.order, meaning(reading)]),
      taken: taken.order,
    },
    chosen
      ? undefined
      : {
          code: "date-order",
          text: `The dates can be read in two ways. ${quote(example)} is read ${meaning(taken)}; say so if that is wrong.`,
          option: `--dates ${rivals.find((other) => other !== taken)?.order}`,
        },
  );
  return taken;
}

export interface TimelineOptions {
  /** What the header says a bare number counts. */
  unit?: TimeUnit;
  /** The period that the sales will be summed by. */
  period?: TimeUnit;
}

/** A time for each text, or NaN where it is no date. Names such as "Spring" are periods in the order given. */
export function readTimeline(table: Table, texts: string[], { unit, period }: TimelineOptions): Axis {
  const { stamps } = bestReading(table, texts, unit, period);
  // What is not of the commonest kind, such as a stray number among dates, is no date.
  const kindOf = (stamp: Stamp | undefined) => stamp && `${stamp.unit} ${stamp.dated}`;
  const counts = new Map<string | undefined, number>();
  for (const stamp of stamps) if (stamp) counts.set(kindOf(stamp), (counts.get(kindOf(stamp)) ?? 0) + 1);
  const [[kind, count] = ["", 0]] = [...counts].sort((a, b) => b[1] - a[1]);
  const kept = stamps.filter((stamp): stamp is Stamp => kindOf(stamp) === kind);
  let axis = 2 * count >= texts.length ? axisOf(kept) : undefined;
  if (!axis) {
    const text = `Periods such as ${quote(texts[0] ?? "")} are no dates that can be read, so they are taken in the file's order.`;
    if (texts.length > 0) table.notes.add("warning", "not-dates", text);
    return { unit, dated: false, times: texts.map((_, at) => at + 1) };
  }
  const step = kept[0]?.unit === "day" ? axis.unit : undefined;
  if (period && step && step !== period && (step === "week" || isLonger(step, period))) {
    const text = `The dates are whole ${axis.unit}s apart. Each line is taken as one day's sales, with none on the days between.`;
    table.notes.add("warning", "sparse-dates", text);
    axis = axisOf(kept, true) ?? axis;
  }
  const { times } = axis;
  let next = 0;
  return { ...axis, times: stamps.map((stamp) => (kindOf(stamp) === kind ? (times[next++] ?? NaN) : NaN)) };
}
