// The page's door to the engine: starting it, and reading its scenarios, tables of fields and results.

export { buffersOf, cellAt, columnsOf, countOf, isTypedArray, rowsOf } from "./columns.ts";
export { createEngine } from "./engine.ts";
export * from "./fields.ts";
export { checkSize, errorsIn, InputError, quote } from "./messages.ts";
export {
  capitalised,
  decisionsOf,
  inWords,
  itemName,
  limitsOf,
  OUTPUTS,
  periodName,
  satisfactionOf,
  totalOf,
  type Output,
} from "./outputs.ts";
export * from "./paths.ts";
export type * from "./types/index.ts";
