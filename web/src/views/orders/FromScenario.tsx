// Turns a `reorder` scenario that has stock on hand into an order list. The scenario stays saved as it is.

import { useState } from "preact/hooks";
import { numberAt } from "../../../../wasm/src/index.ts";
import { addDays, clockDate, isDate } from "../../../../wasm/src/orders/index.ts";
import { TIME_UNITS, timeUnitOf, type TimeUnit } from "../../../../wasm/src/tables/index.ts";
import { Select } from "../../ui/controls.tsx";
import { closeDialog, Dialog, dialog } from "../../ui/Dialog.tsx";
import { itemsOf, scenario, source } from "../../work/document.ts";
import { filledItem } from "../../work/inputs.ts";
import { openAsBook } from "../../work/orders/intake.ts";
import { salesFor } from "../../work/source.ts";

function Questions() {
  const [now, kept] = [scenario.value, source.value?.sales];
  const known = timeUnitOf(now.units?.time ?? "");
  const [unit, setUnit] = useState<TimeUnit>(known ?? "week");
  const [today, setToday] = useState(addDays(clockDate(), kept ? -1 : 0));
  const open = () => {
    const items = itemsOf(now).map((_, at) => filledItem(now, at) as { name?: string });
    const sales = kept && { values: salesFor(kept, items).values, unit: timeUnitOf(kept.unit ?? "") ?? unit };
    closeDialog();
    void openAsBook({ scenario: now, items, unit, today, sales });
  };
  return (
    <Dialog title="Open as an order list">
      <div class="stack">
        <p class="help">
          An order list keeps your sales, your decisions and the orders that you place, from week to week. Each item
          keeps its own target, and is ordered at a fixed interval. This scenario stays under Your earlier work.
        </p>
        {!known && (
          <Select
            label="Its rates are for one"
            value={unit}
            choices={TIME_UNITS.slice(1).map((one) => [one, one])}
            onChange={setUnit}
          />
        )}
        <label class="labelled">
          {kept ? "The last day of its sales" : "The date of its stock figures"}
          <input type="date" value={today} onInput={(event) => setToday(event.currentTarget.value)} />
        </label>
        <div class="row">
          <button class="primary" disabled={!isDate(today)} onClick={open}>
            Open the order list
          </button>
        </div>
      </div>
    </Dialog>
  );
}

export function OpenAsOrderList() {
  const now = scenario.value;
  const hasStock = (item: unknown) => numberAt(item, "onHand") !== undefined;
  if (now.model !== "reorder" || !(hasStock(now.defaults) || now.items.some(hasStock))) return null;
  return (
    <button class="large" onClick={() => (dialog.value = <Questions />)}>
      Open as an order list
    </button>
  );
}
