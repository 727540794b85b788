// The files that are in the preview.

import { signal } from "@preact/signals";
import type { FileSource } from "../../engine/file-service.ts";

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

export function removeFile(name: string): void {
  sources.value = sources.value.filter((source) => source.name !== name);
}

export function setEncoding(name: string, encoding: string): void {
  sources.value = sources.value.map((source) =>
    source.name === name ? { ...source, id: ++lastId, encoding: encoding || undefined } : source,
  );
}
