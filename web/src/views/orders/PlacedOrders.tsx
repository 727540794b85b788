// Every order that was placed here, and whether it still counts as on order.

import {
  lastDue,
  shortDate,
  valueOfOrder,
  withOrderStatus,
  withOrderTakenBack,
  type PlacedOrder,
} from "../../../../wasm/src/orders/index.ts";
import { Dialog } from "../../ui/Dialog.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { Menu } from "../../ui/Menu.tsx";
import { Rows } from "../../ui/Table.tsx";
import { book, change } from "../../work/orders/book.ts";
import { units } from "../../work/orders/list.ts";
import { SendButtons } from "./sending.tsx";

const STATUSES: Record<PlacedOrder["status"], string> = {
  open: "On order",
  awaited: "Still to come",
  received: "Received",
  closed: "In the stock figures",
  replaced: "Left to your files",
};

export function OrderMenu({ order, label }: { order: PlacedOrder; label: string }) {
  const { number, status } = order;
  const mark = (next: PlacedOrder["status"]) => () => change((now) => withOrderStatus(now, number, next));
  const coming = status === "open" || status === "awaited";
  return (
    <Menu
      class=""
      name={`Order ${number}`}
      label={
        <>
          {label} <Icon name="down" />
        </>
      }
    >
      <SendButtons order={() => order} />
      <hr />
      {coming && <button onClick={mark("received")}>It came after my stock list was made</button>}
      {coming && <button onClick={mark("closed")}>It came, and is in my stock list</button>}
      {!coming && <button onClick={mark("awaited")}>It is still to come</button>}
      <button onClick={() => change((now) => withOrderTakenBack(now, number))}>Take the order back</button>
    </Menu>
  );
}

export function PlacedOrders() {
  const orders = book.value?.orders.toReversed() ?? [];
  const rows = orders.map((order) => [
    order.number,
    order.supplier,
    shortDate(order.date),
    shortDate(lastDue(order)),
    units.value.cents(valueOfOrder(order)),
    <OrderMenu order={order} label={STATUSES[order.status]} />,
  ]);
  return (
    <Dialog title="Placed orders" wide>
      <div class="stack">
        <p class="help">
          An order counts as on order until you mark it as come, or drop a stock list from its due date or later. A
          newer file or column of open orders takes its place.
        </p>
        <Rows label="Placed orders" rows={[["Number", "Supplier", "Placed", "Due", "Value", "Status"], ...rows]} />
      </div>
    </Dialog>
  );
}
