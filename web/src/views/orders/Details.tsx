// What the list rests on, what was proved about it, and every remark of the reader's and the engine's.

import type { Book, OrderList } from "../../../../wasm/src/orders/index.ts";
import { TABLE_KINDS } from "../../../../wasm/src/tables/index.ts";
import { MessageList } from "../../ui/controls.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { share } from "../../ui/format.ts";
import { units } from "../../work/orders/list.ts";

const PROVED_GAP = 1e-6;

export function Details({ book, list }: { book: Book; list: OrderList }) {
  const { rules, cut } = list.proofs;
  const messages = ["error", "warning", "info"].flatMap((level) => list.messages.filter((one) => one.level === level));
  return (
    <Dialog title="Details" wide>
      <div class="stack">
        <h3>Files</h3>
        <ul>
          {book.tables.map(({ id, recipe }) => (
            <li>
              {TABLE_KINDS[recipe.kind]}: {id}
            </li>
          ))}
        </ul>
        <h3>What is proved</h3>
        <p>
          The list rests on a forecast, and no forecast can be proved. The replay is the test of that.{" "}
          {rules && rules.gap <= PROVED_GAP
            ? "If demand is as forecast, no other order-up-to levels meet your targets at less cost."
            : "The order-up-to levels meet your targets if demand is as forecast, but are not proved the cheapest that do."}{" "}
          They keep an average stock of {units.value.money(Math.round(list.stockValue))}, before packs are rounded up.
        </p>
        {cut && Boolean(list.cut?.lines) && (
          <p>
            {cut.gap <= PROVED_GAP
              ? "No other cut that fits the spending cap leaves less expected demand unmet, valued at cost."
              : `The cut to the spending cap is within ${share(Math.max(cut.gap, 0.001))} of the best possible one.`}
          </p>
        )}
        {messages.length > 0 && <h3>Remarks</h3>}
        <MessageList messages={messages} most={8} />
      </div>
    </Dialog>
  );
}
