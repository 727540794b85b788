// From a sales history to the reorder model's demand, and the trial of a plan on sales that it has not seen.

import { cellAt, columnsOf, countOf } from "./columns.ts";
import { refusal } from "./messages.ts";
import { itemName } from "./outputs.ts";
import { isObject, valueAt } from "./paths.ts";
import type { Answer, Columns, Engine, Estimate, Message, Outcome, Pattern, Replay, Sales } from "./types/index.ts";

export type Run = <Output>(operation: string, input: Record<string, unknown>) => Output;

type Estimated = Omit<Estimate, "scenario"> & { kind: string[]; mean: number[]; sd: number[]; counted: boolean };

const MOST_NAMED = 5;
const LEAST_EXPOSURES = 4;
const UNSTEADY: [Pattern, string][] = [
  ["rising", "are rising, so a steady mean will run short"],
  ["falling", "are falling, so a steady mean will leave too much stock"],
  ["seasonal", "follow a season, so a steady mean will run short at the peaks"],
];

function patternWarnings(patterns: Pattern[], names: Columns[string] | undefined): Message[] {
  return UNSTEADY.flatMap(([pattern, fault]) => {
    const found = [...patterns.keys()].filter((at) => patterns[at] === pattern);
    if (found.length === 0) return [];
    const first = found.slice(0, MOST_NAMED).map((at) => itemName({ name: cellAt(names, at) as string }, at));
    const rest = found.length > MOST_NAMED ? ` and ${found.length - MOST_NAMED} more` : "";
    const text = `The sales of ${first.join(", ")}${rest} ${fault}. Plan ${found.length > 1 ? "them" : "it"} again often, or type the demand that you expect.`;
    return [{ level: "warning", code: `sales-${pattern}`, path: `items.${found[0]}.demand`, text } as const];
  });
}

function shortHistoryWarnings({ values, period = 1 }: Sales, exposure: number): Message[] {
  const length = values[0]?.length ?? 0;
  if (length * period >= LEAST_EXPOSURES * exposure) return [];
  const text = `The sales cover only ${length} period${length === 1 ? "" : "s"}, which is little beside the lead time and review period. Demand is then a rough guess, and the plan holds extra stock for that.`;
  return [{ level: "warning", code: "sales-short", path: "sales.values", text }];
}

/** The median of lead time plus review period. */
function typicalExposure(items: Columns, defaults: unknown, count: number): number {
  const own = (key: string, at: number) => Number(cellAt(items[key], at) ?? valueAt(defaults, key) ?? 0) || 0;
  return (
    Float64Array.from({ length: count }, (_, at) => own("leadTime", at) + own("reviewPeriod", at)).sort()[count >> 1] ??
    0
  );
}

export function estimate(run: Run, scenario: unknown, sales: Sales): Answer<Estimate> {
  if (!isObject(scenario) || scenario.model !== "reorder" || typeof scenario.items !== "object" || !scenario.items)
    return refusal("wrong-type", "", "Demand is estimated for a scenario of the reorder model, with its items.");
  const items = Array.isArray(scenario.items) ? columnsOf(scenario.items) : (scenario.items as Columns);
  const count = countOf(items);
  const exposure = typicalExposure(items, scenario.defaults, count);
  const { data, ...outcome } = run<Answer<Estimated>>("estimate", { sales, exposure });
  if (!data) return outcome;
  if (data.mean.length !== count)
    return refusal(
      "conflict",
      "sales.values",
      `There are sales for ${data.mean.length} items, but the scenario has ${count}.`,
    );

  const chosen = valueAt(scenario, "defaults.demand.kind");
  const kinds = typeof chosen === "string" ? data.kind.map(() => chosen) : data.kind;
  const [name, others] = [items.name, Object.entries(items).filter(([path]) => !/^demand(\.|$)/.test(path))];
  const columns = {
    ...Object.fromEntries(others),
    "demand.kind": kinds,
    "demand.mean": Float64Array.from(data.mean, rounded),
    "demand.sd": Float64Array.from(data.sd, (sd, at) => (kinds[at] === "poisson" ? NaN : rounded(sd))),
  };
  return {
    ...outcome,
    messages: [...shortHistoryWarnings(sales, exposure), ...patternWarnings(data.pattern, name)],
    data: {
      scenario: {
        ...(data.counted && { wholeUnits: true }),
        ...scenario,
        items: columns,
      } as unknown as Estimate["scenario"],
      pattern: data.pattern,
      settings: data.settings,
    },
  };
}

/** An estimate has no more digits than this that mean anything, and people read and edit it. */
const rounded = (value: number) => Number(value.toPrecision(4));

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
  const before = { ...sales, values: sales.values.map((sold) => sold.slice(0, -periods)) };
  const { data: estimated, ...said } = estimate(run, scenario, before);
  if (!estimated) return said;
  const result = engine.solveColumns(estimated.scenario);
  if (!result.model) return result;
  const { status, proof, messages, ...figures } = run<Outcome & Replay>("replay", {
    scenario: estimated.scenario,
    plan: result,
    sales,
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
