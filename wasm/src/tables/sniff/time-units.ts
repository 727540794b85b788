// The time unit of a value that names none.

import { one, spanText, type Span, type TimeUnit } from "../cells/time.ts";
import type { Notes } from "../notes.ts";
import { isDemand, isMoney, isShare, powerOf, type Input } from "../schema/inputs.ts";

export const OFFERED_UNITS: TimeUnit[] = ["day", "week", "month", "quarter", "year"];

export interface TimeContext {
  /** The period that demand is counted by, and the unit that the user set for the scenario. */
  demand?: TimeUnit;
  stated?: TimeUnit;
  takeSuggestions?: boolean;
}

/** A column, or a value that was set for the scenario. */
export interface Unitless {
  input: Input;
  /** As it stands in a sentence. */
  title: string;
  typical: number;
  /** The unit that the user chose for it, and where that goes in the choices. */
  stated?: TimeUnit;
  choice: string[];
  /** The command's way to give it a unit. */
  option: (unit: TimeUnit) => string;
}

/** It is the demand's own, unless the user says otherwise. */
export function assumedSpan(subject: Unitless, context: TimeContext, asker: Pick<Notes, "decide">): Span | undefined {
  const { input, title, typical, stated, choice, option } = subject;
  const [usual, power] = [context.demand ?? context.stated, powerOf(input)];
  if (power === 0 || !usual) return stated && one(stated);
  // Costs of holding are mostly quoted by the year, and lead times by the day, whatever demand is counted by.
  const isCost = (isShare(input) || isMoney(input)) && usual !== "year";
  if (input.field.dimension === undefined || isDemand(input) || !(isCost || power > 0)) return one(stated ?? usual);
  const suggested = isCost ? "year" : usual === "year" && typical >= 1 ? "day" : usual;
  const guess = context.takeSuggestions ? suggested : usual;
  const answers = [...new Set([...OFFERED_UNITS, usual])].map((unit): [string, string] => [
    unit,
    power > 0 ? `${unit}s` : `a ${unit}`,
  ]);
  const text = power > 0 ? `What unit is ${title} in?` : `What period is ${title} for?`;
  const taken = asker.decide(
    { text, choice, answers, stated, guess },
    {
      code: "period-assumed",
      text: `No ${power > 0 ? "unit" : "period"} is named for ${title}, so it is read ${spanText(one(guess), power)}${guess === usual ? ", as demand is" : ""}. If that is wrong, say so.`,
      option: option(suggested === usual ? (usual === "day" ? "week" : "day") : suggested),
    },
  );
  return one(taken ?? guess);
}
