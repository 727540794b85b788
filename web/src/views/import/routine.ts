// Next week's files in one step: they are read as the last ones were, and take the open plan's defaults and limits.

import { isObject, type Columns, type ModelName, type Scenario } from "../../../../wasm/src/index.ts";
import { supplierLabel, type Choices, type ScenarioRead } from "../../../../wasm/src/tables/index.ts";
import { examples, scenario, source, view } from "../../work/document.ts";
import type { Source } from "../../work/source.ts";
import type { View } from "../../work/work.ts";

export interface Routine {
  model: ModelName;
  choices: Choices;
  /** What the new scenario keeps, apart from its settings. */
  heading: Pick<Scenario, "name" | "notes" | "units">;
  /** Without one, the files are known to suit. */
  outline?: string[];
  view?: Partial<View>;
  examples?: string[];
  /** The user has asked to see how the files are read. */
  previewed?: boolean;
}

export function lastRoutine(): Routine | undefined {
  if (!source.value) return undefined;
  const { model, name, notes, units } = scenario.value;
  const shared = Object.entries(scenario.value).filter(([key]) =>
    ["defaults", "limits", "minOverallFillRate", "wholeUnits"].includes(key),
  );
  const settings = {
    ...(units?.time && { "units.time": units.time }),
    ...Object.fromEntries(shared.map(([key, value]) => [key, JSON.stringify(value)])),
  };
  const { groupBy, hiddenColumns, timeUnits } = view.value;
  return {
    model,
    choices: { ...source.value.choices, settings },
    heading: { name, notes, units },
    outline: source.value.outline,
    view: { groupBy, hiddenColumns, timeUnits },
    examples: examples.value.filter((path) => !path.startsWith("items.")),
  };
}

/** A name such as "stock_1221" came from last week's file, and gives way to "stock_1228". */
export const keptName = (last?: string, file?: string): string | undefined =>
  last?.replace(/\d+/g, "") === file?.replace(/\d+/g, "") ? file : last;

// Periods move on from week to week, and labels come and go.
const columnsIn = ({ tables }: ScenarioRead) =>
  tables.flatMap(({ side, columns }) => [
    side,
    ...columns.flatMap(({ header, role }) =>
      ["", "label", "quantity"].includes(role) ? [] : `${side}: ${header} is ${role}`,
    ),
  ]);
const answersIn = ({ questions }: ScenarioRead) =>
  questions.map(({ choice, taken }) => `? ${choice.join(".")} is ${taken}`);

/** "other" files belong to some other work. "changed" ones have an error, or a column or a question that is new. */
export function likenessTo({ outline }: Routine, read: ScenarioRead): "same" | "changed" | "other" {
  const found = columnsIn(read);
  const known = outline?.filter((line) => !line.startsWith("?")) ?? found;
  const lost = known.filter((line) => !found.includes(line));
  if (2 * lost.length > known.length) return "other";
  const isNew = outline && [...found, ...answersIn(read)].some((line) => !outline.includes(line));
  return read.scenario && !isNew && lost.length === 0 ? "same" : "changed";
}

/** Only an order list is made again and again. */
export function sourceOf(read: ScenarioRead, choices: Choices): Source | undefined {
  if (read.scenario?.model !== "reorder") return undefined;
  const names = ((read.scenario.items as Columns).name ?? []) as (string | null)[];
  return {
    choices: { ...choices, settings: undefined },
    outline: [...columnsIn(read), ...answersIn(read)],
    sales: read.sales && {
      ...read.sales,
      names: read.sales.values.map((_, at) => names[at] ?? ""),
      unit: read.salesUnit,
    },
  };
}

/** An order list opens by supplier. Its sparklines say more than the kind and spread that were estimated from them. */
export function firstViewOf({ scenario: made, sales, count }: ScenarioRead): Partial<View> {
  if (made?.model !== "reorder" || !isObject(made.items) || count < 2) return {};
  const supplier = supplierLabel(made.items);
  return {
    mode: "table",
    groupBy: supplier ? `labels.${supplier}` : "",
    hiddenColumns: sales ? ["demand.kind", "demand.sd"] : [],
  };
}
