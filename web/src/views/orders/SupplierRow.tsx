// The headings in the list: a supplier with its order to place, or an order that was placed.

import {
  groupFor,
  lastDue,
  shortDate,
  valueOfOrder,
  withTypedOrders,
  withWaiting,
  type Book,
  type OrderList,
  type PlacedOrder,
} from "../../../../wasm/src/orders/index.ts";
import { closeDialog, Dialog, dialog } from "../../ui/Dialog.tsx";
import { amount, counted, precise, rough } from "../../ui/format.ts";
import { Icon } from "../../ui/Icon.tsx";
import { Menu } from "../../ui/Menu.tsx";
import { narrow } from "../../ui/screen.ts";
import { change } from "../../work/orders/book.ts";
import { list as shownList, units } from "../../work/orders/list.ts";
import { OrderMenu } from "./PlacedOrders.tsx";
import { place, SendButtons } from "./sending.tsx";
import { useAnswer } from "./use-answer.ts";

export const supplierName = (supplier: string): string => supplier || "No supplier";

function TopUpOrWait({ supplier, least, value }: { supplier: string; least: number; value: number }) {
  const { answer, fault } = useAnswer("topUp", supplier, least);
  const { money, cents, duration } = units.value;
  const choose = (edit: (now: Book) => Book) => () => {
    closeDialog();
    change(edit);
  };
  const descriptionOf = (code: string) => shownList.value?.lines.find((line) => line.code === code)?.description;
  return (
    <Dialog title={`${supplierName(supplier)} takes no order under ${money(least)}`}>
      {fault && <p class="message error">{fault}</p>}
      {answer && (
        <div class="stack">
          <h3>Top up</h3>
          {answer.reached ? (
            <>
              <p>
                Spend {cents(answer.value - value)} more on the packs that will be needed soonest. They come about{" "}
                {duration(Math.max(1, Math.round(answer.soonerBy)))} early, which costs {cents(answer.holdingCost)} to
                hold at 25% a year.
              </p>
              <ul>
                {answer.orders.map(({ code, added }) => (
                  <li>
                    {precise(added)} more of {code} {descriptionOf(code)}
                  </li>
                ))}
              </ul>
              <button class="primary" onClick={choose((now) => withTypedOrders(now, answer.orders))}>
                Top up to {cents(answer.value)}
              </button>
            </>
          ) : (
            <p>This supplier's items do not sell enough to reach that value.</p>
          )}
          <h3>Wait</h3>
          <p>
            Order nothing until the next list. Expect {rough(answer.waiting.units)} more units of demand to go unmet,
            worth {cents(answer.waiting.value)} at cost.
          </p>
          <button onClick={choose((now) => withWaiting(now, supplier, true))}>Wait for the next list</button>
        </div>
      )}
    </Dialog>
  );
}

/** `span` is the number of columns before the value's. */
export function SupplierRow(props: { book: Book; list: OrderList; supplier: string; span: number }) {
  const { book, list, supplier, span } = props;
  const { cents, money } = units.value;
  const lines = list.lines.filter((line) => line.supplier === supplier && line.order > 0);
  const value = lines.reduce((sum, line) => sum + line.value, 0);
  const leadTimes = new Set(lines.map(({ values }) => values.leadTime));
  const [leadTime] = leadTimes.size === 1 ? leadTimes : [];
  const { leastOrder = 0 } = groupFor(book, list.supplierLabel, supplier);
  const short = lines.length > 0 && value < leastOrder - 0.005;
  const offer = () => (dialog.value = <TopUpOrWait supplier={supplier} least={leastOrder} value={value} />);
  const face = (
    <>
      {narrow.value ? "Place" : "Place order"} <Icon name="down" />
    </>
  );
  return (
    <>
      <th scope="row" class="words" colSpan={span}>
        <div class="supplier">
          <span class="clipped">
            {supplierName(supplier)}
            {lines.length > 0 && !narrow.value && (
              <span class="unit">
                {counted(lines.length, "line")}
                {leadTime !== undefined && !short && ` · ${amount(leadTime)} days`}
              </span>
            )}
          </span>
          {short && !narrow.value && <span class="caution">{money(leastOrder - value)} under its minimum</span>}
          {short && (
            <button class="link" onClick={offer}>
              {narrow.value ? "Under minimum" : "Top up or wait"}
            </button>
          )}
          {book.list.waiting.includes(supplier) && (
            <button class="link" onClick={() => change((now) => withWaiting(now, supplier, false))}>
              Stop waiting
            </button>
          )}
          {lines.length > 0 && (
            <Menu class="" name={`Place order with ${supplierName(supplier)}`} label={face}>
              <SendButtons order={async () => (await place(supplier))[0]} />
              <hr />
              <button onClick={() => void place(supplier)}>Only mark it as placed</button>
            </Menu>
          )}
        </div>
      </th>
      <td>{value > 0 && cents(value)}</td>
    </>
  );
}

export function PlacedRow({ order, span }: { order: PlacedOrder; span: number }) {
  return (
    <>
      <th scope="row" class="words" colSpan={span}>
        <div class="supplier">
          <span class="clipped">
            {supplierName(order.supplier)}
            {!narrow.value && <span class="unit">{counted(order.lines.length, "line")}</span>}
          </span>
          <span class="badge proved">
            <Icon name="check" /> Placed{!narrow.value && `, due ${shortDate(lastDue(order))}`}
          </span>
          <OrderMenu order={order} label={narrow.value ? "PO" : order.number} />
        </div>
      </th>
      <td>{units.value.cents(valueOfOrder(order))}</td>
    </>
  );
}
