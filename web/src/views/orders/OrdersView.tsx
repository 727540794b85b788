// The weekly order: what to order from whom, what needs a look first, and why.

import {
  placedFromList,
  shortDate,
  valueOfOrder,
  type Book,
  type OrderList,
} from "../../../../wasm/src/orders/index.ts";
import { dialog } from "../../ui/Dialog.tsx";
import { pickFiles } from "../../ui/FilePicker.tsx";
import { amount, counted } from "../../ui/format.ts";
import { openSample } from "../../work/orders/intake.ts";
import { isCurrent, list as shownList, units, fault } from "../../work/orders/list.ts";
import { Details } from "./Details.tsx";
import { ItemPanel } from "./ItemPanel.tsx";
import { Lines, selected } from "./Lines.tsx";
import { PlacedOrders } from "./PlacedOrders.tsx";
import { Remarks } from "./Remarks.tsx";
import { ReplayLine } from "./Replay.tsx";
import { SettingsBar } from "./Settings.tsx";
import "./orders.css";

function headline(book: Book, { lines }: OrderList): string {
  const due = lines.filter(({ order }) => order > 0);
  const placed = placedFromList(book);
  const priced = (value: number) =>
    value > 0 ? `, for ${units.value.money(value < 100 ? value : Math.round(value))}` : "";
  if (due.length === 0 && placed.length === 0) return "Nothing to order today";
  if (due.length === 0)
    return `${counted(placed.length, "order")} placed${priced(placed.reduce((sum, order) => sum + valueOfOrder(order), 0))}`;
  const count =
    placed.length > 0 ? counted(due.length, "more item") : `${amount(due.length)} of ${counted(lines.length, "item")}`;
  return `Order ${count}${priced(due.reduce((sum, { value }) => sum + value, 0))}`;
}

function Basis({ book, list }: { book: Book; list: OrderList }) {
  const { stockDate, sample, orders } = book;
  const { salesEnd } = list;
  const dates =
    salesEnd === stockDate
      ? `Stock and sales to ${shortDate(stockDate)}.`
      : `Stock of ${shortDate(stockDate)}${salesEnd ? `, sales to ${shortDate(salesEnd)}` : ""}.`;
  const warnings = list.messages.filter(({ level, path }) => level === "warning" && !path.startsWith("items.")).length;
  return (
    <div class="links help">
      <span>
        {dates}{" "}
        {sample === "thisWeek" ? (
          <button class="link" onClick={() => void openSample("nextWeek")}>
            Try next week's files
          </button>
        ) : (
          <button class="link" onClick={pickFiles}>
            Drop new files
          </button>
        )}
      </span>
      {salesEnd && <ReplayLine key={book.id} book={book} />}
      {orders.length > 0 && (
        <button class="link" onClick={() => (dialog.value = <PlacedOrders />)}>
          Placed orders
        </button>
      )}
      <button class="link" onClick={() => (dialog.value = <Details book={book} list={list} />)}>
        Details{warnings > 0 && <span class="caution">({counted(warnings, "warning")})</span>}
      </button>
    </div>
  );
}

export function OrdersView({ book }: { book: Book }) {
  const list = shownList.value;
  const line = list?.lines.find(({ code }) => code === selected.value);
  return (
    <main class="orders" aria-busy={!isCurrent.value && !fault.value}>
      <div class="order-list">
        <div>
          <h1 tabIndex={-1}>
            {list ? headline(book, list) : fault.value ? "No order list" : "Working out the order…"}
          </h1>
          {list && <Basis book={book} list={list} />}
        </div>
        <SettingsBar settings={book.settings} />
        <Remarks book={book} list={list} />
        {list && <Lines key={book.id} book={book} list={list} />}
      </div>
      {line && <ItemPanel book={book} line={line} />}
    </main>
  );
}
