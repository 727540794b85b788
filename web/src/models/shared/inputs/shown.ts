// Which optional inputs are on the page. One that has been shown stays, so that emptying it does not take it away.

import { opening, type Opening } from "../../../work/document.ts";

const shown = new WeakMap<Opening, Set<string>>();

export function isShown(path: string, wanted: boolean): boolean {
  const paths = shown.get(opening.value) ?? new Set();
  shown.set(opening.value, wanted ? paths.add(path) : paths);
  return paths.has(path);
}

export const hide = (path: string): void => void shown.get(opening.value)?.delete(path);
