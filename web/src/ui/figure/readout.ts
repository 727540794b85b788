// What the pointer is over, in words.

import { amount, rounded } from "../format.ts";
import type { Axis, Drawing, Mark } from "./drawing.ts";
import { isInside, type Frame, type Point } from "./frame.ts";

export interface Readout {
  at: Point;
  text: string;
}

const nearestIndex = (values: number[], wanted: number) =>
  values.reduce(
    (best, value, at) => (Math.abs(value - wanted) < Math.abs((values[best] ?? 0) - wanted) ? at : best),
    0,
  );

function written({ names, format, factor = 1 }: Axis, value: number): string {
  const shown = value * factor;
  return names?.[Math.round(value)] ?? (format ?? amount)(rounded(shown, Math.abs(shown) < 1e4 ? 4 : 7));
}

export function readoutAt(frame: Frame, drawing: Drawing, marks: Mark[], pointer: Point): Readout | undefined {
  if (!isInside(frame, pointer, 4)) return undefined;
  let best: (Readout & { distance: number }) | undefined;
  const consider = (x: number, y: number, say: (place: string) => string, penalty = 0) => {
    const at: Point = [frame.x(x), frame.y(y)];
    const distance = Math.hypot(at[0] - pointer[0], (at[1] - pointer[1]) / 2) + penalty;
    if (!isInside(frame, at) || (best && best.distance <= distance)) return;
    const place = written(drawing.x, x) + (drawing.y.hidden ? "" : `, ${written(drawing.y, y)}`);
    best = { at, distance, text: say(place) };
  };
  const named = (label?: string) => (place: string) => (label ? `${label}: ${place}` : place);
  for (const mark of marks) {
    if (mark.kind === "dot" && mark.look !== "none") consider(mark.x, mark.y, named(), -3);
    if (mark.kind === "box") {
      const [x, y] = drawing.y.names
        ? [mark.x[1], (mark.y[0] + mark.y[1]) / 2]
        : [(mark.x[0] + mark.x[1]) / 2, mark.y[1]];
      consider(x, y, (place) => mark.tip ?? place);
    }
    if (mark.kind === "line") {
      mark.x.forEach((x, at) => {
        const y = mark.y[at];
        if (typeof x === "number" && typeof y === "number") consider(x, y, named(mark.label));
      });
    }
    if (mark.kind === "contours") {
      const [i, j] = [
        nearestIndex(mark.x, frame.x.invert(pointer[0])),
        nearestIndex(mark.y, frame.y.invert(pointer[1])),
      ];
      consider(
        mark.x[i] ?? 0,
        mark.y[j] ?? 0,
        (place) => `${mark.format(mark.values[j * mark.x.length + i] ?? 0)} at ${place}`,
      );
    }
  }
  return best;
}
