import { signal } from "@preact/signals";
import { recordOf, requirementsSheet, type RecordedItem } from "../../../../wasm/src/exports/index.ts";
import type { CurveData } from "../../../../wasm/src/index.ts";
import { InlineSelect } from "../../ui/controls.tsx";
import { amount, counted, precise } from "../../ui/format.ts";
import { Rows } from "../../ui/Table.tsx";
import { exportSheet } from "../../work/exports.ts";
import { outOfDate } from "../../work/solution.ts";
import { FEW_ITEMS, titled } from "../shared/context.ts";
import { useDrawn } from "../shared/use-drawn.tsx";
import type { Context, Drawn } from "../view.ts";
import { shortName } from "./names.ts";

/** A table of more periods would be slow to draw. The export has them all. */
const MOST_PERIODS = 366;

const recorded = ({ name, inputs, row }: Context<"periods">, item: number): RecordedItem => ({
  name: name(item),
  inputs: inputs(item),
  plan: row(item),
});

function ItemRecord({ context, item: { name, inputs, plan } }: { context: Context<"periods">; item: RecordedItem }) {
  const { scenario, units } = context;
  const { leadTime = 0, safetyStock = 0, closingStock = 0 } = inputs;
  const periods = [...plan.orders.keys()].slice(0, MOST_PERIODS);
  const title = titled({ ...context, name: () => name }, "requirements and orders");
  // Stock is always written, since none is worth knowing. In the other rows a blank is clearer.
  const rows = recordOf({ name, inputs, plan }).map(([label, opening, figures]) => [
    label,
    opening === null ? "" : precise(opening),
    ...periods.map((period) => (figures[period] || opening !== null ? precise(figures[period]) : "")),
  ]);
  const facts = [
    leadTime > 0
      ? `Each order is released ${counted(leadTime, units.time)} before it arrives.`
      : "There is no lead time.",
    safetyStock > 0 && `The safety stock is ${amount(safetyStock)}.`,
    closingStock > safetyStock && `The last ${units.time} closes with at least ${amount(closingStock)}.`,
    plan.orders.length > MOST_PERIODS && `These are the first ${MOST_PERIODS} periods. An export has them all.`,
  ];
  return (
    <div class="titled">
      <h2>{title}</h2>
      <Rows
        label={title}
        class="record"
        rows={[[units.time, "Start", ...periods.map((period) => shortName(scenario, period))], ...rows]}
      />
      <p class="help">{facts.filter(Boolean).join(" ")}</p>
      {plan.pastDue > 0 && (
        <p class="message warning">
          Of the first release, {amount(plan.pastDue)} should have gone out already, and will be late unless rushed.
        </p>
      )}
    </div>
  );
}

const RULES: Drawn<"periods", CurveData<"periods", "heuristics">["plans"]> = {
  curve: "heuristics",
  draw: ({ plans }) => plans,
};

const chosenRule = signal("best");

/** The best plan's record is for every item. A textbook rule's is for the worksheet's. */
export function Record({ context }: { context: Context<"periods"> }) {
  const { count, item, scenario, units } = context;
  const { made: plans = [] } = useDrawn(RULES, context);
  const rule = plans.slice(1).find(({ name }) => name === chosenRule.value);
  const own = { ...recorded(context, item), ...(rule && { plan: rule }) };
  const all = () => (rule ? [own] : Array.from({ length: count }, (_, index) => recorded(context, index)));
  return (
    <>
      <p class="row">
        <b>
          <InlineSelect
            label="Lot sizing"
            value={chosenRule.value}
            choices={plans.map(({ name, label }) => [name, label])}
            onChange={(name) => (chosenRule.value = name)}
          />
        </b>
        <span class="help">{rule && `${rule.summary} That costs ${units.money(rule.cost)}.`}</span>
      </p>
      {(count > FEW_ITEMS ? [own] : all()).map((one) => (
        <ItemRecord context={context} item={one} />
      ))}
      <p class="row">
        {(["xlsx", "csv"] as const).map((format) => (
          <button
            disabled={outOfDate.value}
            onClick={() => void exportSheet(requirementsSheet(all(), scenario), format)}
          >
            Export {count > 1 && !rule ? "every record" : "the record"} as {format === "csv" ? "CSV" : format}
          </button>
        ))}
      </p>
    </>
  );
}
