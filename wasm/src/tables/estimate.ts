// The sales as the engine's estimate takes them, and a reading with that estimate in it.

import type { Engine, Sales } from "../types/index.ts";
import { converted, one, type TimeUnit } from "./cells/time.ts";
import type { Note } from "./notes.ts";
import type { ScenarioRead } from "./read-scenario.ts";
import { valuesOf, type History, type Series } from "./sales/history.ts";

const CYCLES: Partial<Record<TimeUnit, number[]>> = { day: [7, 365.25], week: [365.25 / 7], month: [12], quarter: [4] };

/** An item with no line in a log sold nothing. The estimate itself decides whether time before a first sale counts. */
export function salesOf(history: History, joined: (Series | undefined)[], unit: TimeUnit | undefined): Sales {
  const whole: History = { ...history, absent: history.absent === "gap" ? "gap" : "zero" };
  const unsold = { byPeriod: new Map<number, number>() } as Series;
  return {
    values: joined.map((series) => valuesOf(whole, series ?? unsold)),
    period: history.unit && unit ? converted(1, 1, one(history.unit), unit) : 1,
    cycles: history.unit && CYCLES[history.unit],
  };
}

/** Completes a reading whose model estimates its demand from the sales. Any other is returned as it is. */
export function withEstimate(read: ScenarioRead, engine: Pick<Engine, "estimate">): ScenarioRead {
  if (!read.scenario || !read.sales) return read;
  const { data, messages } = engine.estimate(read.scenario, read.sales);
  const notes: Note[] = [...read.notes];
  if (data) {
    const [{ halfLife }, length, unit] = [data.settings, read.sales.values[0]?.length ?? 0, read.salesUnit ?? "period"];
    const weights =
      halfLife < length
        ? `Sales count half once they are ${halfLife} ${unit}s old`
        : "Old sales count almost as much as new ones";
    const text = `Each item's demand is estimated from ${length} ${unit}s of sales. ${weights}, and items with few sales lean on the others.`;
    notes.push({ level: "info", code: "demand-from-sales", path: "", text });
  }
  return { ...read, scenario: data && { ...data.scenario }, notes: [...notes, ...messages] };
}
