// The one time unit of a scenario, and bringing every value to it.

import { converted, timeUnitOf, type Span, type TimeUnit } from "../cells/time.ts";
import type { Notes } from "../notes.ts";
import { powerOf, type Input } from "../schema/inputs.ts";
import { OFFERED_UNITS } from "../sniff/time-units.ts";

export class Clock {
  /** The scenario's unit, if it is known. */
  readonly unit?: TimeUnit;
  /** While it is not: the units that each value names. */
  private readonly named = new Map<string, Set<string>>();

  /** `demand` is the period that demand names. The unit that the user `stated` wins over it. */
  constructor(
    readonly demand: TimeUnit | undefined,
    private readonly stated: string | undefined,
  ) {
    this.unit = timeUnitOf(stated ?? "") ?? demand;
  }

  /** Where the scenario's unit is not known, the value stays as it is, and `settle` says so. Whole periods round up. */
  convert(value: number, input: Input, title: string, span: Span | undefined): number {
    if (!span || powerOf(input) === 0) return value;
    if (!this.unit) this.note(title, span.unit);
    const exact = this.unit ? converted(value, powerOf(input), span, this.unit) : value;
    return input.field.type === "integer" && powerOf(input) > 0 ? Math.ceil(exact - 1e-9) + 0 : exact;
  }

  noteMixed(title: string): void {
    if (!this.unit) this.note(title, "others");
  }

  /** Asks for demand's period, if other values name theirs and it does not. If they name two, no reading is right. */
  settle(notes: Notes): void {
    if (this.demand || (this.named.size === 0 && !this.unit)) return;
    const isMixed = new Set([...this.named.values()].flatMap((units) => [...units])).size > 1;
    const which = [...this.named]
      .map(([title, units]) => `${title} (${[...units].reverse().join(" and ")})`)
      .join(", ");
    const outcome = isMixed
      ? "These differ, so say what period demand is for."
      : "Nothing is converted, which is right only if demand is for the same period.";
    const answers = OFFERED_UNITS.map((unit): [string, string] => [unit, `a ${unit}`]);
    if (!isMixed) answers.push(["", "leave every number as it is"]);
    const stated = this.unit ?? (this.stated === "" && !isMixed ? "" : undefined);
    notes.decide<string>(
      {
        text: "What period is demand for?",
        choice: ["settings", "units.time"],
        answers,
        stated,
        guess: isMixed ? undefined : "",
      },
      {
        code: "time-unit",
        text: `Demand names no period, but a time unit is named for ${which}. ${outcome}`,
        option: "--set units.time=week, or day, month, quarter or year",
      },
    );
  }

  private note(title: string, unit: string): void {
    this.named.set(title, (this.named.get(title) ?? new Set<string>()).add(unit));
  }
}
