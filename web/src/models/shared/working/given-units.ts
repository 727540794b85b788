// The engine works in the scenario's one time unit, but a problem gives each figure in its own. This restates a method
// in the unit of its demand, and adds the lines that convert the other inputs to it and the answer from it.

import { capitalised, type WorkingLine, type WorkingMethod } from "../../../../../wasm/src/index.ts";
import type { TimeUnit } from "../../../../../wasm/src/tables/index.ts";

import { plural } from "../../../ui/format.ts";
import { inUnit, perUnit, spokenUnit } from "../../../work/units.ts";

export interface Line extends WorkingLine {
  /** What "{time}" means in its unit, where that is not the scenario's. */
  time?: TimeUnit;
}

export interface Method extends WorkingMethod {
  given: Line[];
  /** How many of one time unit make another. Formulas show these as numbers. */
  constants: Line[];
  steps: (WorkingMethod["steps"][number] & { lines: Line[] })[];
  /** The lines that put the answer's figures in the units of the headline. */
  closing: Line[];
}

/** In these, every formula holds in any time unit. The others have laws with powers of time. */
const RESTATED_MODELS = ["eoq", "reorder", "joint"];

const POWERS: [RegExp, number][] = [
  [/\/\{time\}$/, -1],
  [/\/√\{time\}$/, -0.5],
  [/\/\{time\}²$/, -2],
  [/^\{time\}$/, 1],
];

/** How a figure scales with the time unit. */
const timePower = ({ unit }: Line) => POWERS.find(([pattern]) => pattern.test(unit))?.[1] ?? 0;

const valueIn = (line: Line, from: TimeUnit, to: TimeUnit): Line => ({
  ...line,
  value: inUnit(line.value, timePower(line), from, to),
  time: to,
});

class Conversions {
  readonly constants = new Map<string, Line>();

  /** The line `symbol`, which is `line` in the unit `to`. */
  line(symbol: string, line: Line, from: TimeUnit, to: TimeUnit): Line {
    const toLonger = inUnit(1, 1, to, from) > 1;
    const [short, long] = toLonger ? [from, to] : [to, from];
    const count = `${short}s_in_${long}`;
    const label = `${capitalised(plural(short))} in ${perUnit(long)}`;
    this.constants.set(count, { symbol: count, label, value: inUnit(1, 1, long, short), unit: "" });
    const power = timePower(line);
    const factor = Math.abs(power) === 1 ? count : Math.abs(power) === 2 ? `${count}^2` : `sqrt(${count})`;
    const formula = `${line.symbol}${power > 0 === toLonger ? "/" : "*"}${factor}`;
    return { symbol, label: line.label, value: valueIn(line, from, to).value, unit: line.unit, time: to, formula };
  }
}

export interface Clock {
  model: string;
  /** The scenario's time unit, if it is one that others convert to. */
  own?: TimeUnit;
  /** The unit in which the input at this path is on show. */
  shownUnit: (path: string) => TimeUnit | undefined;
}

export function inGivenUnits(method: WorkingMethod, { model, own, shownUnit }: Clock): Method {
  if (!own) return { ...method, constants: [], closing: [] };
  const shown = (line: Line) => (timePower(line) && line.path && !/\d$/.test(line.path) && shownUnit(line.path)) || own;
  const demand = method.given.find(({ path = "" }) => /\.demand(\.mean)?$/.test(path));
  const worked = demand && RESTATED_MODELS.includes(model) ? shown(demand) : own;
  const conversions = new Conversions();

  const opening: Line[] = [];
  const given = method.given.map((line) => {
    const unit = line.value === 0 || !timePower(line) ? worked : shown(line);
    if (unit === worked) return valueIn(line, own, worked);
    const asGiven = { ...valueIn(line, own, unit), symbol: `${line.symbol}_${unit}` };
    opening.push(conversions.line(line.symbol, asGiven, unit, worked));
    return asGiven;
  });
  const steps = method.steps.map((step) => ({ ...step, lines: step.lines.map((line) => valueIn(line, own, worked)) }));
  if (opening.length) steps.unshift({ title: `Everything in ${plural(worked)}`, note: "", lines: opening });

  const lines = new Map([...given, ...steps.flatMap((step) => step.lines)].map((line) => [line.symbol, line]));
  const closing: Line[] = [];
  // A problem whose holding cost is for a year asks for the cost of a year, whatever the headline's unit.
  const holding = given.find(({ path = "" }) => /\.holding(Cost|Rate)$/.test(path));
  const answer = method.answer.flatMap((symbol) => {
    const line = lines.get(symbol);
    if (!line || !timePower(line)) return symbol;
    const wanted =
      timePower(line) > 0 ? [spokenUnit(valueIn(line, worked, own).value, own)] : [own, holding?.time ?? own];
    return [...new Set(wanted)].map((unit) => {
      if (unit === worked) return symbol;
      closing.push(conversions.line(`${symbol}_${unit}`, line, worked, unit));
      return `${symbol}_${unit}`;
    });
  });
  return { ...method, given, constants: [...conversions.constants.values()], steps, closing, answer };
}
