// What to order today, as files and in print.

import { signal } from "@preact/signals";
import {
  orderGroups,
  orderListSheet,
  ordersOf,
  orderTotalsSheet,
  textOf,
  type Format,
} from "../../../../wasm/src/tables/index.ts";
import { counted, precise } from "../../ui/format.ts";
import type { GridColumn } from "../../ui/grid/columns.ts";
import { Printed } from "../../ui/grid/Printed.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { Menu } from "../../ui/Menu.tsx";
import { view } from "../../work/document.ts";
import { exportResult, exportSheet } from "../../work/exports.ts";
import { outOfDate } from "../../work/solution.ts";
import type { Context } from "../view.ts";
import { runOutColumn, runsOut } from "./run-out.tsx";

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
  const { units } = context;
  const { orders, label } = listOf(context);
  const groups = orderGroups(orders, label);
  const ordered = groups.flatMap(({ items }) => items);
  const [header = [], ...lines] = orderListSheet(orders, label, groups).rows.map((row) =>
    row.slice(label === undefined ? 0 : 1),
  );
  const cells = new Map(ordered.map((item, at) => [item, lines[at]]));
  const [flags] = runOutColumn(context);
  const columns = header.map((name, at): GridColumn => {
    if (flags && at === header.lastIndexOf(flags.label)) return flags;
    const value = (item: number) => cells.get(item)?.[at] ?? null;
    const fromEnd = header.length - at;
    // The sheet ends with the order, the unit cost and the value.
    const figure = (cell: number) =>
      fromEnd < 3 ? units.cents(cell) : fromEnd > 3 ? precise(cell) : <b>{precise(cell)}</b>;
    const show = (item: number, cell = value(item)) => (typeof cell === "number" ? figure(cell) : textOf(cell));
    const words = typeof lines[0]?.[at] === "string";
    return {
      key: "",
      label: textOf(name),
      side: "plan",
      words,
      width: words ? 2 + 0.6 * ordered.reduce((most, item) => Math.max(most, textOf(value(item)).length), 6) : 5.5,
      value,
      show,
      sum: fromEnd === 1 ? units.cents : undefined,
    };
  });
  const unnamed = label === undefined ? "" : `No ${label.toLowerCase()}`;
  const late = ordered.filter((item) => runsOut(context, item)).length;
  return (
    <>
      <h1>Order list: {units.cents(groups.reduce((sum, { value }) => sum + value, 0))}</h1>
      {groups.length === 0 && <p>Nothing needs ordering today.</p>}
      {late > 0 && <p>At average demand, {counted(late, "item")} will run out before this order arrives.</p>}
      <Printed columns={columns} groups={groups.map(({ name, items }) => ({ name: name || unnamed, rows: items }))} />
    </>
  );
}
