import { periodName, valueAt } from "../../../../wasm/src/index.ts";
import { unitsOf } from "../../work/units.ts";

const isNamed = (scenario: unknown, period: number) => Boolean(valueAt(scenario, `periodNames.${period}`));

/** For a sentence: "March", or "week 3". Periods count from 0. */
export const nameIn = (scenario: unknown, period: number): string =>
  isNamed(scenario, period) ? periodName(scenario, period) : `${unitsOf(scenario).time} ${period + 1}`;

/** For an axis or a narrow column: "Mar", "03-17" for a date, or "3". */
export const shortName = (scenario: unknown, period: number): string =>
  isNamed(scenario, period) ? periodName(scenario, period).replace(/^\d{4}-(?=\d\d-)/, "") : String(period + 1);
