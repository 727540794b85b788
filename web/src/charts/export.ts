// A chart as a file that stands alone: with its title and legend, and with the page's colours written in.

import type { Drawing } from "../models/view.ts";
import { download, fileName } from "../ui/download.ts";
import { DASHES } from "./marks.ts";

const SVG = "http://www.w3.org/2000/svg";
const PAINT = ["fill", "stroke", "stroke-width", "font-size", "font-family"];
const LINE = 22;

function element(name: string, attributes: Record<string, string | number>, text = ""): SVGElement {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.textContent = text;
  return made;
}

function standalone(figure: HTMLElement, { title, legend = [] }: Drawing) {
  const plot = figure.querySelector(".plot svg") as SVGSVGElement;
  const copy = plot.cloneNode(true) as SVGSVGElement;
  const copies = [copy, ...copy.querySelectorAll("*")];
  [plot, ...plot.querySelectorAll("*")].forEach((original, index) => {
    const style = getComputedStyle(original);
    for (const property of PAINT) copies[index]?.setAttribute(property, style.getPropertyValue(property));
  });
  copy.removeAttribute("style");
  copy.querySelector("style")?.remove();

  const { color, fontFamily, backgroundColor } = getComputedStyle(figure);
  const top = LINE * (1.5 + legend.length);
  const [width, height] = [plot.width.baseVal.value, plot.height.baseVal.value + top];
  const svg = element("svg", {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    fill: color,
    "font-family": fontFamily,
    "font-size": 13,
  });
  svg.append(
    element("rect", { width, height, fill: backgroundColor }),
    element("text", { x: 12, y: LINE, "font-weight": 600, "font-size": 15 }, title),
  );
  figure.querySelectorAll(".swatch").forEach((swatch, index) => {
    const y = LINE * (2 + index);
    const [label, , key = "solid"] = legend[index] ?? [];
    const { color: tint } = getComputedStyle(swatch);
    const stroke = { stroke: tint, "stroke-width": 3, "stroke-dasharray": key === "dashed" ? DASHES : "none" };
    const mark =
      key.length === 1
        ? element("text", { x: 16, y, fill: tint }, key)
        : element("line", { x1: 12, x2: 32, y1: y - 4, y2: y - 4, ...stroke });
    svg.append(mark, element("text", { x: 38, y }, label));
  });
  copy.setAttribute("y", String(top));
  svg.append(copy);
  // XML cannot hold most control characters, which a name may.
  return {
    width,
    height,
    text: new XMLSerializer().serializeToString(svg).replace(/[^\P{Cc}\t\n]|[\ufffe\uffff]/gu, "\ufffd"),
  };
}

export async function exportChart(figure: HTMLElement, drawing: Drawing, format: "svg" | "png"): Promise<void> {
  const { width, height, text } = standalone(figure, drawing);
  const name = fileName(drawing.title, `.${format}`);
  if (format === "svg") return download(name, text, "image/svg+xml");
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(2 * width, 2 * height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  download(name, await canvas.convertToBlob(), "image/png");
}
