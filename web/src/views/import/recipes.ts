// How earlier files were read, so that files with the same columns are read alike. An order list holds its own recipes.

import { isObject, type ModelName } from "../../../../wasm/src/index.ts";
import { isRecipe, type Choices, type Recipe } from "../../../../wasm/src/tables/index.ts";
import { VIEWS } from "../../models/index.ts";
import { local, parsed } from "../../work/storage.ts";

const KEY = "lotwise-recipes";
const MOST_KEPT = 8;
const MOST_CHARACTERS = 200_000;

export interface Routine {
  model: ModelName;
  recipes: Recipe[];
  choices: Choices;
  /** The name of the scenario that the files became. */
  name?: string;
  /** The values that were not in the files, as they were typed. */
  texts: Record<string, string>;
}

const isRoutine = (value: unknown): value is Routine =>
  isObject(value) &&
  VIEWS.some(({ name }) => name === value.model) &&
  Array.isArray(value.recipes) &&
  value.recipes.every(isRecipe) &&
  isObject(value.choices) &&
  isObject(value.texts) &&
  Object.values(value.texts).every((text) => typeof text === "string");

/** The newest first. */
export function keptRoutines(): Routine[] {
  const stored = parsed(local.read(KEY));
  return Array.isArray(stored) ? stored.filter(isRoutine) : [];
}

const headersOf = ({ recipes }: Routine) =>
  JSON.stringify(recipes.map(({ columns }) => columns.map(({ header }) => header)));

/** They must not crowd the user's work out of the browser's storage. */
export function keepRoutine(routine: Routine): void {
  const kept = [routine, ...keptRoutines().filter((old) => headersOf(old) !== headersOf(routine))].slice(0, MOST_KEPT);
  while (JSON.stringify(kept).length > MOST_CHARACTERS) kept.pop();
  if (kept.length > 0) local.write(KEY, JSON.stringify(kept));
}
