import * as Plot from "@observablehq/plot";
import { capitalised, decisionsOf, inWords, OUTPUTS } from "../../../wasm/src/outputs.ts";
import type { Ranking, Scenario, Sweep } from "../../../wasm/src/types/index.ts";
import { BLUE, GREEN, GREY, labelAxis, line, ORANGE, SERIES, tableOf, upright } from "../charts/marks.ts";
import type { Drawing } from "../models/view.ts";
import { amount, listed, share, unitsOf } from "../ui/format.ts";
import { inputLabel } from "../ui/labels.ts";

const MOST_RANKED = 12;

export function sweepDrawings(scenario: Scenario, { path, total, points, thresholds }: Sweep): Drawing[] {
  const input = inputLabel(scenario, path);
  const x = points.map(({ value }) => value);
  const binds = thresholds.map(
    ({ limit, value, binds: side }) => `the ${inWords(limit)} limit binds ${side} ${amount(value)}`,
  );
  const rules = thresholds.slice(0, 4).map(({ limit, value, binds: side }, index) => {
    const words = `${inWords(limit)} binds`;
    return upright(value, side === "below" ? `‹ ${words}` : `${words} ›`, GREY, index % 2 ? "bottom" : "top");
  });
  const drawing = (what: string, caption: string, series: [string, (number | null)[], string][]): Drawing => ({
    title: `${what} against ${input.charAt(0).toLowerCase()}${input.slice(1)}`,
    caption,
    legend: series.length > 1 ? series.map(([label, , colour]) => [label, colour]) : [],
    plot: {
      x: { label: input },
      y: { label: what },
      marks: [rules, series.map(([, y, fill]) => [line(x, y, fill), Plot.dot(x, { x, y, r: 2.5, fill })])],
    },
    table: tableOf({ [input]: x, ...Object.fromEntries(series.map(([label, y]) => [label, y])) }),
  });

  const decisions = decisionsOf(scenario.model, "items" in scenario ? scenario.items : undefined, SERIES.length);
  const byKind = [...OUTPUTS[scenario.model].overall, ...OUTPUTS[scenario.model].decisions].map(({ key, label }) => {
    const own = decisions.filter((decision) => decision.key.endsWith(key));
    const series = own.map((one, index): [string, (number | null)[], string] => [
      one.label,
      points.map((point) => point.decisions[one.key] ?? null),
      SERIES[index] ?? BLUE,
    ]);
    return drawing(label, "The best plan at each value.", series);
  });
  const grades = points.map(({ satisfaction }) => satisfaction);
  return [
    drawing(
      capitalised(total),
      binds.length ? `${capitalised(listed(binds))}.` : "No limit starts or stops binding in this range.",
      [[total, points.map((point) => point.total), BLUE]],
    ),
    ...(grades.some((grade) => grade !== null)
      ? [drawing("Satisfaction", "1 meets every goal in full.", [["satisfaction", grades, GREEN]])]
      : []),
    ...byKind,
  ];
}

export function tornado(scenario: Scenario, { total, base, inputs }: Ranking, change: number): Drawing {
  const top = inputs.slice(0, MOST_RANKED);
  const labels = top.map(({ path }) => inputLabel(scenario, path));
  const side = (key: "down" | "up", fill: string, inset: object) =>
    Plot.barX(top, {
      y: (_, index) => index,
      x1: 0,
      x2: top.map((input) => (input[key] ?? base) - base),
      fill,
      ...inset,
    });
  return {
    title: "What matters most",
    caption: `Each input moves by ${share(change)} in turn, and the plan is solved again. Bars start from the current ${total}, ${unitsOf(scenario).money(base)}; the widest is for "${labels[0]}".`,
    legend: [
      [`${share(change)} lower`, ORANGE],
      [`${share(change)} higher`, BLUE],
    ],
    plot: {
      ...labelAxis(labels),
      x: { label: `Change in ${total}`, grid: true },
      marks: [
        side("down", ORANGE, { insetBottom: 10 }),
        side("up", BLUE, { insetTop: 10 }),
        Plot.ruleX([0], { stroke: GREY }),
      ],
    },
    table: [
      ["Input", "Value", "Lower", "Higher"],
      ...inputs.map(({ path, value, down, up }) => [inputLabel(scenario, path), value, down, up]),
    ],
  };
}
