// How the holding cost in the formulas follows from the one that was given.

import { share } from "../../ui/format.ts";
import { num, tex } from "../../ui/Formula.tsx";
import { view } from "../../work/document.ts";
import { inUnit, perUnit, type Units } from "../../work/units.ts";

interface Held {
  holdingCost?: unknown;
  holdingRate?: number;
  unitCost?: unknown;
}

/** The cost or rate as it is on show, and the way to the scenario's unit: "6 a year / 52.14". Nothing if that is the same. */
export function givenHolding({ holdingCost, holdingRate }: Held, { timeUnit }: Units): string | undefined {
  const { timeUnits } = view.peek();
  const [value, unit, write] =
    holdingRate === undefined
      ? [holdingCost, timeUnits.holdingCost]
      : [holdingRate, timeUnits.holdingRate ?? "year", share];
  if (typeof value !== "number" || !timeUnit || !unit || unit === timeUnit) return undefined;
  const periods = inUnit(1, 1, unit, timeUnit);
  const step = periods > 1 ? `/${num(periods)}` : tex`\cdot${num(1 / periods)}`;
  return tex`${num(value * periods, write)}\text{ ${perUnit(unit)}}${step}`;
}

/** A line of working, unless h was given as it is used. */
export function holdingLines(item: Held, units: Units): string[] {
  const { holdingCost, holdingRate, unitCost } = item;
  const given = givenHolding(item, units);
  if (holdingRate === undefined) return given ? [`h=${given}=${num(Number(holdingCost))}`] : [];
  if (typeof unitCost !== "number") return [];
  return [tex`h=${num(unitCost)}\cdot${given ?? num(holdingRate, share)}=${num(holdingRate * unitCost)}`];
}
