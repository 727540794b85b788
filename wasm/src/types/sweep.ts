import type { Status } from "./result.ts";

/** The input at `path` takes each of `values`, or else `steps` (21) even steps from `from` to `to`. */
export interface SweepRequest {
  path: string;
  values?: number[];
  from?: number;
  to?: number;
  steps?: number;
  /** An item whose decisions to report, beside those of the first 20 and of the one in `path`. */
  item?: number;
}

export interface SweepPoint {
  value: number;
  status: Status;
  /** The profit, the cost, or the centre cost; `null` without a plan. */
  total: number | null;
  satisfaction: number | null;
  /** By path in the result, such as `items.0.quantity`, for the first 20 items and those asked for. */
  decisions: Record<string, number | null>;
  /** The limits that bind. */
  binding: string[];
  /** Why there is no plan, or why it falls short. */
  message?: string;
}

export interface Sweep {
  path: string;
  total: "profit" | "cost";
  points: SweepPoint[];
  /** Where a limit starts to bind, and on which side of that value it does. */
  thresholds: { limit: string; value: number; binds: "below" | "above" }[];
}

/** Each input in turn is moved down and up by the share `change` (0.1). Without `paths`: every number, up to 200. */
export interface RankRequest {
  change?: number;
  paths?: string[];
}

export interface Ranking {
  total: "profit" | "cost";
  base: number;
  /** The widest swing first. A side is `null` where the moved input has no plan. */
  inputs: { path: string; value: number; down: number | null; up: number | null }[];
}

/** Called with the share of the work that is done. */
export type Progress = (share: number) => void;
