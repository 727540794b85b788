// A chart as a file that stands alone: with its title, and with the page's styles written in.

import { download, fileName } from "../download.ts";

const SVG = "http://www.w3.org/2000/svg";
const PAINT =
  "fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray stroke-linejoin paint-order font-size font-weight font-family text-anchor dominant-baseline";
const MARGIN = 16;
const TITLE = 44;

function element(name: string, attributes: Record<string, string | number>, text = ""): SVGElement {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.textContent = text;
  return made;
}

function standalone(plot: SVGSVGElement, title: string) {
  const copy = plot.cloneNode(true) as SVGSVGElement;
  const copies = [copy, ...copy.querySelectorAll("*")];
  [plot, ...plot.querySelectorAll("*")].forEach((original, index) => {
    const style = getComputedStyle(original);
    for (const property of PAINT.split(" ")) copies[index]?.setAttribute(property, style.getPropertyValue(property));
  });
  for (const passing of copy.querySelectorAll(".ghost, .readout")) passing.remove();
  copy.setAttribute("x", String(MARGIN));
  copy.setAttribute("y", String(TITLE));

  const { color, fontFamily, backgroundColor } = getComputedStyle(document.documentElement);
  const [width, height] = [plot.width.baseVal.value + 2 * MARGIN, plot.height.baseVal.value + TITLE + MARGIN];
  const svg = element("svg", { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": fontFamily });
  svg.append(
    element("rect", { width, height, fill: backgroundColor }),
    element("text", { x: MARGIN, y: TITLE - MARGIN, fill: color, "font-weight": 600, "font-size": 15 }, title),
    copy,
  );
  // XML cannot hold most control characters, which a name may.
  const text = new XMLSerializer().serializeToString(svg).replace(/[^\P{Cc}\t\n]|[\ufffe\uffff]/gu, "\ufffd");
  return { width, height, text };
}

export async function exportChart(plot: SVGSVGElement, title: string, format: "svg" | "png"): Promise<void> {
  const { width, height, text } = standalone(plot, title);
  const name = fileName(title, `.${format}`);
  if (format === "svg") return download(name, text, "image/svg+xml");
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(2 * width, 2 * height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  download(name, await canvas.convertToBlob(), "image/png");
}
