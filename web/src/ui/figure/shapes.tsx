// Each mark as SVG, with the labels that it asks for and the room that it takes.

import type { ComponentChildren } from "preact";
import { GREY, INK } from "../colours.ts";
import { contourLines } from "./contours.ts";
import type { Handle, Mark, Rule } from "./drawing.ts";
import { isInside, pathOf, runsOf, textWidth, type Frame, type Point } from "./frame.ts";
import { along, around, sampled, type Label, type Place, type Rectangle } from "./labels.ts";

export interface Shape {
  /** Cut off at the axes. */
  under?: ComponentChildren;
  over?: ComponentChildren;
  labels?: Label[];
  ink?: Point[];
  blocks?: Rectangle;
}

const labelled = (text: string | undefined, colour: string, places: () => Place[]): Label[] =>
  text ? [{ text, colour, places: places(), quiet: colour === GREY }] : [];

function ruleShape(frame: Frame, { axis, at, colour, label, solid }: Rule): Shape {
  const { left, right, top, bottom } = frame;
  const pixel = frame[axis](at);
  const [from, to]: [Point, Point] =
    axis === "x"
      ? [
          [pixel, top],
          [pixel, bottom],
        ]
      : [
          [right, pixel],
          [left, pixel],
        ];
  if (!isInside(frame, from)) return {};
  const places = (): Place[] =>
    axis === "x"
      ? [0, 0.1, 0.2, 0.4, 0.85].flatMap((share) =>
          [1, -1].map((side): Place => [pixel + 2 * side, top + share * (bottom - top), side, 1]),
        )
      : [-1, 1].flatMap((side): Place[] => [
          [right + 4, pixel, -1, side],
          [left, pixel, 1, side],
          ...[0.5, 0.3, 0.7].map((share): Place => [left + share * (right - left), pixel, 0, side]),
        ]);
  return {
    under: <path class={solid ? "rule" : "rule dashed"} stroke={colour} d={pathOf([[from, to]])} />,
    labels: labelled(label, colour, places),
    ink: sampled(frame, [[from, to]]),
  };
}

export const handlePoint = (frame: Frame, { x, y }: Handle): Point => [
  Math.max(frame.left, Math.min(frame.x(x), frame.right)),
  y === undefined ? frame.top : Math.max(frame.top, Math.min(frame.y(y), frame.bottom)),
];

function handleShape(frame: Frame, mark: Handle): Shape {
  const [x, y] = handlePoint(frame, mark);
  const { font } = frame;
  if (mark.y !== undefined) {
    return {
      over: <circle class="handle point" cx={x} cy={y} r={0.62 * font} />,
      labels: labelled(mark.label, INK, () => around([x, y], 0.55 * font)),
      blocks: { x, y, width: font, height: font },
    };
  }
  const text = `‹ ${mark.label} ›`;
  const [width, height] = [textWidth(text, font) + 0.5 * font, 1.9 * font];
  const middle = Math.max(width / 2, Math.min(x, frame.width - width / 2));
  return {
    over: (
      <g class="handle">
        <path d={`M${x},${y}V${frame.bottom}`} />
        <rect x={middle - width / 2} y={y - height / 2} width={width} height={height} rx={height / 2} />
        <text x={middle} y={y}>
          {text}
        </text>
      </g>
    ),
    ink: sampled(frame, [
      [
        [x, y],
        [x, frame.bottom],
      ],
    ]),
    blocks: { x: middle, y, width, height },
  };
}

export function shapeOf(frame: Frame, mark: Mark): Shape {
  switch (mark.kind) {
    case "line": {
      const runs = runsOf(frame, mark);
      const ink = sampled(frame, runs);
      const look = `curve ${mark.weight ?? ""} ${mark.dashed ? "dashed" : ""}`;
      return {
        under: <path class={look} stroke={mark.colour} d={pathOf(runs)} />,
        labels: labelled(mark.label, mark.colour, () => along(ink)),
        ink,
      };
    }
    case "area": {
      const base = mark.base && runsOf(frame, mark.base).flat().reverse();
      const outlines = runsOf(frame, mark).map((run) => [
        ...run,
        ...(base ?? [run.at(-1), run[0]].map((point): Point => [point?.[0] ?? 0, frame.y(0)])),
      ]);
      return { under: <path fill={mark.colour} fill-opacity={mark.opacity ?? 0.16} d={pathOf(outlines, "Z")} /> };
    }
    case "box": {
      const [[x1, x2], [y1, y2]] = [mark.x.map(frame.x), mark.y.map(frame.y)] as [Point, Point];
      const width = Math.max(1, Math.abs(x2 - x1) - 1);
      return {
        under: (
          <rect
            x={Math.min(x1, x2)}
            y={Math.min(y1, y2)}
            width={width}
            height={Math.abs(y2 - y1)}
            fill={mark.colour}
            fill-opacity={mark.opacity ?? 0.85}
          />
        ),
      };
    }
    case "dot": {
      const point: Point = [frame.x(mark.x), frame.y(mark.y)];
      if (!isInside(frame, point)) return {};
      const [x, y] = point;
      if (mark.look === "none") {
        const labels = labelled(mark.label, mark.colour, () => [[x, y, mark.starts ? 1 : 0, 0], ...around(point)]);
        return { labels: labels.map((label) => ({ ...label, rooted: true })) };
      }
      const radius = frame.font * (mark.look ? 0.3 : 0.48);
      const paint =
        mark.look === "hollow"
          ? { fill: "var(--card)", stroke: mark.colour }
          : { fill: mark.colour, stroke: "var(--card)" };
      return {
        over: <circle cx={x} cy={y} r={radius} stroke-width={1.3} {...paint} />,
        labels: labelled(mark.label, mark.look === "hollow" ? GREY : mark.colour, () => around(point)),
        blocks: { x, y, width: radius, height: 2 * radius },
      };
    }
    case "contours": {
      const lines = contourLines(frame, mark);
      const inner = (rings: Point[][]) => rings.flat().filter((point) => isInside(frame, point, -frame.font));
      return {
        under: lines.map(({ rings }) => (
          <path class="contour" fill={mark.colour} stroke={mark.colour} d={pathOf(rings, "Z")} />
        )),
        labels: lines.map(({ label, rings }) => ({
          text: label,
          colour: GREY,
          places: along(inner(rings), [[0, 0]]),
          quiet: true,
          optional: true,
        })),
      };
    }
    case "rule":
      return ruleShape(frame, mark);
    case "handle":
      return handleShape(frame, mark);
  }
}
