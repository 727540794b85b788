import { createReadStream, readFileSync, statSync } from "node:fs";
import { checkSize, InputError, quote } from "../messages.ts";
import { openFile, type Opened, type TableFile } from "../tables/index.ts";
import type { Options } from "./options.ts";

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

export function fileError(action: string, subject: string, error: unknown): InputError {
  const { code = "", message: text } = error as NodeJS.ErrnoException;
  return error instanceof InputError
    ? error
    : new InputError("file", `Cannot ${action} ${subject}: ${FILE_FAULTS[code] ?? text}.`);
}

/** Standard input and pipes do not say how long they are. */
async function streamed(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (file === "-" ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function open(file: string | undefined, { encoding }: Options): Promise<Opened> {
  if (file === undefined) throw new InputError("usage", "Name a file, or - for standard input. See lotwise --help.");
  let bytes: Buffer;
  try {
    if (file !== "-") checkSize(statSync(file).size);
    bytes = file !== "-" && statSync(file).isFile() ? readFileSync(file) : await streamed(file);
  } catch (error) {
    throw fileError("read", quote(file), error);
  }
  return openFile(bytes, file, { encoding });
}

export async function openTable(file: string | undefined, options: Options, taker: string): Promise<TableFile> {
  const opened = await open(file, options);
  if (opened.kind === "scenario")
    throw new InputError("usage", `${quote(file ?? "")} is a scenario, but ${taker} takes a table.`);
  return opened;
}
