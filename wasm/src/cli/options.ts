import { parseArgs } from "node:util";
import { InputError, quote } from "../messages.ts";
import { readNumber, type DecimalMark } from "../tables/numbers.ts";

export const USAGE = `Lotwise plans inventory: how much to order or make, when, and at what price.

  lotwise [--port N]            serve the page on this computer
  lotwise solve FILE            solve a scenario, or a table of items; FILE may be - for standard input
  lotwise sweep FILE --path PATH (--from A --to B [--steps N] | --values A,B,C)
  lotwise fit FILE              fit demand to a sales history
  lotwise template MODEL        a table of items to fill in

Scenario
  --model NAME                  for a table: newsvendor, eoq, pricing, production or horizon
  --limit NAME=VALUE            such as space=300; may be repeated
  --set PATH=VALUE              such as wholeUnits=true or items.0.demand=900; may be repeated
Reading a table (CSV, TSV or xlsx)
  --sheet NAME                  which sheet of a workbook
  --column HEADER=PATH          match a column yourself; an empty PATH leaves it out
  --decimal point|comma         the decimal mark, where values such as 1,234 leave it in doubt
  --encoding NAME               such as windows-1250 or shift_jis
Fitting
  --kind history|price|trend    by default price if there is a price column, and otherwise history
  --item NAME                   fit only this item
  --unit-cost N                 for the best price on a fitted curve
  --missing-as-zero             a date with no row for an item sold none
Output
  --json                        print the result as JSON
  --out FILE                    also write a .csv, .tsv or .xlsx file
  --table plan|limits|summary|items   which table to write; a workbook has all four by default

The exit code is 0 for a plan, 1 when infeasible or unbounded, and 2 for invalid input.`;

const text = { type: "string" } as const;
const texts = { type: "string", multiple: true } as const;
const flag = { type: "boolean" } as const;

const OPTIONS = {
  ...{ port: text, model: text, limit: texts, set: texts, sheet: text, column: texts, decimal: text, encoding: text },
  ...{ path: text, from: text, to: text, steps: text, values: text, kind: text, item: text, "unit-cost": text },
  ...{ "missing-as-zero": flag, json: flag, out: text, table: text, version: flag, help: { ...flag, short: "h" } },
};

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

export type Options = ReturnType<typeof parseCommandLine>["values"];

export function oneOf<Choice extends string>(option: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((known) => known === value);
  if (choice === undefined)
    throw new InputError("usage", `${option} is ${quote(value)}, but it must be one of ${choices.join(", ")}.`);
  return choice;
}

export function decimalMark({ decimal }: Options): DecimalMark | undefined {
  if (decimal === undefined || decimal === "." || decimal === ",") return decimal;
  return oneOf("--decimal", decimal, ["point", "comma"]) === "point" ? "." : ",";
}

export function numberOption(option: string, value: string | undefined): number | undefined {
  const number = value === undefined ? undefined : readNumber(value, { pointByDefault: true });
  if (typeof number === "string")
    throw new InputError("usage", `${option} is ${quote(value ?? "")}, but it must be a number, such as 1234.5.`);
  return number;
}

export function pairsIn(option: string, settings: string[] = []): [string, string][] {
  return settings.map((setting) => {
    const at = setting.indexOf("=");
    if (at < 1) throw new InputError("usage", `${option} is ${quote(setting)}, but it must be like NAME=VALUE.`);
    return [setting.slice(0, at), setting.slice(at + 1)];
  });
}
