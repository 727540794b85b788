import { createReadStream, statSync } from "node:fs";
import { withInput } from "../fields.ts";
import { checkSize, errorsIn, InputError, message, quote } from "../messages.ts";
import { valueAt } from "../paths.ts";
import { openFile, type Opened } from "../tables/open.ts";
import { matchCount, readItems, scenarioFrom, withRows } from "../tables/read-items.ts";
import type { Sheet } from "../tables/sheet.ts";
import type { Engine, Message, ModelDescription } from "../types/index.ts";
import { decimalMark, numberOption, oneOf, pairsIn, type Options } from "./options.ts";

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export function fileError(action: string, file: string, error: unknown): InputError {
  const { code = "", message: text } = error as NodeJS.ErrnoException;
  return error instanceof InputError
    ? error
    : new InputError("file", `Cannot ${action} ${quote(file)}: ${FILE_FAULTS[code] ?? text}.`);
}

export async function open(file: string | undefined, options: Options): Promise<Opened> {
  if (file === undefined) throw new InputError("usage", "Name a file, or - for standard input. See lotwise --help.");
  const chunks: Buffer[] = [];
  try {
    if (file !== "-") checkSize(statSync(file).size);
    let size = 0;
    for await (const chunk of (file === "-" ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>) {
      checkSize((size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    throw fileError("read", file, error);
  }
  return openFile(Buffer.concat(chunks), file, options.encoding);
}

/** The sheet that was named, or else the one that `scoreOf` rates highest, with a note. */
export function chooseSheet(
  sheets: Sheet[],
  options: Options,
  notes: Message[],
  scoreOf: (sheet: Sheet) => number,
): Sheet {
  const names = sheets.map(({ name }) => name);
  const scores = sheets.map(scoreOf);
  const named = options.sheet === undefined || names[0] === "" ? undefined : oneOf("--sheet", options.sheet, names);
  const sheet = sheets[named === undefined ? scores.indexOf(Math.max(...scores)) : names.indexOf(named)] as Sheet;
  if (named === undefined && sheets.length > 1) {
    notes.push(
      message(
        "warning",
        "sheet-chosen",
        `The sheet ${quote(sheet.name)} was read. The workbook has ${names.map(quote).join(", ")}; choose with --sheet.`,
      ),
    );
  }
  return sheet;
}

export function modelNamed(engine: Engine, option: string, name: string | undefined): ModelDescription {
  const models = engine.describe();
  const names = models.map((model) => model.name);
  if (name === undefined)
    throw new InputError("usage", `A table needs its model (${option}): one of ${names.join(", ")}.`);
  return models[names.indexOf(oneOf(option, name, names))] as ModelDescription;
}

function withSettings(scenario: unknown, options: Options): unknown {
  const parsed = (text: string): unknown => {
    try {
      return JSON.parse(text);
    } catch {
      return text;
    }
  };
  const settings = [
    ...pairsIn("--limit", options.limit).map(
      ([name, value]) => [`limits.${name}`, numberOption(`--limit ${name}`, value)] as const,
    ),
    ...pairsIn("--set", options.set).map(([path, value]) => [path, parsed(value)] as const),
  ];
  return settings.reduce((changed, [path, value]) => {
    const item = /^items\.\d+(?=\.)/.exec(path)?.[0];
    if (item && !valueAt(changed, item))
      throw new InputError("usage", `--set names ${item}, but there is no such item. They count from 0.`);
    return withInput(changed, path, value);
  }, scenario);
}

export interface Loaded {
  /** Absent when the table has errors. */
  scenario?: unknown;
  /** Puts the notes from reading before the engine's messages, and adds the file's rows to those. */
  explain: (messages: Message[]) => Message[];
}

export async function loadScenario(engine: Engine, file: string | undefined, options: Options): Promise<Loaded> {
  const opened = await open(file, options);
  const { notes } = opened;
  if (opened.kind === "scenario") {
    const scenario = options.model ? withInput(opened.scenario, "model", options.model) : opened.scenario;
    return { scenario: withSettings(scenario, options), explain: (messages) => [...notes, ...messages] };
  }
  const model = modelNamed(engine, "--model", options.model);
  const sheet = chooseSheet(opened.sheets, options, notes, (one) => matchCount(one, model));
  const read = readItems(sheet, model, {
    decimal: decimalMark(options),
    matches: Object.fromEntries(pairsIn("--column", options.column)),
  });
  return {
    scenario: errorsIn(read.messages).length ? undefined : withSettings(scenarioFrom(model, read), options),
    explain: (messages) => [...notes, ...read.messages, ...withRows(messages, read)],
  };
}
