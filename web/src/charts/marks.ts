// Marks that the models' charts share. The colours are Okabe and Ito's, which colour-blind readers can tell apart.

import * as Plot from "@observablehq/plot";
import type { Surface } from "../../../wasm/src/types/index.ts";

export const BLUE = "var(--blue)";
export const ORANGE = "var(--orange)";
export const GREEN = "var(--green)";
export const PURPLE = "var(--purple)";
export const GREY = "var(--muted)";
export const INK = "var(--ink)";
export const SERIES = [BLUE, ORANGE, GREEN, PURPLE, GREY];

type Values = readonly (number | null)[];

export const DASHES = "7 5";

export const line = (x: Values, y: Values, stroke = BLUE, options: Plot.LineOptions = {}) =>
  Plot.line(x, { x, y, stroke, className: "curve", ...options });

export const dashed = (x: Values, y: Values, stroke: string, options: Plot.LineOptions = {}) =>
  line(x, y, stroke, { strokeDasharray: DASHES, ...options });

export const area = (x: Values, y: Values, fill = BLUE) => Plot.areaY(x, { x, y, fill, fillOpacity: 0.18 });

export const bars = (
  { from, to, share }: { from: number[]; to: number[]; share: number[] },
  fill: string | string[] = BLUE,
) => Plot.rectY(share, { x1: from, x2: to, y: share, fill, fillOpacity: 0.55, inset: 0.5 });

const HALO = { fill: INK, stroke: "var(--card)", strokeWidth: 4, fontWeight: 600 };

export const marker = (x: number, y: number, label = "", fill = ORANGE, dy = -14) => [
  Plot.dot([[x, y]], { r: 6, fill, stroke: "var(--card)", strokeWidth: 1.5 }),
  Plot.text([[x, y]], { text: [label], dy, ...HALO }),
];

export const upright = (
  x: number,
  label: string,
  stroke = ORANGE,
  frameAnchor: "top" | "middle" | "bottom" = "top",
) => [
  Plot.ruleX([x], { stroke, className: "curve" }),
  Plot.text([x], { x: [x], text: [label], frameAnchor, dy: -12, ...HALO }),
];

export const baseline = () => Plot.ruleY([0], { stroke: GREY });

/** Contour lines that crowd toward the best value, where the surface is flat. A stronger blue is better. */
export function contours({ x, y, values }: Surface, better: "more" | "less") {
  const sign = better === "more" ? 1 : -1;
  const heights = values.map((value) => sign * value);
  const sorted = heights.toSorted((a, b) => a - b);
  const thresholds = [0.15, 0.32, 0.48, 0.62, 0.74, 0.84, 0.92, 0.975].map(
    (rank) => sorted[Math.floor(rank * sorted.length)] ?? 0,
  );
  // The grid's points are the centres of its cells.
  const edges = (axis: number[]) => {
    const [first = 0, last = 0] = [axis[0], axis.at(-1)];
    const half = (last - first) / (axis.length - 1) / 2;
    return [first - half, last + half] as const;
  };
  const [[x1, x2], [y1, y2]] = [edges(x), edges(y)];
  const style = { fill: BLUE, fillOpacity: 0.07, stroke: BLUE, strokeOpacity: 0.5, strokeWidth: 0.8, clip: true };
  return Plot.contour(heights, {
    width: x.length,
    height: y.length,
    x1,
    x2,
    y1,
    y2,
    thresholds,
    value: Plot.identity,
    interpolate: "none",
    ...style,
  });
}

export const extent = (values: number[]): [number, number] => [values[0] ?? 0, values.at(-1) ?? 1];

/** Named columns as a table. */
export function tableOf(columns: Record<string, readonly (string | number | null)[]>) {
  const all = Object.values(columns);
  return [Object.keys(columns), ...(all[0] ?? []).map((_, row) => all.map((column) => column[row]))];
}

export const surfaceTable = ({ x, y, values }: Surface, names: [string, string, string]) => [
  names,
  ...values.map((value, at) => [x[at % x.length], y[Math.floor(at / x.length)], value]),
];

/** A row for each label, by index, since two labels may be alike. */
export const labelAxis = (labels: string[]): Plot.PlotOptions => ({
  height: 60 + 26 * labels.length,
  marginTop: 12,
  marginLeft: 20 + 6.4 * Math.min(34, Math.max(...labels.map(({ length }) => length))),
  y: {
    type: "band",
    domain: [...labels.keys()],
    label: null,
    tickSize: 0,
    tickFormat: (index: number) => labels[index] ?? "",
  },
});
