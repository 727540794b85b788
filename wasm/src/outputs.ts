// What each model's result shows, for the page, the terminal, sweeps and exports alike.

import type { ModelName, Planned } from "./types/index.ts";

export interface Output {
  key: string;
  label: string;
  kind: "amount" | "money" | "share" | "text";
}

interface ModelOutputs {
  total: "profit" | "cost";
  /** Of each item; for a model with no items, of the result itself. */
  decisions: Output[];
  /** The plan's table: a row for each item, or for each order. */
  columns: Output[];
}

const amount = (key: string, label: string): Output => ({ key, label, kind: "amount" });
const money = (key: string, label: string): Output => ({ key, label, kind: "money" });
const share = (key: string, label: string): Output => ({ key, label, kind: "share" });

const order = amount("quantity", "Order");
const lot = amount("quantity", "Lot");
const price = money("price", "List price");
const runEnd = amount("runEnd", "Run ends");
const profit = money("profit", "Profit");

export const OUTPUTS: Record<ModelName, ModelOutputs> = {
  newsvendor: {
    total: "profit",
    decisions: [order],
    columns: [
      order,
      profit,
      amount("expectedSales", "Sold"),
      amount("expectedLeftover", "Left over"),
      amount("expectedShortage", "Short"),
      share("fillRate", "Fill rate"),
      share("sellOutChance", "Sells out"),
    ],
  },
  eoq: {
    total: "cost",
    decisions: [lot],
    columns: [
      lot,
      money("cost", "Cost"),
      amount("cycleTime", "Cycle"),
      amount("reorderPoint", "Reorder point"),
      amount("ordersOutstanding", "On order"),
      amount("maxBacklog", "Backlog"),
      money("unitCost", "Unit cost"),
    ],
  },
  pricing: {
    total: "profit",
    decisions: [price, lot],
    columns: [price, money("paid", "Price paid"), lot, amount("demand", "Demand"), profit],
  },
  production: {
    total: "profit",
    decisions: [runEnd],
    columns: [
      runEnd,
      profit,
      amount("stockOut", "Stock out"),
      amount("restart", "Restart"),
      amount("cycleTime", "Cycle"),
      amount("peakStock", "Peak stock"),
      amount("maxBacklog", "Backlog"),
      amount("decayed", "Decayed"),
    ],
  },
  horizon: {
    total: "cost",
    decisions: [amount("cycles", "Cycles"), amount("stockSpan", "Stock span"), amount("orderDelay", "Order delay")],
    columns: [
      amount("orderTime", "Placed"),
      amount("arrival", "Arrives"),
      amount("size", "Size"),
      amount("peakStock", "Peak stock"),
      amount("backlog", "Fills backlog"),
      { key: "situation", label: "Situation", kind: "text" },
    ],
  },
};

export const totalOf = (result: Planned): number =>
  result.model === "horizon" ? result.cost.centre : result.model === "eoq" ? result.cost : result.profit;

export const satisfactionOf = (result: Planned): number | undefined =>
  "satisfaction" in result ? result.satisfaction : undefined;

export const rowsOf = (result: Planned): object[] => (result.model === "horizon" ? result.schedule : result.items);

export const limitsOf = (result: Planned) => (result.model === "horizon" ? [] : Object.entries(result.limits));

export const itemName = (item: { name?: string } | undefined, index: number): string =>
  typeof item?.name === "string" && item.name ? item.name : `Item ${index + 1}`;

export const rowName = (result: Planned, index: number): string =>
  result.model === "horizon" ? `Order ${index + 1}` : itemName(result.items[index], index);

/** Each decision's path in the result, with its label. */
export function decisionsOf(model: ModelName, items: { name?: string }[] | undefined, mostItems: number): Output[] {
  const { decisions } = OUTPUTS[model];
  if (!items) return decisions;
  return items.slice(0, mostItems).flatMap((item, index) =>
    decisions.map(({ key, label, kind }) => ({
      key: `items.${index}.${key}`,
      label: `${itemName(item, index)}: ${label.toLowerCase()}`,
      kind,
    })),
  );
}

/** "averageStock" as "average stock". */
export const inWords = (key: string): string => key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
