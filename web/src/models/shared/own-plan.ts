// The plan that the user tries in place of the best: the decisions in which it differs.

import { computed } from "@preact/signals";
import { OUTPUTS, satisfactionOf, totalOf, type ColumnPlanned } from "../../../../wasm/src/index.ts";
import type { PlanChanges } from "../../engine/service.ts";
import { share } from "../../ui/format.ts";
import { setView, view } from "../../work/document.ts";
import { itemOf } from "../../work/inputs.ts";
import type { View } from "../../work/work.ts";
import type { Context } from "../view.ts";
import { bestInWords } from "./proof.ts";
import { resultFieldAt } from "./spans.ts";

const BREACHES = [
  "limit-exceeded",
  "lot-not-allowed",
  "level-not-allowed",
  "target-missed",
  "demand-unmet",
  "below-floor",
  "cycle-too-short",
];

export const ownPlan = computed(() => view.value.ownPlan);
export const hasOwnPlan = computed(() => Object.keys(ownPlan.value).length > 0);

/** `undefined` takes a decision back to the best plan's. */
export function decide(changes: Partial<View["ownPlan"]>): void {
  const merged = Object.entries({ ...ownPlan.value, ...changes }).filter(([, value]) => value !== undefined);
  setView({ ownPlan: Object.fromEntries(merged) as View["ownPlan"] });
}

export function planChanges({ model, count }: Pick<Context, "model" | "count">, plan = ownPlan.value): PlanChanges {
  const chosen = Object.entries(plan).filter(([path]) => !(itemOf(path) >= count));
  const following = chosen.flatMap(([path]) =>
    (model.ownPlan.follows?.[path.replace(/.*\./, "")] ?? []).map((key): PlanChanges[number] => [
      path.replace(/\w+$/, key),
      undefined,
    ]),
  );
  return [...following, ...chosen];
}

/** The first rule of the scenario that the plan breaks, in words. */
export const breachIn = ({ messages }: ColumnPlanned): string | undefined =>
  messages.find(({ code }) => BREACHES.includes(code))?.text;

export function verdictOn(own: ColumnPlanned, context: Context): string {
  const { result, units } = context;
  const profit = OUTPUTS[result.model].total === "profit";
  const loss = (totalOf(result) - totalOf(own)) * (profit ? 1 : -1);
  const grade =
    satisfactionOf(own) === undefined
      ? ""
      : ` Its satisfaction is ${share(satisfactionOf(own))}, against ${share(satisfactionOf(result))}.`;
  const isRate = resultFieldAt(context.scenario, OUTPUTS[result.model].totalPath)?.dimension === "rate";
  const per = isRate && units.timeUnit ? ` ${units.per}` : "";
  const outcome = `Your plan ${profit ? "earns" : "costs"} ${units.cents(totalOf(own))}${per}`;
  const difference =
    Math.abs(loss) <= 1e-9 * Math.abs(totalOf(result))
      ? ", the same as"
      : `: ${units.cents(Math.abs(loss))} ${loss > 0 === profit ? "less" : "more"} than`;
  return `${outcome}${difference} ${bestInWords(context)}${breachIn(own) ? ", but it is not allowed" : ""}.${grade}`;
}
