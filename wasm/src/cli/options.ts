import { parseArgs } from "node:util";
import { InputError, quote } from "../messages.ts";
import { readNumber } from "../tables/index.ts";

export const USAGE = `Lotwise plans inventory: how much to order or make, when, and at what price.

  lotwise [--port N]            serve the page on this computer
  lotwise solve FILE...         solve a scenario, or tables of items and stock; FILE may be - for standard input
  lotwise sweep FILE --path PATH (--from A --to B [--steps N] | --values A,B,C)
  lotwise fit FILE              fit demand to a sales history
  lotwise template MODEL        a table of items to fill in
  lotwise samples               copy a made-up stock list and sales log to this folder

Scenario
  --model NAME                  for a table, such as eoq, newsvendor or reorder
  --limit NAME=VALUE            such as space=300; may be repeated
  --set PATH=VALUE              such as defaults.holdingRate=25%/year or wholeUnits=true; may be repeated.
                                Set unmetDemand=lost if customers who find no stock go elsewhere
Files
  --sales FILE                  take each item's demand from a sales history; may be repeated, for one in parts
  --orders FILE                 open purchase orders, counted by their due dates; may be repeated
  --stock FILE                  a list of stock, where it could be taken for another kind of table; may be repeated
  --today DATE                  such as 2026-03-02; by default the last day of the sales, or else the clock's
  --overlap sales|stock=add|replace   whether two files for the same dates or items add up, or the later counts
  --merge codes|suppliers       spellings that differ only in case, spaces or joiner are one
  --save-recipe FILE            keep how the files were read, with the model and the settings
  --recipe FILE                 read the files as that time, and refuse any that are not like them
Reading a table (CSV, TSV or xlsx)
  --sheet NAME                  which sheet of a workbook; --sales-sheet and --orders-sheet are for those files
  --column HEADER=ROLE          say what a column is. In a list: a field, item, label, supplier, place, status,
                                expiry, committed or unavailable. In sales: item, date, quantity, returns, price,
                                closed or out-of-stock. In orders: item, quantity, received, outstanding or due.
                                An empty ROLE leaves it out. HEADER may be the column's number, counted from 0
  --repeats sum|first|apart     rows of one code are parts of its stock, alternatives, or separate items
  --unit HEADER=UNIT            a column's unit: day, week, month, quarter or year; percent or fraction; or how many
                                units a figure is for, such as 100 or case
  --decimal point|comma         the decimal mark, where values such as 1,234 leave it in doubt
  --dates dmy|mdy|ymd           the order of day and month, where dates such as 01/02/2025 leave it in doubt
  --encoding NAME               such as windows-1250 or shift_jis
Sales
  --period day|week|month       what sales are summed by; by default the file's own step
  --lines MARK=KIND             what the lines with a mark are: sale, return or skip, as in Transfer=sale or
                                negative=sale; active, held or stopped for a list's status; open or skip for an
                                order's; or how many units a unit of measure is, as in CS=12
  --missing-as-zero             a period with no row for an item sold none
  --replay N                    for reorder: plan without the last N periods, and run that plan over them
  --every M                     with --replay: estimate and plan afresh after each M periods
Fitting
  --kind history|price|trend    by default price if a price column varies, and otherwise history
  --item NAME                   fit only this item
  --unit-cost N                 for the best price on a fitted curve
Output
  --json                        print the result as JSON
  --out FILE                    also write a .csv, .tsv or .xlsx file
  --table plan|limits|summary|items   which table to write; a workbook has all four by default
  --table mrp                   for periods: print and write the MRP record
  --table orders                for reorder: print and write what to order today
  --group-by LABEL              how to group those orders; by default by supplier

The exit code is 0 for a plan, 1 when there is none (infeasible, unbounded or unknown), 2 for invalid input, and 3 when
the output could not be written in full.`;

const text = { type: "string" } as const;
const texts = { type: "string", multiple: true } as const;
const flag = { type: "boolean" } as const;

const OPTIONS = {
  port: text,
  model: text,
  limit: texts,
  set: texts,
  sales: texts,
  orders: texts,
  stock: texts,
  today: text,
  overlap: texts,
  merge: texts,
  repeats: text,
  recipe: text,
  "save-recipe": text,
  "orders-sheet": text,
  sheet: text,
  "sales-sheet": text,
  column: texts,
  unit: texts,
  lines: texts,
  decimal: text,
  dates: text,
  encoding: text,
  period: text,
  path: text,
  from: text,
  to: text,
  steps: text,
  values: text,
  kind: text,
  item: text,
  "unit-cost": text,
  out: text,
  table: text,
  "group-by": text,
  replay: text,
  every: text,
  "missing-as-zero": flag,
  json: flag,
  version: flag,
  help: { ...flag, short: "h" },
} as const;

export function parseCommandLine(words: string[]) {
  // The parser would take a negative number for an option.
  const args = words
    .join("\0")
    .replace(/(--from|--to|--values)\0(?=-[\d.])/g, "$1=")
    .split("\0")
    .filter((word) => word || words.length);
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new InputError("usage", `${(error as Error).message.split(/\.\s/)[0]}. See lotwise --help.`);
  }
}

/** `further` are the files that are named after the first. */
export type Options = ReturnType<typeof parseCommandLine>["values"] & { further?: string[] };

export function oneOf<Choice extends string>(option: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((known) => known === value);
  if (choice === undefined)
    throw new InputError("usage", `${option} is ${quote(value)}, but it must be one of ${choices.join(", ")}.`);
  return choice;
}

export function numberOption(option: string, value: string | undefined): number | undefined {
  const number = value === undefined ? undefined : readNumber(value, { pointByDefault: true });
  if (typeof number === "string")
    throw new InputError("usage", `${option} is ${quote(value ?? "")}, but it must be a number, such as 1234.5.`);
  return number;
}

/** A header may hold an equals sign, and so may a value, so `split` says which one parts them. */
export function pairsIn(
  option: string,
  settings: string[] = [],
  split: "indexOf" | "lastIndexOf" = "indexOf",
): [string, string][] {
  return settings.map((setting) => {
    const at = setting[split]("=");
    if (at < 1) throw new InputError("usage", `${option} is ${quote(setting)}, but it must be like NAME=VALUE.`);
    return [setting.slice(0, at), setting.slice(at + 1)];
  });
}
