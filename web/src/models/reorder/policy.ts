import type { Context } from "../view.ts";

/** The worksheet item's level, and the words for it, under either kind of review. */
export function policyOf({ row, inputs, item }: Context<"reorder">) {
  const [{ reorderPoint, orderUpTo }, { leadTime = 0, reviewPeriod = 0 }] = [row(), inputs()];
  const periodic = orderUpTo !== null;
  return {
    periodic,
    level: orderUpTo ?? reorderPoint ?? 0,
    exposure: leadTime + reviewPeriod,
    path: `items.${item}.${periodic ? "orderUpTo" : "reorderPoint"}`,
    name: periodic ? "order-up-to level" : "reorder point",
    mark: periodic ? "order up to" : "reorder at",
  };
}
