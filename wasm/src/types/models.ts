// The types that every model has, by its name. The models' own types are generated from their tables.

import type { Models } from "../generated/types.ts";
import type { Outcome } from "./result.ts";

export type ModelName = keyof Models;
export type Scenario = Models[ModelName]["scenario"];
export type ScenarioOf<M extends ModelName> = Scenario & { model: M };

/** An outcome with nothing to show but its messages. Tell it from a planned result by `model`. */
export interface Refusal extends Outcome {
  model?: undefined;
  /** For a reorder scenario that has no plan: a fill rate that would fit its limits, as every item's only target. */
  fillRateThatFits?: number;
}

export type Planned<M extends ModelName = ModelName> = Models[M]["result"];
export type Result<M extends ModelName = ModelName> = Planned<M> | Refusal;
export type Plan<M extends ModelName = ModelName> = Models[M]["plan"];

export type CurveName<M extends ModelName> = keyof Models[M]["curves"] & string;
type CurvePart<M extends ModelName, N extends CurveName<M>, Part extends string> =
  Models[M]["curves"][N] extends Record<Part, infer Value> ? Value : never;
export type CurveRequest<M extends ModelName, N extends CurveName<M>> = CurvePart<M, N, "request">;
export type CurveData<M extends ModelName, N extends CurveName<M>> = CurvePart<M, N, "data">;

/** A typed array, an array, or one value for every item. NaN or `null` leaves the field out for an item. */
export type Column = ArrayLike<unknown> | number | string | boolean | null;
/** By each field's path, such as "demand.mean" or "labels.Supplier". */
export type Columns = Record<string, Column>;

type WithItems<Whole, Items> = Whole extends { items: unknown[] } ? Omit<Whole, "items"> & { items: Items } : Whole;

/** A scenario whose items leave some required fields to its `defaults`. */
export type ScenarioWithDefaults<M extends ModelName> = Models[M]["scenario"] extends infer Whole
  ? Whole extends { defaults?: infer Defaults }
    ? WithItems<Whole, (Defaults & { name?: string })[]> & { defaults: Defaults }
    : never
  : never;

export type ColumnScenario<M extends ModelName = ModelName> = WithItems<Models[M]["scenario"], Columns>;

type ColumnOf<Value> = [NonNullable<Value>] extends [number] ? Float64Array : NonNullable<Value>[];
type Groups<Item> = {
  [Key in keyof Item & string]: Item[Key] extends unknown[] ? never : Item[Key] extends object ? Key : never;
}[keyof Item & string];
type Flat<Item> = {
  [Key in keyof Item as Key extends "name" | "labels" | Groups<Item> ? never : Key]: ColumnOf<Item[Key]>;
} & Record<`${Groups<Item>}.${string}`, Float64Array>;
/** Numbers are in a Float64Array, with NaN for `null`. A member of a group is under its path: "breakdown.holding". */
export type ResultColumns<Item> = Flat<Item> & {
  name?: (string | null)[];
  [label: `labels.${string}`]: (string | null)[];
} & Columns;
type InColumns<Whole> = Whole extends { items: (infer Item)[] } ? WithItems<Whole, ResultColumns<Item>> : Whole;

export type ColumnPlanned<M extends ModelName = ModelName> = InColumns<Planned<M>>;
export type ColumnResult<M extends ModelName = ModelName> = ColumnPlanned<M> | Refusal;
export type ColumnPlan<M extends ModelName = ModelName> = WithItems<Plan<M>, Columns>;
