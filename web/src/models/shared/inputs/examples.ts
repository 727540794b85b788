// Values that the page supplied, which stay marked until the user replaces or keeps them.

import { join } from "../../../../../wasm/src/index.ts";
import { examples, setExamples } from "../../../work/document.ts";

/** The path of every number in `value`, which lies at `path`. */
export function numbersIn(value: unknown, path = ""): string[] {
  if (typeof value === "number") return path === "version" ? [] : [path];
  const members = typeof value === "object" ? Object.entries(value ?? {}) : [];
  return members.flatMap(([key, member]) => numbersIn(member, join(path, key)));
}

/** For a list, whether any of it is. */
export const isExample = (path: string): boolean => examples.value.some((at) => `${at}.`.startsWith(`${path}.`));

export const keepExamples = (paths: string[]): void => setExamples(examples.value.filter((at) => !paths.includes(at)));
