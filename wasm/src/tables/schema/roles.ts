// What a column of each kind of table can be.

import type { ModelDescription } from "../../types/index.ts";
import { sideOf, type Side, type TableKind } from "./choices.ts";
import { STOCK_INPUTS } from "./field-words.ts";
import { inputsOf, rowField, type Input } from "./inputs.ts";

export const ROLES: Record<Side, Record<string, string>> = {
  list: {
    name: "The item's name",
    label: "Label",
    supplier: "Supplier",
    preferred: "Preferred supplier, yes or no",
    place: "Place or batch, summed over",
    expiry: "Expiry date",
    status: "Status",
    discontinued: "Discontinued, yes or no",
    stocked: "Stocked, yes or no",
    held: "Held back, yes or no",
    parent: "Parent of variants",
    "buying-unit": "Buying unit",
    due: "Due date of what is on order",
    date: "Date",
  },
  sales: {
    item: "Item",
    date: "Date",
    quantity: "Quantity sold",
    returns: "Quantity returned",
    price: "Price",
    closed: "Closed",
    "out-of-stock": "Days out of stock",
    "in-stock": "Days in stock",
    mark: "Kind of line",
    unit: "The quantity's unit",
  },
  orders: {
    item: "Item",
    quantity: "Quantity ordered",
    received: "Quantity received",
    cancelled: "Quantity cancelled",
    outstanding: "Quantity still to come",
    due: "Due date",
    "due-in": "Days until it is due",
    placed: "Order date",
    reference: "Order number",
    mark: "Status",
    unit: "The quantity's unit",
  },
};

export const isRole = (side: Side, role: string | undefined): role is string =>
  role !== undefined && Object.hasOwn(ROLES[side], role);

/** The fields that a list's columns can give: the model's own, and with stock on hand, what bears on that. */
export function listInputs(model: ModelDescription): Input[] {
  const inputs = inputsOf(rowField(model));
  const lacks = ({ path }: Pick<Input, "path">) => !inputs.some((input) => input.path === path);
  return lacks({ path: "onHand" }) ? inputs : [...inputs, ...STOCK_INPUTS.filter(lacks)];
}

/** What to offer a user for a column. */
export function rolesFor(kind: TableKind, model?: ModelDescription): [role: string, label: string][] {
  const side = sideOf(kind);
  const fields = (side === "list" && model ? listInputs(model) : []).filter(({ path }) => path !== "name");
  const own = Object.entries(ROLES[side]);
  return [
    ["", "Not used"],
    ...own.slice(0, 2),
    ...fields.map(({ path, field }): [string, string] => [path, field.label]),
    ...own.slice(2),
  ];
}
