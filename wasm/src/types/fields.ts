import type { ModelName } from "./scenario.ts";

/**
 * One entry in a model's table of fields. Validation, forms, header matching and the JSON Schema all come from it.
 *
 * - `group`: an object with the members in `fields`.
 * - `variant`: an object whose `kind` picks one of the groups in `fields`, by that group's `key`.
 * - `either`: a number (`fields[0]`) or an object (`fields[1]`, a group or a variant).
 * - `list`: an array of `element`.
 */
export interface Field {
  key: string;
  type: "number" | "integer" | "boolean" | "text" | "choice" | "group" | "variant" | "either" | "list";
  label: string;
  help: string;
  required: boolean;
  /** Plain Unicode, such as "h" or "d₀". */
  symbol?: string;
  /** `{currency}`, `{time}` and `{space}` stand for the scenario's `units`: "{currency}/unit/{time}". */
  unit?: string;
  default?: number | string | boolean;
  /** What leaving the field out means, where no default value says it: "no limit". */
  absent?: string;
  /** A plausible value, for new rows and templates. */
  example?: number;
  /** Other names that a spreadsheet's header may use. */
  synonyms?: string[];
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
  exclusiveMaximum?: number;
  choices?: { value: string; label: string }[];
  fields?: Field[];
  element?: Field;
  minItems?: number;
  maxItems?: number;
}

export interface ModelDescription {
  name: ModelName;
  title: string;
  /** The scenario's top-level fields, `items` among them. */
  fields: Field[];
}
