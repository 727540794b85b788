export type * from "../generated/types.ts";
export type * from "./engine.ts";
export type * from "./fields.ts";
export type * from "./fit.ts";
export type * from "./models.ts";
export type * from "./result.ts";
export type * from "./sales.ts";
export type * from "./sweep.ts";
