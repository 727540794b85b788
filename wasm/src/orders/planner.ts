// From a book to its order list. The planner keeps each step's last answer, and repeats only the steps whose inputs changed.

import { cellAt, LABEL_PREFIX, rowsOf } from "../columns.ts";
import { errorsIn, InputError } from "../messages.ts";
import type { Answer, Engine, Message, ModelDescription, Outcome, Progress, Proof } from "../types/index.ts";
import type { Book, SampleWeek } from "./book.ts";
import { lastDayOf } from "./calendar.ts";
import type { IsoDate } from "./dates.ts";
import { factsOf, labelsOf, textsOf, type Facts, type HeldSales } from "./facts.ts";
import { comingWeek, historyOf, sparksOf, type Sparks } from "./history.ts";
import type { Line } from "./line.ts";
import { linesOf, type Solved } from "./lines.ts";
import { byReview } from "./reviews.ts";
import { newsOf } from "./news.ts";
import { sampleFiles } from "./sample.ts";
import { deliveredIn, renewed, type Delivered } from "./renew.ts";
import {
  correctionsOf,
  deliveriesOf,
  HOLDING_RATE,
  standingScenario,
  withForecast,
  withOnly,
  withTodaysFacts,
} from "./scenario.ts";

export interface OrderList {
  lines: Line[];
  sparks?: Sparks;
  currency?: string;
  supplierLabel: string;
  /** The labels by which items can be grouped, each with its values. */
  labels: [label: string, values: string[]][];
  /** The last day with any record of sales. */
  salesEnd?: IsoDate;
  /** The expected sales that the spending cap costs, in units and at unit cost. */
  cut?: { lines: number; units: number; value: number };
  /** The typed orders alone pass the cap. */
  overCap: boolean;
  /** The mean value of the stock that the standing rules keep. */
  stockValue: number;
  proofs: { rules: Proof | null; cut: Pick<Proof, "gap"> | null };
  messages: Message[];
}

// A label with more values than this names items, and not groups of them.
const MOST_GROUPS = 500;
// The replay covers a year, or a quarter for a list that is longer than this.
const MOST_REPLAYED_FOR_A_YEAR = 2000;

/** Computes again only when the key differs from the last one. */
function remembered<Value>(): (key: unknown, compute: () => Value) => Value {
  let last: { key: string; value: Value } | undefined;
  return (key, compute) => {
    const text = JSON.stringify(key);
    if (last?.key !== text) last = { key: text, value: compute() };
    return last.value;
  };
}

function refusal({ messages }: Outcome): InputError {
  const reasons = errorsIn(messages).map(({ text }) => text);
  return new InputError("invalid", reasons.slice(0, 3).join(" ") || "No plan was found.");
}

function dataOf<Data>(answer: Answer<Data>): Data {
  if (answer.data === undefined) throw refusal(answer);
  return answer.data;
}

const forEngine = ({ values, outOfStock, period, cycles, start }: HeldSales) => ({
  values,
  outOfStock,
  period,
  cycles,
  start,
});

function groupLabels(facts: Facts): OrderList["labels"] {
  return labelsOf(facts.items)
    .map((label): [string, string[]] => [label, [...new Set(textsOf(facts, LABEL_PREFIX + label))].filter(Boolean)])
    .filter(
      ([label, { length }]) => label === facts.supplierLabel || length < Math.min(MOST_GROUPS, facts.codes.length),
    );
}

function endOfSales({ sales }: Facts): IsoDate | undefined {
  const last = sales?.values[0]?.findLastIndex((_, at) => sales.values.some((row) => !Number.isNaN(row[at]))) ?? -1;
  return sales && last >= 0 ? lastDayOf(sales, last) : undefined;
}

/** Every call throws an `InputError` if the book gives no plan. */
export function createPlanner(engine: Engine) {
  const model = engine.describe().find(({ name }) => name === "reorder") as ModelDescription;
  const lastFacts = remembered<Facts>();
  const lastEstimate = remembered<{ estimate: Solved["estimate"]; sparks?: Sparks; messages: Message[] }>();
  const lastRules = remembered<{ scenario: Solved["scenario"]; result: Solved["result"] }>();
  const lastOutline = remembered<Pick<OrderList, "labels" | "salesEnd">>();
  const lastSolved = remembered<Solved>();

  const factsKey = ({ tablesId, today, stockDate, ordersDate, settings, items }: Book) => [
    [tablesId, today, stockDate, ordersDate, settings.supplierLabel],
    items.filter(({ added }) => added).map(({ code, added }) => [code, added]),
  ];
  const factsFor = (book: Book) => lastFacts(factsKey(book), () => factsOf(book, model));

  function forecast(book: Book) {
    const facts = factsFor(book);
    const corrections = correctionsOf(book, facts);
    // Of all the buyer's values, only the spans of time bear on the forecast.
    const spans = [book.settings, ...book.groups, ...book.items]
      .filter(({ values }) => values?.leadTime !== undefined || values?.reviewPeriod !== undefined)
      .map((one) => JSON.stringify(one, ["code", "label", "value", "values", "leadTime", "reviewPeriod"]));
    const key = [factsKey(book), corrections, spans];
    const made = lastEstimate(key, () => {
      if (!facts.sales) return { estimate: undefined, messages: [] };
      const answer = engine.estimate(standingScenario(book, facts), forEngine(facts.sales), { corrections });
      const estimate = dataOf(answer);
      return { estimate, sparks: sparksOf(facts.sales, estimate), messages: answer.messages };
    });
    return { ...made, facts, key };
  }

  function standingRules(book: Book) {
    const { facts, estimate, key } = forecast(book);
    const values = book.items.filter(({ values }) => values).map(({ code, values }) => [code, values]);
    return lastRules([key, { ...book.settings, spend: 0 }, book.groups, values], () => {
      const standing = standingScenario(book, facts);
      const scenario = estimate ? withForecast(standing, estimate) : standing;
      const result = engine.solveColumns(scenario);
      if (result.model !== "reorder") throw refusal(result);
      return { scenario, result };
    });
  }

  const solved = (book: Book): Solved =>
    lastSolved({ ...book, tables: undefined, news: undefined }, () => {
      const { facts, estimate } = forecast(book);
      const rules = standingRules(book);
      const scenario = withTodaysFacts(rules.scenario, book, facts);
      const result = engine.evaluateColumns(scenario, rules.result);
      if (result.model !== "reorder") throw refusal(result);
      return { book, facts, estimate, scenario, result };
    });

  /** These items alone, each with its order as it stands. */
  function partOf(book: Book, chosen: number[]) {
    const { scenario: whole, result: all } = solved(book);
    const scenario = withOnly(
      { ...whole, defaults: { holdingRate: HOLDING_RATE }, items: { ...whole.items, fixedOrder: all.items.orderNow } },
      chosen,
    );
    return [scenario, engine.solveColumns(scenario) as Solved["result"]] as const;
  }

  const edition = (book: Book) => ({ book, facts: factsFor(book), lines: linesOf(solved(book)) });

  return {
    /** The scenario, with its items as rows, whose `orderNow` is the list. */
    scenario(book: Book) {
      const { facts, messages } = forecast(book);
      const scenario = withTodaysFacts(standingRules(book).scenario, book, facts);
      return {
        scenario: { ...scenario, items: rowsOf(withOnly(scenario, [...facts.codes.keys()]).items) },
        sales: facts.sales && forEngine(facts.sales),
        messages: [...facts.messages, ...messages],
      };
    },

    list(book: Book): OrderList {
      const now = solved(book);
      const { facts, result } = now;
      const { sparks, messages } = forecast(book);
      const lines = linesOf(now);
      const { averageStock } = result.items;
      const { spend } = result.limits;
      return {
        lines,
        sparks,
        currency: book.settings.currency ?? facts.currency,
        supplierLabel: facts.supplierLabel,
        ...lastOutline(factsKey(book), () => ({ labels: groupLabels(facts), salesEnd: endOfSales(facts) })),
        cut: result.today?.cut,
        overCap: spend !== undefined && spend.used > spend.capacity * (1 + 1e-9),
        stockValue: lines.reduce((sum, { values }, at) => sum + (values.unitCost ?? 0) * Number(averageStock[at]), 0),
        proofs: { rules: standingRules(book).result.proof, cut: result.today?.proof ?? null },
        messages: [...facts.messages, ...messages, ...result.messages],
      };
    },

    /** Why one item needs what it does. Nothing if the list no longer has it. */
    item(book: Book, code: string) {
      const { facts, estimate, result } = solved(book);
      const at = facts.places.get(code);
      if (at === undefined) return undefined;
      const [scenario, plan] = partOf(book, [at]);
      const figure = (path: string) => Number(cellAt(result.items[path], at) ?? 0);
      const input = (path: string) => Number(cellAt(scenario.items[path], 0) ?? 0);
      return {
        code,
        state: estimate?.state[at],
        pattern: estimate?.pattern[at],
        weekly: facts.sales && estimate ? comingWeek(facts.sales, estimate, at) : 7 * input("demand.mean"),
        history: facts.sales && estimate && historyOf(facts.sales, estimate, at),
        ahead: engine.curve(scenario, plan, "ahead", { item: 0 }).data,
        deliveries: deliveriesOf(book, facts)[at] ?? [],
        sum: {
          untilDelivery: figure("leadTimeDemand"),
          afterDelivery: figure("reviewDemand"),
          safetyStock: figure("safetyStock"),
          position: figure("stockPosition"),
          lost: figure("lostBeforeDelivery"),
          need: figure("need"),
          committed: input("committed"),
          late: figure("lateQuantity"),
        },
        scenario: { ...scenario, items: rowsOf({ ...scenario.items, fixedOrder: null }) },
      };
    },

    /** How to reach a supplier's least order value, and what waiting would cost instead. */
    topUp(book: Book, supplier: string, leastValue: number) {
      const { facts, result } = solved(book);
      const typed = new Set(book.list.typed.map(({ code }) => code));
      // An item for which the buyer typed 0 is not offered again.
      const chosen = [...facts.codes.keys()].filter(
        (at) =>
          facts.suppliers[at] === supplier && (result.items.orderNow[at] !== 0 || !typed.has(facts.codes[at] ?? "")),
      );
      const { item, extra, ...outcome } = dataOf(engine.curve(...partOf(book, chosen), "topUp", { leastValue }));
      const orders = item.map((index, place) => {
        const [at = 0, added = 0] = [chosen[index], extra[place]];
        return { code: facts.codes[at] ?? "", added, units: Number(result.items.orderNow[at]) + added };
      });
      return { ...outcome, orders };
    },

    /** The one target for all items that would keep the stock within its limit. Null if none would. */
    fillRateThatFits(book: Book, stockValue: number): number | null {
      const limited = {
        ...standingRules(book).scenario,
        limits: { stockValue },
      };
      return (engine.solveColumns(limited) as { fillRateThatFits?: number | null }).fillRateThatFits ?? null;
    },

    /** Orders afresh at each review over the newest sales, from the sales until then. */
    replay(book: Book, progress?: Progress) {
      const facts = factsFor(book);
      if (!facts.sales) return undefined;
      const [sales, { unit }] = [forEngine(facts.sales), facts.sales];
      const [length, period = 1] = [sales.values[0]?.length ?? 0, sales.period];
      const days = facts.codes.length > MOST_REPLAYED_FOR_A_YEAR ? 91 : 364;
      const periods = Math.min(Math.round(days / period), Math.floor(length / 2));
      if (periods < 4) return undefined;
      const every = Math.max(1, Math.round((book.settings.values.reviewPeriod ?? 7) / period));
      const corrections = correctionsOf(book, facts).filter(({ kind }) => kind === "keep" || kind === "promotion");
      const replay = engine.replay(standingScenario(book, facts), sales, periods, { every, corrections }, progress);
      const { plan, spreadsheet, aim, sold, items, byPeriod } = dataOf(replay);
      const reviews = byReview(byPeriod, unit === "day" ? Math.max(7, every) : every, length);
      return {
        plan,
        spreadsheet,
        aim,
        sold,
        items,
        reviews,
        days: periods * period,
        calendar: { start: sales.start, unit },
      };
    },

    readSample: (book: Book, week: SampleWeek): Delivered => ({
      ...deliveredIn(sampleFiles()[week], book, model),
      sample: week,
    }),

    /** The book with new files, and with what they changed as its news. */
    renew(book: Book, delivered: Delivered, clock: IsoDate): Book {
      const before = book.tables.length > 0 ? edition(book) : undefined;
      const next = renewed(book, delivered, model, clock);
      const after = edition(next);
      return { ...next, news: before ? newsOf(before, after) : [] };
    },
  };
}

export type Planner = ReturnType<typeof createPlanner>;
export type ItemDetail = NonNullable<ReturnType<Planner["item"]>>;
export type ListReplay = NonNullable<ReturnType<Planner["replay"]>>;
