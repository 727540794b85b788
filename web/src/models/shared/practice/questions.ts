// What a student is asked, and whether an answer is right.

import { OUTPUTS, valueAt } from "../../../../../wasm/src/index.ts";
import { parseTyped } from "../../../ui/controls.tsx";
import { amount } from "../../../ui/format.ts";
import { wordingOf } from "../../../work/quantity.ts";
import type { Context } from "../../view.ts";
import { parseSeries } from "../inputs/series.ts";
import { resultFieldAt, resultInWords, spanWording } from "../spans.ts";

export type Reply = number | number[];

export interface Question {
  /** In the result. */
  path: string;
  label: string;
  unit: string;
  best: Reply;
  /** How far an answer may lie from the best, for the rounding of tables and of earlier steps. */
  tolerance: number;
  read: (text: string) => Reply | undefined;
  write: (reply: Reply) => string;
}

function questionAt(context: Context, path: string, label: string, best: unknown): Question[] {
  const { scenario, units } = context;
  const field = resultFieldAt(scenario, path);
  if (field && Array.isArray(best)) {
    const read = (text: string) => {
      const one = parseTyped(text);
      const typed = parseSeries(text, field) ?? (typeof one === "number" ? [one] : undefined);
      // Periods that are left out at the end have no order.
      return (
        typed && [...typed, ...best.map(() => 0)].slice(0, Math.max(best.length, typed.findLastIndex(Boolean) + 1))
      );
    };
    const write = (reply: Reply) => [reply].flat().map(amount).join(" · ");
    return [
      { path, label, unit: `for each ${units.time} in turn`, best: best as number[], tolerance: 1e-6, read, write },
    ];
  }
  if (!field || typeof best !== "number") return [];
  const span = spanWording(context, path, best);
  const counted = field.unit === "units";
  const wholeUnit = !counted ? 0 : Math.abs(best) >= 20 ? 1 : 0.5;
  return [
    {
      path,
      label,
      unit: span ? span.suffix(undefined) : counted ? "units" : field.unit ? units.currency : "",
      best,
      tolerance: field.unit ? Math.max((span ? 0.03 : 0.005) * Math.abs(best), wholeUnit) : 0,
      read: (text) => (span ?? wordingOf(field, units)).read(text.replace(/\s*units?\s*$/i, ""))?.value,
      write: (reply) => resultInWords(scenario, path, reply as number),
    },
  ];
}

/** The decisions of the plan as a whole, and those of the worksheet's item. */
export function questionsOf(context: Context): Question[] {
  const { scenario, result, item, count, row, inputs } = context;
  const { overall, decisions, columns } = OUTPUTS[scenario.model];
  // With steady demand the reorder point is no decision, since it changes no cost, but a textbook asks for it.
  const asksWhen = count > 0 && Boolean(valueAt(inputs(), "leadTime"));
  const further = columns.filter(
    ({ key }) => asksWhen && key === "reorderPoint" && !decisions.some((one) => one.key === key),
  );
  return [
    ...overall.flatMap(({ key, label }) => questionAt(context, key, label, valueAt(result, key))),
    ...(count > 0 ? [...decisions, ...further] : []).flatMap(({ key, label }) =>
      questionAt(context, `items.${item}.${key}`, label, valueAt(row(), key)),
    ),
  ];
}

export function isRight({ best, tolerance }: Question, reply: Reply): boolean {
  const [wanted, given] = [[best].flat(), [reply].flat()];
  return (
    given.length === wanted.length && given.every((value, at) => Math.abs(value - Number(wanted[at])) <= tolerance)
  );
}
