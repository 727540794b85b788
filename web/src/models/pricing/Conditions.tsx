import { capitalised, inWords, numberAt } from "../../../../wasm/src/index.ts";
import { amount, listed } from "../../ui/format.ts";
import { Rows, TitledRows } from "../../ui/Table.tsx";
import type { Context } from "../view.ts";

type Props = { context: Context<"pricing"> };

export function BreakCases({ context: { result, units } }: Props) {
  const { cases, case: chosen } = result.priceBreak ?? {};
  if (!cases) return null;
  const rows = Object.entries(cases).map(([side, { status, profit, level, revenue }]) => [
    `${capitalised(side)}${side === chosen ? " (the plan)" : ""}`,
    profit === null ? status : units.cents(profit),
    units.cents(revenue),
    units.cents(level),
  ]);
  return (
    <TitledRows
      label="Both sides of the price break"
      rows={[["Side of the break", "Best profit", "List revenue", "Level"], ...rows]}
    />
  );
}

export function Conditions({ context }: Props) {
  const { result, units, name } = context;
  if (!result.conditions) return null;
  const { withoutLimits: free, multipliers, gradient, secondOrder } = result.conditions;
  const limits = Object.entries(multipliers).map(([limit, multiplier]) => [
    capitalised(inWords(limit)),
    amount(limit === "revenue" ? result.priceBreak?.level : numberAt(result.limits, `${limit}.capacity`)),
    amount(numberAt(free?.used, limit)),
    amount(limit === "revenue" ? result.priceBreak?.revenue : numberAt(result.limits, `${limit}.used`)),
    amount(multiplier),
  ]);
  const { feasibility, complementarity, stationarity } = result.residuals ?? {};
  return (
    <div class="columns">
      <div class="titled">
        <h2>1. Solve with no limits</h2>
        <p>
          {free ? `That plan earns ${units.cents(free.profit)}. ` : "With no limits, no best plan was found. "}
          {free &&
            (free.breaks.length
              ? `It breaks the limit on ${listed(free.breaks.map(inWords))}.`
              : "It breaks no limit, so it is the answer.")}
        </p>
        {free?.items && (
          <Rows
            label="The plan with no limits"
            rows={[
              ["Item", "List price", "Lot"],
              ...free.items.map(({ price, quantity }, index) => [name(index), units.cents(price), amount(quantity)]),
            ]}
          />
        )}
      </div>
      <div class="titled">
        <h2>2. Give each limit a multiplier</h2>
        <p>
          {limits.length
            ? "A multiplier is never negative, and is zero unless its limit is used up."
            : "There are no limits, so none is needed."}
        </p>
        {limits.length > 0 && (
          <Rows
            label="Multipliers"
            rows={[["Limit", "Set at", "With no limits", "In the plan", "Multiplier"], ...limits]}
          />
        )}
      </div>
      <div class="titled">
        <h2>3. Check the first-order conditions</h2>
        <p>
          The Lagrangian's slopes should be zero. The relative residuals are {amount(stationarity)} for the slopes,{" "}
          {amount(feasibility)} for the limits and {amount(complementarity)} for slack that has a price.
        </p>
        {gradient && (
          <Rows
            label="The Lagrangian's slopes"
            rows={[
              ["Item", "Slope in price", "Slope in lot"],
              ...gradient.map(({ price, quantity }, index) => [name(index), amount(price), amount(quantity)]),
            ]}
          />
        )}
      </div>
      <div class="titled">
        <h2>4. Check the curvature along the binding limits</h2>
        {secondOrder ? (
          <p>
            The Hessian's eigenvalues there are{" "}
            {listed(secondOrder.eigenvalues.map(amount)) || "none, as no direction is free"}.{" "}
            {secondOrder.localMaximum
              ? "None is positive, so this is a local maximum."
              : "One is positive, so the profit curves upward in some direction."}
          </p>
        ) : (
          <p>This is worked out for up to 50 items.</p>
        )}
      </div>
      <div class="titled">
        <h2>5. Rule out a better peak elsewhere</h2>
        <p>
          Profit is not concave, so steps 3 and 4 speak only of plans nearby: leaving an item out, for one, may earn
          more.{" "}
          {result.proof
            ? `A bound covers every plan, and here it is ${units.cents(result.proof.bound)}, against this plan's ${units.cents(result.profit)}.`
            : "No bound on every plan was found here, so a better peak is not ruled out."}
        </p>
      </div>
    </div>
  );
}
