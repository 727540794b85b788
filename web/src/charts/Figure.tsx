import * as Plot from "@observablehq/plot";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Drawing } from "../models/view.ts";
import { display } from "../work/display.ts";
import { precise, tick } from "../ui/format.ts";
import { Rows } from "../ui/Table.tsx";
import { exportChart } from "./export.ts";

interface Props {
  drawing: Drawing;
  /** Called with the point under the pointer, in the axes' own units, as it is pressed or dragged. */
  onDrag?: (x: number, y: number) => void;
}

function draw({ plot, caption }: Drawing, width: number, scale: number) {
  const axis = (options: Plot.ScaleOptions | undefined, tickSpacing: number): Plot.ScaleOptions =>
    options?.type === "band"
      ? options
      : { tickFormat: tick, tickSpacing: tickSpacing * scale, labelArrow: false, ...options };
  const svg = Plot.plot({
    width,
    ...{ marginTop: 34 * scale, marginRight: 22 * scale, marginBottom: 42 * scale, marginLeft: 56 * scale },
    style: { fontSize: `${12 * scale}px`, fontFamily: "inherit" },
    ...plot,
    height: (plot.height ?? Math.min(320, 120 + 0.4 * width)) * scale,
    ...(plot.marginLeft && { marginLeft: Math.min(plot.marginLeft * scale, width / 2) }),
    x: { labelAnchor: "center", labelOffset: 36 * scale, ...axis(plot.x, 85) },
    y: axis({ grid: plot.y?.type !== "band", ...plot.y }, 45),
  });
  // The picture speaks through its caption and its table, and not mark by mark.
  for (const part of svg.querySelectorAll("[aria-label]")) part.removeAttribute("aria-label");
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", caption);
  return svg;
}

export function Figure({ drawing, onDrag }: Props) {
  const figure = useRef<HTMLElement>(null);
  const frame = useRef<HTMLDivElement>(null);
  const drawn = useRef<ReturnType<typeof draw>>(null);
  const [width, setWidth] = useState(0);
  const [asTable, setAsTable] = useState(false);
  const scale = display.value.projector && width > 500 ? 1.4 : 1;

  useLayoutEffect(() => {
    const element = frame.current as HTMLDivElement;
    const observer = new ResizeObserver(() => requestAnimationFrame(() => setWidth(element.clientWidth)));
    observer.observe(element);
    setWidth(element.clientWidth);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (width > 0) frame.current?.replaceChildren((drawn.current = draw(drawing, width, scale)));
  }, [drawing, width, scale]);

  const drag = (event: PointerEvent) => {
    if (!onDrag || event.buttons !== 1 || !drawn.current) return;
    frame.current?.setPointerCapture(event.pointerId);
    const box = drawn.current.getBoundingClientRect();
    const valueAt = (name: "x" | "y", pixel: number) => {
      const axis = drawn.current?.scale(name);
      const ends = [...(axis?.range ?? [])] as number[];
      return axis?.invert?.(Math.min(Math.max(pixel, Math.min(...ends)), Math.max(...ends))) as number;
    };
    onDrag(valueAt("x", event.clientX - box.left), valueAt("y", event.clientY - box.top));
  };
  const save = (format: "svg" | "png") => figure.current && void exportChart(figure.current, drawing, format);
  return (
    <figure ref={figure}>
      <div class="heading">
        <h3>{drawing.title}</h3>
        <span class="row tools">
          <button class="small" aria-pressed={asTable} onClick={() => setAsTable(!asTable)}>
            Table
          </button>
          {(["svg", "png"] as const).map((format) => (
            <button class="small" aria-label={`Save as ${format.toUpperCase()}`} onClick={() => save(format)}>
              {format.toUpperCase()}
            </button>
          ))}
        </span>
      </div>
      <p class="legend">
        {drawing.legend?.map(([label, color, key = "solid"]) => (
          <span>
            <span class={`swatch ${key.length > 1 ? key : ""}`} style={{ color }} aria-hidden="true">
              {key.length === 1 && key}
            </span>{" "}
            {label}
          </span>
        ))}
      </p>
      <div ref={frame} class={`plot ${onDrag ? "draggable" : ""}`} onPointerDown={drag} onPointerMove={drag} />
      {asTable && (
        <Rows
          label={`${drawing.title}, as a table`}
          rows={drawing.table.map((row) => row.map((cell) => (typeof cell === "string" ? cell : precise(cell))))}
        />
      )}
      <figcaption>{drawing.caption}</figcaption>
    </figure>
  );
}
