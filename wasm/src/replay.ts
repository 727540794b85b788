// The trial of a plan on sales that it has not seen.

import { estimate, type Run } from "./estimate.ts";
import { refusal } from "./messages.ts";
import type { Answer, Engine, Outcome, Replay, Sales } from "./types/index.ts";

export function replay(engine: Engine, run: Run, scenario: unknown, sales: Sales, periods: number): Answer<Replay> {
  const length = sales.values[0]?.length ?? 0;
  if (!(Number.isInteger(periods) && periods >= 1 && periods < length)) {
    const rule = `a whole number from 1 to ${length - 1}, since the sales have ${length} periods`;
    return refusal(
      "out-of-range",
      "periods",
      `${periods} periods are to be replayed, but it must be ${length > 1 ? rule : "fewer than the sales have"}.`,
    );
  }
  const before = {
    ...sales,
    values: sales.values.map((sold) => sold.slice(0, -periods)),
    outOfStock: sales.outOfStock?.map((out) => out?.slice(0, -periods) ?? null),
  };
  const { data: estimated, ...said } = estimate(run, scenario, before);
  if (!estimated) return said;
  const result = engine.solveColumns(estimated.scenario);
  if (!result.model) return result;
  const { status, proof, messages, ...figures } = run<Outcome & Replay>("replay", {
    scenario: estimated.scenario,
    plan: result,
    sales: {
      values: sales.values.map((sold) => Array.from(sold, (n) => (Number.isNaN(n) ? null : n))),
      period: sales.period,
    },
    periods,
    columns: true,
  });
  if (status === "invalid") return { status, proof, messages };
  // Only to explain the outcome: a trend that spoils the plan may begin in the very periods that were held back.
  const hindsight = estimate(run, scenario, sales);
  return {
    status,
    proof,
    messages: [...messages, ...hindsight.messages],
    data: {
      ...figures,
      items: { ...figures.items, pattern: hindsight.data?.pattern ?? estimated.pattern },
      earlier: { estimate: estimated, result },
    },
  };
}
