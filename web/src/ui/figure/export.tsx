// A picture as a file fit for a paper: of one size and on a light ground whatever the screen, with its title and caption.

import { render } from "preact";
import { download, fileName } from "../download.ts";
import type { Drawing } from "./drawing.ts";
import { textWidth } from "./frame.ts";
import { Plot } from "./Plot.tsx";

const SVG = "http://www.w3.org/2000/svg";
const PAINT =
  "fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray stroke-linejoin paint-order font-size font-weight font-family text-anchor dominant-baseline";
// In pixels. Printed 16 cm wide, the type is of 9 points, and a PNG has over 300 dots to the inch.
const [WIDTH, HEIGHT, MARGIN] = [720, 480, 20];
const [FONT, TITLE_FONT, LINE] = [14, 17, 21];
const PNG_SCALE = 3;

function element(name: string, attributes: Record<string, string | number>, text = ""): SVGElement {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.textContent = text;
  return made;
}

function linesOf(text: string, font: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, font) <= WIDTH - 2 * MARGIN) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Draws it again out of sight, and writes the styles in. The page is as it was before the browser can paint it. */
function styledPlot(drawing: Drawing, height: number) {
  const root = document.documentElement;
  const [theme = "", classes] = [root.dataset.theme, root.className];
  const holder = Object.assign(document.createElement("div"), { className: "plot" });
  try {
    Object.assign(root, { className: "" }).dataset.theme = "light";
    render(
      <Plot drawing={drawing} size={{ width: WIDTH - 2 * MARGIN, height, font: FONT }} />,
      document.body.appendChild(holder),
    );
    const plot = holder.firstElementChild as SVGSVGElement;
    const copy = plot.cloneNode(true) as SVGSVGElement;
    const copies = [copy, ...copy.querySelectorAll("*")];
    [plot, ...plot.querySelectorAll("*")].forEach((original, index) => {
      const style = getComputedStyle(original);
      for (const property of PAINT.split(" ")) copies[index]?.setAttribute(property, style.getPropertyValue(property));
    });
    const { color, fontFamily } = getComputedStyle(root);
    return { copy, color, fontFamily };
  } finally {
    render(null, holder);
    holder.remove();
    Object.assign(root, { className: classes }).dataset.theme = theme;
  }
}

function standalone(drawing: Drawing): string {
  const title = linesOf(drawing.title, TITLE_FONT).slice(0, 2);
  // Nothing can be dragged or clicked on paper.
  const caption = linesOf(drawing.caption.replace(/(^| )(Drag|Click) [^.]*\./g, ""), FONT).slice(0, 5);
  const [top, bottom] = [MARGIN + LINE * (title.length + 0.5), HEIGHT - MARGIN - LINE * caption.length];
  const { copy, color, fontFamily } = styledPlot(drawing, bottom - top);
  for (const [name, value] of Object.entries({ x: MARGIN, y: top, overflow: "visible" }))
    copy.setAttribute(name, String(value));
  const written = (lines: string[], from: number, style: Record<string, number>) =>
    lines.map((line, at) => element("text", { x: MARGIN, y: from + LINE * (at + 0.8), fill: color, ...style }, line));
  const size = { width: WIDTH, height: HEIGHT };
  const svg = element("svg", { ...size, viewBox: `0 0 ${WIDTH} ${HEIGHT}`, "font-family": fontFamily });
  svg.append(
    element("rect", { ...size, fill: "#fff" }),
    ...written(title, MARGIN, { "font-weight": 600, "font-size": TITLE_FONT }),
    copy,
    ...written(caption, bottom + LINE / 4, { "font-size": FONT }),
  );
  // XML cannot hold most control characters, which a name may.
  return new XMLSerializer().serializeToString(svg).replace(/[^\P{Cc}\t\n]|[\ufffe\uffff]/gu, "\ufffd");
}

export async function exportChart(drawing: Drawing, format: "svg" | "png"): Promise<void> {
  const [text, name] = [standalone(drawing), fileName(drawing.title, `.${format}`)];
  if (format === "svg") return download(name, text, "image/svg+xml");
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * WIDTH, PNG_SCALE * HEIGHT);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  download(name, await canvas.convertToBlob(), "image/png");
}
