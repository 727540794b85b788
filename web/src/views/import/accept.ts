// Files that have been read become an order list, or a scenario.

import { isObject, rowsOf, type Columns, type Scenario } from "../../../../wasm/src/index.ts";
import type { PlanRead } from "../../engine/read-plan.ts";
import { examples as openedExamples, openScenario, scenario as openedScenario } from "../../work/document.ts";
import { acceptReading } from "../../work/orders/intake.ts";
import type { Source } from "../../work/source.ts";
import type { View } from "../../work/work.ts";
import type { TypedValues } from "./MissingValues.tsx";
import { keepRoutine } from "./recipes.ts";

/** The list itself says these, from the day on which it is opened. */
const SAID_BY_THE_LIST = /^sales-/;

/** `unseen` is set if the user was shown no preview, and so has not read its warnings. */
export function acceptOrderList(read: PlanRead, renews: boolean, unseen: boolean): Promise<void> {
  const warnings = read.notes.filter(
    ({ level, code }) => unseen && level === "warning" && !SAID_BY_THE_LIST.test(code),
  );
  return acceptReading(read, read.choices, { fresh: !renews, warnings: warnings.slice(0, 5).map(({ text }) => text) });
}

/** The sales stay with the scenario, for its sparklines and its replay. */
function sourceOf({ scenario, sales, salesUnit: unit }: PlanRead): Source | undefined {
  if (!sales) return undefined;
  const names = ((scenario?.items as Columns).name ?? []) as (string | null)[];
  const values = sales.values.map((row) => Array.from(row, (sold) => (Number.isNaN(sold) ? null : sold)));
  const { period, cycles, start } = sales;
  return { sales: { values, period, cycles, start, unit, names: values.map((_, at) => names[at] ?? "") } };
}

/** Stock levels open by supplier. Their sparklines say more than the kind and spread that were estimated from them. */
function firstViewOf({ scenario, sales, count, supplier }: PlanRead): Partial<View> {
  if (scenario?.model !== "reorder" || count < 2) return {};
  return {
    mode: "table",
    groupBy: supplier ? `labels.${supplier}` : "",
    hiddenColumns: sales ? ["demand.kind", "demand.sd"] : [],
  };
}

/**
 * With `keepsSettings`, what the open scenario has beside its items and defaults stays, such as its limits. If the
 * files succeed those that it came from, its defaults are in the reading already, and its examples are examples still.
 */
export function acceptScenario(
  read: PlanRead,
  { texts, examples }: TypedValues,
  keepsSettings: boolean,
  isSuccessor: boolean,
): void {
  const { items, ...rest } = read.scenario ?? {};
  const kept = Object.entries(keepsSettings ? openedScenario.value : {}).filter(([key]) => key !== "defaults");
  const list = read.tables.find(({ side, kind }) => side === "list" && kind !== "unused") ?? read.tables[0];
  const next = {
    name: list?.file.replace(/\.\w+$/, ""),
    ...Object.fromEntries(kept),
    ...rest,
    ...(isObject(items) ? { items: rowsOf(items as Columns) } : {}),
  } as Scenario;
  const stillExamples =
    keepsSettings && isSuccessor ? openedExamples.value.filter((path) => !path.startsWith("items.")) : [];
  openScenario(next, firstViewOf(read), [...stillExamples, ...examples], sourceOf(read));
  keepRoutine({
    model: next.model,
    name: next.name,
    recipes: read.typed.map(({ recipe }) => recipe),
    choices: { ...read.choices, tables: undefined, settings: undefined, today: undefined },
    texts: Object.fromEntries(Object.entries(texts).filter(([path]) => !examples.includes(path))),
  });
}
