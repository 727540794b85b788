// A method of working in words and numbers, ready for the screen, the printer or the clipboard.

import type { WorkingTable } from "../../../../../wasm/src/index.ts";
import { lowered } from "../../../ui/format.ts";
import type { Units } from "../../../work/units.ts";
import { figure, quantityOf } from "./figures.ts";
import type { Line, Method } from "./given-units.ts";
import { TEX, TEXT, writeFormula, type Notation } from "./notation.ts";

export interface WorkedLine {
  label: string;
  /** The symbol, the formula and the formula with its numbers, up to the last equals sign. */
  tex: string;
  text: string;
  amount: string;
  /** The unit, and for a value with no formula where it comes from. */
  after: string;
}

export interface WorkedCell {
  amount: string;
  /** How it is found. */
  text: string;
  mark?: "best" | "chosen";
}

export interface WorkedTable {
  /** The first heads the rows' labels. A table with none has no header. */
  columns: string[];
  rows: { label: string; cells: WorkedCell[] }[];
}

export interface WorkedStep {
  title: string;
  note: string;
  lines: WorkedLine[];
  table?: WorkedTable;
}

export interface Worked {
  title: string;
  given: WorkedLine[];
  /** What its functions and conversions mean. */
  legend: string;
  /** The last is the answer. */
  steps: WorkedStep[];
}

const SOURCES = {
  search: "by search",
  distribution: "from the distribution",
  integral: "by integration",
  items: "from the items' own working",
};

const LEGENDS: [RegExp, string][] = [
  [/Phi\(/, "Φ is the standard normal distribution function."],
  [/G\(/, "G is the standard normal loss function."],
  [/G2\(/, "G₂ is its second-order loss function."],
];

class Writer {
  private readonly lines: Map<string, Line>;
  private readonly inputs: Set<Line>;

  constructor(
    private readonly method: Method,
    private readonly units: Units,
  ) {
    const { given, constants, steps, closing } = method;
    const all = [...given, ...constants, ...steps.flatMap(({ lines }) => lines), ...closing];
    this.lines = new Map(all.map((line) => [line.symbol, line]));
    this.inputs = new Set(given);
  }

  private number = (symbol: string): string | undefined => {
    const line = this.lines.get(symbol);
    return line && figure(line.value, this.inputs.has(line));
  };

  private constant = (symbol: string) =>
    this.method.constants.some((one) => one.symbol === symbol) ? this.number(symbol) : undefined;

  private equation({ symbol, formula }: Line, notation: Notation): string {
    const forms = formula
      ? [this.constant, this.number].map((numbers) => writeFormula(formula, notation, numbers))
      : [];
    // A form that only repeats the one before it, or the result, is left out.
    const result = notation.number(this.number(symbol) ?? "");
    return [...new Set([notation.symbol(symbol), ...forms.filter((form) => form !== result)])].join(" = ");
  }

  line = (line: Line): WorkedLine => {
    const [amount, unit] = quantityOf(line, this.units, this.inputs.has(line));
    const after = line.source ? `${unit} (${SOURCES[line.source]})`.trim() : unit;
    return { label: line.label, tex: this.equation(line, TEX), text: this.equation(line, TEXT), amount, after };
  };

  /** A list of inputs, such as the demands, is one line. */
  given(): WorkedLine[] {
    const listOf = ({ path = "", symbol }: Line) => (/\.\d+$/.test(path) ? path.replace(/\d+$/, "") : symbol);
    const lists = new Map<string, Line[]>();
    for (const line of this.method.given) lists.set(listOf(line), [...(lists.get(listOf(line)) ?? []), line]);
    return [...lists.values()].map((list) => {
      const [first, last] = [list[0], list.at(-1)] as [Line, Line];
      if (first === last) return this.line(first);
      const numberOf = ({ symbol }: Line) => Number(symbol.split("_")[1]);
      const unbroken = list.length > 2 && numberOf(last) - numberOf(first) === list.length - 1;
      const names = ({ symbol }: Notation, dots: string) =>
        (unbroken ? [symbol(first.symbol), dots, symbol(last.symbol)] : list.map((one) => symbol(one.symbol))).join(
          ", ",
        );
      const amount = list.map((one) => this.line(one).amount).join(", ");
      return { ...this.line(last), tex: names(TEX, "\\dots"), text: names(TEXT, "…"), amount };
    });
  }

  sentence = (text: string): string =>
    text.replace(/\{(\w+)\}/g, (_, symbol: string) => {
      const line = this.lines.get(symbol) as Line;
      return quantityOf(line, this.units, this.inputs.has(line)).join(" ").trim();
    });

  table({ columns, rows, best, chosen }: WorkingTable): WorkedTable {
    const cell = (symbol: string): WorkedCell => {
      const line = this.lines.get(symbol);
      const amount = this.number(symbol) ?? "";
      const mark = chosen.includes(symbol) ? "chosen" : best.includes(symbol) ? "best" : undefined;
      return {
        amount,
        mark,
        text: line?.formula ? `${writeFormula(line.formula, TEXT, this.number)} = ${amount}` : "",
      };
    };
    return { columns, rows: rows.map(({ label, cells }) => ({ label, cells: cells.map(cell) })) };
  }

  /** Figures that were worked above are only restated. */
  answer(): WorkedLine[] {
    return this.method.answer.map((symbol) => {
      const line = this.lines.get(symbol) as Line;
      return this.line(this.method.closing.includes(line) ? line : { ...line, formula: undefined, source: undefined });
    });
  }

  legend(): string {
    const formulas = [...this.lines.values()].map(({ formula }) => formula).join(" ");
    return [
      ...this.method.constants.map(({ label, value }) => `There are ${figure(value)} ${lowered(label)}.`),
      ...LEGENDS.flatMap(([pattern, meaning]) => (pattern.test(formulas) ? meaning : [])),
    ].join(" ");
  }
}

/** `headline` is the page's own answer, on which the method that leads to the plan ends. */
export function worked(method: Method, units: Units, title: string, headline: string): Worked {
  const writer = new Writer(method, units);
  const steps = method.steps.map(({ title, note, lines, table }): WorkedStep => {
    const shown = lines.filter(({ tabled }) => !tabled).map(writer.line);
    return {
      title: writer.sentence(title),
      note: writer.sentence(note),
      lines: shown,
      table: table && writer.table(table),
    };
  });
  const answer = {
    title: "Answer",
    note: writer.sentence(method.conclusion) || `${headline}.`,
    lines: writer.answer(),
  };
  return { title, given: writer.given(), legend: writer.legend(), steps: [...steps, answer] };
}
