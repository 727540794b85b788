// Hands a sales history to the core's forecast, and puts the demand that comes back into the scenario.

import { columnsOf, isTypedArray } from "./columns.ts";
import { Block } from "./encode.ts";
import { refusal } from "./messages.ts";
import { isObject } from "./paths.ts";
import type { Answer, Columns, Estimate, EstimateOptions, Progress, Sales } from "./types/index.ts";

export type Run = <Output>(operation: string, input: Record<string, unknown>, progress?: Progress) => Output;

/** What core/estimate/estimate.cpp returns. */
interface Estimated extends Answer<
  Omit<Estimate, "scenario" | "forecast"> & { kind: string[]; counted: boolean; outlookStep: number }
> {
  items?: Record<"mean" | "sd" | "soldLastYear" | "forecastSd", Float64Array> &
    Record<"outlook" | "forecastMean", number[][]>;
}

/** An item's figures are copied in whole. Any that are not all numbers and gaps go as they are, for the core to refuse. */
function asBlock(figures: unknown): unknown {
  if (isTypedArray(figures) && typeof figures[0] !== "bigint") return new Block(figures);
  if (!Array.isArray(figures)) return figures;
  const numbers = new Float64Array(figures.length);
  for (let time = 0; time < numbers.length; time++) {
    const figure: unknown = figures[time] ?? NaN;
    if (typeof figure !== "number") return figures;
    numbers[time] = figure;
  }
  return new Block(numbers);
}

/** The sales as the core takes them. */
export function packedSales(sales: unknown): unknown {
  if (!isObject(sales)) return sales;
  const packed = (table: unknown) => (Array.isArray(table) ? table.map(asBlock) : table);
  return { ...sales, values: packed(sales.values), outOfStock: packed(sales.outOfStock) };
}

export function estimate(run: Run, scenario: unknown, sales: Sales, options?: EstimateOptions): Answer<Estimate> {
  if (!isObject(scenario) || scenario.model !== "reorder" || typeof scenario.items !== "object" || !scenario.items)
    return refusal("wrong-type", "", "Demand is estimated for a scenario of the reorder model, with its items.");
  const given = Array.isArray(scenario.items) ? columnsOf(scenario.items) : (scenario.items as Columns);
  const { data, items, ...outcome } = run<Estimated>("estimate", {
    scenario: { ...scenario, items: given },
    sales: packedSales(sales),
    options,
    columns: true,
  });
  if (!data || !items) return outcome;

  const { kind, counted, outlookStep, ...found } = data;
  const unsteady = items.outlook.some((factors) => factors.length > 0);
  const columns = {
    ...Object.fromEntries(Object.entries(given).filter(([path]) => !/^(demand|outlook)(\.|$)/.test(path))),
    "demand.kind": kind,
    "demand.mean": items.mean,
    "demand.sd": items.sd,
    ...(unsteady && { outlook: items.outlook.map((factors) => (factors.length > 0 ? factors : null)) }),
    soldLastYear: items.soldLastYear,
  };
  const planned = {
    ...(counted && { wholeUnits: true }),
    ...scenario,
    ...(unsteady && { outlookStep }),
    items: columns,
  };
  const forecast = { mean: items.forecastMean.map((units) => new Float64Array(units)), sd: items.forecastSd };
  return { ...outcome, data: { scenario: planned as unknown as Estimate["scenario"], ...found, forecast } };
}
