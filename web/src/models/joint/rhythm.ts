import { counted, listed } from "../../ui/format.ts";
import { FEW_ITEMS } from "../shared/context.ts";
import type { Context } from "../view.ts";

const MOST_MULTIPLES = 4;

function often(multiple: number): string {
  const ending = Math.floor(multiple / 10) % 10 === 1 ? undefined : ["th", "st", "nd", "rd"][multiple % 10];
  return multiple === 1 ? "every time" : `every ${multiple}${ending ?? "th"} time`;
}

/** "Coffee and Milk every time, Cups every 3rd time". Many items are counted, and not named. */
export function rhythmOf({ result, count, name }: Context<"joint">): string {
  const groups = new Map<number, number[]>();
  result.items.multiple.forEach((multiple, item) => groups.get(multiple)?.push(item) ?? groups.set(multiple, [item]));
  const inOrder = [...groups].sort(([a], [b]) => a - b);
  const named = (items: number[]) =>
    count > FEW_ITEMS ? counted(items.length, "item") : listed(items.map((item) => name(item)));
  const rarer = inOrder.slice(MOST_MULTIPLES).flatMap(([, items]) => items);
  return [
    ...inOrder.slice(0, MOST_MULTIPLES).map(([multiple, items]) => `${named(items)} ${often(multiple)}`),
    ...(rarer.length ? [`${named(rarer)} less often`] : []),
  ].join(", ");
}
