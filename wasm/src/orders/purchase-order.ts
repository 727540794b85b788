// One supplier's order, as that supplier should see it: no stock figures, and no other supplier's lines.

import type { Cell, Sheet } from "../tables/index.ts";
import type { OrderLine, PlacedOrder } from "./book.ts";
import { longDate } from "./dates.ts";
import type { Line } from "./line.ts";
import { lastDue, valueOfOrder } from "./placed.ts";

export interface OrderColumn {
  header: string;
  kind: "text" | "count" | "money" | "date";
  cell: (line: OrderLine) => string | number | null;
}

/** Removes the noise of binary arithmetic, as in 3 × 1.1 = 3.3000000000000003. */
const tidy = (value: number) => Number(value.toPrecision(12));

/** "2 × 12", or "1 × 12 + 8" for a quantity that breaks a pack. */
function packsOf({ units, packSize = 1 }: OrderLine): string | null {
  if (packSize === 1) return null;
  const packs = Math.floor(tidy(units / packSize));
  const loose = tidy(units - tidy(packs * packSize));
  return `${packs} × ${packSize}${loose > 0 ? ` + ${loose}` : ""}`;
}

const COLUMNS: OrderColumn[] = [
  { header: "Item", kind: "text", cell: ({ code }) => code },
  { header: "Your code", kind: "text", cell: ({ supplierCode }) => supplierCode || null },
  { header: "Description", kind: "text", cell: ({ description }) => description || null },
  { header: "Packs", kind: "count", cell: packsOf },
  { header: "Quantity", kind: "count", cell: ({ units }) => tidy(units) },
  { header: "Unit cost", kind: "money", cell: ({ unitCost }) => unitCost || null },
  { header: "Value", kind: "money", cell: ({ units, unitCost }) => tidy(units * unitCost) || null },
  { header: "Due", kind: "date", cell: ({ due }) => due },
];

/** A column that would be blank on every line is left out. */
export const orderColumns = ({ lines }: PlacedOrder): OrderColumn[] =>
  COLUMNS.filter(({ cell }) => lines.some((line) => cell(line) !== null));

/** Each row names its order, so that the sheet is a plain table that another program can read. */
export function orderSheet(order: PlacedOrder): Sheet {
  const columns = orderColumns(order);
  const rows = order.lines.map((line): Cell[] => [
    order.number,
    order.date,
    order.supplier,
    ...columns.map(({ cell }) => cell(line)),
  ]);
  return {
    name: order.number,
    rows: [["PO number", "Order date", "Supplier", ...columns.map(({ header }) => header)], ...rows],
  };
}

/** The whole list, which is not for any supplier's eyes. */
export function listSheet(lines: Line[]): Sheet {
  const figure = (value = NaN) => (Number.isFinite(value) ? tidy(value) : null);
  const header = "Supplier,Item,Description,On hand,Coming,Suggested,Placed today,Order,Unit cost,Value,Note".split(
    ",",
  );
  const rows = lines.map(
    ({ supplier, code, description, onHand, coming, suggested, placed, order, values, value, note }) => [
      supplier,
      code,
      description,
      ...[onHand, coming, suggested, placed, order, values.unitCost, value].map((one) => figure(one)),
      note?.text ?? null,
    ],
  );
  return { name: "Order list", rows: [header, ...rows] };
}

/** Text to paste into a mail. It has no columns, since a mail's font may not keep them in line. */
export function orderText(order: PlacedOrder, buyer: string, money: (value: number) => string): string {
  const lines = order.lines.map((line) => {
    const name = [line.supplierCode || line.code, line.description].filter(Boolean).join(" ");
    const packs = packsOf(line);
    return `${name}: ${tidy(line.units)}${packs ? ` (${packs})` : ""}${line.unitCost ? ` at ${money(line.unitCost)}` : ""}`;
  });
  const total = valueOfOrder(order);
  return [
    `Purchase order ${order.number}`,
    ...(buyer ? [`From: ${buyer}`] : []),
    ...(order.supplier ? [`To: ${order.supplier}`] : []),
    `Date: ${longDate(order.date)}`,
    `Deliver by: ${longDate(lastDue(order))}`,
    "",
    ...lines,
    ...(total ? ["", `Total: ${money(total)}`] : []),
    "",
  ].join("\n");
}
