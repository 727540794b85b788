// A replay, as sheets.

import { itemName } from "../outputs.ts";
import type { Contender, Replay } from "../types/index.ts";
import type { Cell, Sheet } from "../tables/files/sheet.ts";
import { tidied } from "./orders.ts";

export const CONTENDERS: [Contender, string][] = [
  ["plan", "This plan"],
  ["spreadsheet", "Spreadsheet rule"],
  ["plainFit", "Plain fit"],
];

export function replayTotalsSheet(replay: Replay): Sheet {
  const rows = CONTENDERS.map(([key, label]) => [
    label,
    replay[key].fillRate,
    replay[key].averageStock,
    replay[key].stockValue,
  ]);
  return {
    name: "Replay totals",
    rows: [
      [
        `Last ${replay.periods} periods${replay.every ? `, renewed every ${replay.every}` : ""}`,
        "Fill rate",
        "Average stock",
        "Stock value",
      ],
      ["Aim", replay.aim, null, null],
      ...rows,
    ],
  };
}

export function replaySheet({ items }: Pick<Replay, "items">): Sheet {
  const header = ["Name", "Sold", "Aim", "Fill rate", "Average stock", "Rule's fill rate", "Rule's stock", "Sales"];
  const rows = Array.from(items.sold, (sold, at): Cell[] => [
    itemName({ name: items.name?.[at] ?? undefined }, at),
    tidied(sold),
    tidied(items.aim[at]),
    ...(["plan", "spreadsheet"] as const).flatMap((key) => [
      sold > 0 ? tidied(items[`${key}.fillRate`][at]) : null,
      tidied(items[`${key}.averageStock`][at]),
    ]),
    items.pattern[at] ?? null,
  ]);
  return { name: "Replay", rows: [header, ...rows] };
}
