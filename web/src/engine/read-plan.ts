// Reads files for a plan, in the worker, and decides whether they make an order list or a scenario.

import { valueAt, type Engine, type ModelDescription, type Progress } from "../../../wasm/src/index.ts";
import { hasStock, LIST_SETTINGS } from "../../../wasm/src/orders/index.ts";
import {
  mergeChoices,
  readScenario,
  timeUnitOf,
  withEstimate,
  type Choices,
  type Earlier,
  type ScenarioRead,
  type Table,
  type TableFile,
} from "../../../wasm/src/tables/index.ts";

export interface PlanRequest {
  /** The same number means the same files and request. */
  serial: number;
  model: ModelDescription;
  choices: Choices;
  earlier: Earlier;
}

export interface PlanRead extends ScenarioRead {
  isOrderList: boolean;
  /** An order list made from sales alone counts every item as out of stock. */
  lacksStock: boolean;
  choices: Choices;
}

const isList = ({ recipe }: Table) => recipe.kind === "items" || recipe.kind === "stock";

const NO_STOCK = "defaults.onHand";

/** The stand-ins are not the user's values, so nothing is asked or said about them. */
function withoutStandIns(read: ScenarioRead): ScenarioRead {
  const isAbout = (choice: string[] = []) => choice.some((key) => Object.hasOwn(LIST_SETTINGS, key));
  const converts = (text: string) =>
    Object.values(LIST_SETTINGS).some((value) => text.startsWith(`"${value}" for the`));
  const questions = read.questions.filter(({ choice }) => !isAbout(choice));
  return {
    ...read,
    questions,
    notes: read.notes.filter(({ asks, path, text }) => !isAbout(asks ?? [path]) && !converts(text)),
  };
}

export function readPlan(files: TableFile[], request: PlanRequest, engine: Engine, progress?: Progress): PlanRead {
  const { model, earlier } = request;
  const read = (choices: Choices, more?: Record<string, string>) =>
    readScenario(
      files.map((file) => ({ file })),
      model,
      mergeChoices(choices, { settings: more }),
      earlier,
      progress,
    );
  const settings = { ...request.choices.settings };
  delete settings[NO_STOCK];
  const choices = { ...request.choices, settings };
  if (model.name === "reorder") {
    // An order list has its own target, review period and holding rate, so none of them is asked for.
    const listed = withoutStandIns(read(choices, LIST_SETTINGS));
    const { typed, tables, scenario } = listed;
    const isRenewal = Boolean(earlier.tables?.length);
    // Tables with an error are not typed yet, but their columns are known.
    const isStocked =
      typed.some(hasStock) ||
      tables.some(({ columns }) => columns.some(({ role }) => /^(onHand|available)$/.test(role)));
    const isLog = tables.every(({ kind }) => kind !== "items" && kind !== "stock");
    const hasTimeUnit = !scenario || timeUnitOf(String(valueAt(scenario, "units.time"))) !== undefined;
    if (isRenewal || (hasTimeUnit && (isStocked || isLog))) {
      if (isStocked) return { ...listed, isOrderList: true, lacksStock: false, choices };
      const unstocked = { ...choices, settings: { ...settings, [NO_STOCK]: "0" } };
      return { ...listed, isOrderList: true, lacksStock: true, choices: unstocked };
    }
  }
  return { ...withEstimate(read(choices), engine), isOrderList: false, lacksStock: false, choices };
}

/** Without what is large. */
export function previewOf(read: PlanRead) {
  const { tables, notes, questions, misfits, today, totals, wanted, count, isOrderList, lacksStock, scenario, typed } =
    read;
  const currency = valueAt(scenario, "units.currency") ?? typed.flatMap(({ recipe }) => recipe.currencies ?? [])[0];
  return {
    ...{ tables, notes, questions, misfits, today, wanted, count, isOrderList, lacksStock },
    // Without a list, every sale matches an item of its own.
    totals: typed.some(isList) ? totals : { ...totals, matchedShare: undefined },
    isComplete: scenario !== undefined,
    currency: typeof currency === "string" ? currency : "",
  };
}

export type PlanPreview = ReturnType<typeof previewOf>;
