// A small shop whose orders can be worked out by hand, and the steps of its buyer's week.

import { addDays, createPlanner, deliveredIn, emptyBook } from "../../wasm/src/orders/index.ts";
import { engine, modelNamed } from "./engine.mjs";

export const MONDAY = "2026-03-02";

const csv = (name, rows) => ({ name, text: `${rows.join("\n")}\n` });

/** Each row is a code and its stock. A sells 10 a day, B 5 and C 2, always. */
export function stockFile(stock, { leadOfA = 14, onOrder } = {}) {
  const facts = { A: `Nails,Acme,2,10,${leadOfA}`, B: "Bolts,Acme,4,1,14", C: "Glue,Bond,5,1,7", D: "Tape,Bond,1,1,7" };
  return csv("stock.csv", [
    `SKU,Description,Supplier,Unit cost ($),Case pack,Lead time (days),On hand${onOrder ? ",On order" : ""}`,
    ...Object.entries(stock).map(
      ([code, units]) => `${code},${facts[code]},${units}${onOrder ? `,${onOrder[code] ?? 0}` : ""}`,
    ),
  ]);
}

/** The sales of the `days` days that end on `last`. */
export function salesFile(last, days, daily = { A: 10, B: 5, C: 2 }) {
  const dates = Array.from({ length: days }, (_, day) => addDays(last, day + 1 - days));
  const rows = dates.flatMap((date) => Object.entries(daily).map(([code, units]) => `${date},${code},${units}`));
  return csv("sales.csv", ["Date,SKU,Qty sold", ...rows]);
}

/** Each line is a number, a code, a quantity and a due date. */
export const ordersFile = (...lines) => csv("open-orders.csv", ["PO number,SKU,Qty ordered,Due date", ...lines]);

export const planner = createPlanner(engine);

export const withFiles = (book, clock, ...files) =>
  planner.renew(book, deliveredIn(files, book, modelNamed("reorder")), clock);

export const openShop = (...more) =>
  withFiles(emptyBook("Shop", MONDAY), MONDAY, stockFile({ A: 150, B: 80, C: 16 }), salesFile(MONDAY, 210), ...more);

export const lineOf = (book, code) => planner.list(book).lines.find((line) => line.code === code);
