// Labels go on the picture itself, each in the first of its places that covers no curve and no other label.

import { isInside, textWidth, type Frame, type Point } from "./frame.ts";

/** A point, and the side of it on which the text stands: -1, 0 or 1 across, and the same downward. */
export type Place = [x: number, y: number, across: number, down: number];

export interface Label {
  text: string;
  colour: string;
  places: Place[];
  quiet?: boolean;
  /** It is left out if it would cover another. */
  optional?: boolean;
  /** It stays near its first place. */
  rooted?: boolean;
}

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

const SIDES: Point[] = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

export const around = ([x, y]: Point, gap = 3): Place[] =>
  ([[0, -1], [0, 1], ...SIDES, [1, 0], [-1, 0]] as Point[]).map(([across, down]) => [
    x + gap * across,
    y + (gap + 1) * down,
    across,
    down,
  ]);

export const along = (points: Point[], sides = SIDES): Place[] =>
  [0.5, 0.65, 0.35, 0.8, 0.2, 0.92, 0.08].flatMap((share) => {
    const point = points[Math.floor(share * points.length)];
    return point ? sides.map(([across, down]): Place => [...point, across, down]) : [];
  });

/** Points a few pixels apart along the part of a curve that is in view. */
export function sampled(frame: Frame, runs: Point[][]): Point[] {
  const points: Point[] = [];
  for (const run of runs) {
    let [x, y] = run[0] as Point;
    for (const [toX, toY] of run) {
      const steps = Math.min(150, Math.floor(Math.hypot(toX - x, toY - y) / 7));
      for (let step = 1; step <= steps; step++)
        points.push([x + ((toX - x) * step) / steps, y + ((toY - y) * step) / steps]);
      if (steps > 0) [x, y] = [toX, toY];
    }
  }
  return points.filter((point) => isInside(frame, point));
}

// Where every place touches a curve, a label steps aside by one of these, in units of the font's size.
const STEPS: Point[] = [
  [0, 0],
  [0.7, 0],
  [-0.7, 0],
  [0, -0.6],
  [0, 0.6],
  [1.8, 0],
  [-1.8, 0],
  [0, -1.3],
];
// In a small picture, a label that is not rooted may have to go further.
const ALL_STEPS: Point[] = [...STEPS, [0, 1.3], [1.8, 1.3], [-1.8, 1.3], [3.2, 0], [-3.2, 0], [0, 2.4], [0, -2.4]];

const overlap = (a: Rectangle, b: Rectangle) =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 + 6 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;

function costOf(frame: Frame, box: Rectangle, taken: Rectangle[], ink: Point[], ceiling: number): number {
  const { x, y, width, height } = box;
  const outside =
    Math.max(0, frame.left - x + width / 2, x + width / 2 - frame.width) +
    Math.max(0, frame.top - y - 2, y + height / 2 - frame.bottom);
  let cost = outside > 0 ? 100 + outside : 0;
  for (const other of taken) if (overlap(box, other)) cost += 100;
  for (const point of ink) {
    if (cost >= ceiling) break;
    if (Math.abs(point[0] - x) < width / 2 + 3 && Math.abs(point[1] - y) < height / 2 + 1) cost += 10;
  }
  return cost;
}

/** `memory` holds each label's last place, which it keeps where it can. Rectangles are given by their centres. */
export function placed(frame: Frame, labels: Label[], ink: Point[], blocked: Rectangle[], memory: number[]) {
  const taken = [...blocked];
  return labels.flatMap((label, index) => {
    const lines = label.text.split("\n");
    const width = Math.max(...lines.map((text) => textWidth(text, frame.font)));
    const height = 1.25 * frame.font * lines.length;
    const places = label.rooted ? label.places.slice(0, 1) : label.places;
    const choices = places.length * (label.optional ? 1 : label.rooted ? STEPS.length : ALL_STEPS.length);
    let best: { cost: number; at: number; box: Rectangle } | undefined;
    // The last place is tried first, so that a drag seldom looks at another.
    for (let turn = -1; turn < choices; turn++) {
      const at = turn < 0 ? (memory[index] ?? choices) : turn;
      if (at >= choices) continue;
      const [place, step] = [at % places.length, Math.floor(at / places.length)];
      const rank = turn < 0 ? -1 : place / 10 + step / 2;
      const ceiling = (best?.cost ?? Infinity) - rank;
      if (ceiling <= 0) continue;
      const [[x, y, across, down], [right, lower]] = [places[place] as Place, ALL_STEPS[step] as Point];
      const box = {
        x: x + across * (width / 2 + 4) + right * frame.font,
        y: y + down * (height / 2 + 3) + lower * frame.font,
        width,
        height,
      };
      const cost = costOf(frame, box, taken, ink, ceiling);
      if (cost < ceiling) best = { cost: cost + rank, at, box };
    }
    if (!best || (label.optional && best.cost > 90)) return [];
    memory[index] = best.at;
    taken.push(best.box);
    const x = Math.max(width / 2, Math.min(best.box.x, frame.width - width / 2));
    const top = best.box.y - height / 2;
    return lines.map((text, at) => ({ ...label, text, x, y: top + ((at + 0.5) * height) / lines.length }));
  });
}
