// What to order today, as files and in print.

import { signal } from "@preact/signals";
import {
  orderGroups,
  orderListSheet,
  ordersOf,
  orderTotalsSheet,
  textOf,
  type Cell,
  type Format,
} from "../../../../wasm/src/tables/index.ts";
import { asText, counted, precise } from "../../ui/format.ts";
import { Icon } from "../../ui/Icon.tsx";
import { Menu } from "../../ui/Menu.tsx";
import { view } from "../../work/document.ts";
import { exportResult, exportSheet } from "../../work/exports.ts";
import { outOfDate } from "../../work/solution.ts";
import type { Context } from "../view.ts";

type Props = { context: Context<"reorder"> };

const printingOrders = signal(false);

/** They are grouped as the table is. */
function listOf({ scenario, result }: Props["context"]) {
  const orders = ordersOf(scenario.items, result.items);
  const { groupBy } = view.value;
  return { orders, label: groupBy in orders ? groupBy.replace(/^labels\./, "") : undefined };
}

function printOrders(): void {
  printingOrders.value = true;
  addEventListener("afterprint", () => (printingOrders.value = false), { once: true });
  print();
}

export function OrderMenu({ context }: Props) {
  const disabled = outOfDate.value || !context.result.items.orderNow.some((units) => units >= 0);
  const save = (format: Format) => {
    const { orders, label } = listOf(context);
    void exportSheet([orderListSheet(orders, label), orderTotalsSheet(orders, label)], format);
  };
  return (
    <Menu
      label={
        <>
          Order list <Icon name="down" />
        </>
      }
      class="primary large"
    >
      <button disabled={disabled} onClick={printOrders}>
        Print the order list
      </button>
      <button disabled={disabled} onClick={() => save("xlsx")}>
        Download it as xlsx
      </button>
      <button disabled={disabled} onClick={() => save("csv")}>
        Download it as CSV
      </button>
      <hr />
      <button onClick={() => print()}>Print the whole plan</button>
      <button disabled={outOfDate.value} onClick={() => void exportResult("xlsx")}>
        Export everything as xlsx
      </button>
    </Menu>
  );
}

export function printedOrders(context: Props["context"]) {
  if (!printingOrders.value) return undefined;
  const { scenario, units } = context;
  const { orders, label } = listOf(context);
  const groups = orderGroups(orders, label);
  const skipped = label === undefined ? 0 : 1;
  const [header = [], first = []] = orderListSheet(orders, label).rows.map((row) => row.slice(skipped));
  const classOf = (column: number) => (typeof first[column] === "string" ? "words" : "");
  const shown = (cell: Cell, column: number) =>
    typeof cell !== "number" ? textOf(cell) : column >= header.length - 2 ? units.cents(cell) : precise(cell);
  return (
    <>
      <p class="help">
        {asText(scenario.name)} · {new Date().toLocaleDateString([], { dateStyle: "medium" })}
      </p>
      <h1>Order list: {units.cents(groups.reduce((sum, { value }) => sum + value, 0))}</h1>
      {groups.length === 0 && <p>Nothing needs ordering today.</p>}
      <table class="plan-table">
        <thead>
          <tr>
            {header.map((cell, column) => (
              <th scope="col" class={classOf(column)}>
                {textOf(cell)}
              </th>
            ))}
          </tr>
        </thead>
        {groups.map((group) => (
          <tbody>
            {label !== undefined && (
              <tr class="group">
                <th scope="rowgroup" class="words" colSpan={header.length - 1}>
                  {group.name || `No ${label.toLowerCase()}`}, {counted(group.items.length, "line")}
                </th>
                <td>{units.cents(group.value)}</td>
              </tr>
            )}
            {orderListSheet(orders, label, [group])
              .rows.slice(1)
              .map((row) => (
                <tr>
                  {row.slice(skipped).map((cell, column) => (
                    <td class={classOf(column)}>{shown(cell, column)}</td>
                  ))}
                </tr>
              ))}
          </tbody>
        ))}
      </table>
    </>
  );
}
