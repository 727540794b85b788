import { capitalised, inWords, OUTPUTS, type Ranking, type Sweep } from "../../../../wasm/src/index.ts";
import { FEW_ITEMS } from "../../models/shared/context.ts";
import { spanAt } from "../../models/shared/spans.ts";
import type { Context } from "../../models/view.ts";
import { BLUE, colourOf, GREEN, INK, ORANGE } from "../../ui/colours.ts";
import { box, dot, line, tableOf, upright, type Axis, type Drawing } from "../../ui/figure/drawing.ts";
import { listed, lowered, rounded, share } from "../../ui/format.ts";
import { inputAt, inputLabel, itemOf, shownWording } from "../../work/inputs.ts";
import { inputColumn } from "./sweep-table.ts";

const MOST_RANKED = 10;

type Series = { label: string; y: (number | null)[]; colour: string };

export function sweepDrawings({ path, total, points, thresholds }: Sweep, context: Context): Drawing[] {
  const { scenario, units, item, name, count } = context;
  const input =
    lowered(inputLabel(scenario, path).replace(/^.*: /s, "")) +
    (count > 1 && itemOf(path) >= 0 ? ` of ${name(itemOf(path))}` : "");
  const wording = shownWording(scenario, path);
  const across = {
    label: [input, wording.suffix(undefined)].filter(Boolean).join(", "),
    factor: wording.factor,
    format: (shown: number) => wording.print(shown / wording.factor),
  };
  const x = points.map(({ value }) => value);
  const now = Number(inputAt(scenario, path));
  const rules = [
    thresholds.slice(0, 4).map(({ value }) => upright(value)),
    now >= Math.min(...x) && now <= Math.max(...x) && upright(now, "now", { colour: INK }),
  ];
  const drawing = (what: string, caption: string, series: Series[], y: Axis = {}): Drawing => ({
    title: `${what} against ${input}`,
    caption,
    x: across,
    y,
    marks: [
      rules,
      series.map((one) => line(x, one.y, one.colour, { label: series.length > 1 ? one.label : undefined })),
      series.length === 1 &&
        series.map((one) =>
          one.y.map(
            (value, at) => value !== null && x.length <= 40 && dot(x[at] ?? 0, value, one.colour, { look: "small" }),
          ),
        ),
    ],
    table: tableOf({
      [[capitalised(input), inputColumn(context, path).unit].filter(Boolean).join(", ")]: x.map(
        (value) => value * across.factor,
      ),
      ...Object.fromEntries(
        series.map((one) => [
          y.label ? `${one.label}, ${y.label}` : one.label,
          one.y.map((value) => value && value * (y.factor ?? 1)),
        ]),
      ),
    }),
  });

  // Where the goals are out of reach, the engine gives the nearest plan, which is not the best plan of anything.
  const planned = points.map((point) => (point.status === "infeasible" ? undefined : point));
  const valuesAt = (key: string) => planned.map((point) => point?.decisions[key] ?? null);
  const { overall, decisions } = OUTPUTS[scenario.model];
  const shown = count > FEW_ITEMS ? [item] : [...Array(count).keys()];
  const plans = [
    ...overall.map(({ key, label }) => ({ key, label, series: [{ label, y: valuesAt(key), colour: BLUE }] })),
    ...decisions.map(({ key, label }) => ({
      key: `items.0.${key}`,
      label: count > FEW_ITEMS ? `${name()}: ${lowered(label)}` : label,
      series: shown.map((index) => ({
        label: name(index),
        y: valuesAt(`items.${index}.${key}`),
        colour: colourOf(index),
      })),
    })),
  ].filter(({ series }) => series.some(({ y }) => y.some((value) => value !== null)));
  const binds = thresholds.map(
    ({ limit, value, binds: side }) => `the ${inWords(limit)} limit binds ${side} ${wording.print(rounded(value, 4))}`,
  );
  const grades = points.map(({ satisfaction }) => satisfaction);
  return [
    drawing(
      capitalised(total),
      binds.length ? `Grey dashes: ${listed(binds)}.` : "The plan is solved again at each value.",
      [{ label: total, y: planned.map((point) => point?.total ?? null), colour: INK }],
      { format: units.moneyTick },
    ),
    ...(grades.some((grade) => grade !== null)
      ? [
          drawing(
            "Satisfaction",
            "100% meets every goal in full.",
            [{ label: "satisfaction", y: grades, colour: GREEN }],
            { format: share, domain: [0, 1] },
          ),
        ]
      : []),
    ...plans.map(({ key, label, series }) => {
      const values = series.flatMap(({ y }) => y.filter((value) => value !== null));
      const axis = spanAt(context, key)
        ? units.timeAxis(Math.max(...values))
        : { whole: values.every(Number.isInteger) };
      return drawing(
        label,
        `The best plan ${points.some(({ status }) => status === "feasible") ? "found " : ""}at each value.`,
        series,
        axis,
      );
    }),
  ];
}

export function tornado({ total, base, inputs }: Ranking, change: number, { scenario, units }: Context): Drawing {
  const top = inputs.slice(0, MOST_RANKED);
  const names = top.map(({ path }) => inputLabel(scenario, path));
  const side = (at: number, value: number | null, way: "lower" | "higher") => {
    const moved = (value ?? base) - base;
    const [colour, y]: [string, [number, number]] =
      way === "lower" ? [ORANGE, [at - 0.36, at]] : [BLUE, [at, at + 0.36]];
    return [
      box([0, moved], y, colour, { tip: `${share(change)} ${way}: ${units.money(moved)}` }),
      at === 0 && dot(moved, 0.9, colour, { look: "none", label: `${share(change)} ${way}` }),
    ];
  };
  return {
    title: "What matters most",
    caption: `Each input moves by ${share(change)} in turn, and the plan is solved again. Bars start from the current ${total}, ${units.money(base)}; the widest is for "${names[0]}".`,
    x: { label: `change in ${total}`, format: units.moneyTick },
    y: { names },
    marks: [
      top.map(({ down, up }, at) => [side(at, down, "lower"), side(at, up, "higher")]),
      upright(0, undefined, { solid: true }),
    ],
    table: [
      ["Input", "Value", "Lower", "Higher"],
      ...inputs.map(({ path, value, down, up }) => [inputLabel(scenario, path), value, down, up]),
    ],
  };
}
