// The one time unit of a scenario, and bringing every value to it.

import { converted, one, spanText, timeUnitOf, type Span, type TimeUnit } from "../cells/time.ts";
import type { Choices } from "../choices.ts";
import type { Notes } from "../notes.ts";
import { isDemand, isMoney, isShare, powerOf, type Input } from "./inputs.ts";

const OFFERED: TimeUnit[] = ["day", "week", "month", "quarter", "year"];

/** A column, or a value that was set for the scenario. */
export interface Subject {
  input: Input;
  /** As it stands in a sentence. */
  title: string;
  /** Its key in the choices. */
  key: string;
  /** The unit that the user chose for it. */
  chosen?: TimeUnit;
  /** The command's way to give it a unit. */
  option: (unit: TimeUnit) => string;
}

export class Clock {
  /** The scenario's unit, if it is known. */
  readonly unit?: TimeUnit;
  private readonly unsettled = new Map<string, Set<TimeUnit>>();

  /** `demand` is the period that demand names. A unit that the user set wins over it. */
  constructor(
    private readonly demand: TimeUnit | undefined,
    private readonly choices: Choices,
    private readonly notes: Notes,
  ) {
    this.unit = timeUnitOf(choices.settings?.["units.time"] ?? "") ?? demand;
  }

  /** The span of a value that names none: the demand's own, unless the user says otherwise. */
  assume({ input, title, key, chosen, option }: Subject, typical: number): Span | undefined {
    const usual = this.demand ?? this.unit;
    const power = powerOf(input);
    if (power === 0 || !usual) return chosen && one(chosen);
    // Costs of holding are mostly quoted by the year, and lead times by the day, whatever demand is counted by.
    const isCost = (isShare(input) || isMoney(input)) && usual !== "year";
    const doubtful = input.field.dimension !== undefined && !isDemand(input) && (isCost || power > 0);
    if (!doubtful) return one(chosen ?? usual);
    const suggested = isCost ? "year" : usual === "year" && typical >= 1 ? "day" : usual;
    const taken = chosen ?? (this.choices.takeSuggestions ? suggested : usual);
    const answers = [...new Set([...OFFERED, usual])].map((unit): [string, string] => [
      unit,
      power > 0 ? `${unit}s` : `a ${unit}`,
    ]);
    const other = suggested === usual ? (usual === "day" ? "week" : "day") : suggested;
    const why = taken === usual ? ", as demand is" : "";
    this.notes.ask(
      {
        text: `${power > 0 ? "What unit" : "What period"} is ${title} ${power > 0 ? "in" : "for"}?`,
        choice: ["list", "periods", key],
        answers,
        taken,
      },
      chosen
        ? undefined
        : {
            code: "period-assumed",
            text: `No ${power > 0 ? "unit" : "period"} is named for ${title}, so it is read ${spanText(one(taken), power)}${why}. If that is wrong, say so.`,
            option: option(other),
          },
    );
    return one(taken);
  }

  /** Where the scenario's unit is not known, the value stays as it is, and `settle` says so. */
  convert(value: number, { input, title }: Subject, span: Span | undefined): number {
    if (!span || powerOf(input) === 0) return value;
    if (this.unit) return converted(value, powerOf(input), span, this.unit);
    this.unsettled.set(title, (this.unsettled.get(title) ?? new Set<TimeUnit>()).add(span.unit));
    return value;
  }

  /** "in days, converted to years" */
  describe(input: Input, spans: Span[]): string {
    const power = powerOf(input);
    const texts = [...new Set(spans.map((span) => spanText(span, power)))];
    if (power === 0 || texts.length === 0) return "";
    const target = this.unit && spanText(one(this.unit), power);
    const changed = target && texts.some((text) => text !== target);
    return texts.join(" or ") + (changed ? `, converted to ${target.replace(/^in /, "")}` : "");
  }

  /** Asks for demand's period, if other values name theirs and it does not. */
  settle(): void {
    const stated = this.choices.settings?.["units.time"];
    if (this.demand || (this.unsettled.size === 0 && !(stated && this.unit))) return;
    const mixed = [...this.unsettled].find(([, units]) => units.size > 1)?.[0];
    const which = [...this.unsettled].map(([title, units]) => `${title} (${[...units].join(", ")})`).join(", ");
    const outcome = mixed
      ? `The units of ${mixed} differ, so say what period demand is for.`
      : "Nothing is converted, which is right only if demand is for the same period.";
    const answers = OFFERED.map((unit): [string, string] => [unit, `a ${unit}`]);
    if (!mixed) answers.push(["", "leave every number as it is"]);
    this.notes.ask(
      {
        text: "What period is demand for?",
        choice: ["settings", "units.time"],
        answers,
        taken: this.unit ?? (mixed ? undefined : ""),
      },
      this.unit
        ? undefined
        : {
            code: "time-unit",
            text: `Demand names no period, but a time unit is named for ${which}. ${outcome}`,
            option: "--set units.time=week, or day, month, quarter or year",
          },
    );
  }
}
