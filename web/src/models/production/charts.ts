import type { ProductionItemResult } from "../../../../wasm/src/types/index.ts";
import { area, baseline, BLUE, dashed, GREEN, INK, line, marker, ORANGE, PURPLE, tableOf } from "../../charts/marks.ts";
import { amount } from "../../ui/format.ts";
import { inputsAt } from "../item-inputs.ts";
import type { Context, ModelView } from "../view.ts";

export const chosenRow = ({ result, item }: Context<"production">) => result.items[item] as ProductionItemResult;

const PHASES: [string, string][] = [
  ["making", BLUE],
  ["selling off", GREEN],
  ["backlog grows", ORANGE],
  ["catching up", PURPLE],
];

export const charts: ModelView<"production">["charts"] = [
  {
    id: "stock",
    label: "Stock over one cycle",
    curve: "stock",
    picks: 1,
    draw({ time, stock, decayed, phase }, context) {
      const row = chosenRow(context);
      const present = PHASES.flatMap(([label, colour], index) =>
        phase.includes(index)
          ? [{ label, colour, values: stock.map((value, at) => (phase[at] === index ? value : null)) }]
          : [],
      );
      return {
        title: `Stock of ${context.name(context.item)}`,
        caption: `Of the ${amount(row.produced)} made in a cycle of ${context.units.duration(row.cycleTime ?? 0)}, ${amount(row.sold)} sell and ${amount(row.decayed)} decay.`,
        legend: [
          ...present.map(({ label, colour }): [string, string] => [label, colour]),
          ["decayed so far", INK, "dashed"],
        ],
        plot: {
          x: { label: `Time (${context.units.time}s)` },
          y: { label: "Units" },
          marks: [
            present.map(({ colour, values }) => [area(time, values, colour), line(time, values, colour)]),
            [baseline(), dashed(time, decayed, INK), marker(row.runEnd ?? 0, row.peakStock, "run ends")],
          ],
        },
        table: tableOf({
          Time: time,
          Stock: stock,
          Decayed: decayed,
          Phase: phase.map((index) => PHASES[index]?.[0] ?? ""),
        }),
        decisions: { x: `items.${context.item}.runEnd` },
      };
    },
  },
  {
    id: "quality",
    label: "Profit against quality",
    curve: "quality",
    picks: 1,
    slow: true,
    draw({ quality, profit }, context) {
      const flat = profit.every((value) => value === profit[0]);
      return {
        title: `Profit on ${context.name(context.item)} against quality`,
        caption: flat
          ? "None of this item's figures depends on quality. Give its rate, costs, demand or decay a law to see an effect."
          : "The best profit at each quality, in the space that the other items leave.",
        plot: {
          x: { label: "Quality" },
          y: { label: `Profit per ${context.units.time}`, zero: flat },
          marks: [
            line(quality, profit),
            marker(inputsAt(context.scenario, context.item)?.quality ?? 1, chosenRow(context).profit, "plan"),
          ],
        },
        table: tableOf({ Quality: quality, Profit: profit }),
      };
    },
  },
];
