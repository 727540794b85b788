import { useId, useMemo, useRef, useState } from "preact/hooks";
import { INK } from "../colours.ts";
import { beginDrag, dragging } from "../screen.ts";
import { flatten, upright, type Drawing, type Handle, type Mark } from "./drawing.ts";
import { domainOf, frameOf, textWidth, type Domain, type Frame, type Point, type Size } from "./frame.ts";
import { placed } from "./labels.ts";
import { readoutAt } from "./readout.ts";
import { handlePoint, shapeOf } from "./shapes.tsx";

// A drag's last plan may arrive after the pointer is let go, and must not clear the ghost.
const LINGER = 1500;

interface Memory {
  title: string;
  marks: Mark[];
  x?: Domain;
  y?: Domain;
  ghost: Mark[];
  heldAt: number;
  held: boolean;
  places: number[];
}

function traceOf(mark: Mark): Mark[] {
  if (mark.kind === "handle")
    return mark.y === undefined ? [upright(mark.x, undefined, { solid: true, colour: INK })] : [];
  return mark.kind === "line" || mark.kind === "dot" || mark.kind === "rule" ? [mark] : [];
}

/** During a drag the axes hold still, and the marks from before it stay as a ghost. */
function useScene(drawing: Drawing, size: Size) {
  const held = dragging.value;
  const memory = useRef<Memory>(undefined);
  return useMemo(() => {
    const marks = flatten(drawing.marks);
    const fresh: Memory = { title: drawing.title, marks, ghost: [], heldAt: 0, held: false, places: [] };
    const last = memory.current?.title === drawing.title ? memory.current : fresh;
    const [x, y] = (["x", "y"] as const).map(
      (axis) => (held && last[axis]) || domainOf(drawing, marks, axis, last[axis]),
    ) as [Domain, Domain];
    const heldAt = held || last.held ? performance.now() : last.heldAt;
    const traces = () => last.marks.flatMap(traceOf);
    const ghost = held && !last.held ? traces() : performance.now() - heldAt < LINGER ? last.ghost : [];
    memory.current = { ...last, marks, x, y, ghost, heldAt, held };

    const frame = frameOf(drawing, { x, y }, size);
    const shapes = marks.map((mark) => shapeOf(frame, mark));
    const labels = shapes.flatMap((shape) => shape.labels ?? []).sort((a, b) => a.places.length - b.places.length);
    const blocked = shapes.flatMap((shape) => shape.blocks ?? []);
    return {
      frame,
      marks,
      ghost,
      shapes,
      labels: placed(
        frame,
        labels,
        shapes.flatMap(({ ink }) => ink ?? []),
        blocked,
        last.places,
      ),
    };
  }, [drawing, held, size.width, size.height, size.font]);
}

function Axes({ frame, drawing }: { frame: Frame; drawing: Drawing }) {
  const { left, right, top, bottom, font } = frame;
  const grid = drawing.y.names
    ? frame.xTicks.map(([at]) => `M${frame.x(at)},${top}V${bottom}`)
    : frame.yTicks.map(([at]) => `M${left},${Math.round(frame.y(at)) + 0.5}H${right}`);
  const [low = 0, high = 0] = frame.y.domain();
  return (
    <g class="axes">
      <path class="gridlines" d={grid.join("")} />
      {!drawing.y.names && (
        <path class="baseline" d={`M${left},${Math.round(low < 0 && high > 0 ? frame.y(0) : bottom) + 0.5}H${right}`} />
      )}
      {frame.xTicks.map(([at, text]) => (
        <text x={frame.x(at)} y={bottom + 1.1 * font}>
          {text}
        </text>
      ))}
      {frame.yTicks.map(([at, text]) => (
        <text class="end" x={left - 0.6 * font} y={frame.y(at)}>
          {text}
        </text>
      ))}
      <text class="end" x={right} y={bottom + 2.55 * font}>
        {drawing.x.label}
      </text>
      <text class="start" x={0} y={0.7 * font}>
        {drawing.y.label}
      </text>
    </g>
  );
}

function Tip({ frame, at: [x, y], text }: { frame: Frame; at: Point; text: string }) {
  const { font } = frame;
  const width = textWidth(text, font) + font;
  const middle = Math.max(width / 2, Math.min(x, frame.width - width / 2));
  const up = y > 3 * font ? y - 1.7 * font : y + 1.7 * font;
  return (
    <g class="readout">
      <circle cx={x} cy={y} r={0.3 * font} />
      <rect x={middle - width / 2} y={up - 0.9 * font} width={width} height={1.8 * font} rx={5} />
      <text x={middle} y={up}>
        {text}
      </text>
    </g>
  );
}

export function Plot({ drawing, size }: { drawing: Drawing; size: Size }) {
  const clip = useId();
  const { frame, marks, ghost, shapes, labels } = useScene(drawing, size);
  const [pointer, setPointer] = useState<Point>();
  const grabbed = useRef(-1);
  const handles = marks.filter((mark): mark is Handle => mark.kind === "handle");
  // These are the same from one frame of a drag to the next.
  const axesKey = JSON.stringify([
    frame.x.domain(),
    frame.y.domain(),
    frame.xTicks,
    frame.yTicks,
    size,
    drawing.x,
    drawing.y,
  ]);
  const axes = useMemo(() => <Axes frame={frame} drawing={drawing} />, [axesKey]);
  const ghosts = useMemo(
    () => ghost.map((mark) => shapeOf(frame, mark)).map(({ under, over }) => under ?? over),
    [ghost, axesKey],
  );

  const pointOf = ({ currentTarget, clientX, clientY }: MouseEvent): Point => {
    const { left, top } = (currentTarget as Element).getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const valueAt = ([x, y]: Point): Point => [
    frame.x.invert(Math.max(frame.left, Math.min(x, frame.right))),
    frame.y.invert(Math.max(frame.top, Math.min(y, frame.bottom))),
  ];
  const press = (event: PointerEvent) => {
    const [x, y] = pointOf(event);
    const distances = handles.map((mark) => {
      const at = handlePoint(frame, mark);
      return Math.hypot(x - at[0], mark.y === undefined ? 0 : y - at[1]);
    });
    const nearest = distances.indexOf(Math.min(...distances));
    if (!(Number(distances[nearest]) < 3.5 * frame.font || handles[nearest]?.anywhere)) return setPointer([x, y]);
    grabbed.current = nearest;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    beginDrag();
    if (handles[nearest]?.anywhere) move(event);
  };
  const move = (event: PointerEvent) => {
    const held = handles[grabbed.current];
    setPointer(held ? undefined : pointOf(event));
    held?.move(...valueAt(pointOf(event)));
  };
  const readout = pointer && readoutAt(frame, drawing, marks, pointer);
  return (
    <svg
      role="img"
      aria-label={drawing.caption}
      class={drawing.onPick || handles.some(({ anywhere }) => anywhere) ? "pickable" : ""}
      width={size.width}
      height={size.height}
      font-size={size.font}
      onPointerDown={press}
      onPointerMove={move}
      onLostPointerCapture={() => (grabbed.current = -1)}
      onPointerLeave={() => setPointer(undefined)}
      onClick={(event) => drawing.onPick?.(...valueAt(pointOf(event)))}
    >
      <clipPath id={clip}>
        <rect
          x={frame.left - 1}
          y={frame.top - 2}
          width={Math.max(0, frame.right - frame.left + 2)}
          height={Math.max(0, frame.bottom - frame.top + 4)}
        />
      </clipPath>
      {axes}
      <g clip-path={`url(#${clip})`}>
        <g class="ghost">{ghosts}</g>
        <g class="marks">{shapes.map(({ under }) => under)}</g>
      </g>
      <g>{shapes.map(({ over }) => over)}</g>
      <g class="labels">
        {labels.map(({ x, y, text, colour, quiet }) => (
          <text x={x} y={y} fill={colour} class={quiet ? "soft" : ""}>
            {text}
          </text>
        ))}
      </g>
      {readout && <Tip frame={frame} {...readout} />}
    </svg>
  );
}
