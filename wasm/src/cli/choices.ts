// The command's options, as the readers' choices.

import { InputError, quote } from "../messages.ts";
import {
  TIME_UNITS,
  timeUnitOf,
  unitOfMeasure,
  type Choices,
  type Reading,
  type TableChoices,
} from "../tables/index.ts";
import { numberOption, oneOf, pairsIn, type Options } from "./options.ts";

const MARKS = { point: ".", comma: ",", ".": ".", ",": "," } as const;

/** "100" for a price per 100, "case", "each". */
function sizeIn(text: string): string | undefined {
  const size = /^\d*\.\d{1,2}$|^0\.\d+$/.test(text) ? Number(text) : unitOfMeasure(text)?.size;
  return size && size !== "unknown" ? String(size) : undefined;
}

function unitsOf(options: Options): Pick<TableChoices, "periods" | "shares" | "measures"> {
  const units: Required<ReturnType<typeof unitsOf>> = { periods: {}, shares: {}, measures: {} };
  for (const [header, said] of pairsIn("--unit", options.unit, "lastIndexOf")) {
    for (const unit of said.split("/").filter(Boolean)) {
      const [period, size] = [timeUnitOf(unit), sizeIn(unit)];
      if (period) units.periods[header] = period;
      else if (size) units.measures[header] = size;
      else if (/^(%|percent|fraction)$/.test(unit)) units.shares[header] = unit === "fraction" ? unit : "percent";
      else oneOf("--unit", unit, [...TIME_UNITS, "percent", "fraction", "case", "or a number of units"]);
    }
  }
  return units;
}

const linesOf = (options: Options): Record<string, string> =>
  Object.fromEntries(
    pairsIn("--lines", options.lines, "lastIndexOf").map(([mark, said]) => [
      mark,
      Number(said) > 0
        ? said
        : oneOf("--lines", said, [
            "sale",
            "return",
            "skip",
            "active",
            "held",
            "stopped",
            "open",
            "or a number of units",
          ]),
    ]),
  );

export const settingsOf = (options: Options): Record<string, string> =>
  Object.fromEntries([
    ...pairsIn("--limit", options.limit).map(
      ([name, value]) => [`limits.${name}`, String(numberOption(`--limit ${name}`, value))] as const,
    ),
    ...pairsIn("--set", options.set),
  ]);

function overlapOf({ overlap }: Options): Choices["overlap"] {
  const pairs = pairsIn("--overlap", overlap);
  return Object.fromEntries(
    pairs.map(([kind, said]) => [
      oneOf("--overlap", kind, ["sales", "stock"]),
      oneOf(`--overlap ${kind}`, said, ["add", "replace"]),
    ]),
  );
}

/** Each option about tables goes to all of them, and each table takes the roles that its kind can have. */
export function choicesOf(options: Options): Choices {
  const { decimal, dates, period, repeats } = options;
  const shared: TableChoices = {
    decimal:
      decimal === undefined
        ? undefined
        : MARKS[decimal === "." || decimal === "," ? decimal : oneOf("--decimal", decimal, ["point", "comma"])],
    dates: dates === undefined ? undefined : oneOf("--dates", dates, ["dmy", "mdy", "ymd"] as const),
    lines: linesOf(options),
    ...unitsOf(options),
  };
  const columns = pairsIn("--column", options.column, "lastIndexOf");
  // Only a list has labels, so beside one, a log keeps its column of the same name.
  const ofLines = Object.fromEntries(
    columns.filter(([, role]) => role !== "label" || !(options.sales ?? options.orders)),
  );
  return {
    list: {
      ...shared,
      sheet: options.sheet,
      columns: Object.fromEntries(columns),
      repeats: repeats === undefined ? undefined : oneOf("--repeats", repeats, ["sum", "first", "apart"] as const),
    },
    sales: { ...shared, sheet: options["sales-sheet"], columns: ofLines },
    orders: { ...shared, sheet: options["orders-sheet"], columns: ofLines },
    today: options.today,
    overlap: overlapOf(options),
    merge: Object.fromEntries(
      (options.merge ?? []).map((kind) => [oneOf("--merge", kind, ["codes", "suppliers"]), "merge"]),
    ),
    period:
      period === undefined
        ? undefined
        : oneOf(
            "--period",
            timeUnitOf(period) ?? period,
            TIME_UNITS.filter((unit) => unit !== "hour"),
          ),
    missingAsZero: options["missing-as-zero"],
    settings: settingsOf(options),
  };
}

/** The readers ignore a choice for a column that is not there, but typed on the command line it is a mistake. */
export function checkColumns(options: Options, { tables }: Reading): void {
  if (tables.every(({ kind }) => kind === "unused")) return;
  const known = new Set(tables.flatMap(({ keysFound }) => keysFound));
  const named = [
    ...pairsIn("--column", options.column, "lastIndexOf"),
    ...pairsIn("--unit", options.unit, "lastIndexOf"),
  ];
  const [absent] = named.find(([header]) => !known.has(header)) ?? [];
  const headers = tables.flatMap(({ columns }) => columns.slice(0, 30).map(({ header }) => quote(header)));
  if (absent !== undefined)
    throw new InputError("unknown-column", `There is no column ${quote(absent)}. There are: ${headers.join(", ")}.`);
}
