// The user's own plan is the periods in which to order. The engine works out the amounts.

import { parseTyped } from "../../ui/controls.tsx";
import { asText } from "../../ui/format.ts";
import { Rows } from "../../ui/Table.tsx";
import { Typed } from "../../ui/Typed.tsx";
import { decide, ownPlan } from "../shared/own-plan.ts";
import type { Context } from "../view.ts";
import { nameIn, shortName } from "./names.ts";

const MOST_SWITCHES = 60;

const pathOf = (item: number) => `items.${item}.orderPeriods`;

/** Counted from 1, as in a plan. */
export const periodsOf = (orders: number[]): number[] => orders.flatMap((amount, at) => (amount > 0 ? at + 1 : []));

export const tryPeriods = (item: number, periods: number[]): void => decide({ [pathOf(item)]: periods });

/** For orders that do not each last until the next, such as whole lots of the EOQ. */
export const tryOrders = (item: number, orders: number[]): void =>
  decide({ [pathOf(item)]: undefined, [`items.${item}.orders`]: orders });

/** `orders` are those on show, which count while the user has chosen none. */
function chosenPeriods(item: number, orders: number[]): number[] {
  const own = ownPlan.value[pathOf(item)];
  return Array.isArray(own) ? own.filter((period) => period <= orders.length) : periodsOf(orders);
}

export function toggleOrder(item: number, orders: number[], period: number): void {
  const chosen = chosenPeriods(item, orders);
  tryPeriods(
    item,
    chosen.includes(period) ? chosen.filter((one) => one !== period) : [...chosen, period].sort((a, b) => a - b),
  );
}

export function OwnOrders({ context: { item, row, scenario, name } }: { context: Context<"periods"> }) {
  const { orders } = row();
  if (orders.length > MOST_SWITCHES) {
    const own = ownPlan.value[pathOf(item)];
    const type = (text: string) => {
      const typed = text
        .split(/[\s,;]+/)
        .filter(Boolean)
        .map(parseTyped);
      decide({
        [pathOf(item)]: !typed.length ? undefined : typed.every((one) => typeof one === "number") ? typed : text,
      });
    };
    const box = (
      <Typed
        aria-label="Your order periods"
        text={Array.isArray(own) ? own.join(" ") : asText(own)}
        placeholder="such as 1 4 9"
        onType={type}
      />
    );
    return (
      <Rows
        label="Your plan"
        rows={[
          ["Decision", "Yours"],
          ["Periods with an order", box],
        ]}
      />
    );
  }
  const chosen = chosenPeriods(item, orders);
  return (
    <fieldset class="order-switches">
      <legend>{name()}: the periods with an order</legend>
      {orders.map((_, at) => (
        <label key={at}>
          <input
            type="checkbox"
            aria-label={`Order for ${nameIn(scenario, at)}`}
            checked={chosen.includes(at + 1)}
            onChange={() => toggleOrder(item, orders, at + 1)}
          />
          {shortName(scenario, at)}
        </label>
      ))}
    </fieldset>
  );
}
