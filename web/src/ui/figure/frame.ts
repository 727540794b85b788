// The axes of a picture, and the way from their units to pixels.

import { scaleLinear, scaleLog, type ScaleContinuousNumeric } from "d3-scale";
import { tick } from "../format.ts";
import type { Axis, Drawing, Mark, Values } from "./drawing.ts";

export type Domain = [number, number];
export type Point = [x: number, y: number];
export type Scale = ScaleContinuousNumeric<number, number>;

export interface Size {
  width: number;
  height: number;
  font: number;
}

export interface Frame extends Size {
  x: Scale;
  y: Scale;
  left: number;
  right: number;
  top: number;
  bottom: number;
  xTicks: [number, string][];
  yTicks: [number, string][];
}

/** Near enough for Inter, without measuring. */
export const textWidth = (text: string, font: number) => text.length * 0.57 * font;

function valuesOn(mark: Mark, axis: "x" | "y"): Values {
  if (mark.kind === "rule") return mark.axis === axis ? [mark.at] : [];
  if (mark.kind === "line" && mark.loose) return [];
  if (mark.kind === "area") return [...mark[axis], ...(mark.base?.[axis] ?? (axis === "y" ? [0] : []))];
  return [mark[axis]].flat();
}

/** An axis that still suits the marks is kept, so that a small change moves the curve and not the scale. */
export function domainOf(drawing: Drawing, marks: Mark[], name: "x" | "y", before?: Domain): Domain {
  const { domain, names, zero, log } = drawing[name];
  if (names) return name === "y" ? [names.length - 0.5, -0.5] : [-0.5, names.length - 0.5];
  if (domain) return domain;
  let [low, high] = zero ? [0, 0] : [Infinity, -Infinity];
  for (const mark of marks) {
    for (const value of valuesOn(mark, name)) {
      if (typeof value === "number" && Number.isFinite(value))
        [low, high] = [Math.min(low, value), Math.max(high, value)];
    }
  }
  if (!(low <= high)) return [0, 1];
  if (log) return [low, high];
  if (high - low <= 1e-9 * Math.abs(high))
    return high === 0 ? [0, 1] : [low - Math.abs(low) / 10, high + Math.abs(high) / 10];
  if (before && low >= before[0] && high <= before[1] && high - low > 0.7 * (before[1] - before[0])) return before;
  const room = name === "y" ? 0.07 * (high - low) : 0;
  return scaleLinear([low >= 0 ? Math.max(0, low - 2 * room) : low - room, high === 0 ? 0 : high + room], [0, 1])
    .nice(12)
    .domain() as Domain;
}

function ticksOf(axis: Axis, domain: Domain, room: number): [number, string][] {
  if (axis.hidden) return [];
  if (axis.names) return axis.names.map((name, at) => [at, name]);
  const { factor = 1 } = axis;
  const values = axis.log
    ? scaleLog(domain, [0, 1])
        .ticks()
        .filter((value) => Number.isInteger(Math.log10(value)))
    : scaleLinear(
        domain.map((end) => end * factor),
        [0, 1],
      ).ticks(Math.max(2, room));
  return values
    .filter((value) => !axis.whole || Number.isInteger(value))
    .map((value) => [value / factor, (axis.format ?? tick)(value)]);
}

export function frameOf(drawing: Drawing, domains: { x: Domain; y: Domain }, size: Size): Frame {
  const { width, height, font } = size;
  const longest = (ticks: [number, string][]) => Math.max(0, ...ticks.map(([, text]) => textWidth(text, font)));
  const top = font * (drawing.y.label ? 2.2 : 1);
  const bottom = height - font * (drawing.x.label ? 3.3 : 1.9);
  const fits = Math.floor((0.42 * width) / (0.57 * font));
  const yTicks = ticksOf(drawing.y, domains.y, (bottom - top) / (4.4 * font)).map(([at, text]): [number, string] => [
    at,
    text.length > fits ? `${text.slice(0, fits - 1)}…` : text,
  ]);
  const left = Math.max(font, longest(yTicks) + 1.25 * font);
  const crowded = ticksOf(drawing.x, domains.x, (width - left) / (6 * font));
  const every = Math.ceil((crowded.length * (longest(crowded) + font)) / (width - left + 2 * font));
  const xTicks = crowded.filter((_, at) => at % every === 0);
  const right = width - Math.max(font, longest(xTicks) / 2);
  const scale = ({ log }: Axis, domain: Domain, range: Domain) =>
    log ? scaleLog(domain, range) : scaleLinear(domain, range);
  const [x, y] = [scale(drawing.x, domains.x, [left, right]), scale(drawing.y, domains.y, [bottom, top])];
  return { ...size, x, y, left, right, top, bottom, xTicks, yTicks };
}

export const isInside = ({ left, right, top, bottom }: Frame, [x, y]: Point, margin = 1) =>
  x >= left - margin && x <= right + margin && y >= top - margin && y <= bottom + margin;

/** The unbroken runs of a curve, in pixels. */
export function runsOf(frame: Frame, { x, y, pieces }: { x: Values; y: Values; pieces?: Values }): Point[][] {
  const runs: Point[][] = [[]];
  x.forEach((across, at) => {
    const up = y[at];
    const known = typeof across === "number" && typeof up === "number";
    if (!known || pieces?.[at] !== pieces?.[at - 1]) runs.push([]);
    const point: Point | false = known && [frame.x(across), frame.y(up)];
    if (point && Number.isFinite(point[0] + point[1])) runs.at(-1)?.push(point);
  });
  return runs.filter((run) => run.length > 0);
}

const near = (pixel: number) => Math.round(10 * Math.max(-1e5, Math.min(pixel, 1e5))) / 10;

export const pathOf = (runs: Point[][], close = ""): string =>
  runs.map((run) => `M${run.map(([x, y]) => `${near(x)},${near(y)}`).join("L")}${close}`).join("");
