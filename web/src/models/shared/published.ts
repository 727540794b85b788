import type { Scenario } from "../../../../wasm/src/index.ts";
import type { Library, Published } from "../view.ts";

/** Printed figures are rounded, and the papers' solvers stop a little short. */
const AGREEMENT = 0.0025;

export function compareWithPrinted({ printed }: Published, figureAt: (path: string) => number | undefined) {
  const figures = Object.entries(printed).map(([path, figure]) => {
    const ours = figureAt(path);
    return {
      path,
      printed: figure,
      ours,
      agrees: ours !== undefined && Math.abs(ours - figure) <= AGREEMENT * Math.abs(figure),
    };
  });
  return { figures, agrees: figures.every(({ agrees }) => agrees) };
}

export const withTitle = (
  { title, source, scenario }: Published,
  { publishedUnits: units }: Pick<Library, "publishedUnits">,
): Scenario => ({
  name: `${title} (${source})`,
  ...(units && { units }),
  ...scenario,
});

/** The published example that a scenario is, unchanged but for its wording. */
export function publishedAs(scenario: Scenario, published: Published[] = []): Published | undefined {
  const essence = (one: Scenario) => JSON.stringify({ ...one, name: undefined, notes: undefined, units: undefined });
  if ("items" in scenario && scenario.items.length > 10) return undefined;
  const wanted = essence(scenario);
  return published.find((entry) => essence(entry.scenario) === wanted);
}
