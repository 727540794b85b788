import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { precise } from "../format.ts";
import { Icon } from "../Icon.tsx";
import { Menu } from "../Menu.tsx";
import { narrow, rem } from "../screen.ts";
import { Rows } from "../Table.tsx";
import type { Drawing } from "./drawing.ts";
import { exportChart } from "./export.tsx";
import { Plot } from "./Plot.tsx";

interface Props {
  drawing?: Drawing;
  /** In place of the drawing's plain title. */
  title?: ComponentChildren;
  /** Over the picture: progress, or why there is none. */
  children?: ComponentChildren;
}

/** The picture fills the room that the layout gives it. */
export function Figure({ drawing, title = drawing?.title, children }: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  const [asTable, setAsTable] = useState(false);
  useLayoutEffect(() => {
    const element = holder.current as HTMLDivElement;
    const measure = () => setSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  const save = (format: "svg" | "png") => drawing && void exportChart(drawing, format);
  return (
    <figure>
      <div class="heading">
        <h2>{title ?? "Picture"}</h2>
        <Menu label={<Icon name="more" />} name="Save or tabulate the picture" class="quiet square">
          <button onClick={() => setAsTable(!asTable)}>{asTable ? "Show the picture" : "Show as a table"}</button>
          <button onClick={() => save("svg")}>Save as SVG</button>
          <button onClick={() => save("png")}>Save as PNG</button>
        </Menu>
      </div>
      <div ref={holder} class="plot">
        {drawing && asTable && (
          <Rows
            label={`${drawing.title}, as a table`}
            rows={drawing.table.map((row) => row.map((cell) => (typeof cell === "string" ? cell : precise(cell))))}
          />
        )}
        {drawing && !asTable && size.width > 0 && (
          <Plot drawing={drawing} size={{ ...size, font: rem.value * (narrow.value ? 0.8 : 0.88) }} />
        )}
        <div class="status">{children}</div>
      </div>
      <figcaption title={drawing?.caption}>{drawing?.caption}</figcaption>
    </figure>
  );
}
