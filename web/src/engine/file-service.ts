// What a worker does with files. Each call names its files, since a cancelled task leaves a new worker that holds none.

import {
  InputError,
  type Engine,
  type FitKind,
  type ModelDescription,
  type Progress,
} from "../../../wasm/src/index.ts";
import {
  fitRequest,
  openFile,
  pricesVary,
  readHistory,
  readScenario,
  survey,
  writeSheets,
  withEstimate,
  type Choices,
  type HistoryRead,
  type Opened,
  type TableFile,
} from "../../../wasm/src/tables/index.ts";

export interface FileSource {
  /** The same id means the same bytes. */
  id: number;
  file: File;
  encoding?: string;
}

export interface FitSource {
  source: FileSource;
  choices: Choices;
}

const MOST_HELD = 2;

export function createFileService(engine: Engine) {
  const held = new Map<string, Opened>();
  let lastHistory: { key: string; read: HistoryRead } | undefined;

  async function opened({ id, file, encoding }: FileSource, progress?: Progress): Promise<Opened> {
    const key = `${id} ${encoding}`;
    const found =
      held.get(key) ?? openFile(new Uint8Array(await file.arrayBuffer()), file.name, { encoding, progress });
    held.delete(key);
    held.set(key, found);
    for (const stale of [...held.keys()].slice(0, -MOST_HELD)) held.delete(stale);
    return found;
  }

  const table = async (source: FileSource | undefined) => source && ((await opened(source)) as TableFile);

  async function historyRead({ source, choices }: FitSource): Promise<HistoryRead> {
    const key = JSON.stringify([source.id, source.encoding, choices]);
    if (lastHistory?.key !== key)
      lastHistory = { key, read: readHistory((await table(source)) as TableFile, choices, true) };
    return lastHistory.read;
  }

  return {
    writeSheets,

    async open(sources: FileSource[], models: ModelDescription[], progress: Progress) {
      const tables: TableFile[] = [];
      try {
        for (const [at, source] of sources.entries()) {
          const file = await opened(source, (share) => progress((at + share) / sources.length));
          if (file.kind === "table") tables.push(file);
          else if (sources.length === 1) return file;
          else throw new InputError("usage", "A scenario is opened on its own.");
        }
        const recoded = tables.some(({ notes }) => notes.some(({ code }) => code === "encoding"));
        return { kind: "tables" as const, recoded, survey: survey(tables, models) };
      } catch (error) {
        return {
          kind: "fault" as const,
          text: error instanceof InputError ? error.message : "The file could not be read.",
        };
      }
    },

    readScenario: async (files: { list?: FileSource; sales?: FileSource }, model: ModelDescription, choices: Choices) =>
      withEstimate(
        readScenario(
          [
            { file: await table(files.list), side: files.sales && ("list" as const) },
            { file: await table(files.sales), side: "sales" as const },
          ].flatMap(({ file, side }) => (file ? { file, side } : [])),
          model,
          choices,
        ),
        engine,
      ),

    /** The sales themselves stay in the worker. */
    async readHistory(from: FitSource) {
      const { history, ...reading } = await historyRead(from);
      return {
        ...reading,
        names: history?.series.map(({ name }) => name) ?? [],
        priced: history !== undefined && pricesVary(history),
      };
    },

    /** Of one item, or else of them all. */
    async fit(from: FitSource, kind: FitKind, unitCost: number, item: number | undefined, progress: Progress) {
      const { history } = await historyRead(from);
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
