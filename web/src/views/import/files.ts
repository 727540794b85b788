// The files that are in the preview.

import { signal } from "@preact/signals";
import { transfer } from "comlink";
import { checkSize } from "../../../../wasm/src/index.ts";
import type { FileSource } from "../../engine/file-service.ts";
import type { Session } from "../../engine/session.ts";

export const sources = signal<FileSource[]>([]);

/** The newest files that were accepted, so that a reading that needed no preview can still be looked into. */
export const lastFiles = signal<FileSource[]>([]);

let lastId = 0;

/** A file replaces an earlier one of its name, which it is taken to correct. Within one drop, both are kept. */
export function addFiles(files: File[], earlier: FileSource[]): void {
  const added = files.map((file, at) => {
    const twins = files.slice(0, at).filter(({ name }) => name === file.name).length;
    return { id: ++lastId, file, name: twins ? `${file.name} (${twins + 1})` : file.name };
  });
  sources.value = [...earlier.filter((old) => added.every(({ name }) => name !== old.name)), ...added];
}

async function bytesOf(file: File): Promise<ArrayBuffer> {
  checkSize(file.size);
  return file.arrayBuffer();
}

/** The worker's file service, once it holds these files. The page reads them, since in WebKit a worker of a page on disk cannot. */
export async function serviceHolding(session: Session, all: FileSource[]): Promise<Awaited<Session["files"]>> {
  const service = await session.files;
  for (const { id, file } of all) {
    if (await service.holds(id)) continue;
    // The worker reports a file that is too large, or that it was not given.
    const bytes = await bytesOf(file).catch(() => undefined);
    if (bytes) await service.hold(id, transfer(bytes, [bytes]));
  }
  return service;
}

export function removeFile(name: string): void {
  sources.value = sources.value.filter((source) => source.name !== name);
}

export function setEncoding(name: string, encoding: string): void {
  sources.value = sources.value.map((source) =>
    source.name === name ? { ...source, id: ++lastId, encoding: encoding || undefined } : source,
  );
}
