// Choosing the worksheet's item, and adding one.

import { batch } from "@preact/signals";
import { itemName } from "../../../../wasm/src/index.ts";
import { modelView } from "../../models/index.ts";
import { FEW_ITEMS } from "../../models/shared/context.ts";
import { numbersIn } from "../../models/shared/inputs/examples.ts";
import { ItemPicker } from "../../models/shared/ItemPicker.tsx";
import { colourOf } from "../../ui/colours.ts";
import { IconButton, Swatch } from "../../ui/Icon.tsx";
import { edit, examples, itemsOf, scenario, setExamples, setView } from "../../work/document.ts";

// An item's stock and orders are its own facts. A copy of them would give a new item an order that rests on nothing.
const NOT_COPIED = ["onHand", "onOrder", "committed", "openOrders", "fixedOrder", "receipts"];

/** A copy of the last, to be typed over. */
export function addItem(): void {
  const items = itemsOf(scenario.value);
  const last = items.at(-1) ?? itemsOf(modelView.value.blank)[0] ?? {};
  const like = Object.fromEntries(Object.entries(last).filter(([key]) => !NOT_COPIED.includes(key)));
  const taken = new Set(items.map(itemName));
  let number = items.length + 1;
  while (taken.has(`Item ${number}`)) number++;
  batch(() => {
    edit(`items.${items.length}`, { ...like, name: `Item ${number}` });
    setExamples([...examples.value, ...numbersIn(like, `items.${items.length}`)]);
    setView({ item: items.length });
  });
}

export function Items({ chosen, fixed }: { chosen: number; fixed?: boolean }) {
  const items = itemsOf(scenario.value);
  const pick = (item: number) => setView({ item });
  if (items.length < 2) return null;
  return (
    <div class="chips" role="group" aria-label="Items">
      {items.length > FEW_ITEMS ? (
        <>
          <ItemPicker label="Item" chosen={chosen} onPick={pick} />
          <IconButton icon="left" label="Previous item" disabled={chosen === 0} onClick={() => pick(chosen - 1)} />
          <IconButton
            icon="right"
            label="Next item"
            disabled={chosen === items.length - 1}
            onClick={() => pick(chosen + 1)}
          />
        </>
      ) : (
        items.map((item, index) => (
          <button class="chip" aria-pressed={index === chosen} onClick={() => pick(index)}>
            <Swatch colour={colourOf(index)} /> <span class="clipped">{itemName(item, index)}</span>
          </button>
        ))
      )}
      {!fixed && (
        <button class="chip faint" onClick={addItem}>
          + Item
        </button>
      )}
    </div>
  );
}
