// The sum that gives an item's order.

import { addDays, shortDate, type ItemDetail, type Line } from "../../../../wasm/src/orders/index.ts";
import { precise, share } from "../../ui/format.ts";
import { WORDINGS } from "./ValueBox.tsx";

function lastStep({ values: { packSize = 1, minQuantity = 0 }, suggested, stopped }: Line, need: number): string {
  if (stopped) return "No longer bought";
  if (suggested === 0) return "Nothing is needed";
  const rule =
    suggested < need
      ? "The most allowed"
      : need < minQuantity
        ? "The least allowed"
        : packSize !== 1 && `In packs of ${precise(packSize)}`;
  return rule ? `Needed: ${precise(need)}. ${rule}` : "Needed";
}

export function OrderSum({ sum, line, today }: { sum: ItemDetail["sum"]; line: Line; today: string }) {
  const { leadTime = 0, reviewPeriod = 1, minFillRate } = line.values;
  const digits = sum.untilDelivery + sum.afterDelivery < 10 ? 10 : 1;
  const round = (value: number) => Math.round(value * digits) / digits;
  const [until, after, position, lost] = [sum.untilDelivery, sum.afterDelivery, sum.position, sum.lost].map(round) as [
    number,
    number,
    number,
    number,
  ];
  const need = round(sum.need);
  // The safety stock takes up the rounding, so that the figures add up as they are shown.
  const safety = round(sum.need > 0 ? need + lost + position - until - after : sum.safetyStock);
  const signed = (value: number) => `${value < 0 ? "−" : "+"} ${precise(Math.abs(value))}`;
  const rows = [
    [`Demand until it arrives, on ${shortDate(addDays(today, Math.ceil(leadTime)))}`, precise(until)],
    [`Demand in the ${WORDINGS.reviewPeriod.write(reviewPeriod)} after`, signed(after)],
    [minFillRate ? `Safety stock, to meet ${share(minFillRate)}` : "Safety stock", signed(safety)],
    [
      sum.committed ? "On hand and on order, less what is promised" : "On hand and on order",
      position ? signed(-position) : "− 0",
    ],
    ...(lost > 0 ? [["Not bought, as customers will not wait", signed(-lost)]] : []),
  ];
  const overruled = line.typed
    ? "Your figure"
    : line.placed
      ? undefined
      : line.order !== line.suggested && "On today's list";
  const row = ([label, figure]: string[], kind = "") => (
    <tr class={kind}>
      <th scope="row">{label}</th>
      <td>{figure}</td>
    </tr>
  );
  return (
    <section>
      <h2>How the order is made up</h2>
      <table class="order-sum" aria-label="How the order is made up">
        <tbody>
          {rows.map((one) => row(one))}
          {row([lastStep(line, need), precise(line.suggested)], "result")}
          {overruled && row([overruled, precise(line.order)], "result")}
        </tbody>
      </table>
      {sum.late > 0 && <p class="help">Another {precise(sum.late)} are on order, but come too late to count.</p>}
    </section>
  );
}
