import { numberAt } from "../../wasm/src/paths.ts";
import type { Result, Scenario } from "../../wasm/src/types/index.ts";
import entries from "./published.json";

export interface Published {
  id: string;
  title: string;
  source: string;
  /** Why the figures differ, or what had to be assumed for them to agree. */
  note?: string;
  scenario: Scenario;
  /** By path in the result. */
  printed: Record<string, number>;
}

export const PUBLISHED = entries as unknown as Published[];

/** Printed figures are rounded, and the papers' solvers stop a little short. */
const AGREEMENT = 0.0025;

export function compareWithPrinted({ printed }: Published, result: Result) {
  const figures = Object.entries(printed).map(([path, figure]) => {
    const ours = numberAt(result, path);
    return {
      path,
      printed: figure,
      ours,
      agrees: ours !== undefined && Math.abs(ours - figure) <= AGREEMENT * Math.abs(figure),
    };
  });
  return { figures, agrees: figures.every(({ agrees }) => agrees) };
}

export const withTitle = ({ title, source, scenario }: Published): Scenario => ({
  name: `${title} (${source})`,
  ...(source.startsWith("Kar") && { units: { currency: "$", space: "square foot" } }),
  ...scenario,
});

/** The published example that a scenario is, unchanged but for its wording. */
export function publishedAs(scenario: Scenario): Published | undefined {
  const essence = (one: Scenario) => JSON.stringify({ ...one, name: undefined, notes: undefined, units: undefined });
  if ("items" in scenario && scenario.items.length > 3) return undefined;
  const wanted = essence(scenario);
  return PUBLISHED.find((entry) => entry.scenario.model === scenario.model && essence(entry.scenario) === wanted);
}
