// --save-recipe and --recipe: this week's readings and settings, kept for next week's files.

import { readFileSync, writeFileSync } from "node:fs";
import { InputError, quote } from "../messages.ts";
import { isObject } from "../paths.ts";
import { isRecipe, parseScenario, type Choices, type Recipe, type ScenarioRead } from "../tables/index.ts";
import { fileError } from "./files.ts";

const VERSION = 1;

export interface SavedRecipes {
  model: string;
  /** Those that are about no one table. */
  choices: Choices;
  recipes: Recipe[];
}

export function loadRecipes(file: string): SavedRecipes {
  let saved: unknown;
  try {
    saved = parseScenario(readFileSync(file, "utf8").replace(/^\ufeff/, ""));
  } catch (error) {
    throw fileError("read", quote(file), error);
  }
  const { version, model, choices, recipes } = isObject(saved) ? saved : ({} as Record<string, unknown>);
  const settings = isObject(choices) && (choices.settings ?? {});
  const hasSettings = isObject(settings) && Object.values(settings).every((value) => typeof value === "string");
  if (
    version !== VERSION ||
    typeof model !== "string" ||
    !hasSettings ||
    !Array.isArray(recipes) ||
    !recipes.every(isRecipe)
  )
    throw new InputError("usage", `${quote(file)} is not a recipe that --save-recipe wrote.`);
  return { model, choices: choices as Choices, recipes };
}

/** Today's date is not kept, and a table's own choices are in its recipe. */
export function saveRecipes(
  file: string,
  model: string,
  { period, missingAsZero, overlap, merge, settings }: Choices,
  { typed }: ScenarioRead,
): void {
  const saved = {
    version: VERSION,
    model,
    choices: { period, missingAsZero, overlap, merge, settings },
    recipes: typed.map(({ recipe }) => recipe),
  };
  try {
    writeFileSync(file, `${JSON.stringify(saved, null, 2)}\n`);
  } catch (error) {
    throw fileError("write", quote(file), error);
  }
}

/** The command has no preview to go back to, so files that do not fit their recipe are refused. */
export function refuseMisfits(read: ScenarioRead): ScenarioRead {
  const isMisfit = ({ code, level }: ScenarioRead["notes"][number]) => code === "misfit" && level === "warning";
  if (!read.notes.some(isMisfit)) return read;
  const advice = "Check the file. If it is right, run the command without --recipe, and save the recipe again.";
  const notes = read.notes.map((note) =>
    isMisfit(note) ? { ...note, level: "error" as const, text: `${note.text} ${advice}` } : note,
  );
  return { ...read, scenario: undefined, notes };
}
