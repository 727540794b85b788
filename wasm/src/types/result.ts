// What every result shares. A result without a plan (`invalid`, `unbounded`, `unknown`, most `infeasible`) has only
// `Outcome`.

/** `infeasible` is proved to have no plan. `unknown` has neither a plan nor that proof. */
export type Status = "optimal" | "feasible" | "evaluated" | "infeasible" | "unknown" | "unbounded" | "invalid";

export interface Message {
  level: "error" | "warning" | "info";
  code: string;
  /** Such as `items.1.holdingCost`; `plan.items.1.quantity` for a plan; empty for the whole scenario. */
  path: string;
  text: string;
}

export interface Proof {
  of: "profit" | "cost" | "satisfaction" | "cost.centre";
  /** No plan beats this. */
  bound: number;
  gap: number;
}

export interface Outcome {
  status: Status;
  messages: Message[];
  proof: Proof | null;
}

export interface LimitUse {
  capacity: number;
  used: number;
  /** Gain for one more unit of capacity. `null` with whole units and for an evaluated plan. */
  shadowPrice: number | null;
  /** What the plan may use: the capacity, plus the part of a tolerance that is taken up. */
  allowed: number;
  /** `allowed - used`; negative when an evaluated plan breaks the limit. */
  slack: number;
  binding: boolean;
  tolerance?: number;
}

/** The optimality conditions' relative residuals, computed apart from the solver. All are near 0 at an optimum. */
export interface Residuals {
  feasibility: number;
  complementarity: number;
  stationarity: number;
}

export interface ItemsResult<Item, LimitName extends string> extends Outcome {
  items: (Item & { name?: string })[];
  limits: Partial<Record<LimitName, LimitUse>>;
  /** Absent for an evaluated plan. */
  residuals?: Residuals;
}
