// The MRP record, as courses teach it.

import { periodName } from "../outputs.ts";
import type { Sheet } from "../tables/files/sheet.ts";
import type { PeriodsItem, PeriodsItemResult } from "../types/index.ts";

export interface RecordedItem {
  name: string;
  /** With its defaults filled in. */
  inputs: PeriodsItem;
  plan: Pick<PeriodsItemResult, "stock" | "netRequirements" | "orders" | "releases" | "pastDue">;
}

/** Each row of one item's record: its name, what stands before the first period, and its figure in each period. */
export function recordOf({ inputs, plan }: RecordedItem): [label: string, opening: number | null, figures: number[]][] {
  const { demand = [], receipts = [], onHand = 0 } = inputs;
  return [
    ["Gross requirements", null, [...demand]],
    ["Scheduled receipts", null, plan.orders.map((_, period) => receipts[period] ?? 0)],
    ["Projected stock", onHand, plan.stock],
    ["Net requirements", null, plan.netRequirements],
    ["Planned receipts", null, plan.orders],
    ["Planned releases", null, plan.releases],
  ];
}

/** Six rows for each item, with the periods across. The first of them has the item's own figures too. */
export function requirementsSheet(items: RecordedItem[], scenario: unknown): Sheet {
  const longest = items.reduce((most, { plan }) => Math.max(most, plan.orders.length), 0);
  const periods = Array.from({ length: longest }, (_, period) => periodName(scenario, period));
  const rows = items.flatMap((item) => {
    const { onHand = 0, safetyStock = 0, closingStock = 0, leadTime = 0 } = item.inputs;
    const own = [onHand, safetyStock, closingStock, leadTime];
    return recordOf(item).map(([label, , figures], at) => [
      item.name,
      ...own.map((figure) => (at === 0 ? figure : null)),
      label,
      ...figures,
    ]);
  });
  const header = ["Item", "On hand", "Safety stock", "Final stock", "Lead time", "Measure", ...periods];
  return { name: "MRP", rows: [header, ...rows] };
}
