// Drawing a practice problem that is as sound as the one that it is drawn from.

import { valueAt, type Scenario } from "../../../../../wasm/src/index.ts";
import type { Session } from "../../../engine/session.ts";
import { contextOf } from "../context.ts";
import type { Context } from "../../view.ts";
import { variantOf } from "./variants.ts";

// How far the figures may move, in each attempt in turn. Tight limits may leave room only for small moves.
const REACHES = [1.6, 1.6, 1.6, 1.6, 1.6, 1.6, 1.4, 1.4, 1.4, 1.25, 1.25, 1.25, 1.1, 1.1];

/** Problem 0 is the scenario itself. Any other must have a plan, and no message that the scenario's own plan lacks. */
export async function drawProblem(session: Session, base: Context, number: number): Promise<Context | undefined> {
  if (number === 0) return base;
  const known = new Set(base.result.messages.map(({ code }) => code));
  for (const [attempt, reach] of REACHES.entries()) {
    const scenario: Scenario = variantOf(base.scenario, `${number}.${attempt}`, reach);
    const { result, curves } = await (await session.holding(scenario)).solve();
    if (!result.model || !["optimal", base.result.status].includes(result.status)) continue;
    const problem = contextOf(base.model, { scenario, result, curves }, base.item, base.other);
    const isIdle = (one: Context) => valueAt(one.row(), "quantity") === 0 || valueAt(one.row(), "made") === false;
    if (result.messages.every(({ code }) => known.has(code)) && (base.count === 0 || !isIdle(problem) || isIdle(base)))
      return problem;
  }
  return undefined;
}
