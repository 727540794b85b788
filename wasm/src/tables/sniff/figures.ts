// How a list's figures are written: in percent or not, for how many units, and in what unit of time.

import { quote } from "../../messages.ts";
import { factorOf, measuresIn, writtenIn } from "../apply/amounts.ts";
import { holdsFigures } from "../apply/items.ts";
import { isListCell, splitList } from "../cells/lists.ts";
import { measureIn, sizeAnswers, type Measure } from "../cells/measure.ts";
import type { Quantity } from "../cells/quantity.ts";
import { one, type TimeUnit } from "../cells/time.ts";
import { canonical, headerWords, lettersAreUnits, readHeader, unitsIn, wordsOf, type Units } from "../cells/words.ts";
import { textOf } from "../files/sheet.ts";
import { isCount, isDemand, isMoney, isPerUnit, isShare, numberIn, type Input } from "../schema/inputs.ts";
import { currenciesIn } from "./currencies.ts";
import { sniffDecimals } from "./decimals.ts";
import type { Draft } from "./draft.ts";
import { checkGoodsUnits } from "./goods-units.ts";
import { assumedSpan, type TimeContext } from "./time-units.ts";
import { checkTimeUnits } from "./unit-columns.ts";

type Fields = [column: number, input: Input][];

/** What the header, and a row of units under it, say. */
function unitsOf(table: Draft, column: number, input: Input): Units & { measure?: Measure } {
  const [over, below] = [measureIn(table.headers[column] ?? ""), measureIn(table.units[column] ?? "")];
  const header = readHeader(over.rest);
  const under = unitsIn(headerWords(below.rest), lettersAreUnits(input.path, below.rest));
  // Beside any field but demand, "(K)" is a textbook's symbol.
  const isSymbol = !isDemand(input) && /\(k[)/]/i.test(table.headers[column] ?? "");
  // "Sales 2024" is a year's.
  const year = isDemand(input) && header.words.some((word) => /^(19|20)\d\d$/.test(word)) ? one("year") : undefined;
  return { span: year, ...header, ...under, measure: below.measure ?? (isSymbol ? undefined : over.measure) };
}

function figuresIn(table: Draft, column: number, input: Input): Quantity[] {
  return table.rows.map(writtenIn(table, column, input)).filter((written) => typeof written === "object");
}

/** Whether the column's plain numbers are hundredths. A cell that shows its own percent sign needs no such guess. */
function sniffShare(table: Draft, column: number, input: Input, sign: Units["percent"]): void {
  if (!sign && (!isShare(input) || table.headers[column] === input.path)) return;
  const plain = figuresIn(table, column, input).flatMap(({ percent, value }) => (percent || value === 0 ? [] : value));
  const large = plain.some((value) => value > 1);
  // A workbook stores 22% as 0.22, whatever its header says.
  const isFraction = sign
    ? !large && (table.grid.delimiter === undefined || (sign === "percent" && plain.every((value) => value < 1)))
    : !large || plain.some((value) => value < 1);
  const [guess, other] = isFraction ? (["fraction", "percent"] as const) : (["percent", "fraction"] as const);
  const [stated, key, example] = [
    table.chosen("shares", column),
    table.keyOf(column),
    plain.find((value) => value > 1) ?? plain[0],
  ];
  if (example !== undefined && (stated || (sign ? !large : large))) {
    const meanings = { percent: `${example}%`, fraction: `${Number((100 * example).toPrecision(12))}%` };
    const text = `The values of ${table.title(column)} are read as ${isFraction ? "fractions" : "percentages"}, so ${example} is ${meanings[guess]}. If it means ${meanings[other]}, say so.`;
    const question = {
      text: `What does ${example} mean under ${table.title(column)}?`,
      choice: ["shares", key],
      answers: Object.entries(meanings),
    };
    table.decide({ ...question, stated, guess }, { code: "percent", text, option: `--unit "${key}=${other}"` });
  }
  if (sign || (stated ?? guess) === "percent") table.amend(column, { share: stated ?? guess });
}

function askMeasure(table: Draft, column: number, guess: string | undefined, hasPacks: boolean, text?: string): void {
  const [key, stated] = [table.keyOf(column), table.chosen("measures", column)];
  const answers = [
    ...(hasPacks ? [["pack", "the item's pack"] as [string, string]] : []),
    ...sizeAnswers(stated ?? guess),
  ];
  const question = {
    text: `How many units is a figure of ${table.title(column)} for?`,
    choice: ["measures", key],
    answers,
  };
  const option = `--unit "${key}=${hasPacks ? "case" : "12"}", or any number of units`;
  table.decide(
    { ...question, stated: stated === "pack" && !hasPacks ? undefined : stated, guess },
    text ? { code: "bulk-unit", text, option } : undefined,
  );
}

/** Asks about figures in cases of no known size, and about a plain price beside those that are by the case. */
function sniffMeasures(table: Draft, fields: Fields): void {
  const inputs = new Map(fields);
  const [pack, demand] = [/^packSize$/, /^demand(\.mean)?$/].map((path) =>
    fields.find(([, input]) => path.test(input.path)),
  );
  const hasPacks = pack !== undefined || table.recipe.usualPack !== undefined;
  const writtenPack = pack && writtenIn(table, ...pack);
  const packAt = (row: number) =>
    (writtenPack?.(row) as Partial<Quantity> | undefined)?.value ?? table.recipe.usualPack;
  const scalings = fields.map(([column, input]) => {
    const [writtenAt, measureAt] = [writtenIn(table, column, input), measuresIn(table, column, (at) => inputs.get(at))];
    let [words, isPlain, unsized]: [string, boolean, Measure?] = ["", false];
    for (const row of table.uses[column]?.share ? [] : table.rows) {
      const written = writtenAt(row);
      if (typeof written === "object" ? written.percent : written !== "list") continue;
      const measure = measureAt(row);
      const factor = measure && factorOf(measure, input, packAt(row));
      [words, isPlain, unsized] = [
        words || (factor?.[1] ?? ""),
        isPlain || !measure,
        unsized ?? (factor ? undefined : measure),
      ];
    }
    if (!unsized && table.chosen("measures", column)) askMeasure(table, column, undefined, hasPacks);
    if (!unsized) return { column, input, words, isPlain };
    // Where demand counts the same thing, the whole plan can be in that.
    const agrees = demand && (column === demand[0] || table.uses[demand[0]]?.measure?.size === unsized.size);
    const stands =
      agrees || (hasPacks && unsized.size === "pack") || !(isCount(input) || (isPerUnit(input) && isMoney(input)));
    const outcome = stands
      ? "so such figures are read as they stand. That is right only if demand and costs count the same thing."
      : "and demand is not counted so. Say how many, or 1 to read it as it stands.";
    askMeasure(
      table,
      column,
      stands ? "1" : undefined,
      false,
      `${table.title(column)} mentions ${quote(unsized.text)}, but not how many units that is, ${outcome}`,
    );
    return { column, input, words, isPlain };
  });
  const bulky = scalings.find(
    ({ column, input, words }) => (isPerUnit(input) || column === demand?.[0]) && /divided|pack/.test(words),
  );
  for (const { column, input, words, isPlain } of scalings) {
    const saysUnit = canonical(wordsOf(`${table.headers[column]} ${table.units[column] ?? ""}`)).includes("unit");
    if (!bulky || !isPerUnit(input) || saysUnit || !isPlain || words) continue;
    askMeasure(
      table,
      column,
      "1",
      hasPacks,
      `${table.title(column)} is read as for one unit, though ${table.title(bulky.column)} is not. If that is wrong, say so.`,
    );
  }
}

/** Gives each column the time unit of its cells that name none, and the table the unit to bring them all to. */
function sniffSpans(table: Draft, fields: Fields, context: TimeContext): void {
  const demands = fields
    .filter(([, input]) => isDemand(input))
    .sort(([, a], [, b]) => Number(a.path === "demand.sd") - Number(b.path === "demand.sd"));
  const unitIn = ([column, input]: Fields[number]): TimeUnit | undefined =>
    table.chosen("periods", column) ??
    (table.uses[column]?.span ?? figuresIn(table, column, input).find(({ span }) => span)?.span)?.unit;
  const own = table.recipe.demandUnit ?? demands.map(unitIn).find(Boolean);
  const demand = own ?? (demands.length > 0 ? undefined : context.demand);
  Object.assign(table.recipe, { demandUnit: own, timeUnit: context.stated ?? demand });
  for (const [column, input] of fields) {
    const [key, stated] = [table.keyOf(column), table.chosen("periods", column)];
    if (table.uses[column]?.span && !stated) continue;
    const writtenAt = writtenIn(table, column, input);
    const bare = table.rows
      .map(writtenAt)
      .find((cell) => cell === "list" || (typeof cell === "object" && !cell.span && cell.value !== 0));
    if (bare === undefined) continue;
    const subject = { input, title: table.title(column), typical: typeof bare === "object" ? bare.value : 1, stated };
    const span = assumedSpan(
      { ...subject, choice: ["periods", key], option: (unit) => `--unit "${key}=${unit}"` },
      { ...context, demand },
      table,
    );
    if (stated) table.record(["periods", key], stated);
    table.amend(column, { span });
  }
}

/** `others` are further columns of numbers, which share the fields' decimal mark. */
export function sniffFigures(table: Draft, all: Map<number, Input>, others: number[], context: TimeContext): void {
  const fields = [...all].filter(([, input]) => holdsFigures(input));
  sniffDecimals(table, [...fields.map(([column]) => column), ...others], (cell, column) => {
    const input = all.get(column);
    const isList = input && (input.field.type === "list" || (input.byPeriod && isListCell(cell)));
    return isList ? splitList(textOf(cell), input.field).flat() : [input ? numberIn(cell, input) : cell];
  });
  checkTimeUnits(table);
  for (const [column, input] of fields) {
    const [{ span, measure, percent }, said] = [unitsOf(table, column, input), table.chosen("measures", column)];
    const size =
      said === "pack" ? { size: "pack" as const } : isPerUnit(input) ? { size: Number(said) } : { times: Number(said) };
    table.amend(column, { span, measure, fixedMeasure: said === undefined ? undefined : { text: said, ...size } });
    sniffShare(table, column, input, percent);
    if (isCount(input)) table.doubtMoney(column, /\p{Sc}/u);
  }
  checkGoodsUnits(table, fields);
  sniffMeasures(table, fields);
  sniffSpans(table, fields, context);
  table.recipe.currencies = currenciesIn(
    table,
    fields.flatMap(([column, input]) => (isMoney(input) ? column : [])),
  );
}
