import type { ModelName } from "./models.ts";

/**
 * One entry in a model's table of fields. Validation, forms, header matching and the JSON Schema all come from it.
 *
 * - `group`: an object with the members in `fields`.
 * - `variant`: an object whose `kind` picks one of the groups in `fields`, by that group's `key`.
 * - `either`: a number (`fields[0]`) or an object (`fields[1]`, a group or a variant).
 * - `list`: an array of `element`.
 * - `map`: an object with members of any name, each an `element`.
 * - `object`: an object that the table does not describe.
 */
export interface Field {
  key: string;
  type:
    "number" | "integer" | "boolean" | "text" | "choice" | "group" | "variant" | "either" | "list" | "map" | "object";
  label: string;
  help: string;
  required: boolean;
  /** Plain Unicode, such as "h" or "d₀". */
  symbol?: string;
  /** `{currency}`, `{time}` and `{space}` stand for the scenario's `units`: "{currency}/unit/{time}". */
  unit?: string;
  /** With a time unit f times as long, a rate is f times the number, a duration 1/f, and a spread √f. */
  dimension?: "rate" | "duration" | "spread";
  /** The key of the sibling that this field replaces. An item has exactly one of the two. */
  insteadOf?: string;
  /** Some items need neither of the two. The engine names those that do. */
  orNeither?: boolean;
  /** The name under which the package exports its type. */
  typeName?: string;
  nullable?: boolean;
  /** In a result: a decision, or another column of the plan's table. */
  role?: "decision" | "column";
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
  /** What `evaluate` reads of a plan. */
  plan: Field[];
  /** A result's fields, beside `model`, `status`, `messages` and `proof`. */
  result: Field[];
  /** The path of the result's total. */
  total: string;
  /** Rules that bind as limits do: the path of each one's shadow price. */
  rules: Record<string, string>;
  /** A group for each chart, with its `request` and its `data`. */
  curves: Field[];
}
