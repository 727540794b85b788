import * as Plot from "@observablehq/plot";
import { capitalised, OUTPUTS, rowsOf } from "../../../wasm/src/outputs.ts";
import type { Context, Drawing } from "../models/view.ts";
import { counted, share } from "../ui/format.ts";
import { BLUE, GREY, labelAxis } from "./marks.ts";

const SHOWN = 12;

/** For many items: those that weigh most in the total. */
export function largestItems({ result, name }: Context): Drawing {
  const { total } = OUTPUTS[result.model];
  const values = (rowsOf(result) as Record<string, number>[]).map((row) => row[total] ?? 0);
  const sizes = Float64Array.from(values, Math.abs);
  const least = sizes.toSorted().at(-SHOWN) ?? 0;
  const largest = [...values.keys()]
    .filter((index) => (sizes[index] ?? 0) >= least)
    .sort((a, b) => (sizes[b] ?? 0) - (sizes[a] ?? 0))
    .slice(0, SHOWN);
  const sum = (some: Iterable<number>) => [...some].reduce((all, size) => all + size, 0);
  const heights = largest.map((index) => values[index] ?? 0);
  const part = sum(heights.map(Math.abs)) / (sum(sizes) || 1);
  return {
    title: `The largest items by ${total}`,
    caption: `These ${SHOWN} of ${counted(values.length, "item")} make up ${part < 0.001 ? "under 0.1%" : share(part)} of the ${total}.`,
    plot: {
      ...labelAxis(largest.map(name)),
      x: { label: capitalised(total), grid: true },
      marks: [Plot.barX(heights, { fill: BLUE }), Plot.ruleX([0], { stroke: GREY })],
    },
    table: [["Item", total], ...largest.map((index) => [name(index), values[index]])],
  };
}
