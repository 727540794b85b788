// One line of the order list for each item, with the one note that matters most.

import { cellAt } from "../columns.ts";
import type { ColumnPlanned, Estimate } from "../types/index.ts";
import { VALUE_KEYS, VALUE_NAMES, type Book, type ItemDecision, type ValueKey, type Values } from "./book.ts";
import { DAYS_IN } from "./calendar.ts";
import { addDays, shortDate } from "./dates.ts";
import type { Facts } from "./facts.ts";
import type { Line, LineNote } from "./line.ts";
import { placedFromList } from "./placed.ts";
import { overruled, type ListScenario } from "./scenario.ts";

export interface Solved {
  book: Book;
  facts: Facts;
  estimate?: Estimate;
  scenario: ListScenario;
  result: ColumnPlanned<"reorder">;
}

// A correction to sales older than this hardly moves today's order, so it gets no note.
const RECENT_DAYS = 120;
// Stock is "too much" when what lies above the item's level would take this long to sell.
const EXCESS_DAYS = 90;
// A season is starting when the week after the delivery sells this many times today's rate.
const SEASON_RISE = 1.25;

/** For each item, its newest recent correction in a few words. */
function correctionNotes({ estimate, facts: { sales } }: Solved): Map<number, string> {
  const notes = new Map<number, string>();
  if (!sales || !estimate) return notes;
  const [length, days] = [sales.values[0]?.length ?? 0, DAYS_IN[sales.unit]];
  for (const { item, from, to, reason } of estimate.adjustments.toSorted((one, other) => one.to - other.to)) {
    if ((length - to) * days > RECENT_DAYS || reason === "promotion") continue;
    notes.set(
      item,
      reason === "bulk-sale" ? "One-off sale left out" : `Was out ${Math.round((to - from + 1) * days)} days`,
    );
  }
  return notes;
}

function decisionNote(decision: ItemDecision | undefined, ownValue: ValueKey | undefined): string | undefined {
  if (decision?.onHand !== undefined) return "Your count";
  if (decision?.forecast) return "Your forecast";
  if (decision?.sellsLike !== undefined) return `Sells like ${decision.sellsLike}`;
  if (decision?.periods || decision?.stillSells) return "Your correction";
  return ownValue && `Your ${VALUE_NAMES[ownValue]}`;
}

export function linesOf(solved: Solved): Line[] {
  const { book, facts, estimate, scenario, result } = solved;
  const decisions = new Map(book.items.map((item) => [item.code, item]));
  const typedCodes = new Set(book.list.typed.map(({ code }) => code));
  const placed = new Map<string, number>();
  for (const { code, units } of placedFromList(book).flatMap(({ lines }) => lines))
    placed.set(code, (placed.get(code) ?? 0) + units);
  const corrected = correctionNotes(solved);
  const buyersValues = VALUE_KEYS.map((key) => overruled(book, facts, key));

  return facts.codes.map((code, at) => {
    const input = (path: string) => cellAt(scenario.items[path], at) as number | undefined;
    const figure = (path: string) => Number(cellAt(result.items[path], at) ?? 0);
    const values: Values = {};
    for (const key of VALUE_KEYS) values[key] = input(key);
    const { leadTime = 0, reviewPeriod = 1, packSize = 1 } = values;
    const [decision, state] = [decisions.get(code), estimate?.state[at]];
    const [onHand, order, suggested] = [input("onHand") ?? NaN, figure("orderNow"), figure("suggestedOrder")];
    const [typed, stopped] = [typedCodes.has(code), Boolean(input("stopped"))];
    const lasts = Number(cellAt(result.items.runsOutIn, at) ?? Infinity);
    const rate = figure("reviewDemand") / reviewPeriod;
    const openOrders = (cellAt(scenario.items.openOrders, at) ?? []) as { quantity: number }[];
    const supplier = facts.suppliers[at] ?? "";

    const notSelling = state === "dead" || (state === undefined && input("demand.mean") === 0);
    const runningOut = !stopped && rate > 0 && (onHand <= 0 ? leadTime > 0 : lasts < leadTime);
    const tooMuch = !notSelling && figure("excess") > Math.max(packSize, EXCESS_DAYS * rate) && lasts > EXCESS_DAYS;
    const [first = 0, afterDelivery = 0] = [0, leadTime + reviewPeriod / 2].map((day) =>
      facts.sales ? estimate?.forecast.mean[at]?.[Math.floor(day / DAYS_IN[facts.sales.unit])] : 0,
    );
    const rising = estimate?.pattern[at] === "seasonal" && afterDelivery > SEASON_RISE * first;
    const doubt =
      !stopped &&
      ((Number.isNaN(onHand) && "No stock figure") ||
        (state === "no-figures" && "No sales figures") ||
        (input("leadTime") === undefined && "No lead time") ||
        (Boolean(cellAt(result.items.aboveYearSales, at)) && "Over a year's sales") ||
        (figure("overdueQuantity") > 0 && "Delivery overdue") ||
        corrected.get(at) ||
        (state === "new" && decision?.sellsLike === undefined && "New item") ||
        (order > 0 && !values.unitCost && "unitCost" in facts.items && "No unit cost"));
    const yours = decisionNote(
      decision,
      VALUE_KEYS.find((_, index) => !Number.isNaN(buyersValues[index]?.[at])),
    );
    const packs = order / packSize;
    const breaksPack = typed && packSize !== 1 && Math.abs(packs - Math.round(packs)) > 1e-9;
    const waits = book.list.waiting.includes(supplier) && suggested > 0;
    const notes: [LineNote["tone"], string | false | undefined][] = [
      ["check", breaksPack && `Not in packs of ${packSize}`],
      ["yours", typed && "Your figure"],
      ["yours", stopped && (decision?.stopped ? "Stopped" : "Discontinued")],
      ["check", doubt],
      [
        "alarm",
        runningOut && (lasts < 1 || onHand <= 0 ? "Out of stock" : `Out by ${shortDate(addDays(book.today, lasts))}`),
      ],
      ["yours", waits && "Waiting"],
      ["info", input("fixedOrder") === undefined && order < suggested && "Cut by the cap"],
      ["yours", yours],
      ["quiet", notSelling && "Not selling"],
      ["quiet", state === "out-of-season" && order === 0 && "Out of season"],
      ["quiet", tooMuch && "Too much stock"],
      ["info", rising && "Season starting"],
    ];
    const [tone, text] = notes.find(([, words]) => words) ?? [];

    return {
      code,
      description: facts.descriptions[at] ?? "",
      supplier,
      supplierCode: facts.supplierCodes[at] ?? "",
      values,
      onHand,
      coming: openOrders.reduce((sum, { quantity }) => sum + quantity, input("onOrder") ?? 0),
      lasts,
      suggested,
      order,
      value: figure("orderValue"),
      placed: placed.get(code) ?? 0,
      excessValue: figure("excessValue"),
      typed,
      stopped,
      decided: typed || decision !== undefined || yours !== undefined,
      doubtful: Boolean(doubt) || breaksPack,
      runningOut,
      tooMuch,
      notSelling,
      note: tone && text ? { tone, text } : undefined,
    };
  });
}
