// Which stock is free, and which items are still bought.

import { cellAt } from "../../columns.ts";
import { quote } from "../../messages.ts";
import { isoDate } from "../cells/calendar.ts";
import { tidy } from "../cells/numbers.ts";
import type { Notes } from "../notes.ts";
import { inputAt, type Input } from "../schema/inputs.ts";
import { itemsNamed, numberIn, placesIn, setCells, type Items } from "./items.ts";

/** Rows that are held back or have expired give no stock. */
export function holdBack(items: Items, today: number, notes: Notes): void {
  const stockAt = (at: number) => numberIn(items, "onHand", at) || numberIn(items, "available", at);
  const reasonAt = (at: number) => cellAt(items.columns.held, at) as string | undefined;
  const stocked = items.columns.held || items.columns.expiry ? placesIn(items).filter((at) => stockAt(at) > 0) : [];
  const held = stocked.filter(reasonAt);
  const expired = stocked.filter((at) => !reasonAt(at) && numberIn(items, "expiry", at) < today);
  if (held.length) {
    const names = itemsNamed(items, held, (at) => `${stockAt(at)} units, ${quote(reasonAt(at) ?? "")}`);
    notes.warn("stock-held", `Stock that is held back is not counted as free: ${names}.`);
  }
  if (expired.length) {
    const names = itemsNamed(
      items,
      expired,
      (at) => `${stockAt(at)} units, expiry ${isoDate(numberIn(items, "expiry", at))}`,
    );
    const isOld = expired.length > Math.max(1, stocked.length / 2);
    const text = `Stock that expired before ${isoDate(today)} is not counted as free: ${names}.`;
    if (isOld)
      notes.warn("stock-expired", `${text} If the list is an old one, say what day it is from.`, "--today DATE");
    else notes.warn("stock-expired", text);
  }
  for (const path of ["onHand", "available", "unavailable"].filter((one) => one in items.columns))
    setCells(items, path, [...held, ...expired], () => 0);
  delete items.columns.held;
  delete items.columns.expiry;
}

/** Turns free and unsaleable stock into the model's own fields. `inputs` are those fields. */
export function freeStock(items: Items, inputs: Input[], notes: Notes): void {
  const { columns } = items;
  const [onHand, available, unavailable, committed] = ["onHand", "available", "unavailable", "committed"].map(
    (path) => (at: number) => numberIn(items, path, at),
  ) as [(at: number) => number, (at: number) => number, (at: number) => number, (at: number) => number];
  const where = (path: string, test: (at: number) => boolean) => (path in columns ? placesIn(items).filter(test) : []);
  // Some exports write what goes out as a negative number.
  setCells(
    items,
    "committed",
    where("committed", (at) => committed(at) < 0),
    (at) => -committed(at),
  );
  const spoilt = where("unavailable", (at) => unavailable(at) > 0 && !Number.isNaN(onHand(at)));
  setCells(items, "onHand", spoilt, (at) => tidy(onHand(at) - unavailable(at)));
  if (spoilt.length)
    notes.warn(
      "stock-held",
      `Stock that is not for sale is taken off the stock on hand: ${itemsNamed(items, spoilt, unavailable)}.`,
    );
  // What is on hand but not free is promised. If any item has more free than on hand, the figure counts orders too.
  if (!("committed" in columns) && where("available", (at) => available(at) > onHand(at)).length === 0)
    setCells(
      items,
      "committed",
      where("available", (at) => available(at) < onHand(at)),
      (at) => tidy(onHand(at) - available(at)),
    );
  setCells(
    items,
    "onHand",
    where("available", (at) => Number.isNaN(onHand(at))),
    (at) => available(at) + (committed(at) || 0),
  );
  const promised = where("committed", (at) => committed(at) > 0);
  if (promised.length)
    notes.add(
      "info",
      "stock-committed",
      `Stock that is promised to customers is not counted as free: ${itemsNamed(items, promised, committed)}.`,
    );
  delete columns.available;
  delete columns.unavailable;
  if (inputAt(inputs, "committed")) return;
  const least = inputAt(inputs, "onHand")?.field.minimum ?? -Infinity;
  setCells(items, "onHand", promised, (at) => Math.max(least, onHand(at) - committed(at)));
  delete columns.committed;
}

/** An item that is no longer bought stays listed, with no order. It needs no demand and no cost of its own. */
export function stopItems(items: Items, inputs: Input[], notes: Notes): void {
  const { discontinued } = items.columns;
  const places = placesIn(items).filter((at) => cellAt(discontinued, at));
  delete items.columns.discontinued;
  if (places.length === 0) return;
  const names = itemsNamed(items, places, (at) => quote(cellAt(discontinued, at) as string));
  if (!inputAt(inputs, "stopped"))
    return notes.warn(
      "item-stopped",
      `These items are no longer bought, but this model plans every item. Take them out of the list, or use the reorder model: ${names}.`,
    );
  notes.warn(
    "item-stopped",
    `These items are no longer bought, or are not kept in stock, so none is ordered: ${names}.`,
  );
  setCells(items, "stopped", places, () => true);
  for (const path of ["demand.mean", "unitCost"].filter((one) => one in items.columns))
    setCells(items, path, places, (at) => numberIn(items, path, at) || 0);
}
