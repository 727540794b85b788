import { rowsOf } from "../columns.ts";
import { withInput } from "../fields.ts";
import { InputError } from "../messages.ts";
import { bookFrom, createPlanner, isBook } from "../orders/index.ts";
import { valueAt } from "../paths.ts";
import {
  asMessage,
  mergeChoices,
  messagesOf,
  readScenario,
  withEstimate,
  withRows,
  withSettings,
  type Source,
  type TableFile,
} from "../tables/index.ts";
import type { Columns, Engine, Message, ModelDescription, Result, Sales } from "../types/index.ts";
import { checkColumns, choicesOf, settingsOf } from "./choices.ts";
import { open, openTable } from "./files.ts";
import { oneOf, type Options } from "./options.ts";
import { loadRecipes, refuseMisfits, saveRecipes } from "./recipes.ts";

export function modelNamed(engine: Engine, option: string, name: string | undefined): ModelDescription {
  const models = engine.describe();
  const names = models.map((model) => model.name);
  if (name === undefined)
    throw new InputError("usage", `A table needs its model (${option}): one of ${names.join(", ")}.`);
  return models[names.indexOf(oneOf(option, name, names))] as ModelDescription;
}

/** Both give their items as rows. */
interface Loaded {
  scenario: () => unknown;
  solve: () => Result;
  /** Where demand is estimated from them. */
  sales?: Sales;
}

export interface Loading {
  /** Absent when the input has errors. */
  loaded?: Loaded;
  /** Puts the notes from reading before the engine's messages, and adds the file's rows to those. */
  explain: (messages: Message[]) => Message[];
}

const fromRows = (engine: Engine, scenario: unknown): Loaded => ({
  scenario: () => scenario,
  solve: () => engine.solve(scenario),
});

function fromColumns(engine: Engine, scenario: Record<string, unknown>): Loaded {
  if (!scenario.items) return fromRows(engine, scenario);
  let rows: unknown;
  const withRowItems = (held: object, gap?: null) =>
    "items" in held ? { ...held, items: rowsOf(held.items as Columns, 0, Infinity, gap) } : held;
  return {
    scenario: () => (rows ??= withRowItems(scenario)),
    solve: () => withRowItems(engine.solveColumns(scenario), null) as Result,
  };
}

/** A file that is named without an option is sniffed, but for the only one beside --sales, which is the list. */
async function sourcesOf(first: TableFile, options: Options): Promise<Source[]> {
  const { further = [], sales } = options;
  const sources: Source[] = [{ file: first, side: sales && further.length === 0 ? "list" : undefined }];
  for (const file of further) sources.push({ file: await openTable(file, options, "solve, beside other files,") });
  for (const [option, side] of [
    ["stock", "list"],
    ["sales", "sales"],
    ["orders", "orders"],
  ] as const)
    for (const file of options[option] ?? [])
      sources.push({ file: await openTable(file, options, `--${option}`), side });
  return sources;
}

export async function loadScenario(engine: Engine, file: string | undefined, options: Options): Promise<Loading> {
  const opened = await open(file, options);
  if (opened.kind === "scenario") {
    const misplaced = (["sales", "orders", "stock", "today", "recipe", "save-recipe"] as const).find(
      (name) => options[name] !== undefined,
    );
    if (misplaced ?? options.further?.length)
      throw new InputError(
        "usage",
        `${misplaced ? `--${misplaced}` : "A second file"} goes with a table of items, but this is a scenario.`,
      );
    const list = isBook(opened.scenario) ? createPlanner(engine).scenario(bookFrom(opened.scenario)) : undefined;
    const held = list?.scenario ?? opened.scenario;
    const given = options.model ? withInput(held, "model", options.model) : held;
    const model = engine.describe().find(({ name }) => name === valueAt(given, "model"));
    const { scenario, notes } = withSettings(given, model, settingsOf(options));
    return {
      loaded: scenario === undefined ? undefined : { ...fromRows(engine, scenario), sales: list?.sales },
      explain: (messages) => [
        ...opened.notes.map(asMessage),
        ...notes.map(asMessage),
        ...(list?.messages ?? []),
        ...messages,
      ],
    };
  }
  const saved = options.recipe === undefined ? undefined : loadRecipes(options.recipe);
  const model = modelNamed(engine, "--model", options.model ?? saved?.model);
  const choices = mergeChoices(saved?.choices, choicesOf(options));
  const plain = refuseMisfits(readScenario(await sourcesOf(opened, options), model, choices, saved));
  // A replay makes its own estimate, from the earlier sales.
  const read = options.replay === undefined ? withEstimate(plain, engine) : plain;
  checkColumns(options, read);
  if (read.scenario && options["save-recipe"] !== undefined)
    saveRecipes(options["save-recipe"], model.name, choices, read);
  return {
    loaded: read.scenario && { ...fromColumns(engine, read.scenario), sales: read.sales },
    explain: (messages) => [...messagesOf(read), ...withRows(messages, read)],
  };
}
