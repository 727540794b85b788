// Cells that are blank or zero where a figure is needed. Each is named, and none passes for a real zero.

import { cellAt } from "../../columns.ts";
import { numberAt } from "../../paths.ts";
import { tidy } from "../cells/numbers.ts";
import { groupedBy, medianOf } from "../collections.ts";
import type { Notes } from "../notes.ts";
import { inputAt, type Input } from "../schema/inputs.ts";
import { itemsNamed, numberIn, placesIn, setCells, type Items } from "./items.ts";

const blanksOf = (items: Items, path: string) =>
  path in items.columns
    ? placesIn(items).filter(
        (at) => cellAt(items.columns[path], at) === undefined && !cellAt(items.columns.stopped, at),
      )
    : [];

/** A blank lead time is the usual one of the item's supplier, or else of the list. */
export function fillLeadTimes(items: Items, defaults: unknown, supplier: string | undefined, notes: Notes): void {
  const blank = blanksOf(items, "leadTime");
  const known = placesIn(items).filter((at) => numberIn(items, "leadTime", at) >= 0);
  if (blank.length === 0 || known.length === 0) return;
  const said = `The lead time is blank for ${itemsNamed(items, blank)}.`;
  if (numberAt(defaults, "leadTime") !== undefined)
    return notes.add("info", "blank-lead-time", `${said} The one for all items is used.`);
  const usualOf = (places: number[]) => medianOf(places.map((at) => numberIn(items, "leadTime", at)));
  const supplierAt = (at: number) => cellAt(items.columns[`labels.${supplier}`], at);
  const [usual, bySupplier] = [
    usualOf(known),
    new Map([...groupedBy(known, supplierAt)].map(([name, places]) => [name, usualOf(places)])),
  ];
  setCells(items, "leadTime", blank, (at) => bySupplier.get(supplierAt(at)) ?? usual);
  const text = `${said} The usual one of ${supplier ? "its supplier's other items" : "the other items"} is used. Fill it in, or give one for those items.`;
  notes.warn("blank-lead-time", text, '--set "defaults.leadTime=2 weeks"');
}

export function noteBlankStock(items: Items, defaults: unknown, notes: Notes): void {
  const blank = blanksOf(items, "onHand");
  const text = `No stock on hand is given for ${itemsNamed(items, blank)}, so no order is worked out for them. If they have none, say so.`;
  if (blank.length > 0 && numberAt(defaults, "onHand") === undefined)
    notes.warn("blank-stock", text, "--set defaults.onHand=0");
}

/** Stock that costs nothing would cost nothing to hold, and its lot would have no end. It is held at a usual item's cost. */
export function mendZeroCosts(items: Items, defaults: unknown, inputs: Input[], notes: Notes): void {
  const costAt = (at: number) => numberIn(items, "unitCost", at);
  const rateAt = (at: number) => numberIn(items, "holdingRate", at) || (numberAt(defaults, "holdingRate") ?? NaN);
  const hasCost = (at: number) => cellAt(items.columns.holdingCost, at) !== undefined;
  const free = placesIn(items).filter((at) => costAt(at) === 0);
  const rated = free.filter((at) => rateAt(at) > 0 && !hasCost(at));
  const worthSaying = (inputAt(inputs, "onOrder") ? free : rated).filter((at) => !cellAt(items.columns.stopped, at));
  let outcome =
    "Their stock and orders are valued at nothing, and they are planned as if they cost what a usual item does.";
  if (numberAt(defaults, "unitCost") !== undefined) {
    outcome = "The one for all items is used.";
    setCells(items, "unitCost", free, () => undefined);
  } else {
    const usual =
      medianOf(
        placesIn(items)
          .map(costAt)
          .filter((cost) => cost > 0),
      ) ?? 1;
    setCells(items, "holdingCost", rated, (at) => tidy(usual * rateAt(at)));
    if (items.columns.holdingRate) setCells(items, "holdingRate", rated, () => undefined);
    if (inputAt(inputs, "unitCost")?.field.exclusiveMinimum === 0) setCells(items, "unitCost", rated, () => undefined);
  }
  if (worthSaying.length)
    notes.warn("zero-cost", `The unit cost is 0 for ${itemsNamed(items, worthSaying)}. ${outcome}`);
}
