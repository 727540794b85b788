import { contours } from "d3-contour";
import { rounded, roundStep } from "../format.ts";
import { ends, type Contours } from "./drawing.ts";
import type { Frame, Point } from "./frame.ts";

// The lines crowd toward the best value, where the surface is flat.
const RANKS = [0.2, 0.4, 0.58, 0.74, 0.87, 0.96];

/** Contour lines at round values, in pixels, the worst first. */
export function contourLines(frame: Frame, { x, y, values, better, format }: Contours) {
  const sign = better === "more" ? 1 : -1;
  const heights = values.map((value) => sign * value);
  const sorted = Float64Array.from(heights).sort();
  const at = (rank: number) => sorted[Math.floor(rank * (sorted.length - 1))] ?? 0;
  const levels = RANKS.map((rank) => {
    const step = roundStep((at(1) - at(rank)) / 3 || 1);
    return rounded(Math.round(at(rank) / step) * step);
  });
  // The library puts a grid point at the centre of its cell.
  const along = (axis: number[], cell: number) => {
    const [first, last] = ends(axis);
    return first + ((last - first) * (cell - 0.5)) / (axis.length - 1);
  };
  const tracer = contours().size([x.length, y.length]);
  return [...new Set(levels)].map((level) => ({
    label: format(sign * level),
    rings: tracer
      .contour(heights, level)
      .coordinates.flat()
      .map((ring) => ring.map(([i = 0, j = 0]): Point => [frame.x(along(x, i)), frame.y(along(y, j))])),
  }));
}
