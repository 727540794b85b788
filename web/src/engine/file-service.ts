// What a worker does with files. Each call names its files, since a cancelled task leaves a new worker that holds none.

import {
  checkSize,
  InputError,
  type Engine,
  type FitKind,
  type ModelDescription,
  type Progress,
} from "../../../wasm/src/index.ts";
import {
  fitRequest,
  followsRecipe,
  openFile,
  pricesVary,
  readHistory,
  survey,
  textOf,
  writeSheets,
  type Choices,
  type HistoryRead,
  type Opened,
  type Recipe,
  type Survey,
  type TableFile,
} from "../../../wasm/src/tables/index.ts";
import { previewOf, readPlan, type PlanRead, type PlanRequest } from "./read-plan.ts";

export interface FileSource {
  /** The same id means the same bytes, in the same encoding. */
  id: number;
  file: File;
  /** No other file of the same preview has it. */
  name: string;
  encoding?: string;
}

export interface OpenedTables {
  kind: "tables";
  files: { name: string; encoding?: string; isRecoded?: boolean; fault?: string }[];
  readable: FileSource[];
  survey: Survey;
  /** For each set of earlier recipes, whether these files have its columns. */
  follows: boolean[];
  /** Whether they are about the items of the open order list. */
  sharesItems: boolean;
}

/** What the files are compared with. */
export interface Known {
  recipes: Recipe[][];
  codes: string[];
}

export interface FitSource {
  source: FileSource;
  choices: Choices;
}

/** Whether some column is mostly these codes, or has most of them. */
function hasColumnOf(files: TableFile[], codes: string[]): boolean {
  const known = new Set(codes);
  const columns = codes.length > 0 ? files.flatMap(({ grids }) => grids.flatMap((grid) => grid.columns)) : [];
  return columns.some(({ values }) => {
    const found = values.filter((cell) => known.has(textOf(cell))).length;
    // The blank and the header are among the values.
    return found > 0 && 2 * found >= Math.min(values.length - 2, known.size);
  });
}

export function createFileService(engine: Engine) {
  const held = new Map<number, Opened>();
  const unopened = new Map<number, ArrayBuffer>();
  let lastHistory: { key: string; read: HistoryRead } | undefined;
  let lastPlan: { serial: number; read: PlanRead } | undefined;

  function opened({ id, file, name, encoding }: FileSource, progress?: Progress): Opened {
    checkSize(file.size);
    const bytes = unopened.get(id);
    unopened.delete(id);
    const found = held.get(id) ?? (bytes && openFile(new Uint8Array(bytes), name, { encoding, progress }));
    if (!found) throw new InputError("file", "The file could not be read.");
    held.set(id, found);
    return found;
  }

  function historyRead({ source, choices }: FitSource): HistoryRead {
    const key = JSON.stringify([source.id, choices]);
    if (lastHistory?.key !== key) lastHistory = { key, read: readHistory(opened(source) as TableFile, choices, true) };
    return lastHistory.read;
  }

  function planRead(sources: FileSource[], request: PlanRequest, progress?: Progress): PlanRead {
    if (lastPlan?.serial === request.serial) return lastPlan.read;
    const files = sources.map((source) => opened(source) as TableFile);
    lastPlan = { serial: request.serial, read: readPlan(files, request, engine, progress) };
    return lastPlan.read;
  }

  return {
    writeSheets,

    holds: (id: number) => held.has(id),
    hold: (id: number, bytes: ArrayBuffer) => void unopened.set(id, bytes),

    open(sources: FileSource[], models: ModelDescription[], known: Known, progress: Progress) {
      for (const id of held.keys()) if (sources.every((source) => source.id !== id)) held.delete(id);
      const [files, readable, tables]: [OpenedTables["files"], FileSource[], TableFile[]] = [[], [], []];
      const total = sources.reduce((sum, { file }) => sum + file.size, 0);
      let done = 0;
      for (const source of sources) {
        const { name, encoding, file } = source;
        try {
          const content = opened(source, (share) => progress((done + share * file.size) / total));
          if (content.kind !== "table" && sources.length === 1) return content;
          if (content.kind !== "table") throw new InputError("usage", "A saved file is opened on its own.");
          files.push({ name, encoding, isRecoded: content.notes.some(({ code }) => code === "encoding") });
          readable.push(source);
          tables.push(content);
        } catch (error) {
          files.push({
            name,
            encoding,
            fault: error instanceof InputError ? error.message : "The file could not be read.",
          });
        }
        done += file.size;
      }
      const follows = known.recipes.map((recipes) => followsRecipe(tables, recipes));
      return {
        kind: "tables",
        files,
        readable,
        survey: survey(tables, models),
        follows,
        sharesItems: hasColumnOf(tables, known.codes),
      } satisfies OpenedTables;
    },

    /** The items and their sales stay in the worker until `plan` is asked for them. */
    previewPlan: (sources: FileSource[], request: PlanRequest, progress: Progress) =>
      previewOf(planRead(sources, request, progress)),

    plan: (sources: FileSource[], request: PlanRequest) => planRead(sources, request),

    /** The sales themselves stay in the worker. */
    readHistory(from: FitSource) {
      const { history, ...reading } = historyRead(from);
      return {
        ...reading,
        names: history?.series.map(({ name }) => name) ?? [],
        priced: history !== undefined && pricesVary(history),
      };
    },

    /** Of one item, or else of them all. */
    fit(from: FitSource, kind: FitKind, unitCost: number, item: number | undefined, progress: Progress) {
      const { history } = historyRead(from);
      const wanted = history?.series.filter((_, at) => item === undefined || at === item) ?? [];
      return wanted.map((series, at) => {
        if (at % 20 === 0) progress(at / wanted.length);
        const request = fitRequest(kind, history as NonNullable<typeof history>, series, unitCost);
        return { name: series.name, request: item === undefined ? undefined : request, ...engine.fit(request) };
      });
    },
  };
}

export type FileService = ReturnType<typeof createFileService>;
