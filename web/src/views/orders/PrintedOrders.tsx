// Purchase orders on paper. Each supplier's begins on a page of its own.

import { useEffect, useState } from "preact/hooks";
import {
  clockDate,
  draftOrder,
  lastDue,
  longDate,
  orderColumns,
  placedFromList,
  shortDate,
  valueOfOrder,
  type Book,
  type OrderColumn,
  type OrderLine,
  type PlacedOrder,
} from "../../../../wasm/src/orders/index.ts";
import { counted, precise } from "../../ui/format.ts";
import { withRedraw } from "../../ui/redraw.ts";
import { list, units } from "../../work/orders/list.ts";
import { suppliersToOrder, toPrint } from "./sending.tsx";

function cellText({ kind, cell }: OrderColumn, line: OrderLine): string {
  const value = cell(line) ?? "";
  if (typeof value === "string") return kind === "date" ? shortDate(value) : value;
  // A price such as 0.125 must reach the supplier as it is.
  const isCents = Math.abs(100 * value - Math.round(100 * value)) < 1e-6;
  return kind === "money" && isCents ? units.value.cents(value) : precise(value);
}

function PurchaseOrder({ order, buyer }: { order: PlacedOrder; buyer: string }) {
  const columns = orderColumns(order);
  const total = valueOfOrder(order);
  const facts = [
    ["To", order.supplier],
    ["From", buyer],
    ["Date", longDate(order.date)],
    ["Deliver by", longDate(lastDue(order))],
  ].filter(([, text]) => text);
  const classOf = ({ kind }: OrderColumn) => (kind === "text" ? "words" : "");
  return (
    <section class="purchase-order">
      <h1>{order.number ? `Purchase order ${order.number}` : "Draft order, not yet placed"}</h1>
      <dl>{facts.map(([term, text]) => [<dt>{term}</dt>, <dd>{text}</dd>])}</dl>
      <table class="plan-table">
        <thead>
          <tr>
            {columns.map((column) => (
              <th scope="col" class={classOf(column)}>
                {column.header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {order.lines.map((line) => (
            <tr>
              {columns.map((column) => (
                <td class={classOf(column)}>{cellText(column, line)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="total">
        {counted(order.lines.length, "line")}
        {total > 0 && `, total ${units.value.cents(total)}`}
      </p>
    </section>
  );
}

/** The browser's own Print gives today's placed orders, and drafts of the rest. */
function wholeList(book: Book): PlacedOrder[] {
  const lines = list.value?.lines ?? [];
  const drafts = suppliersToOrder(lines).map((supplier) => draftOrder(book, supplier, lines, clockDate()));
  return [...placedFromList(book), ...drafts.map((draft) => ({ ...draft, number: "" }))];
}

export function PrintedOrders({ book }: { book: Book }) {
  const [printing, setPrinting] = useState(false);
  useEffect(() => {
    const gone = new AbortController();
    addEventListener("beforeprint", () => withRedraw(() => setPrinting(true)), gone);
    addEventListener("afterprint", () => setPrinting(false), gone);
    return () => gone.abort();
  }, []);
  const orders = toPrint.value ?? (printing ? wholeList(book) : undefined);
  if (!orders) return null;
  return (
    <article class="report">
      {orders.length === 0 && <p>Nothing needs ordering today.</p>}
      {orders.map((order) => (
        <PurchaseOrder order={order} buyer={book.name} />
      ))}
    </article>
  );
}
