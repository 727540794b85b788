// The picture of items competing for a limit, for any model whose engine has the curve "competition".

import { inWords, valueAt, type CurveData, type ModelName } from "../../../../wasm/src/index.ts";
import { colourOf, INK } from "../../ui/colours.ts";
import { dot, level, line, type Drawing } from "../../ui/figure/drawing.ts";
import { amount } from "../../ui/format.ts";
import { narrow } from "../../ui/screen.ts";
import type { Chart, Context } from "../view.ts";
import { limitWording } from "./limits.ts";

export type Competition = CurveData<"eoq", "competition">;

type Contest = Competition["limits"][number];

function captionOf({ name, price, items }: Contest, context: Context): string {
  const { one, gains } = limitWording(context, name);
  if (price === 0) return `This limit holds no item back, so one more ${one} ${gains} nothing.`;
  const given = items
    .map(({ item, use: [free = 0], planned }) => ({ item, lost: free - planned, free }))
    .sort((a, b) => b.lost / b.free - a.lost / a.free);
  const [most, least] = [given[0], given.at(-1)];
  const gives = (rival: typeof most) =>
    `${amount(Math.round((100 * Math.max(0, rival?.lost ?? 0)) / (rival?.free || 1)))}%`;
  if (most === least)
    return `The limit stops the item where its curve meets the line, ${gives(most)} short of what it would take.`;
  return `The best plan cuts every curve at one height, so a flat curve gives way most: ${context.name(most?.item)} by ${gives(most)}, ${context.name(least?.item)} by ${gives(least)}.`;
}

function drawing(name: string, { limits }: Competition, context: Context): Drawing {
  const contest = limits.find((limit) => limit.name === name) ?? { name, price: 0, items: [] };
  const { one, many, gains, priced } = limitWording(context, name);
  const { units, count } = context;
  const rivals = contest.items.filter(({ use }) => use[0]);
  // Among many curves, or on a phone, only a narrow label finds a gap.
  const stop = `${count > 1 ? "all stop" : "stops"}${rivals.length > 4 || narrow.peek() ? "\n" : " "}at ${units.cents(contest.price)}`;
  return {
    title: `${count > 1 ? "Why this split: what" : "What"} the next ${one} ${gains}`,
    caption:
      captionOf({ ...contest, items: rivals }, context) +
      (count > contest.items.length ? ` ${contest.items.length} of ${amount(count)} items are shown.` : ""),
    x: { label: `${many} given to the item`, zero: true, format: priced ? units.moneyTick : undefined },
    y: { zero: true, format: units.moneyTick },
    marks: [
      contest.price > 0 && level(contest.price, stop, { colour: INK }),
      rivals.map(({ item, use, worth, planned }) => [
        line(use, worth, colourOf(item), {
          label: count > 1 ? context.name(item) : undefined,
          weight: item === context.item ? "bold" : undefined,
        }),
        dot(planned, contest.price, colourOf(item)),
      ]),
    ],
    table: [
      ["Item", "Use", "Worth"],
      ...rivals.flatMap(({ item, use, worth }) => use.map((taken, at) => [context.name(item), taken, worth[at]])),
    ],
  };
}

export const competitionCharts = <M extends ModelName>(limits: string[], applies?: (context: Context<M>) => boolean) =>
  limits.map((name) => ({
    id: `competition-${name}`,
    label: `Items competing for ${inWords(name)}`,
    curve: "competition",
    why: true,
    applies: (context: Context<M>) =>
      valueAt(context.result, `limits.${name}`) !== undefined && (applies?.(context) ?? true),
    draw: (data: Competition, context: Context) => drawing(name, data, context),
  })) as unknown as Chart<M>[];
