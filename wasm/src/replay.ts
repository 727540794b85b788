// The trial of a plan on sales that it has not seen. core/replay runs it; this adds the first estimate and plan.

import { columnsOf } from "./columns.ts";
import { estimate, packedSales, type Run } from "./estimate.ts";
import { refusal } from "./messages.ts";
import { isObject, withValue } from "./paths.ts";
import type {
  Answer,
  Columns,
  ColumnScenario,
  Correction,
  Engine,
  Estimate,
  Message,
  Outcome,
  Progress,
  Refusal,
  Replay,
  ReplayOptions,
  Sales,
} from "./types/index.ts";

interface ReplayCall {
  scenario: unknown;
  sales: Sales;
  periods: number;
  options?: ReplayOptions;
}

const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 1;

function faultIn({ sales, periods, options = {} }: ReplayCall): Refusal | undefined {
  const length = sales.values[0]?.length ?? 0;
  if (!isCount(periods) || periods >= length) {
    const rule = `a whole number from 1 to ${length - 1}, since the sales have ${length} periods`;
    const text = `${periods} periods are to be replayed, but it must be ${length > 1 ? rule : "fewer than the sales have"}.`;
    return refusal("out-of-range", "periods", text);
  }
  if (!isObject(options))
    return refusal("wrong-type", "options", "The options must be an object, such as { every: 1 }.");
  const unknown = Object.keys(options).find((key) => key !== "every" && key !== "corrections");
  if (unknown !== undefined) {
    const text = `There is no option "${unknown}", only "every" and "corrections".`;
    return refusal("unknown-field", `options.${unknown}`, text);
  }
  if ((options.every ?? null) === null || isCount(options.every)) return undefined;
  const text = `The plan is to be renewed every ${JSON.stringify(options.every)} periods, but that must be a whole number of at least 1.`;
  return refusal("out-of-range", "options.every", text);
}

/** What a buyer says of today and of the time ahead was not known in the periods that are replayed. */
const isAboutThePast = ({ kind }: Correction) => kind !== "selling" && kind !== "dead" && kind !== "scale";

/** The estimate without the last periods. Today's stock must not decide what a silence of that time meant. */
function estimateBefore(
  run: Run,
  { scenario, sales, periods }: ReplayCall,
  corrections?: Correction[],
): Answer<Estimate> {
  const given = scenario as Omit<ColumnScenario<"reorder">, "items"> & { items: unknown[] | Columns };
  const items = Array.isArray(given.items) ? columnsOf(given.items) : given.items;
  const stockUnknown = {
    ...given,
    items: { ...items, onHand: sales.values.map(() => null) },
    defaults: { ...given.defaults, onHand: undefined },
    groups: Array.isArray(given.groups)
      ? given.groups.map((group) => withValue(group, "defaults.onHand", undefined))
      : undefined,
  };
  const earlier = {
    ...sales,
    values: sales.values.map((sold) => sold.slice(0, -periods)),
    outOfStock: sales.outOfStock?.map((out) => out?.slice(0, -periods) ?? null),
  };
  const { data, ...outcome } = estimate(run, stockUnknown, earlier, { corrections });
  if (!data) return outcome;
  const restored = {
    ...data.scenario,
    items: { ...data.scenario.items, onHand: items.onHand ?? null },
    defaults: given.defaults,
    groups: given.groups,
  };
  return { ...outcome, data: { ...data, scenario: restored } };
}

/** No stock is planned for one-off sales, so a reader must know how much of a miss they can explain. */
function bulkSalesNote({ adjustments }: Estimate, firstPeriod: number, sold: number): Message[] {
  const replayed = adjustments.filter(({ reason, from }) => reason === "bulk-sale" && from >= firstPeriod);
  const share = replayed.reduce((units, { recorded, used }) => units + recorded - used, 0) / sold;
  if (!(share >= 0.001)) return [];
  const text = `One-off bulk sales make up ${(100 * share).toFixed(1)}% of the demand that is replayed. No stock is planned for them, so they lower each fill rate by up to that much.`;
  return [{ level: "info", code: "bulk-sales-replayed", path: "sales", text }];
}

export function replay(engine: Engine, run: Run, call: ReplayCall, progress?: Progress): Answer<Replay> {
  const fault = faultIn(call);
  if (fault) return fault;
  const { scenario, sales, periods, options = {} } = call;
  // Only to explain the outcome: a trend that spoils the plan may begin in the very periods that were held back.
  const { data: hindsight, ...explained } = estimate(run, scenario, sales, { corrections: options.corrections });
  if (!hindsight) return explained;
  const corrections = options.corrections?.filter(isAboutThePast);
  const { data: estimated, ...said } = estimateBefore(run, call, corrections);
  if (!estimated) return said;
  const result = engine.solveColumns(estimated.scenario);
  if (!result.model) return result;
  const input = { scenario: estimated.scenario, sales: packedSales(sales), periods, columns: true };
  const { status, proof, messages, ...figures } = run<Outcome & Replay>(
    "replay",
    { ...input, options: { ...options, corrections } },
    progress,
  );
  if (status === "invalid") return { status, proof, messages };
  const firstPeriod = (sales.values[0]?.length ?? 0) - periods;
  return {
    status,
    proof,
    messages: [...messages, ...bulkSalesNote(hindsight, firstPeriod, figures.sold), ...explained.messages],
    data: {
      ...figures,
      items: { ...figures.items, pattern: hindsight.pattern },
      earlier: { estimate: estimated, result },
    },
  };
}
