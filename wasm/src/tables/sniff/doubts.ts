// A list's columns that could be read another way.

import { quote } from "../../messages.ts";
import { readNumber } from "../cells/numbers.ts";
import { isNothing } from "../cells/quantity.ts";
import { mainWords, plainly } from "../cells/words.ts";
import { textOf } from "../files/sheet.ts";
import { OF_STATUS } from "../schema/cell-words.ts";
import { inputAt, isForecast, type Input } from "../schema/inputs.ts";
import { HARMLESS } from "../schema/vocabulary.ts";
import type { Draft } from "./draft.ts";
import { among, WAYS, type Match, type Matcher } from "./matcher.ts";

const AS_LABEL: [string, string] = ["label", "Only a label"];

/** Two columns under one header leave no way to tell which is meant. Other near misses are a question. */
function doubtRival(table: Draft, column: number, { input, distance }: Match, matches: (Match | undefined)[]): void {
  if (!input) return;
  const [header = "", [taken]] = [table.headers[column], table.having(input.path)];
  if (taken !== undefined && table.chosen("columns", taken) !== undefined) return;
  if (taken !== undefined && table.headers[taken]?.toLowerCase() === header.toLowerCase()) {
    if (table.rows.some((row) => table.text(row, taken) !== table.text(row, column)))
      table.notes.refuse(
        "repeated-column",
        `Two different columns are both called ${quote(header)}. Rename or remove one.`,
      );
    return;
  }
  // A price stands for the cost only for want of a better column.
  const isRival =
    distance < WAYS.priceAsCost || (matches[taken ?? -1]?.distance === WAYS.priceAsCost && /cost/i.test(header));
  if (taken !== undefined && !isRival) return;
  const why =
    taken !== undefined
      ? `, since ${table.title(taken)} is read as that`
      : table.holdsNumbers(column)
        ? ""
        : ", since it holds no numbers";
  table.doubtColumn(column, [AS_LABEL, [input.path, input.field.label]], {
    code: "column-resembles",
    text: `${quote(header)} could be the ${input.field.label.toLowerCase()}, but is only kept as a label${why}.`,
    option: `--column "${table.keyOf(column)}=${input.path}"`,
  });
}

/** A column of counts that nothing explains may be stock of some kind. */
function doubtCounts(table: Draft, column: number, inputs: Input[]): void {
  const values = table.sample(column).flatMap((cell) => (isNothing(cell) ? [] : readNumber(cell)));
  const isCounts =
    values.some((value) => value !== 0) && values.every((value) => typeof value === "number" && Math.abs(value) < 1e7);
  if (!isCounts || table.uses[column]?.basis === "doubtful") return;
  if (mainWords(table.headers[column] ?? "").some((word) => among(HARMLESS, word) && word !== "total")) return;
  const hasStock = table.having("onHand", "available").length > 0;
  const answers: [string, string][] = [
    hasStock ? ["committed", "Promised to customers: take it off the stock"] : ["onHand", "The stock on hand"],
    ["unavailable", "Not for sale: take it off the stock"],
    ["onOrder", "On order from a supplier"],
  ];
  const meant = hasStock ? "is owed to customers, or is other stock that is not free" : "is the stock on hand";
  table.doubtColumn(column, [AS_LABEL, ...answers.filter(([path]) => inputAt(inputs, path))], {
    code: "unknown-column",
    text: `${table.title(column)} is only kept as a label. If it ${meant}, say so.`,
    option: `--column "${table.keyOf(column)}=${answers[0]?.[0]}"`,
  });
}

/** A column whose cells are no more than a status is one, whatever its header. Remarks that mention one are a question. */
function doubtStatus(table: Draft, column: number): void {
  const texts = [...table.distinct(column).keys()].map(textOf).filter((text) => OF_STATUS.test(plainly(text)));
  if (texts.length === 0) return;
  const isPlain = texts.every((text) => plainly(text).replace(OF_STATUS, "") === "");
  const [taken, other]: [string, string][] = isPlain
    ? [["status", "A status"], AS_LABEL]
    : [AS_LABEL, ["status", "A status"]];
  if (!taken || !other) return;
  table.use(column, taken[0]);
  table.doubtColumn(column, [taken, other], {
    code: "unknown-column",
    text: `${table.title(column)} says ${quote(texts[0] ?? "")}, ${isPlain ? "so it is read as the item's status" : "but is only kept as a label"}. If that is wrong, say so.`,
    option: `--column "${table.keyOf(column)}=${other[0]}"`,
  });
}

/** Headers that mean one thing in some firms, and another in others. */
function doubtTwoMeanings(table: Draft): void {
  const find = (path: string, words: RegExp) =>
    table.having(path).find((column) => {
      const header = table.headers[column] ?? "";
      return (
        header !== path && table.chosen("columns", column) === undefined && words.test(mainWords(header).join(" "))
      );
    });
  const [least, most] = ["minQuantity", "maxQuantity"].map((path) => find(path, /^(m..imum ?|quantity ?|unit ?)+$/));
  if (least !== undefined && most !== undefined) {
    const text = `${table.title(least)} and ${table.title(most)} are read as the smallest and largest lot that may be ordered. If they are stock levels, keep them as labels.`;
    const option = [least, most].map((column) => `--column "${table.keyOf(column)}=label"`).join(" ");
    table.doubtColumn(least, [["minQuantity", "The smallest lot"], AS_LABEL], { code: "column-guessed", text, option });
    table.doubtColumn(most, [["maxQuantity", "The largest lot"], AS_LABEL]);
  }
  const cost = find("orderCost", /./);
  if (cost === undefined || !/^po[\W_]*cost/i.test(table.headers[cost] ?? "")) return;
  table.doubtColumn(
    cost,
    [
      ["orderCost", "The cost of placing an order"],
      ["unitCost", "The price of a unit"],
    ],
    {
      code: "column-guessed",
      text: `${table.title(cost)} is read as the cost of placing an order. If it is the price of a unit, say so.`,
      option: `--column "${table.keyOf(cost)}=unitCost"`,
    },
  );
}

export function doubtColumns(table: Draft, matcher: Matcher, matches: (Match | undefined)[], inputs: Input[]): void {
  const isOpen = (column: number) =>
    !matches[column] &&
    !table.headers[column]?.endsWith("?") &&
    table.isFilled(column) &&
    table.chosen("columns", column) === undefined;
  for (const column of table.having("label").filter(isOpen)) {
    const near = matcher.candidates(table.headers[column] ?? "").find(({ input }) => input && input.path !== "dueIn");
    const isHarmless = near && near.distance >= WAYS.resembles && !near.input?.field.help;
    if (near && !isHarmless && (near.distance < WAYS.synonym || table.holdsNumbers(column)))
      doubtRival(table, column, near, matches);
    if (inputAt(inputs, "onHand") && !inputs.some(isForecast)) {
      doubtCounts(table, column, inputs);
      doubtStatus(table, column);
    }
  }
  doubtTwoMeanings(table);
}
