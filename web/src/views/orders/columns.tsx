// The list's columns. A phone shows the item, its order and the value; its panel has the rest.

import type { Line, OrderList } from "../../../../wasm/src/orders/index.ts";
import { amount, counted, precise } from "../../ui/format.ts";
import type { GridColumn } from "../../ui/grid/columns.ts";
import { Sparkline } from "../../ui/Sparkline.tsx";
import type { Units } from "../../work/units.ts";

function lastsInWords({ lasts, onHand }: Line): string {
  if (Number.isNaN(onHand) || lasts === Infinity) return "–";
  if (lasts < 1 || onHand <= 0) return "out";
  if (lasts < 14) return counted(Math.floor(lasts), "day");
  if (lasts < 91) return counted(Math.floor(lasts / 7), "week");
  return lasts < 730 ? counted(Math.floor(lasts / 30.4), "month") : "years";
}

export const Note = ({ line: { note } }: { line: Line }) =>
  note ? <span class={`note ${note.tone}`}>{note.text}</span> : null;

/** In rems. Each figure has room for its longest text, so that none is cut. */
const widthFor = (least: number, text: string) => Math.max(least, 1.3 + 0.62 * text.length);

export function columnsFor({ lines, sparks }: OrderList, units: Units, narrow: boolean): GridColumn[] {
  const line = (row: number) => lines[row] as Line;
  const largest = (figure: (one: Line) => number) => lines.reduce((most, one) => Math.max(most, figure(one) || 0), 0);
  const total = lines.reduce((sum, { value, placed, values }) => sum + value + placed * (values.unitCost ?? 0), 0);
  const item: GridColumn = {
    key: "item",
    label: "Item",
    words: true,
    width: narrow ? 11 : 14,
    value: (row) => `${line(row).code} ${line(row).description} ${line(row).supplier}`,
    show: (row) => (
      <span class="item" title={`${line(row).code} ${line(row).description}`}>
        <span class={line(row).decided ? "code decided" : "code"}>{line(row).code}</span>{" "}
        {narrow && <Note line={line(row)} />}
        <span class="description">{line(row).description}</span>
      </span>
    ),
  };
  const length = sparks ? sparks.sold + sparks.ahead : 0;
  const spark = (row: number) => sparks?.values.subarray(row * length, (row + 1) * length) ?? [];
  const sales: GridColumn = {
    key: "sales",
    label: "Sales",
    width: 6.6,
    value: (row) => spark(row)[sparks?.sold ?? 0],
    show: (row) => <Sparkline values={spark(row)} ahead={sparks?.ahead} label={`Sales of ${line(row).code}`} />,
  };
  const count = (key: "onHand" | "coming", label: string): GridColumn => ({
    key,
    label,
    width: widthFor(5, amount(largest((one) => one[key]))),
    value: (row) => line(row)[key],
    show: (row) => (key === "coming" && line(row).coming === 0 ? "–" : amount(line(row)[key])),
  });
  const lasts: GridColumn = {
    key: "lasts",
    label: "Lasts",
    width: 6,
    value: (row) => line(row).lasts,
    show: (row) => lastsInWords(line(row)),
  };
  const note: GridColumn = {
    key: "note",
    label: "Note",
    words: true,
    width: 11,
    value: (row) => line(row).note?.text,
    show: (row) => <Note line={line(row)} />,
  };
  const widestOrder = precise(largest(({ order, suggested }) => Math.max(order, suggested)));
  const order: GridColumn = {
    key: "order",
    label: "Order",
    numeric: true,
    width: widthFor(narrow ? 4 : 6.2, narrow ? widestOrder : `${widestOrder} ${widestOrder}`) + 1,
    value: (row) => line(row).order,
    text: (row) => (line(row).order || line(row).typed ? String(line(row).order) : ""),
    show(row) {
      const { order, suggested, typed } = line(row);
      return (
        <>
          {!narrow && order !== suggested && (typed || !line(row).placed) && <s>{precise(suggested)}</s>}{" "}
          <b class={typed ? "quantity typed" : "quantity"}>{order || typed ? precise(order) : "–"}</b>
        </>
      );
    },
  };
  const value: GridColumn = {
    key: "value",
    label: "Value",
    width: widthFor(5.5, units.cents(total)),
    value: (row) => line(row).value,
    show: (row) => (line(row).value ? units.cents(line(row).value) : ""),
  };
  if (narrow) return [item, order, value];
  const stockText = (row: number) => (Number.isNaN(line(row).onHand) ? "" : String(line(row).onHand));
  const stock = [{ ...count("onHand", "On hand"), numeric: true, text: stockText }, count("coming", "Coming"), lasts];
  return [item, ...(sparks ? [sales] : []), ...stock, note, order, value];
}
