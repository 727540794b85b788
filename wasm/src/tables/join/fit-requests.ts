// What the engine is asked, to fit one item's sales.

import type { FitKind, Fits } from "../../types/index.ts";
import type { Series } from "../schema/table.ts";
import { valuesOf, type History } from "./history.ts";

/** Lines of one period are summed only where their prices agree. A line with no price says nothing about price. */
function pricePoints({ times, sold, prices }: Series): { prices: number[]; quantities: number[] } {
  const points = new Map<string, { price: number; sold: number }>();
  prices?.forEach((price, at) => {
    const [key, amount] = [`${times[at]} ${price}`, sold[at] ?? NaN];
    if (price > 0 && !Number.isNaN(amount)) points.set(key, { price, sold: (points.get(key)?.sold ?? 0) + amount });
  });
  const all = [...points.values()];
  return { prices: all.map(({ price }) => price), quantities: all.map((point) => Math.max(0, point.sold)) };
}

/** A curve against price needs an item that was sold at two prices. */
export const pricesVary = ({ series }: History): boolean =>
  series.some(({ prices }) => new Set(prices?.filter((price) => price > 0)).size > 1);

export function fitRequest(
  kind: FitKind,
  history: History,
  series: Series,
  unitCost?: number,
): Fits[FitKind]["request"] {
  if (kind === "price") return { kind, ...pricePoints(series), unitCost };
  const own = valuesOf(history, series);
  const values = own.length ? own : [null];
  return kind === "trend" ? { kind, sales: values } : { kind, values };
}
