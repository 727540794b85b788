// What to say of a list's columns that could be read another way.

import { quote } from "../../messages.ts";
import type { Table } from "../table/table.ts";
import { mainWords } from "../table/vocabulary.ts";
import { WAYS, type Match, type Matcher } from "./match.ts";

/** By column, what was matched; and the columns that were left as labels. */
interface Matched {
  matches: (Match | undefined)[];
  labels: number[];
}

/** Two columns under one header leave no way to tell which is meant. Other near misses are worth a word. */
export function noteRivals(
  table: Table,
  matcher: Matcher,
  { matches, labels }: Matched,
  chosen: Map<number, unknown>,
): void {
  const columnOf = (path: string) => matches.findIndex((match) => match?.input.path === path);
  // A price stands for the cost only for want of a better column.
  const isRival = ({ distance }: Match, taken: number, header: string) =>
    distance < WAYS.resembles - 1 || (matches[taken]?.distance === WAYS.resembles - 1 && /cost/i.test(header));
  for (const column of labels.filter((one) => !chosen.has(one))) {
    const header = table.headers[column] ?? "";
    const [near] = matcher.candidates(header);
    if (!near || !(near.distance < WAYS.synonym || table.holdsNumbers(column))) continue;
    const { path, field } = near.input;
    const taken = columnOf(path);
    const option = `--column "${header}=${path}"`;
    if (taken >= 0 && table.headers[taken]?.toLowerCase() === header.toLowerCase() && !chosen.has(taken)) {
      if (table.rows.some((row) => table.text(row, taken) !== table.text(row, column)))
        table.notes.add(
          "error",
          "repeated-column",
          `Two different columns are both called ${quote(header)}. Rename or remove one.`,
        );
    } else if (taken < 0 || (isRival(near, taken, header) && !chosen.has(taken))) {
      const rival =
        taken < 0
          ? table.holdsNumbers(column)
            ? ""
            : ", since it holds no numbers"
          : `, since ${table.title(taken)} is read as that`;
      table.notes.add(
        "warning",
        "column-resembles",
        `${quote(header)} could be the ${field.label.toLowerCase()}, but is only kept as a label${rival}.`,
        { option },
      );
    }
  }
}

/** Headers that mean one thing in some firms, and another in others. */
export function noteTwoMeanings(table: Table, { matches, labels }: Matched, chosen: Map<number, unknown>): void {
  const find = (path: string, words: RegExp) =>
    table.columns.find((column) => {
      const header = table.headers[column] ?? "";
      const isGuessed = matches[column]?.input.path === path && header !== path && !chosen.has(column);
      return isGuessed && words.test(mainWords(header).join(" "));
    });
  const [least, most] = ["minQuantity", "maxQuantity"].map((path) => find(path, /^(m..imum ?|quantity ?|unit ?)+$/));
  if (least !== undefined && most !== undefined) {
    const text = `${table.title(least)} and ${table.title(most)} are read as the smallest and largest lot that may be ordered. If they are stock levels, keep them as labels.`;
    const option = [least, most].map((column) => `--column "${table.keyOf(column)}=label"`).join(" ");
    table.notes.add("warning", "column-guessed", text, { option });
  }
  const hasStock = matches.some((match) => match?.input.path === "onHand");
  for (const column of labels.filter((one) => hasStock && !chosen.has(one))) {
    const isOwed = /^(quantity |unit )?(backlog|back ?order(s|ed)?)( quantity| unit)?$/.test(
      mainWords(table.headers[column] ?? "").join(" "),
    );
    const text = `${table.title(column)} is only kept as a label. If it is owed to customers, take it off the stock on hand, which may be negative.`;
    if (isOwed && table.holdsNumbers(column)) table.notes.add("warning", "column-resembles", text);
  }
  const cost = find("orderCost", /./);
  if (cost !== undefined && /^po[\W_]*cost/i.test(table.headers[cost] ?? "")) {
    const text = `${table.title(cost)} is read as the cost of placing an order. If it is the price of a unit, say so.`;
    table.notes.add("warning", "column-guessed", text, { option: `--column "${table.keyOf(cost)}=unitCost"` });
  }
}
