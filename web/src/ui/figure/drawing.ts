// A picture as plain data, in the units of its axes. Plot.tsx draws it, and updates the marks in place.

import { BLUE, GREY, INK } from "../colours.ts";

/** A value that is not a number leaves a gap. */
export type Values = readonly (number | null | undefined)[];

export interface Line {
  kind: "line";
  x: Values;
  y: Values;
  colour: string;
  /** Written on the curve. */
  label?: string;
  dashed?: boolean;
  weight?: "thin" | "bold";
  /** The line breaks wherever this changes. */
  pieces?: Values;
  /** It may run off the picture, and does not widen the axes. */
  loose?: boolean;
}

export interface Area {
  kind: "area";
  x: Values;
  y: Values;
  /** The other edge, if it is not the axis. */
  base?: { x: Values; y: Values };
  colour: string;
  opacity?: number;
}

export interface Box {
  kind: "box";
  x: [number, number];
  y: [number, number];
  colour: string;
  opacity?: number;
  /** Read out on hover. */
  tip?: string;
}

export interface Dot {
  kind: "dot";
  x: number;
  y: number;
  colour: string;
  label?: string;
  /** "none" leaves only the label, which may have several lines. */
  look?: "small" | "hollow" | "none";
  /** A lone label starts at the point, where it would be centred on it. */
  starts?: boolean;
}

export interface Rule {
  kind: "rule";
  axis: "x" | "y";
  at: number;
  colour: string;
  label?: string;
  solid?: boolean;
}

export interface Contours {
  kind: "contours";
  x: number[];
  y: number[];
  /** Row by row. */
  values: number[];
  better: "more" | "less";
  colour: string;
  format: (value: number) => string;
}

/** A point to drag; without `y`, an upright line. */
export interface Handle {
  kind: "handle";
  x: number;
  y?: number;
  label: string;
  /** A press anywhere on the picture brings it there. */
  anywhere?: boolean;
  move: (x: number, y: number) => void;
}

export type Mark = Line | Area | Box | Dot | Rule | Contours | Handle;
export type Marks = Mark | false | null | undefined | readonly Marks[];

export interface Axis {
  label?: string;
  /** By default it fits the marks. */
  domain?: [number, number];
  zero?: boolean;
  log?: boolean;
  whole?: boolean;
  hidden?: boolean;
  /** A name for each of the positions 0, 1, 2 and so on. */
  names?: string[];
  /** The ticks show the values times this, such as years in months. */
  factor?: number;
  format?: (value: number) => string;
}

export interface Drawing {
  title: string;
  /** What the picture shows, in a sentence or two. */
  caption: string;
  x: Axis;
  y: Axis;
  marks: Marks;
  /** The same data as rows. The first is the header. */
  table: (string | number | null | undefined)[][];
  /** Called with the point that was clicked. Give the keyboard another way to do the same. */
  onPick?: (x: number, y: number) => void;
}

export const flatten = (marks: Marks): Mark[] => ([marks] as unknown[]).flat(Infinity).filter(Boolean) as Mark[];

export const line = (x: Values, y: Values, colour = BLUE, more?: Partial<Line>): Line => ({
  kind: "line",
  x,
  y,
  colour,
  ...more,
});
export const area = (x: Values, y: Values, colour = BLUE, more?: Partial<Area>): Area => ({
  kind: "area",
  x,
  y,
  colour,
  ...more,
});
export const box = (x: Box["x"], y: Box["y"], colour = BLUE, more?: Partial<Box>): Box => ({
  kind: "box",
  x,
  y,
  colour,
  ...more,
});
export const dot = (x: number, y: number, colour = INK, more?: Partial<Dot>): Dot => ({
  kind: "dot",
  x,
  y,
  colour,
  ...more,
});
export const note = (x: number, y: number, label: string, colour = GREY): Dot =>
  dot(x, y, colour, { label, look: "none" });
export const upright = (at: number, label?: string, more?: Partial<Rule>): Rule => ({
  kind: "rule",
  axis: "x",
  at,
  label,
  colour: GREY,
  ...more,
});
export const level = (at: number, label?: string, more?: Partial<Rule>): Rule =>
  upright(at, label, { axis: "y", ...more });
export const handle = (mark: Omit<Handle, "kind">): Handle => ({ kind: "handle", ...mark });

export const contours = (
  surface: Pick<Contours, "x" | "y" | "values">,
  look: Pick<Contours, "better" | "colour" | "format">,
): Contours => ({ kind: "contours", ...surface, ...look });

export const histogram = (
  bars: { from: number[]; to: number[]; share: number[] },
  colour: (to: number) => string = () => BLUE,
): Box[] =>
  bars.to.map((to, at) => box([bars.from[at] ?? to, to], [0, bars.share[at] ?? 0], colour(to), { opacity: 0.55 }));

/** A bar from zero, on an upright axis of names. */
export const bar = (place: number, value: number, colour = BLUE, tip?: string): Box =>
  box([0, value], [place - 0.32, place + 0.32], colour, { tip });

export const ends = (values: number[]): [number, number] => [values[0] ?? 0, values.at(-1) ?? 1];

/** Named columns as a table. */
export function tableOf(columns: Record<string, readonly (string | number | null | undefined)[]>): Drawing["table"] {
  const all = Object.values(columns);
  return [Object.keys(columns), ...(all[0] ?? []).map((_, row) => all.map((column) => column[row]))];
}

export const surfaceTable = (
  { x, y, values }: Pick<Contours, "x" | "y" | "values">,
  names: string[],
): Drawing["table"] => [names, ...values.map((value, at) => [x[at % x.length], y[Math.floor(at / x.length)], value])];
